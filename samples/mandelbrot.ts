// The Mandelbrot set, with Extended Pascal's complex numbers.

import {
  cmplx,
  type Complex,
  runProgram,
  trim,
  truncate,
  wideDiv as div,
  writeln,
} from "epc/runtime";

const Columns = 78;
const Rows = 27;
const MaxSteps = 60;
const Shades = " .,:;-=+*%";

/** How many steps it takes c to escape, up to MaxSteps. */
function Escape(c: Complex): number {
  let z = c;
  let steps = 0;
  while (steps < MaxSteps && z.abs() <= 2) {
    z = z.sqr().plus(c);
    steps++;
  }
  return steps;
}

function Shade(steps: number): string {
  if (steps === MaxSteps) return "@";
  else if (steps >= 2 * Shades.length) return "#";
  else return Shades[div(steps, 2)];
}

export function main(): void {
  for (let row = 0; row <= Rows - 1; row++) {
    let line = ""; // string(Columns)
    for (let column = 0; column <= Columns - 1; column++) {
      line = truncate(
        line + Shade(Escape(cmplx(-2.1 + (2.8 * column) / Columns, 1.3 - 0.1 * row))),
        Columns,
      );
    }
    writeln(trim(line));
  }
}

runProgram(main);

// epc replaces this file only while it is unedited. epc-checksum-1:64a668d23944f92a
