/** What the lowering of one construct leaves for that of another. */
import type { ClassType } from "../check/model/classes.js";
import type { Expression } from "../check/model/expressions.js";
import type { Range } from "../check/model/queries.js";
import type { Statement } from "../check/model/statements.js";
import type { PascalSymbol, VariableSymbol } from "../check/model/symbols.js";
import type { Type } from "../check/model/types.js";
import type { Binding } from "./js/names.js";
import type * as js from "./js/tree.js";
import type { NestedFunction } from "./js/unnesting.js";

export class SideTables {
  /** Declarations that are to stand just before a statement. */
  readonly preambles = new Map<Statement, readonly js.Statement[]>();
  /** The functions so far inside the outermost routine. */
  readonly nestedFunctions = new Map<Binding, NestedFunction>();
  /** The classes so far, to which their methods are added. */
  readonly classes = new Map<ClassType, js.ClassDeclaration>();
  /** The code for what has a name of its own: the subject of a `with`, a row, a discriminant. */
  readonly substitutions = new Map<Expression | PascalSymbol, () => js.Expression>();
  /** The capacities of value parameters of type `string`, which are their first lengths. */
  readonly capacities = new Map<VariableSymbol | undefined, () => js.Expression>();
  /** The values that the control variables of the enclosing `for` statements may have. */
  readonly loopRanges = new Map<PascalSymbol, Range>();
  /** Comments that wait for a routine's block, or for the loop that declares a variable. */
  readonly deferredComments = new Map<PascalSymbol, readonly js.Trivia[]>();
  /** The variables so far of a declaration such as `p, q: T`, which may end in a comment on them all. */
  readonly groupedNames: string[] = [];
  /** Records and enumerations that have been declared. `var a, b: (x, y)` mentions one twice. */
  readonly declaredTypes = new Set<Type>();
}
