/** Under `--partial`, finds the uses of whatever an error has left unknown. */
import type { Identifier } from "../../syntax/ast.js";
import type { Context } from "../context.js";
import type { Owner } from "../model/symbols.js";
import type { Type } from "../model/types.js";
import type { NameOccurrence } from "../results.js";
import type { Meaning } from "../scope.js";
import type { Causes } from "./fault-log.js";

/** A routine whose heading has a fault is translated, but no call of it can be. */
export const faultyHeadings = new WeakMap<Owner, Causes>();

/** A class may be mentioned before its definition, which a fault may then leave out. */
export const faultyClasses = new WeakMap<Type, Causes>();

/** Set if nothing can be done with a value of this type. Even a pointer's kinship is unknown. */
function causesOf(type: Type): Causes | undefined {
  if (type.kind === "error") return type.causes ?? [];
  const seen = new Set<Type>();
  let inner: Type = type;
  while (!seen.has(inner)) {
    seen.add(inner);
    if (inner.kind === "pointer") inner = inner.domain.type;
    else if (inner.kind === "array" || inner.kind === "file") inner = inner.component.type;
  }
  // A domain without causes is one that is still to be checked.
  return inner.kind === "error" ? inner.causes : faultyClasses.get(inner);
}

/** Set if the size of a variable of this type is unknown. */
export function causesWithin(type: Type): Causes | undefined {
  if (type.kind === "error") return type.causes ?? [];
  if (type.kind === "array" || type.kind === "file") return causesWithin(type.component.type);
  if (type.kind !== "record") return undefined;
  const parts = [...type.fields.values()].map((field) => causesWithin(field.type));
  return parts.some(Boolean) ? parts.flatMap((causes) => causes ?? []) : undefined;
}

export function noteType(type: Type, { faults }: Context): void {
  const causes = faults && causesOf(type);
  if (causes) faults.fault(causes);
}

export function noteMeaning(meaning: NameOccurrence["meaning"], cx: Context): void {
  const { faults } = cx;
  if (!faults) return;
  if (meaning.kind === "error") return faults.fault(meaning.causes ?? faults.gaps);
  if ("field" in meaning) return noteType(meaning.field.type, cx);
  const symbol =
    meaning.kind === "protected"
      ? meaning.symbol
      : meaning.kind === "method"
        ? meaning.method
        : meaning;
  if (!("owner" in symbol)) return;
  faults.note({ kind: "mention", symbol });
  if (symbol.kind === "type") noteType(symbol.denoter.type, cx);
  else if ("type" in symbol) noteType(symbol.type, cx);
  // The type of a parameter does not know why it is unknown, but its heading does.
  const isOpaque = symbol.kind === "variable" && symbol.type.kind === "error";
  const routine = symbol.kind === "routine" ? symbol : isOpaque && symbol.owner;
  const causes = routine && faultyHeadings.get(routine);
  if (causes) faults.fault(causes);
}

/** A function whose parameters have faults cannot be called, but can still be given its result. */
export function resultDespiteHeading(name: Identifier, cx: Context): Meaning | undefined {
  const { owner } = cx.block;
  if (owner.kind !== "routine" || !owner.result || !faultyHeadings.has(owner)) return undefined;
  return cx.lookUp(name) === owner && !causesOf(owner.result.type) ? owner : undefined;
}
