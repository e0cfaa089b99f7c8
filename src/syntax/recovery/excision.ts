/**
 * Under `--partial`, gives up the whole statement, declaration or parameter list around an error.
 * Its end is found by counting brackets, so the structure of the file stays beyond doubt however
 * foreign the text inside is.
 */
import type { Edit } from "./draft.js";
import type { Trial } from "./repairs.js";
import { tokensFrom, type Site, type Token } from "./site.js";

export interface Excision extends Edit {
  /** What is left may be checked as it stands. */
  readonly isWhole: boolean;
}

type Construct = "statement" | "declaration" | "parameters";

const constructs = new Map<string, readonly [Construct, standIn: string]>([
  ["Statement", ["statement", "_"]],
  ["ConstantDefinition", ["declaration", "_=0"]],
  ["TypeDefinition", ["declaration", "_=_"]],
  ["VariableDeclaration", ["declaration", "_:_"]],
  ["FormalParameterList", ["parameters", "(_:_)"]],
]);

const closers = new Map([
  ["(", ")"],
  ["[", "]"],
  ["begin", "end"],
  ["case", "end"],
  ["try", "end"],
  ["asm", "end"],
  ["record", "end"],
  ["object", "end"],
  ["class", "end"],
  ["repeat", "until"],
]);
const closingKeys = new Set(closers.values());

/** Words that cannot stand in a construct, and so show that its end is missing. */
const strangers: Record<Construct, RegExp> = {
  statement: /^(procedure|function|constructor|destructor|const|type|label|implementation)$/,
  declaration: /^(begin|repeat|implementation)$/,
  parameters: /^(begin|end|implementation)$/,
};

function opens({ key }: Token, previous: Token | undefined, construct: Construct): boolean {
  if (key === "(" || key === "[") return true;
  if (construct === "statement") return /^(begin|case|try|asm|repeat)$/.test(key);
  return (
    key === "record" || (/^(object|class)$/.test(key) && /^(=|packed)$/.test(previous?.key ?? ""))
  );
}

/** The end of its last token. */
function endOf(construct: Construct, start: number, { text, rules }: Site): number | undefined {
  const awaited: string[] = [];
  let previous: Token | undefined;
  for (const token of tokensFrom(text, start, rules)) {
    const { key } = token;
    if (strangers[construct].test(key)) return undefined;
    if (awaited.length === 0) {
      const endsSequence =
        construct === "statement" && /^(end|until|except|finally|otherwise)$/.test(key);
      if (key === ";" || endsSequence) return previous?.end;
      if (construct === "declaration" && token.startsLine && previous && opensPart.test(key))
        return undefined;
    }
    if (opens(token, previous, construct)) awaited.push(closers.get(key)!);
    else if (closingKeys.has(key) && awaited.pop() !== key) return undefined;
    if (construct === "parameters" && awaited.length === 0) return token.end;
    previous = token;
  }
  return undefined;
}

const opensPart = /^(procedure|function|constructor|destructor|const|type|var|label)$/;

/** Tries the innermost construct first. A statement must be one of a sequence. */
function constructAround(site: Site): Excision | undefined {
  const { openRules, found, text } = site;
  for (const [index, { rule, start }] of [...openRules.entries()].reverse()) {
    const [construct, standIn] = constructs.get(rule) ?? [];
    if (!construct || !standIn) continue;
    if (construct === "statement" && openRules[index - 1].rule !== "StatementSequence") continue;
    const end = endOf(construct, start, site);
    if (end === undefined || text.slice(start, end) === standIn) continue;
    if (end >= (site.before.at(0)?.end ?? found.start))
      return { start, end, text: standIn, isWhole: false };
  }
  return undefined;
}

/** The directives after a routine's heading. Whether a block follows them shows in what parses. */
function directivesAround(
  { openRules, found, text, rules }: Site,
  trial: Trial,
): Excision | undefined {
  const routine = openRules.findLast(({ rule }) =>
    /^(?:(?:Procedure|Function|Method)Declaration|ProcedureAndFunctionHeadingPart)$/.test(rule),
  );
  if (!routine) return undefined;
  let depth = 0;
  let start: number | undefined;
  for (const token of tokensFrom(text, routine.start, rules)) {
    const { key } = token;
    if (depth === 0 && (key === ";" || token.start >= found.start)) start ??= token.start;
    depth += key === "(" ? 1 : key === ")" ? -1 : 0;
    if (start === undefined || depth !== 0) continue;
    if (key === "begin" || opensPart.test(key)) return undefined;
    if (key !== ";" || token.start < found.start) continue;
    const [from, end] = [start, token.start];
    const [withBlock, without] = [" ", "; external"].map((standIn) => ({
      excision: { start: from, end, text: standIn, isWhole: true },
      reach: trial(text.slice(0, from) + standIn + text.slice(end)) - standIn.length - from,
    }));
    if (withBlock.reach === without.reach) return undefined;
    const best = withBlock.reach > without.reach ? withBlock : without;
    return best.reach > 0 ? best.excision : undefined;
  }
  return undefined;
}

export function findExcision(site: Site, trial: Trial): Excision | undefined {
  return constructAround(site) ?? directivesAround(site, trial);
}
