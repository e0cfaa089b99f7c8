/**
 * The typed syntax tree of ISO 10206 and the default dialect. Knows no declarations: a form that
 * cannot be classified without names has one neutral reading, which the checker settles.
 *
 * Invariants: every node is a span that covers exactly its own tokens. Nodes of kind "error" stand
 * only where a syntax error was reported, so later passes stay silent about them. Forms outside the
 * chosen standard have been reported already.
 */
export type * from "./ast/classes.js";
export type * from "./ast/declarations.js";
export type * from "./ast/expressions.js";
export type * from "./ast/modules.js";
export type * from "./ast/statements.js";
export type * from "./ast/tokens.js";
export type * from "./ast/types.js";
