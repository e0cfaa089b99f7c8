/** Checks one program or module, in two steps: its heading, and later perhaps its block. */
import type { Settings } from "../../source/settings.js";
import type * as ast from "../../syntax/ast.js";
import { Context, type Interface, type Mutable } from "../context.js";
import { checkDeclarations } from "../declarations/declarations.js";
import { checkBlock, declareExternal, requireAllBlocks } from "../declarations/routines.js";
import { modulePartNotFound } from "../messages/modules.js";
import { duplicateName } from "../messages/names.js";
import type { Statement } from "../model/statements.js";
import type { VariableSymbol } from "../model/symbols.js";
import type { Unit } from "../model/units.js";
import { withCommonCauses } from "../common-causes.js";
import type { UnitResult } from "../results.js";
import type { Scope } from "../scope.js";
import { checkStatement } from "../statements/statements.js";
import { sourceOf, type Component, type ModuleComponent } from "./components.js";
import { checkExportPart } from "./exports.js";
import { checkImports, qualifyBy } from "./imports.js";
import { openParameters, resolveParameters } from "./parameters.js";
import { checkLabelUses } from "../statements/jumps.js";
import { stubMissingBlocks, stubUnknownText } from "../stubs/declarations.js";
import { bodyOrStub, elementOrStub, initializationOrStub } from "../stubs/statements.js";

/** What a unit needs from the others. */
export interface Surroundings {
  readonly settings: Settings;
  outerScope(unit: UnitCheck): Scope;
  findInterface(node: ast.ImportSpecification, importer: UnitCheck): Interface | undefined;
  /** The folders searched, if there is no block. Undefined after an error. */
  findBlock(name: ast.Identifier, unit: UnitCheck): ModuleComponent | readonly string[] | undefined;
}

export class UnitCheck {
  readonly component: Component;
  readonly unit: Mutable<Unit>;
  readonly cx: Context;
  readonly interfaces = new Map<string, Interface>();
  readonly imports = new Set<UnitCheck>();
  /** The heading, or one that it imports, has an error. */
  isHeadingBroken = false;

  readonly #surroundings: Surroundings;
  #parameters: readonly VariableSymbol[] = [];
  #result: UnitResult | undefined;

  constructor(component: Component, surroundings: Surroundings) {
    const { node, parsed } = component;
    this.component = component;
    this.#surroundings = surroundings;
    const name = node.name?.text ?? "main";
    const parameters = node.kind === "program" ? node.parameters : node.heading?.parameters;
    const parameterKeys = new Set(parameters?.map(({ key }) => key));
    this.unit = {
      kind: node.kind,
      name,
      nameStyle: surroundings.settings.names,
      file: parsed.file,
      headingDeclarations: [],
      exports: [],
      parameterKeys,
    };
    this.cx = new Context(
      surroundings.settings,
      this.unit,
      parsed,
      surroundings.outerScope(this),
      (node) => surroundings.findInterface(node, this),
    );
  }

  checkHeading(): void {
    const { cx, unit } = this;
    const { node, parsed } = this.component;
    const heading = node.kind === "module" ? node.heading : undefined;
    if (!heading) return;
    const parameterNames = openParameters(heading.parameters, cx);
    checkImports(heading.imports, cx);
    stubUnknownText(
      heading,
      node.kind === "module" && node.block ? node.block.start : node.end,
      cx,
    );
    checkDeclarations(heading.parts, cx);
    this.#parameters = resolveParameters(parameterNames, cx);
    // Importers may see the heading alone, so the block must not change its types.
    cx.charFiles.clear();
    unit.headingDeclarations = [...cx.block.declarations];
    unit.exports = heading.exports.flatMap((part) => {
      const first = heading.exports.find(({ name }) => name.key === part.name.key);
      if (first && first !== part) cx.report(duplicateName(part.name, part.name.text, first.name));
      const exported = checkExportPart(part, cx);
      this.interfaces.set(part.name.key, exported);
      return [...exported.constituents.values()].map(
        ({ name, symbol, protected: isProtected }) => ({
          interfaceName: part.name.text,
          name,
          symbol,
          protected: isProtected,
        }),
      );
    });
    const hasErrors = cx.faults?.isUnsettled(0) ?? (cx.errorCount > 0 || parsed.hasErrors);
    this.isHeadingBroken ||= hasErrors || this.#brokenImports().length > 0;
  }

  /** Checks the rest, the first time that it is asked. */
  result(): UnitResult {
    return (this.#result ??= this.#checkRest());
  }

  #brokenImports(): Unit[] {
    return [...this.imports].filter((other) => other.isHeadingBroken).map((other) => other.unit);
  }

  #checkRest(): UnitResult {
    const { cx, component } = this;
    const { node } = component;
    const components = [component];
    // No stub mends a fault in how the units fit together, such as a cycle of headings.
    const isBeyondStubs = this.isHeadingBroken || cx.faults?.isUnsettled(0);
    let body: Statement | undefined;
    let finalization: Statement | undefined;
    if (node.kind === "program") {
      cx.programParameters = openParameters(node.parameters, cx);
      const statements = checkBlock(node.block, cx);
      this.#parameters = resolveParameters(cx.programParameters, cx);
      body = bodyOrStub(statements, cx.block, 0, node, cx);
    } else {
      const { mark } = cx;
      const separate = node.block ? undefined : this.#findBlock(node);
      if (separate) {
        components.push(separate);
        cx.parsed = separate.parsed;
      }
      const block = node.block ?? separate?.node.block;
      if (block) [body, finalization] = this.#checkModuleBlock(block);
      else if (node.heading?.directive !== "external") {
        const causes = cx.faults?.settle(mark, node.name);
        stubMissingBlocks(() => cx.faults?.fault(causes), cx);
      }
      for (const each of components) cx.faults?.claim(each.parsed.syntaxFaults ?? [], 0, each.node);
      body = initializationOrStub(body, node.name, cx);
    }

    for (const { node, parsed } of components) {
      for (const { feature, span } of parsed.extensions) {
        if (span.start >= node.start && span.start < node.end) cx.noteExtension(span, feature);
      }
    }

    cx.codePageText.report(cx);

    const brokenImports = this.#brokenImports();
    const order = (file: unknown): number => (file === component.parsed.file ? 0 : 1);
    const hasSyntaxErrors = components.some(({ parsed }) => parsed.hasErrors);
    return {
      checked: {
        unit: this.unit,
        sources: components.map(sourceOf),
        imports: [...this.imports].map((other) => other.unit),
        qualifiers: cx.qualifiers,
        parameters: this.#parameters,
        declarations: cx.block.declarations,
        body,
        finalization,
        usesRawMemory: cx.usesRawMemory,
        measuredTypes: cx.measuredTypes,
        stubs: cx.faults?.stubs ?? [],
      },
      diagnostics: withCommonCauses(cx).toSorted(
        ({ span: a }, { span: b }) => order(a.file) - order(b.file) || a.start - b.start,
      ),
      isSound:
        brokenImports.length === 0 &&
        (cx.faults ? !isBeyondStubs : cx.errorCount === 0 && !hasSyntaxErrors),
      brokenImports,
      extensions: cx.extensions,
      names: cx.names,
      externals: cx.externals,
    };
  }

  #findBlock({ name, heading }: ast.ModuleDeclaration): ModuleComponent | undefined {
    const { cx } = this;
    const awaited = [...(cx.block.awaited?.values() ?? [])];
    if (heading?.directive === "external") {
      for (const { syntax, symbol } of awaited) declareExternal(syntax, symbol, cx);
      return undefined;
    }
    const found = this.#surroundings.findBlock(name, this);
    if (!found || "node" in found) return found;
    if (cx.avoidsEchoes) return undefined;
    const breach = modulePartNotFound(name, name.text, "block", found);
    if (awaited.length > 0) cx.report(breach);
    else cx.tolerate(breach, "module without an implementation");
    return undefined;
  }

  /** As with any other unit, its name may stand before what it exports. */
  #qualifyOwnNames(): void {
    const { node } = this.component;
    const own = node.name && this.interfaces.get(node.name.key);
    if (own && node.name) qualifyBy(node.name, own, this.cx);
  }

  #checkModuleBlock(block: ast.ModuleBlock): (Statement | undefined)[] {
    const { cx } = this;
    // The block is a region of its own, and may define what the heading took from outside.
    const { bindings } = cx.block.region;
    for (const [key, { origin }] of bindings) if (origin === "borrowed") bindings.delete(key);
    if (cx.dialect.allows("the unit System")) this.#qualifyOwnNames();
    checkImports(block.imports, cx);
    stubUnknownText(block, (block.initialization ?? block.finalization)?.start ?? block.end, cx);
    checkDeclarations(block.parts, cx);
    requireAllBlocks(cx);
    const parts = [block.initialization, block.finalization].map((node) => {
      const { mark } = cx;
      return node && elementOrStub(checkStatement(node, cx), mark, node, cx);
    });
    checkLabelUses(block, cx);
    return parts;
  }
}
