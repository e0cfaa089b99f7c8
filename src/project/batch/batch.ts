/** Converts a codebase into a TypeScript project, redoing only what changed since the last run. */
import fs from "node:fs";
import path from "node:path";
import { sizeOfFile } from "../host/files.js";
import { installedFile } from "../host/installation.js";
import type { Options } from "../options/options.js";
import { programOutputs } from "../output/names.js";
import { runtimeFiles } from "../output/runtime-copy.js";
import { hashOf, stamped, stampOf, type OutputFile } from "../output/stamp.js";
import { portableRelative } from "../host/paths.js";
import { SourceReader } from "../modules/source-reader.js";
import { diskStore, pascalFilesIn } from "../modules/source-store.js";
import type { Task } from "../host/threads.js";
import { accessing, UsageError } from "../host/usage-error.js";
import { convertTask, openSessionTask, surveyTask, type Session } from "./convert.js";
import { entangledFiles, importOrder, keysOf, verdictsOf } from "./dependencies.js";
import { discoverSources } from "./discover.js";
import { readManifest, writeManifest, type Manifest } from "./manifest.js";
import type { Outcome } from "./outcome.js";
import { OutputFolder } from "./output-folder.js";
import { planOf, type Plan } from "./plan.js";
import { Pool } from "./pool.js";
import { reportFiles } from "./report/files.js";
import type { BatchReport } from "./report/form.js";
import { reportOf } from "./report/report.js";
import { preludeName, readEarlierReport } from "./report/stored.js";
import { scaffoldFiles, scriptNames } from "./scaffold.js";
import { contentHash, type Survey } from "./survey.js";

export interface Progress {
  readonly phase: "Reading" | "Converting";
  readonly done: number;
  readonly total: number;
  readonly file: string;
}

interface BatchRequest {
  readonly root: string;
  readonly outDir: string;
  readonly options: Options;
  readonly force: boolean;
  readonly onProgress: (progress: Progress) => void;
  /** Told the files that the batch reads, with paths that start at the root, before it converts them. */
  readonly onInputs?: (files: readonly string[]) => void;
  readonly onNote: (note: string) => void;
}

export interface BatchResult {
  readonly report: BatchReport;
  /** Whether the report's `change` came about in this run. */
  readonly isNews: boolean;
  /** By source, in the report's order. Their paths start at the root. */
  readonly outcomes: ReadonlyMap<string, Outcome>;
  /** How many of the converted sources needed no work. */
  readonly unchanged: number;
  /** The edited outputs that took in a new translation. */
  readonly merged: readonly string[];
}

/** The same options, with paths that start at `root`. */
function seenFrom(root: string, options: Options): Options {
  const rebase = (file: string): string => portableRelative(root, file) || ".";
  return {
    ...options,
    importDirs: options.importDirs?.map(rebase),
    preludes: options.preludes?.map(rebase),
  };
}

class Batch {
  readonly #request: BatchRequest;
  readonly #pool: Pool;
  readonly #session: Session;
  readonly #reader: SourceReader;
  readonly #context: string;
  readonly #earlier: Manifest;
  readonly #folder: OutputFolder;
  readonly #surveys = new Map<string, Survey>();
  readonly #outcomes = new Map<string, Outcome>();
  /** The outputs of the sources converted in this run. */
  readonly #texts = new Map<string, readonly string[]>();

  constructor(request: BatchRequest, pool: Pool) {
    const { root, outDir, force } = request;
    const options = seenFrom(root, request.options);
    const rootFromOutput = portableRelative(outDir, root);
    const build = fs.readFileSync(installedFile("dist/worker.cjs"));
    this.#request = request;
    this.#pool = pool;
    this.#session = {
      root,
      rootFromOutput,
      importDirsAsGiven: request.options.importDirs ?? [],
      options,
      index: new Map(),
      outputs: new Map(),
      entangled: new Map(),
    };
    this.#reader = new SourceReader(diskStore(root), options);
    this.#context = hashOf(
      build,
      JSON.stringify([
        { ...options, include: undefined, exclude: undefined },
        options.sourceMap && rootFromOutput,
      ]),
    );
    this.#earlier = readManifest(outDir, this.#context);
    this.#folder = new OutputFolder(outDir, force);
  }

  async run(): Promise<BatchResult> {
    const { root, outDir, options, onNote } = this.#request;
    const { sources, idlePatterns } = discoverSources(this.#reader.store, root, options);
    for (const pattern of idlePatterns) {
      onNote(`nothing matches '${pattern}'; patterns start at '${root}'`);
    }
    if (sources.length === 0) throw new UsageError(`found no Pascal sources in '${root}'`);
    const plan = await this.#plan(sources);
    this.#request.onInputs?.(
      [...this.#surveys].flatMap(([file, { inclusions }]) => [
        file,
        ...inclusions.flatMap((inclusion) => inclusion.file ?? []),
      ]),
    );
    accessing("write", outDir, () => fs.mkdirSync(outDir, { recursive: true }));
    const outputs = new Map([...plan.files].map(([file, planned]) => [file, planned.outputs]));
    const entangled = entangledFiles(plan, this.#session.options.preludes);
    this.#pool.prepareWith(openSessionTask, {
      ...this.#session,
      index: plan.index,
      outputs,
      entangled,
    });
    // A converted file may show a changed heading, which makes its importers stale in turn.
    for (let stale = this.#stale(plan); stale.length > 0; stale = this.#stale(plan)) {
      await this.#each("Converting", convertTask, stale, (file, { outcome, texts }) => {
        this.#outcomes.set(file, outcome);
        this.#texts.set(file, texts);
      });
    }
    this.#pool.close();
    return this.#write(plan);
  }

  async #each<Output>(
    phase: Progress["phase"],
    task: Task<string, Output>,
    files: readonly string[],
    take: (file: string, output: Output) => void,
  ): Promise<void> {
    const bytes = files.reduce(
      (sum, file) => sum + sizeOfFile(path.resolve(this.#request.root, file)),
      0,
    );
    let done = 0;
    await this.#pool.each(task, files, bytes, (file, output) => {
      take(file, output);
      this.#request.onProgress({ phase, done: ++done, total: files.length, file });
    });
  }

  async #plan(sources: readonly string[]): Promise<Plan> {
    const { options } = this.#session;
    const { store } = this.#reader;
    const known = new Set(sources.map((file) => store.identity(file)));
    const libraries = (options.importDirs ?? [])
      .flatMap((folder) => pascalFilesIn(store, folder))
      .filter((file) => !known.has(store.identity(file)));
    const preludes = options.preludes ?? [];
    preludes.forEach((file) => store.read(file));

    const changed: string[] = [];
    for (const file of new Set([...sources, ...libraries, ...preludes])) {
      const { survey, outcome } = this.#earlier.sources.get(file) ?? {};
      if (outcome) this.#outcomes.set(file, outcome);
      if (survey && survey.hash === contentHash(this.#reader, file, survey.inclusions)) {
        this.#surveys.set(file, survey);
      } else changed.push(file);
    }
    this.#pool.prepareWith(openSessionTask, this.#session);
    await this.#each("Reading", surveyTask, changed, (file, survey) =>
      this.#surveys.set(file, survey),
    );
    return planOf(this.#reader, { sources, libraries, preludes, surveys: this.#surveys });
  }

  /** The files still to convert, each after those that it imports. */
  #stale(plan: Plan): string[] {
    const pending = importOrder(plan)
      .flat()
      .filter((file) => !this.#texts.has(file));
    const keys = keysOf(plan, this.#outcomes);
    const changed = pending.filter(
      (file) =>
        keys.get(file) !== this.#earlier.sources.get(file)?.key ||
        this.#outcomes.get(file)!.failure,
    );
    if (changed.length > 0) return changed;
    const verdicts = verdictsOf(plan, this.#outcomes);
    return pending.filter((file) =>
      this.#outcomes
        .get(file)!
        .outputs.some(
          (output) =>
            (verdicts.get(file)!.status === "converted" || output.kind === "tree") &&
            !this.#folder.holds(output),
        ),
    );
  }

  #want(file: OutputFile): void {
    const { text } = stamped(file);
    this.#folder.want({ ...file, stamp: stampOf(text)! }, text);
  }

  #write(plan: Plan): BatchResult {
    const { root, outDir, options } = this.#request;
    const outcomes = new Map(
      [...plan.files.keys()].map((file) => [file, this.#outcomes.get(file)!]),
    );
    const verdicts = verdictsOf(plan, outcomes);
    const converted = [...plan.files.keys()].filter(
      (file) => verdicts.get(file)!.status === "converted",
    );
    const scripts = scriptNames(
      converted.flatMap((file) => programOutputs(plan.files.get(file)!.outputs)),
    );

    const libraries = converted.flatMap((file) => outcomes.get(file)!.libraries);
    [
      ...runtimeFiles(options, libraries),
      ...scaffoldFiles(root, scripts, options, libraries),
    ].forEach((file) => this.#want(file));
    for (const [file, { outputs }] of outcomes) {
      for (const [i, output] of outputs.entries()) {
        if (verdicts.get(file)!.status === "converted" || output.kind === "tree") {
          this.#folder.want(output, this.#texts.get(file)?.[i]);
        }
      }
    }
    // In this order, a run that is killed leaves no output that the manifest does not list.
    this.#folder.removeObsolete(this.#earlier.written);
    const keys = keysOf(plan, this.#outcomes);
    const sources = new Map(
      [...this.#surveys.keys()]
        .sort()
        .map((file) => [
          file,
          { survey: this.#surveys.get(file)!, key: keys.get(file), outcome: outcomes.get(file) },
        ]),
    );
    writeManifest(outDir, this.#context, { written: this.#folder.wanted, sources });
    this.#folder.write();

    const earlier = readEarlierReport(outDir);
    const { kept } = this.#folder;
    const { report, isNews } = reportOf({ plan, outcomes, verdicts, scripts, kept, earlier });
    reportFiles(report, root, this.#session.rootFromOutput).forEach((file) => this.#want(file));
    this.#folder.write();
    if (report.missingNames.length === 0) this.#folder.removeUnlessEdited(preludeName);
    this.#folder.removeUnusedBases();
    return {
      report,
      isNews,
      outcomes,
      merged: this.#folder.merged,
      unchanged: converted.filter((file) => !this.#texts.has(file)).length,
    };
  }
}

export async function runBatch(request: BatchRequest): Promise<BatchResult> {
  const pool = new Pool();
  try {
    return await new Batch(request, pool).run();
  } finally {
    pool.close();
  }
}
