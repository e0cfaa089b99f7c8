/** The means to write a dialect's library: each function gives some of its names. */
import type { Library } from "../../language/definition.js";
import type { RequiredName, RoutineRow, SpecialName } from "../../language/routines.js";
import type { Value } from "../model/expressions.js";
import type { VariableSymbol } from "../model/symbols.js";
import type { Type } from "../model/types.js";
import type { Meaning } from "../scope.js";
import { integerRange, plainUse, textType } from "./types.js";

const unowned = { span: undefined, owner: undefined };

function libraryOf(meanings: readonly (readonly [name: string, meaning: Meaning])[]): Library {
  return Object.fromEntries(meanings.map(([name, meaning]) => [name.toLowerCase(), meaning]));
}

/** The names are spelt as messages should show them. */
export function typeNames(type: Type, ...names: string[]): Library {
  const denoter = plainUse(type);
  return libraryOf(names.map((name) => [name, { kind: "type", name, ...unowned, denoter }]));
}

export function sizedIntegers(size: 1 | 2 | 4, signed: boolean, names: string[]): Library {
  const low = signed ? -(2 ** (size * 8 - 1)) : 0;
  const range = integerRange(low, low + 2 ** (size * 8) - 1);
  return typeNames({ ...range, size, name: names[0] }, ...names);
}

export function sizedReals(size: 4 | 8, names: string[]): Library {
  return typeNames({ kind: "real", size, name: names[0] }, ...names);
}

export function constant(name: string, type: Type, value: Value): Library {
  const symbol = {
    kind: "constant",
    name,
    ...unowned,
    type,
    value,
    definition: undefined,
  } as const;
  return libraryOf([[name, symbol]]);
}

/** A text file that the runtime exports under this name. */
export function standardFile(name: string): VariableSymbol {
  const use = { ...plainUse(textType), bindable: true };
  return { kind: "variable", name, ...unowned, ...use, role: "standard", protected: false };
}

export const standardError = standardFile("standardError");

/** Routines that the core knows by these names. */
export function coreRoutines(rows: Partial<Record<RequiredName, RoutineRow>>): Library {
  return libraryOf(
    Object.entries(rows).map(([name, row]) => [
      name,
      { kind: "required", name: name as RequiredName, spelling: name, row },
    ]),
  );
}

export function specialRoutines(...names: SpecialName[]): Library {
  return libraryOf(names.map((name) => [name, { kind: "special", name }]));
}

type LibraryRow = Omit<RoutineRow, "runtime" | "module" | "method" | "math">;

/**
 * Routines that one file under src/runtime/dialects exports by these names. They are given values,
 * so the only arguments that they can change are files and bytes. Declare any other in a built-in module.
 */
export function libraryRoutines(module: string, rows: Record<string, LibraryRow>): Library {
  return libraryOf(
    Object.entries(rows).map(([runtime, row]) => {
      const isObject = (index: number): boolean => /file|text|bytes/i.test(row.params[index]);
      if (!row.effects.changedArguments.every(isObject))
        throw new Error(`${runtime} changes an argument that is passed by value`);
      return [
        runtime,
        { kind: "required", name: "library", spelling: runtime, row: { ...row, runtime, module } },
      ];
    }),
  );
}
