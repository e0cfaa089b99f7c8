import { loadGrammar } from "../../src/peg/index.js";

export const load = (rules, options = {}) => loadGrammar(`G:\n${rules}`, options);

/** `R[…]` is a node, with its text and its children. */
export function outline(node) {
  const parts = node.parts.map((part) => (part.kind === "node" ? outline(part) : part.text));
  return `${node.rule}[${parts.join("")}]`;
}

export const top = (parser, input, options = {}) => parser.parse(input, options).root.children[0];

/** `R(matches){children}` */
export function shape(node) {
  const children = node.children.length > 0 ? `{${node.children.map(shape).join(" ")}}` : "";
  return `${node.rule}(${node.matches.join()})${children}`;
}
