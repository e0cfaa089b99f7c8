import fc from "fast-check";
import { expect, test } from "vitest";
import { setOf } from "../../src/runtime/index.js";

/** Mostly near the edges of the words that hold the members. */
const member = fc.oneof(
  fc.integer({ min: -140, max: 200 }),
  fc.constantFrom(-33, -32, -1, 0, 31, 32, 63, 64, 95, 96),
);
const parts = fc.array(fc.oneof(member, fc.tuple(member, member)), { maxLength: 3 });
const universe = Array.from({ length: 400 }, (_, i) => i - 170);
const isAmong = (parts, n) =>
  parts.some((part) => (Array.isArray(part) ? part[0] <= n && n <= part[1] : part === n));

test("sets agree with their definitions", () => {
  const property = fc.property(parts, parts, member, (left, right, one) => {
    const [a, b] = [setOf(...left), setOf(...right)];
    const [inA, inB] = [(n) => isAmong(left, n), (n) => isAmong(right, n)];
    for (const [set, holds] of [
      [a, inA],
      [a.with(one), (n) => inA(n) || n === one],
      [a.without(one), (n) => inA(n) && n !== one],
      [a.union(b), (n) => inA(n) || inB(n)],
      [a.intersection(b), (n) => inA(n) && inB(n)],
      [a.difference(b), (n) => inA(n) && !inB(n)],
      [a.symmetricDifference(b), (n) => inA(n) !== inB(n)],
    ]) {
      const members = universe.filter(holds);
      expect([...set]).toEqual(members);
      expect(universe.filter((n) => set.has(n))).toEqual(members);
      expect([set.size, set.isEmpty()]).toEqual([members.length, members.length === 0]);
      expect(set.equals(setOf(...members))).toBe(true);
      expect(set.isSubsetOf(b)).toBe(members.every(inB));
      expect(set.memberOutside(0, 63) === undefined).toBe(members.every((n) => n >= 0 && n < 64));
    }
  });
  fc.assert(property, { seed: 10206, numRuns: 300 });
});
