/** Puts the report together from what came of each source. */
import { programOutputs } from "../../output/names.js";
import type { Verdict } from "../dependencies.js";
import type { Outcome, Remark } from "../outcome.js";
import type { KeptFile } from "../output-folder.js";
import type { Plan } from "../plan.js";
import { bottlenecksOf, obstaclesOf, type SourceError } from "./causes.js";
import { changeSince } from "./change.js";
import type { BatchReport, FileReport, Place, Status, Tally } from "./form.js";
import { groupedBy, inTextOrder, sumOf } from "./grouping.js";
import { folderReports, lineCountsOf, portionsOf } from "./lines.js";
import { missingNamesOf } from "./missing-names.js";
import { stepsFor } from "./steps.js";
import type { EarlierReport } from "./stored.js";

interface Facts {
  readonly plan: Plan;
  readonly outcomes: ReadonlyMap<string, Outcome>;
  readonly verdicts: ReadonlyMap<string, Verdict>;
  readonly scripts: ReadonlyMap<string, string>;
  readonly kept: readonly KeptFile[];
  readonly earlier: EarlierReport | undefined;
}

function tally(items: readonly (Place & { readonly subject: string })[]): Tally[] {
  return [...groupedBy(items, ({ subject }) => subject)]
    .map(([name, group]) => ({
      name,
      count: group.length,
      places: group.map(({ file, line, message }) => ({ file, line, message })),
    }))
    .sort((a, b) => b.count - a.count || inTextOrder(a.name, b.name));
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
  const planned = plan.files.get(source)!;
  return {
    source,
    status,
    reason: reasonFor(verdict, outcome),
    lines: outcome.lines,
    outputs: outcome.outputs
      .filter(({ kind }) => status === "converted" || kind === "tree")
      .map(({ path }) => path),
    script: scripts.get(programOutputs(planned.outputs)[0]),
    imports: [...new Set([...planned.imports, ...planned.partners])],
    stubs: status === "converted" ? (outcome.stubs ?? []) : [],
    diagnostics: outcome.findings
      .map(({ diagnostic }) => diagnostic)
      .filter(({ severity }) => status !== "skipped" || severity !== "error"),
  };
}

function fileReports(facts: Facts): FileReport[] {
  const included = {
    status: "included",
    lines: 0,
    outputs: [],
    imports: [],
    stubs: [],
    diagnostics: [],
  } as const;
  return [
    ...[...facts.outcomes.keys()].map((source) => fileReport(source, facts)),
    ...facts.plan.fragments.map((source) => ({
      source,
      ...included,
      reason: facts.plan.idleFragments.has(source)
        ? "it is only a fragment for including, and no source includes it"
        : undefined,
    })),
  ].sort((a, b) => inTextOrder(a.source, b.source));
}

function errorsOf(files: readonly FileReport[], { outcomes }: Facts): SourceError[] {
  return files.flatMap(({ source, diagnostics }) => {
    const reported = new Set(diagnostics.filter(({ severity }) => severity === "error"));
    return (outcomes.get(source)?.findings ?? [])
      .filter(({ diagnostic }) => reported.has(diagnostic))
      .map((finding) => ({ ...finding, source }));
  });
}

/** A run that changes nothing keeps the earlier report's `change`, which is then no news. */
export function reportOf(facts: Facts): { report: BatchReport; isNews: boolean } {
  const files = fileReports(facts);
  const portions = portionsOf(files, facts.outcomes);
  const lineCounts = lineCountsOf(portions);
  const errors = errorsOf(files, facts);
  const bottlenecks = bottlenecksOf(files, portions);
  const obstacles = obstaclesOf(files, errors, portions, bottlenecks);

  const having = (wanted: Status): number => files.filter(({ status }) => status === wanted).length;
  const diagnostics = files
    .flatMap((file) => file.diagnostics)
    .map((found) => ({ ...found, subject: found.code }));
  const remarks = [...facts.outcomes.values()].flatMap((outcome) => outcome.remarks);
  const remarked = (...kinds: Remark["kind"][]): Tally[] =>
    tally(remarks.filter(({ kind }) => kinds.includes(kind)));
  const assumed = new Set(remarked("assumed").map(({ name }) => name));
  const report: BatchReport = {
    version: 1,
    summary: {
      files: files.length,
      converted: having("converted"),
      failed: having("failed"),
      skipped: having("skipped"),
      included: having("included"),
      stubs: sumOf(files, ({ stubs }) => stubs.length),
      ...lineCounts,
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
    kept: facts.kept.toSorted((a, b) => inTextOrder(a.path, b.path)),
    causes: obstacles.map(({ cause }) => cause),
    bottlenecks,
    steps: stepsFor(obstacles, lineCounts.convertedLines),
    missingNames: missingNamesOf(errors),
    folders: folderReports(portions),
  };
  const change = facts.earlier && changeSince(facts.earlier, report);
  return {
    report: { ...report, change: change ?? facts.earlier?.change },
    isNews: change !== undefined,
  };
}
