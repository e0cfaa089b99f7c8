/** How a dialect's own folder takes part in the checking. */
import type { Span } from "../source/source-file.js";
import type * as ast from "../syntax/ast.js";
import type { Context } from "./context.js";
import type { Binary, Cast, Expression, Unary } from "./model/expressions.js";
import type { Statement, WriteItem } from "./model/statements.js";

/** A predefined routine that no row can describe. It is checked into nodes that the core has. */
export interface Intrinsic {
  readonly kind: "intrinsic";
  readonly name: string;
  readonly asFunction?: (span: Span, args: readonly ast.Argument[], cx: Context) => Expression;
  /** Gives undefined if there is nothing to do, as after an error. */
  readonly asProcedure?: (node: ast.ProcedureStatement, cx: Context) => Statement | undefined;
}

/** Each is given a sound node with the core's meaning, and gives one with the dialect's. */
export interface Refinements {
  readonly operation?: (operation: Unary | Binary, cx: Context) => Expression;
  readonly cast?: (cast: Cast, cx: Context) => Expression;
  /** Something that is written as text. */
  readonly writeItem?: (item: WriteItem, cx: Context) => WriteItem;
}
