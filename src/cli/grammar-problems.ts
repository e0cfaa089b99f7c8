/** Reporting what is wrong with a grammar, or with the input that it was given. */
import colors from "picocolors";
import { GrammarError, type GrammarProblem } from "../peg/notation/problems.js";
import type { ParseFailure } from "../peg/support/api.js";
import { excerpt, printable } from "../source/excerpt.js";
import { exitCodes } from "./exit-codes.js";
import { printError, useColor } from "./terminal.js";

/** Runs `work`; if a grammar is at fault, says so, sets the exit code and returns undefined. */
export function reportingProblems<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    error.problems.forEach(reportProblem);
    process.exitCode = exitCodes.sourceError;
    return undefined;
  }
}

export function reportProblem(problem: GrammarProblem): void {
  const { path = "", line, column, offset, end, severity, message, lineText } = problem;
  const { bold, red, yellow, blue } = colors.createColors(useColor());
  const accent = severity === "error" ? red : yellow;
  const place = bold(`${printable(path)}:${line}:${column}:`);
  const [summary, ...details] = message.split("\n").map(printable);
  const lines = [`${place} ${bold(accent(`${severity}:`))} ${bold(summary)}`];
  if (lineText !== "") {
    const start = [...lineText].slice(0, column - 1).join("").length;
    const { text, indent, length } = excerpt(lineText, start, start + end - offset);
    const marker = " ".repeat(indent) + accent("^".repeat(length));
    lines.push(
      `${blue(` ${line} |`)} ${text}`,
      `${blue(` ${" ".repeat(`${line}`.length)} |`)} ${marker}`,
    );
  }
  printError([...lines, ...details.map((detail) => `    ${detail}`), ""].join("\n"));
}

/** Reports that the input in `file` does not parse, and sets the exit code. */
export function reportFailure(file: string, failure: ParseFailure): void {
  reportProblem({ ...failure, severity: "error", path: file, end: failure.offset + 1 });
  process.exitCode = exitCodes.sourceError;
}
