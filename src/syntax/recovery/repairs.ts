/** Looks for the smallest change to the text that lets the parser get on past an error. */
import { distance } from "fastest-levenshtein";
import { offsetBefore, type Edit } from "./draft.js";
import { aDeclaration, aName, anExpression, aStatement, aType, isPhrase } from "./expectations.js";
import { isWord, tokensFrom, tokensKept, type Site, type Token } from "./site.js";

export interface Repair extends Edit {
  readonly kind: "respell" | "insert" | "replace" | "delete" | "skip";
  /** The token that it replaces, deletes or is put before. */
  readonly token: Token;
  /** What it puts there: a token, or a phrase such as "a name". */
  readonly wanted?: string;
  /** Whether it is surely what the author meant, so that the repaired text may be checked. */
  readonly isCertain?: boolean;
}

/** Gives the offset at which a text fails to parse, or Infinity. */
export type Trial = (text: string) => number;

const standIns = new Map([
  [aName, "_"],
  [aType, "_"],
  [anExpression, "0"],
  ["a label", "0"],
  ["a case constant", "0"],
  ["a parameter", "_:_"],
]);
const partOpeners = ["var", "const", "type"];
const openers = new Map([
  [aStatement, [aName, "begin"]],
  [aDeclaration, partOpeners],
]);
const confusions = new Map([
  ["=", ":="],
  [":=", "="],
  [":", ":="],
  [",", ";"],
  [";", ","],
  [")", "]"],
  ["]", ")"],
  ["do", "then"],
  ["then", "do"],
]);
const certainInsertions = new Set(["then", "do", "of"]);
/** Words that are often misspelt, though a dialect may not reserve them. */
const otherKeywords = ["otherwise", "forward", "module", "export", "import"];

export function findRepair(
  site: Site,
  earliest: number,
  trial: Trial,
  mustSkip: boolean,
): Repair | undefined {
  const { text, found, after } = site;
  const tokens = [found, ...after];
  const horizon = after.length < tokensKept ? text.length : tokens[tokens.length - 1].start;
  /** Where the repaired text fails; 0 if that is too soon for the repair to count. */
  const reach = (repair: Repair): number => {
    if (repair.start < earliest || repair.end > horizon) return 0;
    const repaired = text.slice(0, repair.start) + repair.text + text.slice(repair.end, horizon);
    const failure = trial(repaired);
    if (failure === Infinity || (failure >= repaired.length && horizon < text.length))
      return Infinity;
    const reached = offsetBefore(failure, repair);
    const taken = tokens.filter(({ start, end }) => start >= repair.end && end <= reached);
    return isProvenBy(repair, taken) ? reached : 0;
  };

  let best: Repair | undefined;
  let bestReach = 0;
  for (const repair of mustSkip ? [] : smallRepairs(site)) {
    const reached = reach(repair);
    if (reached === Infinity) return repair;
    if (reached > bestReach) [best, bestReach] = [repair, reached];
  }
  for (const repair of skips(site)) {
    // A skip must not win by swallowing the next error.
    if (best && repair.end > bestReach) break;
    const reached = reach(repair);
    if (reached > 0) return reached > bestReach ? repair : best;
  }
  return best;
}

/** Whether the tokens that the parser took after a repair are enough to trust it. */
function isProvenBy(repair: Repair, taken: readonly Token[]): boolean {
  // A `;` missing at a line end is so common that it needs less proof.
  if (repair.isCertain && repair.wanted === ";") return taken.length >= 2;
  if (repair.kind === "skip" && repair.text.includes(";") && taken[0]?.startsLine)
    return taken.length >= 3;
  return (
    taken.length >= 3 &&
    taken.some(({ key, startsLine }, i) => key === ";" || (i > 0 && startsLine))
  );
}

/** Changes of one token, the most likely first. */
function* smallRepairs({ before, found, expected, rules }: Site): Generator<Repair> {
  const [previous, second] = before;
  const change = (
    kind: Repair["kind"],
    token: Token,
    wanted?: string,
    isCertain = false,
  ): Repair => {
    const text = wanted === undefined ? " " : ` ${standIns.get(wanted) ?? wanted} `;
    return {
      kind,
      token,
      wanted,
      isCertain,
      start: token.start,
      end: kind === "insert" ? token.start : token.end,
      text,
    };
  };
  const lineLength = found.startsLine
    ? 1
    : before.findIndex((token) => token.startsLine) + 1 || before.length;
  for (const token of [found, ...before.slice(0, Math.min(lineLength + 1, 30))]) {
    for (const keyword of keywordsLike(token, rules.reservedWords))
      yield change("respell", token, keyword, true);
  }
  if (found.key === "else" && previous?.key === ";")
    yield change("delete", previous, undefined, true);
  const meant = confusions.get(found.key);
  if (meant) yield change("replace", found, meant, isWord(found) || meant.includes("="));

  const wanted = expected.flatMap(
    (item) => openers.get(item) ?? (!isPhrase(item) || standIns.has(item) ? item : []),
  );
  // A lost comma is likelier than a lost dot, which would often parse as well.
  wanted.sort((a, b) => Number(b === ",") - Number(a === ","));
  const semicolonFirst = found.startsLine && wanted.includes(";");
  if (semicolonFirst) yield change("insert", found, ";", true);
  for (const item of wanted) yield change("insert", found, item, certainInsertions.has(item));
  if (found.key !== "") {
    yield change("delete", found);
    for (const item of wanted) yield change("replace", found, item);
  }
  // The word that opens a part or a statement may be missing some tokens back.
  const lineStart = found.startsLine ? undefined : before.find((token) => token.startsLine);
  if (lineStart)
    for (const word of ["begin", ...partOpeners]) yield change("insert", lineStart, word);
  if (previous) yield change("delete", previous);
  if (expected.includes("end")) yield { ...change("insert", found, "end"), text: " end; " };
  if (second?.key === "end") yield change("delete", second);
}

function keywordsLike(token: Token, reserved: readonly string[]): string[] {
  const { key } = token;
  if (!isWord(token) || key.length < 2 || reserved.includes(key)) return [];
  const letters = (word: string): string => [...word].sort().join("");
  return [...new Set([...reserved, ...otherKeywords])].filter((keyword) => {
    const edits = Math.abs(keyword.length - key.length) > 2 ? Infinity : distance(key, keyword);
    if (edits === 1) return key.length > 2 || keyword.length > 2;
    return edits === 2 && (keyword.length > 6 || letters(keyword) === letters(key));
  });
}

/** What may stand in for a whole construct that is given up. */
const constructStandIns = new Map([
  ["Expression", "0"],
  ["Statement", "_"],
  ["TypeDenoter", "_"],
  ["CaseListElement", "0:"],
  ["RecordSection", "_:_"],
  ["FormalParameterSection", "_:_"],
  ["VariableDeclaration", "_:_"],
  ["ConstantDefinition", "_=0"],
  ["TypeDefinition", "_=_"],
]);
const resumeAt = new Set([";", ")", "]", "then", "do", "of", "else", "until", "end", "begin"]);

/** Gives up the text from the error, or from a construct around it, to a place where parsing may resume. */
function* skips({ found, after, openRules }: Site): Generator<Repair> {
  const starts = openRules.flatMap(({ rule, start }) => {
    const text = constructStandIns.get(rule);
    return text !== undefined && start <= found.start ? [{ start, text }] : [];
  });
  const options = [{ start: found.start, text: "" }, ...starts.reverse().slice(0, 4)];
  const ends = [found, ...after].filter((token) => resumeAt.has(token.key) || token.startsLine);
  for (const { start: end } of ends.slice(0, 10)) {
    for (const { start, text } of options) {
      if (start === end) continue;
      yield { kind: "skip", token: found, start, end, text: ` ${text} ` };
      yield { kind: "skip", token: found, start, end, text: ` ${text}; ` };
    }
  }
  const routine = openRules.findLast(({ rule }) => /^(Procedure|Function)Declaration$/.test(rule));
  if (!routine) return;
  for (const { start: end, key, startsLine } of after) {
    if (startsLine && /^(procedure|function|begin)$/.test(key))
      yield { kind: "skip", token: found, start: routine.start, end, text: " " };
  }
}

const structureWords = new Set([
  "begin",
  "end",
  "case",
  "record",
  "repeat",
  "until",
  "procedure",
  "function",
  "const",
  "type",
  "var",
  "label",
  "program",
  "module",
]);

/** Whether a repair moves the boundaries of blocks, so that the tree may be far from the one meant. */
export function changesStructure(repair: Repair, { text, before, rules }: Site): boolean {
  if (repair.kind === "respell") return false;
  if (repair.wanted === "." && before[0]?.key === "end") return true;
  const touched = `${text.slice(repair.start, repair.end)}\n${repair.text}`;
  return [...tokensFrom(touched, 0, rules)].some(({ key }) => structureWords.has(key));
}
