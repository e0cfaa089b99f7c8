/** A `goto` out of a procedure that returns the name of its label (analysis/returned-jumps.ts). */
import type { LabelSymbol, RoutineSymbol } from "../../check/model/symbols.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { canComplete } from "../js/inspect.js";

export function lowerGoto(label: LabelSymbol, cx: Context): js.Statement[] {
  const local = cx.frame.gotos.get(label);
  if (local) return local();
  const name = cx.returnedJumps.nameOf(label);
  return [name ? js.returns(js.literal(name)) : { kind: "throw", value: cx.nameOf(label) }];
}

/** Makes the call, and goes on to whichever label it returns. */
export function followingJumps(
  call: js.Expression,
  callee: RoutineSymbol,
  cx: Context,
): js.Statement[] {
  const labels = cx.returnedJumps.of(callee);
  if (labels.length === 0) return [js.perform(call)];
  if (labels.length === 1) return [js.when(call, lowerGoto(labels[0], cx))];
  const binding = cx.temporary("jump");
  const jump = js.name(binding);
  const tests = labels.some(({ owner }) => owner === cx.frame.owner)
    ? labels.map((label) => {
        const name = js.literal(cx.returnedJumps.nameOf(label)!);
        return js.when(js.binary(jump, "===", name), lowerGoto(label, cx));
      })
    : [js.when(jump, [js.returns(jump)])];
  return [js.variable("const", binding, call), ...tests];
}

/** Gives the function its result type, if it is that of such a procedure. */
export function returningJumps(
  callable: js.Callable,
  routine: RoutineSymbol,
  cx: Context,
): js.Callable {
  const names = cx.returnedJumps.of(routine).map((label) => `"${cx.returnedJumps.nameOf(label)}"`);
  if (names.length === 0) return callable;
  // TypeScript asks for a `return` that can be reached, and every other one may be in dead code.
  const end = canComplete(callable.body) ? [js.returns()] : [];
  return {
    ...callable,
    returnType: [[...names, "undefined"].join(" | ")],
    body: [...callable.body, ...end],
  };
}
