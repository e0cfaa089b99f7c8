/** Prints an expression over several lines, as prettier does, if it does not fit on one. */
import type { Binary, Expression } from "../lower/js/tree.js";
import {
  arrowHead,
  calleeText,
  flat,
  flatAt,
  flatItem,
  flatList,
  propertyText,
  templateText,
} from "./expressions.js";
import { reachesOverComma, startsWithBrace, withSafeRight } from "./misreadings.js";
import { BINARY_LEVELS, type Invocation, Level, levelOf, needsParentheses } from "./precedence.js";
import { INDENT, LINE_WIDTH } from "./text.js";

/** Past this depth, breaking lines no longer helps anyone. */
const MAX_BROKEN_INDENT = 60;

/**
 * The expression, on several lines if it does not fit. `used` is the number of columns that other
 * text takes on its first line, and `indent` is that line's. The rest of a chain of operators
 * is indented further if it `hangs`.
 */
export function fitted(expression: Expression, indent: string, used: number, hangs = true): string {
  const text = flat(expression);
  if (used + text.length <= LINE_WIDTH || indent.length > MAX_BROKEN_INDENT) return text;
  const inner = indent + INDENT;
  switch (expression.kind) {
    case "binary":
      return expression.operator === ","
        ? text
        : brokenChain(expression, indent, used, hangs ? inner : indent);
    case "template":
      return brokenTemplate(expression.parts, indent, used);
    case "assign": {
      const head = `${flatAt(expression.target, Level.postfix)} ${expression.operator}`;
      return head + assignedValue(expression.value, indent, used + head.length);
    }
    case "call":
    case "new":
      return brokenCall(expression, indent, used);
    case "array":
      return `[${brokenList(expression.elements, indent)}]`;
    case "object": {
      const lines = expression.properties.map(([name, value]) => {
        const valueText = fittedItem(value, inner, inner.length + name.length + 3);
        return `\n${inner}${propertyText(name, value, valueText)},`;
      });
      return `{${lines.join("")}\n${indent}}`;
    }
    case "unary":
      if (expression.operand.kind !== "binary") return text;
      return `${expression.operator}(${onOwnLines(expression.operand, indent)})`;
    case "arrow": {
      if (expression.body.kind !== "call" && expression.body.kind !== "new") return text;
      if (startsWithBrace(expression.body)) return text;
      const head = arrowHead(expression.parameters);
      return `${head} ${fitted(expression.body, indent, used + head.length + 1)}`;
    }
    default:
      return text;
  }
}

/** Like `fitted`, where a comma would end the expression. */
function fittedItem(item: Expression, indent: string, used: number): string {
  return levelOf(item) === Level.comma ? flatItem(item) : fitted(item, indent, used);
}

/** What follows `=`. It starts with a line break, or else with `space`. */
export function assignedValue(
  value: Expression,
  indent: string,
  used: number,
  space = " ",
): string {
  const text = flatItem(value);
  if (used + text.length < LINE_WIDTH || levelOf(value) === Level.comma) return space + text;
  const inner = indent + INDENT;
  return value.kind === "binary"
    ? `\n${inner}${fitted(value, inner, inner.length + 1, false)}`
    : space + fitted(value, indent, used + 1);
}

/** The inside of a pair of parentheses that has been broken open. */
export function onOwnLines(expression: Expression, indent: string): string {
  const inner = indent + INDENT;
  return `\n${inner}${fitted(expression, inner, inner.length, false)}\n${indent}`;
}

function brokenCall(call: Invocation, indent: string, used: number): string {
  const head = calleeText(call);
  const last = call.arguments.at(-1);
  if (!last) return `${head}()`;
  const hugsLast = last.kind === "object" || (last.kind === "array" && call.arguments.length === 1);
  if (hugsLast && !call.arguments.some((_, index, all) => reachesOverComma(all, index, true))) {
    const before = call.arguments.length > 1 ? `${flatList(call.arguments.slice(0, -1))}, ` : "";
    if (used + head.length + before.length + 2 <= LINE_WIDTH) {
      return `${head}(${before}${fitted(last, indent, LINE_WIDTH)})`;
    }
  }
  return `${head}(${brokenList(call.arguments, indent)})`;
}

function brokenList(items: readonly Expression[], indent: string): string {
  const inner = indent + INDENT;
  const isNumbers = items.every(
    (item) => item.kind === "literal" && typeof item.value === "number",
  );
  const lines: string[] = [];
  for (const [index, item] of items.entries()) {
    const text = reachesOverComma(items, index, true)
      ? `(${fitted(item, inner, inner.length + 3)}),`
      : `${fittedItem(item, inner, inner.length + 1)},`;
    const previous = isNumbers ? lines.at(-1) : undefined;
    if (previous !== undefined && previous.length + text.length < LINE_WIDTH) {
      lines[lines.length - 1] += ` ${text}`;
    } else {
      lines.push(inner + text);
    }
  }
  return `\n${lines.join("\n")}\n${indent}`;
}

/** One operand on each line, for a run of operators of one precedence. */
function brokenChain(chain: Binary, indent: string, used: number, further: string): string {
  const operand = (
    parent: Binary,
    side: "left" | "right",
    start: string,
    taken: number,
  ): string => {
    const value = parent[side];
    // A broken template is a sum.
    const bindsTighter = parent.operator !== "+" && levelOf(parent) >= BINARY_LEVELS["+"];
    if (value.kind === "template" && bindsTighter) return flat(value);
    if (!needsParentheses(value, parent, side)) return fitted(value, start, taken + 3);
    return `(${fitted(value, start, taken + 5)})`;
  };
  const rest: string[] = [];
  let link = chain;
  for (;;) {
    rest.push(
      ` ${link.operator}\n${further}${operand(withSafeRight(link, true), "right", further, further.length)}`,
    );
    const { left } = link;
    const continues = left.kind === "binary" && levelOf(left) === levelOf(link);
    if (!continues || needsParentheses(left, link, "left")) break;
    link = left;
  }
  return operand(link, "left", indent, used) + rest.reverse().join("");
}

/** A template that is too long for a line is cut into several, which are added up. */
function brokenTemplate(parts: readonly Expression[], indent: string, used: number): string {
  const lines: Expression[][] = [[]];
  for (const part of parts) {
    const line = lines[lines.length - 1];
    const taken = lines.length === 1 ? used : indent.length + INDENT.length;
    const fits = taken + templateText([...line, part]).length + 2 <= LINE_WIDTH;
    if (fits || line.length === 0) line.push(part);
    else lines.push([part]);
  }
  return lines.map(templateText).join(` +\n${indent}${INDENT}`);
}
