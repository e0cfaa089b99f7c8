import { expect, test } from "vitest";
import { dialectNamed, dialectNames } from "../../src/dialects/registry.js";
import { runtimeValues } from "../../src/lower/runtime-names.js";
import * as runtime from "../../src/runtime/index.js";

const forHandWrittenCode = [
  "IoError",
  "MemoryHost",
  "PascalError",
  "nodeHost",
  "rescueOutput",
  "setHost",
  "setLocator",
  "shareOutput",
];

test("the runtime exports what generated and hand-written code use, and nothing else", () => {
  expect(Object.keys(runtime).sort()).toEqual([...runtimeValues, ...forHandWrittenCode].sort());
});

test.each(dialectNames)("each routine of %s that names a function has one", async (dialect) => {
  for (const { row } of dialectNamed(dialect).library.values()) {
    if (!row?.runtime) continue;
    const file = `../../src/runtime/dialects/${row.module}.ts`;
    if (row.module) expect(await import(file)).toHaveProperty(row.runtime);
    else expect(runtimeValues).toContain(row.runtime);
  }
});
