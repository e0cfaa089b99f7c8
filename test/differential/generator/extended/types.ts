/** The type definitions that ISO 7185 lacks. */
import {
  type ArrayType,
  type Context,
  type Field,
  INTEGER,
  type Ordinal,
  schematic,
  type Type,
} from "../model.js";
import { fieldNames } from "../names.js";
import { anyType } from "../types.js";
import { indices, recordSchema, vectorSchema } from "./schemata.js";
import { STRINGS } from "./strings.js";

const sized = (name: string, low: number, high: number): Ordinal => ({
  kind: "ordinal",
  host: "integer",
  name,
  low,
  high,
});

const BYTE = sized("byte", 0, 255);
const SHORTINT = sized("shortint", -128, 127);
const WORD = sized("word", 0, 65535);
const SMALLINT = sized("smallint", -32768, 32767);
const LONGINT = sized("longint", -2147483647, 2147483647);

export const SIZED = [BYTE, SHORTINT, WORD, SMALLINT, LONGINT, LONGINT];

interface TypePart {
  /** Adds a type that variables may have. */
  readonly define: (type: Type, text: string, mayHaveState?: boolean) => Type;
  readonly fresh: () => string;
  readonly lines: string[];
}

/** Several views of four bytes. */
function overlay(name: string, cx: Context, { define, fresh }: TypePart): Type {
  const { random } = cx;
  const array = (component: Ordinal, length: number): Type => {
    const index = indices(1, length);
    const type: ArrayType = { kind: "array", name: fresh(), isPacked: false, index, component };
    // An initial state would keep the variants apart.
    return define(type, `array [${index.name}] of ${component.name}`, false);
  };
  const views = random.shuffled<() => Type[]>([
    () => [array(random.pick([BYTE, SHORTINT]), 4)],
    () => [array(random.pick([WORD, SMALLINT]), 2)],
    () => [LONGINT],
    () => [BYTE, SHORTINT, WORD],
  ]);
  const names = fieldNames(cx);
  const variants = views
    .slice(0, 2)
    .map((view) => view().map((type): Field => ({ name: names.pop()!, type })));
  const arms = variants.map(
    (fields, at) =>
      `${at === 0}: (${fields.map(({ name, type }) => `${name}: ${type.name}`).join("; ")})`,
  );
  return define(
    { kind: "record", name, isPacked: false, isOverlay: true, fields: variants.flat() },
    `record case Boolean of ${arms.join("; ")} end`,
  );
}

export function defineExtended(name: string, cx: Context, part: TypePart): Type {
  const { random } = cx;
  const { define, fresh, lines } = part;
  if (random.chance(0.17)) return overlay(name, cx, part);
  const family = random.oneOf(
    [4, () => STRINGS],
    [2, () => random.pick(cx.types.flatMap((type) => schematic(type).family ?? []))],
    [
      5,
      () => {
        const make = random.chance(0.6) ? vectorSchema : recordSchema;
        const [made, definition] = make(fresh(), random.chance(0.5) ? INTEGER : anyType(cx, 3), cx);
        lines.push(definition);
        return made;
      },
    ],
  );
  const { open } = family;
  if (random.chance(0.4)) return define({ kind: "pointer", name, domain: open }, `^${open.name}`);
  const { type } = family.instance(random);
  return define({ ...type, name }, type.name);
}
