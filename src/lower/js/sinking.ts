/** Merges `let x = 0; … x = value;` into `let x = value;`, where that is the first use of x. */
import * as js from "./build.js";
import { expressionsOf, isTrailing, operandsOf, someStatement } from "./inspect.js";
import { referenceOf } from "./facts.js";
import type { Binding } from "./names.js";

/**
 * `movable` are the variables of the prologue that no inner function uses, with their declared
 * types. Only assignments at the top of the body count, so that no variable changes its scope.
 */
export function sinkDeclarations(
  prologue: readonly js.Statement[],
  body: readonly js.Statement[],
  movable: ReadonlyMap<Binding, () => js.TypeText>,
): [prologue: js.Statement[], body: js.Statement[]] {
  const declaredAt = new Map<Binding, number>();
  prologue.forEach((item, index) => {
    const isUnremarked = prologue[index - 1]?.kind !== "comment" || isTrailing(prologue[index - 1]);
    if (item.kind === "variable" && movable.has(item.binding) && isUnremarked)
      declaredAt.set(item.binding, index);
  });
  if (declaredAt.size === 0) return [[...prologue], [...body]];

  const changes = new Map<Binding, number>();
  const seen = new Set<Binding>();
  const note = (expression: js.Expression): void => {
    if (expression.kind === "name") return void seen.add(expression.binding);
    if (
      (expression.kind === "assign" || expression.kind === "update") &&
      expression.target.kind === "name"
    ) {
      changes.set(expression.target.binding, (changes.get(expression.target.binding) ?? 0) + 1);
    }
    operandsOf(expression).forEach(note);
  };
  const firsts = new Map<number, js.Assign & { binding: Binding }>();
  body.forEach((statement, index) => {
    const value = statement.kind === "do" ? statement.value : undefined;
    if (value?.kind === "assign" && value.operator === "=" && value.target.kind === "name") {
      const { binding } = value.target;
      note(value.value);
      if (declaredAt.has(binding) && !seen.has(binding)) firsts.set(index, { ...value, binding });
    }
    someStatement([statement], (inner) => (expressionsOf(inner).forEach(note), false));
  });

  const moved = new Set<js.Statement>();
  const merged = body.flatMap((statement, index) => {
    const first = firsts.get(index);
    const at = first && declaredAt.get(first.binding);
    if (!first || at === undefined) return statement;
    const declaration = prologue[at] as js.Variable;
    const remark = isTrailing(prologue[at + 1]) ? [prologue[at + 1]] : [];
    // Two comments cannot trail one line.
    if (remark.length > 0 && isTrailing(body[index + 1])) return statement;
    for (const item of [declaration, ...remark]) moved.add(item);
    const keyword = changes.get(first.binding) === 1 && keepsItsType(first.value) ? "const" : "let";
    const isBoolean =
      declaration.initializer !== undefined &&
      typeof js.constantOf(declaration.initializer) === "boolean";
    const type =
      declaration.type ??
      (isLogical(first.value) || (isBoolean && referenceOf(first.value)) ? ["boolean"] : undefined);
    const variable = js.variable(keyword, first.binding, first.value, type);
    return [
      {
        ...variable,
        declaredType: movable.get(first.binding),
        span: "span" in statement ? statement.span : undefined,
      },
      ...remark,
    ];
  });
  return [prologue.filter((item) => !moved.has(item)), merged];
}

/** A `const` takes on a literal's type, and narrows whatever a condition in it tests. */
function keepsItsType(value: js.Expression): boolean {
  if (value.kind === "binary") return ["+", "-", "*", "/", "%"].includes(value.operator);
  return (
    value.kind === "call" ||
    value.kind === "new" ||
    value.kind === "element" ||
    value.kind === "member"
  );
}

/** TypeScript may give such a value the type `true` or `false`. */
function isLogical(value: js.Expression): boolean {
  return "operator" in value && ["&&", "||", "!"].includes(value.operator) && !isZeroGuard(value);
}

function isZeroGuard(value: js.Expression): boolean {
  return value.kind === "binary" && js.plainNumber(value.right) === 0;
}
