/** Which of TypeScript's conclusions about variables survive going round a loop. */
import { factOf, type Facts, referenceOf } from "./facts.js";
import {
  bodiesOf,
  canComplete,
  codeIn,
  expressionsOf,
  isAlwaysTrue,
  jumpsTo,
  operandsOf,
  someStatement,
} from "./inspect.js";
import type { Binding } from "./names.js";
import type { Change, Expression, Loop, Statement, Target } from "./tree.js";

export function atLoopHead(loop: Loop, entry: Facts): Facts {
  const changes = changesIn([loop], loop.target, !someStatement([loop], mayHaveDeadCode), []);
  // What is reached through a pointer that TypeScript takes for null does not widen anything.
  const doubtful = new Set<Binding>();
  const isDoubtful = (value: Expression): boolean => {
    if (factOf(value, entry)?.values.every((known) => known === null)) return true;
    if (value.kind === "name") return doubtful.has(value.binding);
    const isSelection =
      value.kind === "member" || value.kind === "element" || value.kind === "pointee";
    return isSelection && isDoubtful(operandsOf(value)[0]);
  };
  for (let count = -1; count !== doubtful.size;) {
    count = doubtful.size;
    for (const { change } of changes) {
      if (
        change.kind !== "assign" ||
        change.target.kind !== "name" ||
        change.value.kind === "literal"
      )
        continue;
      if (isDoubtful(change.value)) doubtful.add(change.target.binding);
    }
  }
  const nulls = ({ change }: ChangeInLoop): boolean =>
    change.kind === "assign" && isDoubtful(change.value);
  // An assignment that widens may be undone by a later one.
  const nulled = changes.filter(nulls).flatMap(({ change }) => referenceOf(change.target) ?? []);
  let facts = entry;
  for (const { change, reachesHead } of changes) {
    const reference = referenceOf(change.target);
    if (!reference) continue;
    const isNulled = nulled.some(
      ({ root, path }) => root === reference.root && path.startsWith(reference.path),
    );
    facts = reachesHead && !isNulled ? facts.without(reference) : facts.doubting(reference);
  }
  return facts;
}

interface ChangeInLoop {
  readonly change: Change;
  /** Control can come round to the loop's head after it. */
  readonly reachesHead: boolean;
}

function changesIn(
  statements: readonly Statement[],
  loop: Target,
  comesRound: boolean,
  found: ChangeInLoop[],
): ChangeInLoop[] {
  const reachesHead =
    comesRound && (canComplete(statements) || jumpsTo(statements, "continue", loop));
  for (const statement of statements) {
    for (const change of expressionsOf(statement)) {
      if (change.kind === "assign" || change.kind === "update") found.push({ change, reachesHead });
    }
    for (const body of bodiesOf(statement)) changesIn(body, loop, reachesHead, found);
  }
  return found;
}

/** TypeScript ignores the assignments that it cannot reach. */
function mayHaveDeadCode(statement: Statement): boolean {
  const isEndless = statement.kind === "while" && isAlwaysTrue(statement.test);
  if ("test" in statement && !isEndless && hasLiteralBranch(statement.test)) return true;
  return bodiesOf(statement).some((body) =>
    codeIn(body)
      .slice(0, -1)
      .some((inner) => !canComplete([inner])),
  );
}

function hasLiteralBranch(test: Expression): boolean {
  const isLogical =
    test.kind === "unary" ||
    (test.kind === "binary" && (test.operator === "&&" || test.operator === "||"));
  return isLogical ? operandsOf(test).some(hasLiteralBranch) : test.kind === "literal";
}
