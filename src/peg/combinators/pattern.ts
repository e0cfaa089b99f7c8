/** Turns patterns into the syntax that grammar text has, so that both share one compiler. */
import { load } from "../load.js";
import type { Definition, Expression, GrammarSyntax, Place } from "../notation/syntax.js";
import type { Action, ParseOptions, Parser, ParseResult, UserParser } from "../support/api.js";

export const nowhere: Place = { source: { text: "", path: "(combinators)" }, start: 0, end: 0 };

type Express = (assembly: Assembly) => Expression;

const expressions = new WeakMap<Pattern, Express>();

/** A parsing expression. `Value` is what its actions attach. */
export class Pattern<Value = unknown> {
  #parser: Parser<Value> | undefined;

  /** Parses as `grammar("Grammar", this)` does. */
  parse(input: string, options?: ParseOptions): ParseResult<Value> {
    return (this.#parser ??= assemble("Grammar", this, {})).parse(input, options);
  }
}

/** A string stands for the literal. */
export type Operand<Value = unknown> = Pattern<Value> | string;

export function pattern<Value>(express: Express): Pattern<Value> {
  const made = new Pattern<Value>();
  expressions.set(made, express);
  return made;
}

export function call(name: string, args: readonly Expression[] = []): Expression {
  return { kind: "reference", name, args, place: nowhere };
}

export interface LazyRule {
  /** Undefined for a rule that makes no node. */
  readonly name: string | undefined;
  /** Rules are defined in the order in which they were made, which picks the heads. */
  readonly serial: number;
  /** The text of the function that gives the body: equal for all rules that one macro makes. */
  readonly code: string;
  readonly parameters: readonly string[];
  readonly body: () => Operand;
}

/**
 * A plain function can make new rules without end. One that has made this many inside each other
 * is left unexpanded until a parse gets there; the parse then starts again with more of it.
 */
const nestedExpansions = 6;
const mostRules = 20_000;

class Unexpanded extends Error {
  readonly rule: LazyRule;

  constructor(rule: LazyRule) {
    super("a rule is yet to be expanded");
    this.rule = rule;
  }
}

class Assembly {
  readonly actions: Record<string, Action> = {};
  readonly parsers: Record<string, UserParser> = {};
  private readonly reached: ReadonlySet<LazyRule>;
  /** Each rule met, with its unique name and the code of those that it was first met inside. */
  private readonly rules = new Map<LazyRule, { name: string; ancestry: readonly string[] }>();
  private readonly names = new Set<string>();
  private readonly functions = new Map<unknown, string>();
  private ancestry: readonly string[] = [];

  constructor(reached: ReadonlySet<LazyRule>) {
    this.reached = reached;
  }

  express(operand: Operand): Expression {
    if (typeof operand === "string") return { kind: "literal", text: operand, ignoreCase: false };
    const express = expressions.get(operand);
    if (express === undefined) throw new TypeError("an operand must be a pattern or a string");
    return express(this);
  }

  ruleName(rule: LazyRule): string {
    const known = this.rules.get(rule);
    if (known !== undefined) return known.name;
    const name = this.unique(rule.name ?? "rule");
    this.rules.set(rule, { name, ancestry: this.reached.has(rule) ? [] : this.ancestry });
    return name;
  }

  /** The name under which an action or a user-defined parser is bound. */
  bind<Bound>(table: Record<string, Bound>, bound: Bound, hint: string): string {
    const name = this.functions.get(bound) ?? this.unique(hint);
    this.functions.set(bound, name);
    table[name] = bound;
    return name;
  }

  syntax(name: string, start: Operand): GrammarSyntax {
    const first = this.express(start);
    const named = [...this.rules].find(
      ([, met]) => first.kind === "reference" && met.name === first.name,
    );
    const startName =
      named?.[0].name !== undefined && named[0].parameters.length === 0
        ? named[1].name
        : this.ruleName({ name: "Start", serial: -1, code: "", parameters: [], body: () => start });
    const defined: [number, Definition][] = [];
    for (const [rule, met] of this.rules) {
      if (defined.length > mostRules) {
        throw new RangeError(`a function has made over ${mostRules} rules; define it with macro()`);
      }
      defined.push([rule.serial, this.define(rule, met.name, met.ancestry)]);
    }
    const definitions = defined.sort(([a], [b]) => a - b).map(([, definition]) => definition);
    return { name, start: startName, parameters: [], base: undefined, definitions, place: nowhere };
  }

  private define(rule: LazyRule, name: string, ancestry: readonly string[]): Definition {
    const postponed = ancestry.filter((code) => code === rule.code).length >= nestedExpansions;
    const interrupt: UserParser = () => {
      throw new Unexpanded(rule);
    };
    this.ancestry = [...ancestry, rule.code];
    return {
      name,
      shownAs: name === rule.name ? undefined : (rule.name ?? "rule"),
      parameters: rule.parameters.map((each) => ({ name: each, fallback: undefined })),
      marked: rule.name !== undefined,
      arrow: "plain",
      body: postponed
        ? call(this.bind(this.parsers, interrupt, "more"))
        : this.express(rule.body()),
      place: nowhere,
      comment: "",
    };
  }

  /** Names that are not rules' own carry a sign that no rule's name has. */
  private unique(wanted: string): string {
    const reserved =
      this.names.has(wanted) || ["rule", "more", "action", "parser"].includes(wanted);
    const name = reserved ? `${wanted}#${this.names.size}` : wanted;
    this.names.add(name);
    return name;
  }
}

export function assemble<Value>(
  name: string,
  start: Operand<Value>,
  options: { readonly memoise?: boolean },
): Parser<Value> {
  const reached = new Set<LazyRule>();
  const compile = (): Parser => {
    const assembly = new Assembly(reached);
    const syntax = assembly.syntax(name, start);
    const parsers = Object.keys(assembly.parsers);
    return load(syntax, { ...options, grammars: [], parsers }, assembly);
  };
  let parser = compile();
  return {
    name,
    rules: [],
    ruleId: (rule) => parser.ruleId(rule),
    parse(input, parseOptions) {
      for (;;) {
        try {
          const result = parser.parse(input, parseOptions);
          void result.failure; // Explaining a failure can reach further rules.
          return result as ParseResult<Value>;
        } catch (error) {
          if (!(error instanceof Unexpanded)) throw error;
          reached.add(error.rule);
          parser = compile();
        }
      }
    },
  };
}
