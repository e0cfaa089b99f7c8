/** Users' comments as TypeScript comments, which end where they should and instruct no tool. */
import { bodiesOf, isTrailing, isTrivia } from "../lower/js/inspect.js";
import type { Comment, Member, Statement, Trivia } from "../lower/js/tree.js";
import { withVisibleCharacters } from "./text.js";

/** Each pattern matches the start of a directive. A backslash after the match disarms it. */
const DIRECTIVES = [
  // The compiler's: `@ts-ignore`, `@jsx`, and `@internal`, which can strip a declaration.
  /@(?=ts-|jsx|internal)/,
  // Those of bundlers and minifiers, such as `@__PURE__`, which lets them drop a call.
  /[@#](?=__\w+__)/,
  // The names of a script and of its source map.
  /[@#](?=\s*source(?:Mapping)?URL)/,
  // Those that hide code from a linter, a formatter or a measure of coverage.
  /(?:lint|prettier|biome|dprint|deno-fmt)(?=[-:](?:disable|enable|ignore))/,
  /\b(?:istanbul|[cv]8|node:coverage)(?=\s+(?:ignore|disable|enable))/,
];
const DIRECTIVE = new RegExp(DIRECTIVES.map(({ source }) => source).join("|"), "gi");

function commentText(line: string): string {
  return withVisibleCharacters(line).replace(DIRECTIVE, "$&\\");
}

export function commentLines({ lines, placement }: Comment): string[] {
  if (placement !== "doc") return lines.map((line) => `// ${commentText(line)}`.trimEnd());
  const texts = lines.map((line) => commentText(line).replaceAll("*/", "*\\/"));
  if (texts.length === 1) return [`/** ${texts[0]} */`];
  return ["/**", ...texts.map((text) => ` * ${text}`.trimEnd()), " */"];
}

/**
 * Leaves at most one line of comment after each item. The tail of a longer one would head the next
 * item, so it goes above its own. After a closing brace it stays, and a blank line follows it.
 */
export function withShortRemarks<Item extends Statement | Member>(
  items: readonly Item[],
): readonly (Item | Trivia)[] {
  if (!items.some(isTrailing)) return items;
  const placed: (Item | Trivia)[] = [];
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const remarks: Comment[] = [];
    for (let next; !isTrivia(item) && isTrailing((next = items.at(index + 1))); index++)
      remarks.push(next);
    const short = remarks.filter(({ lines }) => lines.length === 1).map(({ lines }) => lines[0]);
    const long = remarks
      .filter(({ lines }) => lines.length > 1)
      .map((remark): Comment => ({ ...remark, placement: "ownLine" }));
    const after: Trivia[] =
      short.length > 0
        ? [{ kind: "comment", lines: [short.join("; ")], placement: "trailing" }]
        : [];
    if (long.length > 0 && endsInBrace(item))
      placed.push(item, ...after, ...long, { kind: "blank" });
    else placed.push(...long, item, ...after);
  }
  return placed;
}

function endsInBrace(item: Statement | Member): boolean {
  if ("parameters" in item || item.kind === "class") return true;
  return item.kind !== "property" && bodiesOf(item).some((body) => body.length > 1);
}
