/** The TypeScript type that stands for a Pascal type. */
import { isClass, isClassReference } from "../../check/model/classes.js";
import { containsFile, hostOf, isUntyped } from "../../check/model/queries.js";
import type { Owner, SchemaSymbol, VariableSymbol } from "../../check/model/symbols.js";
import type { RecordType, Type, TypeUse, PointerType } from "../../check/model/types.js";
import { assertNever } from "../../source/assert-never.js";
import type { Context } from "../context.js";
import type { TypeText } from "../js/tree.js";
import { discriminantProperty, type NamedThing } from "../naming.js";
import { boxAnnotation } from "./boxes.js";
import { isObject } from "./fixed-strings.js";
import { isEnumArray, isEnumeration } from "./enumerations.js";
import { LONG } from "./long-integers.js";
import { memoryBinding } from "./memory.js";
import { isOpenParameter, isStructured, typedArrayOf } from "./representation.js";
import { routineAnnotation } from "../declarations/signature.js";

/** Whether the type is called by a name that the program gave it. */
export function hasOwnName({ typeName, type }: TypeUse): boolean {
  return typeName?.owner !== undefined || type.schemata?.[0].schema.owner !== undefined;
}

/** Whether a value, such as `null` or an empty set, may not show TypeScript the whole of its type. */
export function hidesType(type: Type): boolean {
  if (type.kind === "set") return !!type.base && isEnumeration(type.base);
  return type.kind === "pointer" || isEnumeration(type);
}

/**
 * Undefined for a type without a name here. The file of external routines cannot see a local type
 * whose bounds vary, since that stays in its routine.
 */
function nameOf(thing: NamedThing, owner: Owner | undefined, cx: Context): TypeText | undefined {
  const binding = owner && cx.module.bindingOf(thing, owner, false);
  return binding && [cx.frame.scope.refer(binding)];
}

export function annotationOf(use: TypeUse, cx: Context): TypeText {
  const { typeName, type } = use;
  // Some fixed strings of one type may be arrays and others strings, and its name suits only one kind.
  const isHeld = cx.heldStrings.has(use);
  const suits = typeName && isHeld === cx.heldStrings.has(typeName.denoter);
  const name = suits ? nameOf(typeName, typeName.owner, cx) : undefined;
  if (isHeld) return name ?? ["string"];
  // The name of a class stands for its objects, and a variable may also be null.
  return name && isClassReference(type) ? [...name, OR_NULL] : (name ?? annotationOfType(type, cx));
}

/** The name of a required record in the runtime. */
export function runtimeRecordName(type: RecordType): "BindingType" | "TimeStamp" {
  return type.name?.toLowerCase() === "timestamp" ? "TimeStamp" : "BindingType";
}

export function annotationOfType(type: Type, cx: Context): TypeText {
  const schema = type.schemata?.[0].schema;
  const name = schema && nameOf(schema, schema.owner, cx);
  if (name) return name;
  switch (type.kind) {
    case "integer":
    case "real":
      return ["number"];
    case "long":
      return LONG;
    case "boolean":
      return ["boolean"];
    case "char":
    case "string":
      return ["string"];
    case "subrange":
      return annotationOfType(hostOf(type), cx);
    case "enumeration":
      return nameOf(type, type.owner, cx) ?? ["number"];
    case "complex":
      return [cx.runtimeType("Complex")];
    case "set":
      if (!type.base || !isEnumeration(type.base)) return [cx.runtimeType("PascalSet")];
      return [cx.runtimeType("PascalSet"), "<", ...annotationOfType(type.base, cx), ">"];
    case "array": {
      const typedArray = typedArrayOf(type, cx.settings);
      if (isEnumArray(type, cx))
        return [cx.runtimeType("EnumArray"), "<", ...annotationOf(type.component, cx), ">"];
      if (typedArray) return [typedArray];
      const component = annotationOf(type.component, cx);
      if (isObject(type.component, cx)) return [cx.runtimeType("ArrayOf"), "<", ...component, ">"];
      return component.at(-1) === OR_NULL ? ["(", ...component, ")[]"] : [...component, "[]"];
    }
    case "record":
      if (type.isUntyped) return [memoryBinding("Bytes", cx)];
      if (!type.owner) return [cx.runtimeType(runtimeRecordName(type))];
      return nameOf(type.declared, type.owner, cx) ?? ["object"];
    case "file":
      if (type.form === "any") return [cx.runtimeType("AnyFile")];
      if (type.form === "untyped") return [memoryBinding("UntypedFile", cx)];
      if (type.isText) return [cx.runtimeType("TextFile")];
      return [cx.runtimeType("TypedFile"), "<", ...annotationOf(type.component, cx), ">"];
    case "pointer":
      return [...pointeeAnnotation(type, cx), OR_NULL];
    case "nil":
      return ["null"];
    case "error":
      return ["unknown"];
    default:
      return assertNever(type);
  }
}

const OR_NULL = " | null";

/** The type of a pointer that is not nil. */
export function pointeeAnnotation(
  { domain, routine, isUntyped }: PointerType,
  cx: Context,
): TypeText {
  if (isUntyped) return ["object"];
  if (!routine) return referenceAnnotation(domain, domain.type.schemata?.[0].open, cx);
  // The parameters are given names here, which must not replace those of a declared routine.
  const parameters = routine.parameters.map((parameter) => ({ ...parameter }));
  return ["(", ...routineAnnotation({ ...routine, parameters }, cx), ")"];
}

/** The type of the object through which a variable is reached. */
export function referenceAnnotation(
  use: TypeUse,
  isOpen: boolean | undefined,
  cx: Context,
): TypeText {
  return isStructured(use.type) ? annotationOf(use, cx) : boxAnnotation(use, isOpen, cx);
}

/** ` & { readonly n: number }`. */
export function discriminantsAnnotation(schema: SchemaSymbol, cx: Context): TypeText {
  const properties = schema.discriminants.flatMap((discriminant, index) => [
    `${index > 0 ? "; " : ""}readonly ${discriminantProperty(schema, discriminant)}: `,
    ...annotationOf(discriminant, cx),
  ]);
  return [" & { ", ...properties, " }"];
}

export function parameterAnnotation(parameter: VariableSymbol, cx: Context): TypeText {
  if (cx.heldStrings.has(parameter)) return annotationOf(parameter, cx);
  const isOpen = isOpenParameter(parameter);
  // A simple value has nowhere to keep its discriminants, so it comes in a box. A string has a length.
  const isPlainString = parameter.type.kind === "string" && !hasOwnName(parameter);
  const isLent = parameter.role === "varParameter" && !cx.passing.has(parameter);
  const isReference = isLent || (isOpen && !isPlainString);
  const type = isReference
    ? referenceAnnotation(parameter, isOpen, cx)
    : annotationOf(parameter, cx);
  const isObject = isReference || isStructured(parameter.type);
  return parameter.protected && isObject ? readOnly(type, parameter.type, cx) : type;
}

/** The annotation of an object that may not be changed. A file changes even when it is read. */
export function readOnly(annotation: TypeText, type: Type, cx: Context): TypeText {
  if (containsFile(type) || isUntyped(type) || isClass(type)) return annotation;
  return [cx.runtimeType("Protected"), "<", ...annotation, ">"];
}
