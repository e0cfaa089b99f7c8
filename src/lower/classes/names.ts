/**
 * What the members of a class are called. A method that only hides an inherited one gets a name of
 * its own, since in JavaScript it would override it. The names depend on the ancestors alone.
 */
import {
  type ClassType,
  isMethod,
  isRootConstructor,
  lineageOf,
  type Member,
  membershipOf,
} from "../../check/model/classes.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { styled } from "../js/name-styles.js";
import type { Binding } from "../js/names.js";
import { capitalized, styleOf, unlike } from "../naming.js";

const RESERVED = ["assign", "constructor", "__proto__"];
const names = new WeakMap<Member, string>();

export function memberName(member: Member): string {
  const { class: home } = membershipOf(member);
  if (!names.has(member)) nameMembersOf(home);
  return names.get(member)!;
}

function nameMembersOf(type: ClassType): void {
  const inherited = lineageOf(type)
    .slice(0, -1)
    .flatMap((ancestor) => ancestor.class.own);
  const taken = new Set([
    ...RESERVED,
    ...inherited.filter((member) => !isLeftOut(member)).map(memberName),
  ]);
  const style = styleOf(type.owner);
  const wanted = new Set(type.class.own.map(({ name }) => styled(name, style)));
  for (const member of type.class.own) {
    const overridden = isMethod(member) ? member.method.overridden : undefined;
    let name = styled(member.name, style);
    if (overridden && !isLeftOut(overridden)) name = memberName(overridden);
    else if (taken.has(name))
      name = unlike(
        name + capitalized(styled(type.name, style, true)),
        (text) => taken.has(text) || wanted.has(text),
      );
    names.set(member, name);
    taken.add(name);
  }
}

/** The runtime's `Root` has no such member. */
export function isLeftOut(member: Member): boolean {
  return isMethod(member) && isRootConstructor(member);
}

/** The class as a value, or as a type. */
export function classBinding({ declared }: ClassType, cx: Context, isValue = true): Binding {
  return cx.binding(declared, declared.owner, isValue);
}

export function objectHelper(
  name: "isA" | "newLike" | "typeOf" | "coerce" | "propertyClass" | "abstractMethod" | "onceLoaded",
  cx: Context,
): js.Expression {
  return cx.refer(cx.module.library("objects/classes", name));
}

/** What only a dialect with `Root` can use. */
export function rootHelper(
  name: "copyObject" | "raised" | "caught" | "located" | "stopIfHalted",
  cx: Context,
): js.Expression {
  return cx.refer(cx.module.library("prospero/classes", name));
}
