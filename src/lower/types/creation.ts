/** Code that makes a new variable of a type, in its initial state. */
import type { Expression } from "../../check/model/expressions.js";
import { hostOf } from "../../check/model/queries.js";
import type {
  ArrayType,
  FileType,
  RecordType,
  SchemaInstance,
  Type,
  TypeUse,
} from "../../check/model/types.js";
import { assertNever } from "../../source/assert-never.js";
import type { Context } from "../context.js";
import { lowerAs } from "../expressions/conversion.js";
import * as js from "../js/build.js";
import { discriminantProperty } from "../naming.js";
import { annotationOf, runtimeRecordName } from "./annotations.js";
import { lengthOf, ordinalBound } from "./bounds.js";
import { freshValue } from "./copying.js";
import { endMember, isEnumArray } from "./enumerations.js";
import { blankString } from "./fixed-strings.js";
import { longLiteral } from "./long-integers.js";
import { memoryBinding } from "./memory.js";
import { layoutOfComponents } from "./named-layouts.js";
import { attachedSchemata, isBoolean, isStructured, typedArrayOf } from "./representation.js";
import { hasLengthByte } from "../expressions/short-strings.js";

export function create(use: TypeUse, cx: Context): js.Expression {
  const { type, initial } = use;
  if (type.kind === "error") return undefinedValue(use, cx);
  if (initial) return freshValue(initial, type, cx);
  if (type.kind === "array" && cx.heldStrings.has(use)) return blankString(type, cx);
  // The characters of such a string may be assigned before its length.
  if (hasLengthByte(type, cx)) return zeroOf(type, cx);
  if (!isStructured(type)) return cx.isChecked ? undefinedValue(use, cx) : zeroOf(type, cx);
  const [outermost] = attachedSchemata(type);
  if (outermost) {
    const { schema } = outermost;
    return js.call(
      js.name(cx.binding(schema.discriminants, schema.owner)),
      schemaArguments(outermost, cx),
    );
  }
  if (type.kind === "array") return createArray(type, type.component.initial, cx);
  return type.kind === "record" ? createRecord(type, cx) : createFile(type as FileType, cx);
}

export function undefinedValue(use: TypeUse, cx: Context): js.Expression {
  return use.type.kind === "real"
    ? js.word("NaN")
    : js.call(cx.runtime("unset"), [], annotationOf(use, cx));
}

/** What a variable holds before it is assigned: zero, as under a native compiler. */
function zeroOf(type: Type, cx: Context): js.Expression {
  const host = hostOf(type);
  switch (host.kind) {
    case "integer":
    case "real":
      return js.literal(0);
    case "long":
      return longLiteral(0n);
    case "boolean":
      return js.literal(false);
    case "char":
      return js.literal("\0");
    case "string":
      return js.literal("");
    case "enumeration":
      return endMember(host, "low", cx);
    case "complex":
      return cx.callRuntime("cmplx", js.literal(0), js.literal(0));
    case "set":
      return cx.runtime("emptySet");
    case "pointer":
    case "nil":
      return js.literal(null);
    case "subrange":
    case "array":
    case "record":
    case "file":
    case "error":
      throw new Error(`a ${host.kind} has no zero`);
    default:
      return assertNever(host);
  }
}

export function schemaArguments(
  { schema, arguments: args }: Omit<SchemaInstance, "open">,
  cx: Context,
): js.Expression[] {
  return args.map((argument, index) => lowerAs(argument, schema.discriminants[index].type, cx));
}

/** `{ n: 10 }`. */
export function discriminantsObject(instance: SchemaInstance, cx: Context): js.Expression {
  const { schema } = instance;
  const values = schemaArguments(instance, cx);
  return js.object(
    schema.discriminants.map((discriminant, i) => [
      discriminantProperty(schema, discriminant),
      values[i],
    ]),
  );
}

/** Adds the discriminants to a new array or record that no factory has made. */
export function withDiscriminants(value: js.Expression, type: Type, cx: Context): js.Expression {
  return attachedSchemata(type).reduceRight(
    (inner, instance) =>
      cx.callRuntime("withDiscriminants", inner, discriminantsObject(instance, cx)),
    value,
  );
}

export function createRecord(type: RecordType, cx: Context): js.Expression {
  if (!type.owner) return js.construct(cx.runtime(runtimeRecordName(type)));
  const args = type.within ? schemaArguments(type.within, cx) : [];
  return js.construct(js.name(cx.binding(type.declared, type.owner)), args);
}

/** A value as an array holds it: Booleans are 0 and 1 there. */
export function asElement(value: js.Expression, { component }: ArrayType): js.Expression {
  return isBoolean(component.type) ? js.bit(value) : value;
}

/** What marks an element of a Boolean array as undefined. */
const UNDEFINED_BOOLEAN = 2;

/** An array, without its discriminants, in which every component has the given value or none. */
export function createArray(
  type: ArrayType,
  content: Expression | undefined,
  cx: Context,
  length = lengthOf(type, cx),
): js.Expression {
  if (cx.heldStrings.has(type.component))
    return cx.callRuntime("filled", length, create(type.component, cx));
  const component = { ...type.component, initial: content };
  if (isStructured(component.type)) {
    return cx.callRuntime("arrayOf", length, js.arrow([], create(component, cx)));
  }
  const typedArray = typedArrayOf(type, cx.settings);
  if (!typedArray) {
    const needsType = component.type.kind === "pointer" && (content !== undefined || !cx.isChecked);
    return js.call(
      cx.runtime("filled"),
      [length, create(component, cx)],
      needsType ? annotationOf(component, cx) : undefined,
    );
  }
  const array = isEnumArray(type, cx)
    ? js.call(cx.runtime("enumArray"), [length], annotationOf(component, cx))
    : js.construct(js.word(typedArray), [length]);
  if (content)
    return content.value === 0 && content.kind === "literal"
      ? array
      : js.method(array, "fill", asElement(create(component, cx), type));
  if (!cx.isChecked) return array;
  return js.method(
    array,
    "fill",
    isBoolean(component.type) ? js.literal(UNDEFINED_BOOLEAN) : js.word("NaN"),
  );
}

function createFile(type: FileType, cx: Context): js.Expression {
  if (type.isText) return js.construct(cx.runtime("TextFile"));
  // A variable that is declared as any file can only be opened and closed.
  if (type.form) return js.construct(js.name(memoryBinding("UntypedFile", cx)));
  const { index } = type;
  const bounds = index ? [ordinalBound(index, "low", cx), ordinalBound(index, "high", cx)] : [];
  return js.construct(
    cx.runtime("TypedFile"),
    [layoutOfComponents(type, cx), ...bounds],
    annotationOf(type.component, cx),
  );
}
