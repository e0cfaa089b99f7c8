/** Checked programs and modules to TypeScript, as a tree that src/emit prints. */
import type { CheckedUnit } from "../check/model/units.js";
import type { Settings } from "../source/settings.js";
import { planFor } from "./analysis/cycle-plan.js";
import { Context, type Note } from "./context.js";
import { type External, externalNames, lowerStubs } from "./declarations/externals.js";
import { adoptHeadingNames, headerComments, lowerUnitCode } from "./declarations/unit.js";
import * as js from "./js/build.js";
import { styled } from "./js/name-styles.js";
import { type Binding, Rank } from "./js/names.js";
import { findInHeading, ModuleBindings, type SpecifierOf } from "./module-bindings.js";
import { Qualifiers } from "./qualifiers.js";

export type { Note };

interface LowerOptions {
  readonly settings: Settings;
  readonly runtimeSpecifier: string;
  readonly externalsSpecifier: string;
  readonly specifierOf: SpecifierOf;
  /** The unit, and the modules that are in a cycle of imports with it. */
  readonly cycle: readonly CheckedUnit[];
}

export interface LoweredUnit {
  readonly module: js.LoweredModule;
  /** Stubs for the unit's `external` routines, if it has any. */
  readonly externals: js.LoweredModule | undefined;
  readonly notes: readonly Note[];
}

export function lowerUnit(checked: CheckedUnit, options: LowerOptions): LoweredUnit {
  const module = new ModuleBindings(
    options.runtimeSpecifier,
    options.specifierOf,
    new Qualifiers(checked),
  );
  if (options.cycle.length > 1) module.cycle = planFor(options.cycle);
  const cx = new Context(checked, options.settings, module);
  const exported = adoptHeadingNames(cx);
  const externals = externalNames(checked, cx);
  const passedOn: Binding[] = [];
  for (const [routine, name] of externals) {
    const inHeading = module.bindings.get(routine);
    const local = module.import(options.externalsSpecifier, name, true, Rank.declared, inHeading);
    module.bindings.set(routine, local);
    module.kept.add(local);
    if (inHeading) passedOn.push(local);
  }
  const header = headerComments(checked, cx);
  const { statements, main } = lowerUnitCode(checked, cx);
  if (main?.text === "main") exported.add(main);
  for (const statement of statements) {
    if ("binding" in statement && exported.has(statement.binding)) statement.isExported = true;
  }

  const forStubs = new Set<Binding>();
  const stubs =
    externals.size > 0 ? lowerExternals(checked, externals, forStubs, cx, options) : undefined;
  const late = [...passedOn, ...[...forStubs].filter((binding) => !exported.has(binding))];
  // The file of externals may make records and arrays, as well as name their types.
  const isValue = (binding: Binding): boolean =>
    statements.some(
      (item) =>
        item.kind !== "typeAlias" &&
        item.kind !== "enum" &&
        "binding" in item &&
        item.binding === binding,
    );
  const exports = [
    ...late.map((local) => ({ local, exported: local.text, isValue: isValue(local) })),
    ...renamings(cx, exported),
  ];
  // The program may have used the name for something of its own.
  if (main && !exported.has(main) && exports.every((each) => each.exported !== "main"))
    exports.push({ local: main, exported: "main" });
  module.dropUnusedImports([statements, exports]);
  return {
    module: { header, imports: module.imports(checked.imports), statements, exports },
    externals: stubs,
    notes: cx.notes,
  };
}

/** The new names of `export m = (old => new)`, for hand-written callers. */
function renamings(
  { unit, module }: Context,
  exported: ReadonlySet<Binding>,
): js.Outline["exports"] {
  const taken = new Set([...exported].map(({ text }) => text));
  return unit.exports.flatMap(({ name, symbol }) => {
    const local = module.bindings.get(symbol);
    const text = styled(name, unit.nameStyle);
    if (
      !local ||
      local.isType ||
      name.toLowerCase() === symbol.name.toLowerCase() ||
      taken.has(text)
    )
      return [];
    taken.add(text);
    return { local, exported: text };
  });
}

/** The types that the stubs mention are added to `exported`. */
function lowerExternals(
  checked: CheckedUnit,
  names: ReadonlyMap<External, string>,
  exported: Set<Binding>,
  main: Context,
  options: LowerOptions,
): js.LoweredModule {
  const module = new ModuleBindings(
    options.runtimeSpecifier,
    options.specifierOf,
    new Qualifiers(checked),
    (thing, owner) => {
      if (owner.kind !== "routine" && owner !== checked.unit) return findInHeading(thing, owner);
      const binding = main.module.bindings.get(thing);
      if (binding?.scope !== main.module.scope) return undefined;
      exported.add(binding);
      return { binding, unit: checked.unit };
    },
  );
  module.isLoadedEarly = true;
  const cx = new Context(checked, options.settings, module);
  for (const [symbol, comments] of main.tables.deferredComments)
    cx.tables.deferredComments.set(symbol, comments);
  const statements = lowerStubs(checked, names, cx);
  module.scope.resolve(checked.unit.nameStyle);
  const header = [
    js.comment(
      `The external routines of ${checked.unit.name}. Write their bodies here: epc keeps your edits.`,
    ),
  ];
  return { header, imports: module.imports([]), statements, exports: [] };
}
