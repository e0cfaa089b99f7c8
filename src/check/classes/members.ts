/** Finding the members of an object: after a dot, under `with`, and within its methods. */
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import { Block, type Context } from "../context.js";
import { nameOf, spanOf } from "../expressions/nodes.js";
import * as say from "../messages/classes.js";
import { noSuchField } from "../messages/expressions.js";
import {
  abstractMethodsOf,
  type Activation,
  classBehind,
  type ClassType,
  classWithin,
  descendsFrom,
  isClass,
  isClassReference,
  isMethod,
  type Member,
  membershipOf,
  type Method,
  parentsOf,
} from "../model/classes.js";
import type { ClassOperation, Expression } from "../model/expressions.js";
import type { VariableSymbol } from "../model/symbols.js";
import type { PointerType, Type } from "../model/types.js";
import { closestName, resolve, resolveIfName, textOf } from "../names.js";
import { plainUse } from "../required/types.js";
import { errorMeaning, type Meaning, type Scope } from "../scope.js";
import { isUnfinished } from "./definitions.js";
import { classNamed } from "./inheritance.js";

/** A method, and the object that it is to be called on. */
export interface BoundMethod {
  readonly kind: "method";
  readonly method: Method;
  readonly object: Expression;
  readonly activation?: Activation;
}

const references = new WeakMap<ClassType, PointerType>();

/** The type of the variables of a class. */
export function referenceTo(type: ClassType): PointerType {
  let reference = references.get(type);
  if (!reference) {
    const name = type.class.kind === "object" ? undefined : type.name;
    references.set(type, (reference = { kind: "pointer", name, domain: plainUse(type) }));
  }
  return reference;
}

export function classOperation(
  span: Span,
  operator: ClassOperation["operator"],
  operand: Expression | undefined,
  of: ClassType,
  type: Type = referenceTo(of),
): ClassOperation {
  return {
    kind: "classOperation",
    ...spanOf(span),
    type,
    value: undefined,
    operator,
    operand,
    class: of,
  };
}

/** The object that a reference leads to. Any other expression is left as it is. */
export function objectOf(value: Expression): Expression {
  const type = classBehind(value.type);
  if (!type || !isClassReference(value.type)) return value;
  if (value.kind === "classOperation" && value.operator === "refer" && value.operand)
    return value.operand;
  return { kind: "dereference", ...spanOf(value), type, value: undefined, pointer: value };
}

export function enclosingMethod(cx: Context): Method | undefined {
  for (let block: Block | undefined = cx.block; block; block = block.parent)
    if (block.owner.kind === "routine" && isMethod(block.owner)) return block.owner;
  return undefined;
}

function selfOf(method: Method, use: Span): Expression {
  return nameOf(use, method.parameters[0] as VariableSymbol);
}

/** What is private belongs to the whole unit, as in Turbo Pascal. Descendants see what is protected. */
export function visibleMember(type: ClassType, key: string, cx: Context): Member | undefined {
  const member = type.class.members.get(key);
  if (!member) return undefined;
  const { class: home, visibility } = membershipOf(member);
  if (visibility === "public" || home.owner === cx.unit) return member;
  const user = isUnfinished(type, cx) ? type : enclosingMethod(cx)?.method.class;
  return visibility === "protected" && user && descendsFrom(user, home) ? member : undefined;
}

/** What a name means among the members of an object, if it is one of them. */
export function memberMeaning(object: Expression, key: string, cx: Context): Meaning | undefined {
  const member = isClass(object.type) ? visibleMember(object.type, key, cx) : undefined;
  if (!member) return undefined;
  if (!isMethod(member)) return { kind: "withField", subject: object, field: member };
  // The destructor of an object type frees nothing. One destructor may hand its work to another.
  const isHandedOn = object.kind === "name" && enclosingMethod(cx)?.method.role === "destructor";
  const ends =
    member.method.role === "destructor" &&
    member.method.class.class.kind !== "object" &&
    !isHandedOn;
  return { kind: "method", method: member, object, activation: ends ? "ends" : undefined };
}

export function memberNames(type: ClassType, cx: Context): string[] {
  return [...type.class.members.keys()].flatMap((key) => visibleMember(type, key, cx)?.name ?? []);
}

/** The scope round a method's block. */
export function methodScope(method: Method, heading: Span, cx: Context): Scope {
  const { scope: parent } = cx;
  const { class: type } = method.method;
  return {
    parent,
    isIncomplete: false,
    names: () => ["Self", ...memberNames(type, cx)],
    lookUp(key, use) {
      if (key !== "self")
        return memberMeaning(selfOf(method, heading), key, cx) ?? parent.lookUp(key, use);
      if (type.class.kind === "object") return method.parameters[0];
      return { kind: "reference", object: selfOf(method, heading), class: type };
    },
  };
}

function missingMember({ name }: ast.FieldAccess, type: ClassType, cx: Context): Meaning {
  const similar = closestName(name.text, memberNames(type, cx), cx);
  const hidden = type.class.members.get(name.key);
  if (hidden)
    cx.report(
      say.badMethodUse(name, name.text, `is ${membershipOf(hidden).visibility} in '${type.name}'`),
    );
  else cx.report(noSuchField(name, name.text, type.name, type.span, similar));
  return errorMeaning;
}

/** `base.name`, where the base is an object or a reference to one. */
export function selectMember(
  node: ast.FieldAccess,
  base: Expression,
  type: ClassType,
  cx: Context,
): Meaning {
  const meaning = memberMeaning(objectOf(base), node.name.key, cx);
  if (meaning) cx.noteName(node.name, meaning);
  return meaning ?? missingMember(node, type, cx);
}

/** `inherited m`, and `T.m` where T is a type. Undefined if the node is anything else. */
export function selectFromClass(node: ast.FieldAccess, cx: Context): Meaning | undefined {
  const { base } = node;
  if (base.kind === "inherited") return selectInherited(node, base, cx);
  if (!cx.dialect.allows("classes") && !cx.dialect.allows("objects")) return undefined;
  const meaning =
    base.kind === "identifier" || base.kind === "field" ? resolveIfName(base, cx) : undefined;
  const type = meaning?.kind === "type" ? classWithin(meaning.denoter.type) : undefined;
  if (!type) return undefined;
  const member = visibleMember(type, node.name.key, cx);
  if (!member) return missingMember(node, type, cx);
  const creates =
    isMethod(member) && member.method.role === "constructor" && type.class.kind !== "object";
  return creates ? creation(node.base, type, member, cx) : ancestral(node, type, member, cx);
}

export function creation(span: Span, type: ClassType, method: Method, cx: Context): BoundMethod {
  const { kind } = type.class;
  const missing = abstractMethodsOf(type).at(0);
  if (kind !== "object" && (kind !== "concrete" || missing))
    cx.report(say.abstractUse(span, type.name, "no object of it can be created", missing?.name));
  return { kind: "method", method, object: classOperation(span, "create", undefined, type, type) };
}

function selectInherited(node: ast.FieldAccess, { ancestor }: ast.Inherited, cx: Context): Meaning {
  const own = enclosingMethod(cx)?.method.class;
  const named = ancestor && classNamed(ancestor, resolve(ancestor, cx), cx);
  const parents = named ? [named] : own ? parentsOf(own) : [];
  if (parents.length === 0) {
    cx.report(
      say.badMethodUse(
        node.base,
        "inherited",
        "can only stand in a method of a class that has an ancestor",
      ),
    );
    return errorMeaning;
  }
  const offered = parents.flatMap((parent) => visibleMember(parent, node.name.key, cx) ?? []);
  const homeOf = (member: Member): ClassType => membershipOf(member).class;
  const nearest = offered.find((member) =>
    offered.every((other) => descendsFrom(homeOf(member), homeOf(other))),
  );
  if (nearest) return ancestral(node, named ?? homeOf(nearest), nearest, cx);
  if (offered.length === 0) return missingMember(node, parents[0], cx);
  const reason = `is inherited twice: write 'inherited ${homeOf(offered[0]).name}.${node.name.text}'`;
  cx.report(say.badMethodUse(node.name, node.name.text, reason));
  return errorMeaning;
}

/** A member of `Self` as an ancestor has it, whatever overrides or hides it. */
function ancestral(
  node: ast.FieldAccess,
  ancestor: ClassType,
  member: Member,
  cx: Context,
): Meaning {
  const caller = enclosingMethod(cx);
  if (!caller || !descendsFrom(caller.method.class, ancestor)) {
    cx.report(
      say.badMethodUse(
        node,
        textOf(node),
        `needs an object, outside the methods of '${ancestor.name}' and its descendants`,
      ),
    );
    return errorMeaning;
  }
  const object = selfOf(caller, node.base);
  if (!isMethod(member)) return { kind: "withField", subject: object, field: member };
  if (member.method.isAbstract)
    cx.report(say.abstractUse(node, member.name, "it has no block to run"));
  cx.noteName(node.name, member);
  return { kind: "method", method: member, object, activation: "inherited" };
}
