/** What Berkeley Pascal predefines. */
import { fail } from "../../error.js";
import { environment, paramCount, paramStr } from "../../io/environment.js";

/** The program's own name counts. */
export function argc(): number {
  return paramCount() + 1;
}

/** The argument, cut to the room that there is. */
export function argv(index: number, room: number): string {
  if (index < 0 || index >= argc()) fail(`there is no argument ${index}: argc is ${argc()}`);
  return paramStr(index).slice(0, room);
}

const modulus = 2147483647;
let lastSeed = 1;

/** Gives the seed that it replaces. */
export function seed(value: number): number {
  const replaced = lastSeed;
  lastSeed = value;
  return replaced;
}

/** A number between 0 and 1. The argument is evaluated, and otherwise ignored. */
export function nextRandom(ignored: number): number;
export function nextRandom(): number {
  const fraction = ((1103515245 * lastSeed) / modulus) % 1;
  lastSeed = Math.trunc(fraction * modulus);
  return fraction;
}

const startTime = environment.host.now().getTime();

/** Milliseconds since the program started. */
export function clock(): number {
  return Math.max(environment.host.now().getTime() - startTime, 0) | 0;
}

/** Seconds since 1970. */
export function wallclock(): number {
  return Math.floor(environment.host.now().getTime() / 1000) | 0;
}
