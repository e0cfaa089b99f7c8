/** Whether two variables could be the same storage, as far as their types tell. */
import { isClass } from "../../check/model/classes.js";
import { hostOf, isUntyped, staticLength } from "../../check/model/queries.js";
import type { RecordType, Type } from "../../check/model/types.js";
import type { CheckedUnit } from "../../check/model/units.js";
import { plainUse } from "../../check/required/types.js";
import { assertNever } from "../../source/assert-never.js";
import type { Settings } from "../../source/settings.js";
import { introducedBy } from "../naming.js";
import { isPlainData, sharingOf } from "../types/sharing.js";
import type { Usage } from "./usage.js";

/** Whether a variable of one type could be, or be a part of, a variable of the other. */
export function overlap(a: Type, b: Type): boolean {
  return contains(a, b) || contains(b, a);
}

function contains(whole: Type, part: Type): boolean {
  if (alike(whole, part) || isUntyped(whole)) return true;
  switch (whole.kind) {
    case "array":
    case "file":
      return contains(whole.component.type, part);
    case "record":
      for (const field of whole.fields.values()) if (contains(field.type, part)) return true;
      return false;
    case "string":
      return hostOf(part.kind === "array" ? part.component.type : part).kind === "char";
    case "integer":
    case "long":
    case "real":
    case "complex":
    case "boolean":
    case "char":
    case "enumeration":
    case "subrange":
    case "set":
    case "pointer":
    case "nil":
    case "error":
      return false;
    default:
      return assertNever(whole);
  }
}

/** Looser than identity, since conformant arrays and schemata stand for many types. */
function alike(a: Type, b: Type): boolean {
  if (a.kind === "array" && b.kind === "array") {
    const [m, n] = [staticLength(a), staticLength(b)];
    return (
      (m === n || m === undefined || n === undefined) && alike(a.component.type, b.component.type)
    );
  }
  // One object may be seen as any of its ancestors.
  if (isClass(a) && isClass(b)) return true;
  if (a.kind === "record" && b.kind === "record") return a.declared === b.declared;
  return hostOf(a).kind === hostOf(b).kind;
}

/** Through variants that share their bytes, parameters of unrelated types can be one variable. */
export class SharedBytes {
  /** Another unit may pass fields of records that this one never sees. */
  readonly #isOpen: boolean;
  /** Whether a cast may be a `var` argument, here or in a unit that calls this one. */
  readonly isUnlimited: boolean;
  /** Whether that may also be a cast to an array or record. */
  readonly includesStructures: boolean;
  readonly #settings: Settings;
  readonly #findRecords: () => RecordType[];
  #records: readonly RecordType[] | undefined;

  constructor({ unit, imports, declarations }: CheckedUnit, usage: Usage, settings: Settings) {
    this.#isOpen = unit.kind === "module" || imports.length > 0;
    this.isUnlimited =
      usage.passesViews ||
      usage.usesRawMemory ||
      (unit.kind === "module" && settings.dialect.allows("a cast between types of one size"));
    this.includesStructures = this.isUnlimited && settings.dialect.allows("addresses");
    this.#settings = settings;
    this.#findRecords = (): RecordType[] =>
      [...declarations, ...usage.routines.flatMap((routine) => routine.declarations)]
        .flatMap(introducedBy)
        .flatMap(({ type }) => (type.kind === "record" && sharingOf(type, settings) ? [type] : []));
  }

  mayHoldBoth(a: Type, b: Type): boolean {
    if (this.#isOpen) return [a, b].every((type) => isPlainData(plainUse(type), this.#settings));
    this.#records ??= this.#findRecords();
    return this.#records.some((record) => contains(record, a) && contains(record, b));
  }
}
