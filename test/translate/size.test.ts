import { expect, test } from "vitest";
import { program, translated } from "../support/pascal.js";

/** The last routine has a parameter with the name of a helper that it and the first one both need. */
async function withRoutines(count) {
  const fillers = Array.from({ length: count }, (_, n) => `procedure filler${n}; begin end;`);
  const files = await translated(
    program(`procedure first(n: integer); begin writeln(n:3) end;
      ${fillers.join("\n")}
      procedure last(formatInt: integer); begin writeln(formatInt:3) end;
      begin first(1); last(2) end`),
  );
  return files["main.ts"].replace(/function filler\d+\(\): void \{\}\n\n/g, "");
}

test("a translation does not depend on the number of routines", async () => {
  const small = await withRoutines(1);
  expect(small).toContain("function last(formatInt: number)");
  expect(await withRoutines(600)).toBe(small);
});
