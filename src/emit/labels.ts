/** Gives a label to each loop or block that a jump cannot reach without one. */
import type * as js from "../lower/js/tree.js";

export type Enclosing = js.Loop | js.Block | js.Switch;

export class Labels {
  /** The statements that are being printed, outermost first. */
  readonly #open: { readonly statement: Enclosing; label: string | undefined }[] = [];
  /** A label serves one depth only, so that nested ones differ, also from those already printed. */
  readonly #depths = new Map<string, number>();

  enter(statement: Enclosing): void {
    this.#open.push({ statement, label: undefined });
  }

  /** The statement's label, if a jump has named it. */
  leave(): string | undefined {
    const label = this.#open.pop()?.label;
    if (this.#open.length === 0 && this.#depths.size > 0) this.#depths.clear();
    return label;
  }

  /** What follows the word `break` or `continue`. */
  after({ kind, target }: Extract<js.Jump, { target: js.Target }>): string {
    const depth = this.#open.findLastIndex(
      ({ statement }) => statement.kind !== "switch" && statement.target === target,
    );
    if (depth < 0) throw new Error(`a ${kind} is outside its target`);
    const nearest = this.#open.findLastIndex(
      ({ statement }) =>
        statement.kind !== "block" && (statement.kind !== "switch" || kind === "break"),
    );
    if (nearest === depth) return "";
    const wanted = this.#open[depth];
    for (let n = 1; wanted.label === undefined; n++) {
      const label = n === 1 ? target.label : `${target.label}${n}`;
      if ((this.#depths.get(label) ?? depth) !== depth) continue;
      this.#depths.set(label, depth);
      wanted.label = label;
    }
    return ` ${wanted.label}`;
  }
}
