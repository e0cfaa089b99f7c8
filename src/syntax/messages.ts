/** Every diagnostic of the syntax layer. */
import { counted } from "../source/counts.js";
import { defineError, defineWarning, type Explanation } from "../source/diagnostic.js";

export const unexpectedToken = defineError("E1001", undefined, (text: Explanation) => text);
export const unclosedComment = defineError("E1002", "6.1.10", () => ({
  message: "this comment is never closed",
  hint: "End it with '}' or '*)'.",
}));
export const unclosedString = defineError("E1003", "6.1.9", () => ({
  message: "this string is not closed on its line",
  hint: "End it with an apostrophe. An apostrophe inside a string is written twice.",
}));
export const strayCharacter = defineError("E1004", "6.1.1", (name: string, hint?: string) => ({
  message: `${name} cannot stand outside a string or comment`,
  hint,
}));
export const emptySource = defineError(
  "E1005",
  "6.13",
  () => "the file holds no program or module",
);
export const outOfScope = defineError("E1006", undefined, (feature: string, hint: string) => ({
  message: `${feature} not supported`,
  hint,
}));
export const invalidBase = defineError("E1007", "6.1.7", () => "a base must be from 2 to 36");
export const invalidDigit = defineError(
  "E1008",
  "6.1.7",
  (digit: string, base: number) => `'${digit}' is not a digit in base ${base}`,
);
export const invalidCharacterCode = defineError(
  "E1009",
  undefined,
  () => "a character code must be from 0 to 255",
);
export const notInCodePage = defineError("E1010", undefined, (char: string, codePage: string) => ({
  message: `the data encoding ${codePage} has no character '${char}'`,
  hint: "If the source was not written with this character, name its encoding with --encoding.",
}));

export const outsideDialect = defineError(
  "E1011",
  undefined,
  (feature: string, dialect: string, hint: string | undefined) => ({
    message: `${dialect} does not allow ${feature}`,
    hint,
  }),
);
export const reservedWord = defineError("E1012", "6.1.2", (word: string, dialect: string) => ({
  message: `'${word}' is a reserved word in ${dialect}, so it cannot be a name`,
  hint: "Choose another name, or leave out --std and --dialect.",
}));
export const sequenceNumbers = defineError("E1013", undefined, (column: number) => ({
  message: `the lines of this file seem to end in sequence numbers, after column ${column}`,
  hint: `Use --last-column ${column} to ignore them.`,
}));
export const onlyFragment = defineError("E1014", undefined, () => ({
  message: "this file is only a fragment for including: it holds no program or module",
  hint: "Name the program or module that includes it.",
}));
export const looksLikeDialect = defineError(
  "E1015",
  undefined,
  (title: string, chosen: string, advice: string | undefined) => ({
    message: `this file looks like ${title}, and cannot be read as ${chosen}`,
    hint: advice,
  }),
);
export const unsupportedDialect = defineError("E1017", undefined, (title: string) => ({
  message: `this file looks like ${title}, which is not supported`,
  hint: "Rewrite its extensions in Extended Pascal. What is standard in it translates as it is.",
}));

export const tooDeep = defineError("E1020", undefined, (limit: number) => ({
  message: `the source nests deeper than the limit of ${limit} levels`,
  hint: "Move the inner part to a routine, type or variable of its own.",
}));
export const chainTooLong = defineError("E1021", undefined, (limit: number) => ({
  message: `this chain of operators, selectors or 'else if' passes the limit of ${limit} links`,
  hint: "Split it into several statements.",
}));
/** Unlike the two above, this may go away on a larger stack. */
export const parserOutOfStack = defineError("E1022", undefined, () => ({
  message: "the source nests too deeply here",
  hint: "Move the inner part to a routine, type or variable of its own.",
}));

export const missingInclude = defineError("E1030", undefined, (name: string) => ({
  message: `cannot find the include file '${name}'`,
  hint: "Put it beside this file, or name its folder with -I.",
}));
export const circularInclude = defineError(
  "E1031",
  undefined,
  (name: string) => `'${name}' includes itself without end`,
);
export const unmatchedDirective = defineError(
  "E1032",
  undefined,
  (name: string, missing: string) => `this ${name} has no matching ${missing}`,
);
export const unreadableCondition = defineError("E1033", undefined, (isC: boolean) => ({
  message: "cannot decide this condition",
  hint: isC
    ? "It must be an integer expression of C, which may use macros and defined(SYMBOL)."
    : "A condition may use defined(SYMBOL), true, false, not, and, or and parentheses.",
}));
export const errorDirective = defineError(
  "E1034",
  undefined,
  (text: string) => `the source stops its own translation here: ${text}`,
);
export const missingArgument = defineError(
  "E1035",
  undefined,
  (name: string, what: string) => `${name} needs ${what}`,
);
export const tooManyIncludes = defineError(
  "E1036",
  undefined,
  (limit: number) => `the source includes files more than ${limit} times, which is the limit`,
);
export const includesTooDeep = defineError(
  "E1037",
  undefined,
  (limit: number) => `include files nest deeper here than the limit of ${limit} levels`,
);
export const macroArguments = defineError("E1038", undefined, (name: string, count: number) => ({
  message: `the macro '${name}' takes ${counted(count, "argument")}`,
  hint: "They must stand in parentheses, with no comment among them.",
}));
export const macroTooLarge = defineError(
  "E1039",
  undefined,
  (name: string) => `with '${name}', the macros of this source give more text than the limit`,
);

export const ignoredDirective = defineWarning("W1001", undefined, (text: string, hint: string) => ({
  message: `the directive {$${text.length > 40 ? `${text.slice(0, 40)}...` : text}} is ignored`,
  hint,
}));
export const trailingText = defineWarning(
  "W1002",
  undefined,
  () => "the text after the final 'end.' is ignored",
);
export const pairedComments = defineWarning("W1003", "6.1.10", () => ({
  message:
    "comments in this file are read as in Turbo Pascal: only its own kind of closer ends one",
  hint: "In standard Pascal this comment would end at its first '}' or '*)'.",
}));
export const macroNotExpanded = defineWarning("W1004", undefined, (name: string) => ({
  message: `'${name}' is defined for conditions, but is not replaced by its text`,
  hint: "Declare a constant or a routine instead of a macro.",
}));
export const fragmentNotChecked = defineWarning("W1005", undefined, () => ({
  message: "this file is only a fragment for including, so only its syntax is checked",
  hint: "Its names and types are checked with the program or module that includes it.",
}));

export const notAStatement = defineError("E1016", "6.9.2.1", () => ({
  message: "this is a variable, and not a statement",
  hint: "An assignment needs ':='.",
}));
