/**
 * How statements use a function's variables: which they mention, and which they may read before
 * assigning them. It never counts on more than TypeScript's own test of definite assignment does.
 */
import { bodiesOf, expressionsOf, isAlwaysTrue, operandsOf } from "./inspect.js";
import type { Binding } from "./names.js";
import type { Expression, Jump, Loop, Statement, Switch, Target, Try } from "./tree.js";

/** A set of variables, with one bit for each. */
export type Variables = bigint;

/** Code that cannot be reached counts as having assigned everything. */
const ALL: Variables = -1n;

export interface Use {
  readonly mentioned: Variables;
  /** Those whose values from before may be read. */
  readonly exposed: Variables;
  /** Those that are certainly assigned when control runs off the end. */
  readonly assigned: Variables;
  readonly changed: Variables;
  /** Those that are changed in more than one place. */
  readonly changedAgain: Variables;
  readonly jumps: readonly { readonly jump: Jump; readonly assigned: Variables }[];
}

const nothing: Use = {
  mentioned: 0n,
  exposed: 0n,
  assigned: 0n,
  changed: 0n,
  changedAgain: 0n,
  jumps: [],
};

const PART_OF_TUPLE: Expression = { kind: "literal", value: null, text: undefined };

function either(a: Use, b: Use): Use {
  return {
    mentioned: a.mentioned | b.mentioned,
    exposed: a.exposed | b.exposed,
    assigned: a.assigned & b.assigned,
    changed: a.changed | b.changed,
    changedAgain: a.changedAgain | b.changedAgain | (a.changed & b.changed),
    jumps: b.jumps.length === 0 ? a.jumps : [...a.jumps, ...b.jumps],
  };
}

function then(a: Use, b: Use): Use {
  if (a === nothing || b === nothing) return a === nothing ? b : a;
  const later = b.jumps.map(({ jump, assigned }) => ({ jump, assigned: assigned | a.assigned }));
  return {
    mentioned: a.mentioned | b.mentioned,
    exposed: a.exposed | (b.exposed & ~a.assigned),
    assigned: a.assigned | b.assigned,
    changed: a.changed | b.changed,
    changedAgain: a.changedAgain | b.changedAgain | (a.changed & b.changed),
    jumps: later.length === 0 ? a.jumps : [...a.jumps, ...later],
  };
}

function maybe(use: Use): Use {
  return use.assigned === 0n ? use : { ...use, assigned: 0n };
}

/** The jumps of one kind to a target join the path that runs off the end. */
function joining(use: Use, kind: "break" | "continue", target: Target): Use {
  if (use.jumps.length === 0) return use;
  const arrives = ({ jump }: Use["jumps"][number]): boolean =>
    jump.kind === kind && jump.target === target;
  const assigned = use.jumps
    .filter(arrives)
    .reduce((all, jump) => all & jump.assigned, use.assigned);
  return { ...use, assigned, jumps: use.jumps.filter((jump) => !arrives(jump)) };
}

export class Uses {
  readonly #bits = new Map<Binding, Variables>();
  readonly #known = new Map<Statement | readonly Statement[], Use>();

  constructor(variables: Iterable<Binding>) {
    for (const binding of variables) this.#bits.set(binding, 1n << BigInt(this.#bits.size));
  }

  bitOf(binding: Binding): Variables {
    return this.#bits.get(binding) ?? 0n;
  }

  ofList(statements: readonly Statement[]): Use {
    let use = this.#known.get(statements);
    if (!use) {
      use = statements.reduce((before, next) => then(before, this.of(next)), nothing);
      this.#known.set(statements, use);
    }
    return use;
  }

  of(statement: Statement): Use {
    let use = this.#known.get(statement);
    if (!use) this.#known.set(statement, (use = this.#statement(statement)));
    return use;
  }

  ofExpressions(expressions: readonly Expression[]): Use {
    const use = { ...nothing };
    for (const expression of expressions) this.#add(expression, true, use);
    return use.mentioned === 0n ? nothing : use;
  }

  #statement(statement: Statement): Use {
    const head = (): Use => this.ofExpressions(expressionsOf(statement));
    switch (statement.kind) {
      case "do":
      case "variable":
        return head();
      case "return":
      case "throw":
        return { ...head(), assigned: ALL };
      case "break":
      case "continue":
        return { ...nothing, assigned: ALL, jumps: [{ jump: statement, assigned: 0n }] };
      case "if":
        return then(head(), either(this.ofList(statement.then), this.ofList(statement.else)));
      case "block":
        return joining(this.ofList(statement.body), "break", statement.target);
      case "switch":
        return then(head(), this.#clauses(statement));
      case "try":
        return this.#try(statement);
      case "while":
      case "doWhile":
      case "for":
      case "forOf":
        return joining(this.#loop(statement), "break", statement.target);
      // No variable that an inner function or class uses is followed here.
      case "function":
      case "class":
      case "typeAlias":
      case "enum":
      case "comment":
      case "blank":
        return nothing;
    }
  }

  #clauses({ clauses, fallsThrough }: Switch): Use {
    const any = clauses.reduce((all, { body }) => either(all, this.ofList(body)), {
      ...nothing,
      assigned: ALL,
    });
    const isComplete = !fallsThrough && clauses.some(({ labels }) => labels.length === 0);
    return isComplete ? any : maybe(any);
  }

  /** The body may be left anywhere, so a handler or finalizer can count on nothing from it. */
  #try({ body, handler, finalizer }: Try): Use {
    const tried = handler
      ? either(this.ofList(body), this.ofList(handler.body))
      : this.ofList(body);
    return finalizer
      ? { ...either(tried, this.ofList(finalizer)), assigned: tried.assigned }
      : tried;
  }

  /** Later rounds have assigned at least what the first has, so one round tells all. */
  #loop(loop: Loop): Use {
    const body = joining(this.ofList(loop.body), "continue", loop.target);
    const heads = expressionsOf(loop);
    if (loop.kind === "doWhile") return then(body, this.ofExpressions(heads));
    if (loop.kind === "while" && isAlwaysTrue(loop.test)) return { ...body, assigned: ALL };
    if (loop.kind !== "for") return then(this.ofExpressions(heads), maybe(body));
    const round = then(body, this.ofExpressions([loop.step]));
    return then(this.ofExpressions(heads.slice(0, -1)), maybe(round));
  }

  /** Adds what an expression does. If it may be skipped, its assignments are not certain. */
  #add(
    expression: Expression,
    isCertain: boolean,
    use: { -readonly [Key in keyof Use]: Use[Key] },
  ): void {
    if (expression.kind === "name") {
      const bit = this.#bits.get(expression.binding);
      if (bit === undefined) return;
      use.mentioned |= bit;
      use.exposed |= bit & ~use.assigned;
      return;
    }
    if (expression.kind === "binary") {
      const { left, operator, right } = expression;
      this.#add(left, isCertain, use);
      return this.#add(right, isCertain && operator !== "&&" && operator !== "||", use);
    }
    if (expression.kind === "assign" && expression.target.kind === "array") {
      this.#add(expression.value, isCertain, use);
      for (const target of expression.target.elements)
        this.#add({ ...expression, target, value: PART_OF_TUPLE }, isCertain, use);
      return;
    }
    const isChange = expression.kind === "assign" || expression.kind === "update";
    const bit =
      isChange && expression.target.kind === "name" && this.bitOf(expression.target.binding);
    const isOverwritten = bit && expression.kind === "assign" && expression.operator === "=";
    for (const operand of isOverwritten ? [expression.value] : operandsOf(expression))
      this.#add(operand, isCertain && expression.kind !== "arrow", use);
    if (!bit) return;
    use.mentioned |= bit;
    use.changedAgain |= use.changed & bit;
    use.changed |= bit;
    if (isCertain) use.assigned |= bit;
  }
}

export function mentions(statements: readonly Statement[], binding: Binding): boolean {
  const isIn = (expression: Expression): boolean =>
    expression.kind === "name" ? expression.binding === binding : operandsOf(expression).some(isIn);
  return statements.some(
    (statement) =>
      expressionsOf(statement).some(isIn) ||
      bodiesOf(statement).some((body) => mentions(body, binding)),
  );
}
