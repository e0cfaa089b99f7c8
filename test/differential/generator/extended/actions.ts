/** The simple statements that ISO 7185 lacks, or that only a fixed order of evaluation allows. */
import { fitted, infix, Level, type Phrase } from "../arithmetic.js";
import { callable, callOf } from "../calls.js";
import { allocated, formatted } from "../data.js";
import { condition, integer, valueOf } from "../expressions.js";
import { when } from "../layout.js";
import { CHAR, type Context, INTEGER, type Ordinal, stringLength } from "../model.js";
import { anyPlace, placeOfKind } from "../places.js";
import { throughString, throughText, throughTypedFile } from "./files.js";
import { meddledNumber } from "./meddlers.js";
import { integerVariable, largeNumber } from "./operators.js";
import { anyString, isText, position, stringWithin, substring } from "./strings.js";
import { SIZED } from "./types.js";

type Action = string[] | undefined | false;

/** Reaches the parts of variables whose types have no names, or are open. */
function partAssignment(cx: Context): Action {
  const place = anyPlace(({ kind }) => kind === "ordinal" || kind === "string", "change", cx);
  return place && [`${place.text} := ${valueOf(place.type, cx)}`];
}

function stringChange(cx: Context): Action {
  const { random } = cx;
  const part = random.chance(0.3) ? substring("change", cx) : undefined;
  if (part) return [`${part.text} := ${stringWithin(part, cx)}`];
  const place = anyPlace(isText, "change", cx);
  if (!place) return undefined;
  const { text, type } = place;
  const length = stringLength(type);
  if (length > 0) return [`${text} := ${stringWithin({ low: length, high: length }, cx)}`];
  return random.oneOf<string[]>(
    [3, () => [`${text}[${position(cx)}] := ${valueOf(CHAR, cx)}`]],
    [
      2,
      () => [`writestr(${text}, ${stringWithin({ low: 1, high: 3 }, cx)}, ${valueOf(CHAR, cx)})`],
    ],
    [1, () => [`delete(${text}, ${meddledNumber(3, cx)}, ${position(cx)})`]],
    [1, () => [`setlength(${text}, ${meddledNumber(2, cx)})`]],
    [cx.style.isLax ? 2 : 0.2, () => [`insert(${valueOf(CHAR, cx)}, ${text}, ${position(cx)})`]],
  );
}

/** Assigning to a sized integer wraps, however large the value. */
function wrapping(cx: Context): Action {
  const { random } = cx;
  const place = anyPlace<Ordinal>((type) => SIZED.some((sized) => sized === type), "change", cx);
  let value: Phrase | undefined = integerVariable(cx);
  if (!place || !value) return undefined;
  if (random.chance(0.2))
    return [`${random.pick(["inc", "dec"])}(${place.text}, ${largeNumber(cx).text})`];
  for (let steps = random.between(1, 3); steps > 0; steps--) {
    const operator = random.pick(["*", "*", "+", "-"]);
    const other = random.chance(0.7) ? largeNumber(cx) : integer({ ...cx, depth: 0 });
    value = infix(value, operator, other, operator === "*" ? Level.term : Level.sum);
  }
  return [`${place.text} := ${value.text}`];
}

function increment(cx: Context): Action {
  const place = anyPlace((type) => type === INTEGER, "change", cx);
  const by = cx.random.chance(0.6) ? `, ${fitted(integer(cx), { low: -3, high: 3 }).text}` : "";
  return place && [`${cx.random.pick(["inc", "dec"])}(${place.text}${by})`];
}

function allocation(cx: Context): Action {
  const place = placeOfKind("pointer", "fixed", cx);
  return place && allocated(place.text, place.type.domain, cx, (value) => meddledNumber(value, cx));
}

function droppedResult(cx: Context): Action {
  const routine = cx.random.pick(callable(cx).filter(({ result }) => result));
  const call = routine && callOf(routine, cx);
  return call !== undefined && [call];
}

function stringOutput(cx: Context): Action {
  const type = { kind: "string", name: "", capacity: INTEGER } as const;
  return [`writeln(${formatted(anyString(cx).text, type, cx)}, '|')`];
}

function loopExit(cx: Context): Action {
  return cx.isInLoop && [when(condition(cx).text, [cx.random.pick(["break", "continue"])])];
}

export function extendedAction(cx: Context): string[] | undefined {
  const { random } = cx;
  const mayPrint = cx.floor === 0;
  const made = random.oneOf<string[]>(
    [6, () => partAssignment(cx)],
    [5, () => stringChange(cx)],
    [cx.style.isLax ? 5 : 0, () => wrapping(cx)],
    [1.5, () => increment(cx)],
    [1.5, () => mayPrint && allocation(cx)],
    [1, () => droppedResult(cx)],
    [1.5, () => mayPrint && stringOutput(cx)],
    [8, () => loopExit(cx)],
    [2, () => throughString(cx)],
    [1.5, () => mayPrint && throughText(cx)],
    [1.5, () => mayPrint && throughTypedFile(cx)],
    [0.01, () => []],
  );
  return made.length > 0 ? made : undefined;
}
