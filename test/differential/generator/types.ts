/** Type definitions. */
import { constantOf } from "./extended/constructors.js";
import { defineExtended } from "./extended/types.js";
import {
  BOOLEAN,
  CHAR,
  type Context,
  extra,
  type Field,
  INTEGER,
  literal,
  type Ordinal,
  type RecordType,
  sometimes,
  type Type,
  valuesOf,
} from "./model.js";
import { fieldNames, type Names } from "./names.js";

interface Definitions {
  readonly types: Type[];
  readonly lines: string[];
  /** Every name that the definitions introduce. */
  readonly names: string[];
}

/** How many statements it takes to give a variable of the type a value. */
export function sizeOf(type: Type): number {
  switch (type.kind) {
    case "array":
      return valuesOf(type.index).length * sizeOf(type.component);
    case "record":
      return [...type.fields, ...(type.choice?.variants.flat() ?? [])].reduce(
        (sum, field) => sum + sizeOf(field.type),
        0,
      );
    case "pointer":
      return 1 + sizeOf(type.domain);
    default:
      return 1;
  }
}

export function anyType({ random, types }: Context, maxSize = 24): Type {
  return random.chance(0.25)
    ? INTEGER
    : random.pick(types.filter((type) => sizeOf(type) <= maxSize));
}

export function smallOrdinals(cx: Context): Ordinal[] {
  return cx.types
    .filter((type) => type.kind === "ordinal")
    .filter(({ low, high }) => high - low < 5);
}

function subrange(host: Ordinal, low: number, high: number): Ordinal {
  return { ...host, low, high, name: `${literal(host, low)}..${literal(host, high)}` };
}

function anySubrange({ random, types }: Context, width: number, least = -4): Ordinal {
  const hosts = types
    .filter((type) => type.kind === "ordinal")
    .filter((type) => type.host !== "integer" && type !== BOOLEAN);
  if (random.chance(0.7)) {
    const low = random.pick([0, 1, random.between(least, 9)]);
    return subrange(INTEGER, low, low + random.between(1, width));
  }
  const host = random.pick(hosts);
  const low = random.between(host.low, host.high - 1);
  return subrange(host, low, Math.min(host.high, low + random.between(1, width)));
}

function fieldList(fields: readonly Field[]): string {
  return fields.map(({ name, type }) => `${name}: ${type.name}`).join("; ");
}

/** Some of them have initial states. */
function fixedFields(fields: readonly Field[], cx: Context): string {
  const state = (type: Type): string => {
    const value = sometimes(cx, 0.15) && constantOf(type, cx);
    return value ? ` value ${value}` : "";
  };
  return fields.map((field) => fieldList([field]) + state(field.type)).join("; ");
}

function record(name: string, cx: Context, link?: Type): [RecordType, string] {
  const { random } = cx;
  const names = fieldNames(cx);
  const field = (): Field => ({ name: names.pop()!, type: anyType(cx, 6) });
  const fields = random.several(1, 3, field);
  if (link) fields.push({ name: names.pop()!, type: link });
  const isPacked = random.chance(0.15);
  const head = `${isPacked ? "packed " : ""}record ${fixedFields(fields, cx)}`;
  if (link || random.chance(0.6))
    return [{ kind: "record", name, isPacked, fields }, `${head} end`];

  const [tag, type] = [names.pop()!, random.pick(smallOrdinals(cx))];
  const variants = valuesOf(type).map(() => random.several(0, 2, field));
  const isTagless = !random.chance(0.6);
  const selector = isTagless
    ? `${tag}: ${type.name}; case ${type.name}`
    : `case ${tag}: ${type.name}`;
  const arms = variants.map(
    (arm, index) => `${literal(type, type.low + index)}: (${fieldList(arm)})`,
  );
  return [
    { kind: "record", name, isPacked, fields, choice: { tag, isTagless, type, variants } },
    `${head}; ${selector} of ${arms.join("; ")} end`,
  ];
}

export function defineTypes(count: number, names: Names, outer: Context): Definitions {
  const all: Definitions = { types: [], lines: [], names: [] };
  const { random } = outer;
  const fresh = (): string => all.names[all.names.push(names.fixed()) - 1];
  const define = (type: Type, text: string, mayHaveState = true): Type => {
    all.types.push(type);
    const state = mayHaveState && sometimes(outer, 0.2) && constantOf(type, outer);
    if (state) outer.style.presets.add(type);
    all.lines.push(`${type.name} = ${text}${state ? ` value ${state}` : ""};`);
    return type;
  };
  while (all.types.length < count) {
    const cx = { ...outer, types: [...outer.types, ...all.types] };
    const name = fresh();
    const array = (index: Ordinal, component: Type, isPacked: boolean): Type =>
      define(
        { kind: "array", name, index, component, isPacked },
        `${isPacked ? "packed " : ""}array [${index.name}] of ${component.name}`,
      );
    random.oneOf(
      [
        2,
        () => {
          const host = random.several(2, 4, fresh);
          return define(
            { kind: "ordinal", name, host, low: 0, high: host.length - 1 },
            `(${host.join(", ")})`,
          );
        },
      ],
      [
        3,
        () => {
          const range = anySubrange(cx, random.pick([3, 4, 255, 300]), -200);
          return define({ ...range, name }, range.name);
        },
      ],
      [
        4,
        () =>
          array(
            random.chance(0.3) ? random.pick(smallOrdinals(cx)) : anySubrange(cx, 3),
            anyType(cx, 5),
            random.chance(0.1),
          ),
      ],
      [2, () => array(subrange(INTEGER, 1, random.between(2, 4)), CHAR, true)],
      [
        2,
        () => {
          // Free Pascal has no negative members.
          const base = random.chance(0.2) ? CHAR : anySubrange(cx, random.pick([5, 40, 200]), 0);
          return define({ kind: "set", name, base }, `set of ${base.name}`);
        },
      ],
      [4, () => define(...record(name, cx))],
      [extra(cx, 13), () => defineExtended(name, cx, { define, fresh, lines: all.lines })],
      [
        2,
        () => {
          const domain = anyType(cx, 8);
          return define({ kind: "pointer", name, domain }, `^${domain.name}`);
        },
      ],
      [
        2,
        () => {
          const link = { kind: "link", name } as Extract<Type, { kind: "link" }>;
          const [node, text] = record(fresh(), cx, link);
          link.node = node;
          define(link, `^${node.name}`);
          return define(node, text);
        },
      ],
    );
  }
  return all;
}
