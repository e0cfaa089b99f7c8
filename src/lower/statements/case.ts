/** Case statements (6.9.3.5). */
import type { CaseRange, Expression } from "../../check/model/expressions.js";
import { hostOf, isInteger, numberOf } from "../../check/model/queries.js";
import type { Case } from "../../check/model/statements.js";
import { hasCalls } from "../analysis/walk.js";
import type { Context } from "../context.js";
import { lowerCondition, lowerExpression } from "../expressions/expression.js";
import { fromOrdinal } from "../expressions/ordinals.js";
import { isAmong } from "../expressions/sets.js";
import * as js from "../js/build.js";
import { bodiesOf } from "../js/inspect.js";
import { evaluated, kept } from "../order/sequence.js";
import { isBoolean } from "../types/representation.js";
import { lowerBody, lowerEnclosed } from "./statement.js";

/** A range of up to this many values is spelt out as labels. A wider one is compared. */
const MAX_SPELT_OUT = 4;
const MAX_MEMBERS_SPELT_OUT = 16;

interface Arm {
  readonly labels: readonly CaseRange[];
  readonly before: readonly js.Trivia[];
  readonly body: js.Statement[];
}

export function lowerCase(statement: Case, cx: Context): js.Statement[] {
  const { otherwise } = statement;
  const isWide = ({ labels }: { labels: readonly CaseRange[] }): boolean =>
    labels.some(isWideRange);
  // With no range to compare and no missing case to report, only the `switch` itself needs the value.
  const isUsedOnce =
    otherwise && !isBoolean(statement.selector.type) && !statement.arms.some(isWide);
  const selector =
    hasCalls(statement.selector) && !isUsedOnce
      ? kept(statement.selector, "selector", cx)
      : statement.selector;
  const switched = isUsedOnce ? evaluated(selector, "statement", cx) : undefined;

  const arms: Arm[] = statement.arms.map((arm) => {
    const before = cx.comments.leading(arm);
    const body = lowerBody(arm.body, cx);
    return {
      labels: arm.labels,
      before,
      body: [...body, ...cx.comments.trailing(arm.file, arm.end)],
    };
  });
  const end = statement.end - "end".length;
  const before = otherwise ? cx.comments.leading(otherwise) : [];
  const rest = cx.inBlock(() => lowerEnclosed(otherwise?.statements ?? [], statement, end, cx));
  if (isBoolean(selector.type))
    return lowerBooleanCase(selector, arms, [...before, ...rest], !otherwise, cx);
  if (!otherwise) rest.push(missingCase(selector, cx));

  const narrow = arms.filter((arm) => !isWide(arm));
  // A switch is kept for the single values only if there are enough of them to need one.
  const compared =
    narrow.length < arms.length && narrow.length <= MAX_SPELT_OUT ? arms : arms.filter(isWide);
  const chain = (last: js.Statement[]): js.Statement[] =>
    compared.reduceRight(
      (others, arm) => [
        js.when(isAmong(selector, arm.labels, cx), [...arm.before, ...arm.body], others),
      ],
      last,
    );
  if (compared === arms) return chain([...before, ...rest]);

  const clauses = narrow.map(({ before, labels, body }): js.Clause => ({
    before,
    labels: spellOut(labels, cx),
    body,
  }));
  const fallback = chain(rest);
  if (before.length + fallback.length > 0) clauses.push({ before, labels: [], body: fallback });
  return [
    {
      kind: "switch",
      selector: switched ?? lowerExpression(selector, cx),
      clauses,
      fallsThrough: false,
    },
  ];
}

function missingCase(selector: Expression, cx: Context): js.Statement {
  return { kind: "throw", value: cx.callRuntime("missingCase", lowerExpression(selector, cx)) };
}

function isWideRange({ low, high }: CaseRange): boolean {
  if (!high) return false;
  const limit = hostOf(low.type).kind === "enumeration" ? MAX_MEMBERS_SPELT_OUT : MAX_SPELT_OUT;
  return (numberOf(high) ?? 0) - (numberOf(low) ?? 0) >= limit;
}

function spellOut(labels: readonly CaseRange[], cx: Context): js.Expression[] {
  const values: js.Expression[] = [];
  for (const { low, high = low } of labels) {
    const first = numberOf(low) ?? 0;
    const last = numberOf(high) ?? 0;
    if (first <= last) values.push(lowerExpression(low, cx));
    const isNamedNumber = isInteger(low.type) && low.kind !== "literal";
    for (let value = first + 1; value < last; value++) {
      values.push(
        isNamedNumber
          ? js.offset(lowerExpression(low, cx), value - first)
          : fromOrdinal(js.literal(value), low.type, cx),
      );
    }
    if (first < last) values.push(lowerExpression(high, cx));
  }
  return values;
}

function lowerBooleanCase(
  selector: Expression,
  arms: readonly Arm[],
  rest: js.Statement[],
  isPartial: boolean,
  cx: Context,
): js.Statement[] {
  const [ifFalse, ifTrue] = [0, 1].map((value) =>
    arms.find(({ labels }) =>
      labels.some(({ low, high = low }) => numberOf(low) === value || numberOf(high) === value),
    ),
  );
  const codeOf = (arm: Arm): js.Statement[] => [...arm.before, ...arm.body];
  const test = lowerCondition(selector, cx);
  if (ifTrue && ifFalse) {
    // What is left can never run, but it may hold comments.
    const comments = commentsIn(rest);
    return ifTrue === ifFalse
      ? [...codeOf(ifTrue), ...comments]
      : [js.when(test, codeOf(ifTrue), codeOf(ifFalse)), ...comments];
  }
  const others = isPartial ? [...rest, missingCase(selector, cx)] : rest;
  if (ifTrue) return [js.when(test, codeOf(ifTrue), others)];
  return ifFalse ? [js.when(js.not(test), codeOf(ifFalse), others)] : others;
}

function commentsIn(statements: readonly js.Statement[]): js.Statement[] {
  return statements.flatMap((statement) =>
    statement.kind === "comment"
      ? js.comment(...statement.lines)
      : bodiesOf(statement).flatMap(commentsIn),
  );
}
