/** Takes epc's bookkeeping out of a converted project, once its Pascal is retired. */
import fs from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { counted } from "../../source/counts.js";
import { isFile, temporarySuffix, writeAtomically } from "../host/files.js";
import { accessing, UsageError } from "../host/usage-error.js";
import { isUnedited, stampOf, withoutStamp } from "../output/stamp.js";
import { manifestName, readManifest } from "./manifest.js";
import { basesFolder } from "./merge/bases.js";
import { companionsOf, holdsWork } from "./merge/companions.js";
import { preludeName, readEarlierReport, reportName } from "./report/stored.js";

export interface Finished {
  /** Paths start at the project. */
  readonly cleaned: readonly string[];
  readonly removed: readonly string[];
  /** Bookkeeping that the user has written in. */
  readonly kept: readonly string[];
}

/** What only a further run of `epc batch` could complete. */
function looseEnds(project: string, outputs: readonly string[]): string[] {
  const { failed = 0, skipped = 0 } = readEarlierReport(project)?.summary ?? {};
  const stampIn = (file: string): string | undefined =>
    isFile(path.join(project, file))
      ? stampOf(bytesOf(path.join(project, file)).toString())
      : undefined;
  const isWaiting = (file: string): boolean =>
    ![undefined, stampIn(file)].includes(stampIn(companionsOf(file).proposal));
  return [
    ...(failed + skipped > 0 ? [`${counted(failed + skipped, "source")} did not convert`] : []),
    ...outputs
      .filter((file) => file.endsWith(".ts") && isWaiting(file))
      .map((file) => `${file} lacks the changes in ${companionsOf(file).proposal}`),
  ];
}

function bytesOf(file: string): Buffer {
  return accessing("read", file, () => fs.readFileSync(file));
}

const mapComment = /^\/\/# sourceMappingURL=[^\r\n]*\.ts\.map\r?\n?/m;

/** The manifest goes last, so a run that is cut short can be repeated. */
export function finishProject(project: string, force: boolean): Finished {
  readManifest(project, ""); // It refuses the folder of a later release.
  const at = (file: string): string => path.join(project, file);
  // Files may have been moved or renamed, so their checksums are sought and the manifest is not asked.
  const find = (...patterns: string[]): string[] =>
    globSync(patterns, {
      cwd: project,
      ignore: ["**/node_modules", "dist"],
      followSymbolicLinks: false,
    }).sort();
  const code = find("**/{*.ts,*.mjs,package.json,tsconfig.json}");
  const ends = force ? [] : looseEnds(project, code);
  if (ends.length > 0) {
    throw new UsageError(
      `'${project}' is not ready: ${ends.join("; ")}. Settle that, or finish anyway with --force`,
    );
  }

  const cleaned: string[] = [];
  const removed: string[] = [];
  const kept: string[] = [];
  const remove = (file: string): void => {
    if (!fs.existsSync(at(file))) return;
    accessing("remove", at(file), () => fs.rmSync(at(file), { recursive: true }));
    removed.push(file);
  };
  for (const file of code) {
    for (const companion of Object.values(companionsOf(file))) {
      if (holdsWork(at(companion), at(file))) kept.push(companion);
      else if (isFile(at(companion))) remove(companion);
    }
    // Read byte for byte, so that an edit survives whatever encoding it was saved in.
    const text = bytesOf(at(file)).toString("latin1");
    const bare = withoutStamp(text, file);
    if (bare === text) continue;
    writeAtomically(at(file), Buffer.from(bare.replace(mapComment, ""), "latin1"));
    cleaned.push(file);
  }
  for (const file of find("**/*.ts.map", "epc-trees/**", `${reportName}.*`, preludeName)) {
    const text = bytesOf(at(file)).toString();
    if (isUnedited(text)) remove(file);
    else if (stampOf(text) !== undefined) kept.push(file);
  }
  if (find("epc-trees/**").length === 0) remove("epc-trees");
  [...find(`**/*${temporarySuffix}`), basesFolder, manifestName].forEach(remove);
  return { cleaned, removed, kept };
}
