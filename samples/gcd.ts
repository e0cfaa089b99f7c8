import { formatInt, mod, runProgram, writeln } from "epc/runtime";

/** Greatest common divisor, by Euclid. */
function Gcd(a: number, b: number): number {
  let rest = 0;
  while (b !== 0) {
    rest = mod(a, b); // never negative
    a = b;
    b = rest;
  }
  return a;
}

function main(): void {
  writeln(`gcd = ${formatInt(Gcd(1071, 462), 4)}`);
}

runProgram(main);

// epc replaces this file only while it is unedited. epc-checksum-1:2e498cb5097ad724
