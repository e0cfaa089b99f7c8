import fs from "node:fs";
import { expect, test } from "vitest";
import { explanations, versionsOf } from "../../src/explain/index.js";
import { check, translate } from "../../src/index.js";

/** Their faults are in a file's bytes or its size. */
const unshowable = "E0001 E0002 E0003 E0004 W0001 E1020 E1021 E1022 E1036 E1037 E1039 W2130".split(
  " ",
);

test("each code in the manual has an explanation in src/explain", () => {
  const manual = fs.readFileSync(new URL("../../docs/diagnostics.md", import.meta.url), "utf8");
  const codes = Array.from(manual.matchAll(/^\| ([EW]\d{4}) /gm), ([, code]) => code);
  expect(Object.keys(explanations).sort()).toEqual(codes.sort());
});

test.each(Object.keys(explanations).filter((code) => !unshowable.includes(code)))(
  "the wrong example of %s draws it, and the mended one draws nothing",
  async (code) => {
    const { wrong, mended } = versionsOf(explanations[code], "main");
    const faults = async ({ main, ...files }) =>
      (await check(main, { ...explanations[code].options, files })).diagnostics;
    const drawn = new Set((await faults(wrong)).map((fault) => fault.code));
    // This one comes only after a syntax error.
    if (code === "E2510") drawn.delete("E1001");
    // Checking a fragment is no error, but translating it is.
    if (code === "E1014" && drawn.delete("W1005"))
      for (const fault of (await translate(wrong.main)).diagnostics) drawn.add(fault.code);
    expect([...drawn]).toEqual([code]);
    expect((await faults(mended)).map((fault) => fault.message)).toEqual([]);
  },
);
