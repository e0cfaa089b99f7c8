/** Repetitive statements (6.9.3.6 to 6.9.3.9). */
import type { Expression } from "../../check/model/expressions.js";
import { hostOf, isLong, type Range, staticRange } from "../../check/model/queries.js";
import type { For, ForIn, Repeat, While } from "../../check/model/statements.js";
import type { VariableSymbol } from "../../check/model/symbols.js";
import { belongsToLoops, mayChangeDuringLoop } from "../analysis/control-variables.js";
import { integersOf, isWithin, rangeOfType } from "../analysis/ranges.js";
import { hasCalls, observeExpression, wholeVariableOf } from "../analysis/walk.js";
import type { Context } from "../context.js";
import { lowerPlace } from "../expressions/access.js";
import { lowerNumber } from "../expressions/arithmetic.js";
import { notePosition } from "../expressions/checks.js";
import { compare } from "../expressions/comparison.js";
import { lowerAs } from "../expressions/conversion.js";
import { lowerExpression, lowerTest } from "../expressions/expression.js";
import * as js from "../js/build.js";
import { bodiesOf } from "../js/inspect.js";
import { evaluated, Sequence } from "../order/sequence.js";
import { standIn } from "../order/stand-in.js";
import { annotationOfType } from "../types/annotations.js";
import { undefinedValue } from "../types/creation.js";
import { isEnumeration } from "../types/enumerations.js";
import { isBoolean, isChar } from "../types/representation.js";
import { lowerAssignment } from "./assignment.js";
import { lowerAsFill } from "./fill.js";
import { nameRows } from "./rows.js";
import { lowerBody, lowerEnclosed } from "./statement.js";

function inLoop(
  cx: Context,
  lower: () => js.Statement[],
): { target: js.Target; body: js.Statement[] } {
  const target = { label: "loop" };
  cx.frame.loops.push(target);
  const body = lower();
  cx.frame.loops.pop();
  return { target, body };
}

/** A loop's test runs after its body, which has moved the position on. */
function positioned(test: js.Expression, condition: Expression, cx: Context): js.Expression {
  return cx.isChecked && test.kind !== "literal"
    ? js.binary(notePosition(condition, cx), ",", test)
    : test;
}

export function lowerWhile({ condition, body }: While, cx: Context): js.Statement {
  const test = positioned(lowerTest(condition, "expression", cx), condition, cx);
  return { kind: "while", test, ...inLoop(cx, () => lowerBody(body, cx)) };
}

export function lowerRepeat({ statements, until }: Repeat, cx: Context): js.Statement[] {
  const loop = inLoop(cx, () =>
    cx.inBlock(() => lowerEnclosed(statements, until, until.start, cx)),
  );
  // 'until' gives the condition for leaving, so it is inverted.
  const test = positioned(js.inverted(lowerTest(until, "expression", cx)), until, cx);
  const isEndless = test.kind === "literal" && test.value === true;
  return [
    {
      kind: isEndless ? "while" : "doWhile",
      test,
      testSpan: isEndless ? undefined : until,
      ...loop,
    },
  ];
}

export function lowerFor(loop: For, cx: Context): js.Statement[] {
  const { variable, downward } = loop;
  const comments = takeDeferredComments(variable, cx);
  const isReadAfterwards = cx.frame.loopsReadAfterwards.has(loop) || cx.usage.of(variable).isShared;
  const fill =
    cx.isChecked || (isReadAfterwards && !belongsToLoops(variable, cx))
      ? undefined
      : lowerAsFill(loop, cx);
  if (fill) return [...comments, fill];
  const isCounted = !isChar(variable.type) && !isBoolean(variable.type);
  const needsCheck =
    cx.isChecked &&
    variable.type.kind === "subrange" &&
    !isWithin(rangeOfValues(loop, cx), staticRange(variable.type));
  const keepsFinalValue = isCounted && cx.frame.loopsReadAfterwards.has(loop) && !cx.isChecked;
  const limitVaries = isCounted && limitMayChange(loop, cx);
  const isOwn = belongsToLoops(variable, cx);

  const sequence = new Sequence([loop.from, loop.to], cx);
  const first = sequence.value(loop.from, "first");
  const from = needsCheck ? sequence.keep(first, "first") : first;
  const last = sequence.value(loop.to, "last");
  // A loop that declares its control variable can declare its limit too.
  const keepsLimit = needsCheck || (limitVaries && !isOwn);
  const to = keepsLimit ? sequence.keep(last, "last") : last;
  if (needsCheck) sequence.settle();
  const checks = needsCheck ? [checkedEnds({ ...loop, from, to }, cx)] : [];

  nameRows(loop, cx);
  const lowered = isCounted
    ? lowerCounted({ ...loop, from, to }, sequence, limitVaries && !keepsLimit, keepsFinalValue, cx)
    : lowerOver(sequence.finish(valuesBetween(from, to, downward, cx)), loop, cx);
  if (keepsFinalValue) {
    const message = `${variable.name} is read after this loop, when the standard gives it no value; it keeps the final one`;
    cx.notes.push({ span: loop, kind: "loop-variable", message });
  }
  return [...checks, ...comments, ...leavingUndefined(lowered, loop, cx)];
}

/** The ends of a loop that runs at all must lie within the type of its control variable. */
function checkedEnds({ variable, from, to, downward }: For, cx: Context): js.Statement {
  const checks = [from, to]
    .map((end) => lowerAs(end, variable.type, cx))
    .filter(({ kind }) => kind !== "literal" && kind !== "name");
  return js.when(
    compare(from, downward ? ">=" : "<=", to, cx),
    checks.map((check) => js.perform(check)),
  );
}

/** The body, within which the control variable is defined and between the loop's ends. */
function lowerControlled(loop: For | ForIn, cx: Context): js.Statement[] {
  const { variable } = loop;
  const declared = rangeOfType(variable.type, integersOf(cx.settings));
  const known =
    loop.kind === "for" && !mayChangeDuringLoop(variable, cx) ? rangeOfValues(loop, cx) : declared;
  cx.tables.loopRanges.set(variable, {
    low: Math.max(known.low, declared.low),
    high: Math.min(known.high, declared.high),
  });
  const body = lowerBody(loop.body, cx);
  cx.tables.loopRanges.delete(variable);
  return body;
}

function rangeOfValues({ from, to, downward }: For, cx: Context): Range {
  return { low: cx.rangeOf(downward ? to : from).low, high: cx.rangeOf(downward ? from : to).high };
}

/** Pascal evaluates the limit once, and JavaScript before every round. */
function limitMayChange({ variable, to, body }: For, cx: Context): boolean {
  if (to.value !== undefined) return false;
  let readsControlVariable = false;
  observeExpression(to, {
    read: (access) => (readsControlVariable ||= wholeVariableOf(access) === variable),
  });
  if (readsControlVariable || hasCalls(to)) return true;
  const effects = cx.effects.ofStatement(body);
  effects.variables.add(variable);
  return cx.effects.mayChange(effects, to, cx.frame.owner);
}

function lowerCounted(
  loop: For,
  sequence: Sequence,
  savesLimit: boolean,
  keepsFinalValue: boolean,
  cx: Context,
): js.Loop {
  const { variable, from, to, downward } = loop;
  const control = (): js.Expression => lowerPlace(cx.accessTo(variable, loop), cx);
  const ends = sequence.finishAll(
    (savesLimit ? [from, to] : [from]).map((end) => lowerExpression(end, cx)),
  );
  const [first, last] = [ends[0], ends.at(1)];
  return cx.inBlock(() => {
    const saved = last && cx.temporary("last");
    const limit = (): js.Expression => (saved ? js.name(saved) : lowerNumber(to, cx, "loose"));
    let start: Extract<js.Loop, { kind: "for" }>["start"];
    if (belongsToLoops(variable, cx)) {
      const isNumber = !isLong(variable.type) && !isEnumeration(variable.type);
      const type = isNumber ? undefined : annotationOfType(variable.type, cx);
      const own = [cx.binding(variable, variable.owner), first, type] as const;
      start = saved && last ? [own, [saved, last, type]] : [own];
    } else {
      start = js.assign(control(), first);
    }
    const test = js.binary(control(), downward ? ">=" : "<=", limit());
    const step: js.Expression = {
      kind: "update",
      operator: downward ? "--" : "++",
      target: control(),
    };
    const { target, body } = inLoop(cx, () => lowerControlled(loop, cx));
    if (!keepsFinalValue) return { kind: "for", start, test, step, target, body };
    const stop = js.when(js.binary(control(), "===", limit()), [{ kind: "break", target }]);
    // `continue` must not pass over that test.
    const round = { label: "round" };
    const rest: js.Statement[] = redirect(body, "continue", target, round)
      ? [{ kind: "block", target: round, body }]
      : body;
    return { kind: "for", start, test, step, target, body: [...rest, stop] };
  });
}

function valuesBetween(
  from: Expression,
  to: Expression,
  downward: boolean,
  cx: Context,
): js.Expression {
  const ends = [lowerExpression(from, cx), lowerExpression(to, cx)];
  return js.call(
    cx.runtime(isChar(from.type) ? "charRange" : "booleanRange"),
    downward ? [...ends, js.literal(-1)] : ends,
  );
}

export function lowerForIn(loop: ForIn, cx: Context): js.Statement[] {
  const { variable } = loop;
  const comments = takeDeferredComments(variable, cx);
  const set = evaluated(loop.set, "statement", cx);
  const method = isChar(variable.type)
    ? "chars"
    : isBoolean(variable.type)
      ? "booleans"
      : undefined;
  const lowered = lowerOver(method ? js.method(set, method) : set, loop, cx);
  return [...comments, ...leavingUndefined(lowered, loop, cx)];
}

function lowerOver(values: js.Expression, loop: For | ForIn, cx: Context): js.Loop {
  const { variable } = loop;
  const isOwn = belongsToLoops(variable, cx);
  return cx.inBlock(() => {
    const item = isOwn ? cx.binding(variable, variable.owner) : cx.temporary("member");
    const value = standIn(loop, hostOf(variable.type), () => js.name(item));
    const first: js.Statement[] = [];
    if (!isOwn) first.push(lowerAssignment(cx.accessTo(variable, loop), value, cx));
    else if (cx.isChecked && loop.kind === "forIn" && variable.type.kind === "subrange")
      first.push(js.perform(lowerAs(value, variable.type, cx)));
    const { target, body } = inLoop(cx, () => [...first, ...lowerControlled(loop, cx)]);
    const declaredType = (): js.TypeText => annotationOfType(variable.type, cx);
    return { kind: "forOf", variable: item, values, declaredType, target, body };
  });
}

/** In checked code the control variable loses its value when the loop runs to its end. */
function leavingUndefined(lowered: js.Loop, loop: For | ForIn, cx: Context): js.Statement[] {
  const { variable } = loop;
  if (!cx.isChecked || belongsToLoops(variable, cx)) return [lowered];
  const forget = js.perform(
    js.assign(lowerPlace(cx.accessTo(variable, loop), cx), undefinedValue(variable, cx)),
  );
  // `break` keeps the value, so it must pass over that.
  const exit = { label: "done" };
  const leaves = redirect(lowered.body, "break", lowered.target, exit);
  return leaves ? [{ kind: "block", target: exit, body: [lowered, forget] }] : [lowered, forget];
}

/** Makes the jumps of one kind leave another block instead. Tells whether there were any. */
function redirect(
  body: js.Statement[],
  kind: "break" | "continue",
  from: js.Target,
  to: js.Target,
): boolean {
  let found = false;
  body.forEach((statement, index) => {
    if (statement.kind === kind && statement.target === from) {
      body[index] = { ...statement, kind: "break", target: to };
      found = true;
    }
    for (const inner of bodiesOf(statement)) found = redirect(inner, kind, from, to) || found;
  });
  return found;
}

function takeDeferredComments(variable: VariableSymbol, cx: Context): readonly js.Trivia[] {
  const comments = cx.tables.deferredComments.get(variable) ?? [];
  cx.tables.deferredComments.delete(variable);
  return comments;
}
