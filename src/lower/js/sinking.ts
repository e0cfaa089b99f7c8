/** Merges `let x = 0; … x = value;` into `let x = value;`, where that is the first use of x. */
import * as js from "./build.js";
import { referenceOf } from "./facts.js";
import { isTrailing } from "./inspect.js";
import type { Binding } from "./names.js";
import type { FirstAssignment, Uses } from "./uses.js";

/**
 * Joins a function's prologue and body. `movable` are the variables of the prologue that no inner
 * function uses, with their declared types. Only assignments at the top of the body count, so that
 * no variable changes its scope.
 */
export function sinkDeclarations(
  prologue: readonly js.Statement[],
  body: readonly js.Statement[],
  uses: Uses,
  movable: ReadonlyMap<Binding, () => js.TypeText>,
): js.Statement[] {
  const declaredAt = new Map<Binding, number>();
  prologue.forEach((item, index) => {
    const before = index > 0 ? prologue[index - 1] : undefined;
    const isUnremarked = before?.kind !== "comment" || isTrailing(before);
    if (item.kind === "variable" && movable.has(item.binding) && isUnremarked)
      declaredAt.set(item.binding, index);
  });

  const moved = new Set<js.Statement>();
  const merged: js.Statement[] = [];
  body.forEach((statement, index) => {
    const first = uses.firstAssignments.get(statement);
    const at = first && declaredAt.get(first.binding);
    const remark = at === undefined ? undefined : prologue.at(at + 1);
    // Two comments cannot trail one line.
    if (!first || at === undefined || (isTrailing(remark) && isTrailing(body.at(index + 1)))) {
      merged.push(statement);
      return;
    }
    const declaration = prologue[at] as js.Variable;
    const isConstant = uses.changesOf(first.binding) === 1 && keepsItsType(first.value);
    merged.push({
      kind: "variable",
      keyword: isConstant ? "const" : "let",
      binding: first.binding,
      type: declaration.type ?? (needsBooleanType(declaration, first) ? ["boolean"] : undefined),
      initializer: first.value,
      span: "span" in statement ? statement.span : undefined,
      declaredType: movable.get(first.binding),
    });
    moved.add(declaration);
    if (isTrailing(remark)) {
      merged.push(remark);
      moved.add(remark);
    }
  });
  return prologue.filter((item) => !moved.has(item)).concat(merged);
}

/** TypeScript may infer `true` or `false` from a logical operator or from another variable. */
function needsBooleanType({ initializer }: js.Variable, { value }: FirstAssignment): boolean {
  const isBoolean = initializer !== undefined && typeof js.constantOf(initializer) === "boolean";
  return isLogical(value) || (isBoolean && referenceOf(value) !== undefined);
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

function isLogical(value: js.Expression): boolean {
  return "operator" in value && ["&&", "||", "!"].includes(value.operator) && !isZeroGuard(value);
}

function isZeroGuard(value: js.Expression): boolean {
  return value.kind === "binary" && js.plainNumber(value.right) === 0;
}
