/**
 * Integer arithmetic that never rounds, for a product that is divided before a sized integer takes
 * it. Values are numbers for as long as those are exact, since a `bigint` is slow.
 */
import { mod, powInteger, rem, wideDiv } from "./arithmetic.js";
import { fail } from "./error.js";

type Whole = number | bigint;

const isSafe = (value: number): boolean => Math.abs(value) <= Number.MAX_SAFE_INTEGER;

function big(value: Whole): bigint {
  if (typeof value === "bigint") return value;
  return Number.isInteger(value) ? BigInt(value) : fail(`${value} is not an integer`);
}

function times(a: Whole, b: Whole): Whole {
  if (typeof a === "number" && typeof b === "number" && isSafe(a * b)) return a * b;
  return big(a) * big(b);
}

function minus(a: Whole, b: Whole): Whole {
  if (typeof a === "number" && typeof b === "number" && isSafe(a - b)) return a - b;
  return big(a) - big(b);
}

/** A divisor that is an error is left to the function for numbers, which reports it. */
export const exact = {
  plus: (a: Whole, b: Whole): Whole =>
    typeof a === "number" && typeof b === "number" && isSafe(a + b) ? a + b : big(a) + big(b),
  minus,
  times,
  negated: (a: Whole): Whole => minus(0, a),
  abs: (a: Whole): Whole => (a < 0 ? minus(0, a) : a),
  sqr: (a: Whole): Whole => times(a, a),

  div(a: Whole, b: Whole): Whole {
    const isPlain = (typeof a === "number" && typeof b === "number") || Number(b) === 0;
    return isPlain ? wideDiv(Number(a), Number(b)) : big(a) / big(b);
  },

  rem(a: Whole, b: Whole): Whole {
    const isPlain = (typeof a === "number" && typeof b === "number") || Number(b) === 0;
    return isPlain ? rem(Number(a), Number(b)) : big(a) % big(b);
  },

  mod(a: Whole, b: Whole): Whole {
    if ((typeof a === "number" && typeof b === "number") || b <= 0)
      return mod(Number(a), Number(b));
    const remainder = big(a) % big(b);
    return remainder < 0 ? remainder + big(b) : remainder;
  },

  pow(base: Whole, exponent: Whole): Whole {
    const rounded = powInteger(Number(base), Number(exponent));
    return isSafe(rounded) ? rounded : big(base) ** big(exponent);
  },

  /** The low 32 bits, as a signed number. */
  low32: (a: Whole): number => (typeof a === "number" ? a | 0 : Number(BigInt.asIntN(32, a))),
};
