/** What `--partial` leaves in place of Pascal that has errors. */
import type { RoutineRow } from "../../language/routines.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import type { Span } from "../../source/source-file.js";
import type { PascalSymbol } from "./symbols.js";

/** Its span is the Pascal that was not translated. No stub lies inside another. */
export interface Stub extends Span {
  /** The start of the construct that its comment stands above. */
  readonly anchor: number;
  /** The errors that must all be mended for it to be translated. They may lie in other files. */
  readonly causes: readonly Diagnostic[];
  /** What the reader must know besides. */
  readonly remark?: string;
}

/** A stub that can be reached is a call of a predefined routine that may do anything. */
export interface StubRow extends RoutineRow {
  /** What its Pascal names. */
  readonly mentioned: readonly PascalSymbol[];
}

export function isStubRow(row: RoutineRow): row is StubRow {
  return "mentioned" in row;
}

/** As `demo.pas:12`. Merging knows this form, and lets the number change. */
export function placeOf({ file, start }: Span): string {
  const { path, line } = file.locate(start);
  return `${path.replace(/^.*[\\/]/, "")}:${line}`;
}
