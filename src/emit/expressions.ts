/** Prints an expression on one line, with the fewest parentheses that read well. */
import type { Binary, Expression } from "../lower/js/tree.js";
import { assertNever } from "../source/assert-never.js";
import { propertyKey, reachesOverComma, startsWithBrace, withSafeRight } from "./misreadings.js";
import {
  calleeNeedsParentheses,
  type Invocation,
  Level,
  levelOf,
  needsParentheses,
} from "./precedence.js";
import { escaped, quoted, typeText } from "./text.js";

export function flatAt(expression: Expression, level: number): string {
  return levelOf(expression) < level ? `(${flat(expression)})` : flat(expression);
}

/** For a place where a comma would end the expression. */
export function flatItem(item: Expression): string {
  return flatAt(item, Level.assignment);
}

export function flatList(items: readonly Expression[]): string {
  let text = "";
  for (let index = 0; index < items.length; index++) {
    if (index > 0) text += ", ";
    const item = items[index];
    text += reachesOverComma(items, index, false) ? `(${flat(item)})` : flatItem(item);
  }
  return text;
}

/** The operands of a run of commas, however they are grouped. */
function sequenceOf(expression: Expression, items: Expression[] = []): Expression[] {
  if (expression.kind !== "binary" || expression.operator !== ",") items.push(expression);
  else sequenceOf(expression.right, sequenceOf(expression.left, items));
  return items;
}

function flatOperand(parent: Binary, side: "left" | "right"): string {
  const text = flat(parent[side]);
  return needsParentheses(parent[side], parent, side) ? `(${text})` : text;
}

export function propertyText(name: string, value: Expression, text: string): string {
  return value.kind === "name" && value.binding.text === name
    ? name
    : `${propertyKey(name)}: ${text}`;
}

export function calleeText(call: Invocation): string {
  const { kind, callee, typeArgument } = call;
  const types = typeArgument ? `<${typeText(typeArgument)}>` : "";
  const text = calleeNeedsParentheses(call) ? `(${flat(callee)})` : flat(callee);
  return `${kind === "new" ? "new " : ""}${text}${types}`;
}

function isNegative(operand: Expression): boolean {
  if (operand.kind === "unary") return operand.operator === "-";
  return (
    operand.kind === "literal" &&
    typeof operand.value === "number" &&
    (operand.text?.startsWith("-") ?? operand.value < 0)
  );
}

export function arrowHead(parameters: readonly { text: string }[]): string {
  return `(${parameters.map(({ text }) => text).join(", ")}) =>`;
}

function textIn(part: Expression): string | undefined {
  return part.kind === "literal" && typeof part.value === "string" ? part.value : undefined;
}

export function templateText(parts: readonly Expression[]): string {
  let code = "";
  let words = "";
  for (const part of parts) {
    const text = textIn(part);
    if (text !== undefined) words += text;
    else [code, words] = [`${code}${escaped(words, "`")}\${${flat(part)}}`, ""];
  }
  return code === "" ? quoted(words) : `\`${code}${escaped(words, "`")}\``;
}

/** The expression on one line. */
export function flat(expression: Expression): string {
  switch (expression.kind) {
    case "name":
      return expression.binding.text;
    case "word":
      return expression.text;
    case "literal": {
      const { text, value } = expression;
      return text ?? (typeof value === "string" ? quoted(value) : String(value));
    }
    case "binary": {
      if (expression.operator === ",") return flatList(sequenceOf(expression));
      const right = flatOperand(withSafeRight(expression, false), "right");
      return `${flatOperand(expression, "left")} ${expression.operator} ${right}`;
    }
    case "member":
      return `${flatAt(expression.object, Level.postfix)}.${expression.name}`;
    case "element":
      return `${flatAt(expression.object, Level.postfix)}[${flat(expression.index)}]`;
    case "call":
    case "new":
      return `${calleeText(expression)}(${flatList(expression.arguments)})`;
    case "pointee":
      if (expression.guard) return `${flat(expression.guard)}(${flatItem(expression.pointer)})`;
      return flatAt(expression.pointer, Level.postfix) + (expression.isProven ? "" : "!");
    case "assign": {
      const { target, operator, value } = expression;
      return `${flatAt(target, Level.postfix)} ${operator} ${flatItem(value)}`;
    }
    case "update":
      return flatAt(expression.target, Level.postfix) + expression.operator;
    case "unary": {
      const { operator, operand } = expression;
      return operator + (isNegative(operand) ? `(${flat(operand)})` : flatAt(operand, Level.unary));
    }
    case "bit":
      return `${flatAt(expression.test, Level.conditional + 1)} ? 1 : 0`;
    case "cast":
      return `${flatAt(expression.operand, Level.unary)} as ${typeText(expression.type)}`;
    case "template":
      return templateText(expression.parts);
    case "array":
      return `[${flatList(expression.elements)}]`;
    case "object": {
      const texts = expression.properties.map(([name, value]) =>
        propertyText(name, value, flatItem(value)),
      );
      return texts.length === 0 ? "{}" : `{ ${texts.join(", ")} }`;
    }
    case "arrow": {
      const { body } = expression;
      const text =
        body.kind === "assign" || startsWithBrace(body) ? `(${flat(body)})` : flatItem(body);
      return `${arrowHead(expression.parameters)} ${text}`;
    }
    default:
      return assertNever(expression);
  }
}
