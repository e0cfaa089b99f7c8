/** `GetMem` and its kin. The heap is JavaScript's, so it has no size and needs no freeing. */
import { fail } from "../../error.js";

export function componentsIn(bytes: number, componentSize: number): number {
  return Math.ceil(bytes / componentSize);
}

export function fitsIn(bytes: number, size: number): number {
  return bytes <= size ? 1 : fail(`GetMem of ${bytes} bytes, for a variable that has ${size}`);
}

export const freeMem: (pointer: object | null, bytes?: number) => void = () => {};

/** All that DOS could offer. */
export function memAvail(): number {
  return 655360;
}

export const maxAvail = memAvail;
