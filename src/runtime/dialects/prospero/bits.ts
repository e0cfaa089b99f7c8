/** Single bits of a variable of any type. Bit 0 is the lowest of its first byte. */
import { unsignedLayout } from "../../io/ordinal-layouts.js";
import type { Ref } from "../../references.js";
import type { Bytes } from "../memory/bytes.js";

const byteLayout = unsignedLayout(1);

function byteWith(variable: Bytes, bit: number): Ref<number> {
  return variable.at(bit >> 3).as(byteLayout);
}

function maskOf(bit: number): number {
  return 1 << (bit & 7);
}

export function testBit(variable: Bytes, bit: number): boolean {
  return (byteWith(variable, bit).value & maskOf(bit)) !== 0;
}

export function setBit(variable: Bytes, bit: number): void {
  byteWith(variable, bit).value |= maskOf(bit);
}

export function clearBit(variable: Bytes, bit: number): void {
  byteWith(variable, bit).value &= ~maskOf(bit);
}

export function flipBit(variable: Bytes, bit: number): void {
  byteWith(variable, bit).value ^= maskOf(bit);
}
