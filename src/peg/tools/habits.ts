/** Spellings from other notations that load, but mean something else here. */
import { parser } from "../notation/generated-reader.js";
import { type GrammarProblem, problemAt } from "../notation/problems.js";
import type { GrammarText } from "../notation/syntax.js";
import type { ParseNode } from "../support/api.js";

interface Habit {
  readonly start: number;
  readonly end: number;
  readonly message: string;
}

export function findHabits(source: GrammarText): GrammarProblem[] {
  const habits: Habit[] = [];
  const pending = [parser.parse(source.text).root];
  for (const node of pending) {
    for (const child of node.children) pending.push(child);
    if (node.rule === "Class") habits.push(...inClass(node));
    if (node.rule === "Sequence") {
      const terms = node.children.filter(({ rule }) => rule === "Term");
      habits.push(
        ...dottedRanges(terms),
        ...infixSigns(terms),
        ...suffixHashes(terms, source.text),
      );
    }
  }
  return habits.map(({ start, end, message }) =>
    problemAt({ source, start, end }, message, "warning"),
  );
}

function inClass({ text, start, end }: ParseNode): Habit[] {
  const listed = text.slice(text.indexOf("[") + 1, -1);
  const found = (message: string): Habit[] => [{ start, end, message }];
  if (/^\^./s.test(listed) && !text.startsWith("-")) {
    return found(
      `'^' is one of the listed characters; for any character but the others write -[${listed.slice(1)}], and to list '^' put it later`,
    );
  }
  const range =
    /^\s*'(\\\w+|\\?.)'\s*(?:\.\.|-)\s*'(\\\w+|\\?.)'\s*$/u.exec(listed) ??
    /^(\w)\.\.(\w)$/.exec(listed);
  if (range) return found(`this is not a range; write [${range[1]}-${range[2]}]`);
  const quoted = /^\s*"(.+)"\s*$/.exec(listed);
  return quoted ? found(`the quotes are listed characters too; write [${quoted[1]}]`) : [];
}

function dottedRanges(terms: readonly ParseNode[]): Habit[] {
  const isCharacter = (term: ParseNode | undefined): boolean =>
    term?.children[0].rule === "Literal" && term.children[0].children.length === 1;
  return terms.flatMap((low, i) => {
    const [dot, nextDot, high] = terms.slice(i + 1, i + 4);
    if (!isCharacter(low) || !isCharacter(high)) return [];
    if (dot.text !== "." || nextDot.text !== "." || dot.end !== nextDot.start) return [];
    const [from, to] = [low, high].map((term) => term.children[0].children[0].text);
    const message = `'..' matches any two characters; for a range write [${from}-${to}]`;
    return { start: low.start, end: high.end, message };
  });
}

/** Prefixes that are placed as if they belonged to the term before them. */
function infixSigns(terms: readonly ParseNode[]): Habit[] {
  return terms.slice(1).flatMap(({ children: [sign, next] }, i) => {
    if (sign.rule !== "Prefix") return [];
    const before = terms[i];
    const touchesBefore = before.end === sign.start;
    const touchesNext = sign.end === next.start;
    const found = (message: string): Habit => ({ start: sign.start, end: sign.end, message });
    if (sign.text === ":" && !touchesNext) {
      return found(
        "':' discards what follows it; for a choice write '/', and to discard remove the space",
      );
    }
    if (sign.text === ":" && touchesBefore && /^[a-z]\w*$/.test(before.text)) {
      return found(`':' discards what follows it; to label a part write '${before.text}='`);
    }
    if (sign.text === "^" && touchesBefore && !touchesNext) {
      return found("'^' keeps the node of what follows it; for any order write @(a b)");
    }
    return [];
  });
}

function suffixHashes(terms: readonly ParseNode[], text: string): Habit[] {
  return terms.flatMap(({ end }) => {
    const [suffix] = /^(?:##|#\w*)/.exec(text.slice(end, end + 80)) ?? [];
    if (suffix === undefined) return [];
    let remedy = `to name a node write e@${suffix.slice(1)}`;
    if (suffix === "#") remedy = "to leave e out of the tree write :e";
    if (suffix === "##") remedy = "to put R's children in its place write %R";
    const message = `'#' starts a comment, which hides the rest of this line; ${remedy}`;
    return { start: end, end: end + suffix.length, message };
  });
}
