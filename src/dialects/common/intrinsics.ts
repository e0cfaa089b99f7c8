/** Routines of other compilers whose arguments no row can describe. */
import type { Library } from "../../language/definition.js";
import { changesOutside } from "../../language/effects.js";
import type { RoutineRow } from "../../language/routines.js";
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../../check/context.js";
import { hasArgumentCount, plainValue } from "../../check/expressions/arguments.js";
import { checkAssignable, reportKind, requireKind } from "../../check/expressions/assignability.js";
import { checkExpression } from "../../check/expressions/expressions.js";
import { errorAt, isError, spanOf } from "../../check/expressions/nodes.js";
import { checkTarget } from "../../check/expressions/variables.js";
import type { Expression } from "../../check/model/expressions.js";
import { isCharArray, numberOf, staticLength } from "../../check/model/queries.js";
import type { Statement } from "../../check/model/statements.js";
import { libraryCall } from "../../check/required/calls.js";
import { integerType, literal, plainUse } from "../../check/required/types.js";
import { checkWrite } from "../../check/statements/transfer.js";

function row(module: string, runtime: string, result: RoutineRow["result"]): RoutineRow {
  return { params: [], result, module, runtime, effects: changesOutside() };
}

const fractionRow = row("common/random", "random", "real");
const belowRow = row("common/random", "randomBelow", "integer");
const berkeleyRow = row("common/berkeley", "nextRandom", "real");
const argvRow = row("common/berkeley", "argv", "string");

/**
 * Borland's `random` is a fraction, and `random(n)` an integer below n. Berkeley's `random(x)` is a
 * fraction whatever x is. It is meant where Borland's would be an error, or always 0.
 */
function checkRandom(span: Span, args: readonly ast.Argument[], cx: Context): Expression {
  if (!hasArgumentCount(span, "random", args, 0, 1, cx)) return errorAt(span);
  if (args.length === 0) return libraryCall(span, fractionRow, []);
  const given = checkExpression(plainValue(args[0], cx), cx);
  const isDummy = given.type.kind === "real" || (numberOf(given) ?? Infinity) <= 1;
  const isBerkeley = isDummy && cx.dialect.allows("Berkeley's 'random'");
  const limit = requireKind(given, isBerkeley ? "real" : "integer", "the argument of 'random'", cx);
  if (isError(limit)) return errorAt(span);
  if (isBerkeley) cx.noteExtension(span, "Berkeley's 'random'");
  return libraryCall(span, isBerkeley ? berkeleyRow : belowRow, [limit]);
}

/** `argv(i, s)` assigns as much of argument i as fits. */
function checkArgv(node: ast.ProcedureStatement, cx: Context): Statement | undefined {
  if (!hasArgumentCount(node, "argv", node.args, 2, 2, cx)) return undefined;
  const [first, second] = node.args.map((argument) => plainValue(argument, cx));
  const index = requireKind(checkExpression(first, cx), "integer", "argument 1 of 'argv'", cx);
  const role = "argument 2 of 'argv'";
  const target = checkTarget(second, role, cx);
  const { type } = target;
  const capacity = type.kind === "string" ? type.capacity && numberOf(type.capacity) : undefined;
  const room = type.kind === "array" && isCharArray(type) ? staticLength(type) : capacity;
  if (room === undefined) return void reportKind(target, "a string of a constant size", role, cx);
  const text = libraryCall(node, argvRow, [index, literal(second, integerType, room)]);
  const source = checkAssignable(plainUse(type), text, role, cx);
  return { kind: "assign", ...spanOf(node), target, source };
}

export const commonIntrinsics: Library = {
  random: { kind: "intrinsic", name: "random", asFunction: checkRandom },
  argv: { kind: "intrinsic", name: "argv", asProcedure: checkArgv },
  message: {
    kind: "intrinsic",
    name: "message",
    asProcedure: (node, cx) => checkWrite(node, "message", cx),
  },
};
