/** Walking the TypeScript tree, and what can be told about control flow from its shape. */
import type { Comment, Expression, Jump, Loop, Member, Statement, Target, Trivia } from "./tree.js";

export function isTrivia(item: { readonly kind: string }): item is Trivia {
  return item.kind === "comment" || item.kind === "blank";
}

export function isTrailing(item: Statement | Member | undefined): item is Comment {
  return item?.kind === "comment" && item.placement === "trailing";
}

export function isLoop(statement: Statement): statement is Loop {
  const { kind } = statement;
  return kind === "while" || kind === "doWhile" || kind === "for" || kind === "forOf";
}

export function isJump(statement: Statement): statement is Jump {
  return statement.kind === "break" || statement.kind === "continue" || statement.kind === "return";
}

export function isAlwaysTrue(test: Expression): boolean {
  return test.kind === "literal" && test.value === true;
}

function isCode(statement: Statement): boolean {
  return !isTrivia(statement);
}

export function codeIn(statements: readonly Statement[]): Statement[] {
  return statements.filter(isCode);
}

export function lastCode(statements: readonly Statement[]): Statement | undefined {
  return statements.findLast(isCode);
}

const none: readonly never[] = [];

/** The statement lists directly inside a statement. Functions and classes are not entered. */
export function bodiesOf(statement: Statement): readonly Statement[][] {
  switch (statement.kind) {
    case "if":
      return [statement.then, statement.else];
    case "switch":
      return statement.clauses.map((clause) => clause.body);
    case "try":
      return [statement.body, statement.handler?.body ?? [], statement.finalizer ?? []];
    default:
      return isLoop(statement) || statement.kind === "block" ? [statement.body] : none;
  }
}

export function someStatement(
  statements: readonly Statement[],
  test: (statement: Statement) => boolean,
): boolean {
  for (const statement of statements) {
    if (test(statement)) return true;
    for (const body of bodiesOf(statement)) if (someStatement(body, test)) return true;
  }
  return false;
}

export function jumpsTo(
  statements: readonly Statement[],
  kind: "break" | "continue",
  target: Target,
): boolean {
  return someStatement(statements, (inner) => inner.kind === kind && inner.target === target);
}

/** Whether control can run off the end, as TypeScript sees it. */
export function canComplete(statements: readonly Statement[]): boolean {
  const last = lastCode(statements);
  if (last === undefined) return true;
  switch (last.kind) {
    case "break":
    case "continue":
    case "return":
    case "throw":
      return false;
    case "if":
      return canComplete(last.else) || canComplete(last.then);
    case "block":
      return canComplete(last.body) || jumpsTo(last.body, "break", last.target);
    case "while":
    case "doWhile":
      return !isAlwaysTrue(last.test) || jumpsTo(last.body, "break", last.target);
    case "switch":
      return (
        last.fallsThrough ||
        last.clauses.every((clause) => clause.labels.length > 0) ||
        last.clauses.some((clause) => canComplete(clause.body))
      );
    case "try":
      return canComplete(last.body) || (!!last.handler && canComplete(last.handler.body));
    default:
      return true;
  }
}

/** What an expression itself assigns to. */
export function targetsOf(expression: Expression): readonly Expression[] {
  if (expression.kind !== "assign" && expression.kind !== "update") return none;
  const { target } = expression;
  return target.kind === "array" ? target.elements : [target];
}

/** The expressions directly inside an expression, in order of evaluation. */
export function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "name":
    case "literal":
    case "word":
      return none;
    case "binary":
      return [expression.left, expression.right];
    case "pointee":
      return [expression.pointer];
    case "assign":
      return [expression.target, expression.value];
    case "member":
      return [expression.object];
    case "element":
      return [expression.object, expression.index];
    case "call":
    case "new":
      return [expression.callee, ...expression.arguments];
    case "unary":
    case "cast":
      return [expression.operand];
    case "update":
      return [expression.target];
    case "bit":
      return [expression.test];
    case "template":
      return expression.parts;
    case "array":
      return expression.elements;
    case "object":
      return expression.properties.map(([, value]) => value);
    case "arrow":
      return [expression.body];
  }
}

/** The expressions that belong to a statement itself, and not to those inside it. */
export function expressionsOf(statement: Statement): readonly Expression[] {
  switch (statement.kind) {
    case "do":
    case "throw":
    case "return":
      return statement.value ? [statement.value] : none;
    case "variable":
      return statement.initializer ? [statement.initializer] : none;
    case "if":
    case "while":
    case "doWhile":
      return [statement.test];
    case "for": {
      const { start, test, step } = statement;
      return [...("kind" in start ? [start] : start.map(([, value]) => value)), test, step];
    }
    case "forOf":
      return [statement.values];
    case "switch":
      return [statement.selector];
    default:
      return none;
  }
}

/** Whether two places or sums are written alike. Any other code counts as different. */
export function isSameCode(a: Expression, b: Expression): boolean {
  switch (a.kind) {
    case "name":
      return b.kind === "name" && a.binding === b.binding;
    case "literal":
      return b.kind === "literal" && a.value === b.value;
    case "member":
      return b.kind === "member" && a.name === b.name && isSameCode(a.object, b.object);
    case "element":
      return b.kind === "element" && isSameCode(a.object, b.object) && isSameCode(a.index, b.index);
    case "pointee":
      return b.kind === "pointee" && isSameCode(a.pointer, b.pointer);
    case "binary":
      return (
        b.kind === "binary" &&
        a.operator === b.operator &&
        isSameCode(a.left, b.left) &&
        isSameCode(a.right, b.right)
      );
    default:
      return false;
  }
}
