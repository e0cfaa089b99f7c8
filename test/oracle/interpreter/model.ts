/** The interpreter's only door to the product: the checked model, and the way to get one. */
import type { CheckedUnit } from "../../../src/check/model/units.js";
import { readerFor } from "../../../src/project/compile.js";
import { folderSearch } from "../../../src/project/modules/module-search.js";
import type { LanguageOptions } from "../../../src/project/options/options.js";
import { Workspace } from "../../../src/project/modules/workspace.js";

export type * from "../../../src/check/model/classes.js";
export type * from "../../../src/check/model/expressions.js";
export type * from "../../../src/check/model/statements.js";
export type * from "../../../src/check/model/symbols.js";
export type * from "../../../src/check/model/types.js";
export type * from "../../../src/check/model/units.js";
export type { RequiredName } from "../../../src/language/routines.js";

export interface SourceOptions extends Pick<LanguageOptions, "std" | "dialect"> {
  /** The texts of modules, by file name. */
  readonly files?: Readonly<Record<string, string>>;
}

/** The program comes last, and each module after those that it imports. */
export function checkedUnits(
  source: string,
  { files, std, dialect }: SourceOptions = {},
): { units: CheckedUnit[] } | { refusal: string } {
  const file = "main.pas";
  const reader = readerFor({
    file,
    texts: { ...files, [file]: source },
    options: { std, dialect },
  });
  const workspace = new Workspace(reader, folderSearch(reader, file), {});
  const own = workspace.checker.checkFile(workspace.load(file).parsed);
  const program = own.find(({ checked }) => checked.unit.kind === "program");
  const units: CheckedUnit[] = [];
  const seen = new Set<(typeof own)[number]>();
  const visit = (result: (typeof own)[number]): void => {
    if (seen.has(result)) return;
    seen.add(result);
    for (const unit of [...result.checked.imports, ...result.brokenImports])
      visit(workspace.checker.checkUnit(unit));
    units.push(result.checked);
  };
  if (program) visit(program);
  const error = [...workspace.sources, ...own, ...seen]
    .flatMap(({ diagnostics }) => diagnostics)
    .find(({ severity }) => severity === "error");
  if (!error) return program ? { units } : { refusal: "there is no program" };
  return { refusal: `line ${error.span.file.locate(error.span.start).line}: ${error.message}` };
}
