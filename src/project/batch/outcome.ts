/** What came of converting one source. It is stored in the manifest, so it is plain data. */
import type { Finding } from "../output/findings.js";
import type { OutputFile } from "../output/stamp.js";

/** Something at a line of a source that the report lists. */
export interface Remark {
  readonly kind: "extension" | "assumed" | "external" | "note";
  /** What the report groups by: a feature, a routine's name, or a kind of note. */
  readonly subject: string;
  readonly message?: string;
  readonly file: string;
  readonly line: number;
}

/** Pascal that was not translated, in a source that was otherwise converted. */
export interface Stub {
  readonly file: string;
  readonly line: number;
  readonly endLine: number;
  /** The errors that must all be mended for it to be translated. They may lie in other files. */
  readonly causes: readonly { readonly code: string; readonly message: string }[];
}

export interface WrittenFile extends Pick<OutputFile, "path" | "kind"> {
  readonly stamp: string;
}

export interface Outcome {
  /** With its include files in place. */
  readonly lines: number;
  /** Of the source and of each file that it includes. */
  readonly linesByFile: readonly (readonly [file: string, lines: number])[];
  /** Of all that importers can see. Absent if the file could not be parsed at all. */
  readonly headingHash?: string;
  readonly findings: readonly Finding[];
  /** Why there is no verdict: the file could not be read, or epc failed on it. */
  readonly failure?: { readonly isBug: boolean; readonly message: string };
  /** False also where the fault lies in another file. */
  readonly isTranslated: boolean;
  readonly remarks: readonly Remark[];
  /** Present under `--partial`, even if there are none. */
  readonly stubs?: readonly Stub[];
  readonly outputs: readonly WrittenFile[];
  /** The files under src/runtime/dialects that its outputs import. */
  readonly libraries: readonly string[];
}
