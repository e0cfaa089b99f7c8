/** Statements that give whole variables their values, and that print them. */
import { fitted } from "./arithmetic.js";
import { integer, stringLiteral, valueOf } from "./expressions.js";
import { constructed } from "./extended/constructors.js";
import { caseOf, when } from "./layout.js";
import {
  BOOLEAN,
  type Context,
  literal,
  type RecordType,
  schematic,
  sometimes,
  stringLength,
  type Type,
  valuesOf,
} from "./model.js";

/** Defines every part of a variable from constants. `text` must not depend on any of them. */
export function initialise(text: string, type: Type, outer: Context): string[] {
  const cx = { ...outer, depth: -1 };
  const isElastic = type.kind === "array" && type.isElastic;
  const whole = sometimes(cx, isElastic ? 1 : 0.7) && constructed(type, cx);
  if (whole) return [`${text} := ${whole}`];
  switch (type.kind) {
    case "array":
      if (stringLength(type) > 0) return [`${text} := ${stringLiteral(stringLength(type), cx)}`];
      return valuesOf(type.index).flatMap((index) =>
        initialise(`${text}[${literal(type.index, index)}]`, type.component, cx),
      );
    case "record":
      return [
        ...type.fields.flatMap((field) => initialise(`${text}.${field.name}`, field.type, cx)),
        ...chooseVariant(`${text}.`, type, cx),
      ];
    case "pointer":
      return allocated(text, type.domain, cx);
    default:
      return [`${text} := ${valueOf(type, cx)}`];
  }
}

/** Defines a variable that has just come to exist, unless its type has an initial state. */
export function firstValue(text: string, type: Type, cx: Context): string[] {
  return cx.style.presets.has(type) ? [] : initialise(text, type, cx);
}

/** `spell` writes each discriminant that `new` needs. */
export function allocated(
  text: string,
  domain: Type,
  cx: Context,
  spell: (value: number) => string = String,
): string[] {
  const { isOpen, family } = schematic(domain);
  const { discriminants, type } = isOpen
    ? family!.instance(cx.random)
    : { discriminants: [], type: domain };
  return [
    `new(${[text, ...discriminants.map(spell)].join(", ")})`,
    ...firstValue(`${text}^`, type, cx),
  ];
}

export function chooseVariant(prefix: string, { choice }: RecordType, cx: Context): string[] {
  if (!choice) return [];
  const index = cx.random.between(0, choice.variants.length - 1);
  return [
    `${prefix}${choice.tag} := ${literal(choice.type, choice.type.low + index)}`,
    ...choice.variants[index].flatMap(({ name, type }) => initialise(prefix + name, type, cx)),
  ];
}

/** A parameter of `write`, for a value of any type that has one. */
export function formatted(text: string, type: Type, cx: Context): string | undefined {
  const { random } = cx;
  const width = (): string =>
    random.chance(0.85)
      ? String(random.between(1, 8))
      : fitted(integer(cx), { low: 1, high: 12 }).text;
  if (type.kind === "real") return `${text}:${width()}:${random.between(3, 5)}`;
  if (type.kind !== "ordinal" && type.kind !== "string" && stringLength(type) === 0)
    return undefined;
  const isEnumerated =
    type.kind === "ordinal" && Array.isArray(type.host) && type.host !== BOOLEAN.host;
  const value = isEnumerated ? `ord(${text})` : text;
  return random.chance(0.3) ? value : `${value}:${width()}`;
}

/** Prints every part of a variable. Links are followed `links` times. */
export function dump(text: string, type: Type, cx: Context, links = 1): string[] {
  const item = formatted(text, type, { ...cx, depth: -1 });
  if (item) return [`write(${item}, ' ')`];
  const fields = (list: RecordType["fields"]): string[] =>
    list.flatMap((field) => dump(`${text}.${field.name}`, field.type, cx, links));
  switch (type.kind) {
    case "array":
      return valuesOf(type.index).flatMap((index) =>
        dump(`${text}[${literal(type.index, index)}]`, type.component, cx, links),
      );
    case "record": {
      const { choice } = type;
      if (!choice) return fields(type.fields);
      const arms = choice.variants.map((variant, index): [string, string[]] => [
        literal(choice.type, choice.type.low + index),
        fields(variant),
      ]);
      return [...fields(type.fields), caseOf(`${text}.${choice.tag}`, arms)];
    }
    case "pointer":
      return dump(`${text}^`, type.domain, cx, links);
    case "link":
      return links > 0
        ? [when(`${text} <> nil`, dump(`${text}^`, type.node, cx, links - 1))]
        : [`write(${text} = nil)`];
    case "set": {
      const members = cx.random.shuffled(valuesOf(type.base)).slice(0, 6);
      return [
        `write(${members.map((member) => `ord(${literal(type.base, member)} in ${text}):1`).join(", ")})`,
      ];
    }
    default:
      throw new Error(`${type.name} has no format`);
  }
}
