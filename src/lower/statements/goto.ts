/** Statement sequences with labels (6.9.2.4). js/jumps.ts later tidies what is built here. */
import type { Statement } from "../../check/model/statements.js";
import type { LabelSymbol } from "../../check/model/symbols.js";
import { forEachStatement } from "../analysis/walk.js";
import { onOwnLines } from "../comments.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import type { Binding } from "../js/names.js";
import { type Construct, type PlannedLabel, planGotos } from "./goto-plan.js";
import { lowerStatement } from "./statement.js";

interface Nest extends Construct<LabelSymbol> {
  readonly target: js.Target;
  /** For a state loop, the variable that says where to go on. */
  readonly state: Binding | undefined;
}

const FIRST_STATE = "start";

export function labelName({ name }: LabelSymbol): string {
  return /^\d/.test(name) ? `label${Number(name)}` : name;
}

export function labelsOn(statement: Statement): LabelSymbol[] {
  return statement.kind === "labelled" ? [statement.label, ...labelsOn(statement.statement)] : [];
}

function unlabelled(statement: Statement): Statement {
  return statement.kind === "labelled" ? unlabelled(statement.statement) : statement;
}

export function lowerWithLabels(statements: readonly Statement[], cx: Context): js.Statement[] {
  const sources = new Map(
    statements.flatMap(labelsOn).map((label) => [label, new Array<number>()]),
  );
  const hasNonLocal = cx.usage.nonLocalLabels
    .get(cx.frame.owner)
    ?.some((label) => sources.has(label));
  // For each statement, the labels here that the routines it calls may go to.
  const reached = statements.map((statement) =>
    hasNonLocal
      ? [...cx.effects.ofStatement(statement).jumps].filter((label) => sources.has(label))
      : [],
  );
  statements.forEach((statement, index) => {
    for (const label of reached[index]) sources.get(label)?.push(index);
    forEachStatement(
      statement,
      (inner) => inner.kind === "goto" && sources.get(inner.label)?.push(index),
    );
  });
  const labels: PlannedLabel<LabelSymbol>[] = statements.flatMap((statement, at) =>
    labelsOn(statement).map((label) => ({ label, at, sources: sources.get(label) ?? [] })),
  );
  const nests = planGotos(labels).map((construct): Nest => {
    const isStates = construct.kind === "states";
    if (isStates) {
      const message =
        "a goto leads into a loop made of gotos, so these statements became a state loop";
      cx.notes.push({ span: statements[construct.start], kind: "state-loop", message });
    }
    const label = isStates ? "dispatch" : labelName(construct.labels[0].label);
    return { ...construct, target: { label }, state: isStates ? cx.temporary("next") : undefined };
  });
  const thrown = reached.map((all) => all.filter((label) => !cx.returnedJumps.nameOf(label)));
  return new NestBuilder(statements, nests, thrown, cx).between(0, statements.length);
}

class NestBuilder {
  readonly #statements: readonly Statement[];
  /** Those not yet opened. */
  readonly #nests: Nest[];
  readonly #open: Nest[] = [];
  readonly #thrown: readonly (readonly LabelSymbol[])[];
  readonly #cx: Context;

  constructor(
    statements: readonly Statement[],
    nests: Nest[],
    thrown: readonly (readonly LabelSymbol[])[],
    cx: Context,
  ) {
    this.#statements = statements;
    this.#nests = nests;
    this.#thrown = thrown;
    this.#cx = cx;
    for (const { label } of nests.flatMap((nest) => nest.labels))
      cx.frame.gotos.set(label, () => this.#jump(label));
  }

  between(start: number, end: number): js.Statement[] {
    const parts: js.Statement[][] = [];
    for (let at = start; at < end;) {
      const nest = this.#nests.at(0);
      if (nest?.start === at) {
        this.#nests.shift();
        this.#open.push(nest);
        parts.push(this.#nest(nest));
        this.#open.pop();
        at = nest.end;
      } else {
        const stop = Math.min(end, nest?.start ?? end);
        parts.push(this.#run(at, stop));
        at = stop;
      }
    }
    return parts.flat();
  }

  #jump(label: LabelSymbol): js.Statement[] {
    const nest = this.#open.findLast(({ labels }) =>
      labels.some((planned) => planned.label === label),
    );
    if (!nest) throw new Error(`nothing leads to the label ${label.name}`);
    const jump: js.Statement = {
      kind: nest.kind === "block" ? "break" : "continue",
      target: nest.target,
    };
    return nest.state
      ? [js.perform(js.assign(js.name(nest.state), js.literal(labelName(label)))), jump]
      : [jump];
  }

  #nest(nest: Nest): js.Statement[] {
    const { target, state, start, end } = nest;
    if (nest.kind === "block") return [{ kind: "block", target, body: this.between(start, end) }];
    const first = this.#statements[start];
    const leading = this.#cx.comments.leading(first);
    const loop = (body: js.Statement[]): js.Statement => ({
      kind: "while",
      test: js.literal(true),
      target,
      body: [...body, { kind: "break", target }],
      span: first,
    });
    if (!state) return [...leading, loop(this.between(start, end))];

    const starts = [...new Set([start, ...nest.labels.map(({ at }) => at)])].sort((a, b) => a - b);
    const clauses = starts.map((from, index): js.Clause => {
      const names = nest.labels
        .filter(({ at }) => at === from)
        .map(({ label }) => labelName(label));
      const labels = (index === 0 ? [FIRST_STATE, ...names] : names).map((name) =>
        js.literal(name),
      );
      return { before: [], labels, body: this.between(from, starts.at(index + 1) ?? end) };
    });
    const dispatch: js.Statement = {
      kind: "switch",
      selector: js.name(state),
      clauses,
      fallsThrough: true,
    };
    return [...leading, js.variable("let", state, js.literal(FIRST_STATE)), loop([dispatch])];
  }

  /** Statements with no block or loop starting among them. Those that may throw a label are guarded. */
  #run(start: number, end: number): js.Statement[] {
    const cx = this.#cx;
    const thrown = this.#thrown.slice(start, end);
    const lower = (from: number, to: number): js.Statement[] =>
      this.#statements.slice(from, to).flatMap((statement) => {
        const inner = unlabelled(statement);
        // An empty statement has no comments of its own, but its label may.
        const comments =
          inner.kind === "empty" && inner !== statement
            ? onOwnLines([
                ...cx.comments.leading(statement),
                ...cx.comments.trailing(statement.file, statement.end),
              ])
            : [];
        return [...comments, ...lowerStatement(inner, cx)];
      });
    const first = start + thrown.findIndex((labels) => labels.length > 0);
    if (first < start) return lower(start, end);
    // A guard that runs up to the label needs no jump to reach it.
    const innermost = this.#open.at(-1);
    const reachesLabel = innermost?.kind === "block" && innermost.end === end;
    const last = reachesLabel
      ? end
      : start + thrown.findLastIndex((labels) => labels.length > 0) + 1;
    const before = lower(start, first);
    const body = lower(first, last);
    const error = cx.inBlock(() => cx.temporary("error"));
    const tests = [...new Set(thrown.flat())].map((label) =>
      js.when(js.binary(js.name(error), "===", cx.nameOf(label)), this.#jump(label)),
    );
    const handler = { error, body: [...tests, { kind: "throw", value: js.name(error) } as const] };
    return [...before, { kind: "try", body, handler, finalizer: undefined }, ...lower(last, end)];
  }
}
