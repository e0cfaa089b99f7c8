/** Help for a command line that starts with a file, a folder or another tool's word for a command. */
import fs from "node:fs";
import type { Command } from "commander";
import { UsageError } from "../project/host/usage-error.js";
import { isPascalFileName } from "../project/modules/source-store.js";
import { printable } from "../source/excerpt.js";
import { sourceMeant } from "./source-argument.js";

const synonyms = new Map([
  ["build", "translate"],
  ["compile", "translate"],
  ["convert", "translate"],
  ["transpile", "translate"],
  ["exec", "run"],
  ["lint", "check"],
  ["parse", "tree"],
  ["serve", "playground"],
]);

/** Any other unknown word is left to commander, which suggests a command of a similar spelling. */
export function requireCommand(program: Command, [first, ...rest]: readonly string[]): void {
  if (first === undefined || first.startsWith("-") || first === "help") return;
  if (program.commands.some((command) => command.name() === first)) return;
  const meant = commandsMeant(first, rest);
  if (meant.length === 0) return;
  const lines = meant.map((words) => `\n  epc ${printable(words.map(quoted).join(" "))}`);
  throw new UsageError(`'${printable(first)}' is not a command. Did you mean:${lines.join("")}`);
}

function commandsMeant(first: string, rest: readonly string[]): string[][] {
  const synonym = synonyms.get(first);
  if (synonym) return [[synonym, ...rest]];
  if (fs.existsSync(first) && fs.statSync(first).isDirectory()) {
    const outDir = rest.includes("--out-dir") ? [] : ["--out-dir", "OUT"];
    return [
      ["batch", first, ...outDir, ...rest],
      ["check", first],
    ];
  }
  const exists = isPascalFileName(first) && fs.existsSync(first);
  const file = exists ? first : (sourceMeant(first) ?? (isPascalFileName(first) && first));
  return file ? ["run", "translate"].map((command) => [command, file, ...rest]) : [];
}

function quoted(word: string): string {
  return /\s/.test(word) ? `"${word}"` : word;
}
