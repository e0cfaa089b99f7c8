/** Files and `readstr`. One run of statements writes values, and reads them back into variables. */
import { dump } from "../data.js";
import { valueOf } from "../expressions.js";
import { branch, compound } from "../layout.js";
import { CHAR, type Context, INTEGER, REAL, type Type } from "../model.js";
import { anyPlace, type Place } from "../places.js";
import { body } from "../statements.js";
import { meddled, meddledNumber } from "./meddlers.js";
import { isText, PHRASE } from "./strings.js";

export function scratchVariable(stem: string, denoter: string, { block, style }: Context): string {
  const name = style.unique(stem);
  block.scratch.push(`${name}: ${denoter};`);
  return name;
}

/** Gives a way to write accesses to one new file, which may be an element of an array. */
function newFile(denoter: string, cx: Context): () => string {
  const isElement = cx.random.chance(0.4);
  const name = scratchVariable("file", isElement ? `array [1..2] of ${denoter}` : denoter, cx);
  return () => (isElement ? `${name}[${meddledNumber(2, cx)}]` : name);
}

function targets(
  least: number,
  most: number,
  isWanted: (type: Type) => boolean,
  cx: Context,
): Place[] {
  return cx.random.several(least, most, () => anyPlace(isWanted, "change", cx) ?? []).flat();
}

function isNumber(type: Type): boolean {
  return type === REAL || (type.kind === "ordinal" && type.host === "integer");
}

/** Variables that can be read from one line in this order. */
function lineTargets(cx: Context): Place[] {
  const chars = targets(0, 1, (type) => type === CHAR, cx);
  const text = cx.random.chance(0.4) ? targets(1, 1, isText, cx) : [];
  return [...chars, ...(text.length > 0 ? text : targets(1, 2, isNumber, cx))];
}

const listed = (places: readonly Place[]): string => places.map(({ text }) => text).join(", ");

/** The parameters of `write` for a line that the variables can be read from. */
function itemsFor(places: readonly Place[], cx: Context): string {
  const item = ({ type }: Place): string => {
    const value = valueOf(type, cx)!;
    if (!isNumber(type)) return value;
    return type === REAL ? `' ', (${value}) / 1:1:3` : `' ', ${value}:${meddledNumber(1, cx)}`;
  };
  return places.map(item).join(", ");
}

export function throughString(cx: Context): string[] | undefined {
  const places = lineTargets(cx);
  if (places.length === 0) return undefined;
  const line = scratchVariable("line", PHRASE.name, cx);
  return [
    `writestr(${line}, ${itemsFor(places, cx)})`,
    `readstr(${meddled(line, PHRASE, cx, 3) ?? line}, ${listed(places)})`,
  ];
}

function between(cx: Context): string[] {
  return cx.random.chance(0.2) ? [compound(body(cx))] : [];
}

export function throughText(cx: Context): string[] | undefined {
  const { random } = cx;
  const lines = random.several(1, 2, () => lineTargets(cx)).filter((line) => line.length > 0);
  if (lines.length === 0) return undefined;
  const file = newFile("text", cx);
  const written = lines.flatMap((line, at) => [
    ...(at === 0 ? [`rewrite(${file()})`] : random.chance(0.3) ? [`extend(${file()})`] : []),
    `writeln(${file()}, ${itemsFor(line, cx)})`,
  ]);
  const read = lines.flatMap((line) =>
    random.chance(0.6)
      ? [`readln(${file()}, ${listed(line)})`]
      : [`read(${file()}, ${listed(line)})`, `write(eoln(${file()}))`, `readln(${file()})`],
  );
  // Past the end, or at a letter, every read fails.
  const failing = random.chance(0.25)
    ? [...targets(1, 1, (type) => type === INTEGER, cx), ...lineTargets(cx)]
    : [];
  if (failing[0]?.type === INTEGER) {
    if (random.chance(0.6)) written.push(`writeln(${file()}, 'no number')`);
    read.push(`{$I-} read(${file()}, ${listed(failing)}) {$I+}`, "write(ioresult)");
  }
  return [...written, ...between(cx), `reset(${file()})`, ...read];
}

export function throughTypedFile(cx: Context): string[] | undefined {
  const { random } = cx;
  const type = anyPlace((type) => cx.types.includes(type), "change", cx)?.type;
  const values = type && random.several(2, 3, () => valueOf(type, cx));
  if (!type || !values || values.includes(undefined)) return undefined;
  const isDirect = random.chance(0.3);
  const file = newFile(`file ${isDirect ? "[1..9] " : ""}of ${type.name}`, cx);
  const written = random.chance(0.5)
    ? [`write(${file()}, ${values.join(", ")})`]
    : values.flatMap((value) => [`${file()}^ := ${value}`, `put(${file()})`]);
  if (isDirect) {
    written.push(
      `SeekUpdate(${file()}, ${meddledNumber(2, cx)})`,
      `${file()}^ := ${values[0]}`,
      `update(${file()})`,
      `write(position(${file()}), LastPosition(${file()}))`,
    );
  }
  const places = targets(1, 2, (other) => other === type, cx);
  const shown = (access: () => string): string[] =>
    dump("@", type, cx, 0)
      .slice(0, 3)
      .map((text) => text.replaceAll("@.", access()).replaceAll("@", `${file()}^`));
  const loop = (prefix: () => string): string =>
    `while not eof(${file()}) do${branch([...shown(prefix), `get(${file()})`])}`;
  const read = random.oneOf<string[]>(
    [3, () => [`read(${file()}, ${listed(places)})`]],
    [1, () => places.flatMap(({ text }) => [`${text} := ${file()}^`, `get(${file()})`])],
    [1, () => [loop(() => `${file()}^.`)]],
    [3, () => type.kind === "record" && [`with ${file()}^ do ${loop(() => "")}`]],
  );
  return [`rewrite(${file()})`, ...written, ...between(cx), `reset(${file()})`, ...read];
}
