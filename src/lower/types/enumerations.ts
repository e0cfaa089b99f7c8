/**
 * How enumerations are held: a value is its ordinal number, and each member is a named constant.
 * So a value needs no conversion to be compared, counted, used as an index or kept in a typed array.
 *
 * The type is a `declare const enum`, which leaves no code. TypeScript lets any `number` into one, but
 * no member of another and no literal outside it. Each constant has the whole type, not that of its
 * own member, so no test or assignment narrows a variable.
 */
import { hostOf } from "../../check/model/queries.js";
import type { ConstantSymbol } from "../../check/model/symbols.js";
import type { ArrayType, EnumerationType, Type } from "../../check/model/types.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import type { Binding } from "../js/names.js";
import { annotationOfType } from "./annotations.js";
import { typedArrayOf } from "./representation.js";

export function isEnumeration(type: Type): boolean {
  return hostOf(type).kind === "enumeration";
}

/** Whether it is a `Uint8Array` whose elements TypeScript takes for members of an enumeration. */
export function isEnumArray(type: ArrayType, cx: Context): boolean {
  return isEnumeration(type.component.type) && typedArrayOf(type, cx.settings) === "Uint8Array";
}

export function declareEnumeration(type: EnumerationType, cx: Context): js.Declaration {
  const binding = cx.binding(type, type.owner, false);
  // A type with one value is narrowed to none by a test that fails.
  if (type.members.length === 1) return { kind: "typeAlias", binding, type: ["number"] };
  const members = type.members.map((member) => cx.binding(member, member.owner));
  return { kind: "enum", binding, members };
}

export function declareMember(type: EnumerationType, ordinal: number, cx: Context): js.Variable {
  const member = type.members[ordinal];
  const binding = cx.binding(member, member.owner);
  return js.variable("const", binding, asMember(js.literal(ordinal), type, cx));
}

export function asMember(operand: js.Expression, type: Type, cx: Context): js.Expression {
  // Any other operand may have the type of a literal, or of another enumeration.
  return {
    kind: "cast",
    operand,
    type: annotationOfType(type, cx),
    isOptional: isCalculated(operand),
  };
}

function isCalculated(number: js.Expression): boolean {
  return number.kind === "binary" && number.operator !== ",";
}

/** A value as an integer, which may be compared with any other, or give a variable its type. */
export function asInteger(operand: js.Expression, type: Type): js.Expression {
  if (!isEnumeration(type) || isCalculated(operand)) return operand;
  return { kind: "cast", operand, type: ["number"], isOptional: true };
}

/** The value that has an ordinal number: by its name, if the number is a constant. */
export function memberAt(
  type: EnumerationType,
  ordinal: js.Expression,
  cx: Context,
): js.Expression {
  const number = js.plainNumber(ordinal);
  if (number === undefined) return ordinal;
  const member = type.members[number] as ConstantSymbol | undefined;
  return member ? cx.nameOf(member) : asMember(ordinal, type, cx);
}

export function endMember(type: EnumerationType, end: "low" | "high", cx: Context): js.Expression {
  return memberAt(type, js.literal(end === "low" ? 0 : type.members.length - 1), cx);
}

/** The members' names in order, for reading and writing them. */
export function memberNames({ name, members }: EnumerationType, cx: Context): js.Expression {
  const names = js.array(members.map((member) => js.literal(member.name)));
  const declare = (binding: Binding): js.Statement => js.variable("const", binding, names);
  return js.name(cx.shared(members, `${name ?? "member"}Names`, declare));
}
