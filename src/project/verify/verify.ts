/** Runs cases, several at a time, to record what a program does or to hold a program to it. */
import { expectationOf, findCases, record, type Case } from "./cases.js";
import { differences, type Difference } from "./compare.js";
import { Coverage, type CoverageReport } from "./coverage.js";
import { ProjectBuild } from "./project-build.js";
import type { Rules } from "./rules.js";
import { Scratch, type Command } from "./scratch.js";
import { executableSubject } from "./subject.js";

export interface CaseResult {
  readonly case: string;
  /** A case is "kept" when recording leaves its expected output as it was. */
  readonly status: "passed" | "failed" | "recorded" | "kept";
  /** Why a failed case has nothing to compare. */
  readonly reason?: string;
  readonly differences?: readonly Difference[];
  /** The end of a failed program's standard error. */
  readonly errorOutput?: string;
}

/** Its form is public: docs/migrating.md describes it. */
export interface VerifyReport {
  readonly version: 1;
  readonly summary: Readonly<Record<"cases" | CaseResult["status"], number>>;
  readonly cases: readonly CaseResult[];
  readonly coverage?: CoverageReport;
}

export type Goal =
  | { readonly kind: "record"; readonly command: string; readonly force: boolean }
  | { readonly kind: "executable"; readonly command: string }
  | { readonly kind: "project"; readonly folder: string; readonly wantsCoverage: boolean };

interface Request {
  readonly folders: readonly string[];
  readonly goal: Goal;
  readonly rules: Rules;
  readonly jobs: number;
  /** Called in the order of the cases, as soon as each is known. */
  readonly onResult: (result: CaseResult) => void;
  readonly onNote: (note: string) => void;
}

async function recordCase(testCase: Case, command: Command, scratch: Scratch): Promise<CaseResult> {
  const { result, errorOutput } = await scratch.run(command, testCase);
  if ("stopped" in result) {
    return { case: testCase.folder, status: "failed", reason: result.stopped, errorOutput };
  }
  record(testCase, result);
  return { case: testCase.folder, status: "recorded" };
}

async function checkCase(testCase: Case, command: Command, scratch: Scratch): Promise<CaseResult> {
  const failed = { case: testCase.folder, status: "failed" } as const;
  const expected = expectationOf(testCase);
  if (!expected) return { ...failed, reason: "it has no output.txt; write one, or use --record" };
  const { result, errorOutput } = await scratch.run(command, testCase);
  if ("stopped" in result) return { ...failed, reason: result.stopped, errorOutput };
  const found = differences(expected, result, testCase.rules);
  return found.length > 0
    ? { ...failed, differences: found, errorOutput }
    : { case: testCase.folder, status: "passed" };
}

async function inParallel(
  tasks: readonly (() => Promise<CaseResult>)[],
  { jobs, onResult }: Request,
): Promise<CaseResult[]> {
  const results: CaseResult[] = [];
  const queue = [...tasks.entries()].reverse();
  let told = 0;
  const work = async (): Promise<void> => {
    for (let next = queue.pop(); next; next = queue.pop()) {
      const [index, task] = next;
      results[index] = await task();
      while (results[told]) onResult(results[told++]);
    }
  };
  try {
    await Promise.all(tasks.slice(0, jobs).map(work));
  } finally {
    // After an error, no further case starts and none is reported.
    queue.length = 0;
    told = tasks.length;
  }
  return results;
}

async function runCases(
  cases: readonly Case[],
  request: Request,
  scratch: Scratch,
): Promise<Pick<VerifyReport, "cases" | "coverage">> {
  const { goal } = request;
  const folders = cases.map(({ folder }) => folder);
  const subject =
    goal.kind === "project"
      ? new ProjectBuild(goal.folder, scratch.newFolder(), folders)
      : executableSubject(goal.command);
  const coverage = goal.kind === "project" && goal.wantsCoverage ? new Coverage() : undefined;
  const tasks = cases.map((testCase) => {
    const command = subject.commandFor(testCase);
    return async (): Promise<CaseResult> => {
      if (goal.kind === "record") {
        const isKept = testCase.parts.output !== undefined && !goal.force;
        return isKept
          ? { case: testCase.folder, status: "kept" }
          : recordCase(testCase, command, scratch);
      }
      if (!coverage) return checkCase(testCase, command, scratch);
      const env = { NODE_V8_COVERAGE: scratch.newFolder() };
      const result = await checkCase(testCase, { ...command, env }, scratch);
      coverage.add(env.NODE_V8_COVERAGE);
      return result;
    };
  });
  const results = await inParallel(tasks, request);
  return {
    cases: results,
    coverage: subject instanceof ProjectBuild ? coverage?.report(subject) : undefined,
  };
}

export async function runVerify(request: Request): Promise<VerifyReport> {
  const found = request.folders.flatMap((folder) =>
    findCases(folder, request.rules, request.onNote),
  );
  const cases = [...new Map(found.map((each) => [each.folder, each])).values()];
  const scratch = new Scratch();
  const results = await runCases(cases, request, scratch).finally(() => scratch.close());
  const count = (status: CaseResult["status"]): number =>
    results.cases.filter((result) => result.status === status).length;
  const summary = {
    cases: cases.length,
    passed: count("passed"),
    failed: count("failed"),
    recorded: count("recorded"),
    kept: count("kept"),
  };
  return { version: 1, summary, ...results };
}
