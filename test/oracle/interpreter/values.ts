/** What expressions yield. No value ever changes: a structured one is a private copy. */
import { invalid } from "./stops.js";
import { ArrayVariable, Cell, type RecordVariable, type Variable } from "./variables.js";

export const MAXINT = 2147483647;

export class Complex {
  readonly re: number;
  readonly im: number;

  constructor(re: number, im: number) {
    this.re = re;
    this.im = im;
  }
}

export class Pointer {
  readonly target: Variable;

  constructor(target: Variable) {
    this.target = target;
  }
}

export type Range = readonly [low: number, high: number];

/** A set, as ranges that are sorted, disjoint and not adjacent. */
export class Members {
  readonly ranges: readonly Range[];

  constructor(ranges: readonly Range[]) {
    const merged: [number, number][] = [];
    for (const [low, high] of ranges.toSorted((a, b) => a[0] - b[0])) {
      if (low > high) continue;
      const last = merged.at(-1);
      if (last && low <= last[1] + 1) last[1] = Math.max(last[1], high);
      else merged.push([low, high]);
    }
    this.ranges = merged;
  }

  has(member: number): boolean {
    return this.ranges.some(([low, high]) => low <= member && member <= high);
  }

  combined(other: Members, keeps: (inThis: boolean, inOther: boolean) => boolean): Members {
    const edges = [...this.ranges, ...other.ranges]
      .flatMap(([low, high]) => [low, high + 1])
      .sort((a, b) => a - b);
    const stretches = edges.slice(1).map((edge, at): Range => [edges[at], edge - 1]);
    return new Members(stretches.filter(([low]) => keeps(this.has(low), other.has(low))));
  }

  get size(): number {
    return this.ranges.reduce((sum, [low, high]) => sum + high - low + 1, 0);
  }

  *[Symbol.iterator](): Iterator<number> {
    for (const [low, high] of this.ranges) for (let at = low; at <= high; at++) yield at;
  }
}

/** Ordinals and reals are numbers, and nil is null. */
export type Simple = number | string | null | Complex | Members | Pointer;

/** A bigint is an integer beyond 2⁵³, which has a meaning only once a sized integer wraps it. */
export type Value = Simple | bigint | ArrayVariable | RecordVariable;

export function asNumber(value: Value): number {
  if (typeof value === "bigint") invalid("an integer is beyond 2^53");
  if (typeof value !== "number") throw new TypeError("a number was expected");
  return value;
}

export function asComplex(value: Value): Complex {
  return value instanceof Complex ? value : new Complex(asNumber(value), 0);
}

/** The characters of a char, a string or an array of char. */
export function asText(value: Value): string {
  if (typeof value === "string") return value;
  if (!(value instanceof ArrayVariable)) return String.fromCharCode(asNumber(value));
  return value.elements.map((element) => asText(expect(element, Cell).read())).join("");
}

/** Narrows what the checker has already vouched for. */
export function expect<T>(thing: unknown, kind: abstract new (...args: never[]) => T): T {
  if (!(thing instanceof kind)) throw new TypeError(`a ${kind.name} was expected`);
  return thing;
}
