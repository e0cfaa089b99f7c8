/** From lines of a generated module back to the Pascal, for run-time errors. */
import type { Mapping } from "../../emit/index.js";

/** Each statement's first and last generated line, and where it starts in the Pascal. */
export type Positions = readonly (readonly [
  first: number,
  last: number,
  file: string,
  line: number,
])[];

export function positionsOf(mappings: readonly Mapping[]): Positions {
  return mappings.map(({ line, endLine, span }) => {
    const location = span.file.locate(span.start);
    return [line, endLine, location.path, location.line];
  });
}

/** That of the innermost statement around a generated line. */
export function positionAt(
  positions: Positions,
  line: number,
): { file: string; line: number } | undefined {
  let best: Positions[number] | undefined;
  for (const entry of positions) {
    const [first, last] = entry;
    if (first <= line && line <= last && (!best || last - first <= best[1] - best[0])) best = entry;
  }
  return best && { file: best[2], line: best[3] };
}
