/**
 * Keeps TypeScript's narrowing from rejecting a function.
 *
 * TypeScript assumes that calls change nothing, so after `p = null; grow();` it rejects `p!.key`,
 * and inside `if (n === 1)` it rejects `n === 2`. This pass does not work out what TypeScript
 * concludes. It proves what TypeScript must still allow (see facts.ts), from two rules: only a test
 * or an assignment takes values away, and where paths meet their values are united. A use that is
 * not proved to be safe gets a cast to the declared type. So a gap here costs a cast, not an error.
 *
 * It relies on one thing in the runtime: no function that is called as a statement returns `never`.
 */
import { isFollowedOften, pointersFollowedFirst } from "./assertions.js";
import * as js from "./build.js";
import {
  AN_OBJECT,
  anObject,
  factOf,
  Facts,
  type Reference,
  referenceOf,
  startsWith,
  withValues,
} from "./facts.js";
import { isNeverNull } from "./fresh-results.js";
import {
  codeIn,
  expressionsOf,
  lastCode,
  operandsOf,
  someStatement,
  targetsOf,
} from "./inspect.js";
import type { Binding } from "./names.js";
import { ExpressionFlow, narrowed, type State } from "./narrowed-expressions.js";

/** `assertion` gives the runtime's `assertNotNil`. */
export function withSafeNarrowing(
  body: readonly js.Statement[],
  assertion: () => js.Expression,
): js.Statement[] {
  return new Flow(Facts.none, assertion).list(body);
}

class Flow {
  readonly #flow: ExpressionFlow;
  /** Absent in a trial, which only finds the facts. */
  readonly #assertion: (() => js.Expression) | undefined;
  readonly #atBreak = new Map<js.Target, State>();
  readonly #atContinue = new Map<js.Target, State>();
  /** The facts at the entry to each enclosing loop. */
  readonly #loops: State[] = [];

  constructor(state: State, assertion?: () => js.Expression) {
    this.#flow = new ExpressionFlow(state, !assertion);
    this.#assertion = assertion;
  }

  list(statements: readonly js.Statement[], mayAssert = true): js.Statement[] {
    const result: js.Statement[] = [];
    for (const [index, statement] of statements.entries()) {
      if (mayAssert) result.push(...this.#assertions(statements, index));
      result.push(...(this.#nilTest(statement) ?? [this.#statement(statement)]));
    }
    return result;
  }

  /** A statement that does nothing but follow a pointer becomes an assertion, if one is needed. */
  #nilTest(statement: js.Statement): js.Statement[] | undefined {
    if (statement.kind !== "do" || statement.value.kind !== "pointee") return undefined;
    const flow = this.#flow;
    const pointer = flow.value(statement.value.pointer);
    const fact = flow.factOf(pointer);
    if (fact?.isNotNull) return [];
    if (!this.#assertion || !flow.state || fact?.values.includes(AN_OBJECT) === false)
      return undefined;
    flow.state = narrowed(flow.state, pointer, anObject);
    return [{ ...statement, value: js.call(this.#assertion(), [pointer]) }];
  }

  #assertions(statements: readonly js.Statement[], index: number): js.Statement[] {
    const [flow, assertion, statement] = [this.#flow, this.#assertion, statements[index]];
    if (!assertion || !flow.state) return [];
    return pointersFollowedFirst(statement).flatMap((given): js.Statement[] => {
      const pointer = flow.value(given);
      const [reference, fact] = [referenceOf(pointer), flow.factOf(pointer)];
      const isOpen = !fact || (!fact.isNotNull && fact.values.includes(AN_OBJECT));
      if (!isOpen || !reference || reference.path.includes("[")) return [];
      if (!isFollowedOften(reference, statements, index)) return [];
      flow.state = narrowed(flow.state, pointer, anObject);
      const span = "span" in statement ? statement.span : undefined;
      return [{ kind: "do", value: js.call(assertion(), [pointer]), span }];
    });
  }

  #from(state: State, statements: readonly js.Statement[], mayAssert = true): js.Statement[] {
    this.#flow.state = state;
    return this.list(statements, mayAssert);
  }

  #join(state: State): void {
    this.#flow.state = Facts.merge(this.#flow.state, state);
  }

  #statement(statement: js.Statement): js.Statement {
    const flow = this.#flow;
    switch (statement.kind) {
      case "do": {
        const value = flow.value(statement.value);
        return value === statement.value ? statement : { ...statement, value };
      }
      case "variable":
        return this.#variable(statement);
      case "return":
      case "throw": {
        const left = statement.value
          ? { ...statement, value: js.uncast(flow.value(statement.value)) }
          : statement;
        flow.state = undefined;
        return left;
      }
      case "break":
      case "continue": {
        const states = statement.kind === "break" ? this.#atBreak : this.#atContinue;
        states.set(statement.target, Facts.merge(states.get(statement.target), flow.state));
        flow.state = undefined;
        return statement;
      }
      case "if": {
        const { code, ifTrue, ifFalse } = flow.test(statement.test);
        const then = this.#from(ifTrue, statement.then);
        const afterThen = flow.state;
        // An assertion would break up a chain of `else if`.
        const isChained =
          codeIn(statement.else).length === 1 && lastCode(statement.else)?.kind === "if";
        const otherwise = this.#from(ifFalse, statement.else, !isChained);
        this.#join(afterThen);
        return { ...statement, test: code, then, else: otherwise };
      }
      case "while":
      case "doWhile":
      case "for":
      case "forOf":
        return this.#loop(this.#started(statement));
      case "block": {
        const body = this.list(statement.body);
        this.#join(this.#atBreak.get(statement.target));
        return { ...statement, body };
      }
      case "switch":
        return this.#switch(statement);
      case "try":
        return this.#try(statement);
      // A function or class starts afresh with the declared types.
      case "function":
      case "class":
      case "typeAlias":
      case "enum":
      case "comment":
      case "blank":
        return statement;
    }
  }

  #variable(variable: js.Variable): js.Variable {
    if (!variable.initializer) return variable;
    const isDoubtful = !variable.type && this.#isHardToInfer(variable.initializer);
    const initializer = this.#flow.value(variable.initializer);
    this.#flow.declare(variable.binding, initializer);
    const type = isDoubtful ? variable.declaredType?.() : variable.type;
    return { ...variable, initializer: type ? js.uncast(initializer) : initializer, type };
  }

  /** Whether the type of an initial value may be too narrow, or may depend on itself through a loop. */
  #isHardToInfer(value: js.Expression): boolean {
    if (!this.#assertion || value.kind === "new" || js.constantOf(value) !== undefined)
      return false;
    const { state } = this.#flow;
    if (!isNeverNull(value) && factOf(value, state)) return true;
    // A generic function passes the narrowing of its argument on.
    if (value.kind === "call" && value.arguments.some((part) => isNarrowed(part, state)))
      return true;
    // The types of unions follow every assignment in a loop. A field or element may be a pointer or
    // a Boolean if it is tested or passed on.
    const followsLoop = (part: js.Expression, isPassed: boolean): boolean => {
      if (isUnion(part)) return true;
      if (isPassed && (part.kind === "member" || part.kind === "element")) return true;
      if (this.#loops.some((entry) => isNarrowed(part, entry))) return true;
      const passes = isPassed || part.kind === "bit" || part.kind === "call";
      return operandsOf(part).some((operand, index) =>
        followsLoop(operand, part.kind === "call" && index === 0 ? isPassed : passes),
      );
    };
    return this.#loops.length > 0 && followsLoop(value, false);
  }

  /** Runs what comes before the first round. */
  #started(loop: js.Loop): js.Loop {
    const flow = this.#flow;
    if (loop.kind === "forOf") {
      const type = this.#loops.length > 0 && hasUnion(loop.values) && loop.declaredType?.();
      const values = flow.value(loop.values);
      return {
        ...loop,
        values: type
          ? { kind: "cast", operand: values, type: ["Iterable<", ...type, ">"] }
          : values,
      };
    }
    if (loop.kind !== "for") return loop;
    if ("kind" in loop.start) return { ...loop, start: flow.value(loop.start) as js.Assign };
    const start = loop.start.map(
      ([binding, value, given]): [Binding, js.Expression, js.TypeText?] => {
        const type = this.#isHardToInfer(value) ? (given ?? ["number"]) : undefined;
        return [binding, flow.value(value), type];
      },
    );
    return { ...loop, start };
  }

  #loop(loop: js.Loop): js.Loop {
    const flow = this.#flow;
    this.#loops.push(flow.state);
    const targets = flow.state && !flow.state.isEmpty ? targetsIn(loop) : [];
    const isAssigned = (reference: Reference): boolean =>
      targets.some((target) => startsWith(reference, target));
    const head = flow.state && this.#atHead(loop, flow.state, isAssigned);
    flow.state = head;
    let { rebuilt, exit } = this.#round(loop);
    // The trial may have found a pointer not to be null where a cast now hides that.
    if (head && flow.state && !head.isConfirmedBy(flow.state, isAssigned)) {
      flow.state = head.doubting(isAssigned);
      ({ rebuilt, exit } = this.#round(loop));
    }
    this.#loops.pop();
    flow.state = Facts.merge(exit, this.#atBreak.get(loop.target));
    return rebuilt;
  }

  /** The head of a loop allows what its entry does, and what one round from there leaves. */
  #atHead(loop: js.Loop, entry: Facts, isAssigned: (reference: Reference) => boolean): State {
    if (!this.#assertion || !entry.references.some(isAssigned)) return entry.doubting(isAssigned);
    const trial = new Flow(entry);
    trial.#round(loop);
    return Facts.merge(entry, trial.#flow.state);
  }

  /** Leaves the state with which control comes round again. */
  #round(loop: js.Loop): { rebuilt: js.Loop; exit: State } {
    const flow = this.#flow;
    const bodyFrom = (state: State): js.Statement[] => {
      const body = this.#from(state, loop.body);
      this.#join(this.#atContinue.get(loop.target));
      return body;
    };
    if (loop.kind === "forOf") {
      const head = flow.state;
      return { rebuilt: { ...loop, body: bodyFrom(head) }, exit: head };
    }
    if (loop.kind === "doWhile") {
      const body = bodyFrom(flow.state);
      const { code, ifTrue, ifFalse } = flow.test(loop.test);
      flow.state = ifTrue;
      return { rebuilt: { ...loop, body, test: code }, exit: ifFalse };
    }
    const { code, ifTrue, ifFalse } = flow.test(loop.test);
    const rebuilt = { ...loop, test: code, body: bodyFrom(ifTrue) };
    if (rebuilt.kind === "for") rebuilt.step = flow.value(rebuilt.step);
    return { rebuilt, exit: ifFalse };
  }

  #switch(statement: js.Switch): js.Switch {
    const flow = this.#flow;
    let selector = flow.value(statement.selector);
    const known = flow.factOf(selector);
    // A narrowed selector may rule a label out, or make TypeScript think that one must match.
    if (known) selector = flow.widened(selector, known);
    const { state } = flow;
    const unmatched = known ? narrowed(state, selector, withValues(known, [])) : state;
    let end = statement.clauses.some(({ labels }) => labels.length === 0) ? undefined : unmatched;
    let previous: State;
    const clauses = statement.clauses.map((clause) => {
      const entry = clause.labels.reduce<State>(
        (others, label) => {
          const fact = factOf(label, undefined);
          return Facts.merge(others, fact ? narrowed(state, selector, fact) : state);
        },
        clause.labels.length === 0 ? unmatched : undefined,
      );
      const body = this.#from(Facts.merge(entry, previous), clause.body);
      if (statement.fallsThrough) previous = flow.state;
      else end = Facts.merge(end, flow.state);
      return { ...clause, body };
    });
    flow.state = Facts.merge(end, previous);
    return { ...statement, selector, clauses };
  }

  /** A handler or finalizer may be reached from the start of the body, so it allows what that does. */
  #try(statement: js.Try): js.Try {
    const flow = this.#flow;
    const interrupted = flow.state?.doubting();
    const body = this.list(statement.body);
    let end = flow.state;
    const handler = statement.handler && {
      ...statement.handler,
      body: this.#from(interrupted, statement.handler.body),
    };
    if (handler) end = Facts.merge(end, flow.state);
    const finalizer = statement.finalizer && this.#from(interrupted, statement.finalizer);
    // After the statement, only the paths that ran to its end count.
    // In a loop of the finalizer, TypeScript still joins the interrupted paths to them.
    if (finalizer)
      end = this.#afterFinalizer(finalizer, statement.resultAccess ? end?.doubting() : end);
    flow.state = end;
    return { ...statement, body, handler, finalizer };
  }

  #afterFinalizer(finalizer: readonly js.Statement[], state: State): State {
    const trial = new Flow(state);
    trial.list(finalizer);
    return trial.#flow.state;
  }
}

/** Whether it is a number, string or Boolean that has lost some of its values. */
function isNarrowed(part: js.Expression, state: State): boolean {
  return (
    js.constantOf(part) === undefined && (factOf(part, state)?.type ?? "pointer") !== "pointer"
  );
}

function isUnion(part: js.Expression): boolean {
  if (part.kind === "member" || part.kind === "element") return part.isUnion ?? false;
  return part.kind === "pointee" || (part.kind === "name" && part.binding.isUnion);
}

function hasUnion(expression: js.Expression): boolean {
  return isUnion(expression) || operandsOf(expression).some(hasUnion);
}

/** All that a loop assigns to. */
function targetsIn(loop: js.Loop): Reference[] {
  const targets: Reference[] = [];
  const note = (expression: js.Expression): void => {
    for (const target of targetsOf(expression).map(referenceOf)) if (target) targets.push(target);
    operandsOf(expression).forEach(note);
  };
  someStatement([loop], (statement) => {
    expressionsOf(statement).forEach(note);
    return false;
  });
  return targets;
}
