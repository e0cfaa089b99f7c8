/** The definitions of classes and objects. */
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { spanOf } from "../expressions/nodes.js";
import * as say from "../messages/classes.js";
import { duplicateName } from "../messages/names.js";
import type { ClassField, ClassType, Member, Method } from "../model/classes.js";
import type { TypeSymbol } from "../model/symbols.js";
import type { Field, Type } from "../model/types.js";
import { define, defineUnknown, reportWrongKind } from "../names.js";
import { errorUse, plainUse } from "../required/types.js";
import { hiddenKey } from "../scope.js";
import { faultyClasses } from "../stubs/unknowns.js";
import { checkDenoter } from "../types/denoters.js";
import { ancestorsOf, inherit } from "./inheritance.js";
import { referenceTo, visibleMember } from "./members.js";
import { addMethod } from "./methods.js";
import { defineView } from "./views.js";

/** A class while its definition is checked. Its members may mention it, so it exists before them. */
export interface OpenClass {
  readonly type: ClassType;
  readonly symbol: TypeSymbol;
  readonly fields: Map<string, Field>;
  readonly fixed: Field[];
  readonly own: Member[];
  readonly members: Map<string, Member>;
  readonly implementations: Map<Method, Method>;
}

export function defineClass(node: ast.ClassDefinition, cx: Context): void {
  const { name, members } = node;
  if (cx.block.owner.kind === "routine") {
    cx.report(say.misplacedClass(name, name.text));
    return defineUnknown(name, cx);
  }
  if (node.viewOf) return defineView(node, node.viewOf, cx);
  const deferred =
    members && node.classKind !== "object" ? cx.openClasses.get(name.key) : undefined;
  const open = deferred ?? openClass(node, cx);
  cx.openClasses.set(name.key, open);
  if (!members) return;

  const { type, symbol } = open;
  Object.assign(type, { span: node.denoter });
  Object.assign(type.class, { kind: node.classKind }, ancestorsOf(node, cx));
  inherit(open, node, cx);
  // A heading may ask what the class holds, so the fields come first.
  for (const member of members) if (member.kind === "fields") addFields(member, open, cx);
  for (const member of members) if (member.kind === "method") addMethod(member, open, cx);
  open.own.sort((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0));
  cx.openClasses.delete(name.key);
  cx.block.declarations.push({ kind: "type", ...spanOf(node), symbol });
}

function openClass(
  { name, classKind: kind, denoter }: ast.ClassDefinition,
  cx: Context,
): OpenClass {
  const parts = {
    fields: new Map(),
    fixed: [],
    own: [],
    members: new Map(),
    implementations: new Map(),
  };
  const { fields, fixed, own, members, implementations } = parts;
  const type: ClassType = {
    kind: "record",
    name: name.text,
    packed: false,
    fixed,
    fields,
    variantPart: undefined,
    get declared() {
      return type;
    },
    owner: cx.block.owner,
    span: denoter,
    class: { kind, base: undefined, properties: [], own, members, implementations },
  };
  return { ...parts, type, symbol: nameClass(name, type, cx) };
}

/** The name of an object type stands for the object, and that of a class for a reference to one. */
export function nameClass(name: ast.Identifier, type: ClassType, cx: Context): TypeSymbol {
  const denoter = plainUse(type.class.kind === "object" ? type : referenceTo(type));
  const symbol: TypeSymbol = {
    kind: "type",
    name: name.text,
    span: name,
    owner: cx.block.owner,
    denoter,
  };
  define(name, symbol, cx);
  return symbol;
}

/** Call this at the end of a type definition part. */
export function requireClassesDefined(cx: Context): void {
  for (const { symbol, type } of cx.openClasses.values()) {
    if (!symbol.span || cx.avoidsEchoes) continue;
    const { mark } = cx;
    cx.report(say.classNeverDefined(symbol.span, symbol.name));
    const causes = cx.faults?.settle(mark, symbol.span);
    if (causes) faultyClasses.set(type, causes);
  }
  cx.openClasses.clear();
}

export function isUnfinished(type: ClassType, cx: Context): boolean {
  return cx.openClasses.get(type.name.toLowerCase())?.type === type;
}

function addFields(section: ast.FieldsDefinition, open: OpenClass, cx: Context): void {
  cx.declaring = section.names[0].text;
  const { mark } = cx;
  let use = checkDenoter(section.type, cx);
  const isOpaque = use.type.kind === "error";
  if (holds(use.type, open.type)) {
    reportWrongKind(section.type, open.symbol, "a type that is already complete", cx);
    use = errorUse;
  }
  for (const name of section.names) {
    const span = { file: name.file, start: name.start, end: section.end };
    const member = { class: open.type, visibility: section.visibility };
    const field: ClassField = { ...use, name: name.text, span, variant: undefined, member };
    const earlier = visibleMember(open.type, name.key, cx);
    if (earlier) cx.report(duplicateName(name, name.text, earlier.span ?? name));
    cx.noteName(name, { kind: "member", field });
    open.own.push(field);
    open.members.set(name.key, field);
    storeField(field, open);
  }
  if (isOpaque) cx.faults?.settle(mark, section);
}

/** A field that a view or `private` hides keeps its storage, beside a later one of its name. */
export function storeField(field: ClassField, { fields, fixed }: OpenClass): void {
  if (fixed.includes(field)) return;
  const key = field.name.toLowerCase();
  fixed.push(field);
  fields.set(fields.has(key) ? hiddenKey(key, String(fixed.length)) : key, field);
}

function holds(type: Type, part: ClassType): boolean {
  if (type.kind === "array" || type.kind === "file") return holds(type.component.type, part);
  if (type.kind !== "record") return false;
  return type === part || [...type.fields.values()].some((field) => holds(field.type, part));
}
