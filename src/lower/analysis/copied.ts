/** Finds the records that may be copied. The classes of the others need no `assign`. */
import { isClass, isRoot, lineageOf } from "../../check/model/classes.js";
import type { RoutineSymbol } from "../../check/model/symbols.js";
import type { RecordType, Type } from "../../check/model/types.js";
import type { CheckedUnit, Declaration } from "../../check/model/units.js";
import { assertNever } from "../../source/assert-never.js";
import { introducedBy } from "../naming.js";
import { Mentions } from "./mentions.js";
import type { Usage } from "./usage.js";

export class CopiedRecords {
  readonly #records = new Set<Type>();
  /** Finds what copies without being asked to: files, initial states and shared storage. */
  readonly #mentions = new Mentions({
    enter: (definition) => {
      if (definition.kind !== "record") return true;
      const isTagless = definition.variantPart && !definition.variantPart.tag;
      for (const field of definition.fields.values())
        if (field.variant || isTagless) this.#add(field.type);
      return true;
    },
    initialized: (type) => this.#add(type),
    type: (type) => {
      if (type.kind === "file") this.#add(type.component.type);
      // A layout goes with a pointer to an array when it loses its type.
      if (this.#hasAddresses && type.kind === "pointer" && type.domain.type.kind === "array")
        this.#add(type.domain.type);
    },
  });
  /** Constructors and structured constants may copy anything. */
  #isEvery: boolean;
  readonly #hasAddresses: boolean;

  constructor({ unit, declarations }: CheckedUnit, usage: Usage) {
    this.#isEvery = usage.hasConstructors || usage.usesRawMemory;
    this.#hasAddresses = usage.hasAddresses;
    // Other modules may copy whatever a heading declares.
    for (const { type } of unit.headingDeclarations.flatMap(introducedBy)) this.#add(type);
    for (const type of usage.assignedTypes) this.#add(type);
    if (usage.mayCopyObjects) {
      for (const { type } of declarations.flatMap(introducedBy))
        if (isClass(type) && lineageOf(type).some(isRoot)) this.#add(type);
    }
    this.#declarations(declarations);
    for (const routine of usage.routines) this.#declarations(routine.declarations);
  }

  includes(record: RecordType): boolean {
    const isReferred = isClass(record) && record.class.kind !== "object";
    if (isReferred) return this.#records.has(record) && lineageOf(record).some(isRoot);
    return this.#isEvery || this.#records.has(record.declared);
  }

  #declarations(declarations: readonly Declaration[]): void {
    for (const declaration of declarations) {
      this.#mentions.declaration(declaration);
      this.#copiedBy(declaration);
      if (declaration.kind === "external" && declaration.native) this.#laidOut(declaration.symbol);
    }
  }

  #copiedBy({ kind, symbol }: Declaration): void {
    switch (kind) {
      case "constant":
        this.#isEvery ||= symbol.type.kind === "record" || symbol.type.kind === "array";
        return;
      case "routine":
      case "heading":
      case "external":
        return this.#heading(symbol);
      case "type":
      case "schema":
      case "variable":
      case "bound":
        return;
      default:
        return assertNever(kind);
    }
  }

  /** A routine copies its own value parameters, and so may one that is written by hand. */
  #heading({ parameters, result }: RoutineSymbol): void {
    if (result) this.#add(result.type);
    for (const parameter of parameters) {
      if (parameter.kind === "routine") this.#heading(parameter);
      else if (parameter.role !== "varParameter") this.#add(parameter.type);
    }
  }

  /** Whatever goes to a native library has a layout, and that needs `assign`. */
  #laidOut({ parameters }: RoutineSymbol): void {
    for (const parameter of parameters) {
      if (parameter.kind === "routine") this.#laidOut(parameter);
      else
        this.#add(parameter.type.kind === "pointer" ? parameter.type.domain.type : parameter.type);
    }
  }

  #add(type: Type): void {
    if (type.kind === "array") this.#add(type.component.type);
    if (type.kind !== "record" || this.#records.has(type.declared)) return;
    this.#records.add(type.declared);
    if (type.class?.base) this.#add(type.class.base);
    for (const field of type.fields.values()) this.#add(field.type);
  }
}
