/** The function, or module level, that code is being written for. */
import type { Dereference, Expression } from "../check/model/expressions.js";
import type { For } from "../check/model/statements.js";
import type { LabelSymbol, Owner } from "../check/model/symbols.js";
import type { Result } from "./js/jumps.js";
import type { Binding, Scope } from "./js/names.js";
import type * as js from "./js/tree.js";

export class Frame {
  readonly scope: Scope;
  readonly owner: Owner;
  result: Result | undefined;
  /** The newest temporary in view. */
  lastTemporary: Binding | undefined;
  /** The statement being lowered refers into a variable that must stay as it is. */
  holdsReference = false;
  /** The statement being lowered keeps its failures for `ioresult`. */
  ignoresIoErrors = false;
  readonly loops: js.Target[] = [];
  /** What each enclosing `except` part has caught. */
  readonly handledErrors: Binding[] = [];

  /** Set if `exit` must leave this block round the body, rather than return at once. */
  exit: js.Target | undefined;
  readonly gotos = new Map<LabelSymbol, () => js.Statement[]>();
  loopsReadAfterwards: ReadonlySet<For> = new Set();
  #preceding: js.Statement[] | undefined;
  #pinnedPointers: Map<Dereference, Expression> | undefined;

  constructor(scope: Scope, owner: Owner) {
    this.scope = scope;
    this.owner = owner;
  }

  /** Gives the statements that `lower` makes, after those that it asks to precede them. */
  collecting(lower: () => js.Statement[]): js.Statement[] {
    const outer = this.#preceding;
    const preceding: js.Statement[] = (this.#preceding = []);
    const statements = lower();
    this.#preceding = outer;
    return preceding.length === 0 ? statements : [...preceding, ...statements];
  }

  /** Puts a statement before the one being lowered. Only the folder `order` may do so. */
  precede(statement: js.Statement): void {
    if (!this.#preceding) throw new Error("no statement is being lowered");
    this.#preceding.push(statement);
  }

  /** The bounds of a schematic `p^` are read through that node, and must not evaluate p again. */
  pinPointer(access: Dereference, pointer: Expression): void {
    (this.#pinnedPointers ??= new Map()).set(access, pointer);
  }

  pointerOf(access: Dereference): Expression {
    return this.#pinnedPointers?.get(access) ?? access.pointer;
  }
}
