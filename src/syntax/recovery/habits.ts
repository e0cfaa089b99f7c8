/** Recognises, at a syntax error, a habit from another language. */
import type { Explanation } from "../../source/diagnostic.js";
import { anExpression, aName } from "./expectations.js";
import type { Site, Token } from "./site.js";

export interface Habit extends Explanation {
  readonly place: Pick<Token, "start" | "end">;
}

const comparing = "Compare with '=', and assign with ':='.";
const foreignOperators = new Map([
  ["===", comparing],
  ["==", comparing],
  ["=<", "Write '<='."],
  ["=>", "Write '>='."],
  ["=:", "Assign with ':='."],
  ["++", "Write it out: x := x + 1."],
  ["--", "Write it out: x := x - 1."],
  ["<<", "Write 'shl', or multiply by a power of 2."],
  [">>", "Write 'shr', or divide by a power of 2."],
]);

export function habitAt(site: Site): Habit | undefined {
  return foreignOperator(site) ?? unbracketedComparisons(site);
}

function foreignOperator({ text, found, before: [previous] }: Site): Habit | undefined {
  for (const { start } of previous?.end === found.start ? [previous, found] : [found]) {
    for (const [operator, hint] of foreignOperators) {
      // An operator that ends before the error, such as the '=>' of an import, is not its cause.
      if (!text.startsWith(operator, start) || start + operator.length <= found.start) continue;
      const place = { start, end: start + operator.length };
      return { place, message: `'${operator}' is not an operator in Pascal`, hint };
    }
  }
  return undefined;
}

const isComparison = ({ key }: Token): boolean => /^(=|<>|<=?|>=?|in)$/.test(key);
const isConnective = ({ key }: Token): boolean => /^(and|or|xor|and_then|or_else)$/.test(key);
const endsExpression = /^(|[;,:)\]]|\.\.|then|do|of|else|end|until|to|downto)$/;
const longestRewriting = 70;

/** An expression has one comparison at most, so `a < b and c < d` fails at the second. */
function unbracketedComparisons(site: Site): Habit | undefined {
  const { text, found, before, after, openRules } = site;
  const start = openRules.findLast(({ rule }) => rule === "Expression")?.start;
  if (start === undefined || !isComparison(found)) return undefined;
  const earlier = before.filter((token) => token.start >= start).reverse();
  const tokens = outermost([...earlier, found, ...after]);
  const first = tokens.findIndex(isComparison);
  const second = tokens.indexOf(found);
  if (second <= first + 1) return undefined;

  const textOf = (part: readonly Token[]): string =>
    part.length === 0 ? "" : text.slice(part[0].start, part.at(-1)!.end).replace(/\s+/g, " ");
  const advice = (rewritten: string, example: string): string =>
    `Write ${rewritten.length <= longestRewriting ? rewritten : example}.`;
  const connective = tokens.slice(first, second).find(isConnective);
  if (!connective) {
    const [left, right] = [tokens.slice(0, second), tokens.slice(first + 1)].map(textOf);
    const hint = advice(`(${left}) and (${right})`, "(a < b) and (b < c)");
    return { place: found, message: "comparisons cannot be chained", hint };
  }
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (isConnective(token)) parts.push([token], []);
    else parts.at(-1)!.push(token);
  }
  const rewritten = parts.map((it) => (it.some(isComparison) ? `(${textOf(it)})` : textOf(it)));
  const { key } = connective;
  return {
    place: found,
    message: `comparisons that are joined by '${key}' need parentheses`,
    hint: `'${key}' binds more tightly than they do. ${advice(rewritten.join(" "), `(a < b) ${key} (c < d)`)}`,
  };
}

/** The tokens of the expression that these begin with, less those between its brackets. */
function outermost(tokens: readonly Token[]): Token[] {
  const kept: Token[] = [];
  let depth = 0;
  for (const token of tokens) {
    if (depth === 0 && endsExpression.test(token.key)) break;
    if (token.key === ")" || token.key === "]") depth--;
    if (depth === 0) kept.push(token);
    if (token.key === "(" || token.key === "[") depth++;
  }
  return kept;
}

/** A reserved word at or just before the error, if what follows it would suit a name. */
export function wordUsedAsName({ before, found, after, expected, rules }: Site): Token | undefined {
  const isReserved = (token: Token | undefined): token is Token =>
    token !== undefined && token.key !== "nil" && rules.reservedWords.includes(token.key);
  // The parser takes a word such as 'label' or 'case' for itself, and fails at the next token.
  const [previous] = before;
  if (isReserved(previous) && /^(:=?|,|=)$/.test(found.key)) {
    return /^(end|else|not|and|or|div|mod|in|if|while|until)$/.test(previous.key) &&
      found.key !== ":="
      ? undefined
      : previous;
  }
  const wantsName = expected.includes(aName) || expected.includes(anExpression);
  const next = after.at(0)?.key ?? "";
  const suitsName =
    /^([-+*/,:=<>)\]]|:=|<[=>]|>=)$/.test(next) || (next === ";" && found.key !== "end");
  return isReserved(found) &&
    wantsName &&
    suitsName &&
    !/^(then|do|of|else|until|to|downto)[-+]$/.test(found.key + next)
    ? found
    : undefined;
}
