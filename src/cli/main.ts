/**
 * The `epc` command. Each subcommand has a file that declares its options. Its action sets
 * `process.exitCode` or throws a `UsageError`, and loads what is slow with `await import`.
 */
import { Command, CommanderError } from "commander";
import { epcVersion } from "../project/host/installation.js";
import { UsageError } from "../project/host/usage-error.js";
import { addBatchCommand } from "./batch.js";
import { addCheckCommand } from "./check.js";
import { exitCodes } from "./exit-codes.js";
import { addExplainCommand } from "./explain.js";
import { addFinishCommand } from "./finish.js";
import { addGrammarCommand } from "./grammar.js";
import { requireCommand } from "./missing-command.js";
import { addPlaygroundCommand } from "./playground.js";
import { addRunCommand } from "./run.js";
import { print, printError } from "./terminal.js";
import { addTranslateCommand } from "./translate.js";
import { addTreeCommand } from "./tree.js";
import { addVerifyCommand } from "./verify.js";

function createProgram(): Command {
  const program = new Command("epc")
    .description("Translates ISO 10206 Extended Pascal to readable TypeScript.")
    .version(epcVersion())
    .exitOverride()
    .configureOutput({ writeOut: print, writeErr: printError })
    .showHelpAfterError("(add --help for the usage)");
  addTranslateCommand(program);
  addRunCommand(program);
  addCheckCommand(program);
  addExplainCommand(program);
  addBatchCommand(program);
  addVerifyCommand(program);
  addFinishCommand(program);
  addTreeCommand(program);
  addPlaygroundCommand(program);
  addGrammarCommand(program);
  return program;
}

function exitCodeAfter(error: unknown): number {
  if (error instanceof CommanderError) {
    return error.exitCode === 0 ? exitCodes.success : exitCodes.usage;
  }
  if (error instanceof UsageError) {
    printError(`epc: error: ${error.message}\n`);
    return exitCodes.usage;
  }
  const details = error instanceof Error ? error.stack : String(error);
  printError(
    `epc: internal error. This is a bug in epc ${epcVersion()}; please report it.\n${details}\n`,
  );
  return exitCodes.internalError;
}

async function main(): Promise<void> {
  const program = createProgram();
  requireCommand(program, process.argv.slice(2));
  await program.parseAsync();
}

main().catch((error: unknown) => {
  process.exitCode = exitCodeAfter(error);
});
