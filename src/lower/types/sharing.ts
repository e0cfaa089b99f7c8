/** Which variant parts share storage, and what the fields of a record are called. */
import { layoutOf, type TypeLayout } from "../../check/layout.js";
import type { ClassField } from "../../check/model/classes.js";
import { hostOf, isOrdinal } from "../../check/model/queries.js";
import type {
  Field,
  FieldList,
  RecordType,
  Type,
  TypeUse,
  VariantPart,
} from "../../check/model/types.js";
import type { Settings } from "../../source/settings.js";
import { memberName } from "../classes/names.js";
import { fieldProperty } from "../naming.js";

export interface Sharing {
  readonly layout: TypeLayout;
  /** The outermost parts whose variants overlap. */
  readonly parts: readonly VariantPart[];
  /** The fields kept in the shared bytes. */
  readonly fields: ReadonlySet<Field>;
  /** Every field is. */
  readonly isWhole: boolean;
}

export function isTagless(part: VariantPart): boolean {
  return !part.tag && !part.discriminant;
}

/** Every variant part of a field list, outer ones first. */
export function partsOf({ variantPart }: FieldList): VariantPart[] {
  return variantPart ? [variantPart, ...variantPart.variants.flatMap(partsOf)] : [];
}

export function fieldsOf({ fixed, variantPart }: FieldList): Field[] {
  if (!variantPart) return [...fixed];
  const { tag, variants } = variantPart;
  return [...fixed, ...(tag ? [tag] : []), ...variants.flatMap(fieldsOf)];
}

/** Whether two of its variants have fields, so that a program could pun through it. */
export function hasOverlap(part: VariantPart): boolean {
  return part.variants.filter((variant) => fieldsOf(variant).length > 0).length > 1;
}

/** Whether a variable of the type, or a part of it, has an initial state. */
export function hasInitialState({ type, initial }: TypeUse): boolean {
  if (initial) return true;
  if (type.kind === "array") return hasInitialState(type.component);
  return type.kind === "record" && fieldsOf(type).some(hasInitialState);
}

/**
 * Whether it can be kept in shared bytes. Initial states in several variants cannot all hold, so
 * they rule that out, except in a dialect whose files need every tagless part to have bytes.
 */
export function isPlainData({ type, initial }: TypeUse, settings: Settings): boolean {
  const isWide = settings.dialect.allows("strings in variants that share storage");
  if (initial && !isWide) return false;
  if (type.kind === "long") return true;
  if (type.kind === "string" || type.kind === "complex") return isWide;
  if (type.schemata) return false;
  if (type.kind === "array") return isPlainData(type.component, settings);
  if (type.kind !== "record") return isOrdinal(type) || type.kind === "real" || type.kind === "set";
  // Such a record sets its own bytes when it is made, so it cannot lie in another's.
  if (type.variantPart && fieldsOf(type).some(hasInitialState)) return false;
  // The class of a checked record keeps its variants in private fields, which no view of it can have.
  const mayHaveTag = isWide && !settings.checked && sharedParts(type, settings).length === 0;
  return type.owner !== undefined && !type.class && isPlainList(type, mayHaveTag, settings);
}

function isPlainList(
  { fixed, variantPart }: FieldList,
  mayHaveTag: boolean,
  settings: Settings,
): boolean {
  return (
    fixed.every((field) => isPlainData(field, settings)) &&
    (!variantPart || isPlainPart(variantPart, mayHaveTag, settings))
  );
}

function isPlainPart(part: VariantPart, mayHaveTag: boolean, settings: Settings): boolean {
  const isWide = settings.dialect.allows("strings in variants that share storage");
  return (
    (part.tag ? mayHaveTag : isTagless(part)) &&
    part.variants.every((variant) => isPlainList(variant, isWide, settings))
  );
}

/** Variants with strings, reals or records, or with an enumeration for a tag, are taken to mean what they say. */
function mayBePun({ tagType, variants }: VariantPart, { dialect, checked }: Settings): boolean {
  if (checked || !dialect.allows("tagged variants that share storage")) return false;
  const holdsOrdinals = (type: Type): boolean =>
    type.kind === "array"
      ? holdsOrdinals(type.component.type)
      : isOrdinal(type) || type.kind === "set";
  return (
    ["integer", "boolean"].includes(hostOf(tagType).kind) &&
    variants.flatMap(fieldsOf).every(({ type }) => holdsOrdinals(type))
  );
}

function sharedParts({ variantPart }: FieldList, settings: Settings): VariantPart[] {
  if (!variantPart) return [];
  return isPlainPart(variantPart, mayBePun(variantPart, settings), settings) &&
    hasOverlap(variantPart)
    ? [variantPart]
    : variantPart.variants.flatMap((variant) => sharedParts(variant, settings));
}

export function sharingOf({ declared }: RecordType, settings: Settings): Sharing | undefined {
  // Reading another variant is an error in the standard, and there it is caught instead.
  const isCaught = settings.checked && !settings.dialect.allows("reading an inactive variant");
  if (!declared.variantPart || isCaught) return undefined;
  const parts = sharedParts(declared, settings);
  const layout = parts.length > 0 ? layoutOf(declared, settings.layout) : undefined;
  if (!layout) return undefined;
  const isWhole =
    !declared.within &&
    isPlainList(declared, false, settings) &&
    !fieldsOf(declared).some(hasInitialState);
  const fields = isWhole
    ? fieldsOf(declared)
    : parts.flatMap((part) => part.variants.flatMap(fieldsOf));
  return { layout, parts, fields: new Set(fields), isWhole };
}

export function propertyOf(record: RecordType, field: Field): string {
  return field.member ? memberName(field as ClassField) : fieldProperty(record, field);
}
