/** The integer functions of Turbo Pascal. `bits` is half the size of the argument's type. */

/** Halves go to the even neighbour. */
export function round(x: number): number {
  const rounded = Math.round(x);
  return (rounded - x === 0.5 ? 2 * Math.round(x / 2) : rounded) + 0;
}

export function lo(n: number, bits = 8): number {
  return (n & (2 ** bits - 1)) >>> 0;
}

export function hi(n: number, bits = 8): number {
  return lo(Math.floor(n / 2 ** bits), bits);
}

export function swap(n: number, bits = 8): number {
  return lo(n, bits) * 2 ** bits + hi(n, bits);
}
