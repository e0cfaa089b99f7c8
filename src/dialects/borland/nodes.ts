/** Makers of the checked nodes that Borland's routines come down to. */
import { foldCast } from "../../check/constants/components.js";
import type { Context } from "../../check/context.js";
import { hasArgumentCount, plainValue } from "../../check/expressions/arguments.js";
import { isError, spanOf } from "../../check/expressions/nodes.js";
import type { Expression } from "../../check/model/expressions.js";
import type { SubrangeType, Type } from "../../check/model/types.js";
import type { Intrinsic } from "../../check/refinements.js";
import { integerRange } from "../../check/required/types.js";
import type { Library } from "../../language/definition.js";
import { pure } from "../../language/effects.js";
import type { RoutineRow } from "../../language/routines.js";
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";

export function intrinsics(table: Record<string, Omit<Intrinsic, "kind" | "name">>): Library {
  return Object.fromEntries(
    Object.entries(table).map(([name, checks]) => [name, { kind: "intrinsic", name, ...checks }]),
  );
}

/** The expressions of exactly so many arguments. Undefined after an error. */
export function exactly(
  count: number,
  name: string,
  span: Span,
  args: readonly ast.Argument[],
  cx: Context,
): ast.Expression[] | undefined {
  if (!hasArgumentCount(span, name, args, count, count, cx)) return undefined;
  return args.map((argument) => plainValue(argument, cx));
}

/** A call of a function without effects, which a file under src/runtime/dialects exports. */
export function libraryCall(
  span: Span,
  [module, runtime]: readonly [module: string, runtime: string],
  args: readonly Expression[],
  type: Type,
): Expression {
  const row: RoutineRow = { params: [], module, runtime, effects: pure };
  const call = { kind: "requiredCall", name: "library", row, arguments: args } as const;
  return { ...call, ...spanOf(span), type, value: undefined };
}

export function machineInteger(size: 1 | 2 | 4, isSigned: boolean): SubrangeType {
  const low = isSigned ? -(2 ** (size * 8 - 1)) : 0;
  return { ...integerRange(low, low + 2 ** (size * 8) - 1), size };
}

/** To a sized integer, this keeps the low bits. */
export function castTo(type: Type, operand: Expression): Expression {
  if (isError(operand)) return operand;
  return { kind: "cast", ...spanOf(operand), type, value: foldCast(operand, type), operand };
}
