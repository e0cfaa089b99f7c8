/** Stands in for src/lower and src/emit until they exist. */
import type { CheckedUnit, Unit } from "../check/model/units.js";
import type { Span } from "../source/source-file.js";
import { UsageError } from "./usage-error.js";

export interface Mapping {
  line: number;
  endLine: number;
  span: Span;
}
export interface LoweredUnit {
  module: object;
  externals: object | undefined;
  notes: { span: Span; kind: string; message: string }[];
}

function pending(): never {
  throw new UsageError("this build can check Pascal but not yet translate it");
}

export const lowerUnit: (
  checked: CheckedUnit,
  options: Record<string, unknown> & { specifierOf(unit: Unit): string },
) => LoweredUnit = pending;
export const emit: (module: object) => { text: string; mappings: Mapping[] } = pending;
export const sourceMapOf: (
  mappings: readonly Mapping[],
  name: string,
  rename: (source: string) => string,
) => string = pending;
