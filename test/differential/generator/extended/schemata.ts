/** Schemata and conformant arrays. All types of one family share some indices, and code keeps to those. */
import {
  type ArrayType,
  type Context,
  declaring,
  type Family,
  type Field,
  INTEGER,
  isWithin,
  type Ordinal,
  type Parameter,
  type RecordType,
  type Routine,
  schematic,
  sometimes,
  type Type,
  type Variable,
  visible,
} from "../model.js";
import { fieldNames } from "../names.js";
import { hasConstants } from "./constructors.js";
import { stringType } from "./strings.js";

export function indices(low: number, high: number): Ordinal {
  return { ...INTEGER, low, high, name: `${low}..${high}` };
}

/** An array whose bounds are its two discriminants. */
export function vectorSchema(
  name: string,
  component: Type,
  { random, style }: Context,
): [Family, string] {
  const first = random.between(-1, 4);
  const [from, to] = [style.unique("from"), style.unique("to")];
  const discriminants: Field[] = [
    { name: from, type: indices(first - 1, first) },
    { name: to, type: indices(first + 1, first + 2) },
  ];
  const array = (text: string, index: Ordinal): ArrayType => ({
    kind: "array",
    name: text,
    isPacked: false,
    index,
    component,
    discriminants,
    family,
  });
  const family: Family = {
    get open() {
      return { ...array(name, indices(first, first + 1)), isOpen: true, isElastic: true };
    },
    instance() {
      const [low, high] = discriminants.map(({ type }) =>
        random.between((type as Ordinal).low, (type as Ordinal).high),
      );
      return {
        discriminants: [low, high],
        type: array(`${name}(${low}, ${high})`, indices(low, high)),
      };
    },
  };
  return [
    family,
    `${name}(${from}, ${to}: integer) = array [${from}..${to}] of ${component.name};`,
  ];
}

/** A record with an array and a string, whose sizes follow its discriminant. */
export function recordSchema(name: string, component: Type, cx: Context): [Family, string] {
  const size = cx.style.unique("size");
  const [row, text, plain] = fieldNames(cx);
  const record = (denoter: string, least: number, most: number): RecordType => ({
    kind: "record",
    name: denoter,
    isPacked: false,
    family,
    discriminants: [{ name: size, type: indices(least, most) }],
    fields: [
      {
        name: row,
        type: {
          kind: "array",
          name: "",
          isPacked: false,
          index: indices(1, least),
          component,
          isElastic: least < most,
        },
      },
      { name: text, type: stringType("", { low: least + 4, high: most + 4 }) },
      { name: plain, type: INTEGER },
    ],
  });
  const family: Family = {
    get open() {
      return { ...record(name, 2, 3), isOpen: true, isElastic: true };
    },
    instance(random) {
      const value = random.between(2, 3);
      return { discriminants: [value], type: record(`${name}(${value})`, value, value) };
    },
  };
  const fields = `${row}: array [1..${size}] of ${component.name}; ${text}: string(${size} + 4); ${plain}: integer`;
  return [family, `${name}(${size}: integer) = record ${fields} end;`];
}

/** Now and then, the first or last index of an array that knows its own bounds. */
export function outerIndex(
  text: string,
  { ends, discriminants }: ArrayType,
  cx: Context,
): string | undefined {
  const names = ends ?? discriminants?.map(({ name }) => `${text}.${name}`);
  return names && cx.depth >= 0 && sometimes(cx, 0.25) ? cx.random.pick(names) : undefined;
}

function isConformant(type: Type): type is ArrayType {
  return type.kind === "array" && !!type.isOpen && !type.family;
}

function isConformable(type: Type): type is ArrayType {
  return type.kind === "array" && !type.isPacked && type.index.host === "integer";
}

/** Whether a variable of the type may be the argument for a parameter. */
export function suits(type: Type, formal: Type): boolean {
  if (isConformant(formal))
    return (
      isConformable(type) &&
      type.component === formal.component &&
      isWithin(formal.index, type.index)
    );
  const { isOpen, family } = schematic(formal);
  return isOpen ? schematic(type).family === family : type === formal;
}

export function conformantDenoter({ name, type }: Parameter): string | undefined {
  return isConformant(type)
    ? `array [${name}low..${name}high: integer] of ${type.component.name}`
    : undefined;
}

export function isResultType(type: Type, { style }: Context): boolean {
  return style.isExtended ? hasConstants(type) : ["ordinal", "real", "link"].includes(type.kind);
}

function partsOf(type: Type): Type[] {
  if (type.kind === "array") return [type, ...partsOf(type.component)];
  if (type.kind === "record") return [type, ...type.fields.flatMap((field) => partsOf(field.type))];
  return type.kind === "pointer" ? [type, ...partsOf(type.domain)] : [type];
}

/** Suits some part of the variable last used, so that the arguments of one call can overlap. */
export function anyParameterType(cx: Context): Type | undefined {
  const { random, block } = cx;
  const variables = visible(cx, "variable");
  const structured = variables.filter(
    ({ type }) => partsOf(type).length > 1 || type.kind === "string",
  );
  if (!variables.includes(block.favourite!) || random.chance(0.3))
    block.favourite = random.pick(structured);
  if (!block.favourite) return undefined;
  const type = random.pick(partsOf(block.favourite.type));
  const { family } = schematic(type);
  if (family && random.chance(0.6)) return family.open;
  if (isConformable(type) && random.chance(0.4)) {
    const { index, component } = type;
    return {
      kind: "array",
      name: "",
      isPacked: false,
      index,
      component,
      isOpen: true,
      isElastic: true,
    };
  }
  const isSized = type.kind === "ordinal" && /^\w+$/.test(type.name);
  return cx.types.includes(type) || isSized ? type : undefined;
}

/** Brings the parameters into view. The type of each open array gets a name, through `type of`. */
export function insideRoutine(
  { parameters }: Routine,
  outer: Context,
): { cx: Context; aliases: string[] } {
  const level = outer.block.level + 1;
  const [aliases, types]: [string[], Type[]] = [[], []];
  const entities = parameters.flatMap((parameter): (Variable | Routine)[] => {
    if (!("type" in parameter)) return [parameter];
    const { name, type, isVar } = parameter;
    const variable: Variable = { kind: "variable", name, type, level };
    if (type.kind === "string" && type.isOpen) return [{ ...variable, isReadOnly: !isVar }];
    if (type.kind !== "array" || !type.isOpen) return [variable];
    const ends = isConformant(type) ? [`${name}low`, `${name}high`] : undefined;
    const closed = { ...type, name: `${name}type`, isOpen: false, ends };
    aliases.push(`${closed.name} = type of ${name};`);
    types.push(closed);
    const bounds = (ends ?? []).map((end) => ({
      ...variable,
      name: end,
      type: INTEGER,
      isReadOnly: true,
    }));
    return [{ ...variable, type: closed }, ...bounds];
  });
  return { cx: { ...declaring(outer, entities), types: [...outer.types, ...types] }, aliases };
}
