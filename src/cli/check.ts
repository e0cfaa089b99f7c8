import path from "node:path";
import type { Command } from "commander";
import { type CheckRequest, checkTask } from "../project/compile.js";
import { type Finding, isError } from "../project/output/findings.js";
import { sharingDiskStore } from "../project/modules/source-store.js";
import { perform } from "../project/host/threads.js";
import { counted } from "../source/counts.js";
import { formatOption, showFindings, type Format } from "./findings.js";
import { addOptions, chosenOptions } from "./options.js";
import { sizeOfSource, statSource, withWildcardsExpanded } from "./source-argument.js";
import { printIfWatched } from "./terminal.js";

export function addCheckCommand(program: Command): void {
  const command = program
    .command("check")
    .description("report the errors of files and of the modules they import")
    .argument("<files...>", "Pascal files, or folders of them; * and ? may stand in their names")
    .addOption(formatOption());
  addOptions(command, "Reading Pascal:", "Behaviour of the program:", "Names:").action(check);
}

async function requestsFor(name: string, command: Command): Promise<CheckRequest[]> {
  if (!statSource(name).isDirectory()) {
    return [{ file: name, options: chosenOptions(command, path.dirname(name)) }];
  }
  const { readCodebase } = await import("../project/modules/codebase.js");
  const options = chosenOptions(command, name);
  const { codebase, files } = readCodebase(name, options);
  return files.map((file) => ({ file, options, codebase }));
}

async function check(names: string[], flags: { format: Format }, command: Command): Promise<void> {
  const files = (await Promise.all(names.map(withWildcardsExpanded))).flat();
  const requests = (await Promise.all(files.map((file) => requestsFor(file, command)))).flat();
  // A module's errors are shown once, however many of the files import it.
  const findings = new Map<string, Finding>();
  await sharingDiskStore(async () => {
    for (const request of requests) {
      for (const finding of await perform(checkTask, request, sizeOfSource(request.file))) {
        const { file, line, column, message } = finding.diagnostic;
        findings.set(JSON.stringify([path.resolve(file), line, column, message]), finding);
      }
    }
  });
  const all = [...findings.values()];
  showFindings(all, flags.format);
  const errors = all.filter(isError).length;
  const totals = `${counted(errors, "error")}, ${counted(all.length - errors, "warning")}`;
  printIfWatched(`Checked ${counted(requests.length, "file")}: ${totals}`);
}
