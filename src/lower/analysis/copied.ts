/** Finds the records that may be copied. The classes of the others need no `assign`. */
import type { RecordType, Type, TypeUse } from "../../check/model/types.js";
import type { CheckedUnit, Declaration } from "../../check/model/units.js";
import { denoterOf, introducedBy } from "../naming.js";
import type { Usage } from "./usage.js";

export class CopiedRecords {
  readonly #records = new Set<Type>();
  readonly #visited = new Set<Type>();
  /** Constructors and structured constants may copy anything. */
  #isEvery: boolean;

  constructor({ unit, declarations }: CheckedUnit, usage: Usage) {
    this.#isEvery = usage.hasConstructors;
    // Other modules may copy whatever a heading declares.
    for (const { type } of unit.headingDeclarations.flatMap(introducedBy)) this.#add(type);
    for (const type of usage.assignedTypes) this.#add(type);
    this.#declarations(declarations);
    for (const routine of usage.routines) this.#declarations(routine.declarations);
  }

  includes(record: RecordType): boolean {
    return this.#isEvery || this.#records.has(record.declared);
  }

  #declarations(declarations: readonly Declaration[]): void {
    for (const declaration of declarations) {
      const use = denoterOf(declaration);
      if (use) this.#visit(use);
      if (declaration.kind === "constant")
        this.#isEvery ||=
          declaration.symbol.type.kind === "record" || declaration.symbol.type.kind === "array";
      if (declaration.kind !== "routine") continue;
      const { parameters, result } = declaration.symbol;
      if (result) this.#add(result.type);
      for (const parameter of parameters) {
        if (parameter.kind === "variable" && parameter.role === "valueParameter")
          this.#add(parameter.type);
      }
    }
  }

  /** Looks for what copies without being asked to: files, initial states and shared storage. */
  #visit({ type, initial }: TypeUse): void {
    if (initial) this.#add(type);
    if (this.#visited.has(type)) return;
    this.#visited.add(type);
    if (type.kind === "file") this.#add(type.component.type);
    if (type.kind === "array") this.#visit(type.component);
    if (type.kind !== "record") return;
    for (const field of type.fields.values()) {
      this.#visit(field);
      if (field.variant || (type.variantPart && !type.variantPart.tag)) this.#add(field.type);
    }
  }

  #add(type: Type): void {
    if (type.kind === "array") this.#add(type.component.type);
    if (type.kind !== "record" || this.#records.has(type.declared)) return;
    this.#records.add(type.declared);
    for (const field of type.fields.values()) this.#add(field.type);
  }
}
