/**
 * Declares each local variable where it is first assigned, in the innermost block that can hold it.
 *
 * A variable moves into a block only if the block always assigns it before reading it. No value can
 * then reach the block from outside, or from an earlier round of a loop. If all its uses lie in such
 * blocks, each declares its own. A variable that may be read first keeps its place and its zero.
 */
import * as js from "./build.js";
import { bodiesOf, expressionsOf, isTrailing } from "./inspect.js";
import type { Binding } from "./names.js";
import { Uses, type Variables } from "./uses.js";

/** A variable that no inner function uses. */
export interface Movable {
  readonly annotation: () => js.TypeText;
  readonly isBoolean: boolean;
  /** The author gave it its first value, so it stays where it is declared. */
  readonly hasInitialState: boolean;
}

interface Local extends Movable {
  readonly declaration: js.Variable;
  readonly bit: Variables;
  /** The comment after its declaration, until that has found a new place. */
  remark: js.Comment | undefined;
}

/** Each statement has a bit for each variable, so without a limit the work would be quadratic. */
const MAX_MOVED = 512;

/** Joins a function's prologue and body. The body's lists are changed in place. */
export function sinkDeclarations(
  prologue: readonly js.Statement[],
  body: js.Statement[],
  candidates: ReadonlyMap<Binding, Movable>,
): js.Statement[] {
  if (candidates.size === 0) return [...prologue, ...body];
  const movable =
    candidates.size > MAX_MOVED ? new Map([...candidates].slice(0, MAX_MOVED)) : candidates;
  const uses = new Uses(movable.keys());
  const { mentioned, exposed, changed } = uses.ofList(body);
  const locals: Local[] = [];
  const staying: js.Statement[] = [];
  prologue.forEach((item, index) => {
    const variable = item.kind === "variable" && movable.get(item.binding);
    if (!variable) {
      if (item !== locals.at(-1)?.remark) staying.push(item);
      return;
    }
    const bit = uses.bitOf(item.binding);
    const [before, after] = [index > 0 ? prologue[index - 1] : undefined, prologue.at(index + 1)];
    if (!(changed & bit)) staying.push(asConstant(item, variable));
    else if (variable.hasInitialState || exposed & bit || !(mentioned & bit)) staying.push(item);
    // A comment above a declaration may be about the ones after it too.
    else if (before?.kind === "comment" && !isTrailing(before))
      staying.push(withoutValue(item, variable));
    else
      locals.push({
        ...variable,
        declaration: item,
        bit,
        remark: isTrailing(after) ? after : undefined,
      });
  });
  declareIn(body, locals, uses);
  return staying.concat(body);
}

function withoutValue(declaration: js.Variable, { annotation }: Movable): js.Variable {
  return { ...declaration, type: annotation(), initializer: undefined };
}

/** A constant would take on the type of a literal, and narrow whatever a condition in it tests. */
function asConstant(declaration: js.Variable, { annotation, isBoolean }: Movable): js.Variable {
  const { initializer, type } = declaration;
  const isLiteral =
    initializer?.kind === "template" || (initializer && js.constantOf(initializer) !== undefined);
  return { ...declaration, keyword: "const", type: isLiteral || isBoolean ? annotation() : type };
}

/** The statements never read one of these variables before assigning it. */
function declareIn(statements: js.Statement[], locals: readonly Local[], uses: Uses): void {
  if (locals.length === 0) return;
  const { changedAgain } = uses.ofList(statements);
  let held = 0n;
  for (const statement of statements)
    held |= uses.of(statement).mentioned & ~keptInside(statement, uses);
  let undeclared = held;
  const result: js.Statement[] = [];
  for (const [index, original] of statements.entries()) {
    const { mentioned } = uses.of(original);
    const here = mentioned === 0n ? [] : locals.filter(({ bit }) => mentioned & bit);
    let statement = original;
    let remark: js.Comment | undefined;
    const inner: Local[] = [];
    const fresh = undeclared & ~uses.of(original).exposed;
    const tuple = tupleOf(
      original,
      here.filter(({ bit }) => bit & fresh),
      changedAgain,
    );
    if (tuple) {
      for (const local of tuple.locals) result.push(...remarkAbove(local));
      statement = tuple.declaration;
    }
    for (const local of here) {
      const { bit, declaration } = local;
      if (tuple?.locals.includes(local)) continue;
      if (!(held & bit)) {
        if (statement.kind !== "for" || assignedBy(statement) !== declaration.binding)
          inner.push(local);
        else statement = declaringLoop(statement, local, result);
      } else if (undeclared & bit) {
        // Only code that cannot be reached may read it here.
        const isRead = uses.of(original).exposed & bit;
        const merged = isRead ? undefined : merge(original, local, !(changedAgain & bit));
        // Linters ask for `const` if a variable without a value is assigned just once.
        const isTakenOnce =
          !(changedAgain & bit) && assignmentOf(original)?.target.kind === "array";
        const alone = isTakenOnce ? declaration : withoutValue(declaration, local);
        if (!merged) insertAbove(result, alone, ...takeRemark(local));
        else [statement, remark] = [merged, takeRemark(local)[0]];
      }
    }
    undeclared &= ~mentioned;
    for (const body of inner.length > 0 ? bodiesOf(original) : []) {
      const inBody = uses.ofList(body).mentioned;
      declareIn(
        body,
        inner.filter(({ bit }) => inBody & bit),
        uses,
      );
    }
    // Two comments cannot trail one line.
    const isCrowded = remark && isTrailing(statements.at(index + 1));
    if (remark && isCrowded) result.push(js.comment(...remark.lines));
    result.push(statement);
    if (remark && !isCrowded) result.push(remark);
  }
  statements.length = 0;
  for (const statement of result) statements.push(statement);
}

/** The variables that the blocks of a statement, or the loop itself, could declare for themselves. */
function keptInside(statement: js.Statement, uses: Uses): Variables {
  const bodies = bodiesOf(statement);
  if (bodies.length === 0) return 0n;
  let needed = uses.ofExpressions(expressionsOf(statement)).mentioned;
  for (const body of bodies) needed |= uses.ofList(body).exposed;
  const counter = assignedBy(statement);
  return ~needed | (counter ? uses.bitOf(counter) & ~uses.of(statement).exposed : 0n);
}

function assignmentOf(statement: js.Statement): js.Assign | undefined {
  const change =
    statement.kind === "for" ? statement.start : statement.kind === "do" && statement.value;
  return change && "kind" in change && change.kind === "assign" && change.operator === "="
    ? change
    : undefined;
}

function assignedBy(statement: js.Statement): Binding | undefined {
  const target = assignmentOf(statement)?.target;
  return target?.kind === "name" ? target.binding : undefined;
}

function merge(
  statement: js.Statement,
  local: Local,
  isConstant: boolean,
): js.Variable | undefined {
  const { declaration, annotation, isBoolean } = local;
  const initializer = assignmentOf(statement)?.value;
  if (statement.kind !== "do" || !initializer || assignedBy(statement) !== declaration.binding)
    return undefined;
  const merged: js.Variable = {
    ...declaration,
    initializer,
    span: statement.span,
    declaredType: annotation,
  };
  if (isConstant) return asConstant(merged, local);
  // From anything but a literal, TypeScript may infer `true` or `false`.
  return isBoolean && initializer.kind !== "literal" ? { ...merged, type: annotation() } : merged;
}

/** `const [a, b] = f()`, if the statement gives these variables their first values and sets nothing else. */
function tupleOf(
  statement: js.Statement,
  candidates: readonly Local[],
  changedAgain: Variables,
): { readonly declaration: js.Variable; readonly locals: readonly Local[] } | undefined {
  const assignment = statement.kind === "do" ? assignmentOf(statement) : undefined;
  if (assignment?.target.kind !== "array") return undefined;
  const targets = assignment.target.elements;
  const locals = targets.flatMap((target) =>
    candidates.filter(
      ({ declaration }) => target.kind === "name" && target.binding === declaration.binding,
    ),
  );
  const varying = locals.filter(({ bit }) => changedAgain & bit).length;
  if (locals.length < targets.length || (varying > 0 && varying < locals.length)) return undefined;
  const [binding, ...others] = locals.map(({ declaration }) => declaration.binding);
  const declaration: js.Variable = {
    ...js.variable(varying > 0 ? "let" : "const", binding, assignment.value),
    others,
    span: "span" in statement ? statement.span : undefined,
    declaredType: () => [
      "[",
      ...locals.flatMap(({ annotation }, index) => [index > 0 ? ", " : "", ...annotation()]),
      "]",
    ],
  };
  return { declaration, locals };
}

function remarkAbove(local: Local): js.Trivia[] {
  return takeRemark(local).map(({ lines }) => js.comment(...lines));
}

function declaringLoop(
  loop: Extract<js.Loop, { kind: "for" }>,
  local: Local,
  before: js.Statement[],
): js.Loop {
  before.push(...remarkAbove(local));
  const { value } = loop.start as js.Assign;
  return { ...loop, start: [[local.declaration.binding, value]] };
}

function takeRemark(local: Local): js.Comment[] {
  const { remark } = local;
  local.remark = undefined;
  return remark ? [remark] : [];
}

/** Adds statements at the end, but above the comments that are about what comes next. */
function insertAbove(statements: js.Statement[], ...added: js.Statement[]): void {
  const at = statements.findLastIndex((item) => item.kind !== "comment" || isTrailing(item)) + 1;
  statements.splice(at, 0, ...added);
}
