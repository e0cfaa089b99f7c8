/** What the cases are run on: an executable, or a converted project. */
import path from "node:path";
import { isFile } from "../host/files.js";
import { UsageError } from "../host/usage-error.js";
import type { Case } from "./cases.js";
import type { Command } from "./scratch.js";
import { wordsOf } from "./words.js";

export interface Subject {
  commandFor(testCase: Case): Command;
}

/** The names of the case's folder and of those around it, the nearest first. */
export function foldersAround({ folder }: Case): string[] {
  return path.resolve(folder).split(path.sep).reverse();
}

/** `line` is a file, or a command line such as `wine old/{program}.exe`. */
export function executableSubject(line: string): Subject {
  const words = isFile(line) ? [line] : wordsOf(line, "the command");
  if (words.length === 0) throw new UsageError("the command is empty");
  return {
    commandFor(testCase) {
      const program = testCase.rules.program ?? foldersAround(testCase)[1];
      const [file, ...args] = words
        .map((word) => word.replaceAll("{program}", () => program))
        // The command runs in another folder.
        .map((word, i) =>
          isFile(word) || (i === 0 && /[\\/]/.test(word)) ? path.resolve(word) : word,
        );
      return { file, args };
    },
  };
}
