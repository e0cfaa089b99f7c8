import path from "node:path";
import type { Command } from "commander";
import { translateTask, type Translation } from "../project/compile.js";
import { isUsersWork, standingOf } from "../project/output/guard.js";
import { importableStem } from "../project/output/names.js";
import type { Program } from "../project/run/program-thread.js";
import { perform } from "../project/host/threads.js";
import { errorCode, UsageError } from "../project/host/usage-error.js";
import { exitCodes } from "./exit-codes.js";
import { showFindings } from "./findings.js";
import { addOptions, chosenOptions } from "./options.js";
import { sizeOfSource } from "./source-argument.js";
import { printError } from "./terminal.js";

export function addRunCommand(program: Command): void {
  const command = program
    .command("run")
    .description("translate a program and run it, writing nothing")
    .argument("<file>", "a Pascal program")
    .argument("[args...]", "the program's own arguments; put -- before any that start with -");
  addOptions(command, "Reading Pascal:", "Behaviour of the program:", "Names:").action(run);
}

/** External routines that the user has filled in, where `translate` put them, replace the stubs. */
function programOf({ files, positions }: Translation, folder: string): Program {
  const generated = files.filter(
    (file) =>
      file.kind !== "externals" ||
      !isUsersWork(standingOf(path.join(folder, file.path), undefined)),
  );
  return { folder, positions, modules: new Map(generated.map((file) => [file.path, file.text])) };
}

async function run(file: string, args: string[], _flags: unknown, command: Command): Promise<void> {
  const size = sizeOfSource(file);
  const folder = path.dirname(file);
  const options = {
    ...chosenOptions(command, folder),
    sourceMap: false,
    runtime: undefined,
    partial: false,
    forRunning: true,
  };
  const output = path.join(folder, `${importableStem(path.basename(file))}.ts`);
  const { ProgramThread } = await import("../project/run/program-thread.js");
  const thread = new ProgramThread(args);
  try {
    const translation = await perform(
      translateTask,
      { file, options, output, wantsPositions: true },
      size,
    );
    showFindings(translation.findings);
    if (translation.files.length === 0) return;
    if (!translation.isProgram) throw new UsageError(`'${file}' holds no program, only modules`);
    if (translation.programCount > 1)
      throw new UsageError(
        `'${file}' holds several programs; 'epc batch' gives each a script that runs it`,
      );
    process.exitCode = await thread.run(programOf(translation, path.resolve(folder)));
  } catch (error) {
    if (errorCode(error) !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
    const { rescueOutput } = await import("../runtime/io/rescue.js");
    const failures = rescueOutput(thread.sharedBuffers());
    printError(`${[`${file}: run-time error: out of memory`, ...failures].join("\n")}\n`);
    process.exitCode = exitCodes.runTimeError;
  } finally {
    await thread.cancel();
  }
}
