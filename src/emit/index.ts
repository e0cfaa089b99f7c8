/** Lowered modules to text and source maps. The only layer that loads ts-morph. */
import type { LoweredModule } from "../lower/js/tree.js";
import { printExports, printImport } from "./declarations.js";
import { Lines, type Mapping } from "./lines.js";
import { StatementPrinter } from "./statements.js";

export { sourceMapOf } from "./source-map.js";
export type { Mapping };

interface Emitted {
  readonly text: string;
  /** None unless they were wanted. */
  readonly mappings: readonly Mapping[];
}

export function emit(module: LoweredModule, wantsMappings: boolean): Emitted {
  const { header, imports, statements, exports } = module;
  const lines = new Lines(wantsMappings);
  const printer = new StatementPrinter(lines);
  const section = (isPresent: boolean, print: () => void): void => {
    if (!isPresent) return;
    if (lines.count > 0) lines.add("");
    print();
  };
  printer.list(header, "");
  section(imports.length > 0, () => imports.forEach((each) => printImport(each, lines)));
  section(
    statements.some(({ kind }) => kind !== "blank"),
    () => printer.list(statements, ""),
  );
  section(exports.length > 0, () => printExports(exports, lines));
  // Without an import or an export, TypeScript would not take the file for a module.
  if (!hasImportOrExport(module)) printExports([], lines);
  return { text: lines.toString(), mappings: lines.mappings };
}

function hasImportOrExport({ imports, statements, exports }: LoweredModule): boolean {
  return (
    imports.length + exports.length > 0 ||
    statements.some((statement) => "isExported" in statement && statement.isExported === true)
  );
}
