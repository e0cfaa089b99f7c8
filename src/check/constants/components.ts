/** 6.8.8: constant arrays, records and strings, and their components. */
import { partitionPoint } from "../../source/sorted.js";
import { describeOrdinal, describeType } from "../messages/describe.js";
import type {
  AggregateValue,
  ArrayConstructor,
  Expression,
  RecordConstructor,
  Value,
} from "../model/expressions.js";
import { hostOf, isCharArray, staticLength, staticRange, type Range } from "../model/queries.js";
import type { Field, Type } from "../model/types.js";
import { toComplex } from "./complex.js";
import { isWithin } from "./functions.js";
import { Fault, MAX_STRING_LENGTH, stringValue, type Folded } from "./values.js";

/** The value that a variable of this type has once the constant is assigned to it. */
export function valueAs(type: Type, source: Expression): Value | undefined {
  const { value } = source;
  if (value === undefined) return undefined;
  if (type.kind === "complex") return toComplex(value);
  if (type.kind === "string") return stringValue(source);
  if (type.kind === "array" && isCharArray(type)) {
    const length = staticLength(type) ?? Infinity;
    return length > MAX_STRING_LENGTH ? undefined : stringValue(source).padEnd(length);
  }
  const isChar = hostOf(type).kind === "char" && typeof value === "string";
  return isChar ? value.padEnd(1).charCodeAt(0) : value;
}

export function foldConstructor(source: ArrayConstructor | RecordConstructor): Value | undefined {
  const parts = source.kind === "array" ? source.elements : source.fields;
  if (parts.some(({ component }) => component.value === undefined)) return undefined;
  if (source.kind === "record") return { kind: "aggregate", source };

  const { type, otherwise } = source;
  const range = type.kind === "array" ? staticRange(type.index) : undefined;
  if (type.kind !== "array" || !range || (otherwise && otherwise.value === undefined)) {
    return undefined;
  }
  if (!isCharArray(type)) return { kind: "aggregate", source };
  if (range.high - range.low >= MAX_STRING_LENGTH) return undefined;
  const charOf = (component: Expression): string => stringValue(component).padEnd(1);
  const chars = new Array<string>(range.high - range.low + 1);
  if (otherwise) chars.fill(charOf(otherwise));
  for (const { low, high, component } of runsOf(source)) {
    chars.fill(charOf(component), low - range.low, high - range.low + 1);
  }
  return chars.join("");
}

function sourceOf({ value }: Expression): AggregateValue["source"] | undefined {
  return typeof value === "object" && value?.kind === "aggregate" ? value.source : undefined;
}

type Run = Range & { readonly component: Expression };

const sortedRuns = new WeakMap<ArrayConstructor, readonly Run[]>();

/** A binary search, since a large table may be indexed by constants throughout a program. */
function componentAt(source: ArrayConstructor, at: number): Expression | undefined {
  let runs = sortedRuns.get(source);
  if (!runs) {
    runs = runsOf(source).sort((a, b) => a.low - b.low);
    sortedRuns.set(source, runs);
  }
  const run = runs.at(partitionPoint(runs, ({ high }) => high < at));
  return run && run.low <= at ? run.component : undefined;
}

function runsOf({ elements }: ArrayConstructor): Run[] {
  return elements.flatMap(({ indices, component }) =>
    indices.map(({ low, high = low }) => ({
      low: Number(low.value),
      high: Number(high.value),
      component,
    })),
  );
}

/** Why an array value does not suit its type, whose bounds have only now become known. */
export function indexMisfit(source: ArrayConstructor): Fault | undefined {
  const { type, otherwise } = source;
  const range = type.kind === "array" ? staticRange(type.index) : undefined;
  if (!range) return undefined;
  const runs = runsOf(source);
  const given = runs.reduce((count, { low, high }) => count + high - low + 1, 0);
  const isInside = runs.every(({ low, high }) => low >= range.low && high <= range.high);
  return isInside && (otherwise || given === range.high - range.low + 1)
    ? undefined
    : new Fault("the indices of the initial value do not match the array's");
}

export function foldIndex(array: Expression, index: Expression): Folded {
  const { type, value } = array;
  const at = index.value;
  if (typeof at !== "number") return undefined;
  if (type.kind === "array" && !isWithin(at, type.index)) {
    const range = describeType(type.index);
    return new Fault(`the index ${describeOrdinal(at, index.type)} is outside ${range}`);
  }
  if (typeof value === "string") {
    const offset = at - (type.kind === "array" ? (staticRange(type.index)?.low ?? 1) : 1);
    return offset >= 0 && offset < value.length
      ? value.charCodeAt(offset)
      : new Fault(`the index ${at} is outside a string of length ${value.length}`);
  }
  const source = sourceOf(array);
  if (source?.kind !== "array" || type.kind !== "array") return undefined;
  const component = componentAt(source, at) ?? source.otherwise;
  return component && valueAs(type.component.type, component);
}

export function foldField(record: Expression, field: Field): Folded {
  const source = sourceOf(record);
  if (source?.kind !== "record") return undefined;
  const given = source.fields.find((entry) => entry.field.name === field.name);
  return given
    ? valueAs(field.type, given.component)
    : new Fault(`the field '${field.name}' is not in the constant's variant`);
}

export function foldSubstring(text: Expression, low: Expression, high: Expression): Folded {
  if (text.value === undefined) return undefined;
  if (typeof low.value !== "number" || typeof high.value !== "number") return undefined;
  const whole = stringValue(text);
  return low.value < 1 || high.value > whole.length || low.value > high.value
    ? new Fault(`${low.value}..${high.value} is no part of a string of length ${whole.length}`)
    : whole.slice(low.value - 1, high.value);
}

/** A sized integer keeps the low bits. Any other value outside the type is left to the program. */
export function foldCast({ value }: Expression, type: Type): number | undefined {
  if (typeof value !== "number") return undefined;
  if (isWithin(value, type)) return value;
  if (type.kind !== "subrange" || !type.size) return undefined;
  const wrap = Number(type.low.value) < 0 ? BigInt.asIntN : BigInt.asUintN;
  return Number(wrap(8 * type.size, BigInt(value)));
}
