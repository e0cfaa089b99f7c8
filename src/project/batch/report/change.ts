/** Compares a report with that of the run before. */
import type { BatchReport, Change } from "./form.js";
import type { EarlierReport } from "./stored.js";

function namesOnlyIn(some: BatchReport["causes"], others: BatchReport["causes"]): string[] {
  const known = new Set(others.map(({ name }) => name.toLowerCase()));
  return some.map(({ name }) => name).filter((name) => !known.has(name.toLowerCase()));
}

/** None if the two runs came to the same. */
export function changeSince(earlier: EarlierReport, now: BatchReport): Change | undefined {
  const [before, after] = [earlier, now].map(
    ({ files }) => new Map(files.map(({ source, status }) => [source, status])),
  );
  const files = [...new Set([...after.keys(), ...before.keys()])]
    .map((source) => ({ source, from: before.get(source), to: after.get(source) }))
    .filter(({ from, to }) => from !== to);
  const { lines, convertedLines } = earlier.summary;
  const { causes = now.causes } = earlier;
  const [solvedCauses, newCauses] = [
    namesOnlyIn(causes, now.causes),
    namesOnlyIn(now.causes, causes),
  ];
  const isSame =
    files.length + solvedCauses.length + newCauses.length === 0 &&
    convertedLines === now.summary.convertedLines;
  return isSame ? undefined : { before: { lines, convertedLines }, files, solvedCauses, newCauses };
}
