/** Finds the functions whose result is a pointer that is never nil. */
import { someStatement } from "./inspect.js";
import type { Binding } from "./names.js";
import type { Expression, Statement } from "./tree.js";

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
