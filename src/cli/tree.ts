/** `epc tree`: shows a parse tree as a page, as text or as JSON. */
import path from "node:path";
import { type Command, Option } from "commander";
import { writeTranslation } from "../project/output/write-translation.js";
import { withoutExtension } from "../project/host/paths.js";
import { perform } from "../project/host/threads.js";
import { UsageError } from "../project/host/usage-error.js";
import { exitCodes } from "./exit-codes.js";
import { showFindings } from "./findings.js";
import { addOptions, chosenOptions } from "./options.js";
import { outputPath } from "./output-path.js";
import { repeated } from "./repeated.js";
import { sizeOfSource } from "./source-argument.js";
import { print, printIfWatched, printNote } from "./terminal.js";
import { writeTreeFile } from "./tree-file.js";
import type { TreeFlags } from "./tree-task.js";

interface Flags extends TreeFlags {
  readonly output?: string;
  readonly stdout?: boolean;
  readonly force?: boolean;
}

export function addTreeCommand(program: Command): void {
  const command = program
    .command("tree")
    .description("show a file's parse tree, as a page beside it or on standard output")
    .argument("<file>", "a Pascal source, or any text with --grammar")
    .addOption(
      new Option("--format <format>", "html goes to a file; the others to standard output")
        .choices(["html", "text", "json"])
        .default("html"),
    )
    .option("-o, --output <path>", "the file or folder to write to")
    .addOption(new Option("--stdout", "print the tree; write nothing").conflicts("output"))
    .option("--force", "overwrite a file that was edited, or that epc did not write")
    .option("--no-typescript", "leave the translation out of the page")
    .option("--trivia", "in text, also show tokens, spacing and comments")
    .option("--grammar <file>", "parse with this .peg grammar instead of Pascal's")
    .option("--with <file>", "a grammar that it calls or extends, if not beside it", repeated)
    .option("--rule <name>", "the rule of that grammar to start with (default: its first)")
    .option("--trace", "log attempts, memo hits and seed growth on standard error")
    .option("--trace-rule <name>", "trace only this rule; may be repeated", repeated);
  addOptions(command, "Reading Pascal:", "Behaviour of the program:", "Names:").action(showTree);
}

/** Undefined for standard output. */
function destination(file: string, { output, stdout, format, grammar }: Flags): string | undefined {
  if (stdout || (output === undefined && format !== "html")) return undefined;
  const name = `${withoutExtension(path.basename(file))}.${format === "text" ? "txt" : format}`;
  return outputPath([file, grammar ?? file], name, output);
}

async function showTree(file: string, flags: Flags, command: Command): Promise<void> {
  const size = sizeOfSource(file);
  if (flags.grammar === undefined && (flags.rule !== undefined || flags.with !== undefined)) {
    throw new UsageError("--rule and --with need --grammar");
  }
  const options = { ...chosenOptions(command, path.dirname(file)), sourceMap: false, trees: true };
  const target = destination(file, flags);
  const { treeTask } = await import("./tree-task.js");
  const { text, findings, failed, note } = await perform(treeTask, { file, options, flags }, size);
  showFindings(findings);
  if (failed) process.exitCode = exitCodes.sourceError;
  if (note) printNote(note);
  if (text === undefined) return;
  if (target === undefined) print(text);
  else if (flags.format !== "html") writeTreeFile(target, text, flags.force ?? false);
  else {
    const page = { kind: "tree", path: path.basename(target), text } as const;
    writeTranslation(path.dirname(target), [page], flags.force ?? false);
  }
  if (target !== undefined) printIfWatched(`Wrote ${target}`);
}
