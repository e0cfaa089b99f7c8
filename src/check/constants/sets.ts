/** Constant sets, as lists of ranges. */
import type { CaseRange, SetValue } from "../model/expressions.js";
import { unknownOperator } from "./values.js";

type Ranges = SetValue["ranges"];

function normalized(ranges: Ranges): SetValue {
  const merged: [number, number][] = [];
  for (const [low, high] of ranges.toSorted((a, b) => a[0] - b[0])) {
    if (low > high) continue;
    const last = merged.at(-1);
    if (last && low <= last[1] + 1) last[1] = Math.max(last[1], high);
    else merged.push([low, high]);
  }
  return { kind: "set", ranges: merged };
}

export function foldSet(members: readonly CaseRange[]): SetValue | undefined {
  const ranges: [number, number][] = [];
  for (const { low, high = low } of members) {
    if (typeof low.value !== "number" || typeof high.value !== "number") return undefined;
    ranges.push([low.value, high.value]);
  }
  return normalized(ranges);
}

function difference(left: SetValue, right: SetValue): SetValue {
  const ranges: [number, number][] = [];
  let next = 0;
  for (const [first, last] of left.ranges) {
    let low = first;
    for (; next < right.ranges.length && right.ranges[next][0] <= last; next++) {
      const [from, to] = right.ranges[next];
      if (from > low) ranges.push([low, from - 1]);
      low = Math.max(low, to + 1);
      if (to > last) break;
    }
    if (low <= last) ranges.push([low, last]);
  }
  return { kind: "set", ranges };
}

function isSubset(left: SetValue, right: SetValue): boolean {
  return difference(left, right).ranges.length === 0;
}

export function foldSetOperation(operator: string, a: SetValue, b: SetValue): SetValue | number {
  switch (operator) {
    case "+":
      return normalized([...a.ranges, ...b.ranges]);
    case "-":
      return difference(a, b);
    case "*":
      return difference(a, difference(a, b));
    case "><":
      return normalized([...difference(a, b).ranges, ...difference(b, a).ranges]);
    case "<=":
      return Number(isSubset(a, b));
    case ">=":
      return Number(isSubset(b, a));
    case "=":
    case "<>":
      return Number((isSubset(a, b) && isSubset(b, a)) === (operator === "="));
    default:
      return unknownOperator(operator);
  }
}

export function hasMember(set: SetValue, member: number): boolean {
  return set.ranges.some(([low, high]) => low <= member && member <= high);
}

export function cardinality(set: SetValue): number {
  return set.ranges.reduce((count, [low, high]) => count + high - low + 1, 0);
}
