/** Set constructors, operators and membership. */
import type {
  Binary,
  CaseRange,
  Expression,
  SetConstructor,
} from "../../check/model/expressions.js";
import { MAXCHAR, numberOf } from "../../check/model/queries.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { isCostlyToRepeat } from "../order/steps.js";
import { isChar } from "../types/representation.js";
import { compare } from "./comparison.js";
import { checkedMembers, needsMemberCheck } from "./conversion.js";
import { lowerExpression } from "./expression.js";

export function lowerSetConstructor(set: SetConstructor, cx: Context): js.Expression {
  if (set.members.length === 0) return cx.runtime("emptySet");
  const make = (): js.Expression => js.call(cx.runtime("setOf"), lowerMembers(set.members, cx));
  const code =
    cx.settings.forRunning && isMadeOnce(set, cx)
      ? js.name(cx.shared(set, "members", (binding) => js.variable("const", binding, make())))
      : make();
  return needsMemberCheck(set, cx) ? checkedMembers(code, set.type, cx) : code;
}

/** It is made as the module loads, so it must need nothing else and be too small to fail. */
function isMadeOnce({ members }: SetConstructor, cx: Context): boolean {
  const isPlain = (end: Expression | undefined): boolean =>
    !end ||
    ((end.kind === "literal" || end.kind === "name") &&
      Math.abs(numberOf(end) ?? Infinity) < 2 ** 16);
  return (
    cx.canMakeOnLoad &&
    cx.frame !== cx.moduleFrame &&
    members.every(({ low, high }) => isPlain(low) && isPlain(high))
  );
}

function lowerMembers(members: readonly CaseRange[], cx: Context): js.Expression[] {
  return members.map(({ low, high }) =>
    high
      ? js.array([lowerExpression(low, cx), lowerExpression(high, cx)])
      : lowerExpression(low, cx),
  );
}

const METHODS: Partial<Record<Binary["operator"], string>> = {
  "+": "union",
  "-": "difference",
  "*": "intersection",
};

export function lowerSetOperation({ operator, left, right }: Binary, cx: Context): js.Expression {
  const subject = lowerExpression(left, cx);
  const only = right.kind === "set" && right.members.length === 1 ? right.members[0] : undefined;
  if (
    only &&
    !only.high &&
    !needsMemberCheck(right, cx) &&
    (operator === "+" || operator === "-")
  ) {
    return js.method(subject, operator === "+" ? "with" : "without", lowerExpression(only.low, cx));
  }
  return js.method(subject, METHODS[operator] ?? "symmetricDifference", lowerExpression(right, cx));
}

/** Up to this many members, comparisons are clearer than a list. */
const MAX_COMPARED = 4;

export function lowerMembership(member: Expression, set: Expression, cx: Context): js.Expression {
  if (set.kind !== "set" || !canCompareWith(member, set) || needsMemberCheck(set, cx)) {
    // `has` evaluates the set first, and `isIn` the member.
    if (!isCostlyToRepeat(member) || set.value !== undefined)
      return js.method(lowerExpression(set, cx), "has", lowerExpression(member, cx));
    return cx.callRuntime("isIn", lowerExpression(member, cx), lowerExpression(set, cx));
  }
  const { members } = set;
  const isUsedOnce = members.length === 1 && !members[0].high;
  const isLongList = members.length > MAX_COMPARED && members.every(({ high }) => !high);
  const isInlined = cx.settings.forRunning && set.value !== undefined;
  const isPlain = isInlined || !(isLongList || isCostlyToRepeat(member) || isCostlyToRepeat(set));
  // Comparisons stop at the first match, and would skip the check of a later member.
  const mayFail = cx.isChecked && members.some(({ low, high }) => [low, high].some(isCalculated));
  if (isUsedOnce || (isPlain && !mayFail)) return isAmong(member, members, cx);
  return js.call(cx.runtime("isOneOf"), [
    lowerExpression(member, cx),
    ...lowerMembers(members, cx),
  ]);
}

function isCalculated(end: Expression | undefined): boolean {
  if (end?.kind === "unary") return end.operand.kind !== "literal";
  return end?.kind === "binary" || end?.kind === "requiredCall";
}

function canCompareWith(member: Expression, { members }: SetConstructor): boolean {
  // A character beyond maxchar is in no set, though it may equal another.
  const isComparable = (end: Expression | undefined): boolean =>
    !end || !isChar(member.type) || (numberOf(end) ?? Infinity) <= MAXCHAR;
  return (
    members.length > 0 && members.every(({ low, high }) => isComparable(low) && isComparable(high))
  );
}

/** Compares a value with each value or range. */
export function isAmong(
  value: Expression,
  ranges: readonly CaseRange[],
  cx: Context,
): js.Expression {
  const tests = ranges.map(({ low, high }) =>
    high
      ? js.binary(compare(value, ">=", low, cx), "&&", compare(value, "<=", high, cx))
      : compare(value, "=", low, cx),
  );
  return js.joined("||", tests);
}
