/**
 * Follows TypeScript's narrowing through a function, and makes the code agree with it.
 *
 * TypeScript assumes that calls change nothing, so after `p = null; grow();` it rejects `p!.key`,
 * and inside `if (n === 1)` it rejects `n === 2`. Exactly there a cast restores the declared type.
 * Where it knows that a pointer is not null, the `!` is left out.
 */
import { concatenated } from "../../source/concatenated.js";
import * as js from "./build.js";
import { AN_OBJECT, factOf, Facts, type Possible, referenceOf } from "./facts.js";
import { expressionsOf, operandsOf } from "./inspect.js";
import { atLoopHead } from "./loop-facts.js";

/** The facts at a point; none where it cannot be reached. */
type State = Facts | undefined;

const NARROWING_OPERATORS = new Set(["&&", "||", "===", "!=="]);

export function agreeWithNarrowing(body: readonly js.Statement[]): void {
  new Flow().list(body, Facts.none);
}

/** Whether its type may be narrower than that of a variable that it initialises. */
function isNarrowed(expression: js.Expression, state: State): boolean {
  const isEvident = expression.kind === "new" || js.constantOf(expression) !== undefined;
  return !isEvident && factOf(expression, state) !== undefined;
}

function valuesOf(labels: readonly js.Expression[]): Possible[] {
  return concatenated(labels.map((label) => factOf(label, undefined)?.values ?? []));
}

function isPointer(value: Possible): value is null | typeof AN_OBJECT {
  return value === null || value === AN_OBJECT;
}

class Flow {
  readonly #atBreak = new Map<js.Target, State>();
  readonly #atContinue = new Map<js.Target, State>();

  list(statements: readonly js.Statement[], state: State): State {
    for (const statement of statements) state = this.#statement(statement, state);
    return state;
  }

  #statement(statement: js.Statement, state: State): State {
    switch (statement.kind) {
      case "do":
        return this.#evaluate(statement.value, state);
      case "variable":
        if (!statement.initializer) return state;
        if (isNarrowed(statement.initializer, state)) statement.type ??= statement.declaredType?.();
        return this.#evaluate(js.assign(js.name(statement.binding), statement.initializer), state);
      case "return":
      case "throw":
        if (statement.value) this.#evaluate(statement.value, state);
        return undefined;
      case "break":
      case "continue": {
        const states = statement.kind === "break" ? this.#atBreak : this.#atContinue;
        states.set(statement.target, Facts.merge(states.get(statement.target), state));
        return undefined;
      }
      case "if": {
        const [yes, no] = this.#test(statement.test, state);
        return Facts.merge(this.list(statement.then, yes), this.list(statement.else, no));
      }
      case "while":
      case "doWhile":
      case "for":
      case "forOf":
        return Facts.merge(this.#loop(statement, state), this.#atBreak.get(statement.target));
      case "block":
        return Facts.merge(this.list(statement.body, state), this.#atBreak.get(statement.target));
      case "switch":
        return this.#switch(statement, state);
      case "try": {
        const end = this.list(statement.body, state);
        if (!statement.handler) return end;
        return Facts.merge(end, this.list(statement.handler.body, state?.doubting()));
      }
      default:
        return state;
    }
  }

  #loop(loop: js.Loop, state: State): State {
    if (loop.kind === "for" || loop.kind === "forOf") {
      for (const start of expressionsOf(loop).slice(0, loop.kind === "for" ? -2 : 1)) {
        state = this.#evaluate(start, state);
      }
    }
    if (state && !state.isEmpty) state = atLoopHead(loop, state);
    const body = (entry: State): State =>
      Facts.merge(this.list(loop.body, entry), this.#atContinue.get(loop.target));
    if (loop.kind === "forOf") return Facts.merge(state, body(state));
    if (loop.kind === "doWhile") return this.#test(loop.test, body(state))[1];
    const [yes, no] = this.#test(loop.test, state);
    body(yes);
    return no;
  }

  #switch(statement: js.Switch, state: State): State {
    state = this.#evaluate(statement.selector, state);
    const labelled = statement.clauses.map(({ labels }) => valuesOf(labels));
    const all = concatenated(labelled);
    const known = factOf(statement.selector, state);
    const ruledOut = known && all.find((value) => !known.values.includes(value));
    if (ruledOut !== undefined && !isPointer(ruledOut))
      statement.selector = js.widened(statement.selector, ruledOut);
    const hasDefault = statement.clauses.some((clause) => clause.labels.length === 0);
    const unmatched = excluding(statement.selector, all, state);
    let end = hasDefault ? undefined : unmatched;
    let previous: State;
    for (const [index, clause] of statement.clauses.entries()) {
      const values = labelled[index];
      let entry = clause.labels.length === 0 ? unmatched : state;
      if (values.length > 0) entry = equalTo(statement.selector, values, state);
      const after = this.list(clause.body, Facts.merge(entry, previous));
      if (statement.fallsThrough) previous = after;
      else end = Facts.merge(end, after);
    }
    return Facts.merge(end, previous);
  }

  /** The states where a condition is true and where it is false. */
  #test(test: js.Expression, state: State): [State, State] {
    if (test.kind === "literal") return test.value ? [state, undefined] : [undefined, state];
    if (test.kind === "unary" && test.operator === "!") {
      const [yes, no] = this.#test(test.operand, state);
      return [no, yes];
    }
    if (test.kind === "binary") {
      const { operator } = test;
      if (operator === "&&" || operator === "||") {
        const [leftYes, leftNo] = this.#test(test.left, state);
        const [yes, no] = this.#test(test.right, operator === "&&" ? leftYes : leftNo);
        return operator === "&&" ? [yes, Facts.merge(leftNo, no)] : [Facts.merge(leftYes, yes), no];
      }
      if (operator === "===" || operator === "!==") {
        const [equal, unequal] = this.#equality(test, state);
        return operator === "===" ? [equal, unequal] : [unequal, equal];
      }
      if (operator === ",") {
        const [yes, no] = this.#test(test.right, state);
        return [(yes ?? state)?.doubting(), (no ?? state)?.doubting()];
      }
    }
    state = this.#evaluate(test, state);
    return [state, state];
  }

  #equality(test: js.Binary, state: State): [State, State] {
    state = this.#evaluate(test.right, this.#evaluate(test.left, state));
    let left = factOf(test.left, state);
    const right = factOf(test.right, state);
    if (left && right && !left.values.some((value) => right.values.includes(value))) {
      const like = left.values.at(0) ?? right.values.at(0);
      if (like !== undefined && !isPointer(like)) {
        test.left = js.widened(test.left, like);
        left = undefined;
      }
    }
    let [equal, unequal] = [state, state];
    for (const [subject, other, fact] of [
      [test.left, test.right, right],
      [test.right, test.left, left],
    ] as const) {
      if (!fact) continue;
      equal = equalTo(subject, fact.values, equal);
      if (fact.values.length !== 1 || fact.values[0] === AN_OBJECT) continue;
      const reference = referenceOf(subject);
      if (reference && fact.values[0] === null) {
        const values = factOf(subject, unequal)?.values.filter((value) => value !== null);
        const isCertain = other.kind === "literal";
        unequal = unequal?.with(reference, { values: values ?? [AN_OBJECT], isCertain });
      } else {
        unequal = excluding(subject, fact.values, unequal);
      }
    }
    return [equal, unequal];
  }

  #evaluate(expression: js.Expression, state: State): State {
    switch (expression.kind) {
      case "name":
      case "literal":
        return state;
      case "binary":
        if (!NARROWING_OPERATORS.has(expression.operator)) break;
        return Facts.merge(...this.#test(expression, state));
      case "bit":
        return Facts.merge(...this.#test(expression.test, state));
      case "arrow":
        this.#evaluate(expression.body, state?.doubting());
        return state;
    }
    for (const operand of operandsOf(expression)) state = this.#evaluate(operand, state);
    if (expression.kind === "pointee") settlePointee(expression, state);
    return expression.kind === "assign" || expression.kind === "update"
      ? afterAssignment(expression, state)
      : state;
  }
}

function settlePointee(pointee: js.Pointee, state: State): void {
  const fact = factOf(pointee.pointer, state);
  if (!fact) return;
  if (fact.values.includes(AN_OBJECT)) {
    pointee.isProven = fact.isCertain && fact.values.length === 1;
  } else {
    pointee.pointer = { kind: "cast", operand: pointee.pointer, type: pointee.pointerType() };
  }
}

function afterAssignment(change: js.Change, state: State): State {
  // Assignment narrows only a variable whose type is a union, and pointers are the ones that matter.
  const fact = change.kind === "assign" ? factOf(change.value, state) : undefined;
  const narrows = fact?.values.every(isPointer);
  if (!state || (state.isEmpty && !narrows)) return state;
  const reference = referenceOf(change.target);
  if (!reference) return state;
  return fact && narrows
    ? state.without(reference).with(reference, fact)
    : state.without(reference);
}

function equalTo(subject: js.Expression, values: readonly Possible[], state: State): State {
  const reference = referenceOf(subject);
  if (!state || !reference) return state;
  const known = state.about(reference);
  const common = known ? known.values.filter((value) => values.includes(value)) : values;
  return state.with(reference, { values: common, isCertain: false });
}

function excluding(subject: js.Expression, values: readonly Possible[], state: State): State {
  const known = factOf(subject, state)?.values;
  if (!known) return state;
  const rest = known.filter((value) => !values.includes(value));
  return equalTo(subject, rest, state);
}
