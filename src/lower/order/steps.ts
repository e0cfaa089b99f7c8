/** The steps of one evaluation: holes while its code is being built, and then code or temporaries. */
import { declaredUse } from "../../check/expressions/nodes.js";
import type { Expression } from "../../check/model/expressions.js";
import { plainUse } from "../../check/required/types.js";
import { observeExpression } from "../analysis/walk.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { operandsOf } from "../js/inspect.js";
import type { Binding } from "../js/names.js";
import { withOperands } from "../js/rebuild.js";
import { annotationOf } from "../types/annotations.js";
import { isBoolean } from "../types/representation.js";
import { placeSteps, type Step } from "./placement.js";
import { standIn } from "./stand-in.js";

export interface NamedStep extends Step {
  readonly hole: js.Expression;
  /** What the rest of the lowering uses in its place. */
  readonly operand: Expression;
  readonly source: Expression;
  /** The name that its temporary asks for. */
  name: string;
  temporary: Binding | undefined;
}

/** A statement may be preceded by others. An expression must hold all its steps within itself. */
export type Position = "statement" | "expression";

const stepOfOperand = new WeakMap<Expression, NamedStep>();

/** Whether repeating the operand would cost a temporary. Only the form of code may depend on this. */
export function isCostlyToRepeat(operand: Expression): boolean {
  let isCostly = false;
  observeExpression(operand, {
    literal: (part) => {
      const step = stepOfOperand.get(part);
      if (step && !step.temporary) isCostly ||= step.isCall || isCostlyToRepeat(step.source);
    },
  });
  return isCostly;
}

/** Whether the operand stands for the result of a function. */
export function isCallStep(operand: Expression): boolean {
  const kind = stepOfOperand.get(operand)?.source.kind;
  return kind === "call" || kind === "requiredCall";
}

function newHole(): js.Expression {
  return {
    kind: "word",
    get text(): string {
      throw new Error("a step of an evaluation was never placed");
    },
  };
}

export class Steps {
  readonly #cx: Context;
  readonly #steps: NamedStep[] = [];
  readonly #byHole = new Map<js.Expression, NamedStep>();
  #calls = 0;
  #isPlaced = false;

  constructor(cx: Context) {
    this.#cx = cx;
  }

  add(source: Expression, code: js.Expression, isCall: boolean, name: string): NamedStep {
    const hole = newHole();
    const step: NamedStep = {
      index: this.#steps.length,
      code,
      isCall,
      callsBefore: this.#calls,
      mustBeSaved: false,
      hole,
      operand: standIn(source, source.type, () => (this.#isPlaced ? this.#again(step) : hole)),
      source,
      name,
      temporary: undefined,
    };
    if (isCall) this.#calls++;
    this.#steps.push(step);
    this.#byHole.set(hole, step);
    stepOfOperand.set(step.operand, step);
    return step;
  }

  /** Another operand that stands for a step, built round its code. */
  operandFor(step: NamedStep, build: (code: () => js.Expression) => Expression): Expression {
    const operand = build(() => (this.#isPlaced ? this.#again(step) : step.hole));
    stepOfOperand.set(operand, step);
    return operand;
  }

  stepOf(operand: Expression): NamedStep | undefined {
    const step = stepOfOperand.get(operand);
    return step && this.#byHole.get(step.hole);
  }

  /** Makes every call so far run before the code that uses the steps. */
  saveLastCall(): void {
    const last = this.#steps.findLast((step) => step.isCall);
    if (last) last.mustBeSaved = true;
  }

  /** The holes of the steps that stand in these operands. */
  holesIn(operands: readonly Expression[]): js.Expression[] {
    const holes: js.Expression[] = [];
    const literal = (part: Expression): unknown => {
      const step = this.stepOf(part);
      return step && holes.push(step.hole);
    };
    for (const operand of operands) observeExpression(operand, { literal });
    return holes;
  }

  /** Gives the code without holes. In an expression, the first part also runs the saved steps. */
  place(users: readonly js.Expression[], position: Position): readonly js.Expression[] {
    if (this.#isPlaced || this.#steps.length === 0) return users;
    this.#isPlaced = true;
    const { saved, used } = placeSteps(this.#steps, users, (code) => this.#byHole.get(code));
    const before = saved.flatMap(({ index }) => {
      const step = this.#steps[index];
      return this.#save(step, used.has(step) || !step.isCall || step.mustBeSaved, position);
    });
    const filled = users.map((code) => this.#filled(code));
    if (before.length > 0)
      filled[0] = [...before, filled[0]].reduce((left, right) => js.binary(left, ",", right));
    return filled;
  }

  /** Gives what must run within the expression, if the step cannot run before the statement. */
  #save(step: NamedStep, isUsed: boolean, position: Position): js.Expression[] {
    const cx = this.#cx;
    const { frame } = cx;
    const { source } = step;
    const code = this.#filled(step.code);
    if (!isUsed) {
      if (position === "expression") return [code];
      frame.precede(js.perform(code));
      return [];
    }
    const use = declaredUse(source);
    const declaredType = (): js.TypeText =>
      cx.inFrame(frame, () =>
        annotationOf(use?.type === source.type ? use : plainUse(source.type), cx),
      );
    const temporary = (step.temporary = cx.temporary(step.name));
    if (position === "expression") {
      frame.precede(js.variable("let", temporary, undefined, declaredType()));
      return [js.assign(js.name(temporary), code)];
    }
    // Through a Boolean constant without a type, TypeScript narrows whatever that tested.
    const needsType = source.type.kind === "pointer" || isBoolean(source.type);
    const type = needsType ? declaredType() : undefined;
    frame.precede({ ...js.variable("const", temporary, code, type), declaredType });
    return [];
  }

  #filled(code: js.Expression): js.Expression {
    const step = this.#byHole.get(code);
    if (step) return step.temporary ? js.name(step.temporary) : this.#filled(step.code);
    const operands = operandsOf(code).map((operand) => this.#filled(operand));
    const isNegation = code.kind === "unary" && code.operator === "!";
    return isNegation && this.#byHole.has(code.operand)
      ? js.not(operands[0])
      : withOperands(code, operands);
  }

  /** The code of a step that is used after it has been placed. */
  #again(step: NamedStep): js.Expression {
    const isSafe = (code: js.Expression): boolean => {
      const inner = this.#byHole.get(code);
      if (!inner) return operandsOf(code).every(isSafe);
      if (inner.temporary) return true;
      return !inner.isCall && inner.callsBefore === this.#calls && isSafe(inner.code);
    };
    if (!isSafe(step.hole)) throw new Error("an operand is used again after its turn");
    return this.#filled(step.hole);
  }
}
