/**
 * The checker's entry point: from syntax trees to checked programs and modules.
 *
 * A unit is checked against the headings of its imports alone. Each heading is checked when it is
 * first needed, and once for each `Checker`, so a batch may give each worker a `Checker` of its own.
 */
import type { Settings } from "../source/settings.js";
import type { ParsedFile } from "../syntax/ast.js";
import type { Unit } from "./model/units.js";
import { UnitGraph } from "./modules/unit-graph.js";
import type { ModuleFinder, UnitResult } from "./results.js";

export type * from "./results.js";

export interface Checker {
  /**
   * Checks the program and the modules whose headings are in this file, in order. A module's block
   * is checked with its heading: a file that holds only the block gives that same module's result.
   */
  checkFile(file: ParsedFile): readonly UnitResult[];
  /** Checks a unit met in another's `imports`. Asking again gives the same result. */
  checkUnit(unit: Unit): UnitResult;
}

/** Every module of the `preludes` is imported by all others, as if its exports were required names. */
export function createChecker(
  settings: Settings,
  finder: ModuleFinder,
  preludes: readonly ParsedFile[] = [],
): Checker {
  return new UnitGraph(settings, finder, preludes);
}
