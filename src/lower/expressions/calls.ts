/** Calls of declared routines (6.7.3). */
import { isMethod } from "../../check/model/classes.js";
import type { Argument, Expression, FunctionCall } from "../../check/model/expressions.js";
import { isOrdinal } from "../../check/model/queries.js";
import type { BoundSymbol, RoutineSymbol, VariableSymbol } from "../../check/model/symbols.js";
import type { Type } from "../../check/model/types.js";
import { lowerMethodCall } from "../classes/calls.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { standIn } from "../order/stand-in.js";
import { hasOwnName } from "../types/annotations.js";
import { boundValue } from "../types/bounds.js";
import { boxed } from "../types/boxes.js";
import { boundsAfter } from "../types/conformant.js";
import { discriminantsObject } from "../types/creation.js";
import { fixedStringOf } from "../types/fixed-strings.js";
import { isOpenParameter, isStructured } from "../types/representation.js";
import { lowerObject } from "./access.js";
import { notePosition, withSchemaCheck } from "./checks.js";
import { lowerAs, lowerAsHeldString } from "./conversion.js";
import { lowerExpression } from "./expression.js";
import { lowerVarArgument } from "./references.js";
import { lowerLength, lowerString } from "./strings.js";
import { lowerCallee } from "./pointers.js";

export function lowerFunctionCall(call: FunctionCall, cx: Context): js.Expression {
  const { routine } = call;
  let code = isMethod(routine)
    ? lowerMethodCall(routine, call, cx)
    : lowerCall(routine, call.arguments, cx);
  if (cx.frame.ignoresIoErrors && cx.effects.ofCall(routine).isVisible) {
    const guard = cx.module.library("common/unchecked-io", "checkingIoErrors");
    code = js.call(cx.refer(guard), [js.arrow([], code)]);
  }
  // The function has moved the position on, and the rest of this statement may still fail.
  return cx.isChecked ? cx.callRuntime("after", code, notePosition(call, cx)) : code;
}

/** The arguments have been through a `Sequence`. */
export function lowerCall(
  routine: RoutineSymbol,
  args: readonly Argument[],
  cx: Context,
): js.Expression {
  const lowered = lowerArguments(routine, args, cx);
  const [first] = args;
  return routine.isIndirect && first.kind !== "routine"
    ? js.call(lowerCallee(first, lowered[0], cx), lowered.slice(1))
    : js.call(cx.nameOf(routine), lowered);
}

/** The object of a method is not among them. */
export function lowerArguments(
  routine: RoutineSymbol,
  args: readonly Argument[],
  cx: Context,
): js.Expression[] {
  const lowered: js.Expression[] = [];
  args.forEach((argument, index) => {
    if (index === 0 && routine.method) return;
    const parameter = routine.parameters[index];
    if (argument.kind === "routine") return lowered.push(cx.nameOf(argument.routine));
    if (parameter.kind === "routine") throw new Error("a value is passed for a routine");
    const passing = cx.passing.get(parameter);
    if (passing) return passing === "out" || lowered.push(lowerAs(argument, parameter.type, cx));
    const bounds = boundsAfter(routine.parameters, index);
    const code =
      parameter.role === "varParameter" && !cx.heldStrings.has(parameter)
        ? lowerVarArgument(argument, seenFromCaller(parameter, routine, args), cx)
        : lowerValueArgument(argument, seenFromCaller(parameter, routine, args), cx);
    lowered.push(
      withSectionCheck(code, index, routine, args, cx),
      ...lowerBounds(argument, bounds, cx),
    );
  });
  return lowered;
}

/** The earlier argument whose type this one must have, by `type of` or by sharing its section. */
function modelOf(
  parameter: VariableSymbol,
  routine: RoutineSymbol,
  args: readonly Argument[],
): Expression | undefined {
  const first = parameter.type.schemata?.[0].arguments[0];
  if (first?.kind !== "discriminant" || first.of.kind !== "name") return undefined;
  const { symbol } = first.of;
  const index = routine.parameters.findIndex((other) =>
    symbol === parameter
      ? other.kind === "variable" && other.section === parameter.section
      : other === symbol,
  );
  const model = index < 0 || routine.parameters[index] === parameter ? undefined : args[index];
  return model?.kind === "routine" ? undefined : model;
}

/** A parameter of the `type of` an open one has bounds that only the argument for that one can tell. */
function seenFromCaller(
  parameter: VariableSymbol,
  routine: RoutineSymbol,
  args: readonly Argument[],
): VariableSymbol {
  const model = isOpenParameter(parameter) ? undefined : modelOf(parameter, routine, args);
  return model ? { ...parameter, type: model.type } : parameter;
}

function withSectionCheck(
  code: js.Expression,
  index: number,
  routine: RoutineSymbol,
  args: readonly Argument[],
  cx: Context,
): js.Expression {
  const [parameter, argument] = [routine.parameters[index], args[index]];
  if (!cx.isChecked || parameter.kind !== "variable" || argument.kind === "routine") return code;
  const model = isOpenParameter(parameter) ? modelOf(parameter, routine, args) : undefined;
  if (!model) return code;
  if (parameter.type.kind !== "string" || parameter.role === "varParameter")
    return withSchemaCheck(code, argument, model.type, cx);
  if (!cx.isPedantic) return code;
  const what = js.literal(`the length of ${parameter.name}`);
  return cx.callRuntime(
    "after",
    code,
    cx.callRuntime("checkSame", what, lowerLength(argument, cx), lowerLength(model, cx)),
  );
}

/** The routine itself copies an array or record, if anything could tell. */
function lowerValueArgument(
  argument: Expression,
  parameter: VariableSymbol,
  cx: Context,
): js.Expression {
  const { type } = parameter;
  if (type.kind === "array" && cx.heldStrings.has(parameter))
    return lowerAsHeldString(argument, type, cx);
  if (type.kind === "array" && (type.conformant || type.isOpen)) {
    return argument.type.kind === "array"
      ? lowerObject(argument, cx, "use")
      : fixedStringOf(lowerString(argument, cx), undefined, cx);
  }
  if (!isOpenParameter(parameter)) {
    const isPassedOn =
      argument.kind === "dereference" &&
      argument.type === type &&
      isStructured(type) &&
      !cx.isChecked;
    return isPassedOn ? lowerObject(argument, cx, "use") : lowerAs(argument, type, cx);
  }
  if (isStructured(type)) return lowerObject(argument, cx, "use");
  if (type.kind === "string" && !hasOwnName(parameter)) return lowerString(argument, cx);
  const instance = argument.type.schemata?.find(
    ({ schema }) => schema === type.schemata?.[0].schema,
  );
  if (!instance) throw new Error("an argument is not of its parameter's schema");
  const box = boxed(lowerExpression(argument, cx), undefined, cx);
  return cx.callRuntime("withDiscriminants", box, discriminantsObject(instance, cx));
}

function lowerBounds(
  argument: Expression,
  bounds: readonly BoundSymbol[],
  cx: Context,
): js.Expression[] {
  let type: Type = argument.type;
  return bounds.map((bound, index) => {
    const isLow = index % 2 === 0;
    const indexType = type.kind === "array" ? type.index : undefined;
    if (!isLow && type.kind === "array") type = type.component.type;
    const value = (): js.Expression => {
      if (indexType && index < 2 && argument.kind === "substring")
        return lowerExpression(isLow ? argument.low : argument.high, cx);
      if (indexType) return boundValue(indexType, isLow ? "low" : "high", cx);
      if (isLow) return js.literal(1);
      if (argument.kind === "literal" && typeof argument.value === "string")
        return js.literal(argument.value.length);
      return lowerLength(argument, cx);
    };
    const host = bound.type.kind === "subrange" ? bound.type.host : bound.type;
    return isOrdinal(host) ? lowerAs(standIn(argument, host, value), bound.type, cx) : value();
  });
}
