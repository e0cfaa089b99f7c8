/** What the results of a function have in common: never nil, or never assigned. */
import { constantOf } from "./build.js";
import { bodiesOf, expressionsOf, someStatement } from "./inspect.js";
import type { Binding } from "./names.js";
import type { Expression, Statement, Variable } from "./tree.js";
import { mentions } from "./uses.js";

/** Whether the expression gives an object, whatever calls have changed. */
export function isNeverNull(expression: Expression): boolean {
  if (expression.kind === "new") return true;
  return (
    expression.kind === "call" &&
    expression.callee.kind === "name" &&
    expression.callee.binding.givesObject
  );
}

export function returnsOnlyObjects(body: readonly Statement[]): boolean {
  // Each block may declare the same variable anew, and one doubtful declaration spoils it.
  const objects = new Set<Binding>();
  const doubtful = new Set<Binding>();
  const results: (Expression | undefined)[] = [];
  someStatement(body, (statement) => {
    if (statement.kind === "return") results.push(statement.value);
    if (statement.kind !== "variable") return false;
    const { keyword, binding, initializer } = statement;
    (keyword === "const" && initializer && isNeverNull(initializer) ? objects : doubtful).add(
      binding,
    );
    return false;
  });
  return results.every((result) =>
    result?.kind === "name"
      ? objects.has(result.binding) && !doubtful.has(result.binding)
      : result && isNeverNull(result),
  );
}

/** Where the variable of the result is only ever returned, its first value is returned instead. */
export function returnFirstValue(body: Statement[], { binding, initializer }: Variable): void {
  if (!initializer || constantOf(initializer) === undefined) return;
  const returnsIt = (statement: Statement): boolean =>
    statement.kind === "return" &&
    statement.value?.kind === "name" &&
    statement.value.binding === binding;
  const usesIt = (statement: Statement): boolean =>
    !returnsIt(statement) &&
    expressionsOf(statement).some((value) => mentions([{ kind: "do", value }], binding));
  if (someStatement(body, usesIt)) return;
  const replaceIn = (statements: Statement[]): void =>
    statements.forEach((statement, index) => {
      if (statement.kind === "return" && returnsIt(statement))
        statements[index] = { ...statement, value: initializer };
      else bodiesOf(statement).forEach(replaceIn);
    });
  replaceIn(body);
}
