/** `epc grammar check|compile|test`: tools for any grammar. */
import type { Command } from "commander";
import { repeated } from "./repeated.js";

const parserOption = ["--parser <name>", "a user-defined parser that it calls", repeated] as const;

function subcommand(parent: Command, name: string, description: string): Command {
  return parent
    .command(name)
    .description(description)
    .argument("<grammar>", "the .peg file")
    .option("--with <file>", "a grammar that it calls or extends, if not beside it", repeated)
    .option("--newline <rule>", "the rule that matches the end of a line");
}

export function addGrammarCommand(program: Command): void {
  const grammar = program.command("grammar").description("check, compile or test a PEG grammar");
  const actions = (): Promise<typeof import("./grammar-actions.js")> =>
    import("./grammar-actions.js");

  subcommand(grammar, "check", "report a grammar's faults and list its left-recursive cycles")
    .option(...parserOption)
    .option("--strict", "fail on warnings too")
    .option("--rules", "also describe each rule")
    .action(async (file, options) => (await actions()).checkGrammar(file, options));

  subcommand(grammar, "compile", "write a grammar's parser as a TypeScript module")
    .option(...parserOption)
    .option("-o, --output <path>", "the file or folder to write to (default: beside the grammar)")
    .option("--stdout", "write to standard output")
    .option("--force", "overwrite a file that this command did not write")
    .option("--header <file>", "code to put first, which declares or imports the actions")
    .option("--support <specifier>", "where the module imports its support from")
    .option("--no-memo", "store no results")
    .action(async (file, options) => (await actions()).compileGrammar(file, options));

  subcommand(grammar, "test", "run a file of inputs and expected trees")
    .argument("[tests]", "the file of tests (default: beside the grammar, as .tests)")
    .option(
      "--bindings <module>",
      "a JavaScript module that exports `actions`, `builders` and `parsers`",
    )
    .action(async (file, tests, options) => (await actions()).testGrammar(file, tests, options));
}
