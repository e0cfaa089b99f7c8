/** Random numbers from the Mersenne Twister, scaled as in Free Pascal: a seed gives the same run. */
import { environment } from "../../io/environment.js";
import type { Ref } from "../../references.js";

const stateSize = 624;
const middle = 397;

const state = new Uint32Array(stateSize);
let position = 0;
let seed = 0;

/** Assigning to it starts the sequence of that seed. */
export const RandSeed: Ref<number> = {
  get value() {
    return seed;
  },
  set value(value) {
    state[0] = seed = value;
    for (let i = 1; i < stateSize; i++)
      state[i] = Math.imul(1812433253, state[i - 1]! ^ (state[i - 1]! >>> 30)) + i;
    position = 0;
  },
};
RandSeed.value = 0;

function nextWord(): number {
  const at = position;
  position = (at + 1) % stateSize;
  const joined = (state[at]! & 0x80000000) | (state[position]! & 0x7fffffff);
  let word = state[(at + middle) % stateSize]! ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0);
  state[at] = word;
  word ^= word >>> 11;
  word ^= (word << 7) & 0x9d2c5680;
  word ^= (word << 15) & 0xefc60000;
  return (word ^ (word >>> 18)) >>> 0;
}

/** From 0 up to, but not including, 1. */
export function random(): number {
  return nextWord() / 2 ** 32;
}

/** From 0 to `limit - 1`. */
export function randomBelow(limit: number): number {
  const range = limit < 0 ? limit + 1 : limit;
  const word = nextWord();
  // In two halves, since the whole product may have more bits than a number holds.
  const low = Math.floor(((word & 0xffff) * range) / 2 ** 16);
  return Math.floor(((word >>> 16) * range + low) / 2 ** 16) | 0;
}

export function randomize(): void {
  const now = environment.host.now();
  RandSeed.value = (now.getTime() * 1000 + (now.microseconds ?? 0)) | 0;
}
