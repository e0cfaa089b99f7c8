/**
 * A grammar with its names resolved and its macros specialised: what the analyses read, the
 * emitter compiles and the interpreter runs. Plain data, since generated modules embed it as JSON.
 */
import type { RuleSource } from "./api.js";
import type { Ranges } from "./characters.js";

export type Op =
  | { readonly op: "literal"; readonly text: string; readonly ignoreCase: boolean }
  | { readonly op: "set"; readonly ranges: Ranges; readonly text: string }
  | { readonly op: "wordBoundary" }
  | { readonly op: "sequence" | "choice" | "longest" | "unordered"; readonly items: readonly Op[] }
  | RepeatOp
  | { readonly op: "discard" | "drop" | "fuse"; readonly item: Op }
  | { readonly op: "and" | "not"; readonly item: Op; readonly text: string }
  | NodeOp
  /** `item` calls a rule that makes a node; the node's contents take its place. */
  | { readonly op: "unwrap"; readonly item: Op }
  | ActionOp
  | MarkOp
  | { readonly op: "user"; readonly name: string }
  | Reference;

export interface RepeatOp {
  readonly op: "repeat";
  readonly item: Op;
  readonly min: number;
  readonly max?: number;
}

export interface NodeOp {
  readonly op: "node";
  readonly id: number;
  /** Make the node even if it has no match. */
  readonly keep: boolean;
  readonly item: Op;
}

export interface ActionOp extends ActionSite {
  readonly op: "action";
  readonly item: Op;
}

export interface ActionSite {
  readonly names: readonly string[];
  /** The node that the actions are given; 0 for a nameless one. */
  readonly id: number;
  /** Whether the node that they return stays in the tree. */
  readonly stays: "always" | "ifMatched" | "never";
}

/** Notes a match for the builders, which run when the whole parse has succeeded. */
export interface MarkOp {
  readonly op: "mark";
  readonly mark: Mark;
  readonly item: Op;
}

export type Mark = PartMark | BuildMark;

/** `name=item`. */
export interface PartMark {
  readonly kind: "part";
  readonly name: string;
  /** Whether `item` can hold several results, and so always gives a list of them. */
  readonly list: boolean;
}

/** `item => name`. */
export interface BuildMark {
  readonly kind: "build";
  readonly name: string;
  /** The rule that it is written in, which gives its result a type. */
  readonly rule: string;
  /** The parts that can occur several times, and so are always lists. */
  readonly lists: readonly string[];
}

/** Only macros whose arguments grow take arguments at run time; each is itself a reference. */
export type Reference = CallOp | { readonly op: "parameter"; readonly index: number };

export interface CallOp {
  readonly op: "call";
  readonly rule: number;
  readonly args: readonly Reference[];
}

export interface ProgramRule {
  /** Empty for a rule made out of an argument. */
  readonly name: string;
  /** A specialised macro's arguments, for messages. */
  readonly arguments?: readonly string[];
  readonly predefined: boolean;
  readonly arity: number;
  readonly body: Op;
}

export interface PlannedRule extends ProgramRule {
  /** Rules that left-reach each other share a group, numbered from 1; 0 if on no cycle. */
  readonly group: number;
  readonly head: boolean;
  readonly memoised: boolean;
  /** Whether it is memoised because alternatives visibly share it. */
  readonly retried: boolean;
  /** The codes of the characters at which it can succeed. */
  readonly viable: Ranges;
}

export interface Program {
  readonly rules: readonly PlannedRule[];
  readonly sources: readonly RuleSource[];
}

/** A node's grammar (empty for `^e`) and rule. */
export type NodeName = readonly [grammar: string, rule: string];
