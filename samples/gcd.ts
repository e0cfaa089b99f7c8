import { formatInt, mod, runProgram, writeln } from "epc/runtime";

/** Greatest common divisor, by Euclid. */
function Gcd(a: number, b: number): number {
  while (b !== 0) {
    const rest = mod(a, b); // never negative
    a = b;
    b = rest;
  }
  return a;
}

export function main(): void {
  writeln(`gcd = ${formatInt(Gcd(1071, 462), 4)}`);
}

runProgram(main);

// epc replaces this file only while it is unedited. epc-checksum-1:00987173ccd4a74c
