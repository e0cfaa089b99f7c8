/** Connects units: finds what each imports, and checks every heading when it is first needed. */
import type { BuiltInModule } from "../../language/definition.js";
import type { Settings } from "../../source/settings.js";
import type * as ast from "../../syntax/ast.js";
import type { Interface } from "../context.js";
import * as say from "../messages/modules.js";
import type { Unit } from "../model/units.js";
import { requiredScope } from "../required/scope.js";
import type { ModuleFinder, SearchResult, UnitResult } from "../results.js";
import type { Meaning, Scope } from "../scope.js";
import { parseBuiltIn } from "./built-in.js";
import {
  findIn,
  type Component,
  type Match,
  type ModuleComponent,
  type Sought,
} from "./components.js";
import { meaningOf, standardInterfaces } from "./imports.js";
import { UnitCheck, type Surroundings } from "./unit-check.js";

interface Search {
  readonly matches: readonly Match[];
  readonly searched: readonly string[];
  /** A candidate that could not be parsed, and may hold what is sought. */
  readonly unreadable: ast.ParsedFile | undefined;
}

type PreludeNames = ReadonlyMap<string, { readonly meaning: Meaning; readonly from: UnitCheck }>;

export class UnitGraph implements Surroundings {
  readonly settings: Settings;
  readonly #finder: ModuleFinder;
  readonly #preludes: readonly ast.ParsedFile[];
  readonly #byNode = new Map<ast.ProgramComponent, UnitCheck>();
  readonly #byUnit = new Map<Unit, UnitCheck>();
  /** The units whose headings are being checked, outermost first, and the import each has reached. */
  readonly #inProgress = new Map<UnitCheck, ast.Identifier | undefined>();
  /** A block that led to its heading, though a search from the heading may not lead back. */
  readonly #blockFiles = new Map<UnitCheck, ast.ParsedFile>();
  readonly #builtIns = new Map<BuiltInModule, UnitCheck>();
  #preludeNames: PreludeNames | undefined;

  constructor(settings: Settings, finder: ModuleFinder, preludes: readonly ast.ParsedFile[]) {
    this.settings = settings;
    this.#finder = finder;
    this.#preludes = preludes;
  }

  checkFile(parsed: ast.ParsedFile): readonly UnitResult[] {
    this.#loadPreludes();
    const units = parsed.components.map((node, position) =>
      this.#unitOf({ parsed, node, position }),
    );
    const [first, ...others] = units.filter(({ unit }) => unit.kind === "program");
    const names = new Set([first?.unit.name.toLowerCase()]);
    for (const { component, cx, unit } of others) {
      // Each is converted to a file of its own name.
      const isNew = !names.has(unit.name.toLowerCase());
      names.add(unit.name.toLowerCase());
      if (isNew && first.component.node.name && cx.dialect.allows("several programs in a file"))
        continue;
      cx.report(
        say.secondProgram(component.node.name ?? component.node, first.component.node.name),
      );
    }
    return [...new Set(units)].map((unit) => unit.result());
  }

  checkUnit(unit: Unit): UnitResult {
    const check = this.#byUnit.get(unit);
    if (!check) throw new Error(`unit '${unit.name}' belongs to another checker`);
    return check.result();
  }

  /** The unit that a component is the whole of, or one half. */
  #unitOf(component: Component): UnitCheck {
    const { node, parsed } = component;
    if (node.kind === "program" || node.heading) return this.#withHeading(component);
    const { name } = node;
    const search = this.#search(parsed, "heading", name, () =>
      this.#finder.findModulePart(name, "heading"),
    );
    const [match] = search.matches;
    if (search.matches.length === 1 && !match.component.node.block) {
      const unit = this.#withHeading(match.component);
      this.#blockFiles.set(unit, parsed);
      return unit;
    }
    const orphan = this.#withHeading(component);
    orphan.cx.block.region.isIncomplete = true;
    if (match?.component.node.block && search.matches.length === 1) {
      orphan.cx.report(
        say.severalCandidates(name, `the block of '${name.text}'`, [match.name, name]),
      );
    } else if (this.#single(search, `the interface of '${name.text}'`, name, orphan) === "none") {
      orphan.cx.report(say.modulePartNotFound(name, name.text, "heading", search.searched));
    }
    return orphan;
  }

  #withHeading(component: Component): UnitCheck {
    let check = this.#byNode.get(component.node);
    if (check) return check;
    check = new UnitCheck(component, this);
    this.#byNode.set(component.node, check);
    this.#byUnit.set(check.unit, check);
    this.#inProgress.set(check, undefined);
    check.checkHeading();
    this.#inProgress.delete(check);
    return check;
  }

  #search(
    own: ast.ParsedFile,
    sought: Sought,
    name: ast.Identifier,
    ask: () => SearchResult,
  ): Search {
    const matches = findIn([own], sought, name.key);
    if (matches.length > 0) return { matches, searched: [], unreadable: undefined };
    const { files, searched } = ask();
    const unreadable = files.find((file) => file.hasErrors);
    return { matches: findIn(files, sought, name.key), searched, unreadable };
  }

  /** The one match. Anything but its plain absence is reported here. */
  #single(
    { matches, unreadable }: Search,
    what: string,
    name: ast.Identifier,
    asker: UnitCheck,
  ): ModuleComponent | "none" | "reported" {
    if (matches.length === 0 && unreadable) {
      asker.cx.report(say.unreadableModule(name, what, unreadable.file.path));
      return "reported";
    }
    if (new Set(matches.map(({ component }) => component.node)).size <= 1) {
      return matches[0]?.component ?? "none";
    }
    asker.cx.report(
      say.severalCandidates(
        name,
        what,
        matches.map((match) => match.name),
      ),
    );
    return "reported";
  }

  findInterface(node: ast.ImportSpecification, importer: UnitCheck): Interface | undefined {
    const { interfaceName: name } = node;
    const standard = standardInterfaces.get(name.key);
    if (standard) return standard;
    const { cx } = importer;
    const search = this.#search(cx.parsed, "interface", name, () =>
      this.#finder.findInterface(name, node.fileName?.value),
    );
    const component = this.#single(search, `the interface '${name.text}'`, name, importer);
    if (component === "none") {
      // A module of the user's comes before one of the dialect's.
      const builtIn = this.settings.dialect.modules.get(name.key);
      if (builtIn) return this.#builtIn(builtIn).interfaces.get(name.key);
      cx.report(say.interfaceNotFound(name, name.text, search.searched));
    }
    if (typeof component === "string") return undefined;

    if (this.#inProgress.has(importer)) this.#inProgress.set(importer, name);
    const exporter = this.#withHeading(component);
    if (exporter !== importer) importer.imports.add(exporter);
    if (this.#inProgress.has(exporter)) this.#reportCycle(exporter);
    return exporter.interfaces.get(name.key);
  }

  #builtIn(module: BuiltInModule): UnitCheck {
    let check = this.#builtIns.get(module);
    if (check) return check;
    check = this.#withHeading(parseBuiltIn(module, this.settings));
    const fault = check.cx.diagnostics.at(0);
    if (fault) throw new Error(`in the built-in module ${module.module}: ${fault.message}`);
    check.unit.library = module.module;
    this.#builtIns.set(module, check);
    return check;
  }

  /** Blames the same member wherever the cycle was entered, so that separate checkers agree. */
  #reportCycle(entry: UnitCheck): void {
    const chain = [...this.#inProgress.keys()];
    const cycle = chain.slice(chain.indexOf(entry));
    for (const member of cycle) member.isHeadingBroken = true;
    const blamed = cycle.reduce((a, b) => (b.unit.name < a.unit.name ? b : a));
    const at = cycle.indexOf(blamed);
    const names = [...cycle.slice(at), ...cycle.slice(0, at), blamed].map(({ unit }) => unit.name);
    blamed.cx.report(say.importCycle(this.#inProgress.get(blamed) ?? blamed.component.node, names));
  }

  findBlock(
    name: ast.Identifier,
    unit: UnitCheck,
  ): ModuleComponent | readonly string[] | undefined {
    const search = this.#search(unit.component.parsed, "block", name, () => {
      const { files, searched } = this.#finder.findModulePart(name, "block");
      const known = this.#blockFiles.get(unit);
      return { files: known ? [known, ...files] : files, searched };
    });
    const matches = search.matches.filter(({ component }) => !component.node.heading);
    const found = this.#single({ ...search, matches }, `the block of '${name.text}'`, name, unit);
    if (found === "none") return search.searched;
    return found === "reported" ? undefined : found;
  }

  #loadPreludes(): void {
    if (this.#preludeNames) return;
    const names = new Map<string, { meaning: Meaning; from: UnitCheck }>();
    const addExports = (from: UnitCheck): void => {
      for (const { constituents } of from.interfaces.values()) {
        for (const [key, each] of constituents) names.set(key, { meaning: meaningOf(each), from });
      }
    };
    for (const module of this.settings.dialect.modules.values()) {
      if (module.isImplicit) addExports(this.#builtIn(module));
    }
    this.#preludeNames = new Map(names);
    for (const parsed of this.#preludes) {
      for (const [position, node] of parsed.components.entries()) {
        if (node.kind === "module" && node.heading)
          addExports(this.#withHeading({ parsed, node, position }));
      }
    }
    this.#preludeNames = names;
  }

  /** Preludes, and the modules that their headings import, see only the implicit built-in modules. */
  outerScope(unit: UnitCheck): Scope {
    const parent = requiredScope(this.settings.dialect);
    const names = this.#preludeNames;
    if (!names?.size) return parent;
    return {
      parent,
      isIncomplete: false,
      names: () => names.keys(),
      lookUp(key, use) {
        const found = names.get(key);
        if (found && !found.from.unit.library) unit.imports.add(found.from);
        return found?.meaning ?? parent.lookUp(key, use);
      },
    };
  }
}
