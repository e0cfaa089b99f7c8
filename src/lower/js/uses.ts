/** How the body of a function uses its variables. */
import { bodiesOf, expressionsOf, operandsOf } from "./inspect.js";
import type { Binding } from "./names.js";
import type { Expression, Statement } from "./tree.js";

/** An assignment at the top of the body, before which nothing mentions its variable. */
export interface FirstAssignment {
  readonly binding: Binding;
  readonly value: Expression;
}

export class Uses {
  readonly firstAssignments = new Map<Statement, FirstAssignment>();
  /** For each name that is mentioned, how many expressions change it. */
  readonly #changes = new Map<Binding, number>();

  constructor(body: readonly Statement[]) {
    for (const statement of body) {
      const change = statement.kind === "do" ? statement.value : undefined;
      if (change?.kind !== "assign" || change.operator !== "=" || change.target.kind !== "name") {
        this.#statement(statement);
        continue;
      }
      const { binding } = change.target;
      this.#expression(change.value);
      if (!this.has(binding))
        this.firstAssignments.set(statement, { binding, value: change.value });
      this.#change(binding);
    }
  }

  has(binding: Binding): boolean {
    return this.#changes.has(binding);
  }

  changesOf(binding: Binding): number {
    return this.#changes.get(binding) ?? 0;
  }

  #change(binding: Binding): void {
    this.#changes.set(binding, this.changesOf(binding) + 1);
  }

  #statement(statement: Statement): void {
    for (const expression of expressionsOf(statement)) this.#expression(expression);
    for (const body of bodiesOf(statement)) for (const inner of body) this.#statement(inner);
  }

  #expression(expression: Expression): void {
    switch (expression.kind) {
      case "name":
        if (!this.has(expression.binding)) this.#changes.set(expression.binding, 0);
        return;
      case "assign":
      case "update":
        if (expression.target.kind === "name") this.#change(expression.target.binding);
    }
    for (const operand of operandsOf(expression)) this.#expression(operand);
  }
}
