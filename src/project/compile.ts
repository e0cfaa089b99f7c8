/** Checking and translating one file with all that it imports. */
import path from "node:path";
import type { UnitResult } from "../check/index.js";
import type { Unit } from "../check/model/units.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { fragmentNotChecked } from "../syntax/messages.js";
import { findingsOf, type Finding } from "./output/findings.js";
import { circlesOf } from "./modules/circles.js";
import { type Codebase, folderSearch } from "./modules/module-search.js";
import type { Options } from "./options/options.js";
import { importableStem, OutputNames, primaryUnit } from "./output/names.js";
import type { OutputFile } from "./output/stamp.js";
import { portableRelative } from "./host/paths.js";
import { positionsOf, type Positions } from "./run/positions.js";
import { SourceReader } from "./modules/source-reader.js";
import { diskStore, memoryStore } from "./modules/source-store.js";
import type { Task } from "./host/threads.js";
import type { TranslatedUnit } from "./output/translate-unit.js";
import { Workspace } from "./modules/workspace.js";
import { isTranslatable } from "./output/stubs.js";

export interface CheckRequest {
  readonly file: string;
  readonly options: Options;
  /** If the file is checked as part of one, where its modules may be. */
  readonly codebase?: Codebase;
  /** Texts by path. If given, the disk is not read. */
  readonly texts?: Readonly<Record<string, string>>;
}

interface TranslateRequest extends CheckRequest {
  /** The path of the file's own module. All others go beside it. */
  readonly output: string;
  readonly wantsPositions?: boolean;
}

export interface Translation {
  readonly findings: readonly Finding[];
  /** None after an error that no stub stands for. The file's own module comes first; the runtime is not among them. */
  readonly files: readonly OutputFile[];
  /** The files of dialects' runtimes that they import. */
  readonly libraries: readonly string[];
  readonly isProgram: boolean;
  readonly programCount: number;
  /** By the path of each module, if they were wanted. */
  readonly positions: ReadonlyMap<string, Positions>;
}

interface Checked {
  /** The file's primary unit comes first. */
  readonly results: readonly UnitResult[];
  readonly diagnostics: Diagnostic[];
}

export function readerFor({ texts, options }: CheckRequest): SourceReader {
  return new SourceReader(texts ? memoryStore(texts) : diskStore(), options);
}

function checkWithImports(request: CheckRequest): Checked {
  const reader = readerFor(request);
  const workspace = new Workspace(
    reader,
    folderSearch(reader, request.file, request.codebase),
    request.options,
  );
  const own = workspace.checker
    .checkFile(workspace.load(request.file).parsed)
    .map(({ checked }) => checked.unit);
  const primary = primaryUnit(own);
  const units = new Set(primary ? [primary, ...own] : []);
  const results: UnitResult[] = [];
  for (const unit of units) {
    const result = workspace.checker.checkUnit(unit);
    results.push(result);
    for (const imported of [...result.checked.imports, ...result.brokenImports])
      units.add(imported);
  }
  return {
    results,
    diagnostics: [...workspace.sources, ...results].flatMap((part) => part.diagnostics),
  };
}

/** Outputs share one folder. The first unit of each file is named after it, the rest after themselves. */
function nameOutputs(units: readonly Unit[], output: string): Map<Unit, string> {
  const names = new OutputNames();
  names.claim(importableStem(output));
  const namedFiles = new Set([units[0].file]);
  const outputs = new Map([[units[0], output]]);
  for (const unit of units.slice(1)) {
    const isFirst = !namedFiles.has(unit.file) && namedFiles.add(unit.file);
    outputs.set(
      unit,
      names.claim(isFirst ? importableStem(path.basename(unit.file.path)) : unit.name),
    );
  }
  return outputs;
}

interface Translated extends Checked {
  /** None if the checker found an error. */
  readonly units: readonly TranslatedUnit[];
}

async function translateUnits(
  request: TranslateRequest,
  isWanted: (unit: Unit, primary: Unit) => boolean,
): Promise<Translated> {
  const { results, diagnostics } = checkWithImports(request);
  if (!isTranslatable(results, diagnostics, request.options))
    return { results, diagnostics, units: [] };
  const { translateUnit } = await import("./output/translate-unit.js");
  const all = results.map(({ checked }) => checked.unit);
  const outputs = nameOutputs(all, path.basename(request.output));
  const checkedUnits = new Map(results.map(({ checked }) => [checked.unit, checked]));
  const cycles = new Map(
    circlesOf(checkedUnits.values(), ({ imports }) =>
      imports.flatMap((unit) => checkedUnits.get(unit) ?? []),
    ).flatMap((cycle) => cycle.map(({ unit }) => [unit, cycle])),
  );
  const placement = {
    cycleOf: (unit: Unit) => cycles.get(unit)!,
    outputOf: (unit: Unit) => outputs.get(unit)!,
    sourceFromOutput: (source: string) => portableRelative(path.dirname(request.output), source),
  };
  const units = results
    .filter(({ checked }) => isWanted(checked.unit, all[0]))
    .map(({ checked }) =>
      translateUnit(checked, placement, request.options, request.wantsPositions === true),
    );
  return { results, diagnostics, units };
}

/** Checks what the file imports, but translates only the file itself. */
export function translateOwnUnits(request: TranslateRequest): Promise<Translated> {
  return translateUnits(
    { ...request, wantsPositions: true },
    (unit, primary) => unit.file === primary.file,
  );
}

async function translate(request: TranslateRequest): Promise<Translation> {
  const { results, diagnostics, units } = await translateUnits(request, () => true);
  const placed = request.wantsPositions ? units : [];
  return {
    findings: findingsOf(diagnostics),
    files: units.flatMap(({ files }) => files),
    libraries: units.flatMap(({ libraries }) => libraries),
    isProgram: results[0]?.checked.unit.kind === "program",
    programCount: results.filter(({ checked }) => checked.unit.kind === "program").length,
    positions: new Map(placed.map(({ files, mappings }) => [files[0].path, positionsOf(mappings)])),
  };
}

export const checkTask: Task<CheckRequest, readonly Finding[]> = {
  name: "check",
  run: async (request) =>
    findingsOf(
      // There is nothing to translate in a fragment, but nothing wrong with it either.
      checkWithImports(request).diagnostics.map((each) =>
        each.code === "E1014" && each.span.file.path === request.file
          ? fragmentNotChecked(each.span)
          : each,
      ),
    ),
};

export const translateTask: Task<TranslateRequest, Translation> = {
  name: "translate",
  run: translate,
};
