/** Users' comments as TypeScript comments, which end where they should and instruct no tool. */
import type { Comment } from "../lower/js/tree.js";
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
