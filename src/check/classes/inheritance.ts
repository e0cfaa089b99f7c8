/** What a class takes from its ancestors. */
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import * as say from "../messages/classes.js";
import {
  type ClassFacts,
  type ClassField,
  type ClassType,
  classWithin,
  descendsFrom,
  isMethod,
  isRoot,
  type Member,
  membershipOf,
  type Method,
  originalOf,
  parentsOf,
} from "../model/classes.js";
import { reportWrongKind, resolveQualified, textOf } from "../names.js";
import type { Meaning } from "../scope.js";
import { isUnfinished, type OpenClass, storeField } from "./definitions.js";

/** The class that a type name stands for. Anything else is reported. */
export function classNamed(name: Span, meaning: Meaning, cx: Context): ClassType | undefined {
  const found = meaning.kind === "type" ? classWithin(meaning.denoter.type) : undefined;
  if (!found) reportWrongKind(name, meaning, "a class or an object type", cx);
  return found;
}

/** A class of the dialect's, even if the program has given its name another meaning. */
export function predefinedClass(key: string, use: Span, cx: Context): ClassType | undefined {
  const meaning = cx.predefined.lookUp(key, use);
  return meaning?.kind === "type" ? classWithin(meaning.denoter.type) : undefined;
}

export function ancestorsOf(
  node: ast.ClassDefinition,
  cx: Context,
): Pick<ClassFacts, "base" | "properties"> {
  let base: ClassType | undefined;
  const properties: ClassType[] = [];
  for (const name of node.ancestors) {
    const parent = classNamed(name, resolveQualified(name, cx), cx);
    if (!parent) continue;
    const reason = whyNotInherited(
      parent,
      node.classKind,
      base ? [base, ...properties] : properties,
      cx,
    );
    if (reason) cx.report(say.badAncestor(name, textOf(name), reason));
    else if (parent.class.kind === "property") properties.push(parent);
    else base = parent;
  }
  const hasRoot = node.classKind === "concrete" || node.classKind === "abstract";
  const root = hasRoot && !base ? predefinedClass("root", node, cx) : undefined;
  return { base: root && isRoot(root) ? root : base, properties };
}

function whyNotInherited(
  parent: ClassType,
  kind: ast.ClassKind,
  earlier: readonly ClassType[],
  cx: Context,
): string | undefined {
  if (isUnfinished(parent, cx)) return "its definition is not yet complete";
  if (earlier.some(({ declared }) => declared === parent.declared)) return "it is listed twice";
  if ((parent.class.kind === "object") !== (kind === "object"))
    return "objects and classes do not mix";
  if (parent.class.kind === "property") return undefined;
  if (kind === "property") return "a property class has only property classes as ancestors";
  const base = earlier.find((other) => other.class.kind !== "property");
  return base && `'${base.name}' is listed already, and all others must be property classes`;
}

export function inherit(open: OpenClass, node: ast.ClassDefinition, cx: Context): void {
  const { type, members, implementations } = open;
  const conflict = (first: Member, second: Member): void => {
    const [a, b] = [first, second].map((member) => membershipOf(member).class.name);
    cx.report(say.memberConflict(node.name, second.name, a, b));
  };
  const isOverriddenHere = ({ name }: Method): boolean =>
    !!node.members?.some(
      (own) => own.kind === "method" && own.heading.name.key === name.toLowerCase(),
    );

  // `--names typescript` drops underscores, and an ancestor's member cannot be renamed here.
  const keyOf = ({ name }: Member): string =>
    (cx.settings.names === "pascal" ? name : name.replaceAll("_", "")).toLowerCase();
  // Hidden members count too: all of them become properties of one object.
  const taken = new Map<string, Member[]>();
  for (const parent of parentsOf(type)) {
    const brought = [...(parent.fixed as ClassField[]), ...parent.class.implementations.keys()];
    const seen = new Set([...taken.values()].flat());
    const fresh = brought.filter((member) => !seen.has(member));
    for (const member of fresh) {
      const [rival] = taken.get(keyOf(member)) ?? [];
      if (rival) conflict(rival, member);
    }
    for (const member of fresh) {
      const key = keyOf(member);
      taken.set(key, [...(taken.get(key) ?? []), member]);
      if (!isMethod(member)) storeField(member, open);
    }
    for (const [original, method] of parent.class.implementations) {
      const known = implementations.get(original);
      if (!known || descendsFrom(method.method.class, known.method.class))
        implementations.set(original, method);
      else if (!descendsFrom(known.method.class, method.method.class) && !isOverriddenHere(method))
        conflict(known, method);
    }
    for (const [key, member] of parent.class.members) members.set(key, member);
  }
  for (const [key, member] of members)
    if (isMethod(member)) members.set(key, implementations.get(originalOf(member)) ?? member);
}
