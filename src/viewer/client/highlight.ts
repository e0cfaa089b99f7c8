/** Colours. Those of the source come from its tree, so they work for any grammar. */
import { lastAtMost } from "../../source/sorted.js";
import type { Extent } from "../page-data.js";
import type { Tree } from "./tree.js";

/** The style, a CSS class, that the text has at an offset, and where that style ends. */
export type Highlighter = (offset: number) => { readonly style: string; readonly end: number };

export function sourceHighlighter(tree: Tree): Highlighter {
  return (offset) => {
    if (offset >= tree.end[0]) return { style: "unparsed", end: tree.source.length };
    const leaf = tree.leafAt(offset);
    return { style: styleOfLeaf(tree, leaf), end: tree.end[leaf] };
  };
}

export function styleOfLeaf(tree: Tree, leaf: number): string {
  if (tree.isTrivia(leaf)) return "comment";
  const text = tree.source.slice(tree.start[leaf], tree.end[leaf]);
  const rule = tree.kindOf(tree.parent[leaf]).name;
  if (/^['"]/.test(text) || /string$/i.test(rule)) return "string";
  if (/^-?\d/.test(text) || /number$/i.test(rule)) return "number";
  if (/ident|name/i.test(rule)) return "";
  return /^[a-z_]{2,}$/i.test(text) ? "keyword" : /^\w/.test(text) ? "" : "symbol";
}

const typeScriptWords =
  "as break case catch class const continue default do else export extends false finally for from " +
  "function if import instanceof interface let new null of readonly return switch this throw true " +
  "try type typeof undefined void while";

const typeScriptStyles = {
  comment: /\/\/.*|\/\*[^]*?\*\//,
  string: /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`/,
  number: /\b\d[\w.]*/,
  keyword: new RegExp(`(?<![.$])\\b(?:${typeScriptWords.replaceAll(" ", "|")})\\b`),
};

export function typeScriptHighlighter(text: string): Highlighter {
  const styles = Object.keys(typeScriptStyles);
  const pattern = Object.values(typeScriptStyles).map(({ source }) => `(${source})`);
  const tokens: (Extent & { style: string })[] = [{ start: 0, end: 0, style: "" }];
  for (const match of text.matchAll(new RegExp(pattern.join("|"), "g"))) {
    const style = styles[match.indexOf(match[0], 1) - 1];
    tokens.push({ start: match.index, end: match.index + match[0].length, style });
  }
  const starts = tokens.map(({ start }) => start);
  return (offset) => {
    const index = lastAtMost(starts, offset);
    return offset < tokens[index].end
      ? tokens[index]
      : { style: "", end: starts[index + 1] ?? text.length };
  };
}
