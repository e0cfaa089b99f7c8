/** Integer operations that carry bounds on their values, so that none can overflow. */
import { isWithin, type Range } from "./model.js";
import { evaluatedOnce } from "./peer.js";

export const Level = { relation: 0, sum: 1, term: 2, factor: 3 } as const;

export interface Phrase {
  readonly text: string;
  readonly level: number;
}

export type Bounded = Phrase & Range;

export const MAXINT = 2147483647;

export function factor(text: string, { low, high }: Range): Bounded {
  return { text, level: Level.factor, low, high };
}

export function number(value: number): Bounded {
  return {
    text: String(value),
    level: value < 0 ? Level.sum : Level.factor,
    low: value,
    high: value,
  };
}

export function operand({ text, level }: Phrase, least: number): string {
  return level < least ? `(${text})` : text;
}

export function infix(left: Phrase, operator: string, right: Phrase, level: number): Phrase {
  const first = operand(left, Math.max(level, Level.sum));
  return { text: `${first} ${operator} ${operand(right, level + 1)}`, level };
}

export function magnitude({ low, high }: Range): number {
  return Math.max(-low, high);
}

export function negated(value: Bounded): Bounded {
  return {
    text: `-${operand(value, Level.term)}`,
    level: Level.sum,
    low: -value.high,
    high: -value.low,
  };
}

/** The divisor must be positive. */
export function modulo(left: Bounded, right: Bounded): Bounded {
  const text = evaluatedOnce(operand(left, Level.term), operand(right, Level.factor));
  return { text, level: Level.term, low: 0, high: right.high - 1 };
}

/** The divisor must not include zero. */
export function quotient(left: Bounded, right: Bounded): Bounded {
  const ends = [left.low, left.high].flatMap((end) =>
    [right.low, right.high].map((by) => Math.trunc(end / by)),
  );
  return {
    ...infix(left, "div", right, Level.term),
    low: Math.min(...ends),
    high: Math.max(...ends),
  };
}

export function combined(left: Bounded, operator: "+" | "-" | "*", right: Bounded): Bounded {
  const apply = (a: number, b: number): number =>
    operator === "+" ? a + b : operator === "-" ? a - b : a * b;
  const ends = [left.low, left.high].flatMap((a) => [apply(a, right.low), apply(a, right.high)]);
  const range = { low: Math.min(...ends), high: Math.max(...ends) };
  if (magnitude(range) > MAXINT) {
    const small = { low: -20000, high: 20000 };
    return combined(fitted(left, small), operator, fitted(right, small));
  }
  return { ...infix(left, operator, right, operator === "*" ? Level.term : Level.sum), ...range };
}

/** The value itself if it lies in the range, and otherwise one that is folded into it. */
export function fitted(value: Bounded, range: Range): Bounded {
  if (isWithin(value, range)) return value;
  // In a wide range, results stay small, so that zeros and equal values remain common.
  const low = range.high - range.low > 1000 ? Math.max(range.low, -9) : range.low;
  const high = range.high - range.low > 1000 ? low + 22 : range.high;
  const folded = modulo(value, number(high - low + 1));
  return low === 0 ? folded : combined(folded, low < 0 ? "-" : "+", number(Math.abs(low)));
}
