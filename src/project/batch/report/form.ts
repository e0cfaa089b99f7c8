/** The report of a batch, as data. Its form is public: docs/migrating.md describes it. */
import type { DiagnosticJson } from "../../../source/render.js";
import type { Verdict } from "../dependencies.js";
import type { Stub } from "../outcome.js";
import type { KeptFile } from "../output-folder.js";

export type Status = Verdict["status"] | "included";

export interface FileReport {
  readonly source: string;
  readonly status: Status;
  readonly reason?: string;
  readonly lines: number;
  readonly outputs: readonly string[];
  /** The name of the npm script that runs its program. */
  readonly script?: string;
  /** The sources that it imports, and those with the other halves of its modules. */
  readonly imports: readonly string[];
  readonly diagnostics: readonly DiagnosticJson[];
  readonly stubs: readonly Stub[];
}

export interface Place {
  readonly file: string;
  readonly line: number;
  readonly message?: string;
  /** The Pascal on that line. */
  readonly text?: string;
}

/** Occurrences of one thing. */
export interface Tally {
  readonly name: string;
  readonly count: number;
  readonly places: readonly Place[];
}

/** Each line counts once, an include file's too. The last four add up to the first. */
export interface LineCounts {
  readonly lines: number;
  readonly convertedLines: number;
  readonly stubLines: number;
  readonly skippedLines: number;
  readonly failedLines: number;
}

/** Errors that say the same thing, and so are likely to share one fix. */
export interface Cause extends Tally {
  /** None if the source could not be read at all. */
  readonly code?: string;
  readonly hint?: string;
  /** Those of the sources that have it, of all that import them, and of its stubs. */
  readonly blockedLines: number;
  /** Those of them that no other known cause blocks. */
  readonly soleLines: number;
}

export interface Step {
  readonly action: string;
  /** The names of the causes that it removes. */
  readonly causes: readonly string[];
  /** What would be converted after this step and those before it, unless more errors come to light. */
  readonly convertedLines: number;
}

export interface MissingName extends Tally {
  /** Guessed from how it is used. */
  readonly kind: "procedure" | "function" | "type" | "variable" | "constant";
  readonly files: number;
}

/** A failed source that others are waiting for. */
export interface Bottleneck {
  readonly source: string;
  /** Of the sources that import it, however indirectly. */
  readonly blockedFiles: number;
  readonly blockedLines: number;
}

/** It takes in the folders below it. */
export interface FolderReport extends LineCounts {
  readonly folder: string;
  readonly files: number;
}

/** Since the last run whose result was different. */
export interface Change {
  readonly before: Pick<LineCounts, "lines" | "convertedLines">;
  /** `from` is absent for a new source, and `to` for one that is gone. */
  readonly files: readonly {
    readonly source: string;
    readonly from?: Status;
    readonly to?: Status;
  }[];
  readonly solvedCauses: readonly string[];
  readonly newCauses: readonly string[];
}

export interface BatchReport {
  readonly version: 1;
  readonly summary: LineCounts & Readonly<Record<Status | "files" | "stubs", number>>;
  readonly files: readonly FileReport[];
  /** By code. These and the other tallies start with the most frequent. */
  readonly errors: readonly Tally[];
  readonly warnings: readonly Tally[];
  /** An `assumed` meaning could not be checked against the old compiler's manual. */
  readonly extensions: readonly (Tally & { readonly assumed: boolean })[];
  readonly externals: readonly Tally[];
  /** What needs a person's eye. */
  readonly review: readonly Tally[];
  readonly kept: readonly KeptFile[];
  /** Those that block the most lines come first. */
  readonly causes: readonly Cause[];
  readonly bottlenecks: readonly Bottleneck[];
  readonly steps: readonly Step[];
  readonly missingNames: readonly MissingName[];
  readonly folders: readonly FolderReport[];
  readonly change?: Change;
}
