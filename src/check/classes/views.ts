/** `view of c`: another name for a class, through which only some of its members can be named. */
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { spanOf } from "../expressions/nodes.js";
import * as say from "../messages/classes.js";
import { describeUse } from "../messages/describe.js";
import {
  type ClassType,
  descendsFrom,
  isMethod,
  isRoot,
  lineageOf,
  type Member,
  originalOf,
} from "../model/classes.js";
import { defineUnknown, resolveQualified, textOf } from "../names.js";
import { isSameType } from "../types/compatibility.js";
import { checkDenoter } from "../types/denoters.js";
import { isUnfinished, nameClass } from "./definitions.js";
import { classNamed } from "./inheritance.js";
import { whyHeadingDiffers } from "./methods.js";

export function defineView(node: ast.ClassDefinition, className: ast.NamedType, cx: Context): void {
  const shown = classNamed(className, resolveQualified(className, cx), cx);
  if (shown && isUnfinished(shown, cx))
    cx.report(say.notInView(node.name, node.name.text, shown.name, "that is not yet complete"));
  if (!shown || isUnfinished(shown, cx)) return defineUnknown(node.name, cx);

  const members = new Map<string, Member>();
  const view: ClassType = { ...shown, name: node.name.text, class: { ...shown.class, members } };
  const symbol = nameClass(node.name, view, cx);
  const show = (name: Span, key: string, whyNot: (member: Member) => string | undefined): void => {
    const member = shown.class.members.get(key);
    const reason = member ? whyNot(member) : "that has no such member";
    if (reason) cx.report(say.notInView(name, textOf(name), shown.name, reason));
    if (member) members.set(key, member);
  };

  const showAllOf = (ancestor: ClassType): void => {
    for (const [key, member] of ancestor.class.members)
      members.set(
        key,
        isMethod(member) ? (shown.class.implementations.get(originalOf(member)) ?? member) : member,
      );
  };
  lineageOf(shown).filter(isRoot).forEach(showAllOf);
  for (const name of node.ancestors) {
    const ancestor = classNamed(name, resolveQualified(name, cx), cx);
    if (ancestor && descendsFrom(shown, ancestor)) showAllOf(ancestor);
    else if (ancestor)
      cx.report(say.notInView(name, textOf(name), shown.name, "it is no ancestor of that"));
  }

  for (const listed of node.members ?? []) {
    if (listed.kind === "method") {
      const { name } = listed.heading;
      show(name, name.key, (member) =>
        isMethod(member) ? whyHeadingDiffers(listed, member, cx) : "it is a field there",
      );
      continue;
    }
    const { type } = checkDenoter(listed.type, cx);
    for (const name of listed.names) {
      show(name, name.key, (member) => {
        if (isMethod(member)) return "it is a method there";
        return isSameType(type, member.type)
          ? undefined
          : `it must be of type '${describeUse(member)}'`;
      });
    }
  }
  cx.block.declarations.push({ kind: "type", ...spanOf(node), symbol });
}
