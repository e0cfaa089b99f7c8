/** The real functions of Borland's System unit. */

export function pi(): number {
  return Math.PI;
}

export function int(x: number): number {
  return Math.trunc(x);
}

export function frac(x: number): number {
  return x - Math.trunc(x);
}
