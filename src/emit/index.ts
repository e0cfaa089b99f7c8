/** Lowered modules to text and source maps. The only layer that loads ts-morph. */
import { printStructure } from "ts-morph";
import type { LoweredModule } from "../lower/js/tree.js";
import { Slots } from "./slots.js";
import type { Mapping } from "./statements.js";
import { StructureBuilder } from "./structures.js";
import { INDENT } from "./text.js";

export { sourceMapOf } from "./source-map.js";
export type { Mapping };

export interface Emitted {
  readonly text: string;
  /** In order of their first lines. An outer construct comes before those inside it. */
  readonly mappings: readonly Mapping[];
}

export function emit(module: LoweredModule): Emitted {
  const slots = new Slots();
  const structure = new StructureBuilder(slots).module(module);
  return slots.fill(printStructure(structure, { indentNumberOfSpaces: INDENT.length }));
}
