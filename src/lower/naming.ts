/**
 * The names that declarations ask for. Those of a module's heading depend on the heading alone, so
 * that its importers can work them out.
 */
import { classBehind, classWithin, isClassReference } from "../check/model/classes.js";
import type {
  DiscriminantSymbol,
  Owner,
  PascalSymbol,
  SchemaSymbol,
} from "../check/model/symbols.js";
import type { EnumerationType, Field, RecordType, Type, TypeUse } from "../check/model/types.js";
import type { Declaration, Unit } from "../check/model/units.js";
import { plainUse } from "../check/required/types.js";
import type { NameStyle } from "../source/settings.js";
import type { Span } from "../source/source-file.js";
import { styled } from "./js/name-styles.js";
import { type Binding, Rank, Scope } from "./js/names.js";
import { classOf, isStructured } from "./types/representation.js";

/** What can have a name. A schema's discriminants stand for its factory, and a record's fields for its layout. */
export type NamedThing =
  | PascalSymbol
  | RecordType
  | EnumerationType
  | SchemaSymbol["discriminants"]
  | RecordType["fields"];

export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** The style of what is declared there. What the runtime declares keeps its names. */
export function styleOf(owner: Owner | undefined): NameStyle {
  if (owner?.kind === "routine") return styleOf(owner.owner);
  return owner && owner.library === undefined ? owner.nameStyle : "pascal";
}

interface Introduced {
  readonly type: RecordType | EnumerationType;
  /** A name made up from where it stands. */
  readonly name: string;
}

function isInside(inner: Span | undefined, outer: Span): boolean {
  return inner?.file === outer.file && inner.start >= outer.start && inner.end <= outer.end;
}

/** The records and enumerations written out in a type denoter, leaving out those inside records. */
export function introducedIn(use: TypeUse, span: Span, name: string): Introduced[] {
  const found: Introduced[] = [];
  const visit = (type: Type | undefined, suffix?: string): void => {
    if (!type || type.schemata) return;
    if (isClassReference(type)) visit(classBehind(type), suffix);
    else if (type.kind === "record" || type.kind === "enumeration") {
      const ending = suffix ?? (type.kind === "record" ? "Record" : "Type");
      if (isInside(type.span, span)) found.push({ type, name: capitalized(name) + ending });
    } else if (type.kind === "array" || type.kind === "file") {
      visit(type.index, "Index");
      if (!type.component.typeName) visit(type.component.type, "Item");
    } else if (type.kind === "set") visit(type.base, "Member");
  };
  if (!use.typeName) visit(use.type);
  return found;
}

export function denoterOf(declaration: Declaration): TypeUse | undefined {
  if (declaration.kind === "variable") return declaration.symbol;
  if (declaration.kind === "type") return declaration.symbol.denoter;
  if (declaration.kind === "constant" && declaration.symbol.isTyped)
    return plainUse(declaration.symbol.type);
  return declaration.kind === "schema" ? declaration.symbol.body : undefined;
}

/** Every record and enumeration written out in a declaration, outer ones first. */
export function introducedBy(declaration: Declaration): Introduced[] {
  const all: Introduced[] = [];
  const within = (use: TypeUse, name: string): void => {
    for (const found of introducedIn(use, declaration, name)) {
      all.push(found);
      if (found.type.kind !== "record") continue;
      const seen = new Set<Type>();
      for (const field of found.type.fields.values()) {
        if (field.typeName || seen.has(field.type)) continue;
        seen.add(field.type);
        within(field, name + capitalized(field.name));
      }
    }
  };
  const use = denoterOf(declaration);
  if (use) within(use, declaration.symbol.name);
  return all;
}

/** Whether the declaration is that of the very record or enumeration, which then shares its name. */
export function definesDirectly(declaration: Declaration, type: Type): boolean {
  if (declaration.kind === "schema") return classOf(declaration.symbol) === type;
  if (declaration.kind !== "type") return false;
  const defined = declaration.symbol.denoter.type;
  return (classWithin(defined) ?? defined) === type;
}

export function hasFactory(schema: SchemaSymbol): boolean {
  return isStructured(schema.body.type) && !classOf(schema);
}

/** Makes a binding for each thing that the declarations define, unless it has one. */
export function nameDeclarations(
  declarations: readonly Declaration[],
  bindings: Map<NamedThing, Binding>,
  declare: (thing: NamedThing, text: string, rank: Rank) => Binding,
): void {
  const add = (thing: NamedThing, text: string, rank: Rank, isType: boolean): Binding => {
    let binding = bindings.get(thing);
    if (!binding) {
      bindings.set(thing, (binding = declare(thing, text, rank)));
      binding.isType = isType;
    }
    return binding;
  };
  const records = new Set<Type>();
  for (const declaration of declarations) {
    const { kind, symbol } = declaration;
    if (symbol.kind === "routine" && symbol.method) continue;
    const introduced = introducedBy(declaration);
    const own = introduced.find(({ type }) => definesDirectly(declaration, type))?.type;
    const rank = kind === "bound" ? Rank.generated : Rank.declared;
    const binding = add(own ?? symbol, symbol.name, rank, kind === "type" || kind === "schema");
    bindings.set(symbol, binding);
    if (kind === "schema" && hasFactory(symbol)) {
      add(symbol.discriminants, `new${capitalized(symbol.name)}`, Rank.generated, false);
    }
    for (const { type, name } of introduced) {
      add(type, name, Rank.generated, true);
      if (type.kind === "record" && type.owner?.kind === "module" && !type.within && !type.class)
        records.add(type);
      if (type.kind === "enumeration")
        for (const member of type.members) add(member, member.name, Rank.declared, false);
    }
    const file = denoterOf(declaration)?.type;
    const record = file?.kind === "file" ? file.component.type : undefined;
    if (record?.kind === "record" && record.name && records.has(record))
      add(record.fields, `${record.name}Layout`, Rank.generated, false);
  }
}

const headings = new WeakMap<Unit, ReadonlyMap<NamedThing, Binding>>();

/** What a module exports to TypeScript: all that its heading declares. */
export function headingNames(unit: Unit): ReadonlyMap<NamedThing, Binding> {
  let names = headings.get(unit);
  if (!names) {
    const scope = new Scope();
    const bindings = new Map<NamedThing, Binding>();
    nameDeclarations(unit.headingDeclarations, bindings, (_, text, rank) =>
      scope.declare(text, rank),
    );
    scope.resolve(styleOf(unit));
    headings.set(unit, (names = bindings));
  }
  return names;
}

/** The members of arrays, files and references that a discriminant must not hide. */
const BUILT_IN_PROPERTIES = new Set(
  `length at buffer byteLength byteOffset concat copyWithin entries every fill filter find findIndex
  findLast findLastIndex flat flatMap forEach includes indexOf join keys lastIndexOf map pop push
  reduce reduceRight reverse set shift slice some sort splice subarray toLocaleString toReversed
  toSorted toSpliced toString unshift valueOf values with constructor __proto__ value assign bind
  binding close empty eof eoln extend flush get lastPosition liveBuffer name page position put read release
  reset rewrite seekRead seekUpdate seekWrite unbind update write label`.split(/\s+/),
);

export const RECORD_MEMBERS: readonly string[] = ["assign", "constructor", "__proto__"];

export function unlike(name: string, isTaken: (name: string) => boolean): string {
  return isTaken(name) ? unlike(`${name}_`, isTaken) : name;
}

/**
 * A property for each name. Those that need no change go first, so that no renamed one takes their
 * spelling. `isNear` rules out more spellings for a name that must change anyway.
 */
function distinctProperties(
  names: readonly string[],
  style: NameStyle,
  isReserved: (text: string) => boolean,
  isNear: (text: string) => boolean = () => false,
): Map<string, string> {
  const properties = new Map<string, string>();
  const taken = new Set<string>();
  const isTaken = (text: string): boolean => taken.has(text) || isReserved(text);
  const give = (spell: (name: string, wanted: string) => string | false): void => {
    for (const name of names) {
      const text = !properties.has(name) && spell(name, styled(name, style));
      if (!text || isTaken(text)) continue;
      properties.set(name, text);
      taken.add(text);
    }
  };
  give((name, wanted) => name === wanted && name);
  give((_, wanted) => wanted);
  give((_, wanted) => unlike(`${wanted}_`, (text) => isTaken(text) || isNear(text)));
  return properties;
}

const fieldProperties = new WeakMap<RecordType, ReadonlyMap<string, string>>();

function propertiesOf({ declared: record }: RecordType): ReadonlyMap<string, string> {
  let properties = fieldProperties.get(record);
  if (!properties) {
    // A field may hide a discriminant, which is a property too.
    const schema = record.within?.schema;
    const discriminants = (schema?.discriminants ?? []).map((each) =>
      schema && classOf(schema) ? discriminantProperty(schema, each) : each.name,
    );
    properties = distinctProperties(
      [...record.fields.values()].map(({ name }) => name),
      styleOf(record.owner),
      (text) => RECORD_MEMBERS.includes(text) || discriminants.includes(text),
      (text) => record.fields.has(text.toLowerCase()),
    );
    fieldProperties.set(record, properties);
  }
  return properties;
}

/** The property that holds a field of a record. */
export function fieldProperty(record: RecordType, { name }: Field): string {
  return propertiesOf(record).get(name) ?? name;
}

/** The property that holds a discriminant. One that the schema's body already has is avoided. */
export function discriminantProperty(schema: SchemaSymbol, { name }: DiscriminantSymbol): string {
  const { type } = schema.body;
  const isInBody = (text: string): boolean =>
    BUILT_IN_PROPERTIES.has(text) ||
    (type.schemata ?? []).some(({ schema: inner }) =>
      inner.discriminants.some((other) => discriminantProperty(inner, other) === text),
    ) ||
    (type.kind === "record" &&
      (type.fields.has(text.toLowerCase()) || [...propertiesOf(type).values()].includes(text)));
  return distinctProperties(
    schema.discriminants.map((each) => each.name),
    styleOf(schema.owner),
    classOf(schema) ? (text) => RECORD_MEMBERS.includes(text) : isInBody,
  ).get(name)!;
}
