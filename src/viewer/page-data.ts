/** What a tree page carries, as JSON, from the command that writes it to its script. */

/** Offsets in the source, in UTF-16 code units. The end is exclusive. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

export interface Problem extends Extent {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly code?: string;
  readonly hint?: string;
}

/** What a name stands for. */
export interface Meaning {
  /** Such as "var total: integer". */
  readonly summary: string;
  /** Where it is declared: an offset in the source, or a place in another file. */
  readonly declared?: number | string;
}

export interface NameUse extends Extent {
  /** Uses of one thing share one object. */
  readonly meaning: Meaning;
}

/** Ties lines of TypeScript, counted from 0 and both included, to the source they came from. */
export interface Link extends Extent {
  readonly firstLine: number;
  readonly lastLine: number;
}

export interface GeneratedCode {
  readonly text: string;
  readonly links: readonly Link[];
}

export interface RuleDefinition {
  readonly grammar: string;
  readonly text: string;
  readonly comment: string;
}

/** What the entries of a tree are: the two kinds of leaf, then one kind for each rule. */
export interface Kind {
  readonly name: string;
  /** The rule was still open where the parse failed. */
  readonly unfinished?: boolean;
  /** The one in force comes first, then those that it overrides. */
  readonly definitions?: readonly RuleDefinition[];
}

export const tokenKind = 0;
export const triviaKind = 1;

export interface PageData {
  readonly source: string;
  readonly kinds: readonly Kind[];
  /**
   * Two packed numbers for each node and leaf, in preorder: its kind, then a leaf's length or the
   * number of a node's parts. Offsets need no room, since the leaves join to the source.
   */
  readonly tree: string;
  /** The document whose clause numbers begin the grammar's comments. */
  readonly standard: string | undefined;
  readonly problems: readonly Problem[];
  readonly meanings: readonly Meaning[];
  /** Three packed numbers for each name, in order: the gap before it, its length and its meaning. */
  readonly names: string;
  /** The links are packed, four numbers each: first line, further lines, start, length. */
  readonly generated: { readonly text: string; readonly links: string } | undefined;
}
