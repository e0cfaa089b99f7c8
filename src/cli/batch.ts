import path from "node:path";
import { Option, type Command } from "commander";
import { UsageError } from "../project/host/usage-error.js";
import { findConfiguration } from "../project/options/configuration.js";
import { showBatchResult } from "./batch-summary.js";
import { formatOption, type Format } from "./findings.js";
import { addOptions, chosenOptions, requireFolder } from "./options.js";
import { ProgressLine } from "./progress.js";
import { printError, printNote } from "./terminal.js";

interface Flags {
  readonly outDir: string;
  readonly force?: boolean;
  readonly watch?: boolean;
  readonly config?: string | false;
  readonly format: Format;
}

export function addBatchCommand(program: Command): void {
  const command = program
    .command("batch")
    .description("convert a codebase into a TypeScript project that builds and runs")
    .argument("<dir>", "the folder of Pascal sources")
    .requiredOption("-o, --out-dir <dir>", "the folder of the project")
    .option("--force", "overwrite files that were edited, or that epc did not write")
    .addOption(
      new Option("-w, --watch", "convert again whenever a source changes").conflicts("force"),
    )
    .addOption(formatOption("json prints the report on standard output"));
  addOptions(
    command,
    "Batch:",
    "Reading Pascal:",
    "Behaviour of the program:",
    "Names:",
    "Output:",
  ).action(batch);
}

async function convert(
  root: string,
  { outDir, force = false, format }: Flags,
  command: Command,
  alsoWatch?: (paths: readonly string[]) => void,
): Promise<void> {
  const options = chosenOptions(command, root);
  alsoWatch?.([...(options.importDirs ?? []), ...(options.preludes ?? [])]);
  const { runBatch } = await import("../project/batch/batch.js");
  const progress = new ProgressLine();
  const result = await runBatch({
    root,
    outDir,
    options,
    force,
    onProgress: (now) => progress.show(now),
    onInputs: alsoWatch && ((files) => alsoWatch(files.map((file) => path.resolve(root, file)))),
    onNote: printNote,
  }).finally(() => progress.clear());
  showBatchResult(result, { root, outDir, format });
}

async function batch(root: string, flags: Flags, command: Command): Promise<void> {
  requireFolder(root);
  if (!flags.watch) return convert(root, flags, command);
  const { watchSources } = await import("../project/batch/watch.js");
  await watchSources({
    root,
    outDir: flags.outDir,
    onNote: printNote,
    async convert(alsoWatch) {
      try {
        const configuration = flags.config ?? findConfiguration(root);
        if (configuration) alsoWatch([configuration]);
        await convert(root, flags, command, alsoWatch);
      } catch (error) {
        // A setting that is half typed will be mended by the next change.
        if (!(error instanceof UsageError)) throw error;
        printError(`epc: error: ${error.message}\n`);
      }
      printError("Watching for changes. Ctrl-C stops.\n\n");
    },
  });
}
