/** Turbo Pascal lets a case constant be listed twice, and takes the first arm that has it. */
import type { CaseRange } from "../model/expressions.js";
import { hostOf, type Range } from "../model/queries.js";
import type { CaseArm } from "../model/statements.js";
import { literal } from "../required/types.js";

/** The arms without the values that come earlier. An arm that has none left can never run. */
export function withoutShadowedCases(arms: readonly CaseArm[]): CaseArm[] {
  const taken: Range[] = [];
  const remainder = (label: CaseRange): CaseRange[] => {
    const whole = { low: Number(label.low.value), high: Number((label.high ?? label.low).value) };
    const parts = taken.reduce(
      (rest, gone) => rest.flatMap((part) => without(part, gone)),
      [whole],
    );
    taken.push(whole);
    if (parts[0] === whole) return [label];
    const constant = (value: number): CaseRange["low"] =>
      literal(label.low, hostOf(label.low.type), value);
    return parts.map(({ low, high }) => ({
      low: constant(low),
      high: high > low ? constant(high) : undefined,
    }));
  };
  return arms
    .map((arm) => ({ ...arm, labels: arm.labels.flatMap(remainder) }))
    .filter(({ labels }) => labels.length > 0);
}

function without(range: Range, gone: Range): Range[] {
  if (gone.high < range.low || gone.low > range.high) return [range];
  const sides = [
    { low: range.low, high: gone.low - 1 },
    { low: gone.high + 1, high: range.high },
  ];
  return sides.filter(({ low, high }) => low <= high);
}
