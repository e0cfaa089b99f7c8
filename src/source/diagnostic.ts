/** Errors and warnings as data. Each has a fixed code, listed in docs/diagnostics.md. */
import type { Span } from "./source-file.js";

export type Severity = "error" | "warning";

export interface Explanation {
  readonly message: string;
  readonly related?: readonly { readonly span: Span; readonly label: string }[];
  readonly hint?: string;
}

export interface Diagnostic extends Explanation {
  readonly severity: Severity;
  readonly code: string;
  /** The clause of ISO 10206 that is broken, if any. */
  readonly clause: string | undefined;
  readonly span: Span;
}

export type Report = (diagnostic: Diagnostic) => void;

type Factory<Details extends unknown[]> = (span: Span, ...details: Details) => Diagnostic;

function definer(severity: Severity) {
  return <Details extends unknown[]>(
      code: string,
      clause: string | undefined,
      explain: (...details: Details) => Explanation | string,
    ): Factory<Details> =>
    ({ file, start, end }, ...details) => {
      const explanation = explain(...details);
      const text = typeof explanation === "string" ? { message: explanation } : explanation;
      return { severity, code, clause, span: { file, start, end }, ...text };
    };
}

export const defineError = definer("error");
export const defineWarning = definer("warning");
