/** The report of a batch, as data. Its form is public: docs/migrating.md describes it. */
import type { DiagnosticJson } from "../../../source/render.js";
import type { Verdict } from "../dependencies.js";
import type { Outcome, Remark } from "../outcome.js";
import type { KeptFile } from "../output-folder.js";
import type { Plan } from "../plan.js";

export type Status = Verdict["status"] | "included";

export interface FileReport {
  readonly source: string;
  readonly status: Status;
  readonly reason?: string;
  readonly lines: number;
  readonly outputs: readonly string[];
  /** The name of the npm script that runs its program. */
  readonly script?: string;
  readonly diagnostics: readonly DiagnosticJson[];
}

export interface Place {
  readonly file: string;
  readonly line: number;
  readonly message?: string;
}

/** Occurrences of one thing. Lists of them start with the most frequent. */
export interface Tally {
  readonly name: string;
  readonly count: number;
  readonly places: readonly Place[];
}

export interface BatchReport {
  readonly version: 1;
  readonly summary: Readonly<Record<Status | "files" | "lines" | "convertedLines", number>>;
  readonly files: readonly FileReport[];
  /** By code. */
  readonly errors: readonly Tally[];
  readonly warnings: readonly Tally[];
  /** An `assumed` meaning could not be checked against the old compiler's manual. */
  readonly extensions: readonly (Tally & { readonly assumed: boolean })[];
  readonly externals: readonly Tally[];
  /** What needs a person's eye. */
  readonly review: readonly Tally[];
  readonly kept: readonly KeptFile[];
}

interface Facts {
  readonly plan: Plan;
  readonly outcomes: ReadonlyMap<string, Outcome>;
  readonly verdicts: ReadonlyMap<string, Verdict>;
  readonly scripts: ReadonlyMap<string, string>;
  readonly kept: readonly KeptFile[];
}

function tally(items: readonly (Place & { readonly subject: string })[]): Tally[] {
  const groups = new Map<string, Place[]>();
  for (const { subject, file, line, message } of items) {
    if (!groups.has(subject)) groups.set(subject, []);
    groups.get(subject)!.push({ file, line, message });
  }
  return [...groups]
    .map(([name, places]) => ({ name, count: places.length, places }))
    .sort((a, b) => b.count - a.count || (a.name < b.name ? -1 : 1));
}

function reasonFor(verdict: Verdict, { failure }: Outcome): string | undefined {
  if (failure) {
    return failure.isBug ? `a bug in epc: ${failure.message.split("\n")[0]}` : failure.message;
  }
  if (verdict.status !== "skipped") return undefined;
  const { needs, cause } = verdict;
  return needs === cause
    ? `it needs ${cause}, which failed`
    : `it needs ${needs}, which depends on ${cause}, which failed`;
}

function fileReport(source: string, { plan, outcomes, verdicts, scripts }: Facts): FileReport {
  const [verdict, outcome] = [verdicts.get(source)!, outcomes.get(source)!];
  const { status } = verdict;
  return {
    source,
    status,
    reason: reasonFor(verdict, outcome),
    lines: outcome.lines,
    outputs: outcome.outputs
      .filter(({ kind }) => status === "converted" || kind === "tree")
      .map(({ path }) => path),
    script: scripts.get(plan.files.get(source)!.outputs.program),
    diagnostics: outcome.findings
      .map(({ diagnostic }) => diagnostic)
      .filter(({ severity }) => status !== "skipped" || severity !== "error"),
  };
}

export function reportOf(facts: Facts): BatchReport {
  const files: FileReport[] = [
    ...[...facts.outcomes.keys()].map((source) => fileReport(source, facts)),
    ...facts.plan.fragments.map((source) => ({
      source,
      status: "included" as const,
      lines: 0,
      outputs: [],
      diagnostics: [],
    })),
  ].sort((a, b) => (a.source < b.source ? -1 : 1));

  const having = (status: Status): FileReport[] => files.filter((file) => file.status === status);
  // An include file counts once, however many sources include it.
  const linesOf = (some: readonly FileReport[]): number => {
    const lines = new Map(
      some.flatMap(({ source }) => facts.outcomes.get(source)?.linesByFile ?? []),
    );
    return [...lines.values()].reduce((sum, count) => sum + count, 0);
  };
  const diagnostics = files
    .flatMap((file) => file.diagnostics)
    .map((found) => ({ ...found, subject: found.code }));
  const remarks = [...facts.outcomes.values()].flatMap((outcome) => outcome.remarks);
  const remarked = (...kinds: Remark["kind"][]): Tally[] =>
    tally(remarks.filter(({ kind }) => kinds.includes(kind)));
  const assumed = new Set(remarked("assumed").map(({ name }) => name));
  return {
    version: 1,
    summary: {
      files: files.length,
      converted: having("converted").length,
      failed: having("failed").length,
      skipped: having("skipped").length,
      included: having("included").length,
      lines: linesOf(files),
      convertedLines: linesOf(having("converted")),
    },
    files,
    errors: tally(diagnostics.filter(({ severity }) => severity === "error")),
    warnings: tally(diagnostics.filter(({ severity }) => severity === "warning")),
    extensions: remarked("extension", "assumed").map((each) => ({
      assumed: assumed.has(each.name),
      ...each,
    })),
    externals: remarked("external"),
    review: remarked("note"),
    kept: facts.kept.toSorted((a, b) => (a.path < b.path ? -1 : 1)),
  };
}

/** Why a file was left alone, and what the user can do about it. */
export function explainKept({ reason, proposal, merge }: KeptFile): string {
  return {
    edited: "edited; its translation has not changed since",
    conflicting: merge
      ? `your edits conflict with its new translation; settle the marked places in ${merge}, then put that in its place`
      : `edited, and its translation has changed since; merge ${proposal} into it`,
    foreign: `not written by epc; what epc would write is in ${proposal}`,
    obsolete: "edited, and no longer the translation of any source",
  }[reason];
}
