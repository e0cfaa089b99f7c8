import os from "node:os";
import { InvalidArgumentError, Option, type Command } from "commander";
import { defaultTimeLimit, ruleForms, rulesName, type Rules } from "../project/verify/rules.js";
import type { Goal } from "../project/verify/verify.js";
import { exitCodes } from "./exit-codes.js";
import { formatOption, type Format } from "./findings.js";
import { requireFolder } from "./options.js";
import { repeated } from "./repeated.js";
import { print, printNote } from "./terminal.js";
import { describeCase, describeTotals } from "./verify-summary.js";

interface Flags extends Rules {
  readonly project: string;
  readonly record?: string;
  readonly against?: string;
  readonly force?: boolean;
  readonly coverage: boolean;
  readonly jobs?: number;
  readonly format: Format;
}

function numberFor(key: keyof Rules): (text: string) => number {
  return (text) => {
    if (text.trim() !== "" && ruleForms[key].accepts(Number(text))) return Number(text);
    throw new InvalidArgumentError(`It must be ${ruleForms[key].expected}.`);
  };
}

function listFor(key: keyof Rules): (text: string, earlier?: string[]) => string[] {
  return (text, earlier) => {
    if (ruleForms[key].accepts([text])) return repeated(text, earlier);
    throw new InvalidArgumentError("It is not a valid pattern.");
  };
}

function jobCount(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number from 1 up.");
}

export function addVerifyCommand(program: Command): void {
  program
    .command("verify")
    .description("record what the old program does, and hold the translation to it")
    .argument("<cases...>", "folders of cases")
    .option("-p, --project <dir>", "the converted project to run them on", ".")
    .addOption(
      new Option(
        "--record <command>",
        "run the old program, and write down what it does",
      ).conflicts(["project", "against"]),
    )
    .option("--force", "with --record, also replace what was recorded or written before")
    .addOption(
      new Option("--against <command>", "run them on this command instead").conflicts("project"),
    )
    .option("-j, --jobs <n>", "how many cases run at once (default: one for each core)", jobCount)
    .option("--no-coverage", "do not look for routines that no case reached")
    .addOption(formatOption("json prints the results as one object"))
    .optionsGroup(`Rules, which override ${rulesName}:`)
    .option("--program <name>", "the program that the cases are for")
    .option(
      "--time-limit <seconds>",
      `for each case (default: ${defaultTimeLimit})`,
      numberFor("timeLimit"),
    )
    .option("--tolerance <share>", "how far reals may differ, such as 1e-9", numberFor("tolerance"))
    .option(
      "--absolute-tolerance <amount>",
      "the same, whatever their size",
      numberFor("absoluteTolerance"),
    )
    .option(
      "--ignore <regex>",
      "text that may differ; {date} and {time} match the usual forms",
      listFor("ignore"),
    )
    .option("--ignore-files <glob>", "files that may differ", listFor("ignoreFiles"))
    .option("--exact", "count other line ends as a difference")
    .action(verify);
}

function goalOf({ record, against, project, force = false, coverage }: Flags): Goal {
  if (record !== undefined) return { kind: "record", command: record, force };
  if (against !== undefined) return { kind: "executable", command: against };
  requireFolder(project);
  return { kind: "project", folder: project, wantsCoverage: coverage };
}

async function verify(folders: string[], flags: Flags): Promise<void> {
  folders.forEach(requireFolder);
  const { runVerify } = await import("../project/verify/verify.js");
  const isJson = flags.format === "json";
  const report = await runVerify({
    folders,
    goal: goalOf(flags),
    rules: Object.fromEntries(Object.entries(flags).filter(([key]) => key in ruleForms)),
    jobs: flags.jobs ?? os.availableParallelism(),
    onResult: (result) => isJson || print(describeCase(result)),
    onNote: printNote,
  });
  print(isJson ? `${JSON.stringify(report, undefined, 2)}\n` : describeTotals(report));
  if (report.summary.failed > 0) process.exitCode = exitCodes.failedCase;
}
