/** Tells which Pascal a file is written in, once it has failed to parse as the chosen one. */
import type { Dialect } from "../../language/dialect.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import type { Span } from "../../source/source-file.js";
import type { Preprocessed } from "../directives/preprocess.js";
import { looksLikeDialect, unsupportedDialect } from "../messages.js";
import { blankComments } from "./draft.js";

/** Each sign is a form that no supported dialect has. They are sought in code without its strings. */
const unsupported: readonly (readonly [title: string, signs: RegExp])[] = [
  [
    "VAX or OpenVMS Pascal",
    /\[(?<=(?:^|[;:=,(]|\bvar)\s*\[)\s*(?:inherit|environment|ident|global|external|asynchronous|unbound|initialize|volatile|static|readonly|unsafe|hidden|check|optimize|psect|class_[as])\b(?=[^\]]{0,2000}\]\s*(?!(?:then|do|else|end|until|and|or)\b)[\w^])|%(?:include|dictionary|title|subtitle|immed|stdescr|descr|ref)\b|%[box]'|\bvarying\s*\[[^\]]*\]\s*of\b/i,
  ],
  [
    "UCSD Pascal",
    /\bsegment\s+(?:procedure|function)\b|\bintrinsic\s+(?:code|data)\b|\bseparate\s+unit\b|\buses\s+(?:\w+\s*,\s*)*(?:applestuff|turtlegraphics|transcend|chainstuff|screenops)\b|\bexit\s*\(\s*program\s*\)|[:=]\s*integer\s*\[\s*\d+\s*\]/i,
  ],
];

/** A dialect that fails too must get this much further, or it would be recommended for a slip. */
const margin = 200;

/**
 * The one error that explains all the others, if there is one. `reachOf` gives the offset up to
 * which a dialect reads the file, or Infinity if it reads it all.
 */
export function dialectError(
  { file, comments }: Preprocessed,
  chosen: Dialect,
  failureOffset: number,
  reachOf: (dialect: Dialect) => number,
): Diagnostic | undefined {
  const code = blankComments(file.text, comments).replace(/'[^'\r\n]*'/g, (string) =>
    "'".padEnd(string.length),
  );
  for (const [title, signs] of unsupported) {
    const sign = signs.exec(code);
    if (!sign) continue;
    const span: Span = { file, start: sign.index, end: sign.index + sign[0].length };
    return unsupportedDialect(span, title);
  }

  const isChosenShown = chosen.signs?.test(file.text) === true;
  // One string in the wrong quotes is a slip, even though some dialect would take it.
  const isSlip = code[failureOffset] === '"' && code.split('"').length <= 3;
  const candidates = chosen.alternatives
    .filter((other) => !other.isStandard && other.createParser !== chosen.createParser)
    .map((other) => ({ other, reach: reachOf(other), isShown: other.signs?.test(file.text) }))
    .filter(({ isShown }) => isShown || !(isChosenShown || isSlip))
    .filter(({ reach, isShown }) => reach > failureOffset + (isShown ? 0 : margin));
  const furthest = Math.max(...candidates.map(({ reach }) => reach));
  const best = candidates.filter(({ reach }) => reach === furthest);
  const { other } = best.find(({ isShown }) => isShown) ?? best.at(0) ?? {};
  if (!other) return undefined;
  const length = /^\w*/.exec(code.slice(failureOffset, failureOffset + 80))![0].length || 1;
  const span = { file, start: failureOffset, end: Math.min(failureOffset + length, code.length) };
  return looksLikeDialect(span, other.title, chosen.title, other.advice);
}
