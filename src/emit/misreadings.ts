/**
 * Where TypeScript would read text otherwise than the tree means, though precedence is right.
 *
 * After any `<`, TypeScript first tries to read type arguments, and it overlooks errors in them. It
 * takes them if it comes to a `>` that a parenthesis, a template or a line break follows. So both
 * `q(a < b, c > (d))` and `a < (c > (d) ? 1 : 0)` would be generic calls.
 */
import { operandsOf } from "../lower/js/inspect.js";
import type { Binary, Expression } from "../lower/js/tree.js";
import { firstOperand, needsParentheses } from "./precedence.js";
import { typeText } from "./text.js";

/** A type goes on after these words, which are also good names for a function. */
const TYPE_OPERATORS = new Set(["keyof", "readonly", "unique", "infer", "asserts", "abstract"]);

function opensTypeArguments({ operator }: Binary): boolean {
  return operator === "<" || operator === "<<";
}

/** Whether the text ends in a comparison whose `<` no parenthesis has closed off. */
function endsOpen(expression: Expression): boolean {
  switch (expression.kind) {
    case "binary":
      return (
        opensTypeArguments(expression) ||
        (!needsParentheses(expression.right, expression, "right") && endsOpen(expression.right))
      );
    case "assign":
      return endsOpen(expression.value);
    case "arrow":
      return endsOpen(expression.body);
    default:
      return false;
  }
}

function startsLikeArguments(expression: Expression): boolean {
  const first = firstOperand(expression);
  return (
    first === "parenthesized" ||
    (first ? startsLikeArguments(first) : expression.kind === "template")
  );
}

/** If the text `mayBreak`, a line may end after any operator. */
function mayCloseTypeArguments(expression: Expression, mayBreak: boolean): boolean {
  if (expression.kind === "binary") {
    const { operator, right } = expression;
    const isCloser = operator === ">" || operator === ">>" || operator === ">>>";
    if (isCloser && (mayBreak || needsParentheses(right, expression, "right"))) return true;
    if (isCloser && startsLikeArguments(right)) return true;
  } else if ("typeArgument" in expression && expression.typeArgument) {
    return true;
  } else if (expression.kind === "cast" && typeText(expression.type).includes(">")) {
    return true;
  }
  return operandsOf(expression).some((operand) => mayCloseTypeArguments(operand, mayBreak));
}

/** No type goes on with a parenthesis after a name. */
function isPlainCall(expression: Expression): boolean {
  if (expression.kind !== "call" || expression.typeArgument) return false;
  return expression.callee.kind === "name" && !TYPE_OPERATORS.has(expression.callee.binding.text);
}

/** Whether an item between commas needs parentheses, to keep its `<` from a later item's `>`. */
export function reachesOverComma(
  items: readonly Expression[],
  index: number,
  mayBreak: boolean,
): boolean {
  return (
    endsOpen(items[index]) &&
    items.some((later, at) => at > index && mayCloseTypeArguments(later, mayBreak))
  );
}

/**
 * Parentheses cannot keep a `<` from a `>` within its own right operand. `true && x` has the value
 * and the type of `x`, and is no type.
 */
export function withSafeRight(binary: Binary, mayBreak: boolean): Binary {
  if (!opensTypeArguments(binary) || !mayCloseTypeArguments(binary.right, mayBreak)) return binary;
  if (binary.operator === "<" && isPlainCall(binary.right)) return binary;
  const left: Expression = { kind: "literal", value: true, text: undefined };
  return { ...binary, right: { kind: "binary", operator: "&&", left, right: binary.right } };
}

/** At the start of a statement or of an arrow function's body, a brace would open a block. */
export function startsWithBrace(expression: Expression): boolean {
  const first = firstOperand(expression);
  return typeof first === "object" ? startsWithBrace(first) : expression.kind === "object";
}

/** `type as T` and `module as T` would start declarations, and a lone string would be a directive. */
export function isMisreadAsStatement(expression: Expression): boolean {
  const { kind } = expression;
  if (kind === "cast" || kind === "literal" || kind === "template") return true;
  const first = firstOperand(expression);
  if (typeof first !== "object") return kind === "object";
  return first.kind !== "literal" && first.kind !== "template" && isMisreadAsStatement(first);
}

/** In an object literal, a plain `__proto__: x` would set the prototype. */
export function propertyKey(name: string): string {
  return name === "__proto__" ? '["__proto__"]' : name;
}
