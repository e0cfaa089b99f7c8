/** A parse tree as JSON, in the form that docs/trees.md describes. */
import type { ParseNode } from "../peg/support/api.js";
import { walk } from "./walk.js";

export function treeJson(root: ParseNode): string {
  let json = '{"version":1,"root":';
  let open = 0;
  let isFirst = true;
  walk(root, (part, depth) => {
    const closing = "]}".repeat(open - depth);
    json += closing + (isFirst && closing === "" ? "\n" : ",\n");
    const { kind, start, end } = part;
    if (part.kind === "node") {
      const { name, rule, ok, line, column } = part;
      json += JSON.stringify({ kind, name, rule, ok, start, end, line, column }).slice(0, -1);
      json += ',"children":[';
    } else {
      json += JSON.stringify({ kind, start, end, text: part.text });
    }
    isFirst = kind === "node";
    open = isFirst ? depth + 1 : depth;
  });
  return `${json}${"]}".repeat(open)}}\n`;
}
