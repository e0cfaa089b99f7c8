/** A tracer that writes a line for each event. */
import type { TraceEvent, Tracer } from "../support/api.js";
import { indentation } from "./print-tree.js";

function describe({ kind, depth, rule, offset, line, column, end, next }: TraceEvent): string {
  let outcome = kind === "try" ? ` ${JSON.stringify(next)}` : "";
  if (end !== undefined) {
    const length = end - offset;
    outcome = ` ${JSON.stringify(next.slice(0, length))}${length > next.length ? `… (${length})` : ""}`;
  } else if (kind === "memo" || kind === "seed") outcome = " fails";
  return `${indentation(depth)}${kind} ${rule} ${line}:${column}${outcome}`;
}

/** `only` is a list of rule names or a predicate; by default, or if it is empty, all are traced. */
export function traceTo(
  writeLine: (line: string) => void,
  only: readonly string[] | Tracer["filter"] = [],
): Tracer {
  return {
    log: (event) => writeLine(describe(event)),
    filter: typeof only === "function" ? only : (rule) => only.length === 0 || only.includes(rule),
  };
}
