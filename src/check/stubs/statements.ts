/** Under `--partial`, turns faulty statements and conditions into stubs. Otherwise it changes nothing. */
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import type { Block, Context } from "../context.js";
import { spanOf } from "../expressions/nodes.js";
import type { Expression, RequiredCall } from "../model/expressions.js";
import type { Compound, Statement } from "../model/statements.js";
import { placeOf, type StubRow } from "../model/stubs.js";
import { booleanType, literal, stringType } from "../required/types.js";

/** The call that throws. It serves as a statement and as a condition. */
export function stubCall(span: Span, mark: number, cx: Context): RequiredCall {
  const mentions = cx.faults?.since(mark, "mention") ?? [];
  const row: StubRow = {
    params: ["string"],
    result: "boolean",
    runtime: "notTranslated",
    effects: { changedArguments: [], outside: "unknown" },
    mentioned: [...new Set(mentions.map(({ symbol }) => symbol))],
  };
  return {
    kind: "requiredCall",
    ...spanOf(span),
    name: "library",
    row,
    arguments: [literal(span, stringType, placeOf(span))],
    type: booleanType,
    value: undefined,
  };
}

export function statementOrStub(
  statement: Statement,
  mark: number,
  span: Span,
  cx: Context,
): Statement {
  return cx.faults?.settle(mark, span) ? stubCall(span, mark, cx) : statement;
}

/** The statements that a stubbed condition governs are still translated. */
export function conditionOrStub(
  condition: Expression,
  mark: number,
  node: ast.Expression,
  anchor: number,
  cx: Context,
): Expression {
  return cx.faults?.settle(mark, node, anchor) ? stubCall(node, mark, cx) : condition;
}

/**
 * Also answers for syntax errors. A repair may have lost an `else` or an arm of a `case`, so only a
 * whole statement of a sequence can: the words that bound a sequence are never repaired.
 */
export function elementOrStub(
  element: Statement,
  mark: number,
  node: ast.Statement,
  cx: Context,
): Statement {
  if (!cx.faults) return element;
  if (element.kind === "labelled" && node.kind === "labelled")
    return { ...element, statement: elementOrStub(element.statement, mark, node.statement, cx) };
  const causes = cx.faults.settle(mark, cx.claimSyntaxErrors(mark, node), node.start);
  return causes ? stubCall(node, mark, cx) : element;
}

/** Unknown text after the last `;` of a sequence touches no statement, and so becomes one. */
export function trailingStubs(
  last: Span | undefined,
  { file, end }: Span,
  cx: Context,
): Statement[] {
  const { faults, parsed } = cx;
  if (!faults || !last) return [];
  return (parsed.syntaxFaults ?? []).flatMap((error) => {
    const span = { file, start: error.changed.start, end: error.changed.end };
    if (!error.mayDeclare || error.start <= last.end || span.end > end) return [];
    const { mark } = cx;
    faults.settle(mark, faults.claim([error], mark, span));
    return stubCall(span, mark, cx);
  });
}

/** Answers for whatever is left in a block: faults in its labels, or damage between its parts. */
export function bodyOrStub(
  body: Compound,
  { entryStubs }: Block,
  mark: number,
  whole: Span,
  cx: Context,
): Compound {
  if (!cx.faults) return body;
  cx.claimSyntaxErrors(mark, whole);
  const statement = statementOrStub(body, mark, body, cx);
  const statements = statement === body ? body.statements : [statement];
  return { ...body, statements: [...entryStubs, ...statements] };
}

/** The same for a module, whose initialisation may be absent. Its syntax errors are claimed already. */
export function initializationOrStub(
  given: Statement | undefined,
  name: Span,
  cx: Context,
): Statement | undefined {
  const stubs = [...cx.block.entryStubs];
  if (cx.faults?.settle(0, name)) stubs.push(stubCall(name, cx.mark, cx));
  if (stubs.length === 0) return given;
  return {
    kind: "compound",
    ...spanOf(given ?? name),
    statements: given ? [...stubs, given] : stubs,
  };
}
