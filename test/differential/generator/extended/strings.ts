/** Strings. Each expression carries bounds on its length. */
import { type Bounded, factor, infix, Level } from "../arithmetic.js";
import { ordinal, stored, stringLiteral } from "../expressions.js";
import {
  CHAR,
  type Context,
  deeper,
  type Family,
  INTEGER,
  type Range,
  stringLength,
  type StringType,
  type Type,
} from "../model.js";
import { anyPlace } from "../places.js";
import { meddled, meddledNumber } from "./meddlers.js";

/** No variable is ever shorter, so these positions are always valid. */
const SHORTEST = 2;

const CAPACITIES = { low: 5, high: 8 };

/** Holds whatever a meddler is given. */
export const PHRASE: StringType = {
  kind: "string",
  name: "phrase",
  capacity: { low: 99, high: 99 },
};

export function stringType(name: string, capacity: Range, isOpen = false): StringType {
  // A value parameter's capacity is the length of its argument.
  const type = { ...INTEGER, low: SHORTEST, high: capacity.high };
  return {
    kind: "string",
    name,
    capacity,
    isOpen,
    discriminants: [{ name: "capacity", type }],
    get family() {
      return STRINGS;
    },
  };
}

export const STRINGS: Family = {
  get open() {
    return stringType("string", CAPACITIES, true);
  },
  instance(random) {
    const size = random.between(CAPACITIES.low, CAPACITIES.high);
    return {
      discriminants: [size],
      type: stringType(`string(${size})`, { low: size, high: size }),
    };
  },
};

export function isText(type: Type): boolean {
  return type.kind === "string" || stringLength(type) > 0;
}

function lengthsOf(type: Type): Range {
  if (type.kind === "string") return { low: SHORTEST, high: type.capacity.high };
  return { low: stringLength(type), high: stringLength(type) };
}

export function position(cx: Context): string {
  return meddledNumber(cx.random.between(1, SHORTEST), cx);
}

/** A substring variable, and its length. */
export function substring(use: "read" | "change", cx: Context): Bounded | undefined {
  const place = anyPlace(isText, use, cx);
  const first = cx.random.between(1, SHORTEST);
  const last = cx.random.between(first, SHORTEST);
  const range = { low: last - first + 1, high: last - first + 1 };
  return (
    place && factor(`${place.text}[${meddledNumber(first, cx)}..${meddledNumber(last, cx)}]`, range)
  );
}

function quoted(length: number, cx: Context): Bounded {
  return factor(stringLiteral(length, cx), { low: length, high: length });
}

function joined(left: Bounded, right: Bounded): Bounded {
  return {
    ...infix(left, "+", right, Level.sum),
    low: left.low + right.low,
    high: left.high + right.high,
  };
}

function start(value: Bounded, length: number, cx: Context): Bounded {
  const whole = value.low < length ? joined(value, quoted(length - value.low, cx)) : value;
  const text = `substr(${whole.text}, ${meddledNumber(1, cx)}, ${meddledNumber(length, cx)})`;
  return factor(text, { low: length, high: length });
}

export function anyString(cx: Context): Bounded {
  const { random } = cx;
  if (cx.depth < 0) return quoted(random.between(0, 4), cx);
  const inner = deeper(cx);
  const value = random.oneOf<Bounded>(
    [2, () => quoted(random.between(0, 4), cx)],
    [
      6,
      () => {
        const found = stored(isText, cx);
        return found && factor(found.text, lengthsOf(found.type));
      },
    ],
    [1, () => factor(ordinal(CHAR, inner).text, { low: 1, high: 1 })],
    [2, () => substring("read", cx)],
    [3, () => cx.depth > 0 && joined(anyString(inner), anyString(inner))],
    [1, () => cx.depth > 0 && start(anyString(inner), random.between(0, 3), cx)],
    [
      1,
      () => {
        const whole = anyString(inner);
        return factor(`trim(${joined(whole, factor("'  '", whole)).text})`, whole);
      },
    ],
  );
  const call = meddled(value.text, PHRASE, cx);
  return call ? factor(call, value) : value;
}

/** A string whose length is in the range. A lax program leaves some to be cut by the assignment. */
export function stringWithin({ low, high }: Range, cx: Context, mayBeCut = cx.style.isLax): string {
  if (cx.depth < 0) return quoted(cx.random.between(low, Math.min(high, 5)), cx).text;
  const given = anyString(cx);
  const value = given.low < low ? joined(given, quoted(low - given.low, cx)) : given;
  if (value.high <= high || (mayBeCut && cx.random.chance(0.5))) return value.text;
  return start(value, cx.random.between(low, high), cx).text;
}

export function stringFor({ capacity, isOpen }: StringType, cx: Context): string {
  return stringWithin({ low: SHORTEST, high: capacity.low }, cx, cx.style.isLax && !isOpen);
}
