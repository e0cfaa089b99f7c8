/**
 * Classes and objects as TypeScript classes. A property class is an interface, unless it has
 * methods with blocks. A class that lists one implements it: it repeats the fields, and hands each
 * call of such a method on.
 */
import {
  abstractMethodsOf,
  type ClassField,
  type ClassType,
  isMethod,
  isRoot,
  lineageOf,
  type Method,
} from "../../check/model/classes.js";
import { containsFile } from "../../check/model/queries.js";
import { nowhere } from "../../check/required/types.js";
import { onOwnLines, withDoc } from "../comments.js";
import type { Context } from "../context.js";
import { assignMethod } from "../declarations/record.js";
import { declareTypesIn } from "../declarations/type-definitions.js";
import * as js from "../js/build.js";
import { type Binding, Rank } from "../js/names.js";
import { annotationOf, hasOwnName, hidesType } from "../types/annotations.js";
import { copyInto } from "../types/copying.js";
import { create } from "../types/creation.js";
import { withVariableBounds } from "../types/descriptions.js";
import { isStructured } from "../types/representation.js";
import { lowerBorrowedMethod, lowerMethodHeading } from "./methods.js";
import { classBinding, memberName, objectHelper } from "./names.js";

export function lowerClass(
  type: ClassType,
  leading: readonly js.Trivia[],
  cx: Context,
): js.Statement[] {
  const { base, properties, kind } = type.class;
  const { span = nowhere } = type;
  const binding = classBinding(type, cx);
  const isInterface =
    kind === "property" &&
    [...type.class.implementations.values()].every(({ method }) => method.isAbstract);
  const before: js.Statement[] = [];
  const members: js.Member[] = isInterface ? [] : borrowedMembers(type, cx);
  const methods = new Map<Method, js.Member[]>();
  for (const [index, member] of type.class.own.entries()) {
    if (isMethod(member)) {
      methods.set(member, lowerMethodHeading(member, cx));
      continue;
    }
    const { file, start, end } = member.span;
    const sharesType = type.class.own.at(index + 1)?.span?.end === end;
    members.push(...withDoc(cx.comments.leading(member.span)));
    before.push(...declareTypesIn(member, member.span, cx));
    const trailing = cx.comments.trailing(file, sharesType ? start + member.name.length : end);
    members.push(lowerField(member, isInterface, cx), ...withVariableBounds(member, trailing, cx));
  }
  const dangling = onOwnLines(cx.comments.before(span.file, span.end));
  members.push(...[...methods.values()].flat());
  if (!isInterface) members.push(...assignOf(type, cx), ...propertyList(type, cx));
  const declaration: js.ClassDeclaration = {
    kind: "class",
    binding,
    base: base && baseBinding(base, before, cx),
    isAbstract: kind !== "object" && (kind !== "concrete" || abstractMethodsOf(type).length > 0),
    isInterface,
    implements: properties.map((property) => classBinding(property, cx, false)),
    members,
    span,
  };
  cx.tables.classes.set(type, declaration);
  const token =
    isInterface && js.call(objectHelper("propertyClass", cx), [js.literal(type.name)], [binding]);
  return [
    ...before,
    js.blank,
    ...leading,
    declaration,
    ...(token ? [js.variable("const", binding, token)] : []),
    ...dangling,
  ];
}

function baseBinding(base: ClassType, before: js.Statement[], cx: Context): Binding {
  const binding = classBinding(base, cx);
  const isInCycle =
    base.owner !== cx.unit && cx.module.cycle?.units.some((unit) => unit === base.owner);
  if (!isInCycle) return binding;
  const loaded = cx.module.scope.declare(`${base.name}Base`, Rank.generated);
  before.push(
    js.variable(
      "const",
      loaded,
      js.call(objectHelper("onceLoaded", cx), [js.arrow([], js.name(binding))]),
    ),
  );
  return loaded;
}

function lowerField(field: ClassField, isInterface: boolean, cx: Context): js.Property {
  const isReadonly = isStructured(field.type);
  const isEvident =
    field.type.kind === "record" ||
    (!hidesType(field.type) && !hasOwnName(field) && !field.initial);
  return {
    kind: "property",
    name: memberName(field),
    isReadonly,
    type: isEvident && !isInterface ? undefined : annotationOf(field, cx),
    initializer: isInterface ? undefined : create(field, cx),
  };
}

/** The fields that the base lacks: the class's own, and those of its property classes. */
function addedFields({ fixed, class: { base } }: ClassType): ClassField[] {
  return (fixed as ClassField[]).filter((field) => !base?.fixed.includes(field));
}

/** What the class takes from its property classes. */
function borrowedMembers(type: ClassType, cx: Context): js.Member[] {
  const { base, implementations } = type.class;
  const fields = addedFields(type).filter(({ member }) => member.class !== type);
  const methods = [...implementations]
    .filter(
      ([original, method]) =>
        method.method.class !== type && base?.class.implementations.get(original) !== method,
    )
    .map(([, method]) => lowerBorrowedMethod(method, type, cx));
  return [...fields.map((field) => lowerField(field, false, cx)), ...methods];
}

/** An object type is copied like a record, and a class by `Copy` and `Clone`. Files are left out. */
function assignOf(type: ClassType, cx: Context): js.Method[] {
  const { base, kind } = type.class;
  const fields = addedFields(type).filter((field) => !containsFile(field.type));
  if (!cx.copied.includes(type) || (base && fields.length === 0)) return [];
  // Through a var parameter, an object may be given the value of an ancestor.
  const source = kind === "object" ? lineageOf(type)[0] : type;
  const method = assignMethod([classBinding(source, cx, false)], cx, (from) => {
    const copies = fields.map((field) => {
      const name = memberName(field);
      return js.perform(
        copyInto(js.member(js.self, name), js.member(from(), name), field.type, cx),
      );
    });
    if (!base || isRoot(base)) return copies;
    const inherited = js.perform(js.method(js.word("super"), "assign", from()));
    if (source === type) return [inherited, ...copies];
    return [
      inherited,
      js.when(js.binary(from(), "instanceof", js.name(classBinding(type, cx))), copies),
    ];
  });
  return [{ ...method, modifiers: base ? ["override"] : [] }];
}

/** `isA` reads this, since `instanceof` knows only the base. */
function propertyList(type: ClassType, cx: Context): js.Method[] {
  const { kind, base, properties } = type.class;
  if (kind === "property" || properties.length === 0) return [];
  const propertiesOf = (of: ClassType): ClassType[] =>
    lineageOf(of).filter((ancestor) => ancestor.class.kind === "property");
  const list = js.array(propertiesOf(type).map((property) => js.name(classBinding(property, cx))));
  const modifiers =
    base && propertiesOf(base).length > 0
      ? (["static", "override"] as const)
      : (["static"] as const);
  return [
    {
      kind: "method",
      name: "propertyClasses",
      modifiers,
      parameters: [],
      returnType: ["object[]"],
      body: [js.returns(list)],
    },
  ];
}
