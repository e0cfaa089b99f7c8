/** Seeing the bytes of a variable as another type: casts of one size, and untyped parameters. */
import type { Span } from "../../source/source-file.js";
import { hasBytes, involvesView, liesInView } from "../byte-paths.js";
import type { Context } from "../context.js";
import { layoutOf } from "../layout.js";
import { hasNoBytes, misusedCast, sizesDiffer } from "../messages/bytes.js";
import { describeTypeOf, describeUse } from "../messages/describe.js";
import { notConstant } from "../messages/types.js";
import { isClassReference } from "../model/classes.js";
import type { Expression } from "../model/expressions.js";
import { containerOf, isUntyped } from "../model/queries.js";
import type { Type, TypeUse } from "../model/types.js";
import { canBeView, withOtherDomain } from "../pointers/raw-memory.js";
import { untypedPointerType, untypedType } from "../required/types.js";
import { causesWithin } from "../stubs/unknowns.js";
import { isSameType } from "../types/compatibility.js";
import { errorAt, isError, isVariable, spanOf } from "./nodes.js";

const useCopy = "Assign the cast to a variable of its type, use that, and assign it back.";

function viewOf(span: Span, operand: Expression, type: Type): Expression {
  return { kind: "view", ...spanOf(span), type, value: undefined, operand };
}

export function hasError(type: Type): boolean {
  if (type.kind === "array") return hasError(type.component.type);
  return type.kind === "record"
    ? [...type.fields.values()].some((field) => hasError(field.type))
    : type.kind === "error";
}

/** A type that lacks bytes only because of an earlier error is not reported again. */
function refuseBytes(span: Span, type: Type, name: string, cx: Context): Expression {
  if (hasError(type)) cx.faults?.fault(causesWithin(type));
  else cx.report(hasNoBytes(span, name));
  return errorAt(span);
}

function isStructured({ kind }: Type): boolean {
  return kind === "array" || kind === "record" || kind === "file";
}

/** `T(p^)` follows p as a pointer to T. That gives the variable itself, if it is one of type T. */
function behindUntypedPointer(
  span: Span,
  operand: Expression,
  domain: TypeUse,
): Expression | undefined {
  const given = operand.kind === "dereference" && isUntyped(operand.type) && operand.pointer;
  if (!given || given.kind !== "cast") return undefined;
  const pointer: Expression = { ...given, type: { kind: "pointer", domain } };
  return { kind: "dereference", ...spanOf(span), type: domain.type, value: undefined, pointer };
}

/** The bytes that begin where the operand does, as a type of any size. */
export function checkOverlay(
  span: Span,
  operand: Expression,
  target: TypeUse,
  cx: Context,
): Expression {
  const { type } = target;
  const { layout } = cx.settings;
  if (isError(operand) || isSameType(type, operand.type)) return operand;
  cx.useFeature(span, "a cast between types of one size");
  const own = isStructured(type) ? behindUntypedPointer(span, operand, target) : undefined;
  if (own) return own;
  if (!layoutOf(type, layout)) return refuseBytes(span, type, describeUse(target), cx);
  if (isUntyped(operand.type)) return viewOf(span, operand, type);
  const arePointers = type.kind === "pointer" && operand.type.kind === "pointer";
  if (arePointers && (type.isUntyped || operand.type.isUntyped)) return viewOf(span, operand, type);
  if (arePointers && withOtherDomain(span, operand, type, cx))
    return viewOf(span, viewOf(span, operand, untypedPointerType), type);
  if ([type, operand.type].some(({ kind }) => kind === "pointer" || kind === "nil")) {
    const what = `a cast of '${describeTypeOf(operand)}' to '${describeUse(target)}'`;
    cx.report(misusedCast(span, what, "A pointer is a reference here, and has no address."));
    return errorAt(span);
  }
  if (!hasBytes(operand.type, layout))
    return refuseBytes(operand, operand.type, describeTypeOf(operand), cx);
  return viewOf(span, operand, type);
}

/** A cast that is not between ordinals. */
export function checkView(
  span: Span,
  operand: Expression,
  target: TypeUse,
  cx: Context,
): Expression {
  const view = checkOverlay(span, operand, target, cx);
  if (view === operand || isError(view) || isUntyped(operand.type)) return view;
  const [from, to = 0] = [operand, view].map(
    ({ type }) => layoutOf(type, cx.settings.layout)?.size,
  );
  if (from === to) return view;
  if (from === undefined) cx.report(notConstant(operand, "the size of what is cast"));
  else cx.report(sizesDiffer(span, describeTypeOf(operand), from, describeUse(target), to));
  return errorAt(span);
}

/** An argument for an untyped parameter. */
export function asUntyped(argument: Expression, cx: Context): Expression {
  if (isError(argument) || isUntyped(argument.type)) return argument;
  if (hasBytes(argument.type, cx.settings.layout)) return viewOf(argument, argument, untypedType);
  return refuseBytes(argument, argument.type, describeTypeOf(argument), cx);
}

/** A cast between ordinals gives a value, but where a variable is needed it may be one of their size. */
export function asVariable(given: Expression, cx: Context): Expression {
  const coerced = given.kind === "classOperation" && given.operator === "coerce" && given.operand;
  if (
    coerced &&
    isVariable(coerced) &&
    given.type.kind === "pointer" &&
    !isClassReference(given.type)
  )
    return viewOf(given, coerced, given.type);
  if (given.kind !== "cast" || !cx.dialect.allows("a cast between types of one size")) return given;
  const operand = asVariable(given.operand, cx);
  const [from, to] = [operand, given].map(({ type }) => layoutOf(type, cx.settings.layout)?.size);
  if (!isVariable(operand) || from === undefined || to === undefined) return given;
  const fits =
    from === to || (from > to && cx.dialect.allows("a variable cast to a smaller ordinal type"));
  return fits ? viewOf(given, operand, given.type) : given;
}

/** What is selected from a view is a copy, unless it is whole bytes or a part of a string. */
export function requireChangeableBytes(variable: Expression, cx: Context): void {
  if (!involvesView(variable)) return;
  const container = containerOf(variable);
  const isInner = isUntyped(variable.type) || container?.type.kind === "string";
  if (container && isInner) return requireChangeableBytes(container, cx);
  if (!liesInView(variable, cx.settings.layout))
    cx.report(
      misusedCast(variable, "a change to a packed component or a substring of a cast", useCopy),
    );
}

/** Whether a cast to an array or record can be referred to, through an object that shows its bytes. */
export function isLiveView(variable: Expression, cx: Context): boolean {
  const { layout } = cx.settings;
  return (
    cx.dialect.allows("addresses") &&
    liesInView(variable, layout) &&
    canBeView(variable.type, layout)
  );
}

/** For what refers to an array or record, which a view has no object for. `use` completes "a cast …". */
export function requireObject(variable: Expression, use: string, cx: Context): void {
  const { type } = variable;
  const isObject = (type.kind === "array" || type.kind === "record") && !isUntyped(type);
  if (isObject && involvesView(variable))
    cx.report(misusedCast(variable, `a cast to an array or record ${use}`, useCopy));
}
