/** From the surveys of a codebase: which files to convert, what each needs, and where it goes. */
import path from "node:path";
import { indexOf, offeredTo, type ModuleIndex } from "../modules/module-index.js";
import { findImportedFile } from "../modules/module-search.js";
import {
  importableStem,
  OutputNames,
  primaryUnit,
  runtimeFolder,
  unitKey,
} from "../output/names.js";
import type { SourceReader } from "../modules/source-reader.js";
import type { Need, Survey } from "./survey.js";
import { isEndOfProgram } from "./program-ends.js";

export interface PlannedFile {
  readonly survey: Survey;
  /** For each of the survey's needs, the files that could meet it. */
  readonly candidates: readonly (readonly string[])[];
  /** The files that it imports from, the preludes among them. */
  readonly imports: readonly string[];
  /** The files with the other halves of its modules. */
  readonly partners: readonly string[];
  /** The output of each unit, by `unitKey`. */
  readonly outputs: Readonly<Record<string, string>>;
}

export interface Plan {
  readonly index: ModuleIndex;
  readonly files: ReadonlyMap<string, PlannedFile>;
  /** Sources that are only ever part of another, through an include directive. */
  readonly fragments: readonly string[];
  /** Those of them that no source includes. */
  readonly idleFragments: ReadonlySet<string>;
}

/** Folders of the output that are not the codebase's to use. */
const reservedFolder = new RegExp(`^(${runtimeFolder}|epc-trees|epc-imports|dist)/`, "i");

/** Where a source would stand, were it copied into the output folder. */
export function mirroredPath(file: string): string {
  const isOutside = file.startsWith("../") || path.isAbsolute(file);
  return isOutside
    ? `epc-imports/${path.posix.basename(file)}`
    : file.replace(reservedFolder, "$1_/");
}

/** Files claim their own names before any further unit claims one. */
function nameOutputs(surveys: ReadonlyMap<string, Survey>): Map<string, PlannedFile["outputs"]> {
  const names = new OutputNames();
  const withUnitsFirst = [...surveys].sort(
    ([, a], [, b]) => Math.sign(b.units.length) - Math.sign(a.units.length),
  );
  const own = new Map(
    withUnitsFirst.map(([file]) => [file, names.claim(importableStem(mirroredPath(file)))]),
  );
  return new Map(
    [...surveys].map(([file, { units }]) => {
      const output = own.get(file)!;
      const hasPrograms = units.filter(({ kind }) => kind === "program").length > 1;
      const outputs = units.map((unit) => [
        unitKey(unit),
        unit === primaryUnit(units) && !hasPrograms
          ? output
          : names.claim(path.posix.join(path.posix.dirname(output), unit.name)),
      ]);
      return [file, Object.fromEntries(outputs)];
    }),
  );
}

interface Codebase {
  readonly sources: readonly string[];
  /** Files of the import folders. They offer only what no source does, and are converted on demand. */
  readonly libraries: readonly string[];
  readonly preludes: readonly string[];
  readonly surveys: ReadonlyMap<string, Survey>;
}

export function planOf(
  reader: SourceReader,
  { sources, libraries, preludes, surveys }: Codebase,
): Plan {
  const included = new Set(
    [...surveys].flatMap(([host, { inclusions }]) =>
      inclusions.map(({ file }) => (file === host ? undefined : file)),
    ),
  );
  const includeFiles = [...included].filter((file) => file !== undefined);
  // A prelude may define what a program lacks.
  const ends = new Set(
    preludes.length > 0
      ? []
      : sources.filter((file) => isEndOfProgram(file, surveys.get(file)!, includeFiles, reader)),
  );
  const isWhole = (file: string): boolean =>
    !(included.has(file) || surveys.get(file)!.isFragment || ends.has(file)) ||
    preludes.includes(file);
  const indexAmong = (files: readonly string[]): ModuleIndex =>
    indexOf(files.filter(isWhole).map((file) => [file, surveys.get(file)!.offers]));
  const wanted = new Set([...sources.filter(isWhole), ...preludes]);
  const index = new Map([...indexAmong(libraries), ...indexAmong([...wanted])]);

  const candidatesFor = ({ offer, fileName }: Need, from: string): readonly string[] => {
    const named = fileName === undefined ? undefined : findImportedFile(reader, fileName, from);
    return named !== undefined && surveys.has(named) ? [named] : offeredTo(index, offer, from);
  };

  const linked = new Map<string, Omit<PlannedFile, "outputs">>();
  for (const file of wanted) {
    const survey = surveys.get(file)!;
    const candidates = survey.needs.map((need) => candidatesFor(need, file));
    const imports = new Set(preludes.includes(file) ? [] : preludes);
    const partners = new Set<string>();
    for (const [i, found] of candidates.entries()) {
      if (found.length !== 1 || found[0] === file) continue;
      (survey.needs[i].offer.startsWith("interface") ? imports : partners).add(found[0]);
      wanted.add(found[0]);
    }
    linked.set(file, { survey, candidates, imports: [...imports], partners: [...partners] });
  }

  const names = nameOutputs(new Map([...linked].map(([file, { survey }]) => [file, survey])));
  const files = new Map(
    [...linked].map(([file, links]) => [file, { ...links, outputs: names.get(file)! }]),
  );
  const fragments = sources.filter((file) => !files.has(file));
  const idleFragments = new Set(fragments.filter((file) => !included.has(file)));
  return { index, files, fragments, idleFragments };
}
