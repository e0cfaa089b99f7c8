/** Which operands need parentheses. */
import type { Binary, BinaryOperator, Expression } from "../lower/js/tree.js";
import { assertNever } from "../source/assert-never.js";

export type Invocation = Extract<Expression, { kind: "call" | "new" }>;

export const Level = { comma: 0, assignment: 1, conditional: 2, cast: 9, unary: 14, postfix: 15 };

export const BINARY_LEVELS: Record<BinaryOperator, number> = {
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
  instanceof: 9,
  "<<": 10,
  ">>": 10,
  ">>>": 10,
  "+": 11,
  "-": 11,
  "*": 12,
  "/": 12,
  "%": 12,
};

export function levelOf(expression: Expression): number {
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
    case "update":
      return Level.unary;
    case "literal":
      return typeof expression.value === "number" ? Level.unary : Level.postfix;
    default:
      return Level.postfix;
  }
}

const BITWISE = new Set(["|", "^", "&", "<<", ">>", ">>>"]);

/** Includes the parentheses that prettier adds for clarity. */
export function needsParentheses(
  operand: Expression,
  parent: Binary,
  side: "left" | "right",
): boolean {
  const level = BINARY_LEVELS[parent.operator];
  if (parent.operator === ",") return false;
  if (operand.kind !== "binary") return operand.kind === "cast" || levelOf(operand) < level;
  const inner = BINARY_LEVELS[operand.operator];
  if (inner !== level) {
    return (
      inner < level ||
      BITWISE.has(parent.operator) ||
      // TypeScript would take the operators of `a << 1 > (b)` for those of type arguments.
      (operand.operator === "<<" && level === BINARY_LEVELS["<"]) ||
      (operand.operator === "&&" && parent.operator === "||") ||
      (operand.operator === "%" && level === BINARY_LEVELS["+"])
    );
  }
  if (side === "right") return parent.operator !== "&&" && parent.operator !== "||";
  const chains = level === BINARY_LEVELS["+"] || parent.operator === operand.operator;
  return !chains || (level >= BINARY_LEVELS["==="] && level <= BINARY_LEVELS["<<"]);
}

/** `new f().g()` would take the first arguments for its own. */
function holdsCall(callee: Expression): boolean {
  if (callee.kind === "call" || (callee.kind === "pointee" && callee.guard)) return true;
  const first = firstOperand(callee);
  return typeof first === "object" && holdsCall(first);
}

export function calleeNeedsParentheses({ kind, callee }: Invocation): boolean {
  return levelOf(callee) < Level.postfix || (kind === "new" && holdsCall(callee));
}

/** The operand with which the text starts, unless it starts with something of its own. */
export function firstOperand(expression: Expression): Expression | "parenthesized" | undefined {
  const at = (operand: Expression, level: number): Expression | "parenthesized" =>
    levelOf(operand) < level ? "parenthesized" : operand;
  switch (expression.kind) {
    case "binary":
      return needsParentheses(expression.left, expression, "left")
        ? "parenthesized"
        : expression.left;
    case "member":
    case "element":
      return at(expression.object, Level.postfix);
    case "call":
      return at(expression.callee, Level.postfix);
    case "pointee":
      return expression.guard ?? at(expression.pointer, Level.postfix);
    case "assign":
    case "update":
      return at(expression.target, Level.postfix);
    case "bit":
      return at(expression.test, Level.conditional + 1);
    case "cast":
      return at(expression.operand, Level.unary);
    case "name":
    case "word":
    case "literal":
    case "new":
    case "unary":
    case "template":
    case "array":
    case "object":
    case "arrow":
      return undefined;
    default:
      return assertNever(expression);
  }
}
