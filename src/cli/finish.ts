import type { Command } from "commander";
import { portableUnder } from "../project/host/paths.js";
import { counted } from "../source/counts.js";
import { requireFolder } from "./options.js";
import { asLines, print } from "./terminal.js";

export function addFinishCommand(program: Command): void {
  program
    .command("finish")
    .description("remove epc's bookkeeping from a converted project, once the Pascal is retired")
    .argument("<out>", "the folder of the project")
    .option("--force", "finish even though sources failed or merges are waiting")
    .action(finish);
}

async function finish(project: string, { force = false }: { force?: boolean }): Promise<void> {
  requireFolder(project);
  const { finishProject } = await import("../project/batch/finish.js");
  const { cleaned, removed, kept } = finishProject(project, force);
  print(
    asLines([
      ...kept.map((file) => `${portableUnder(project, file)}: kept, since you edited it`),
      cleaned.length + removed.length === 0
        ? `Found nothing of epc's to remove in '${project}'.`
        : `Took the checksums out of ${counted(cleaned.length, "file")}, and removed epc's own files. ` +
          "No later run will replace anything here without --force.",
    ]),
  );
}
