/** What `--partial` changes about the outcome of a translation. */
import type { UnitResult } from "../../check/index.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import { SplicedFile, type SourceFile, type Span } from "../../source/source-file.js";
import type { Stub } from "../batch/outcome.js";
import type { Options } from "../options/options.js";

/** No results means that the file could not be parsed. */
export function isTranslatable(
  results: readonly UnitResult[],
  diagnostics: readonly Diagnostic[],
  { partial }: Options,
): boolean {
  if (!results.every(({ isSound }) => isSound)) return false;
  return (
    (partial && results.length > 0) || diagnostics.every(({ severity }) => severity !== "error")
  );
}

/** The lines of a span in each file that it draws on, which include directives may make several. */
function linesOf({ file, start, end }: Span): Omit<Stub, "causes">[] {
  const offsets = [start, Math.max(start, end - 1)];
  if (file instanceof SplicedFile) {
    for (let at = file.lineEnd(start); at < end - 1; at = file.lineEnd(at + 1)) offsets.push(at);
  }
  const lines = new Map<string, Omit<Stub, "causes">>();
  for (const { path, line } of offsets.map((offset) => file.locate(offset))) {
    const known = lines.get(path) ?? { line, endLine: line };
    lines.set(path, {
      file: path,
      line: Math.min(known.line, line),
      endLine: Math.max(known.endLine, line),
    });
  }
  return [...lines.values()];
}

/** The stubs that stand for text of this file, though it may hold only the block of their module. */
export function stubsIn(file: SourceFile, results: readonly UnitResult[]): Stub[] {
  return results
    .flatMap(({ checked }) => checked.stubs)
    .filter((stub) => stub.file === file)
    .flatMap((stub) => {
      const causes = stub.causes.map(({ code, message }) => ({ code, message }));
      return linesOf(stub).map((lines) => ({ ...lines, causes }));
    });
}
