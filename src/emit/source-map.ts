/** Source maps that take each generated statement to its Pascal. */
import { addMapping, GenMapping, toEncodedMap } from "@jridgewell/gen-mapping";
import type { Mapping } from "./lines.js";

/**
 * The JSON of a source map for the generated file of this name. `sourceName` says how the map is
 * to refer to a Pascal file, given its path.
 */
export function sourceMapOf(
  mappings: readonly Mapping[],
  fileName: string,
  sourceName: (path: string) => string,
): string {
  const map = new GenMapping({ file: fileName });
  const add = (line: number, column: number, { span }: Mapping): void => {
    const place = span.file.locate(span.start);
    const original = { line: place.line, column: place.column - 1 };
    addMapping(map, { generated: { line, column }, source: sourceName(place.path), original });
  };
  mappings.forEach((mapping, index) => {
    add(mapping.line, mapping.column, mapping);
    // The further lines of a long statement belong to it too, until the next one starts.
    const last = Math.min(mapping.endLine, (mappings.at(index + 1)?.line ?? Infinity) - 1);
    for (let line = mapping.line + 1; line <= last; line++) add(line, 0, mapping);
  });
  return JSON.stringify(toEncodedMap(map));
}
