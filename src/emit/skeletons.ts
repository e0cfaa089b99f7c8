/**
 * A skeleton is what ts-morph prints for a structure that holds slots. Loading ts-morph takes longer
 * than translating most files, so that waits until a structure turns up whose skeleton is not known.
 */
import type * as morph from "ts-morph";
import { INDENT } from "./text.js";

type KindName = keyof typeof morph.StructureKind;

/** A ts-morph structure with its kind by name, since the numbers come only with the package. */
export type Structure<Name extends KindName = KindName> = {
  [Kind in Name]: { readonly kind: Kind } & Omit<
    Extract<morph.StatementStructures, { kind: (typeof morph.StructureKind)[Kind] }>,
    "kind"
  >;
}[Name];

/** What the printing needs from its surroundings. */
export interface SkeletonStore {
  /** The skeleton that `print` gave for this key before, or gives now. */
  remember(key: string, print: () => string): string;
  require(specifier: string): unknown;
}

const options = { indentNumberOfSpaces: INDENT.length };

/** `key` tells the structure from all others. */
export function skeletonOf(structure: Structure, key: string, store: SkeletonStore): string {
  return store.remember(JSON.stringify(options) + key, () => {
    const { printStructure, StructureKind } = store.require("ts-morph") as typeof morph;
    const numbered = { ...structure, kind: StructureKind[structure.kind] };
    return printStructure(numbered as morph.StatementStructures, options);
  });
}
