/** Prints expressions with the fewest parentheses that read well, breaking lines as prettier does. */
import type { Binary, BinaryOperator, Expression } from "../lower/js/tree.js";
import { assertNever } from "../source/assert-never.js";
import { escaped, INDENT, LINE_WIDTH, quoted, typeText } from "./text.js";

const Level = { comma: 0, assignment: 1, conditional: 2, cast: 9, unary: 14, postfix: 15 };

const BINARY_LEVELS: Record<BinaryOperator, number> = {
  ",": Level.comma,
  "||": 3,
  "&&": 4,
  "|": 5,
  "^": 6,
  "&": 7,
  "===": 8,
  "!==": 8,
  "<": 9,
  "<=": 9,
  ">": 9,
  ">=": 9,
  "<<": 10,
  ">>": 10,
  ">>>": 10,
  "+": 11,
  "-": 11,
  "*": 12,
  "/": 12,
  "%": 12,
};

function levelOf(expression: Expression): number {
  switch (expression.kind) {
    case "binary":
      return BINARY_LEVELS[expression.operator];
    case "assign":
    case "arrow":
      return Level.assignment;
    case "bit":
      return Level.conditional;
    case "cast":
      return Level.cast;
    case "unary":
      return Level.unary;
    case "literal":
      return typeof expression.value === "number" ? Level.unary : Level.postfix;
    default:
      return Level.postfix;
  }
}

const BITWISE = new Set(["|", "^", "&", "<<", ">>", ">>>"]);

/** Includes the parentheses that prettier adds for clarity. */
function needsParentheses(operand: Expression, parent: Binary, side: "left" | "right"): boolean {
  const level = BINARY_LEVELS[parent.operator];
  if (parent.operator === ",") return false;
  if (operand.kind !== "binary") return operand.kind === "cast" || levelOf(operand) < level;
  const inner = BINARY_LEVELS[operand.operator];
  if (inner !== level) {
    return (
      inner < level ||
      BITWISE.has(parent.operator) ||
      (operand.operator === "&&" && parent.operator === "||") ||
      (operand.operator === "%" && level === BINARY_LEVELS["+"])
    );
  }
  if (side === "right") return parent.operator !== "&&" && parent.operator !== "||";
  const chains = level === BINARY_LEVELS["+"] || parent.operator === operand.operator;
  return !chains || (level >= BINARY_LEVELS["==="] && level <= BINARY_LEVELS["<<"]);
}

function flatAt(expression: Expression, level: number): string {
  return levelOf(expression) < level ? `(${flat(expression)})` : flat(expression);
}

function flatList(items: readonly Expression[]): string {
  let text = "";
  for (const item of items) text += (text === "" ? "" : ", ") + flatAt(item, Level.assignment);
  return text;
}

function flatOperand(parent: Binary, side: "left" | "right"): string {
  const text = flat(parent[side]);
  return needsParentheses(parent[side], parent, side) ? `(${text})` : text;
}

function propertyText(name: string, value: Expression, text: string): string {
  return value.kind === "name" && name === text ? name : `${name}: ${text}`;
}

type Invocation = Extract<Expression, { kind: "call" | "new" }>;

function calleeText({ kind, callee, typeArgument }: Invocation): string {
  const types = typeArgument ? `<${typeText(typeArgument)}>` : "";
  return `${kind === "new" ? "new " : ""}${flatAt(callee, Level.postfix)}${types}`;
}

function arrowHead(parameters: readonly { text: string }[]): string {
  return `(${parameters.map(({ text }) => text).join(", ")}) =>`;
}

function textIn(part: Expression): string | undefined {
  return part.kind === "literal" && typeof part.value === "string" ? part.value : undefined;
}

function templateText(parts: readonly Expression[]): string {
  let code = "";
  let words = "";
  for (const part of parts) {
    const text = textIn(part);
    if (text !== undefined) words += text;
    else [code, words] = [`${code}${escaped(words, "`")}\${${flat(part)}}`, ""];
  }
  return code === "" ? quoted(words) : `\`${code}${escaped(words, "`")}\``;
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
      const gap = expression.operator === "," ? ", " : ` ${expression.operator} `;
      return flatOperand(expression, "left") + gap + flatOperand(expression, "right");
    }
    case "member":
      return `${flatAt(expression.object, Level.postfix)}.${expression.name}`;
    case "element":
      return `${flatAt(expression.object, Level.postfix)}[${flat(expression.index)}]`;
    case "call":
    case "new":
      return `${calleeText(expression)}(${flatList(expression.arguments)})`;
    case "pointee":
      if (expression.guard) return `${flat(expression.guard)}(${flat(expression.pointer)})`;
      return flatAt(expression.pointer, Level.postfix) + (expression.isProven ? "" : "!");
    case "assign": {
      const value = flatAt(expression.value, Level.assignment);
      return `${flat(expression.target)} ${expression.operator} ${value}`;
    }
    case "update":
      return flat(expression.target) + expression.operator;
    case "unary": {
      const operand = flatAt(expression.operand, Level.unary);
      return expression.operator + (operand.startsWith("-") ? `(${operand})` : operand);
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
        propertyText(name, value, flat(value)),
      );
      return texts.length === 0 ? "{}" : `{ ${texts.join(", ")} }`;
    }
    case "arrow": {
      const { body } = expression;
      const text =
        body.kind === "assign" || body.kind === "object" ? `(${flat(body)})` : flat(body);
      return `${arrowHead(expression.parameters)} ${text}`;
    }
    default:
      return assertNever(expression);
  }
}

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
      const head = `${flat(expression.target)} ${expression.operator}`;
      return head + assignedValue(expression.value, indent, used + head.length);
    }
    case "call":
    case "new":
      return brokenCall(expression, indent, used);
    case "array":
      return `[${brokenList(expression.elements, indent)}]`;
    case "object": {
      const lines = expression.properties.map(([name, value]) => {
        const valueText = fitted(value, inner, inner.length + name.length + 3);
        return `\n${inner}${propertyText(name, value, valueText)},`;
      });
      return `{${lines.join("")}\n${indent}}`;
    }
    case "unary":
      if (expression.operand.kind !== "binary") return text;
      return `${expression.operator}(${onOwnLines(expression.operand, indent)})`;
    case "arrow": {
      if (expression.body.kind !== "call" && expression.body.kind !== "new") return text;
      const head = arrowHead(expression.parameters);
      return `${head} ${fitted(expression.body, indent, used + head.length + 1)}`;
    }
    default:
      return text;
  }
}

/** What follows `=`, from the space or line break on. */
export function assignedValue(value: Expression, indent: string, used: number): string {
  const text = flat(value);
  if (used + text.length < LINE_WIDTH) return ` ${text}`;
  const inner = indent + INDENT;
  return value.kind === "binary"
    ? `\n${inner}${fitted(value, inner, inner.length + 1, false)}`
    : ` ${fitted(value, indent, used + 1)}`;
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
  if (last.kind === "object" || (last.kind === "array" && call.arguments.length === 1)) {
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
  for (const item of items) {
    const isSequence = item.kind === "binary" && item.operator === ",";
    const text = `${isSequence ? `(${flat(item)})` : fitted(item, inner, inner.length + 1)},`;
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
    if (!needsParentheses(value, parent, side)) return fitted(value, start, taken + 3);
    return `(${fitted(value, start, taken + 5)})`;
  };
  const rest: string[] = [];
  let link = chain;
  for (;;) {
    rest.push(` ${link.operator}\n${further}${operand(link, "right", further, further.length)}`);
    const { left } = link;
    const continues = left.kind === "binary" && levelOf(left) === levelOf(link);
    if (!continues || needsParentheses(left, link, "left")) break;
    link = left;
  }
  return operand(link, "left", indent, used) + rest.reverse().join("");
}
