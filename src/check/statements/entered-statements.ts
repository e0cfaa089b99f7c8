/**
 * Borland's compilers let a goto enter a branch or a loop. JavaScript has no such jump, so each
 * statement that is entered is spelt out with tests and gotos, in the sequence that holds the jump.
 */
import type { Span } from "../../source/source-file.js";
import type { Context, LabelState } from "../context.js";
import { spanOf } from "../expressions/nodes.js";
import type { Expression } from "../model/expressions.js";
import type { Case, Compound, Statement } from "../model/statements.js";
import type { LabelSymbol } from "../model/symbols.js";

/** A label that a goto reaches from outside its sequence. `hull` covers it and all its gotos. */
interface Entry {
  readonly state: LabelState;
  readonly site: NonNullable<LabelState["site"]>;
  readonly hull: Span;
  isBlocked: boolean;
}

const covers = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

const point = ({ file }: Span, at: number): Span => ({ file, start: at, end: at });

/** Widens the reach of each label that it has freed. Any other is left to be reported. */
export function withEntriesOpened(body: Compound, cx: Context): Compound {
  const feature = "goto into a structured statement";
  if (!cx.dialect.allows(feature)) return body;
  const entries = [...(cx.block.labels?.values() ?? [])].flatMap((state): Entry[] => {
    const { site } = state;
    const gotos = state.gotos.filter(({ isLocal }) => isLocal).map(({ span }) => span);
    if (!site || gotos.every((span) => covers(site.reach, span))) return [];
    const start = Math.min(site.span.start, gotos[0].start);
    const end = Math.max(site.span.end, gotos[gotos.length - 1].end);
    return [{ state, site, hull: { file: body.file, start, end }, isBlocked: false }];
  });
  if (entries.length === 0) return body;
  const statements = new Opener(entries, cx).sequence(body.statements);
  for (const { state, site, hull } of entries.filter(({ isBlocked }) => !isBlocked)) {
    state.site = { ...site, reach: hull };
    cx.noteExtension(site.span, feature);
  }
  return { ...body, statements };
}

/** The statements, or sequences of them, directly inside. */
function partsOf(statement: Statement): readonly Statement[] {
  if (statement.kind === "compound" || statement.kind === "repeat") return statement.statements;
  if (statement.kind === "labelled") return [statement.statement];
  if (statement.kind === "if") return [statement.then, ...(statement.else ? [statement.else] : [])];
  if (statement.kind === "case")
    return [
      ...statement.arms.map(({ body }) => body),
      ...(statement.otherwise ? [statement.otherwise] : []),
    ];
  return "body" in statement ? [statement.body] : [];
}

/** Whether a `break` or `continue` in it belongs to the loop around it. */
function leavesLoop(statement: Statement): boolean {
  if (statement.kind === "break" || statement.kind === "continue") return true;
  return (
    !["while", "repeat", "for", "forIn"].includes(statement.kind) &&
    partsOf(statement).some(leavesLoop)
  );
}

class Opener {
  readonly #entries: readonly Entry[];
  readonly #cx: Context;
  #labelCount = 0;

  constructor(entries: readonly Entry[], cx: Context) {
    this.#entries = entries;
    this.#cx = cx;
  }

  sequence(statements: readonly Statement[]): Statement[] {
    return statements.flatMap((statement) => this.#element(statement));
  }

  #element(statement: Statement): Statement[] {
    if (statement.kind === "labelled") {
      const [first = { kind: "empty", ...spanOf(statement) }, ...rest] = this.#element(
        statement.statement,
      );
      return [{ ...statement, end: first.end, statement: first }, ...rest];
    }
    const inside = this.#entries.filter(({ site }) => covers(statement, site.span));
    if (inside.length === 0) return [statement];
    const isSequence = statement.kind === "compound" || statement.kind === "repeat";
    const holders = isSequence ? [statement] : partsOf(statement);
    const entering = inside.filter(({ hull }) => !holders.some((holder) => covers(holder, hull)));
    const opened = entering.length > 0 ? this.#opened(statement) : undefined;
    if (opened) return this.sequence(opened);
    for (const entry of entering) entry.isBlocked = true;
    return [this.#withinParts(statement)];
  }

  #withinParts(statement: Statement): Statement {
    const part = (inner: Statement): Statement => {
      const statements = this.#element(inner);
      return statements.length === 1
        ? statements[0]
        : { kind: "compound", ...spanOf(inner), statements };
    };
    if (statement.kind === "compound" || statement.kind === "repeat")
      return { ...statement, statements: this.sequence(statement.statements) };
    if (statement.kind === "if")
      return {
        ...statement,
        then: part(statement.then),
        else: statement.else && part(statement.else),
      };
    if (statement.kind === "case") {
      const arms = statement.arms.map((arm) => ({ ...arm, body: part(arm.body) }));
      const { otherwise } = statement;
      return {
        ...statement,
        arms,
        otherwise: otherwise && (this.#withinParts(otherwise) as Compound),
      };
    }
    return statement.kind !== "try" && "body" in statement
      ? { ...statement, body: part(statement.body) }
      : statement;
  }

  /** Undefined for a statement that sets something up as it is entered, such as `for` and `with`. */
  #opened(statement: Statement): readonly Statement[] | undefined {
    if (statement.kind === "compound") return statement.statements;
    if (statement.kind === "case") return this.#openedCase(statement);
    const { start, end } = statement;
    const done = this.#label("done", statement);
    const last = mark(done, point(statement, end));
    if (statement.kind === "if") {
      const { condition, then } = statement;
      if (!statement.else) return [unless(condition, done, start), then, last];
      const other = this.#label("otherwise", statement);
      const between = point(statement, then.end);
      return [
        unless(condition, other, start),
        then,
        goto(done, between),
        mark(other, between),
        statement.else,
        last,
      ];
    }
    if (statement.kind !== "while" && statement.kind !== "repeat") return undefined;
    if (partsOf(statement).some(leavesLoop)) return undefined;
    const again = this.#label("again", statement);
    const first = mark(again, point(statement, start));
    if (statement.kind === "repeat")
      return [
        first,
        ...statement.statements,
        unless(statement.until, again, statement.until.start),
      ];
    return [
      first,
      unless(statement.condition, done, start),
      statement.body,
      goto(again, point(statement, end)),
      last,
    ];
  }

  #openedCase(statement: Case): Statement[] {
    const done = this.#label("done", statement);
    const head = { ...spanOf(statement), end: statement.selector.end };
    const here = point(head, head.end);
    const bodies: Statement[] = [];
    const arms = statement.arms.map(({ labels, body }) => {
      const label = this.#label("arm", body);
      bodies.push(mark(label, point(body, body.start)), body, goto(done, point(body, body.end)));
      return { ...here, labels, body: goto(label, here) };
    });
    const { otherwise } = statement;
    const other = otherwise ? this.#label("otherwise", otherwise) : done;
    if (otherwise) bodies.push(mark(other, point(otherwise, otherwise.start)), otherwise);
    const last = mark(done, point(statement, statement.end));
    const rest: Compound | undefined = otherwise && {
      kind: "compound",
      ...here,
      statements: [goto(other, here)],
    };
    return [{ ...statement, ...head, arms, otherwise: rest }, ...bodies, last];
  }

  #label(hint: string, span: Span): LabelSymbol {
    const { labels, owner } = this.#cx.block;
    const name = `${hint}${++this.#labelCount}`;
    return labels?.has(name)
      ? this.#label(hint, span)
      : { kind: "label", name, span: spanOf(span), owner };
  }
}

function goto(label: LabelSymbol, span: Span): Statement {
  return { kind: "goto", ...span, label };
}

function mark(label: LabelSymbol, span: Span): Statement {
  return { kind: "labelled", ...span, label, statement: { kind: "empty", ...span } };
}

function unless(operand: Expression, label: LabelSymbol, start: number): Statement {
  const { file, end, type } = operand;
  const condition: Expression = {
    kind: "unary",
    ...spanOf(operand),
    type,
    value: undefined,
    operator: "not",
    operand,
  };
  return {
    kind: "if",
    file,
    start,
    end,
    condition,
    then: goto(label, point(operand, end)),
    else: undefined,
  };
}
