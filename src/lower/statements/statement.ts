/** Statements (6.9), with their comments and their places in the source. */
import { isMethod } from "../../check/model/classes.js";
import type { If, ProcedureCall, Statement } from "../../check/model/statements.js";
import { assertNever } from "../../source/assert-never.js";
import type { Span } from "../../source/source-file.js";
import { hasCalls } from "../analysis/walk.js";
import { lowerMethodStatement } from "../classes/calls.js";
import type { Context } from "../context.js";
import { assigningReturned } from "../declarations/returned.js";
import { lowerCall } from "../expressions/calls.js";
import { notePosition } from "../expressions/checks.js";
import { lowerTest } from "../expressions/expression.js";
import * as js from "../js/build.js";
import { isTrivia } from "../js/inspect.js";
import { Sequence } from "../order/sequence.js";
import { lowerDispose, lowerNew } from "./allocation.js";
import { lowerAssignment } from "./assignment.js";
import { lowerCase } from "./case.js";
import { lowerRaise, lowerTry } from "./exceptions.js";
import { lowerWithLabels } from "./goto.js";
import { lowerFor, lowerForIn, lowerRepeat, lowerWhile } from "./loops.js";
import { lowerRead, lowerWrite } from "./read-write.js";
import { lowerRequiredProcedure } from "./required.js";
import { followingJumps, lowerGoto } from "./returned-jumps.js";
import { lowerWith } from "./with.js";

export function lowerSequence(statements: readonly Statement[], cx: Context): js.Statement[] {
  if (statements.some(({ kind }) => kind === "labelled")) return lowerWithLabels(statements, cx);
  if (statements.length === 1) return lowerStatement(statements[0], cx);
  const lowered: js.Statement[] = [];
  let previous: Statement | undefined;
  for (const statement of statements) {
    for (const part of lowerStatement(statement, cx, previous)) lowered.push(part);
    previous = statement;
    if (statement.kind !== "empty")
      lowered.push(...cx.comments.trailing(statement.file, statement.end));
  }
  return lowered;
}

/** A statement that becomes the inside of a pair of braces. */
export function lowerBody(body: Statement, cx: Context): js.Statement[] {
  const lowered = cx.inBlock(() => lowerSequence([body], cx));
  while (lowered[0]?.kind === "blank") lowered.shift();
  // A comment beside `begin` heads the block, whatever blank line the Pascal has after it.
  if (lowered[0]?.kind === "comment" && lowered[1]?.kind === "blank") lowered.splice(1, 1);
  while (lowered.at(-1)?.kind === "blank") lowered.pop();
  return lowered;
}

/** The statements of a `begin … end` or `repeat`, and the comments that are left before its end. */
export function lowerEnclosed(
  statements: readonly Statement[],
  end: Span,
  position: number,
  cx: Context,
): js.Statement[] {
  const lowered = lowerSequence(statements, cx);
  // A statement that is alone leaves the comment after its `end` to whatever holds it.
  const [only] = statements;
  if (statements.length === 1 && only.kind !== "empty")
    lowered.push(...cx.comments.trailing(only.file, only.end));
  lowered.push(...cx.comments.before(end.file, position));
  while (lowered.at(-1)?.kind === "blank") lowered.pop();
  return lowered;
}

/** Whether checked code is still at the statement's line after the one before it. */
function isLineNoted({ file, start }: Statement, previous: Statement | undefined): boolean {
  if (previous?.kind !== "assign" || hasCalls(previous.source) || hasCalls(previous.target))
    return false;
  const [here, before] = [file.locate(start), previous.file.locate(previous.start)];
  return here.line === before.line && here.path === before.path;
}

export function lowerStatement(
  statement: Statement,
  cx: Context,
  previous?: Statement,
): js.Statement[] {
  if (statement.kind === "empty") return [];
  const { frame } = cx;
  const { holdsReference } = frame;
  const leading = cx.comments.leading(statement);
  frame.holdsReference = false;
  const notesLine =
    cx.isChecked && !NEVER_FAILS.has(statement.kind) && !isLineNoted(statement, previous);
  const position = notesLine && js.perform(notePosition(statement, cx));

  const isUnchecked = "ignoresIoErrors" in statement && !!statement.ignoresIoErrors;
  frame.ignoresIoErrors = isUnchecked;
  let code = frame.collecting(() => lowerAction(statement, cx));
  frame.ignoresIoErrors = false;
  if (isUnchecked) code = inParts(statement, code, cx).map((part) => ignoringIoErrors(part, cx));
  if (position) code = [position, ...code];
  if (frame.holdsReference) code = releasingHolds(code, cx);
  frame.holdsReference = holdsReference;
  const preamble = cx.tables.preambles.get(statement);
  if (preamble) code = [...preamble, ...code];
  if (statement.kind !== "compound") {
    for (const part of code) if (!isTrivia(part)) part.span ??= statement;
  }

  // A comment after `end` is about the statement that the `end` closes, which claims it later.
  const isClosedByEnd =
    statement.kind === "compound" ||
    (statement.kind === "with" && statement.body.kind === "compound");
  const trailing = isClosedByEnd ? [] : cx.comments.trailing(statement.file, statement.end);
  return leading.length + trailing.length === 0 ? code : [...leading, ...code, ...trailing];
}

const NEVER_FAILS = new Set([
  "compound",
  "try",
  "labelled",
  "goto",
  "break",
  "continue",
  "repeat",
  "while",
]);

function lowerAction(statement: Statement, cx: Context): js.Statement[] {
  switch (statement.kind) {
    case "assign":
      return [lowerAssignment(statement.target, statement.source, cx)];
    case "call":
      if (isMethod(statement.routine))
        return lowerMethodStatement(statement.routine, statement, cx);
      return lowerProcedureCall(statement, cx);
    case "try":
      return lowerTry(statement, cx);
    case "raise":
      return [lowerRaise(statement, cx)];
    case "requiredCall":
      return lowerRequiredProcedure(statement, cx);
    case "read":
      return lowerRead(statement, cx);
    case "write":
      return lowerWrite(statement, cx);
    case "new":
      return lowerNew(statement, cx);
    case "dispose":
      return lowerDispose(statement, cx);
    case "goto":
      return lowerGoto(statement.label, cx);
    case "labelled":
      return lowerSequence([statement.statement], cx);
    case "compound":
      return lowerEnclosed(statement.statements, statement, statement.end - "end".length, cx);
    case "if":
      return [lowerIf(statement, cx)];
    case "case":
      return lowerCase(statement, cx);
    case "while":
      return [lowerWhile(statement, cx)];
    case "repeat":
      return lowerRepeat(statement, cx);
    case "for":
      return lowerFor(statement, cx);
    case "forIn":
      return lowerForIn(statement, cx);
    case "with":
      return lowerWith(statement, cx);
    case "return":
      return lowerReturn(statement, cx);
    case "break":
    case "continue":
      return [{ kind: statement.kind, target: cx.frame.loops[cx.frame.loops.length - 1] }];
    case "empty":
      return [];
    default:
      return assertNever(statement);
  }
}

function lowerProcedureCall(
  { routine, arguments: args }: ProcedureCall,
  cx: Context,
): js.Statement[] {
  const sequence = new Sequence(args, cx);
  const call = lowerCall(routine, sequence.arguments(routine, args), cx);
  return followingJumps(sequence.finish(assigningReturned(call, routine, args, cx)), routine, cx);
}

function lowerIf(statement: If, cx: Context): js.Statement {
  const test = lowerTest(statement.condition, "statement", cx);
  const then = lowerBody(statement.then, cx);
  if (statement.else) then.push(...cx.comments.trailing(statement.file, statement.then.end));
  const otherwise = statement.else ? lowerBody(statement.else, cx) : [];
  const keepsElse = statement.else?.kind === "compound" && otherwise.at(0)?.kind === "comment";
  return { ...js.when(test, then, otherwise), keepsElse };
}

function lowerReturn(
  statement: Extract<Statement, { kind: "return" }>,
  cx: Context,
): js.Statement[] {
  if (statement.fails) return [js.returns(js.literal(null))];
  const { owner, result, exit } = cx.frame;
  const symbol = owner.kind === "routine" ? owner.result : undefined;
  const leave: js.Statement = exit ? { kind: "break", target: exit } : js.returns(result?.value);
  if (!statement.result || !symbol) return [leave];
  return [lowerAssignment(cx.accessTo(symbol, statement), statement.result, cx), leave];
}

/** In `write('failed: ', ioresult)` the first item is lost under DOS, but the function is called. */
function inParts(statement: Statement, code: js.Statement[], cx: Context): js.Statement[][] {
  const isSplit =
    statement.kind === "write" &&
    cx.settings.dialect.allows("files as in DOS") &&
    code.every(({ kind }) => kind === "do");
  return isSplit ? code.map((part) => [part]) : [code];
}

/** The first failure abandons all that is left of the statement. */
function ignoringIoErrors(body: js.Statement[], cx: Context): js.Statement {
  const [first] = body;
  if (body.length === 1 && first.kind === "do")
    return js.perform(cx.callRuntime("ignoringIoErrors", js.arrow([], first.value)));
  const error = cx.inBlock(() => cx.temporary("error"));
  const handler = { error, body: [js.perform(cx.callRuntime("keepIoError", js.name(error)))] };
  return { kind: "try", body, handler, finalizer: undefined };
}

function releasingHolds(code: js.Statement[], cx: Context): js.Statement[] {
  const release = cx.temporary("release");
  const finalizer = [js.perform(js.call(js.name(release)))];
  return [
    js.variable("const", release, cx.callRuntime("startHolding")),
    { kind: "try", body: code, handler: undefined, finalizer },
  ];
}
