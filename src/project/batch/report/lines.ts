/** Counts the lines of a codebase by what became of them, each line once. */
import path from "node:path";
import type { Outcome, Stub } from "../outcome.js";
import type { FileReport, FolderReport, LineCounts } from "./form.js";
import { groupedBy, inTextOrder, sumOf } from "./grouping.js";

/** Lines that share one fate: what a source holds outside its stubs, or one stub. */
export interface Portion {
  readonly source: string;
  readonly state: "converted" | "stub" | "skipped" | "failed";
  readonly lines: number;
  readonly stub?: Stub;
}

/** An include file goes with whichever of its hosts got furthest. */
export function portionsOf(
  files: readonly FileReport[],
  outcomes: ReadonlyMap<string, Outcome>,
): Portion[] {
  const counted = new Set<string>();
  return (["converted", "skipped", "failed"] as const).flatMap((state) =>
    files
      .filter(({ status }) => status === state)
      .flatMap(({ source, stubs }): Portion[] => {
        const own = new Map(
          outcomes.get(source)!.linesByFile.filter(([file]) => !counted.has(file)),
        );
        for (const file of own.keys()) counted.add(file);
        const stubbed = new Set<string>();
        const ofStubs = stubs.map((stub): Portion => {
          const before = stubbed.size;
          const last = Math.min(stub.endLine, own.get(stub.file) ?? 0);
          for (let line = stub.line; line <= last; line++) stubbed.add(`${line} ${stub.file}`);
          return { source, state: "stub", lines: stubbed.size - before, stub };
        });
        return [{ source, state, lines: sumOf(own.values(), Number) - stubbed.size }, ...ofStubs];
      }),
  );
}

export function lineCountsOf(portions: readonly Portion[]): LineCounts {
  const having = (wanted: Portion["state"]): number =>
    sumOf(portions, ({ state, lines }) => (state === wanted ? lines : 0));
  return {
    lines: sumOf(portions, ({ lines }) => lines),
    convertedLines: having("converted"),
    stubLines: having("stub"),
    skippedLines: having("skipped"),
    failedLines: having("failed"),
  };
}

/** The top folder is left out unless sources stand in it, and then it counts those alone. */
function foldersOf(source: string): string[] {
  const parts = path.posix.dirname(source).split("/");
  return parts
    .map((_, i) => parts.slice(0, i + 1).join("/"))
    .filter((folder, i) => i === parts.length - 1 || !/(^|\.\.)$/.test(folder));
}

/** Each comes straight before those inside it. */
export function folderReports(portions: readonly Portion[]): FolderReport[] {
  const members = portions.flatMap((portion) =>
    foldersOf(portion.source).map((folder) => ({ folder, portion })),
  );
  const sortKey = (folder: string): string => folder.replaceAll("/", "\0");
  return [...groupedBy(members, ({ folder }) => folder)]
    .sort(([a], [b]) => inTextOrder(sortKey(a), sortKey(b)))
    .map(([folder, inside]) => ({
      folder,
      files: new Set(inside.map(({ portion }) => portion.source)).size,
      ...lineCountsOf(inside.map(({ portion }) => portion)),
    }));
}
