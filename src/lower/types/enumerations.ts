/**
 * How enumerations are held: a value is its ordinal number, and each member is a named constant.
 * So a value needs no conversion to be compared, counted, used as an index or kept in a typed array.
 */
import type { ConstantSymbol } from "../../check/model/symbols.js";
import type { EnumerationType } from "../../check/model/types.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import type { Binding } from "../js/names.js";
import { annotationOfType } from "./annotations.js";

/** A union of literals would make TypeScript narrow each variable to its last known member. */
export const ENUMERATION: js.TypeText = ["number"];

export function declareMember(type: EnumerationType, ordinal: number, cx: Context): js.Variable {
  const member = type.members[ordinal];
  const binding = cx.binding(member, member.owner);
  return js.variable("const", binding, js.literal(ordinal), annotationOfType(type, cx));
}

/** The value that has an ordinal number: by its name, if the number is a constant. */
export function memberAt(
  type: EnumerationType,
  ordinal: js.Expression,
  cx: Context,
): js.Expression {
  const member = type.members[js.plainNumber(ordinal) ?? -1] as ConstantSymbol | undefined;
  return member ? cx.nameOf(member) : ordinal;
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
