/** Constructors for the TypeScript tree. Some tidy what they are given, as a person would. */
import type { Binding } from "./names.js";
import type {
  Assign,
  BinaryOperator,
  Expression,
  If,
  Primitive,
  Statement,
  Trivia,
  TypeText,
  Variable,
} from "./tree.js";

export type * from "./tree.js";

export const blank: Trivia = { kind: "blank" };
export const self: Expression = word("this");

export function name(binding: Binding, constant?: Primitive): Expression {
  return { kind: "name", binding, constant };
}

export function word(text: string): Expression {
  return { kind: "word", text };
}

export function literal(value: Primitive, text?: string): Expression {
  return { kind: "literal", value, text };
}

export function member(object: Expression, name: string): Expression {
  return { kind: "member", object, name };
}

export function element(object: Expression, index: Expression): Expression {
  return { kind: "element", object, index: uncast(index) };
}

export function call(
  callee: Expression,
  args: readonly Expression[] = [],
  typeArgument?: TypeText,
): Expression {
  return {
    kind: "call",
    callee,
    typeArgument,
    arguments: isGeneric(callee) ? args : args.map(uncast),
  };
}

export function isGeneric(callee: Expression): boolean {
  return callee.kind === "name" && callee.binding.isGeneric;
}

export function construct(
  callee: Expression,
  args: readonly Expression[] = [],
  typeArgument?: TypeText,
): Expression {
  return { kind: "new", callee, typeArgument, arguments: args.map(uncast) };
}

export function method(object: Expression, name: string, ...args: Expression[]): Expression {
  return call(member(object, name), args);
}

export function math(name: string, ...args: Expression[]): Expression {
  return call(member(word("Math"), name), args);
}

/** The value of an expression that TypeScript gives a literal type. */
export function constantOf(expression: Expression): Primitive | undefined {
  if (expression.kind === "literal") return expression.value;
  if (expression.kind === "name") return expression.constant;
  if (
    expression.kind !== "unary" ||
    expression.operator !== "-" ||
    expression.operand.kind !== "literal"
  )
    return undefined;
  const { value } = expression.operand;
  return typeof value === "bigint" ? -value : -Number(value);
}

/** The operand with the type that it was declared with. `like` is a value of that type. */
export function widened(operand: Expression, like: NonNullable<Primitive>): Expression {
  return { kind: "cast", operand, type: [typeof like] };
}

/** For a place where TypeScript infers nothing from the value, and accepts any number. */
export function uncast(value: Expression): Expression {
  return value.kind === "cast" && value.isOptional ? uncast(value.operand) : value;
}

export function binary(left: Expression, operator: BinaryOperator, right: Expression): Expression {
  if (operator === "===" || operator === "!==") {
    // TypeScript refuses to compare two constants that differ.
    const [a, b] = [constantOf(left), constantOf(right)];
    if (a !== undefined && a !== null && b !== undefined && a !== b) left = widened(left, a);
  } else if (operator !== ",") {
    [left, right] = [uncast(left), uncast(right)];
  }
  return { kind: "binary", operator, left, right };
}

export function joined(operator: "&&" | "||", operands: readonly Expression[]): Expression {
  if (operands.length === 0) return literal(operator === "&&");
  return operands.reduce((left, right) => binary(left, operator, right));
}

export function array(elements: readonly Expression[]): Expression {
  return { kind: "array", elements };
}

export function object(properties: readonly (readonly [string, Expression])[]): Expression {
  return { kind: "object", properties };
}

export function arrow(parameters: readonly Binding[], body: Expression): Expression {
  return { kind: "arrow", parameters, body };
}

export function bit(test: Expression): Expression {
  return test.kind === "literal" ? literal(test.value ? 1 : 0) : { kind: "bit", test };
}

export function negative(operand: Expression): Expression {
  const value = plainNumber(operand);
  return value ? literal(-value) : { kind: "unary", operator: "-", operand };
}

const opposites: Partial<Record<BinaryOperator, BinaryOperator>> = {
  "===": "!==",
  "!==": "===",
  "<": ">=",
  ">=": "<",
  ">": "<=",
  "<=": ">",
};

/** A condition may be an element of a Boolean array, which is 0 or 1. */
function mayBeNumber(test: Expression): boolean {
  if (test.kind !== "binary") return test.kind === "element";
  return (
    (test.operator === "&&" || test.operator === "||") &&
    (mayBeNumber(test.right) || mayBeNumber(test.left))
  );
}

/** Pascal has no NaN, so `!(a < b)` is `a >= b`. */
export function not(test: Expression): Expression {
  if (test.kind === "unary" && test.operator === "!" && !mayBeNumber(test.operand))
    return test.operand;
  if (test.kind === "literal") return literal(!test.value);
  if (test.kind === "binary") {
    const opposite = opposites[test.operator];
    if (opposite) return binary(test.left, opposite, test.right);
  }
  return { kind: "unary", operator: "!", operand: test };
}

/** Like `not`, but turns `a || b` into `!a && !b` and so on: for conditions that must be inverted. */
export function inverted(test: Expression): Expression {
  if (test.kind === "unary" && test.operator === "!") return test.operand;
  if (test.kind !== "binary" || (test.operator !== "&&" && test.operator !== "||")) {
    return not(test);
  }
  return binary(inverted(test.left), test.operator === "&&" ? "||" : "&&", inverted(test.right));
}

/** The value of a number that is written in plain decimal. */
export function plainNumber(value: Expression): number | undefined {
  return value.kind === "literal" && typeof value.value === "number" && value.text === undefined
    ? value.value
    : undefined;
}

/** Integer `value + amount`, merged with a number that `value` already adds or subtracts. */
export function offset(value: Expression, amount: number): Expression {
  if (amount === 0) return value;
  const number = plainNumber(value);
  if (number !== undefined) return literal(number + amount);
  if (value.kind === "binary" && (value.operator === "+" || value.operator === "-")) {
    const last = plainNumber(value.right);
    if (last !== undefined) {
      return offset(value.left, amount + (value.operator === "+" ? last : -last));
    }
  }
  return binary(value, amount > 0 ? "+" : "-", literal(Math.abs(amount)));
}

/** Integer `left - right`, tidied. */
export function minus(left: Expression, right: Expression): Expression {
  const number = plainNumber(right);
  if (number !== undefined) return offset(left, -number);
  if (left.kind === "name" && right.kind === "name" && left.binding === right.binding)
    return literal(0);
  if (right.kind === "unary" && right.operator === "-") return binary(left, "+", right.operand);
  return binary(left, "-", right);
}

export function assign(
  target: Expression,
  value: Expression,
  operator: Assign["operator"] = "=",
): Assign {
  return { kind: "assign", operator, target, value };
}

export function perform(value: Expression): Statement {
  return { kind: "do", value, span: undefined };
}

export function variable(
  keyword: Variable["keyword"],
  binding: Binding,
  initializer: Expression | undefined,
  type?: TypeText,
): Variable {
  return { kind: "variable", keyword, binding, type, initializer, span: undefined };
}

export function when(test: Expression, then: Statement[], otherwise: Statement[] = []): If {
  return { kind: "if", test, then, else: otherwise, span: undefined };
}

export function returns(value?: Expression): Statement {
  return { kind: "return", value };
}

export function comment(...lines: string[]): Trivia {
  return { kind: "comment", lines, placement: "ownLine" };
}
