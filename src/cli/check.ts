import path from "node:path";
import type { Command } from "commander";
import { checkTask } from "../project/compile.js";
import type { Finding } from "../project/output/findings.js";
import { sharingDiskStore } from "../project/modules/source-store.js";
import { perform } from "../project/host/threads.js";
import { formatOption, showFindings, type Format } from "./findings.js";
import { addOptions, chosenOptions } from "./options.js";
import { sizeOfSource, withWildcardsExpanded } from "./source-argument.js";

export function addCheckCommand(program: Command): void {
  const command = program
    .command("check")
    .description("report the errors of files and of the modules they import")
    .argument("<files...>", "Pascal programs or modules; * and ? may stand in their names")
    .addOption(formatOption());
  addOptions(command, "Reading Pascal:", "Behaviour of the program:").action(check);
}

async function check(names: string[], flags: { format: Format }, command: Command): Promise<void> {
  const files = (await Promise.all(names.map(withWildcardsExpanded))).flat();
  const sizes = files.map(sizeOfSource);
  // A module's errors are shown once, however many of the files import it.
  const findings = new Map<string, Finding>();
  await sharingDiskStore(async () => {
    for (const [index, file] of files.entries()) {
      const options = chosenOptions(command, path.dirname(file));
      for (const finding of await perform(checkTask, { file, options }, sizes[index])) {
        const { file, line, column, message } = finding.diagnostic;
        findings.set(JSON.stringify([path.resolve(file), line, column, message]), finding);
      }
    }
  });
  showFindings([...findings.values()], flags.format);
}
