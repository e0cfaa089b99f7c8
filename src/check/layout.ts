/**
 * Where each part of a value lies in bytes, for typed files, shared variants and `sizeof`.
 * The default settings give the layout of `fpc -Miso` on x86-64; docs/files.md has the rules.
 */
import { assertNever } from "../source/assert-never.js";
import type { FileLayout, StringForm } from "../source/settings.js";
import { isClass, needsMethodTable } from "./model/classes.js";
import {
  hostOf,
  isOrdinal,
  numberOf,
  type Range,
  staticLength,
  staticRange,
} from "./model/queries.js";
import type {
  ArrayType,
  Field,
  FieldList,
  OrdinalType,
  RecordType,
  SetType,
  StringType,
  Type,
  TypeUse,
} from "./model/types.js";

export interface TypeLayout {
  readonly size: number;
  readonly alignment: number;
  /** For an ordinal type: it is stored in two's complement. */
  readonly signed?: boolean;
  /** For a set: the ordinal number that its first bit stands for. */
  readonly firstMember?: number;
  /** For an array. Use this, as it may differ from the layout of the component type alone. */
  readonly component?: TypeLayout;
  /** For a packed array of ordinals that do not fill whole bytes: the bits that each takes. */
  readonly componentBits?: number;
  /** For a record: every field, tags and variants included. */
  readonly fields?: ReadonlyMap<Field, FieldPlace>;
}

export interface FieldPlace {
  /** In bytes from the start of the record. */
  readonly offset: number;
  readonly layout: TypeLayout;
  /** For an ordinal field of a packed record that does not fill whole bytes. */
  readonly bits?: { readonly first: number; readonly width: number };
}

/** A set with a wider base type has no layout: `set of integer` would take 512 MB. */
const maxSetMembers = 65536;

/** Undefined for a type that has bounds known only at run time, or that holds a file. */
export function layoutOf(type: Type, settings: FileLayout): TypeLayout | undefined {
  return layoutWithin(type, settings, false);
}

/** A record that is written out inside a packed record, and not named there, is packed too. */
function componentLayout(
  use: TypeUse,
  settings: FileLayout,
  inPacked: boolean,
): TypeLayout | undefined {
  return layoutWithin(use.type, settings, inPacked && !use.typeName);
}

function layoutWithin(type: Type, settings: FileLayout, inPacked: boolean): TypeLayout | undefined {
  switch (type.kind) {
    case "integer":
    case "boolean":
    case "char":
    case "enumeration":
    case "subrange":
      return ordinalLayout(type, settings);
    case "long":
      return aligned(8);
    case "real":
      return aligned(type.size ?? settings.realSize);
    case "complex":
      return { ...aligned(settings.realSize), size: 2 * settings.realSize };
    case "pointer":
    case "nil":
      return aligned(settings.pointerSize);
    case "string":
      return stringLayout(type, settings);
    case "set":
      return setLayout(type, settings);
    case "array":
      return arrayLayout(type, settings, inPacked);
    case "record":
      // Compilers differ on where an object keeps its table of virtual methods.
      if (isClass(type) && needsMethodTable(type)) return undefined;
      return type.isUntyped ? undefined : recordLayout(type, settings, inPacked || type.packed);
    case "file":
    case "error":
      return undefined;
    default:
      return assertNever(type);
  }
}

function aligned(size: number): TypeLayout {
  return { size, alignment: size === 6 ? 2 : size };
}

function ordinalLayout(type: OrdinalType, settings: FileLayout): TypeLayout | undefined {
  const range = staticRange(type);
  if (!range) return undefined;
  return { ...aligned(ordinalSize(type, range, settings)), signed: range.low < 0 };
}

function ordinalSize(type: OrdinalType, range: Range, settings: FileLayout): number {
  if (type.kind === "integer") return settings.integerSize;
  if (type.kind === "subrange" && type.size) return type.size;
  const bits = bitsFor(range);
  const least = bits <= 8 ? 1 : bits <= 16 ? 2 : 4;
  return hostOf(type).kind === "enumeration" ? Math.max(least, settings.enumerationSize) : least;
}

function bitsFor({ low, high }: Range): number {
  if (low >= 0) return Math.max(32 - Math.clz32(high), 1);
  return 33 - Math.clz32(Math.max(-low - 1, high));
}

/** The bits that a component of a packed structure takes; undefined unless it is an ordinal. */
function packedWidth(type: Type, layout: TypeLayout, settings: FileLayout): number | undefined {
  if (!isOrdinal(type) || settings.packing === "bytes") return undefined;
  const range = staticRange(type);
  const isSized = type.kind === "integer" || (type.kind === "subrange" && type.size);
  return isSized || !range ? layout.size * 8 : bitsFor(range);
}

export function stringFormOf({ isShort }: StringType, settings: FileLayout): StringForm {
  return isShort ? settings.shortString : settings.string;
}

function stringLayout(type: StringType, settings: FileLayout): TypeLayout | undefined {
  const capacity = type.capacity && numberOf(type.capacity);
  if (capacity === undefined) return undefined;
  const usual = stringFormOf(type, settings) === "length" ? 1 : 2;
  return { size: capacity + (capacity < 256 ** usual ? usual : 4), alignment: 1 };
}

function setLayout({ base }: SetType, settings: FileLayout): TypeLayout | undefined {
  const range = base && staticRange(base);
  if (!range) return undefined;
  if (range.low >= 0 && range.high <= 255) {
    if (settings.sets === "bytes") {
      const size = (range.high >> 3) - (range.low >> 3) + 1;
      // Free Pascal has no set of three bytes.
      return { size: size === 3 ? 4 : size, alignment: 1, firstMember: range.low & ~7 };
    }
    return { ...(range.high < 32 ? aligned(4) : { size: 32, alignment: 8 }), firstMember: 0 };
  }
  // Free Pascal has no such sets.
  const members = range.high - range.low + 1;
  if (members > maxSetMembers) return undefined;
  return { size: roundUp(members, 64) / 8, alignment: 8, firstMember: range.low };
}

function arrayLayout(
  type: ArrayType,
  settings: FileLayout,
  inPacked: boolean,
): TypeLayout | undefined {
  const length = staticLength(type);
  const component = componentLayout(type.component, settings, inPacked);
  if (length === undefined || !component) return undefined;
  const width = type.packed ? packedWidth(type.component.type, component, settings) : undefined;
  if (width === undefined)
    return { size: length * component.size, alignment: component.alignment, component };
  const size = Math.ceil((length * width) / 8);
  const alignment = packedArrayAlignment(width);
  return width === component.size * 8
    ? { size, alignment, component }
    : { size, alignment, component, componentBits: width };
}

/** That of the smallest load which fetches any one component. */
function packedArrayAlignment(width: number): number {
  if ([1, 2, 4, 8].includes(width)) return 1;
  if (width <= 10 || width === 12 || width === 16) return 2;
  return width <= 32 ? 4 : 8;
}

/** A field list laid out from zero. Positions are in bits. */
interface Block {
  readonly end: number;
  readonly alignment: number;
  readonly slots: readonly Slot[];
}

interface Slot {
  readonly field: Field;
  readonly layout: TypeLayout;
  readonly start: number;
  readonly width: number;
}

function recordLayout(
  type: RecordType,
  settings: FileLayout,
  packed: boolean,
): TypeLayout | undefined {
  const block = blockOf(type, packed, settings);
  if (!block) return undefined;
  const fields = new Map<Field, FieldPlace>();
  for (const { field, layout, start, width } of block.slots) {
    const place = { offset: Math.floor(start / 8), layout };
    const fillsBytes = start % 8 === 0 && width === layout.size * 8;
    fields.set(field, fillsBytes ? place : { ...place, bits: { first: start % 8, width } });
  }
  const size = roundUp(block.end, packed ? 8 : block.alignment * 8) / 8;
  return { size, alignment: block.alignment, fields };
}

function blockOf(list: FieldList, packed: boolean, settings: FileLayout): Block | undefined {
  const { fixed, variantPart } = list;
  const slots: Slot[] = [];
  let end = 0;
  let alignment = 1;
  for (const field of variantPart?.tag ? [...fixed, variantPart.tag] : fixed) {
    const layout = componentLayout(field, settings, packed);
    if (!layout) return undefined;
    const fieldAlignment = Math.min(layout.alignment, settings.maxAlignment);
    const bits = packed ? packedWidth(field.type, layout, settings) : undefined;
    const start = bits === undefined ? roundUp(end, packed ? 8 : fieldAlignment * 8) : end;
    const width = bits ?? layout.size * 8;
    slots.push({ field, layout, start, width });
    end = start + width;
    // Free Pascal tests the position in bits here, as if it were in bytes.
    alignment = Math.max(alignment, alignmentAt(start, fieldAlignment));
  }
  if (!variantPart) return { end, alignment, slots };

  // All variants start together, where the most strictly aligned of them can.
  const variants = variantPart.variants.map((variant) => blockOf(variant, packed, settings));
  if (!variants.every((variant) => variant !== undefined)) return undefined;
  const partAlignment = Math.max(1, ...variants.map((variant) => variant.alignment));
  const partStart = roundUp(end, packed ? 8 : partAlignment * 8);
  for (const slot of variants.flatMap((variant) => variant.slots)) {
    const start = partStart + slot.start;
    slots.push({ ...slot, start });
    const wanted = Math.min(slot.layout.alignment, settings.maxAlignment);
    alignment = Math.max(alignment, alignmentAt(Math.floor(start / 8), wanted));
  }
  return {
    end: partStart + Math.max(0, ...variants.map((variant) => variant.end)),
    alignment,
    slots,
  };
}

/** As much of the wanted alignment as this position has. */
function alignmentAt(position: number, wanted: number): number {
  return position % wanted === 0 ? wanted : alignmentAt(position, wanted / 2);
}

function roundUp(value: number, unit: number): number {
  return Math.ceil(value / unit) * unit;
}
