/** The outermost region: the required names of each standard, and the dialect's. */
import type { Standard } from "../../source/settings.js";
import { MAXCHAR, MAXINT } from "../model/queries.js";
import type { VariableSymbol } from "../model/symbols.js";
import type { Type } from "../model/types.js";
import { hiddenKey, Region, type Meaning } from "../scope.js";
import {
  requiredRoutines,
  specialRoutines,
  type Origin,
  type RequiredName,
  type SpecialName,
} from "./routines.js";
import * as types from "./types.js";

const unowned = { span: undefined, owner: undefined };

function standardFile(name: string): VariableSymbol {
  const use = { ...types.plainUse(types.textType), bindable: true };
  return { kind: "variable", name, ...unowned, ...use, role: "standard", protected: false };
}

export const standardFiles = { input: standardFile("input"), output: standardFile("output") };

function type(name: string, denoted: Type): Meaning {
  return { kind: "type", name, ...unowned, denoter: types.plainUse(denoted) };
}

function constant(name: string, type: Type, value: number): Meaning {
  return { kind: "constant", name, ...unowned, type, value, definition: undefined };
}

type Row = readonly [key: string, from: Origin, meaning: Meaning];

function row(from: Origin, meaning: Meaning): Row {
  return ["name" in meaning ? meaning.name.toLowerCase() : "", from, meaning];
}

function sizedIntegers(size: 1 | 2 | 4, signed: boolean, names: string[]): Row[] {
  const low = signed ? -(2 ** (size * 8 - 1)) : 0;
  const range = types.integerRange(low, low + 2 ** (size * 8) - 1);
  const sized: Type = { ...range, size, name: names[0] };
  return names.map((name) => row("dialect", type(name, sized)));
}

function sizedReals(size: 4 | 8, names: string[]): Row[] {
  const sized: Type = { kind: "real", size, name: names[0] };
  return names.map((name) => row("dialect", type(name, sized)));
}

const standardError = standardFile("standardError");

const rows: readonly Row[] = [
  row("iso7185", type("integer", types.integerType)),
  row("iso7185", type("real", types.realType)),
  row("iso7185", type("Boolean", types.booleanType)),
  row("iso7185", type("char", types.charType)),
  row("iso7185", type("text", types.textType)),
  row("iso7185", constant("false", types.booleanType, 0)),
  row("iso7185", constant("true", types.booleanType, 1)),
  row("iso7185", constant("maxint", types.integerType, MAXINT)),

  row("iso10206", type("complex", types.complexType)),
  row("iso10206", type("BindingType", types.bindingType)),
  row("iso10206", type("TimeStamp", types.timeStampType)),
  row("iso10206", types.stringSchema),
  row("iso10206", constant("maxchar", types.charType, MAXCHAR)),
  row("iso10206", constant("maxreal", types.realType, Number.MAX_VALUE)),
  row("iso10206", constant("minreal", types.realType, 2 ** -1022)),
  row("iso10206", constant("epsreal", types.realType, Number.EPSILON)),

  row("dialect", constant("minchar", types.charType, 0)),
  row("dialect", standardError),
  ["stderr", "dialect", standardError],
  ["shortstring", "dialect", types.stringSchema],
  ...sizedIntegers(1, true, ["shortint", "int8", "integer8", "byteint"]),
  ...sizedIntegers(1, false, ["byte", "uint8", "cardinal8", "word8", "bytecard"]),
  ...sizedIntegers(2, true, ["smallint", "int16", "integer16"]),
  ...sizedIntegers(2, false, ["word", "uint16", "cardinal16", "word16", "shortcard", "shortword"]),
  ...sizedIntegers(4, true, ["longint", "int32", "integer32"]),
  ...sizedIntegers(4, false, ["cardinal", "uint32", "cardinal32", "word32", "longword", "dword"]),
  ...sizedReals(4, ["shortreal", "single"]),
  ...sizedReals(8, ["longreal", "double"]),

  ...Object.entries(requiredRoutines).map(([name, { from }]) =>
    row(from, { kind: "required", name: name as RequiredName }),
  ),
  ...Object.entries(specialRoutines).map(([name, from]) =>
    row(from, { kind: "special", name: name as SpecialName }),
  ),
];

/** Names whose meaning compilers disagree on, or that we know from Prospero by name alone. */
const assumedNames = new Set(
  [
    "shortint word longint shortreal longreal shortstring minchar",
    "inc dec insert delete setlength assert close exit return sizeof",
  ].flatMap((names) => names.split(" ")),
);

export function dialectFeature(key: string): { feature: string; assumed: boolean } {
  return { feature: `'${key}'`, assumed: assumedNames.has(key) };
}

/** The dialect's names, each with a meaning that no standard name shares, for the batch report. */
export const dialectMeanings = new Map(
  rows
    .filter(([, from, meaning]) => from === "dialect" && meaning !== types.stringSchema)
    .map(([key, , meaning]) => [meaning, dialectFeature(key)]),
);

export function isAvailable(from: Origin, std: Standard | undefined): boolean {
  return !std || from === "iso7185" || from === std;
}

/** Makes `input` or `output` the file of routines that are not given one (6.11.4.2). */
export function makeAccessible(file: VariableSymbol, region: Region): void {
  const binding = { meaning: file, origin: "imported", span: undefined } as const;
  region.bindings.set(hiddenKey("file", file.name), binding);
}

const scopes = new Map<Standard | undefined, Region>();

export function requiredScope(std: Standard | undefined): Region {
  let scope = scopes.get(std);
  if (scope) return scope;
  scope = new Region(undefined);
  const implicitFiles = std ? [] : Object.values(standardFiles);
  for (const file of implicitFiles) makeAccessible(file, scope);
  for (const [key, from, meaning] of [...rows, ...implicitFiles.map((f) => row("dialect", f))]) {
    if (!isAvailable(from, std)) continue;
    scope.bindings.set(key, { meaning, origin: "declared", span: undefined });
  }
  scopes.set(std, scope);
  return scope;
}
