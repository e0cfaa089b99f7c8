/** The bindings of one generated module: its own, and those that it imports. */
import type { Owner } from "../check/model/symbols.js";
import type { Unit } from "../check/model/units.js";
import type { CyclePlan } from "./analysis/cycle-plan.js";
import { type Binding, Rank, Scope } from "./js/names.js";
import { unreferenced } from "./js/referenced.js";
import type { Import } from "./js/tree.js";
import { capitalized, headingNames, type NamedThing } from "./naming.js";
import type { Qualifiers } from "./qualifiers.js";
import { generics, objectMakers, type RuntimeName } from "./runtime-names.js";

interface Imported {
  readonly local: Binding;
  isTypeOnly: boolean;
}

/** An `import * as`, and what is reached through it. */
interface Qualified extends Imported {
  readonly members: Map<string, Binding>;
}

/** The name under which another module exports a thing. */
type FindExport = (
  thing: NamedThing,
  owner: Owner,
) => { binding: Binding | undefined; unit: Unit } | undefined;

export const findInHeading: FindExport = (thing, owner) =>
  owner.kind === "module" ? { binding: headingNames(owner).get(thing), unit: owner } : undefined;

/** Takes a unit, or a file under src/runtime/dialects. */
export type SpecifierOf = (source: Unit | { readonly library: string }) => string;

export class ModuleBindings {
  readonly scope = new Scope();
  readonly bindings = new Map<NamedThing, Binding>();
  /** Set if a module that this one imports leads back to it. */
  cycle: CyclePlan | undefined;
  /** Set for the file of externals, which is loaded before the unit whose names it imports. */
  isLoadedEarly = false;
  /** The imports that stay even if no code uses them. */
  readonly kept = new Set<Binding>();
  readonly #imports = new Map<string, Map<string, Imported>>();
  readonly #namespaces = new Map<string, Qualified>();
  readonly #libraries = new Set<string>();
  readonly #qualifiers: Qualifiers;
  readonly #runtimeSpecifier: string;
  readonly #specifierOf: SpecifierOf;
  readonly #findExport: FindExport;

  constructor(
    runtimeSpecifier: string,
    specifierOf: SpecifierOf,
    qualifiers: Qualifiers,
    findExport: FindExport = findInHeading,
  ) {
    this.#runtimeSpecifier = runtimeSpecifier;
    this.#specifierOf = specifierOf;
    this.#qualifiers = qualifiers;
    this.#findExport = findExport;
    this.#imports.set(runtimeSpecifier, new Map());
  }

  /** `localName` is what the module calls it, if nothing else has that name. */
  runtime(name: RuntimeName, isValue: boolean, localName?: string): Binding {
    const isNew = !this.#imports.get(this.#runtimeSpecifier)?.has(name);
    const local = localName && isNew ? this.scope.declare(localName, Rank.generated) : undefined;
    const binding = this.import(this.#runtimeSpecifier, name, isValue, Rank.generated, local);
    binding.givesObject = objectMakers.has(name);
    binding.isGeneric = generics.has(name);
    if (name === "input" || name === "output") binding.alternative = `standard${capitalized(name)}`;
    return binding;
  }

  /** A function of a dialect's own runtime. */
  library(library: string, name: string): Binding {
    const specifier = this.#specifierOf({ library });
    this.#libraries.add(specifier);
    return this.import(specifier, name, true, Rank.generated);
  }

  /** The default export of a package, under the package's name. */
  importDefault(name: string): Binding {
    const local = this.#imports.has(name) ? undefined : this.scope.declare(name, Rank.generated);
    return this.import(name, "default", true, Rank.generated, local);
  }

  /** The binding of a thing, imported from its owner if it has none here. */
  bindingOf(thing: NamedThing, owner: Owner | undefined, isValue: boolean): Binding | undefined {
    const own = this.bindings.get(thing);
    if (own || !owner) return own;
    const { binding: exported, unit } = this.#findExport(thing, owner) ?? {};
    if (!exported || !unit) return undefined;
    const specifier = this.#specifierOf(unit);
    const qualifier = this.#qualifiers.of(exported, unit);
    const local = qualifier
      ? this.#importQualified(specifier, qualifier, exported.text, isValue)
      : this.import(specifier, exported.text, isValue, Rank.declared);
    local.isType = exported.isType;
    // A module that comes with the dialect has Pascal's names, whatever the style.
    local.isVerbatim = unit.library === undefined;
    local.alternative ??= `${owner.name}_${exported.text}`;
    return local;
  }

  #importQualified(specifier: string, name: string, exported: string, isValue: boolean): Binding {
    let namespace = this.#namespaces.get(specifier);
    if (!namespace) {
      const local = this.scope.declare(name, Rank.generated);
      local.alternative = `${name}Module`;
      namespace = { local, isTypeOnly: true, members: new Map() };
      this.#namespaces.set(specifier, namespace);
    }
    if (isValue) namespace.isTypeOnly = false;
    const { local, members } = namespace;
    const member = members.get(exported) ?? this.scope.declareQualified(local, exported);
    members.set(exported, member);
    return member;
  }

  import(
    specifier: string,
    exported: string,
    isValue: boolean,
    rank: Rank,
    local?: Binding,
  ): Binding {
    let names = this.#imports.get(specifier);
    if (!names) this.#imports.set(specifier, (names = new Map()));
    let imported = names.get(exported);
    if (!imported) {
      imported = { local: local ?? this.scope.declare(exported, rank), isTypeOnly: true };
      imported.local.isVerbatim = !local;
      names.set(exported, imported);
    }
    if (isValue) imported.isTypeOnly = false;
    return imported.local;
  }

  /** Code may be dropped after it has asked for an import, as the first value of a local is. */
  dropUnusedImports(code: object): void {
    const lists = [...this.#imports.values()];
    const locals = lists.flatMap((names) => [...names.values()].map(({ local }) => local));
    const unused = unreferenced(
      locals.filter((local) => !this.kept.has(local)),
      code,
    );
    for (const names of lists)
      for (const [name, { local }] of names) if (unused.has(local)) names.delete(name);
  }

  /** `modules` are loaded in this order even if none of their values is used, for they initialise. */
  imports(modules: readonly Unit[]): Import[] {
    const loaded = new Set(modules.map(this.#specifierOf));
    const specifiers = new Set([
      this.#runtimeSpecifier,
      ...this.#libraries,
      ...loaded,
      ...this.#imports.keys(),
      ...this.#namespaces.keys(),
    ]);
    return [...specifiers].flatMap((specifier) => {
      const names = [...(this.#imports.get(specifier) ?? [])]
        .map(([exported, imported]) => ({ exported, ...imported }))
        .sort((a, b) => (a.exported.toLowerCase() < b.exported.toLowerCase() ? -1 : 1));
      const namespace = this.#namespaces.get(specifier);
      const needsBare =
        loaded.has(specifier) &&
        (namespace?.isTypeOnly ?? true) &&
        names.every(({ isTypeOnly }) => isTypeOnly);
      return [
        ...(needsBare ? [{ specifier, names: [] }] : []),
        ...(namespace ? [{ specifier, namespace, names: [] }] : []),
        ...(names.length > 0 ? [{ specifier, names }] : []),
      ];
    });
  }
}
