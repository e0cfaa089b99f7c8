/** 6.11 to 6.13: programs, modules and interfaces. */
import type { Diagnostic } from "../../source/diagnostic.js";
import type { SourceFile, Span } from "../../source/source-file.js";
import type { Block, DeclarationPart } from "./declarations.js";
import type { StringLiteral } from "./expressions.js";
import type { Statement } from "./statements.js";
import type { Comment, Identifier, QualifiedName } from "./tokens.js";

export interface ParsedFile {
  /** The file that spans refer to: the one given, or one with its include files spliced in. */
  readonly file: SourceFile;
  readonly components: readonly ProgramComponent[];
  /** The uses of extensions that show in the syntax, in order of position. */
  readonly extensions: readonly FeatureUse[];
  /** In order of position. */
  readonly comments: readonly Comment[];
  /** Where `{$I-}` is in force, in order: there a failed file operation sets `ioresult`. */
  readonly uncheckedIo: readonly Span[];
  /** A comment that asks for an include file, which was not read. */
  readonly unreadInclude?: Span | undefined;
  /** Whether a syntax error was reported. If the tree could not be recovered, it has no components. */
  readonly hasErrors: boolean;
  /** Where those errors are. A repair may have made up the text on their lines; compare by `locate`. */
  readonly errorSpans?: readonly Span[];
  /** The errors that the tree was built in spite of. */
  readonly syntaxFaults?: readonly SyntaxFault[];
}

/** Its offsets are in the parsed file, and reach to the tokens on both sides of a repair. */
export interface SyntaxFault extends Omit<Span, "file"> {
  readonly diagnostic: Diagnostic;
  readonly changed: Omit<Span, "file">;
  /** Set for unknown text that may be whole declarations: the keys that it is seen to declare. */
  readonly mayDeclare?: readonly string[];
}

export interface FeatureUse {
  /** As the report names it. */
  readonly feature: string;
  readonly span: Span;
}

export type ProgramComponent = MainProgram | ModuleDeclaration;

export interface MainProgram extends Span {
  readonly kind: "program";
  /** Absent if the heading is left out, as the default dialect allows. */
  readonly name: Identifier | undefined;
  readonly parameters: readonly Identifier[];
  /** Where the `;` after its name and parameters is due. */
  readonly titleEnd: number;
  readonly block: Block;
}

/** `module m interface` has only a heading, `module m implementation` only a block. */
export interface ModuleDeclaration extends Span {
  readonly kind: "module";
  readonly name: Identifier;
  /** Where the `;` after its name and parameters is due. */
  readonly titleEnd: number;
  readonly heading: ModuleHeading | undefined;
  readonly block: ModuleBlock | undefined;
}

export interface ModuleHeading extends Span {
  readonly directive: "interface" | "external" | undefined;
  readonly parameters: readonly Identifier[];
  readonly exports: readonly ExportPart[];
  readonly imports: readonly ImportSpecification[];
  readonly parts: readonly DeclarationPart[];
}

export interface ModuleBlock extends Span {
  readonly imports: readonly ImportSpecification[];
  readonly parts: readonly DeclarationPart[];
  /** The statements of `to begin do` and `to end do`. */
  readonly initialization: Statement | undefined;
  readonly finalization: Statement | undefined;
}

export interface ExportPart extends Span {
  readonly name: Identifier;
  /** GNU's `export i = all`: everything the heading declares, beside any items. */
  readonly all: boolean;
  readonly items: readonly (ExportClause | ExportRange)[];
}

export interface ExportClause extends Span {
  readonly kind: "exportClause";
  readonly isProtected: boolean;
  readonly name: QualifiedName;
  readonly renamed: Identifier | undefined;
}

export interface ExportRange extends Span {
  readonly kind: "exportRange";
  readonly first: QualifiedName;
  readonly last: QualifiedName;
}

export interface ImportSpecification extends Span {
  readonly interfaceName: Identifier;
  readonly qualified: boolean;
  readonly only: boolean;
  readonly clauses: readonly ImportClause[];
  /** GNU's `import i in 'file'`. */
  readonly fileName: StringLiteral | undefined;
  /** As with `uses`: its names hide those of the imports before it, instead of clashing. */
  readonly hidesEarlier?: true;
}

export interface ImportClause extends Span {
  readonly name: Identifier;
  readonly renamed: Identifier | undefined;
}
