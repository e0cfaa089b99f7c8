import path from "node:path";
import { Option, type Command } from "commander";
import { translateTask } from "../project/compile.js";
import { importableStem, runtimeFolder } from "../project/output/names.js";
import { runtimeFiles } from "../project/output/runtime-copy.js";
import { stamped, type OutputFile } from "../project/output/stamp.js";
import { writeTranslation } from "../project/output/write-translation.js";
import { withTunedEngine } from "../project/host/engine-tuning.js";
import { perform } from "../project/host/threads.js";
import { UsageError } from "../project/host/usage-error.js";
import { listed } from "../source/counts.js";
import { formatOption, showFindings, type Format } from "./findings.js";
import { addOptions, chosenOptions } from "./options.js";
import { outputPath } from "./output-path.js";
import { sizeOfSource } from "./source-argument.js";
import { print, printIfWatched, printNote } from "./terminal.js";

interface Flags {
  readonly output?: string;
  readonly stdout?: boolean;
  readonly force?: boolean;
  readonly format: Format;
}

export function addTranslateCommand(program: Command): void {
  const command = program
    .command("translate")
    .description("write a file's TypeScript, with the modules it imports and the runtime")
    .argument("<file>", "a Pascal program or module")
    .option("-o, --output <path>", "the file or folder to write to (default: beside the source)")
    .addOption(
      new Option("--stdout", "print the file's own module; write nothing").conflicts([
        "output",
        "sourceMap",
      ]),
    )
    .option("--force", "overwrite files that were edited, or that epc did not write")
    .addOption(formatOption());
  addOptions(command, "Reading Pascal:", "Behaviour of the program:", "Names:", "Output:").action(
    translate,
  );
}

function printModule([own, ...others]: readonly OutputFile[]): void {
  print(stamped(own).text);
  if (others.length > 0) {
    printNote(`--stdout leaves out ${others.map(({ path }) => path).join(", ")}`);
  }
}

async function translate(file: string, flags: Flags, command: Command): Promise<void> {
  const size = sizeOfSource(file);
  if (flags.stdout && flags.format === "json") {
    throw new UsageError("--stdout and --format json cannot share standard output");
  }
  const chosen = chosenOptions(command, path.dirname(file));
  const options = flags.stdout ? { ...chosen, sourceMap: false } : chosen;
  const output = outputPath([file], `${importableStem(path.basename(file))}.ts`, flags.output);
  const { findings, files, libraries } = await withTunedEngine(size, () =>
    perform(translateTask, { file, options, output }, size),
  );
  showFindings(findings, flags.format);
  if (files.length === 0) return;
  if (flags.stdout) return printModule(files);

  const { written, kept } = writeTranslation(
    path.dirname(output),
    [...files, ...runtimeFiles(options, libraries)],
    flags.force ?? false,
  );
  for (const name of kept) printNote(`kept your edits to '${name}'`);
  const runtime = path.join(path.dirname(output), runtimeFolder, path.sep);
  const names = new Set(written.map((name) => (name.startsWith(runtime) ? runtime : name)));
  printIfWatched(names.size > 0 ? `Wrote ${listed([...names])}` : `${output} is up to date`);
}
