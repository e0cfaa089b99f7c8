/** Lowered modules to text and source maps. The only layer that loads ts-morph. */
import type { LoweredModule, Outline, Statement } from "../lower/js/tree.js";
import { concatenated } from "../source/concatenated.js";
import type { SkeletonStore } from "./skeletons.js";
import { StructurePrinter } from "./slots.js";
import { type Mapping, StatementPrinter } from "./statements.js";

export { sourceMapOf } from "./source-map.js";
export type { Mapping, SkeletonStore };

interface Emitted {
  readonly text: string;
  /** In order of their first lines. An outer construct comes before those inside it. */
  readonly mappings: readonly Mapping[];
}

/** Lines of a module, without the last line's end. Their mappings count from the first of them. */
interface Section extends Emitted {
  readonly lineCount: number;
}

class ModulePrinter {
  readonly #structures: StructurePrinter;
  readonly #wantsMappings: boolean;
  readonly #parts: Section[] = [];

  constructor(store: SkeletonStore, wantsMappings: boolean) {
    this.#structures = new StructurePrinter(store);
    this.#wantsMappings = wantsMappings;
  }

  add(statements: readonly Statement[]): void {
    this.#parts.push(this.#section((printer) => printer.list(statements, "")));
  }

  finish({ header, imports, exports }: Outline): Emitted {
    const comments = this.#section((printer) => printer.list(header, ""));
    const opening = this.#section((printer) => {
      for (const each of imports) printer.structure((builder) => builder.import(each));
    });
    const closing = this.#section((printer) => {
      if (exports.length > 0) printer.structure((builder) => builder.exports(exports));
    });
    const sections = [comments, opening, ...this.#parts, closing].filter(({ text }) => text !== "");
    let linesBefore = 0;
    for (const { mappings, lineCount } of sections) {
      for (const mapping of mappings) {
        mapping.line += linesBefore;
        mapping.endLine += linesBefore;
      }
      linesBefore += lineCount + 1;
    }
    const text = sections.map((section) => section.text).join("\n\n");
    // Without an import or an export, TypeScript would not take the file for a module.
    const isModule = imports.length > 0 || /^export /m.test(text);
    return {
      text: `${text}\n${isModule ? "" : "export {};\n"}`,
      mappings: concatenated(sections.map(({ mappings }) => mappings)),
    };
  }

  #section(print: (printer: StatementPrinter) => void): Section {
    const printer = new StatementPrinter(this.#structures, this.#wantsMappings);
    print(printer);
    const { lines, mappings } = printer;
    return { text: lines.join("\n"), lineCount: lines.length, mappings };
  }
}

export function emit(module: LoweredModule, store: SkeletonStore, wantsMappings: boolean): Emitted {
  const printer = new ModulePrinter(store, wantsMappings);
  printer.add(module.statements);
  return printer.finish(module);
}
