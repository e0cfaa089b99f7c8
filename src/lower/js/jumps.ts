/**
 * Turns the labelled blocks and endless loops that stand for `goto` into what a person writes:
 * plain `break`, `continue` and `return`, an `if`, a `do … while`. Also turns an assignment to a
 * function's result that is its last action into `return`.
 */
import * as js from "./build.js";
import {
  canComplete,
  codeIn,
  isAlwaysTrue,
  isJump,
  isLoop,
  isTrivia,
  jumpsTo,
  lastCode,
  someStatement,
} from "./inspect.js";
import type { Binding } from "./names.js";

/** A function's result variable, and the one expression that every plain `return` gives. */
export interface Result {
  /** None where several variables are returned. */
  readonly binding: Binding | undefined;
  readonly value: js.Expression;
}

export function tidyJumps(body: js.Statement[], result: Result | undefined): js.Statement[] {
  const end: js.Jump = { kind: "return", value: result?.value };
  const tidied = new Tidier(result).list(body, end, end);
  return result && canComplete(tidied) ? [...tidied, end] : tidied;
}

function sameJump(a: js.Jump, b: js.Jump | undefined): boolean {
  if (a.kind === "return") return b?.kind === "return" && a.value === b.value;
  return a.kind === b?.kind && a.target === b.target;
}

class Tidier {
  readonly #result: Result | undefined;
  /** What a `break` out of a block comes to. */
  readonly #redirects = new Map<js.Target, js.Jump>();

  /** How many of the enclosing finalizers need the result to be in its variable. */
  #finalizers = 0;

  constructor(result: Result | undefined) {
    this.#result = result;
  }

  /**
   * `next` is a jump that does the same as running off the end of the list. `idle` is the nearest
   * such jump, which need not be written there at all.
   */
  list(statements: js.Statement[], next?: js.Jump, idle?: js.Jump): js.Statement[] {
    const followers = this.#followers(statements, next);
    const last = lastCode(statements);
    const tidied: js.Statement[] = [];
    let isReachable = true;
    statements.forEach((statement, index) => {
      if (isTrivia(statement)) {
        tidied.push(statement);
      } else if (isReachable || !isJump(statement)) {
        const follower = followers[index];
        const parts = this.#statement(statement, follower, statement === last ? idle : undefined);
        for (const part of parts) tidied.push(part);
        // Only a jump is dropped when it cannot be reached, so only then is the question asked.
        isReachable = statement === last || follower === undefined || canComplete(parts);
      }
    });
    return tidied;
  }

  #followers(statements: js.Statement[], next: js.Jump | undefined): (js.Jump | undefined)[] {
    const followers = new Array<js.Jump | undefined>(statements.length);
    for (let index = statements.length - 1; index >= 0; index--) {
      followers[index] = next;
      const statement = statements[index];
      if (!isTrivia(statement)) next = isJump(statement) ? this.#resolve(statement) : undefined;
    }
    return followers;
  }

  #resolve(jump: js.Jump): js.Jump {
    const redirect = jump.kind === "break" ? this.#redirects.get(jump.target) : undefined;
    return redirect ? { ...redirect, span: jump.span } : jump;
  }

  #statement(statement: js.Statement, next?: js.Jump, idle?: js.Jump): js.Statement[] {
    if (isJump(statement)) {
      const jump = this.#resolve(statement);
      return sameJump(jump, idle) || (idle && sameJump(jump, next)) ? [] : [jump];
    }
    if (isLoop(statement)) {
      const again: js.Jump = { kind: "continue", target: statement.target };
      statement.body = this.list(statement.body, again, again);
      return [withNaturalTest(statement)];
    }
    switch (statement.kind) {
      case "do":
        return [this.#asReturn(statement.value, next, statement.span) ?? statement];
      case "if":
        statement.then = this.list(statement.then, next, idle);
        statement.else = this.list(statement.else, next, idle);
        return [withoutEmptyThen(statement)];
      case "switch":
        for (const clause of statement.clauses) {
          clause.body = statement.fallsThrough
            ? this.list(clause.body)
            : this.list(clause.body, next, idle);
        }
        return [statement];
      case "try":
        if (statement.finalizer) statement.finalizer = this.list(statement.finalizer);
        this.#finalizers += Number(!!statement.resultAccess);
        statement.body = this.list(statement.body, next, idle);
        this.#finalizers -= Number(!!statement.resultAccess);
        if (statement.handler) statement.handler.body = this.#handler(statement.handler, next);
        return [statement];
      case "block":
        return this.#block(statement, next, idle);
      default:
        return [statement];
    }
  }

  /** `if (error === label) break; throw error` needs no jump if the label comes next anyway. */
  #handler(handler: NonNullable<js.Try["handler"]>, next: js.Jump | undefined): js.Statement[] {
    const body = this.list(handler.body);
    const [first, rethrow] = body;
    if (body.length !== 2 || first.kind !== "if" || first.then.length !== 1) return body;
    const [jump] = first.then;
    return isJump(jump) && sameJump(jump, next) ? [js.when(js.not(first.test), [rethrow])] : body;
  }

  #asReturn(
    value: js.Expression,
    next: js.Jump | undefined,
    span: js.Jump["span"],
  ): js.Jump | undefined {
    const result = this.#result;
    if (this.#finalizers > 0) return undefined;
    if (!result || next?.kind !== "return" || next.value !== result.value) return undefined;
    if (value.kind !== "assign" || value.operator !== "=") return undefined;
    const setsResult = value.target.kind === "name" && value.target.binding === result.binding;
    return setsResult ? { kind: "return", value: value.value, span } : undefined;
  }

  #block(block: js.Block, next?: js.Jump, idle?: js.Jump): js.Statement[] {
    if (next && !(next.kind === "return" && changesResultOnLeaving(block))) {
      this.#redirects.set(block.target, next);
      return this.list(block.body, next, idle ?? next);
    }
    const leave: js.Jump = { kind: "break", target: block.target };
    let body = this.list(block.body, leave, leave);
    const last = lastCode(body);
    if (last && isLoop(last)) {
      // Leaving the block from inside its last loop is leaving that loop.
      const inner = new Tidier(this.#result);
      inner.#finalizers = this.#finalizers;
      inner.#redirects.set(block.target, { kind: "break", target: last.target });
      last.body = inner.list(last.body);
      body[body.lastIndexOf(last)] = withNaturalTest(last);
    }
    body = withGuardsAsIfs(body, block.target);
    return jumpsTo(body, "break", block.target) ? [{ ...block, body }] : body;
  }
}

/** `return` takes its value before a finalizer runs, so it cannot stand for a jump through such a one. */
function changesResultOnLeaving({ body, target }: js.Block): boolean {
  return someStatement(
    body,
    (inner) =>
      inner.kind === "try" &&
      inner.resultAccess === "changes" &&
      jumpsTo(inner.body, "break", target),
  );
}

function withoutEmptyThen(statement: js.If): js.If {
  if (statement.then.length > 0 || statement.else.length === 0) return statement;
  return { ...statement, test: js.inverted(statement.test), then: statement.else, else: [] };
}

/** More than this many guards read better as jumps than as nested `if`s. */
const MAX_GUARDS = 2;

/** Rewrites `if (a) break block; rest` as `if (!a) { rest }`, where that frees the block's label. */
function withGuardsAsIfs(body: js.Statement[], target: js.Target): js.Statement[] {
  const leaves = (statement: js.Statement | undefined): boolean =>
    statement?.kind === "break" && statement.target === target;
  const isGuard = (statement: js.Statement): statement is js.If =>
    statement.kind === "if" &&
    statement.else.length === 0 &&
    leaves(lastCode(statement.then)) &&
    !jumpsTo(codeIn(statement.then).slice(0, -1), "break", target);
  const others = body.filter((statement) => !isGuard(statement));
  if (body.length - others.length > MAX_GUARDS || jumpsTo(others, "break", target)) return body;

  const nest = (statements: js.Statement[]): js.Statement[] => {
    const index = statements.findIndex(isGuard);
    if (index < 0) return statements;
    const guard = statements[index] as js.If;
    const then = guard.then.filter((statement) => !leaves(statement));
    const rest = nest(statements.slice(index + 1));
    return [...statements.slice(0, index), withoutEmptyThen({ ...guard, then, else: rest })];
  };
  return nest(body);
}

/** Gives a `while (true)` that came from a backward `goto` a condition of its own, if it has one. */
function withNaturalTest(loop: js.Loop): js.Loop {
  if (loop.kind !== "while" || !isAlwaysTrue(loop.test)) return loop;
  const { target, body } = loop;
  const is = (statement: js.Statement | undefined, kind: "break" | "continue"): boolean =>
    statement?.kind === kind && statement.target === target;
  const isGuard = (statement: js.Statement | undefined, kind: "break" | "continue"): boolean =>
    statement?.kind === "if" &&
    statement.else.length === 0 &&
    statement.then.length === 1 &&
    is(statement.then[0], kind);
  const without = (...dropped: js.Statement[]): js.Statement[] =>
    body.filter((statement) => !dropped.includes(statement));
  const code = codeIn(body);
  const [first] = code;
  const [previous, last] = code.slice(-2);

  if (isGuard(first, "break")) {
    return { ...loop, test: js.inverted((first as js.If).test), body: without(first) };
  }
  if (!is(last, "break") || previous.kind !== "if" || previous.else.length > 0) return loop;
  const finalStep = lastCode(previous.then);
  if (code.length === 2 && is(finalStep, "continue")) {
    const inner = previous.then.filter((statement) => statement !== finalStep);
    const comments = without(previous, last);
    return { ...loop, test: previous.test, body: [...comments, ...inner] };
  }
  const rest = without(previous, last);
  // The test of a do-while cannot see the body's declarations, and `continue` would now reach it.
  const isPlain = !someStatement(rest, (inner) => is(inner, "continue"));
  if (isGuard(previous, "continue") && isPlain && rest.every(({ kind }) => kind !== "variable")) {
    return { ...loop, kind: "doWhile", test: previous.test, body: rest };
  }
  return loop;
}
