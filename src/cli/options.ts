/** The flags for the options in src/project/options/options.ts, which override the configuration file. */
import fs from "node:fs";
import { InvalidArgumentError, Option, type Command } from "commander";
import {
  configurationName,
  findConfiguration,
  readConfiguration,
} from "../project/options/configuration.js";
import {
  optionRules,
  optionsFrom,
  type OptionEntry,
  type OptionKey,
} from "../project/options/option-rules.js";
import type { Options } from "../project/options/options.js";
import { accessing, UsageError } from "../project/host/usage-error.js";
import { defaultSettings } from "../source/settings.js";
import { statSource } from "./source-argument.js";

type Flags = Partial<Record<OptionKey, readonly [flag: string, help: string]>>;

const { widths, layout } = defaultSettings;

const flagGroups = {
  "Reading Pascal:": {
    dialect: ["--dialect <name>", `${optionRules.dialect.expected} (default: common)`],
    std: ["--std <standard>", "refuse everything outside iso7185 or iso10206"],
    importDirs: ["-I, --import-dir <dir>", "also search this folder for modules and include files"],
    defines: ["-D, --define <symbol>", "define a symbol for conditional compilation"],
    preludes: ["--prelude <file>", "let every unit use what this file's modules export"],
    encoding: ["--encoding <name>", "the character set of sources (default: detected)"],
    lastColumn: ["--last-column <n>", "ignore what sources have beyond this column, as 72"],
  },
  "Behaviour of the program:": {
    checked: ["--checked", "add every run-time check"],
    overflow: [
      "--overflow <mode>",
      "error, which stops a program only with --checked, or wrap for 32-bit two's complement (default: error)",
    ],
    dataEncoding: ["--data-encoding <name>", "an 8-bit code page for text files (default: UTF-8)"],
    libraries: [
      "--library <name=other>",
      "load the other native library where a source names the first",
    ],
    "widths.integer": [
      "--integer-width <n>",
      `field width of integers (default: ${widths.integer})`,
    ],
    "widths.real": ["--real-width <n>", `field width of reals (default: ${widths.real})`],
    "widths.boolean": [
      "--boolean-width <n>",
      `field width of Booleans (default: ${widths.boolean})`,
    ],
    exponent: [
      "--exponent <form>",
      `how a real's exponent is written (default: ${defaultSettings.exponent})`,
    ],
    "layout.integerSize": [
      "--integer-size <bytes>",
      `in typed files: 2, 4 or 8 (default: ${layout.integerSize})`,
    ],
    "layout.realSize": [
      "--real-size <bytes>",
      `in typed files: 4, 6 or 8 (default: ${layout.realSize})`,
    ],
    "layout.pointerSize": [
      "--pointer-size <bytes>",
      `in typed files: 4 or 8 (default: ${layout.pointerSize})`,
    ],
    "layout.enumerationSize": [
      "--enumeration-size <bytes>",
      `in typed files: 1, 2 or 4 (default: ${layout.enumerationSize})`,
    ],
    "layout.maxAlignment": [
      "--max-alignment <bytes>",
      `of record fields: 1, 2, 4 or 8 (default: ${layout.maxAlignment})`,
    ],
    "layout.string": [
      "--string-layout <form>",
      `a string stores its length, or its padding (default: ${layout.string})`,
    ],
    "layout.shortString": [
      "--shortstring-layout <form>",
      `the same for a shortstring (default: ${layout.shortString})`,
    ],
    "layout.packing": [
      "--packing <unit>",
      `of packed types: bits or bytes (default: ${layout.packing})`,
    ],
    "layout.sets": ["--set-layout <unit>", `words or bytes (default: ${layout.sets})`],
  },
  // `run` needs it to fit a filled-in file of externals.
  "Names:": {
    names: [
      "--names <style>",
      "pascal keeps them; typescript gives camelCase and PascalCase (default: pascal)",
    ],
  },
  "Output:": {
    partial: ["--partial", "make stubs of what cannot be translated, and write the rest"],
    sourceMap: ["--source-map", "write a source map beside each module"],
    runtime: ["--runtime <specifier>", "import the runtime from here instead of copying it"],
    importExtension: [
      "--import-extension <ext>",
      "end imports in js, or in ts to run them unbuilt (default: js)",
    ],
  },
  "Batch:": {
    include: ["--include <glob>", "convert only these files (default: *.pas, *.pp, *.p)"],
    exclude: ["--exclude <glob>", "leave out these files or folders"],
    trees: ["--trees", "write a parse tree page for each source"],
  },
} satisfies Record<string, Flags>;

type FlagGroup = keyof typeof flagGroups;

const keyOfFlag = new WeakMap<Option, OptionKey>();

function parseValue(key: OptionKey, text: string, earlier: unknown): unknown {
  const { accepts, expected } = optionRules[key];
  const isList = accepts([]);
  const asList = [...(Array.isArray(earlier) ? earlier : []), text];
  const value = isList ? asList : /^\d+$/.test(text) && !accepts(text) ? Number(text) : text;
  if (accepts(value)) return value;
  throw new InvalidArgumentError(
    isList && text === "" ? "It must not be empty." : `It must be ${expected}.`,
  );
}

/** Adds these groups of flags, and those that choose the configuration file. */
export function addOptions(command: Command, ...groups: readonly FlagGroup[]): Command {
  command
    .option(
      "--config <file>",
      `read settings from this file (default: the nearest ${configurationName})`,
    )
    .option("--no-config", "read no configuration file");
  for (const group of groups) {
    for (const [name, [flag, help]] of Object.entries(flagGroups[group])) {
      const key = name as OptionKey;
      const option = new Option(flag, help).helpGroup(group);
      if (option.required) option.argParser((text, earlier) => parseValue(key, text, earlier));
      keyOfFlag.set(option, key);
      command.addOption(option);
      if (!option.required) command.addOption(new Option(flag.replace("--", "--no-")).hideHelp());
    }
  }
  return command;
}

export function requireFolder(folder: string): void {
  if (!accessing("read", folder, () => fs.statSync(folder)).isDirectory()) {
    throw new UsageError(`'${folder}' is not a folder`);
  }
}

/** The options in force for the sources in `folder`. */
export function chosenOptions(command: Command, folder: string): Options {
  const flags = command.opts<Record<string, unknown> & { config?: string | false }>();
  const file = flags.config ?? findConfiguration(folder);
  const fromFlags = command.options.flatMap((option): OptionEntry[] => {
    const [key, value] = [keyOfFlag.get(option), flags[option.attributeName()]];
    return key === undefined || value === undefined ? [] : [[key, value]];
  });
  const options = optionsFrom([
    ...(file === undefined || file === false ? [] : readConfiguration(file)),
    ...fromFlags,
  ]);
  options.importDirs?.forEach(requireFolder);
  options.preludes?.forEach((prelude) => statSource(prelude, "read the prelude"));
  return options;
}
