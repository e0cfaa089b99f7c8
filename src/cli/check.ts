import path from "node:path";
import type { Command } from "commander";
import { checkTask } from "../project/compile.js";
import type { Finding } from "../project/findings.js";
import { perform } from "../project/threads.js";
import { formatOption, showFindings, type Format } from "./findings.js";
import { addOptions, chosenOptions } from "./options.js";
import { sizeOfSource } from "./source-argument.js";

export function addCheckCommand(program: Command): void {
  const command = program
    .command("check")
    .description("report the errors of files and of the modules they import")
    .argument("<files...>", "Pascal programs or modules")
    .addOption(formatOption());
  addOptions(command, "Reading Pascal:", "Behaviour of the program:").action(check);
}

async function check(files: string[], flags: { format: Format }, command: Command): Promise<void> {
  const sizes = files.map(sizeOfSource);
  // A module's errors are shown once, however many of the files import it.
  const findings = new Map<string, Finding>();
  for (const [index, file] of files.entries()) {
    const options = chosenOptions(command, path.dirname(file));
    for (const finding of await perform(checkTask, { file, options }, sizes[index])) {
      const { file, line, column, message } = finding.diagnostic;
      findings.set(JSON.stringify([path.resolve(file), line, column, message]), finding);
    }
  }
  showFindings([...findings.values()], flags.format);
}
