/** Walking the operations of a program. */
import type { Op } from "../support/program.js";

/** Without the arguments of a call, which the callee runs. */
export function operandsOf(op: Op): readonly Op[] {
  if ("item" in op) return [op.item];
  return "items" in op ? op.items : [];
}

/** An operation and everything inside it, arguments included. */
export function opsWithin(op: Op, found: Op[] = []): Op[] {
  found.push(op);
  for (const inner of op.op === "call" ? op.args : operandsOf(op)) opsWithin(inner, found);
  return found;
}

/** The items of a sequence or choice, with those of nested ones of the same kind. */
export function flattened(op: Op, kind = op.op): Op[] {
  return op.op === kind ? operandsOf(op).flatMap((item) => flattened(item, kind)) : [op];
}
