/** A tree as one small page of collapsible nodes, without a script. */
import { escapeHtml } from "../../source/html.js";
import type { ParseNode } from "../support/api.js";

export interface HtmlOptions {
  /** Nodes with these names, with or without the grammar's, start open, as do those around them. */
  readonly open?: readonly string[];
  readonly title?: string;
}

const longestText = 80;

const style = `:root { color-scheme: light dark; font: 14px/1.6 ui-monospace, monospace }
details, .leaf { margin-left: 1.2em }
summary { cursor: pointer }
.span { opacity: 0.6 }
code { color: light-dark(#05620a, #8fd694); white-space: pre }
.failed > summary > b, .leaf.failed > b { color: light-dark(#b3261e, #ff8a80) }`;

function heading({ name, ok, line, column, start, end, text }: ParseNode): string {
  const shown = JSON.stringify(text.slice(0, longestText)) + (text.length > longestText ? "…" : "");
  const span = `${line}:${column} [${start}, ${end})${ok ? "" : " failed"}`;
  return `<b>${escapeHtml(name)}</b> <span class="span">${span}</span> <code>${escapeHtml(shown)}</code>`;
}

export function treeToHtml(root: ParseNode, { open = [], title }: HtmlOptions = {}): string {
  const lines: string[] = [];
  /** The lines of the enclosing elements that are not yet known to be open. */
  const closed: number[] = [];
  const pending: (ParseNode | "end")[] = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node === "end") {
      closed.pop();
      lines.push("</details>");
      continue;
    }
    const failed = node.ok ? "" : "failed";
    if (node.children.length === 0) {
      lines.push(`<div class="leaf ${failed}">${heading(node)}</div>`);
    } else {
      closed.push(lines.length);
      lines.push(`<details class="${failed}"><summary>${heading(node)}</summary>`);
      pending.push("end");
      for (const child of node.children.toReversed()) pending.push(child);
    }
    if (node === root || !node.ok || open.includes(node.name) || open.includes(node.rule)) {
      for (const line of closed.splice(0)) lines[line] = lines[line].replace(" ", " open ");
    }
  }
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>${escapeHtml(title ?? root.name)}</title>
<style>${style}</style>
${lines.join("\n")}
</html>
`;
}
