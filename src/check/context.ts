/** The state of checking one program or module. */
import type { Dialect } from "../language/dialect.js";
import { isExtension, phraseOf, type Feature } from "../language/features.js";
import type { Diagnostic } from "../source/diagnostic.js";
import type { Settings } from "../source/settings.js";
import type { Span } from "../source/source-file.js";
import type * as ast from "../syntax/ast.js";
import type { OpenClass } from "./classes/definitions.js";
import { CodePageText } from "./expressions/code-page-text.js";
import { outsideDialect } from "./messages/names.js";
import type { Expression } from "./model/expressions.js";
import type { Statement } from "./model/statements.js";
import type {
  ConstantSymbol,
  LabelSymbol,
  Owner,
  PascalSymbol,
  RoutineSymbol,
  SchemaSymbol,
  VariableSymbol,
} from "./model/symbols.js";
import type { FileType, PointerType, Type } from "./model/types.js";
import type { Declaration, Unit } from "./model/units.js";
import type { ExtensionUse, NameOccurrence } from "./results.js";
import { Region, type ErrorMeaning, type Meaning, type Scope } from "./scope.js";
import { FaultLog, type Causes } from "./stubs/fault-log.js";
import { noteMeaning } from "./stubs/unknowns.js";

export type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

export interface LabelState {
  readonly symbol: LabelSymbol;
  readonly declared: Span;
  /** Where the label is set, and the text from which a goto may reach it. */
  site: { readonly span: Span; readonly reach: Span; readonly isOutermost: boolean } | undefined;
  /** `finalizer` is the innermost `finally` part that holds the goto. */
  readonly gotos: { readonly span: Span; readonly isLocal: boolean; readonly finalizer?: Span }[];
}

/** A routine's heading, checked. */
export interface Heading {
  readonly symbol: RoutineSymbol;
  readonly syntax: ast.RoutineHeading;
  readonly parameters: Region;
  readonly isForward?: boolean;
}

export class Block {
  readonly owner: Owner;
  readonly parent: Block | undefined;
  readonly region: Region;
  readonly declarations: Declaration[] = [];
  /** Stubs for what its declarations would have done when it starts. */
  readonly entryStubs: Statement[] = [];
  labels: Map<string, LabelState> | undefined;
  undeclaredLabels: Set<string> | undefined;
  /** Headings whose blocks are still to come. */
  awaited: Map<string, Heading> | undefined;
  /** The last declaration part that was not a routine. */
  lastDataPart: Span | undefined;
  hasNamedResult = false;
  loopDepth = 0;
  /** The innermost `finally` part that is being checked. */
  finalizer: Span | undefined;
  /** Within an `except` part. */
  isHandling = false;

  constructor(owner: Owner, parent: Block | undefined, outer: Scope) {
    this.owner = owner;
    this.parent = parent;
    this.region = new Region(outer);
  }
}

export interface Constituent {
  readonly name: string;
  readonly symbol: Exclude<PascalSymbol, LabelSymbol>;
  readonly protected: boolean;
  /** 6.11.2: an enumeration's member, under its own name all the way from its definition. */
  readonly isPrincipal: boolean;
}

export interface Interface {
  readonly constituents: ReadonlyMap<string, Constituent>;
  /** An error has left it unknown what else is exported. */
  readonly isIncomplete: boolean;
  /** Under `--partial`: the exported names that errors have left unknown, and why it is incomplete. */
  readonly unknown?: ReadonlyMap<string, ErrorMeaning>;
  readonly gaps?: Causes;
}

interface PendingPointer {
  readonly type: PointerType;
  readonly domain: ast.NamedType;
  readonly scope: Scope;
}

const faultyLines = new WeakMap<readonly Span[], ReadonlySet<string>>();

export class Context {
  readonly settings: Settings;
  readonly dialect: Dialect;
  readonly unit: Unit;
  readonly findInterface: (specification: ast.ImportSpecification) => Interface | undefined;
  /** The unit follows an untyped pointer, or gives a pointer another domain. */
  usesRawMemory = false;
  readonly measuredTypes = new Set<Type>();
  parsed: ast.ParsedFile;
  block: Block;
  scope: Scope;
  /** What lies outside the unit. */
  readonly predefined: Scope;

  readonly diagnostics: Diagnostic[] = [];
  readonly extensions: ExtensionUse[] = [];
  readonly names: NameOccurrence[] = [];
  readonly externals: RoutineSymbol[] = [];
  readonly codePageText = new CodePageText();
  /** Set under `--partial`. */
  readonly faults: FaultLog | undefined;
  errorCount = 0;
  /** Uses of names that had no meaning, reported or not. */
  unknownNameCount = 0;
  /** Reports of undeclared names, which a later declaration may explain better. */
  readonly undeclared = new Map<string, { readonly diagnostic: number; readonly block: Block }[]>();

  /** A program's, besides `input` and `output`. */
  programParameters: readonly ast.Identifier[] = [];
  /** One of them is used without a declaration. */
  hasImpliedFiles = false;
  /** The `file of char` types that may still turn out to be text. */
  readonly charFiles = new Set<FileType>();

  /** The name being declared, from which bounds computed at run time take theirs. */
  declaring = "";
  /** The schema whose body is being checked. */
  schema: SchemaSymbol | undefined;
  /** The classes of this type definition part that are deferred or being defined, by name. */
  readonly openClasses = new Map<string, OpenClass>();
  /** Set within a type definition part. */
  pendingPointers: PendingPointer[] | undefined;
  /** Set where an expression is evaluated whatever the program does, so that a fault is certain. */
  isSurelyEvaluated = false;
  inParameterList = false;

  /** The control variables of the enclosing `for` statements. */
  readonly controlVariables = new Map<VariableSymbol, Span>();
  /** Ordinal variables that an inner routine changes. */
  readonly changedFromWithin = new Map<VariableSymbol, Span>();
  readonly assignedResults = new Set<VariableSymbol>();
  /** Uses of variables that were imported as protected. */
  readonly protectedUses = new Set<Expression>();
  /** Imported members of enumerations that kept their names, and whether those need no qualifier. */
  readonly importedPrincipals = new Map<ConstantSymbol, boolean>();
  readonly qualifiers = new Map<PascalSymbol, string | undefined>();

  readonly #reported = new Set<string>();

  constructor(
    settings: Settings,
    unit: Unit,
    parsed: ast.ParsedFile,
    outer: Scope,
    findInterface: Context["findInterface"],
  ) {
    this.settings = settings;
    this.dialect = settings.dialect;
    this.faults = settings.partial ? new FaultLog() : undefined;
    this.unit = unit;
    this.parsed = parsed;
    this.findInterface = findInterface;
    this.block = new Block(unit, undefined, outer);
    this.scope = this.block.region;
    this.predefined = outer;
  }

  /** How far the list of faults has come. */
  get mark(): number {
    return this.faults?.mark ?? 0;
  }

  /** After a syntax error some checks would only echo it. Stubs need them all the same. */
  get avoidsEchoes(): boolean {
    return this.parsed.hasErrors && !this.faults;
  }

  /** What a name means that the latest error has left unknown. */
  get unknownMeaning(): ErrorMeaning {
    return { kind: "error", causes: this.faults?.latestCauses };
  }

  /** Gives the span with all the text that repairs have taken from it. */
  claimSyntaxErrors(mark: number, span: Span): Span {
    return this.faults?.claim(this.parsed.syntaxFaults ?? [], mark, span) ?? span;
  }

  report(diagnostic: Diagnostic): void {
    if (diagnostic.severity === "error") this.faults?.fault([diagnostic]);
    // Some text is checked more than once, such as the value in `[a, b: x]`.
    const { code, span } = diagnostic;
    const key = `${code} ${span.start} ${span.file.path}`;
    if (this.#reported.has(key) || this.#sharesLineWithSyntaxError(span)) return;
    this.#reported.add(key);
    this.diagnostics.push(diagnostic);
    if (diagnostic.severity === "error") this.errorCount++;
  }

  /** What the parser made of such a line is a guess. */
  #sharesLineWithSyntaxError({ file, start }: Span): boolean {
    const { errorSpans = [] } = this.parsed;
    if (errorSpans.length === 0) return false;
    const lineOf = (span: Pick<Span, "file" | "start">): string => {
      const { path, line } = span.file.locate(span.start);
      return `${line} ${path}`;
    };
    let lines = faultyLines.get(errorSpans);
    if (!lines) faultyLines.set(errorSpans, (lines = new Set(errorSpans.map(lineOf))));
    return lines.has(lineOf({ file, start }));
  }

  /** Records the use of an extension that the dialect has: a feature, a form or a predefined name. */
  noteExtension({ file, start, end }: Span, feature: string): void {
    const assumed = this.dialect.gradeOf(feature) === "assumed";
    this.extensions.push({ feature, span: { file, start, end }, assumed });
  }

  /** Refuses a feature that the dialect lacks, or records it if it is an extension. */
  useFeature(span: Span, feature: Feature): void {
    const { dialect } = this;
    if (!dialect.allows(feature))
      this.report(
        outsideDialect(span, phraseOf(feature), dialect.title, dialect.adviceOn(feature)),
      );
    else if (isExtension(feature)) this.noteExtension(span, feature);
  }

  /** Reports a breach of the standard, unless the dialect has it as a feature. */
  tolerate(breach: Diagnostic, feature: Feature): void {
    if (this.dialect.allows(feature)) this.noteExtension(breach.span, feature);
    else this.report(breach);
  }

  noteName(span: Span, meaning: NameOccurrence["meaning"]): void {
    if (this.settings.recordsNames) this.names.push({ span, meaning });
    noteMeaning(meaning, this);
  }

  lookUp(name: ast.Identifier): Meaning | undefined {
    return this.scope.lookUp(name.key, name);
  }
}
