/** What can be known about operations without input: what they call first, and what they can match. */
import type { Op, ProgramRule } from "../support/program.js";
import { operandsOf, opsWithin } from "./ops.js";

/** A property of operations, given the same property of the rules that they call. */
export type Equation<Value> = (op: Op, of: (operand: Op) => Value) => Value;

/** A solved equation. `owner` is the rule that `op` stands in, which gives parameters a meaning. */
export type Property<Value> = (op: Op, owner: number) => Value;

export class Facts {
  readonly rules: readonly ProgramRule[];
  /** Whether a match can be empty. A user-defined parser's might be. */
  readonly nullable: Property<boolean>;
  /** The rules that each rule can call before it consumes input. */
  readonly leftCalls: readonly (readonly number[])[];
  readonly calls: readonly (readonly number[])[];
  /** For each parameter of each rule, the rules that may be passed to it. */
  private readonly passed: Set<number>[][];

  constructor(rules: readonly ProgramRule[]) {
    this.rules = rules;
    this.passed = rules.map(({ arity }) => Array.from({ length: arity }, () => new Set()));
    this.followArguments();
    this.calls = rules.map(({ body }, owner) => [
      ...new Set(opsWithin(body).flatMap((op) => this.targets(op, owner))),
    ]);
    this.nullable = this.solve(false, (a, b) => a || b, canBeEmpty);
    this.leftCalls = rules.map(({ body }, owner) => [...new Set(this.leftCallsOf(body, owner))]);
  }

  /** The rules that a call or a parameter may run. */
  targets(op: Op, owner: number): number[] {
    if (op.op === "parameter") return [...this.passed[owner][op.index]];
    return op.op === "call" ? [op.rule] : [];
  }

  leftCallsOf(op: Op, owner: number): number[] {
    if (op.op === "repeat" && op.max === 0) return [];
    const found = this.targets(op, owner);
    for (const operand of operandsOf(op)) {
      found.push(...this.leftCallsOf(operand, owner));
      if (op.op === "sequence" && !this.nullable(operand, owner)) break;
    }
    return found;
  }

  /** The fixed point from `initial`, which `join` must leave any other value alone with. */
  solve<Value extends boolean | bigint>(
    initial: Value,
    join: (a: Value, b: Value) => Value,
    equation: Equation<Value>,
  ): Property<Value> {
    const values = this.rules.map(() => initial);
    const evaluate: Property<Value> = (op, owner) => {
      if (op.op === "call") return values[op.rule];
      if (op.op !== "parameter") return equation(op, (operand) => evaluate(operand, owner));
      return this.targets(op, owner).reduce((all, rule) => join(all, values[rule]), initial);
    };
    const callers = this.rules.map((): number[] => []);
    this.calls.forEach((callees, caller) => callees.forEach((each) => callers[each].push(caller)));
    const stale = new Set([...this.rules.keys()].reverse());
    for (const rule of stale) {
      stale.delete(rule);
      const value = evaluate(this.rules[rule].body, rule);
      if (value !== values[rule]) for (const caller of callers[rule]) stale.add(caller);
      values[rule] = value;
    }
    return evaluate;
  }

  private followArguments(): void {
    const calls = this.rules.flatMap(({ body }, owner) =>
      opsWithin(body).flatMap((op) => (op.op === "call" && op.args.length ? { op, owner } : [])),
    );
    for (let changed = true; changed;) {
      changed = false;
      for (const { op, owner } of calls) {
        for (const [index, argument] of op.args.entries()) {
          const known = this.passed[op.rule][index];
          for (const rule of this.targets(argument, owner)) {
            changed ||= !known.has(rule);
            known.add(rule);
          }
        }
      }
    }
  }
}

export const canBeEmpty: Equation<boolean> = (op, of) => {
  switch (op.op) {
    case "literal":
      return op.text === "";
    case "set":
      return false;
    case "and":
    case "not":
      return true;
    case "choice":
    case "longest":
      return op.items.some(of);
    case "repeat":
      return op.min === 0 || of(op.item);
    default:
      return operandsOf(op).every(of);
  }
};

/** Whether success always leaves a match, so that a node around it need not look for one. */
export const alwaysLeavesMatch: Equation<boolean> = (op, of) => {
  switch (op.op) {
    case "literal":
    case "set":
      return true;
    case "and":
    case "not":
    case "discard":
    case "action":
      return false;
    case "choice":
    case "longest":
      return op.items.every(of);
    case "repeat":
      return op.min > 0 && of(op.item);
    default:
      return operandsOf(op).some(of);
  }
};

/** Whether the matches, none of them empty, join to exactly the text consumed. */
export const matchesVerbatim: Equation<boolean> = (op, of) => {
  switch (op.op) {
    case "literal":
      return op.text !== "" && !op.ignoreCase;
    case "and":
    case "not":
      return true;
    case "discard":
    case "action":
    case "mark":
    case "user":
      return false;
    default:
      return operandsOf(op).every(of);
  }
};
