/** Follows narrowing through one expression, and casts each part that may have lost too much of its type. */
import * as js from "./build.js";
import { AN_OBJECT, anObject, type Fact, factOf, Facts, referenceOf, withValues } from "./facts.js";
import { operandsOf, targetsOf } from "./inspect.js";
import { withOperands } from "./rebuild.js";

/** The facts at a point; none where it cannot be reached. */
export type State = Facts | undefined;

interface Tested {
  readonly code: js.Expression;
  readonly ifTrue: State;
  readonly ifFalse: State;
}

const TESTS = new Set(["&&", "||", "===", "!=="]);

export class ExpressionFlow {
  state: State;
  /** A trial adds no casts, and so finds what holds whichever of them are added later. */
  readonly #isTrial: boolean;

  constructor(state: State, isTrial: boolean) {
    this.state = state;
    this.#isTrial = isTrial;
  }

  value(expression: js.Expression): js.Expression {
    switch (expression.kind) {
      case "literal":
      case "word":
        return expression;
      case "name":
      case "member":
      case "element":
        return this.#read(this.#operands(expression));
      case "pointee":
        return this.#pointee(expression);
      case "assign":
      case "update":
        return this.#change(expression);
      case "bit":
        return withOperands(expression, [this.#testedValue(expression.test)]);
      case "binary":
        return TESTS.has(expression.operator)
          ? this.#testedValue(expression)
          : this.#operands(expression);
      case "arrow": {
        const { state } = this;
        this.state = state?.doubting();
        const code = this.#operands(expression);
        this.state = state;
        return code;
      }
      case "call":
        return this.#call(expression);
      case "new":
      case "unary":
      case "cast":
      case "template":
      case "array":
      case "object":
        return this.#operands(expression);
    }
  }

  test(test: js.Expression): Tested {
    const { state } = this;
    if (test.kind === "literal")
      return {
        code: test,
        ifTrue: test.value ? state : undefined,
        ifFalse: test.value ? undefined : state,
      };
    if (test.kind === "unary" && test.operator === "!") {
      const { code, ifTrue, ifFalse } = this.test(test.operand);
      return { code: withOperands(test, [code]), ifTrue: ifFalse, ifFalse: ifTrue };
    }
    if (test.kind === "binary") {
      const { operator } = test;
      if (operator === "&&" || operator === "||") return this.#logical(test);
      if (operator === "===" || operator === "!==") return this.#equality(test);
      if (operator === ",") return this.#afterSteps(test);
    }
    const code = this.value(test);
    // A number that is tested for truth is narrowed too.
    const known = this.factOf(code);
    const after = known ? narrowed(this.state, code, withValues(known, [])) : this.state;
    return { code, ifTrue: after, ifFalse: after };
  }

  /** Gives a variable its first value. */
  declare(binding: js.Name["binding"], value: js.Expression): void {
    this.state = this.state?.assigned(
      { root: binding, path: "", isLoose: false },
      this.factOf(value),
    );
  }

  factOf(expression: js.Expression): Fact | undefined {
    if (!this.#isTrial || !this.#isBehindNull(expression)) return factOf(expression, this.state);
    // Without a cast it has no values at all. Only for a pointer does that carry over by assignment.
    return withValues(anObject, []);
  }

  #isBehindNull(expression: js.Expression): boolean {
    if (expression.kind === "member" || expression.kind === "element")
      return this.#isBehindNull(expression.object);
    if (expression.kind !== "pointee") return false;
    return this.factOf(expression.pointer)?.values.includes(AN_OBJECT) === false;
  }

  #operands(expression: js.Expression): js.Expression {
    const old = operandsOf(expression);
    let changed: js.Expression[] | undefined;
    for (let i = 0; i < old.length; i++) {
      const operand = this.value(old[i]);
      if (operand !== old[i]) (changed ??= [...old])[i] = operand;
    }
    return changed ? withOperands(expression, changed) : expression;
  }

  #call(call: Extract<js.Expression, { kind: "call" | "new" }>): js.Expression {
    const code = this.#operands(call);
    if (code === call || js.isGeneric(call.callee)) return code;
    return withOperands(code, operandsOf(code).map(js.uncast));
  }

  #testedValue(test: js.Expression): js.Expression {
    const { code, ifTrue, ifFalse } = this.test(test);
    this.state = Facts.merge(ifTrue, ifFalse);
    return code;
  }

  /** Little may be done with a value of type `never`. */
  #read(reference: js.Expression): js.Expression {
    const fact = factOf(reference, this.state);
    if (fact?.values.length !== 0) return reference;
    const code = this.widened(reference, fact);
    // It may still be passed on or assigned, but would leave a Boolean variable without values too.
    return code.kind === "cast" && fact.type !== "boolean" ? { ...code, isOptional: true } : code;
  }

  widened(operand: js.Expression, { type }: Fact): js.Expression {
    return type === "pointer" || this.#isTrial ? operand : { kind: "cast", operand, type: [type] };
  }

  #pointee(pointee: js.Pointee): js.Expression {
    const pointer = this.value(pointee.pointer);
    const fact = factOf(pointer, this.state);
    if (this.#isTrial || (!fact && pointer === pointee.pointer)) return pointee;
    if (!fact || fact.values.includes(AN_OBJECT))
      return { ...pointee, pointer, isProven: fact?.isNotNull ?? false };
    return { ...pointee, pointer: { kind: "cast", operand: pointer, type: pointee.pointerType() } };
  }

  /** Each target is found after the call, and then has all the values of its type. */
  #takeApart(change: js.Assign): js.Expression {
    const value = this.value(change.value);
    const targets = targetsOf(change).map((given) => {
      const target = this.#operands(given);
      const reference = referenceOf(target);
      if (reference) this.state = this.state?.assigned(reference, undefined);
      return target;
    });
    return js.assign(js.array(targets), value);
  }

  #change(change: js.Change): js.Expression {
    if (change.kind === "assign" && change.target.kind === "array") return this.#takeApart(change);
    const target = this.#operands(change.target);
    const value = change.kind === "assign" ? js.uncast(this.value(change.value)) : undefined;
    const reference = referenceOf(target);
    const isPlain = change.kind === "assign" && change.operator === "=";
    // `n++` widens whatever n was narrowed to, but `never` stays so.
    if (reference && (isPlain || this.factOf(target)?.values.length !== 0))
      this.state = this.state?.assigned(
        reference,
        isPlain && value ? this.factOf(value) : undefined,
      );
    if (target === change.target && (change.kind === "update" || value === change.value))
      return change;
    return withOperands(change, value ? [target, value] : [target]);
  }

  #logical(test: js.Binary): Tested {
    const isAnd = test.operator === "&&";
    const left = this.test(test.left);
    this.state = isAnd ? left.ifTrue : left.ifFalse;
    const right = this.test(test.right);
    return {
      code: withOperands(test, [left.code, right.code]),
      ifTrue: isAnd ? right.ifTrue : Facts.merge(left.ifTrue, right.ifTrue),
      ifFalse: isAnd ? Facts.merge(left.ifFalse, right.ifFalse) : right.ifFalse,
    };
  }

  #afterSteps(test: js.Binary): Tested {
    const steps = this.value(test.left);
    const { state } = this;
    const { code, ifTrue, ifFalse } = this.test(test.right);
    return {
      code: withOperands(test, [steps, code]),
      ifTrue: (ifTrue ?? state)?.doubting(),
      ifFalse: (ifFalse ?? state)?.doubting(),
    };
  }

  #equality(test: js.Binary): Tested {
    let left = this.value(test.left);
    const right = this.value(test.right);
    const [a, b] = [this.factOf(left), this.factOf(right)];
    // TypeScript refuses to compare types that have no value in common.
    if (a && b && !a.values.some((value) => b.values.includes(value))) left = this.widened(left, a);
    const equal = this.#equalTo(right, left, this.#equalTo(left, right, this.state));
    const unequal = this.#unlike(right, left, this.#unlike(left, right, this.state));
    const [ifTrue, ifFalse] = test.operator === "===" ? [equal, unequal] : [unequal, equal];
    return { code: withOperands(test, [left, right]), ifTrue, ifFalse };
  }

  #equalTo(subject: js.Expression, other: js.Expression, state: State): State {
    const fact = this.factOf(other);
    return fact ? narrowed(state, subject, withValues(fact, fact.values)) : state;
  }

  /** Only a type of one value is taken away from another. */
  #unlike(subject: js.Expression, other: js.Expression, state: State): State {
    const [own, fact] = [this.factOf(subject), this.factOf(other)];
    if (!fact || fact.values.length > 1 || fact.values.includes(AN_OBJECT)) return state;
    if (own && own.type !== "pointer") {
      const rest = own.values.filter((value) => fact.values.length > 0 && value !== fact.values[0]);
      return narrowed(state, subject, withValues(own, rest));
    }
    if (fact.type !== "pointer") return state;
    return narrowed(state, subject, { ...anObject, isNotNull: js.constantOf(other) === null });
  }
}

export function narrowed(state: State, subject: js.Expression, fact: Fact): State {
  const reference = referenceOf(subject);
  return reference && js.constantOf(subject) === undefined
    ? state?.narrowed(reference, fact)
    : state;
}
