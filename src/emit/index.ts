/** Lowered modules to text and source maps. The only layer that loads ts-morph. */
import { printStructure, type SourceFileStructure } from "ts-morph";
import type { LoweredModule, Outline, Statement } from "../lower/js/tree.js";
import { Slots } from "./slots.js";
import type { Mapping } from "./statements.js";
import { StructureBuilder } from "./structures.js";
import { INDENT } from "./text.js";

export { sourceMapOf } from "./source-map.js";
export type { Mapping };

export interface Emitted {
  readonly text: string;
  /** In order of their first lines. An outer construct comes before those inside it. */
  readonly mappings: readonly Mapping[];
}

/** Lines of a module, without the last line's end. Their mappings count from the first of them. */
interface Section extends Emitted {
  readonly lineCount: number;
}

function print(describe: (builder: StructureBuilder) => SourceFileStructure): Section {
  const slots = new Slots();
  const structure = describe(new StructureBuilder(slots));
  const skeleton = printStructure(structure, { indentNumberOfSpaces: INDENT.length });
  const { lines, mappings } = slots.fill(skeleton.trimEnd());
  return { text: lines.join("\n"), lineCount: lines.length, mappings };
}

/** Prints a module's statements part by part. Its imports are known only after them. */
export class ModulePrinter {
  readonly #parts: Section[] = [];

  add(statements: readonly Statement[]): void {
    this.#parts.push(print((builder) => builder.part(statements)));
  }

  finish(outline: Outline): Emitted {
    const opening = print((builder) => builder.opening(outline));
    const closing = print((builder) => builder.closing(outline));
    const sections = [opening, ...this.#parts, closing].filter(({ text }) => text !== "");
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
    const isModule = outline.imports.length > 0 || /^export /m.test(text);
    return {
      text: `${text}\n${isModule ? "" : "export {};\n"}`,
      mappings: sections.flatMap(({ mappings }) => mappings),
    };
  }
}

export function emit(module: LoweredModule): Emitted {
  const printer = new ModulePrinter();
  printer.add(module.statements);
  return printer.finish(module);
}
