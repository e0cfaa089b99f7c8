/** Words for a syntax error, from its site and the repair that got past it. */
import type { Diagnostic, Explanation } from "../../source/diagnostic.js";
import type { Span } from "../../source/source-file.js";
import * as messages from "../messages.js";
import { aName, describeExpected } from "./expectations.js";
import { habitAt, wordUsedAsName } from "./habits.js";
import type { Repair } from "./repairs.js";
import { isUnclosedString, opensComment, tokensFrom, type Site, type Token } from "./site.js";

/** Finds a token of the site in the user's file. */
export type Locate = (place: { readonly start: number; readonly end: number }) => Span;

const characterHints: readonly (readonly [RegExp, string])[] = [
  [/["`\u2018-\u201f]/, "A string is written between plain apostrophes: 'like this'."],
  [/\}|\*\)/, "Comments do not nest: the first '}' or '*)' ends one."],
  [/!/, "Write '<>' for \"not equal\", and 'not' for negation."],
  [/[&|]/, "The Boolean operators are 'and' and 'or'."],
  [/%/, "The remainder operator is 'mod'."],
  [/[\u2010-\u2015\u2212]/, "This is a dash. The minus sign is '-'."],
  [/[\u2260\u2264\u2265]/, "Write these comparisons as '<>', '<=' and '>='."],
  [/[\u00d7\u00f7\u2217]/, "Multiply with '*', and divide with '/' or 'div'."],
  [/[\u00ac\u2227\u2228]/, "The Boolean operators are 'not', 'and' and 'or'."],
  [/[\u2025\u2026]/, "A range is written with two full stops, as in 1..9."],
  [/[\u2190\u2254]/, "Assignment is written ':='."],
  [/\p{L}/u, "A name holds only the letters a to z, digits and underscores."],
  [/[\p{Cf}\p{Z}]/u, "It is invisible, and may have come with pasted text. Delete it."],
  [/\P{ASCII}/u, "Retype it in ASCII. If the file does not show it, name its --encoding."],
];

/** An error within a single token, for which no list of expectations would help. */
export function explainToken(site: Site, locate: Locate): Diagnostic | undefined {
  const { before, found, after, rules } = site;
  const { key } = found;
  if (key === "") return before.length === 0 ? messages.emptySource(locate(found)) : undefined;
  if (opensComment(site)) return messages.unclosedComment(locate(found));
  const nextLine = after.findIndex((token) => token.startsLine);
  const lastOnLine = (nextLine < 0 ? after.at(-1) : after[nextLine - 1]) ?? found;
  if (isUnclosedString(lastOnLine)) return messages.unclosedString(locate(lastOnLine));
  const isCloser = rules.comments.some(({ closers }) => closers.includes(key));
  if (!isCloser && (/^[\w']/.test(key) || rules.punctuation.includes(key[0]))) return undefined;
  const span = locate(found);
  const char = span.file.text.slice(span.start, span.end);
  const code = (char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  const name = /^[!-~]/.test(char)
    ? `'${char}'`
    : /[\p{C}\p{Z}]/u.test(char)
      ? `the character U+${code}`
      : `'${char}' (U+${code})`;
  return messages.strayCharacter(
    span,
    name,
    characterHints.find(([pattern]) => pattern.test(char))?.[1],
  );
}

export function explainSyntax(
  site: Site,
  repair: Repair | undefined,
  locate: Locate,
  blankedText: string,
): Diagnostic {
  const { text, before, found, after, expected } = site;
  const [previous] = before;
  const quote = ({ start, end, key }: Token): string => {
    if (key === "") return "the end of the file";
    if (key[0] === "'") return "a string";
    return `'${text.slice(start, Math.min(end, start + 40))}'`;
  };
  const isReserved = (word: Token): string =>
    `${quote(word)} is a reserved word, so it cannot be a name.`;
  const misusedWord = wordUsedAsName(site);
  const error = (place: Token, explanation: Explanation): Diagnostic =>
    messages.unexpectedToken(locate(place), {
      ...(misusedWord && { hint: isReserved(misusedWord) }),
      ...explanation,
    });
  const expecting = (items: readonly string[], token = found): string =>
    items.length > 0
      ? `expected ${describeExpected(items)}, found ${quote(token)}`
      : `${quote(token)} cannot stand here`;

  const habit = habitAt(site);
  if (habit) {
    return messages.unexpectedToken(locate(habit.place), {
      message: habit.message,
      hint: habit.hint,
    });
  }
  if (repair?.kind === "respell" && repair.wanted) {
    return error(repair.token, { message: expecting([repair.wanted], repair.token) });
  }
  if (repair?.kind === "insert" && repair.wanted && repair.token !== found) {
    return error(repair.token, {
      message: `expected '${repair.wanted}' before ${quote(repair.token)}`,
    });
  }
  if (!previous) return error(found, { message: expecting(["program", "module"]) });
  if (found.key === "else" && previous.key === ";" && repair?.token === previous) {
    const related = [{ span: locate(previous), label: "this ';' ends the 'if' statement" }];
    return error(found, {
      message: "this 'else' belongs to no 'if'",
      related,
      hint: "Remove the ';' before 'else'.",
    });
  }
  if (
    previous.key === "end" &&
    expected.includes(".") &&
    !expected.includes(";") &&
    after.length > 0
  ) {
    const hint =
      "This 'end' closes the whole program. If it should not, a 'begin' is missing above.";
    return error(found, { message: expecting(["."]), hint });
  }
  if (repair?.kind === "delete" && repair.token.key === "end" && repair.token !== found) {
    const related = [
      { span: locate(repair.token), label: "this 'end' may be one too many, or lack its 'begin'" },
    ];
    return error(found, { message: expecting(expected), related });
  }
  if (
    repair?.wanted === aName &&
    repair.kind === "replace" &&
    (site.rules.reservedWords.includes(found.key) || found.key === "otherwise")
  ) {
    return error(found, {
      message: expecting([aName]),
      hint: isReserved(found),
    });
  }
  if (
    repair?.kind === "insert" &&
    repair.wanted &&
    found.startsLine &&
    /^([;)\]]|then|do|of)$/.test(repair.wanted)
  ) {
    const gap = { ...locate(previous), start: locate(previous).end };
    return messages.unexpectedToken(gap, {
      message: `expected '${repair.wanted}' after ${quote(previous)}`,
    });
  }
  const closer = ["end", "until"].find((word) => expected.includes(word));
  if (
    closer &&
    (repair?.wanted === closer ||
      /^(|procedure|function|end|until)$/.test(found.key) ||
      (found.key === "." && previous.key === "end"))
  ) {
    const body = site.openRules.findLast(({ rule }) => rule === "StatementPart");
    const { file, start } = locate(found);
    const opener =
      body &&
      unclosedOpener(
        blankedText,
        locate({ start: body.start, end: body.start }).start,
        start,
        site.rules,
      );
    const related = opener && [
      {
        span: { file, start: opener.start, end: opener.end },
        label: `this '${opener.key}' seems not to be closed`,
      },
    ];
    return error(found, { message: expecting([closer]), related });
  }
  const isSpecific = repair?.wanted !== undefined && (repair.isCertain || expected.length === 0);
  return error(found, { message: expecting(isSpecific ? [repair.wanted] : expected) });
}

/** The first opener whose closer is indented less than it is, or else the last one still open. */
function unclosedOpener(
  text: string,
  start: number,
  end: number,
  rules: Site["rules"],
): Token | undefined {
  const open: { token: Token; indent: number }[] = [];
  let indent = 0;
  for (const token of tokensFrom(text, start, rules)) {
    if (token.start >= end) break;
    if (token.startsLine) for (indent = 0; /[ \t]/.test(text[token.start - indent - 1]);) indent++;
    if (/^(begin|case|repeat)$/.test(token.key)) open.push({ token, indent });
    if (token.key !== "end" && token.key !== "until") continue;
    const opener = open.pop();
    if (opener && token.startsLine && indent < opener.indent) return opener.token;
  }
  return open.at(-1)?.token;
}
