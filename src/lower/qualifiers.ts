/** Which modules a unit reaches through `import * as`: those that it imports `qualified`. */
import type { CheckedUnit, Unit } from "../check/model/units.js";
import type { Binding } from "./js/names.js";
import { headingNames } from "./naming.js";

export class Qualifiers {
  readonly #names = new Map<Unit, string>();
  /** What is also imported without `qualified`, under the name that its module exports. */
  readonly #plain = new Set<Binding | undefined>();

  constructor({ unit, qualifiers }: CheckedUnit) {
    for (const [{ owner }, name] of qualifiers) {
      if (name === undefined || owner?.kind !== "module" || owner === unit) continue;
      // An interface lends its name only if the module is reached through no other.
      const earlier = this.#names.get(owner);
      const isSole = earlier === undefined ? hasInterface(owner, name) : isAlike(earlier, name);
      this.#names.set(owner, isSole ? (earlier ?? name) : owner.name);
    }
    for (const [symbol, name] of qualifiers) {
      const { owner } = symbol;
      if (name === undefined && owner?.kind === "module" && this.#names.has(owner))
        this.#plain.add(headingNames(owner).get(symbol));
    }
  }

  /** The name wanted for the module's namespace, if this export is reached through it. */
  of(exported: Binding, module: Unit): string | undefined {
    return this.#plain.has(exported) ? undefined : this.#names.get(module);
  }
}

function hasInterface({ exports }: Unit, name: string): boolean {
  return exports.some(({ interfaceName }) => isAlike(interfaceName, name));
}

function isAlike(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
