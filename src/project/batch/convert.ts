/** Converts the sources of a batch one by one, on any thread. It writes nothing. */
import type { UnitResult } from "../../check/index.js";
import type { CheckedUnit, Unit } from "../../check/model/units.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import { SplicedFile, type SourceFile, type Span } from "../../source/source-file.js";
import { isStackOverflow } from "../../source/stack-overflow.js";
import type { ParsedFile } from "../../syntax/ast.js";
import { parsePascalTree } from "../../syntax/parse.js";
import { findingsOf } from "../output/findings.js";
import { circlesOf } from "../modules/circles.js";
import { type ModuleIndex, offeredTo } from "../modules/module-index.js";
import type { Options } from "../options/options.js";
import { unitKey } from "../output/names.js";
import { hashOf, stamped, stampOf, type OutputFile } from "../output/stamp.js";
import { portableUnder } from "../host/paths.js";
import { describeFolder } from "../modules/module-search.js";
import { SourceReader } from "../modules/source-reader.js";
import { diskStore } from "../modules/source-store.js";
import { askForLargeStack, type Task } from "../host/threads.js";
import type { Analysis } from "../output/tree-view.js";
import type { Placement, TranslatedUnit } from "../output/translate-unit.js";
import { UsageError } from "../host/usage-error.js";
import { Workspace } from "../modules/workspace.js";
import { isTranslatable, stubsIn } from "../output/stubs.js";
import type { Outcome, Remark } from "./outcome.js";
import { mirroredPath, type PlannedFile } from "./plan.js";
import { survey, type Survey } from "./survey.js";

/** What every thread must know. Paths of sources, here and in `options`, start at `root`. */
export interface Session {
  readonly root: string;
  readonly rootFromOutput: string;
  /** For messages. Those in `options` start at the root. */
  readonly importDirsAsGiven: readonly string[];
  readonly options: Options;
  readonly index: ModuleIndex;
  readonly outputs: ReadonlyMap<string, PlannedFile["outputs"]>;
  /** Files that a checker must see whole even as imports, since they may lead back to the importer. */
  readonly entangled: ReadonlyMap<string, number>;
}

interface Conversion {
  readonly outcome: Outcome;
  /** The stamped texts of the outcome's outputs. */
  readonly texts: readonly string[];
}

function remarkAt({ file, start }: Span, about: Omit<Remark, "file" | "line">): Remark {
  const { path, line } = file.locate(start);
  return { ...about, file: path, line };
}

function remarksOf({ extensions, externals }: UnitResult): Remark[] {
  return [
    ...extensions.map(({ span, feature, assumed }) =>
      remarkAt(span, { kind: assumed ? "assumed" : "extension", subject: feature }),
    ),
    ...externals.map(({ span, name }) => remarkAt(span!, { kind: "external", subject: name })),
  ];
}

/** Takes in all the text before the end of the last heading, since directives there may affect it. */
function headingHashOf({ file, components, hasErrors }: ParsedFile): string | undefined {
  if (components.length === 0) return undefined;
  const last = components
    .map((node) => (node.kind === "module" ? node.heading : undefined))
    .findLast(Boolean);
  return hashOf(hasErrors ? file.text : file.text.slice(0, last?.end ?? 0));
}

function countLines(text: string): number {
  const lineEnd = text.includes("\n") ? "\n" : "\r";
  let count = text === "" || text.endsWith(lineEnd) ? 0 : 1;
  for (let at = text.indexOf(lineEnd); at >= 0; at = text.indexOf(lineEnd, at + 1)) count++;
  return count;
}

function linesByFile(source: SourceFile): Outcome["linesByFile"] {
  const lines = new Map<string, number>();
  for (const { path, text } of new Set(source instanceof SplicedFile ? source.origins : [source])) {
    // The line end that is added after an include file goes by that file's path too.
    lines.set(path, Math.max(lines.get(path) ?? 0, countLines(text)));
  }
  return [...lines];
}

/** A workspace keeps all that it checked, so it is reused only while its imports are worth that memory. */
const mostRetainedPerImported = 4;

class Converter implements Placement {
  readonly reader: SourceReader;
  readonly #session: Session;
  #workspace: Workspace | undefined;
  #convertedSize = 0;

  constructor(session: Session) {
    this.#session = session;
    this.reader = new SourceReader(diskStore(session.root), session.options);
  }

  outputOf(unit: Unit): string {
    const outputs = this.#session.outputs.get(unit.file.path) ?? {};
    // A survey does not know what a program without a heading is called.
    const output = outputs[unitKey(unit)] ?? outputs[unitKey({ ...unit, name: "" })];
    if (output !== undefined) return output;
    throw new UsageError(
      `${unit.kind} '${unit.name}' in '${unit.file.path}' is not among the sources of this batch`,
    );
  }

  sourceFromOutput(source: string): string {
    return portableUnder(this.#session.rootFromOutput, source);
  }

  /** Only the blocks that may lead back to the unit are checked for this. */
  cycleOf(unit: Unit): CheckedUnit[] {
    const { checker } = this.#workspace!;
    const { entangled } = this.#session;
    const tangle = entangled.get(unit.file.path);
    const mayLeadBack = ({ file }: Unit): boolean =>
      file === unit.file || (tangle !== undefined && entangled.get(file.path) === tangle);
    const members = circlesOf([unit], (each) =>
      checker.checkUnit(each).checked.imports.filter(mayLeadBack),
    )
      .at(-1)!
      .map((each) => checker.checkUnit(each));
    // If one of them has errors, none is written.
    return members.every(({ isSound }) => isSound) ? members.map(({ checked }) => checked) : [];
  }

  async convert(file: string): Promise<Conversion> {
    try {
      return await this.#convert(file);
    } catch (error) {
      this.#workspace = undefined; // It may have been left halfway through a module.
      if (isStackOverflow(error)) askForLargeStack();
      const isBug = !(error instanceof UsageError);
      const failure = { isBug, message: String(isBug ? (error as Error).stack : error.message) };
      return {
        outcome: {
          lines: 0,
          linesByFile: [],
          findings: [],
          failure,
          isTranslated: false,
          remarks: [],
          outputs: [],
          libraries: [],
        },
        texts: [],
      };
    }
  }

  #openWorkspace(): Workspace {
    if (
      this.#workspace &&
      this.#convertedSize < mostRetainedPerImported * this.#workspace.importedSize
    ) {
      return this.#workspace;
    }
    const { index, entangled, options } = this.#session;
    const search = {
      find: (offer: string, from: string) => offeredTo(index, offer, from),
      folders: () => [
        "all folders of the codebase",
        ...this.#session.importDirsAsGiven.map(describeFolder),
      ],
    };
    // With stubs, importers must learn for themselves whether a module can be parsed at all.
    const headingsSuffice = (file: string): boolean => !options.partial && !entangled.has(file);
    this.#convertedSize = 0;
    return (this.#workspace = new Workspace(this.reader, search, { ...options, headingsSuffice }));
  }

  async #convert(file: string): Promise<Conversion> {
    const { options } = this.#session;
    const workspace = this.#openWorkspace();
    const { parsed, diagnostics: syntaxDiagnostics } = workspace.load(file);
    this.#convertedSize += parsed.file.text.length;
    // A module whose block alone is here is converted with the file of its heading.
    const all = workspace.checker.checkFile(parsed);
    const results = all.filter(({ checked }) => checked.unit.file === parsed.file);
    const diagnostics: Diagnostic[] = [
      ...syntaxDiagnostics,
      ...results.flatMap((result) => result.diagnostics),
    ];
    const remarks = results.flatMap(remarksOf);
    const isSound = isTranslatable(options.partial ? all : results, diagnostics, options);

    const files: OutputFile[] = [];
    const units: TranslatedUnit[] = [];
    for (const { checked } of isSound ? results : []) {
      const { translateUnit } = await import("../output/translate-unit.js");
      const unit = translateUnit(checked, this, options, options.trees === true);
      units.push(unit);
      files.push(...unit.files.map(stamped));
      for (const { span, kind, message } of unit.notes) {
        remarks.push(remarkAt(span, { kind: "note", subject: kind, message }));
      }
    }
    if (options.trees) files.push(...(await this.#treePage(file, { diagnostics, results, units })));

    const outcome = {
      lines: countLines(parsed.file.text),
      linesByFile: linesByFile(parsed.file),
      headingHash: headingHashOf(parsed),
      findings: findingsOf(diagnostics),
      isTranslated: isSound,
      stubs: options.partial ? stubsIn(parsed.file, all) : undefined,
      remarks,
      libraries: units.flatMap(({ libraries }) => libraries),
      outputs: files.map(({ path, kind, text }) => ({ path, kind, stamp: stampOf(text)! })),
    };
    return { outcome, texts: files.map(({ text }) => text) };
  }

  /** None for a file that cannot be decoded. */
  async #treePage(file: string, analysis: Analysis): Promise<OutputFile[]> {
    const { reader } = this;
    const source = reader.decode(file);
    if (!source) return [];
    const { pascalTreePage } = await import("../output/tree-page.js");
    const tree = parsePascalTree(
      source,
      reader.settings,
      reader.includeReader(() => {}),
    );
    const text = pascalTreePage(tree, analysis);
    return [stamped({ kind: "tree", path: `epc-trees/${mirroredPath(file)}.html`, text })];
  }
}

let converter: Converter;

/** Must come first on each thread. */
export const openSessionTask: Task<Session, void> = {
  name: "openSession",
  run: async (session) => void (converter = new Converter(session)),
};

export const surveyTask: Task<string, Survey> = {
  name: "survey",
  run: async (file) => survey(converter.reader, file),
};

export const convertTask: Task<string, Conversion> = {
  name: "convert",
  run: (file) => converter.convert(file),
};
