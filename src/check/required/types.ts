/** The required types and the required schema `string` (6.4.2.2, 6.4.3). */
import { SourceFile, type Span } from "../../source/source-file.js";
import type { Expression, Literal, Value } from "../model/expressions.js";
import { MAXINT } from "../model/queries.js";
import type { DiscriminantSymbol, SchemaSymbol } from "../model/symbols.js";
import type {
  ErrorType,
  Field,
  FileType,
  LongType,
  NilType,
  RealType,
  RecordType,
  SetType,
  SimpleType,
  StringType,
  SubrangeType,
  Type,
  TypeUse,
  PointerType,
} from "../model/types.js";

/** Where required things are "written". */
export const nowhere: Span = { file: new SourceFile("", ""), start: 0, end: 0 };

export const integerType: SimpleType = { kind: "integer", name: "integer" };
export const booleanType: SimpleType = { kind: "boolean", name: "Boolean" };
export const charType: SimpleType = { kind: "char", name: "char" };
export const complexType: SimpleType = { kind: "complex", name: "complex" };
export const realType: RealType = { kind: "real", name: "real" };
export const longIntType: LongType = { kind: "long", name: "LongInt", isSigned: true };
export const longCardType: LongType = { kind: "long", name: "LongCard", isSigned: false };
export const nilType: NilType = { kind: "nil", name: "nil" };
export const errorType: ErrorType = { kind: "error", name: "?" };
export const emptySetType: SetType = {
  kind: "set",
  name: "[]",
  packed: undefined,
  base: undefined,
};

/** The type of string literals and computed strings. */
export const stringType: StringType = { kind: "string", name: "string", capacity: undefined };

export function plainUse(type: Type): TypeUse {
  return { type, typeName: undefined, initial: undefined, bindable: false, restriction: undefined };
}

export const noDomain = plainUse(nilType);
export const untypedPointerType: PointerType = {
  kind: "pointer",
  name: "Pointer",
  domain: noDomain,
  isUntyped: true,
};

export const errorUse = plainUse(errorType);

export function literal({ file, start, end }: Span, type: Type, value: Value): Literal {
  return { kind: "literal", file, start, end, type, value };
}

export function integerRange(low: number, high: number): SubrangeType {
  return {
    kind: "subrange",
    host: integerType,
    low: literal(nowhere, integerType, low),
    high: literal(nowhere, integerType, high),
  };
}

export const textType: FileType = {
  kind: "file",
  name: "text",
  packed: false,
  isText: true,
  component: plainUse(charType),
  index: undefined,
};

const capacity: DiscriminantSymbol = {
  kind: "discriminant",
  name: "capacity",
  span: undefined,
  owner: undefined,
  ...plainUse(integerRange(1, MAXINT)),
};

export const stringSchema: SchemaSymbol = {
  kind: "schema",
  name: "string",
  span: undefined,
  owner: undefined,
  discriminants: [capacity],
  body: plainUse({
    kind: "string",
    capacity: { kind: "name", ...nowhere, type: capacity.type, value: undefined, symbol: capacity },
  }),
};

/** It only names types: they are those of `string`, so that the two mix freely. */
export const shortStringSchema: SchemaSymbol = { ...stringSchema, name: "shortstring" };

export function isStringSchema(schema: SchemaSymbol): boolean {
  return schema === stringSchema || schema === shortStringSchema;
}

export function stringOf(size: Expression, open = false, schema = stringSchema): StringType {
  return {
    kind: "string",
    capacity: size,
    isShort: schema === shortStringSchema || undefined,
    schemata: [{ schema: stringSchema, arguments: [size], open }],
  };
}

function requiredRecord(name: string, types: Record<string, Type>): RecordType {
  const fixed = Object.entries(types).map(([name, type]): Field => ({
    name,
    span: nowhere,
    variant: undefined,
    ...plainUse(type),
  }));
  const record: RecordType = {
    kind: "record",
    name,
    packed: true,
    fixed,
    variantPart: undefined,
    fields: new Map(fixed.map((field) => [field.name.toLowerCase(), field])),
    get declared() {
      return record;
    },
    owner: undefined,
    span: undefined,
  };
  return record;
}

export const untypedType: RecordType = Object.assign(requiredRecord("untyped", {}), {
  isUntyped: true as const,
});

export const anyFileType: FileType = { ...textType, name: "anyfile", isText: false, form: "any" };
export const untypedFileType: FileType = { ...anyFileType, name: "file", form: "untyped" };

const MAX_FILE_NAME_LENGTH = 4096;

export const bindingType = requiredRecord("BindingType", {
  name: stringOf(literal(nowhere, integerType, MAX_FILE_NAME_LENGTH)),
  bound: booleanType,
  existing: booleanType,
  directory: booleanType,
  readable: booleanType,
  writable: booleanType,
  force: booleanType,
});

/** Sunday is day 0. */
export const timeStampType = requiredRecord("TimeStamp", {
  DateValid: booleanType,
  TimeValid: booleanType,
  year: integerType,
  month: integerRange(1, 12),
  day: integerRange(1, 31),
  hour: integerRange(0, 23),
  minute: integerRange(0, 59),
  second: integerRange(0, 59),
  DayOfWeek: integerRange(0, 6),
  MicroSecond: integerRange(0, 999999),
});

function fieldsAfter({ fixed }: RecordType, last: string): Field[] {
  return fixed.slice(fixed.findIndex(({ name }) => name === last) + 1);
}

/** These are GNU Pascal's; the standard lets an implementation add fields of its own. */
export const addedFields: ReadonlySet<Field> = new Set([
  ...fieldsAfter(bindingType, "bound"),
  ...fieldsAfter(timeStampType, "second"),
]);
