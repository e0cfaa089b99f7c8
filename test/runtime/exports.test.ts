import { expect, test } from "vitest";
import { requiredRoutines } from "../../src/check/required/routines.js";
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

test("each required routine that names a function of the runtime has one", () => {
  const names = Object.values(requiredRoutines).flatMap((row) => row.runtime ?? []);
  expect(runtimeValues).toEqual(expect.arrayContaining(names));
});
