/** What can be wrong with a grammar, as data. */
import { isStackOverflow } from "../../source/stack-overflow.js";
import type { Position } from "../support/api.js";
import { Lines } from "../support/lines.js";
import type { Place } from "./syntax.js";

export interface GrammarProblem extends Position {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly path: string | undefined;
  /** Where the text at fault ends. */
  readonly end: number;
  readonly lineText: string;
}

export function problemAt(
  { source, start, end }: Place,
  message: string,
  severity: GrammarProblem["severity"] = "error",
): GrammarProblem {
  const lines = new Lines(source.text);
  const position = lines.locate(start);
  const lineText = lines.text(position.line);
  return { severity, message, path: source.path, ...position, end, lineText };
}

export class GrammarError extends Error {
  override readonly name = "GrammarError";
  readonly problems: readonly GrammarProblem[];

  constructor(problems: readonly GrammarProblem[]) {
    const lines = problems.map(({ path, line, column, severity, message }) => {
      return `${path === undefined ? "" : `${path}:`}${line}:${column}: ${severity}: ${message}`;
    });
    super(lines.join("\n"));
    this.problems = problems;
  }
}

/** Runs a pass that recurses over the grammar. */
export function withinStack<Result>(place: Place, pass: () => Result): Result {
  try {
    return pass();
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    return refuse(place, "the grammar is nested too deeply");
  }
}

export function refuse(place: Place, message: string): never {
  throw new GrammarError([problemAt(place, message)]);
}
