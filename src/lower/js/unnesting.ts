/**
 * Moves to the top level the nested functions that need nothing from those around them. Left in
 * place, each would be made anew at every call of its parent, and the engine would optimise it less.
 */
import * as js from "./build.js";
import type { Binding, Scope } from "./names.js";

export interface NestedFunction {
  /** Its own. */
  readonly scope: Scope;
  /** The name of the routine around it, to tell it from another of its name. */
  readonly parent: string;
  readonly leading: readonly js.Trivia[];
  readonly trailing: readonly js.Trivia[];
}

/** `nested` has every function inside the outermost one. Those that move are added to `moved`. */
export function unnest(
  outermost: js.Callable,
  nested: ReadonlyMap<Binding, NestedFunction>,
  moved: js.Statement[],
): js.Callable {
  const free = new Map(nested);
  for (let count = -1; count !== free.size;) {
    count = free.size;
    for (const [binding, { scope }] of free)
      if ([...scope.captured].some((other) => !free.has(other))) free.delete(binding);
  }
  if (free.size === 0) return outermost;

  const comments = new Set<js.Statement>(
    [...free.values()].flatMap(({ leading, trailing }) => [...leading, ...trailing]),
  );
  comments.delete(js.blank);
  const without = (statements: readonly js.Statement[]): js.Statement[] =>
    statements.flatMap((statement): js.Statement[] => {
      if (statement.kind !== "function") return comments.has(statement) ? [] : [statement];
      const rest = { ...statement, body: without(statement.body) };
      const found = free.get(statement.binding);
      if (!found) return [rest];
      statement.binding.alternative = `${found.parent}_${statement.binding.text}`;
      statement.binding.scope.moveToTop(statement.binding);
      moved.push(js.blank, ...found.leading, rest, ...found.trailing, js.blank);
      return [];
    });
  return { ...outermost, body: without(outermost.body) };
}
