/** Demands on the type of an expression. One that is not met is reported, and gives an error node. */
import type { Span } from "../../source/source-file.js";
import { isWithin } from "../constants/functions.js";
import { Fault, type Folded } from "../constants/values.js";
import type { Context } from "../context.js";
import {
  describeOrdinal,
  describeType,
  describeTypeOf,
  describeUse,
} from "../messages/describe.js";
import { typeMismatch, wrongKindOfValue } from "../messages/expressions.js";
import { constantFault, holdsFile, likelyFault } from "../messages/types.js";
import { isClassReference, isKindOf } from "../model/classes.js";
import type { Expression, Value } from "../model/expressions.js";
import {
  containsFile,
  hostOf,
  isInteger,
  isLong,
  isOrdinal,
  isUntypedFile,
  MAXINT,
} from "../model/queries.js";
import type { Type, TypeUse } from "../model/types.js";
import { withOtherDomain } from "../pointers/raw-memory.js";
import { integerType, literal } from "../required/types.js";
import { usedAsText } from "../types/char-files.js";
import * as is from "../types/compatibility.js";
import { asReal, converted, narrowed } from "./long-integers.js";
import { errorAt, isError } from "./nodes.js";

type Demand = readonly [description: string, test: (type: Type, cx: Context) => boolean];

const demands = {
  integer: ["an integer", isInteger],
  real: ["a real number or an integer", is.isRealOrInteger],
  complex: ["a complex number", (type) => type.kind === "complex"],
  number: ["a number", is.isNumber],
  boolean: ["a Boolean value", (type) => hostOf(type).kind === "boolean"],
  ordinal: ["of an ordinal type", isOrdinal],
  set: ["a set", (type) => type.kind === "set"],
  string: ["a string", (type, cx) => is.isStringOrChar(type, cx.dialect)],
  variableString: ["a string with a capacity", (type) => type.kind === "string" && !!type.capacity],
  packedArray: [
    "a packed array",
    (type, cx) =>
      type.kind === "array" &&
      (type.packed || cx.dialect.allows("packed and unpacked types mixed")),
  ],
  unpackedArray: [
    "an array that is not packed",
    (type, cx) =>
      type.kind === "array" &&
      (!type.packed || cx.dialect.allows("packed and unpacked types mixed")),
  ],
  pointer: ["a pointer", (type) => type.kind === "pointer" && !isClassReference(type)],
  file: ["a file", (type) => type.kind === "file"],
  componentFile: ["a text or typed file", (type) => type.kind === "file" && !type.form],
  untypedFile: ["an untyped file", isUntypedFile],
  text: ["a text file", (type) => type.kind === "file" && type.isText],
  binaryFile: [
    "a file that is not text",
    (type) => type.kind === "file" && !type.isText && type.form !== "any",
  ],
  directFile: ["a file with an index type", (type, cx) => !!positionTypeOf(type, cx)],
} as const satisfies Record<string, Demand>;

/** The type that numbers a file's components. Without an index type they count from 0. */
export function positionTypeOf(file: Type | undefined, cx: Context): Type | undefined {
  if (file?.kind !== "file" || file.isText || isUntypedFile(file)) return undefined;
  const isDirect = cx.dialect.allows("direct access to a file without an index type");
  return file.index ?? (isDirect ? integerType : undefined);
}

export function requireKind(
  expression: Expression,
  kind: keyof typeof demands,
  role: string,
  cx: Context,
): Expression {
  if (isLong(expression.type)) {
    if (kind === "integer" || kind === "ordinal") return narrowed(expression, cx);
    if (kind === "real" || kind === "number") return asReal(expression);
  }
  const [description, test]: Demand = demands[kind];
  if (kind === "text") usedAsText(expression.type, expression, cx);
  return test(expression.type, cx) ? expression : reportKind(expression, description, role, cx);
}

export function reportKind(
  found: Expression,
  wanted: string,
  role: string,
  cx: Context,
): Expression {
  const wantsWhole = wanted === demands.integer[0] || wanted === demands.ordinal[0];
  let hint = wantsWhole ? quotientHint(found) : undefined;
  if (found.type.kind === "pointer" && !isClassReference(found.type))
    hint = "Add '^' to reach what it points to.";
  if (!isError(found))
    cx.report(wrongKindOfValue(found, role, wanted, describeTypeOf(found), hint));
  return errorAt(found);
}

export function reportMismatch(
  target: TypeUse,
  source: Expression,
  role: string,
  cx: Context,
  declared?: Span,
): Expression {
  if (isError(source)) return source;
  const [wanted, found] = [describeUse(target), describeTypeOf(source)];
  const hint = mismatchHint(target.type, source, cx);
  cx.report(typeMismatch(source, { role, wanted, found, declared, hint }));
  return errorAt(source);
}

/** For an expression that is real only because '/' divides integers in it. */
export function quotientHint(expression: Expression): string | undefined {
  const reals = [expression].filter(({ type }) => !isInteger(type));
  for (const part of reals) {
    const isArithmetic = part.kind === "binary" && "+-*/".includes(part.operator);
    if (part.type.kind !== "real" || !(isArithmetic || part.kind === "unary")) return undefined;
    const operands = part.kind === "unary" ? [part.operand] : [part.left, part.right];
    reals.push(...operands.filter(({ type }) => !isInteger(type)));
  }
  return reals.length > 0
    ? "'/' always gives a real number. Divide integers with 'div'."
    : undefined;
}

function mismatchHint(target: Type, source: Expression, cx: Context): string | undefined {
  const { type, value } = source;
  if (isKindOf(target, type)) return `Coerce it: ${describeType(target)}(…).`;
  if (isInteger(target) && type.kind === "real") {
    return quotientHint(source) ?? "Convert it with 'round' or 'trunc'.";
  }
  if (isInteger(target) && isOrdinal(type)) return "'ord' gives the number of an ordinal value.";
  if (hostOf(target).kind === "char" && isInteger(type))
    return "'chr' gives the char with a number.";
  if (target.kind === "array" && typeof value === "string") {
    return is.isString(target, cx.dialect)
      ? `ISO 7185 needs exactly ${is.fixedLength(target)} characters here, not ${value.length}.`
      : "Only a packed array of char, indexed from 1, is a string.";
  }
  if (target.kind === type.kind && !isOrdinal(type) && !target.schemata && type.kind !== "set") {
    return "Types that are defined apart are distinct, even if they look alike.";
  }
  return undefined;
}

/** Reports an operation that cannot succeed: as a warning, if it may never be reached. */
export function valueOf(folded: Folded, span: Span, cx: Context): Value | undefined {
  if (!(folded instanceof Fault)) return folded;
  cx.report((cx.isSurelyEvaluated ? constantFault : likelyFault)(span, folded.reason));
  return undefined;
}

/** 6.4.6. `declared` is where the target is declared. */
export function checkAssignable(
  target: TypeUse,
  source: Expression,
  role: string,
  cx: Context,
  declared?: Span,
): Expression {
  const { type } = target;
  if (!is.isAssignable(type, source, cx.dialect)) {
    // To Borland's compilers an address has no type.
    const isAddress = source.type.kind === "pointer" && source.type.isAddress;
    const view = isAddress && type.kind === "pointer" && withOtherDomain(source, source, type, cx);
    return view || reportMismatch(target, source, role, cx, declared);
  }
  if (containsFile(type) && !isError(source)) {
    cx.report(holdsFile(source, role, describeUse(target)));
    return errorAt(source);
  }
  if ((isLong(type) || isLong(source.type)) && !isError(source)) return converted(source, type, cx);
  const { value } = source;
  if (value === undefined) return source;
  if (type.kind === "string" && cx.dialect.allows("strings that are cut to fit")) return source;
  const isUnsigned = typeof value === "number" && value > MAXINT && isInteger(type);
  const wraps =
    cx.settings.overflow === "wrap" || cx.dialect.allows("unsigned constant for a signed variable");
  if (isUnsigned && wraps && !isWithin(value, type)) {
    return literal(source, integerType, value | 0);
  }
  const fault = misfit(target, value);
  // Old compilers check no set, not even a constant one.
  if (fault && type.kind === "set" && cx.dialect.allows("set constant with members out of range"))
    cx.report(likelyFault(source, fault.reason));
  else valueOf(fault, source, cx);
  return source;
}

function misfit(target: TypeUse, value: Value): Fault | undefined {
  const { type } = target;
  const outside = (member: number, of: Type): Fault | undefined =>
    of.kind === "char" || isWithin(member, of)
      ? undefined
      : new Fault(`${describeOrdinal(member, of)} does not fit type '${describeUse(target)}'`);
  if (typeof value === "number") return outside(value, type);
  if (typeof value === "string") {
    const room = capacityOf(type);
    return room !== undefined && value.length > room
      ? new Fault(`a string of length ${value.length} does not fit type '${describeUse(target)}'`)
      : undefined;
  }
  if (typeof value === "bigint" || value?.kind !== "set" || type.kind !== "set" || !type.base)
    return undefined;
  const { ranges } = value;
  if (ranges.length === 0) return undefined;
  return outside(ranges[0][0], type.base) ?? outside(ranges[ranges.length - 1][1], type.base);
}

function capacityOf(type: Type): number | undefined {
  if (type.kind === "string") return type.capacity?.value as number | undefined;
  return hostOf(type).kind === "char" ? 1 : is.fixedLength(type);
}
