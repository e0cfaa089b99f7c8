/**
 * Classes and objects. Both are record types with methods, so that all that holds for records and
 * pointers holds for them. A variable of a class is a pointer whose `^` is implied, and the first
 * parameter of a method is the object itself, as a var parameter.
 */
import type { Span } from "../../source/source-file.js";
import type { ClassKind, MethodRole, Visibility } from "../../syntax/ast.js";
import type { RoutineSymbol } from "./symbols.js";
import type { Field, RecordType, Type } from "./types.js";

export interface ClassFacts {
  readonly kind: ClassKind;
  /** The one ancestor that is no property class. */
  readonly base: ClassType | undefined;
  /** The property classes that it lists. */
  readonly properties: readonly ClassType[];
  /** In order of definition. */
  readonly own: readonly Member[];
  /** What can be named, by lower-case name. A view differs from its class in this alone. */
  readonly members: ReadonlyMap<string, Member>;
  /** For each method that overrides none, the one that runs for an object of this class. */
  readonly implementations: ReadonlyMap<Method, Method>;
}

/** Its `fields` include those that it inherits, even hidden ones. A view's `declared` is its class. */
export interface ClassType extends RecordType {
  readonly name: string;
  readonly declared: ClassType;
  readonly class: ClassFacts;
}

export interface Membership {
  /** Where it is defined. */
  readonly class: ClassType;
  readonly visibility: Visibility;
}

export interface MethodFacts extends Membership {
  readonly role: MethodRole;
  /** Which method a call runs depends on the class of the object. */
  readonly isVirtual: boolean;
  readonly isAbstract: boolean;
  readonly overridden: Method | undefined;
  /** In the definition of the class, with the directives. */
  readonly heading: Span;
}

export interface Method extends RoutineSymbol {
  readonly method: MethodFacts;
}

export interface ClassField extends Field {
  readonly member: Membership;
}

export type Member = Method | ClassField;

/** How a method is called, if not in the usual way. A destructor that "ends" the object frees it. */
export type Activation = "inherited" | "ends";

export function isClass(type: Type): type is ClassType {
  return type.kind === "record" && type.class !== undefined;
}

export function isMethod(member: Field | RoutineSymbol): member is Method {
  return "method" in member && member.method !== undefined;
}

export function membershipOf(member: Member): Membership {
  return isMethod(member) ? member.method : member.member;
}

/** The class that a pointer or a reference leads to. */
export function classBehind(type: Type): ClassType | undefined {
  return type.kind === "pointer" && isClass(type.domain.type) ? type.domain.type : undefined;
}

/** Whether it is the type of a variable of a class, as opposed to a pointer to an object. */
export function isClassReference(type: Type): boolean {
  const kind = classBehind(type)?.class.kind;
  return kind !== undefined && kind !== "object";
}

/** The class whose members can be selected from a value of the type. */
export function classWithin(type: Type): ClassType | undefined {
  return isClass(type) ? type : isClassReference(type) ? classBehind(type) : undefined;
}

export function parentsOf({ class: { base, properties } }: ClassType): readonly ClassType[] {
  return base ? [base, ...properties] : properties;
}

/** The class and all that it inherits from, each once, ancestors first. */
export function lineageOf(type: ClassType): ClassType[] {
  return [...new Set([...parentsOf(type).flatMap(lineageOf), type.declared])];
}

/** A class counts as its own descendant. */
export function descendsFrom(type: ClassType, ancestor: ClassType): boolean {
  return (
    type.declared === ancestor.declared ||
    parentsOf(type).some((parent) => descendsFrom(parent, ancestor))
  );
}

/** Whether an object, or a pointer or reference to one, may stand for one of the wanted type. */
export function isKindOf(type: Type, wanted: Type): boolean {
  if (isClass(type)) return isClass(wanted) && descendsFrom(type, wanted);
  const [given, ancestor] = [classBehind(type), classBehind(wanted)];
  return !!given && !!ancestor && descendsFrom(given, ancestor);
}

/** The method that introduced what this one overrides. */
export function originalOf(method: Method): Method {
  const { overridden } = method.method;
  return overridden ? originalOf(overridden) : method;
}

export function abstractMethodsOf(type: ClassType): Method[] {
  return [...type.class.implementations.values()].filter(({ method }) => method.isAbstract);
}

/** The predefined class from which all others descend, in a dialect that has one. */
export function isRoot({ owner, name }: ClassType): boolean {
  return owner?.kind === "module" && owner.library !== undefined && name === "Root";
}

/** `Root.Create` does nothing, and nearly every class has a `Create` of its own. */
export function isRootConstructor({ method }: Method): boolean {
  return method.role === "constructor" && isRoot(method.class);
}

export function needsMethodTable(type: ClassType): boolean {
  return [...type.class.implementations.values()].some(
    ({ method }) => method.isVirtual || method.role !== "routine",
  );
}
