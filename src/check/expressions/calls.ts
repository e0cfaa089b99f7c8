/** 6.8.5: function designators, and the dialect's casts and `sizeof`, which look like them. */
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import { notAStatement } from "../../syntax/messages.js";
import { checkMethodValue, checkNewObject } from "../classes/calls.js";
import { checkCoercion, checkCopy, isCopyOfObject } from "../classes/operations.js";
import { foldCast } from "../constants/components.js";
import type { Context } from "../context.js";
import { describeUse } from "../messages/describe.js";
import { notOrdinalType } from "../messages/types.js";
import type { Expression } from "../model/expressions.js";
import { hostOf, isLong, isOrdinal } from "../model/queries.js";
import type { TypeUse } from "../model/types.js";
import { reportWrongKind, resolve } from "../names.js";
import { checkRequiredFunction } from "../required/calls.js";
import { errorMeaning, type Meaning } from "../scope.js";
import { resolveSelection, checkName } from "./accesses.js";
import { checkArguments, checkStrayArguments, plainValue } from "./arguments.js";
import { reportKind, requireKind } from "./assignability.js";
import { checkAnyExpression, checkExpression } from "./expressions.js";
import { longCast } from "./long-integers.js";
import { errorAt, isError } from "./nodes.js";
import { checkNewFunction, checkPointerCast } from "../pointers/addresses.js";
import { callable } from "../pointers/routines.js";
import { sizeOf } from "./size-of.js";
import { checkView } from "./views.js";

/** `standsAlone` is for a statement that has no arguments, and so may be no call at all. */
export function resolveCallee(
  callee: ast.Call["callee"],
  cx: Context,
  standsAlone = false,
): Meaning {
  const selected =
    callee.kind === "field"
      ? resolveSelection(callee, cx)
      : callee.kind === "identifier"
        ? { meaning: resolve(callee, cx) }
        : { access: checkAnyExpression(callee, cx) };
  if ("meaning" in selected) {
    const { meaning } = selected;
    const isVariable = ["variable", "protected", "withField"].includes(meaning.kind);
    return (isVariable && callable(checkName(callee, meaning, cx))) || meaning;
  }
  const indirect = callable(selected.access);
  if (indirect) return indirect;
  if (isError(selected.access)) return errorMeaning;
  if (callee.kind === "field") reportWrongKind(callee, { kind: "field" }, "a routine", cx);
  else if (standsAlone) cx.report(notAStatement(callee));
  else reportKind(selected.access, "a routine", "what is called", cx);
  return errorMeaning;
}

export function checkCall(node: ast.Call, cx: Context): Expression {
  if (isCopyOfObject(node, cx)) return checkCopy(node, node.args[0], cx);
  return checkFunctionCall(node, node.callee, resolveCallee(node.callee, cx), node.args, cx);
}

export function checkFunctionCall(
  span: Span,
  callee: Span,
  meaning: Meaning,
  args: readonly ast.Argument[],
  cx: Context,
): Expression {
  if (meaning.kind === "method") return checkMethodValue(span, meaning, args, cx);

  if (
    meaning.kind === "special" &&
    meaning.name === "new" &&
    args.length === 2 &&
    cx.dialect.allows("objects")
  )
    return checkNewObject(span, args, cx);
  if (meaning.kind === "routine" && meaning.result) {
    const { file, start, end } = span;
    const { type, restriction } = meaning.result;
    const checked = checkArguments(span, meaning, args, cx);
    const value = undefined;
    return {
      kind: "call",
      file,
      start,
      end,
      type,
      value,
      restriction,
      routine: meaning,
      arguments: checked,
    };
  }
  if (meaning.kind === "required" && meaning.row.result) {
    return checkRequiredFunction(span, meaning, args, cx);
  }
  if (meaning.kind === "special" && meaning.name === "sizeof") return sizeOf(span, args, cx);
  const isNew = meaning.kind === "special" && meaning.name === "new";
  if (isNew && args.length === 1 && cx.dialect.allows("addresses"))
    return checkNewFunction(span, plainValue(args[0], cx), cx);
  if (meaning.kind === "intrinsic" && meaning.asFunction) return meaning.asFunction(span, args, cx);
  if (meaning.kind === "type" && args.length === 1) {
    cx.useFeature(span, "a type cast");
    return checkCast(span, checkExpression(plainValue(args[0], cx), cx), meaning.denoter, cx);
  }
  reportWrongKind(callee, meaning, span === callee ? "a value" : "a function", cx);
  checkStrayArguments(args, cx);
  return errorAt(span);
}

export function checkCast(span: Span, given: Expression, target: TypeUse, cx: Context): Expression {
  const { file, start, end } = span;
  const { type } = target;
  if (type.kind === "error") return errorAt(span);
  const coercion = checkCoercion(span, given, type, cx);
  if (coercion) return coercion;
  const pointer = checkPointerCast(span, given, target, cx);
  if (pointer) return pointer;
  const areDiscrete = [type, given.type].every((each) => isLong(each) || isOrdinal(each));
  if (
    areDiscrete &&
    !target.restriction &&
    hostOf(type).kind !== "boolean" &&
    (isLong(type) || isLong(given.type))
  )
    return longCast(span, given, type);
  const isView = !isOrdinal(type) || !isOrdinal(given.type);
  if (isView && !target.restriction && cx.dialect.allows("a cast between types of one size"))
    return checkView(span, given, target, cx);
  if (!isOrdinal(type) || target.restriction) {
    cx.report(notOrdinalType(span, "the type of a cast", describeUse(target)));
    return errorAt(span);
  }
  const operand = requireKind(given, "ordinal", "the value in a cast", cx);
  if (isError(operand)) return errorAt(span);
  const value = foldCast(operand, type);
  const cast = { kind: "cast", file, start, end, type, value, operand } as const;
  return cx.dialect.refinements.cast?.(cast, cx) ?? cast;
}
