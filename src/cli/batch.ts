import type { Command } from "commander";
import { showBatchResult } from "./batch-summary.js";
import { formatOption, type Format } from "./findings.js";
import { addOptions, chosenOptions, requireFolder } from "./options.js";
import { ProgressLine } from "./progress.js";
import { printNote } from "./terminal.js";

interface Flags {
  readonly outDir: string;
  readonly force?: boolean;
  readonly format: Format;
}

export function addBatchCommand(program: Command): void {
  const command = program
    .command("batch")
    .description("convert a codebase into a TypeScript project that builds and runs")
    .argument("<dir>", "the folder of Pascal sources")
    .requiredOption("-o, --out-dir <dir>", "the folder of the project")
    .option("--force", "overwrite files that were edited, or that epc did not write")
    .addOption(formatOption("json prints the report on standard output"));
  addOptions(command, "Batch:", "Reading Pascal:", "Behaviour of the program:", "Output:").action(
    batch,
  );
}

async function batch(root: string, flags: Flags, command: Command): Promise<void> {
  requireFolder(root);
  const { outDir, force = false, format } = flags;
  const options = chosenOptions(command, root);
  const { runBatch } = await import("../project/batch/batch.js");
  const progress = new ProgressLine();
  const result = await runBatch({
    root,
    outDir,
    options,
    force,
    onProgress: (now) => progress.show(now),
    onNote: printNote,
  }).finally(() => progress.clear());
  showBatchResult(result, { root, outDir, format });
}
