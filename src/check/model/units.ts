/**
 * Checked programs and modules.
 *
 * Invariant: a `Unit` is known from a module's heading alone, and is all that its importers see.
 * So a change to a module's block never changes the translation of another, unless each imports
 * the other.
 */
import type { NameStyle } from "../../source/settings.js";
import type { SourceFile, Span } from "../../source/source-file.js";
import type { Expression } from "./expressions.js";
import type { Compound, Statement } from "./statements.js";
import type { Stub } from "./stubs.js";
import type {
  BoundSymbol,
  ConstantSymbol,
  PascalSymbol,
  RoutineSymbol,
  SchemaSymbol,
  TypeSymbol,
  VariableSymbol,
} from "./symbols.js";
import type { Type } from "./types.js";

/** The span runs from the declared name to the end of the definition, without the semicolon. */
interface Defines<Kind, Defined> extends Span {
  readonly kind: Kind;
  readonly symbol: Defined;
}

/** Stands just before the declaration whose type needs it. */
export interface BoundDeclaration extends Defines<"bound", BoundSymbol> {
  readonly definition: Expression;
}

/** The span runs from `procedure` or `function` to the final `end`. */
export interface RoutineDeclaration extends Defines<"routine", RoutineSymbol> {
  readonly heading: Span;
  readonly declarations: readonly Declaration[];
  readonly body: Compound;
}

export type Declaration =
  | Defines<"constant", ConstantSymbol>
  | Defines<"type", TypeSymbol>
  | Defines<"schema", SchemaSymbol>
  | Defines<"variable", VariableSymbol>
  | BoundDeclaration
  | RoutineDeclaration
  /** A heading whose block comes later: `forward`, or in a module heading. */
  | Defines<"heading", RoutineSymbol>
  /** A routine that the user supplies in TypeScript. It follows its "heading" if it has one. */
  | (Defines<"external", RoutineSymbol> & { readonly native?: NativeRoutine });

/** Where an external routine is found, if it names a library. It is then bound, and not left to the user. */
export interface NativeRoutine {
  readonly library: string;
  readonly symbol: string;
  readonly isStdcall: boolean;
}

export interface Export {
  readonly interfaceName: string;
  /** After renaming. */
  readonly name: string;
  /** It may belong to another module. */
  readonly symbol: PascalSymbol;
  readonly protected: boolean;
}

export interface Unit {
  /** For a module that comes with the dialect, its file under src/runtime/dialects. */
  readonly library?: string;
  readonly kind: "program" | "module";
  readonly name: string;
  /** How its translation spells the names that it declares. */
  readonly nameStyle: NameStyle;
  /** The file that holds the heading. */
  readonly file: SourceFile;
  /** Empty for a program. In a module without a separate heading, every declaration that it has. */
  readonly headingDeclarations: readonly Declaration[];
  readonly exports: readonly Export[];
  /** The names in its heading, in lower case. Such a variable is bindable without saying so. */
  readonly parameterKeys: ReadonlySet<string>;
}

/** A stretch of source that a unit came from, and the comments in it, in order. */
export interface UnitSource {
  /** From `program` or `module` to the end of that component. */
  readonly span: Span;
  /** Where the `;` after its name and parameters is due. */
  readonly titleEnd: number;
  /** Includes those before the component, and after it if it is the last in its file. */
  readonly comments: readonly SourceComment[];
}

export interface SourceComment extends Span {
  /** Without its delimiters. */
  readonly text: string;
  /** "inactive" is text that conditional compilation left out. A "stub" has no width. */
  readonly style: "block" | "line" | "inactive" | "stub";
}

export interface CheckedUnit {
  readonly unit: Unit;
  /** Two where heading and block are separate components. */
  readonly sources: readonly UnitSource[];
  /** The modules named by imports in any block, in order of first mention. */
  readonly imports: readonly Unit[];
  /** For each name that it imports, the interface that qualifies it, unless it may stand alone. */
  readonly qualifiers: ReadonlyMap<PascalSymbol, string | undefined>;
  /** Program or module parameters, other than `input` and `output`. */
  readonly parameters: readonly VariableSymbol[];
  /** All of them, the heading's first. Each routine has a "routine" or "external" declaration here. */
  readonly declarations: readonly Declaration[];
  /** The main program, or `to begin do`. */
  readonly body: Statement | undefined;
  readonly finalization: Statement | undefined;
  /** Its pointers may lead to the bytes of variables of other types. */
  readonly usesRawMemory: boolean;
  /** Those whose size it asks for, which suggests that another unit is given their bytes. */
  readonly measuredTypes: ReadonlySet<Type>;
  /** None without `--partial`. */
  readonly stubs: readonly Stub[];
}
