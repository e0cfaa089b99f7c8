/** How each Pascal type is held in JavaScript. The answer depends on the type and settings alone. */
import type { Expression } from "../../check/model/expressions.js";
import { hostOf, staticRange } from "../../check/model/queries.js";
import type { SchemaSymbol, VariableSymbol } from "../../check/model/symbols.js";
import type {
  ArrayType,
  OrdinalType,
  RecordType,
  SchemaInstance,
  Type,
} from "../../check/model/types.js";
import { instanceOf } from "../../check/types/compatibility.js";
import { originOf } from "../../check/types/substitution.js";
import type { Settings } from "../../source/settings.js";

/** Arrays, records and files are objects that change in place. All other values are immutable. */
export function isStructured(type: Type): boolean {
  return type.kind === "array" || type.kind === "record" || type.kind === "file";
}

export function isChar(type: Type): boolean {
  return hostOf(type).kind === "char";
}

export function isBoolean(type: Type): boolean {
  return hostOf(type).kind === "boolean";
}

const INTEGER_ARRAYS = [
  ["Uint8Array", 0, 0xff],
  ["Int8Array", -0x80, 0x7f],
  ["Uint16Array", 0, 0xffff],
  ["Int16Array", -0x8000, 0x7fff],
  ["Int32Array", -0x80000000, 0x7fffffff],
  ["Uint32Array", 0, 0xffffffff],
] as const;

/** The typed array that holds the components, if one does. */
export function typedArrayOf({ component }: ArrayType, settings: Settings): string | undefined {
  const { type } = component;
  if (type.kind === "real") return type.size === 4 ? "Float32Array" : "Float64Array";
  if (isBoolean(type)) return "Uint8Array";
  // Checked code needs room for `undefined`.
  if (settings.checked) return undefined;
  if (type.kind !== "integer" && type.kind !== "enumeration" && type.kind !== "subrange") {
    return undefined;
  }
  if (isChar(type)) return undefined;
  // The bounds of a schema's subrange are constant in some of its types and not in others.
  const range = type.schemata ? undefined : staticRange(originOf(type) as OrdinalType);
  const fitting = INTEGER_ARRAYS.find(
    ([, low, high]) => range && range.low >= low && range.high <= high,
  );
  return fitting?.[0] ?? "Int32Array";
}

/** The schemata whose discriminants a structured value carries as properties added to it. */
export function attachedSchemata(type: Type): readonly SchemaInstance[] {
  if (!isStructured(type)) return [];
  return type.schemata?.filter(({ schema }) => !classOf(schema)) ?? [];
}

/** Whether a value of one type is without a property that those of another have. */
export function lacksDiscriminants(given: Type, wanted: Type): boolean {
  return attachedSchemata(wanted).some(({ schema }) => !instanceOf(given, schema));
}

/** A schema whose body is a record becomes that record's class, with the discriminants as fields. */
export function classOf(schema: SchemaSymbol): RecordType | undefined {
  const { type } = schema.body;
  return type.kind === "record" && type.within?.schema === schema && !type.schemata
    ? type
    : undefined;
}

/** A parameter that takes its discriminants from its argument. */
export function isOpenParameter(variable: VariableSymbol): boolean {
  const { type } = variable;
  const first = type.kind === "string" ? type.capacity : undefined;
  const argument = type.schemata?.[0].arguments[0] ?? first;
  if (argument?.kind !== "discriminant") return false;
  return argument.of.kind === "name" && argument.of.symbol === variable;
}

/** Whether an access denotes a variable that is known only by its schema. */
export function isOpen(access: Expression): boolean {
  if (access.kind === "withSubject") return isOpen(access.record);
  if (access.kind === "name")
    return access.symbol.kind === "variable" && isOpenParameter(access.symbol);
  if (access.kind !== "dereference" || access.pointer.type.kind !== "pointer") return false;
  return access.pointer.type.domain.type.schemata?.[0].open === true;
}
