import { expect, test } from "vitest";
import { fail } from "../../src/runtime/error.js";
import * as io from "../../src/runtime/io/index.js";
import { run } from "./support.js";

const outcome = ({ output, errors, exitCode }) => [output, errors, exitCode];

test("modules finish in reverse order, after the main block", () => {
  const host = run(() => {
    io.finalize(() => io.write("a"));
    io.finalize(() => io.write("b"));
    io.write("main ");
  });
  expect(outcome(host)).toEqual(["main ba", "", 0]);
});

test("halt keeps the output and runs nothing more", () => {
  const host = run(() => {
    io.finalize(() => io.write("never"));
    io.write("so far");
    io.halt(7);
  });
  expect(outcome(host)).toEqual(["so far", "", 7]);
});

test("a module that fails to start stops the program", () => {
  const host = run(() => {});
  io.initialize(() => fail("no"));
  io.runProgram(() => io.write("never"));
  expect(outcome(host)).toEqual(["", "run-time error: no\n", 3]);
});

const recurse = () => 1 + recurse();

test.each([
  [() => JSON.parse("null").next, "nil pointer dereferenced"],
  [recurse, "stack overflow: calls are nested too deeply"],
  [() => new Array(2 ** 40), "out of memory: a variable is too large"],
  [() => new Float64Array(2 ** 53), "out of memory: a variable is too large"],
])("a fault that the engine finds is reported in Pascal's terms (%#)", (fault, message) => {
  const at = io.positionsIn("list.pas");
  const host = run(() => {
    io.write("before");
    at(12);
    fault();
  });
  expect(outcome(host)).toEqual(["before", `list.pas:12: run-time error: ${message}\n`, 3]);
});

test("unchecked code is placed by a mapped stack frame, or else by the locator", () => {
  const stack = "TypeError\n    at f (/rt/io.ts:1:1)\n    at g (/my (old) code/a.PAS:7:3)";
  io.setLocator(() => ({ file: "b.pas", line: 9 }));
  const mapped = run(() => {
    throw Object.assign(new TypeError("x is null"), { stack });
  });
  const located = run(() => fail("no"));
  io.setLocator(undefined);
  expect(mapped.errors).toMatch(/^\/my \(old\) code\/a.PAS:7: /);
  expect(located.errors).toBe("b.pas:9: run-time error: no\n");
});

test("any other exception is a bug, and propagates", () => {
  expect(() => run(() => JSON.parse("{"))).toThrow(SyntaxError);
});

test("the time comes from the host", () => {
  const host = Object.assign(new io.MemoryHost(), { now: () => new Date(1991, 3, 2, 13, 4, 5, 6) });
  const stamp = new io.TimeStamp();
  run(() => io.getTimeStamp(stamp), host);
  expect(stamp).toMatchObject({ DayOfWeek: 2, MicroSecond: 6000 });
  expect([stamp.DateValid, io.date(stamp), io.time(stamp)]).toEqual([
    true,
    "1991-04-02",
    "13:04:05",
  ]);
});

test("the clock has microseconds, and keeps step with the time of day", () => {
  const host = new io.MemoryHost();
  const before = Date.now() * 1000;
  const times = Array.from({ length: 5000 }, () => host.now()).map(
    (moment) => moment.getTime() * 1000 + moment.microseconds,
  );
  expect(times[0]).toBeGreaterThanOrEqual(before);
  expect(times).toEqual(times.toSorted((a, b) => a - b));
  expect(new Set(times.map((time) => time % 1000)).size).toBeGreaterThan(10);
});
