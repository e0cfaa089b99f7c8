/** What users of a parser see, whether it was loaded from text or generated as a module. */

export interface Position {
  /** In UTF-16 code units, from 0. */
  readonly offset: number;
  /** Lines and columns count from 1, columns in code points. */
  readonly line: number;
  readonly column: number;
}

/** Text that no child node covers: a terminal's match, or trivia (spacing and discards). */
export interface Leaf {
  readonly kind: "match" | "trivia";
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A node as an object. Its lists are built when they are first read. */
export interface ParseNode<Value = unknown> {
  readonly kind: "node";
  /** `Grammar.Rule`; the grammar's name for the root; the text of `e` for `^e`. */
  readonly name: string;
  /** The name without the grammar's. */
  readonly rule: string;
  /** False for a rule that was still open where the parse failed. */
  readonly ok: boolean;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly column: number;
  /** The input from `start` to `end`. */
  readonly text: string;
  readonly matches: readonly string[];
  readonly children: readonly ParseNode<Value>[];
  /** The children with the leaves between them. Their texts join to `text`. */
  readonly parts: readonly (ParseNode<Value> | Leaf)[];
  /** What an action attached to this node, or else the only value attached inside it. */
  readonly value: Value;
  /** The values attached inside it, in order, without those inside them. */
  readonly values: readonly Value[];
  /** Every leaf below this node. Their texts join to `text`. */
  leaves(): Leaf[];
}

/** The same tree for hot loops: a node is an integer, 0 is "none", and reading allocates nothing. */
export interface PackedTree {
  readonly input: string;
  /** The node of the start rule. */
  readonly top: number;
  /** The node's rule, as numbered by `Parser.ruleId` and a generated module's `Rule`. */
  rule(node: number): number;
  ruleName(node: number): string;
  firstChild(node: number): number;
  nextSibling(node: number): number;
  /** The first child that is a `rule`. */
  child(node: number, rule: number): number;
  start(node: number): number;
  end(node: number): number;
  /** Where the node's first match starts: its start without leading trivia. */
  matchStart(node: number): number;
  /** Where the node's last match ends: its end without trailing trivia. */
  matchEnd(node: number): number;
  /** The input from `matchStart` to `matchEnd`. */
  text(node: number): string;
}

export interface Expectation {
  readonly kind: "literal" | "class" | "any" | "end" | "and" | "not" | "rule";
  /** A literal's own text, a rule's name, or else the expression as the notation writes it. */
  readonly text: string;
  /** For a macro: its arguments, each as a literal's own text or as the notation writes it. */
  readonly arguments?: readonly string[];
}

export interface ParseFailure extends Position {
  /** `depth`: the input or the grammar nests deeper than the stack allows. */
  readonly kind: "syntax" | "depth";
  readonly expected: readonly Expectation[];
  /** The rules open when the parser first failed here, outermost first. */
  readonly stack: readonly { readonly rule: string; readonly start: number }[];
  /** The line that holds the position, without its terminator. */
  readonly lineText: string;
  readonly message: string;
}

export interface ParseResult<Value = unknown> {
  readonly ok: boolean;
  /** Where the match ends; after a failure, where it was to start. */
  readonly end: number;
  /** Named after the grammar. After a failure, as much tree as led to it. */
  readonly root: ParseNode<Value>;
  readonly tree: PackedTree;
  /** The start rule's result, if the grammar has builders; otherwise the root's value. */
  readonly value: Value;
  /** Worked out, by a second and slower parse, when it or a failed parse's tree is first read. */
  readonly failure: ParseFailure | undefined;
}

/**
 * How a rule appears among a failure's expectations. `token`: by name, never by its insides.
 * `name`: by name if it fails where it starts, else by its insides. `hidden`: not at all.
 */
export type Reporting = "token" | "name" | "hidden";

export interface TraceEvent extends Position {
  /** `memo`: a stored result was reused. `seed`: a head's record was read. `grow`: it grew. */
  readonly kind: "try" | "match" | "fail" | "memo" | "seed" | "grow";
  readonly depth: number;
  readonly rule: string;
  /** Where the result ends; undefined for an attempt or a failure. */
  readonly end: number | undefined;
  /** The next few characters of input. */
  readonly next: string;
}

export interface Tracer {
  readonly log: (event: TraceEvent) => void;
  readonly filter?: (rule: string, offset: number) => boolean;
}

export interface ParseOptions {
  /** The rule to start with; the first by default. */
  readonly rule?: string;
  readonly offset?: number;
  /** Fail unless the match reaches the end of the input. */
  readonly complete?: boolean;
  readonly report?: Readonly<Record<string, Reporting>>;
  readonly trace?: Tracer;
}

/** What an action or a user-defined parser may set. The rest of the node stays as it is. */
export type NodeChanges<Value = unknown> = Partial<
  Pick<ParseNode<Value>, "name" | "ok" | "matches" | "children" | "value">
>;

export type Action<Value = unknown> = (node: ParseNode<Value>) => NodeChanges<Value>;

/** An action that may also return the node's value itself. */
export type ValueAction<Value = unknown> = (
  node: ParseNode<Value>,
) => NodeChanges<Value> | PlainValue<Value>;

/** Any other object would be taken for changes, if it had one of their properties. */
type PlainValue<Value> = Value &
  (string | number | bigint | boolean | symbol | null | readonly unknown[]);

/** Makes a result out of an alternative's labelled parts. A method, so that users can narrow them. */
export type Builder<Value = unknown> = {
  build(parts: Readonly<Record<string, unknown>>, node: ParseNode): Value;
}["build"];

/** Returns where its match ends, alone or with more about it; -1 or undefined if there is none. */
export type UserParser<Value = unknown> = (
  input: string,
  offset: number,
) => number | undefined | (NodeChanges<Value> & { readonly end: number });

export interface Bindings<Value = unknown> {
  readonly actions?: Readonly<Record<string, ValueAction<Value>>>;
  readonly builders?: Readonly<Record<string, Builder<Value>>>;
  readonly parsers?: Readonly<Record<string, UserParser<Value>>>;
}

/** A rule as it is written. An overridden rule is listed once for each definition, base first. */
export interface RuleSource {
  readonly name: string;
  readonly grammar: string;
  /** Offsets in that grammar's text. */
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** The comment lines directly above it, without their `#`. */
  readonly comment: string;
}

export interface Parser<Value = unknown> {
  readonly name: string;
  readonly rules: readonly RuleSource[];
  ruleId(name: string): number | undefined;
  parse(input: string, options?: ParseOptions): ParseResult<Value>;
}

/** A result in which testing `ok` or `failure` tells whether there is a value. */
export type TypedResult<Value> = Pick<ParseResult, "end" | "root" | "tree"> &
  (
    | { readonly ok: true; readonly failure: undefined; readonly value: Value }
    | { readonly ok: false; readonly failure: ParseFailure; readonly value: undefined }
  );

/** The parser of a generated module with builders. `Results` has each rule's type. */
export interface TypedParser<Results, Start extends keyof Results> extends Omit<Parser, "parse"> {
  parse<Rule extends keyof Results & string = Start & string>(
    input: string,
    options?: ParseOptions & { readonly rule?: Rule },
  ): TypedResult<Results[Rule]>;
}
