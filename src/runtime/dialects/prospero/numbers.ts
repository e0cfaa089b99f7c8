/** Prospero's routines on numbers. */
import { fail } from "../../error.js";

export const { tan, sinh, cosh, tanh, min, max } = Math;

function withinOne(name: string, value: number): number {
  return Math.abs(value) <= 1 ? value : fail(`${name} of ${value}, which is not between -1 and 1`);
}

export function arcsin(value: number): number {
  return Math.asin(withinOne("arcsin", value));
}

export function arccos(value: number): number {
  return Math.acos(withinOne("arccos", value));
}

/** The whole part, as a real. */
export function int(value: number): number {
  return Math.trunc(value) + 0;
}

export function frac(value: number): number {
  return value - Math.trunc(value);
}

/** Prospero's generator is not known. This is Park and Miller's, so a seed gives other numbers. */
const modulus = 2 ** 31 - 1;
const multiplier = 48271;
let state = 123456789;

/** A number between 0 and 1. */
export function rand(): number {
  state = (state * multiplier) % modulus;
  return state / modulus;
}

export function seed(value: number): void {
  state = 1 + (Math.abs(value) % (modulus - 1));
  // The first number after a small seed is always tiny.
  rand();
}
