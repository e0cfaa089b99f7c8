/**
 * Linked grammars into a program. A macro becomes one rule for each list of arguments, unless its
 * arguments grow: then it takes them at run time, and each argument becomes a rule of its own.
 */
import { print } from "../notation/print.js";
import { refuse } from "../notation/problems.js";
import type { Definition, Expression, Parameter, Place, Reference } from "../notation/syntax.js";
import { expressionsOf, ungrouped } from "../notation/syntax.js";
import type * as program from "../support/program.js";
import type { NodeName, Op, ProgramRule } from "../support/program.js";
import { findGrowingMacros } from "./growing-macros.js";
import { accepts, type Grammar, type RuleResolver, type Rule, type RuleTarget } from "./link.js";
import { opsWithin } from "./ops.js";
import { Shaper } from "./shape.js";

export interface LoweredGrammar {
  readonly rules: readonly ProgramRule[];
  /** Where each rule comes from; undefined for one made out of an argument. */
  readonly origins: readonly (Rule | undefined)[];
  readonly names: readonly NodeName[];
  /** The node id and the rule of each place where a parse can start. */
  readonly entries: readonly (readonly [id: number, rule: number])[];
  readonly loops: readonly { readonly op: Op; readonly rule: number; readonly place: Place }[];
}

interface Argument {
  readonly op: Op;
  readonly text: string;
}

interface Scope {
  readonly rule: Rule;
  /** The program rule being written, and how many arguments it takes at run time. */
  readonly index: number;
  readonly arity: number;
  /** Whether this grammar's rules make nodes. Those of another grammar do only under `^`. */
  readonly visible: boolean;
  readonly spaced: boolean;
  readonly grammarArgs: readonly Argument[];
  readonly args: readonly Argument[];
}

/** Above this size, in characters of JSON, an argument is called rather than copied. */
const largestCopiedArgument = 4000;

export function lower(resolver: RuleResolver): LoweredGrammar {
  return new Lowering(resolver).run();
}

class Lowering {
  private readonly resolver: RuleResolver;
  private readonly growing: ReadonlySet<Rule>;
  private readonly shaper = new Shaper();
  private readonly rules: ProgramRule[] = [];
  private readonly origins: (Rule | undefined)[] = [];
  private readonly names: NodeName[] = [["", ""]];
  private readonly loops: LoweredGrammar["loops"][number][] = [];
  private readonly nodeIds = new Map<string, number>();
  private readonly instances = new Map<Rule | undefined, Map<string, number>>();
  private readonly unwritten: Scope[] = [];
  private readonly defaultsUnderWay = new Set<Parameter>();

  constructor(resolver: RuleResolver) {
    this.resolver = resolver;
    this.growing = findGrowingMacros(resolver);
  }

  run(): LoweredGrammar {
    const { main } = this.resolver;
    // Numbered in order of writing, so that a grammar's ids hold in all that extend it.
    for (const { definition } of main.written) {
      this.nodeId(main.name, shownName(definition));
      for (const expression of expressionsOf(definition)) {
        if (expression.kind === "label") this.nodeId(main.name, expression.name);
      }
    }
    const entries = main.rules.flatMap((rule) => this.entry(rule));
    for (const scope of this.unwritten) this.write(scope);
    const { rules, origins, names, loops } = this;
    return { rules, origins, names, entries, loops };
  }

  private entry(rule: Rule): [number, number][] {
    const { grammar, definition } = rule;
    const { name } = definition;
    if (definition.shownAs !== undefined) return [];
    const chosen =
      grammar.byName.get(name)?.find((each) => each.definition.parameters.length === 0) ?? rule;
    if (chosen !== rule || !accepts([...grammar.parameters, ...definition.parameters], 0)) {
      return [];
    }
    const scope = { rule, index: -1, arity: 0, visible: true, spaced: false };
    const target = { kind: "rule", rule, args: [], grammarArgs: [] } as const;
    const call = this.call(target, { ...scope, grammarArgs: [], args: [] }, true);
    return [[this.nodeId(grammar.name, name), this.reference(call, 0, true).rule]];
  }

  private nodeId(grammar: string, rule: string): number {
    const key = `${grammar}.${rule}`;
    const id = this.nodeIds.get(key) ?? this.names.push([grammar, rule]) - 1;
    this.nodeIds.set(key, id);
    return id;
  }

  /** The index of the rule with this origin and key; `create` is told a new one's. */
  private intern(
    origin: Rule | undefined,
    key: string,
    create: (index: number) => ProgramRule,
  ): number {
    const known = this.instances.get(origin) ?? new Map<string, number>();
    this.instances.set(origin, known);
    let index = known.get(key);
    if (index === undefined) {
      index = this.origins.push(origin) - 1;
      known.set(key, index);
      this.rules[index] = create(index);
    }
    return index;
  }

  private write(scope: Scope): void {
    const { rule, index } = scope;
    const builtIn =
      rule.grammar === this.resolver.predefined && rule.definition.name === "wordBoundary";
    const item: Op = builtIn ? { op: "wordBoundary" } : this.body(rule, scope);
    const id = this.shaper.ruleNodes.get(index);
    const body: Op = id === undefined ? item : { op: "node", id, keep: false, item };
    this.rules[index] = { ...this.rules[index], body };
  }

  private body(rule: Rule, scope: Scope): Op {
    const { body, arrow } = rule.definition;
    return this.expression(body, { ...scope, rule, spaced: arrow === "space" });
  }

  private expression(expression: Expression, scope: Scope, kept = false): Op {
    const { shaper } = this;
    const inner = (item: Expression): Op => this.expression(item, scope);
    switch (expression.kind) {
      case "literal": {
        const { text, ignoreCase } = expression;
        return this.primary({ op: "literal", text, ignoreCase }, scope);
      }
      case "class":
        return this.primary({ op: "set", ranges: expression.ranges, text: expression.text }, scope);
      case "group":
        return this.primary(this.expression(expression.item, scope, kept), scope);
      case "unordered":
        return this.primary({ op: "unordered", items: expression.items.map(inner) }, scope);
      case "reference":
        return this.primary(this.named(expression, scope, kept), scope);
      case "sequence":
      case "choice":
      case "longest":
        return { op: expression.kind, items: expression.items.map(inner) };
      case "optional":
        return { op: "choice", items: [inner(expression.item), { op: "sequence", items: [] }] };
      case "repeat": {
        const { min, max, place } = expression;
        const item = inner(expression.item);
        if (max === undefined) this.loops.push({ op: item, rule: scope.index, place });
        return { op: "repeat", item, min, max };
      }
      case "and":
      case "not": {
        const text = print(ungrouped(expression.item));
        return { op: expression.kind, item: inner(expression.item), text };
      }
      case "discard":
      case "drop":
        return { op: expression.kind, item: inner(expression.item) };
      case "fuse":
        return shaper.inside(inner(expression.item), (item) => ({ op: "fuse", item }));
      case "propagate":
        return shaper.contentsOf(inner(expression.item));
      case "label": {
        const item = shaper.contentsOf(inner(expression.item));
        if (!scope.visible) return item;
        const id = this.nodeId(scope.rule.grammar.name, expression.name);
        return { op: "node", id, keep: false, item };
      }
      case "keep":
        return this.keep(expression.item, expression.text, scope);
      case "part": {
        const mark = { kind: "part", name: expression.name, list: false } as const;
        return { op: "mark", mark, item: inner(expression.item) };
      }
      case "build": {
        const rule = scope.rule.definition.name;
        const mark = { kind: "build", name: expression.name, rule, lists: [] } as const;
        return { op: "mark", mark, item: inner(expression.item) };
      }
      case "actions":
        return shaper.withActions(inner(expression.item), expression.names);
    }
  }

  private keep(operand: Expression, text: string, scope: Scope): Op {
    const op = this.expression(operand, scope, true);
    const node = this.shaper.nodeOf(op);
    const bare = ungrouped(operand);
    const target = bare.kind === "reference" ? this.resolver.resolve(bare, scope.rule) : undefined;
    let id = node?.id;
    if (target?.kind === "rule" && target.rule.grammar !== this.resolver.predefined) {
      id ??= this.nodeId(target.rule.grammar.name, shownName(target.rule.definition));
    }
    return { op: "node", id: id ?? this.nodeId("", text), keep: true, item: node?.contents ?? op };
  }

  private primary(op: Op, scope: Scope): Op {
    if (!scope.spaced) return op;
    const { place } = scope.rule.definition;
    const name = scope.rule.grammar.byName.has("Spacing") ? "Spacing" : "spacing";
    const spacing: Op = {
      op: "discard",
      item: this.named({ kind: "reference", name, args: [], place }, scope, false),
    };
    return this.shaper.inside(op, (item) => ({ op: "sequence", items: [spacing, item, spacing] }));
  }

  private named(reference: Reference, scope: Scope, kept: boolean): Op {
    const target = this.resolver.resolve(reference, scope.rule);
    switch (target.kind) {
      case "parameter":
        return this.argumentNamed(reference, scope).op;
      case "user":
        return { op: "user", name: target.name };
      case "super":
        return this.body(target.rule, scope);
      case "rule": {
        const { grammar } = target.rule;
        const visible = grammar === scope.rule.grammar ? scope.visible : kept;
        return this.call(target, scope, visible && grammar !== this.resolver.predefined);
      }
      case "error":
        return refuse(reference.place, target.message);
    }
  }

  private argumentNamed({ name, place }: Reference, scope: Scope): Argument {
    const { definition, grammar } = scope.rule;
    const own = definition.parameters.findIndex((each) => each.name === name);
    const shared = grammar.parameters.findIndex((each) => each.name === name);
    return (
      (own >= 0 ? scope.args[own] : scope.grammarArgs[shared]) ??
      refuse(place, `a default can use only the parameters before it, and '${name}' is not one`)
    );
  }

  private argument(expression: Expression, scope: Scope, callee: Rule): Argument {
    const bare = ungrouped(expression);
    if (bare.kind === "reference" && this.resolver.resolve(bare, scope.rule).kind === "parameter") {
      // A rule that hands an argument to itself will put spacing around it there.
      if (!scope.spaced || callee === scope.rule) return this.argumentNamed(bare, scope);
    }
    const op = this.expression(expression, scope);
    const large = JSON.stringify(op).length > largestCopiedArgument;
    return {
      op: large ? this.shaper.inside(op, (item) => this.reference(item, scope.arity)) : op,
      text: bare.kind === "literal" ? bare.text : print(expression),
    };
  }

  private withDefaults(
    parameters: readonly Parameter[],
    given: readonly Argument[],
    scopeWith: (args: readonly Argument[]) => Scope,
  ): Argument[] {
    const args = [...given];
    for (const parameter of parameters.slice(given.length)) {
      const scope = scopeWith(args);
      if (parameter.fallback === undefined || this.defaultsUnderWay.has(parameter)) {
        refuse(scope.rule.definition.place, `the default of '${parameter.name}' needs itself`);
      }
      this.defaultsUnderWay.add(parameter);
      args.push(this.argument(parameter.fallback, scope, scope.rule));
      this.defaultsUnderWay.delete(parameter);
    }
    return args;
  }

  private call(target: RuleTarget, scope: Scope, visible: boolean): program.CallOp {
    const { rule } = target;
    const { grammar, definition } = rule;
    const given = (list: readonly Expression[]): Argument[] =>
      list.map((each) => this.argument(each, scope, rule));
    const callee = { ...scope, rule, visible, spaced: false, args: [] };
    const grammarArgs = target.grammarArgs
      ? this.withDefaults(grammar.parameters, given(target.grammarArgs), (earlier) => {
          return { ...callee, grammarArgs: earlier };
        })
      : scope.grammarArgs;
    const args = this.withDefaults(definition.parameters, given(target.args), (earlier) => {
      return { ...callee, grammarArgs, args: earlier };
    });
    const all = [...grammarArgs, ...args];
    const atRunTime = this.growing.has(rule) || all.some(({ op }) => isOpen(op));
    const arity = atRunTime ? all.length : 0;
    const key = `${visible} ${atRunTime || JSON.stringify(all.map(({ op }) => op))}`;
    const index = this.intern(rule, key, (index) => {
      const bound = all.map(({ op, text }, i): Argument => {
        return { op: atRunTime ? { op: "parameter", index: i } : op, text };
      });
      const shared = bound.splice(0, grammarArgs.length);
      this.unwritten.push({ ...callee, index, arity, grammarArgs: shared, args: bound });
      if (visible && makesNode(rule, grammar)) {
        this.shaper.ruleNodes.set(index, this.nodeId(grammar.name, shownName(definition)));
      }
      return {
        name: shownName(definition),
        arguments: atRunTime || args.length === 0 ? undefined : args.map(({ text }) => text),
        predefined: grammar === this.resolver.predefined,
        arity,
        body: { op: "choice", items: [] },
      };
    });
    const references = atRunTime ? all.map(({ op }) => this.reference(op, scope.arity)) : [];
    return { op: "call", rule: index, args: references };
  }

  /** Something to pass at run time that matches `op`; with `plain`, a call without arguments. */
  private reference(op: Op, arity: number, plain: true): program.CallOp;
  private reference(op: Op, arity: number): program.Reference;
  private reference(op: Op, arity: number, plain = false): program.Reference {
    if (op.op === "parameter" || (op.op === "call" && !(plain && op.args.length > 0))) return op;
    const length = isOpen(op) ? arity : 0;
    const rule = this.intern(undefined, `${length} ${JSON.stringify(op)}`, () => {
      return { name: "", predefined: false, arity: length, body: op };
    });
    const args = Array.from({ length }, (_, index) => ({ op: "parameter", index }) as const);
    return { op: "call", rule, args };
  }
}

function shownName({ name, shownAs }: Definition): string {
  return shownAs ?? name;
}

function isOpen(op: Op): boolean {
  return opsWithin(op).some((inner) => inner.op === "parameter");
}

function makesNode(rule: Rule, grammar: Grammar): boolean {
  if (rule.definition.arrow === "discard") return false;
  return rule.marked || !grammar.rules.some((other) => other.marked);
}
