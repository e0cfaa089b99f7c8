/** What the checker asks of its caller, and what it gives back. */
import type { Diagnostic } from "../source/diagnostic.js";
import type { Span } from "../source/source-file.js";
import type { Identifier, ParsedFile } from "../syntax/ast.js";
import type { RoutineSymbol } from "./model/symbols.js";
import type { Field } from "./model/types.js";
import type { CheckedUnit, Unit } from "./model/units.js";
import type { Meaning } from "./scope.js";

export interface SearchResult {
  /** The candidates. None, or more than one that matches, is an error that the checker reports. */
  readonly files: readonly ParsedFile[];
  /** The places searched, as the message is to name them. */
  readonly searched: readonly string[];
}

/**
 * Asked only for what the asking file, `name.file`, does not hold itself. The same file must always
 * come back as the same object. Its syntax errors are the finder's to report.
 */
export interface ModuleFinder {
  /** The files that export this interface. `fileName` is that of `import name in 'file'`. */
  findInterface(name: Identifier, fileName: string | undefined): SearchResult;
  /** The files that hold the other half of a module whose heading and block are apart. */
  findModulePart(name: Identifier, part: "heading" | "block"): SearchResult;
}

/** A use of something outside ISO 10206. */
export interface ExtensionUse {
  /** As a report would list it, such as "operator rem" or "procedure inc". */
  readonly feature: string;
  readonly span: Span;
  /** Prospero's manual is not to be had, and the meaning given to this is our assumption. */
  readonly assumed: boolean;
}

/** A name in the source, where it is defined or used. */
export interface NameOccurrence {
  readonly span: Span;
  readonly meaning: Meaning | { readonly kind: "member"; readonly field: Field };
}

export interface UnitResult {
  /** Fit for lowering only if `isSound`. */
  readonly checked: CheckedUnit;
  /** The errors and warnings of this unit's heading and block, never those of its imports. */
  readonly diagnostics: readonly Diagnostic[];
  /** No error here, no syntax error in the unit's files, and no `brokenImports`; or stubs for them. */
  readonly isSound: boolean;
  /** The imports whose headings, or the headings that those import, have errors. */
  readonly brokenImports: readonly Unit[];
  /** Semantic extensions, and those syntactic ones that show in the syntax tree. */
  readonly extensions: readonly ExtensionUse[];
  /** Empty unless the settings ask for them. */
  readonly names: readonly NameOccurrence[];
  /** The routines that the user must supply. */
  readonly externals: readonly RoutineSymbol[];
}
