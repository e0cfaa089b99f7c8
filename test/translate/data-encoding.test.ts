// Apart from the other tests, since the runtime stays in this mode once a program has chosen it.
import { expect, test } from "vitest";
import { program, runPascal } from "../support/pascal.js";

test("with a data encoding a char is one byte of that code page", async () => {
  const source = program(
    `var f: text; c: char; begin reset(f, 'in'); read(f, c); rewrite(f, 'out'); write(f, c = 'é':1, 'ü', ord(c):4) end`,
  );
  const { host } = await runPascal(source, {
    dataEncoding: "cp437",
    data: { in: Uint8Array.of(0x82) },
  });
  expect([...host.fileBytes("out").slice(0, 6)]).toEqual(
    [..."T\x81 130"].map((c) => c.charCodeAt(0)),
  );
});
