/** Gathers a grammar's rules with those it inherits, and says what each name in them refers to. */
import { refuse } from "../notation/problems.js";
import type { Definition, GrammarSyntax, Parameter, Reference } from "../notation/syntax.js";

/** A definition in the grammar that uses it, which may be an extension of the one that wrote it. */
export interface Rule {
  readonly definition: Definition;
  readonly grammar: Grammar;
  readonly writtenIn: GrammarSyntax;
  /** What `super` means in it. */
  readonly overridden: Rule | undefined;
  readonly marked: boolean;
}

export interface Grammar {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  /** The base first. */
  readonly layers: readonly GrammarSyntax[];
  /** In order of definition. An override takes the place of what it overrides. */
  readonly rules: Rule[];
  /** Every definition, overridden ones too. */
  readonly written: Rule[];
  readonly byName: Map<string, Rule[]>;
}

type Target =
  | { readonly kind: "parameter"; readonly name: string }
  | { readonly kind: "user"; readonly name: string }
  | { readonly kind: "super"; readonly rule: Rule }
  | RuleTarget
  | { readonly kind: "error"; readonly message: string; readonly unknownName?: string };

export interface RuleTarget {
  readonly kind: "rule";
  readonly rule: Rule;
  readonly args: Reference["args"];
  /** Undefined within a grammar, whose rules pass its arguments on. */
  readonly grammarArgs: Reference["args"] | undefined;
}

export function accepts(parameters: readonly Parameter[], count: number): boolean {
  return count <= parameters.length && parameters.slice(count).every((each) => each.fallback);
}

export class RuleResolver {
  readonly main: Grammar;
  readonly predefined: Grammar;
  private readonly others: readonly GrammarSyntax[];
  private readonly userParsers: readonly string[];
  private readonly linked = new Map<GrammarSyntax, Grammar>();

  constructor(
    main: GrammarSyntax,
    others: readonly GrammarSyntax[],
    predefined: GrammarSyntax,
    userParsers: readonly string[],
  ) {
    this.others = others;
    this.userParsers = userParsers;
    this.predefined = this.link(predefined);
    this.main = this.link(main);
  }

  /** Those referred to so far; resolving names during the iteration adds to it. */
  grammars(): Iterable<Grammar> {
    return this.linked.values();
  }

  resolve(reference: Pick<Reference, "qualifier" | "name" | "args">, from: Rule): Target {
    const { qualifier, name, args } = reference;
    const { grammar, definition } = from;
    if (qualifier !== undefined) {
      const owner = this.grammarNamed(qualifier.name, grammar);
      if (owner === undefined) {
        return { kind: "error", message: `no grammar named '${qualifier.name}' was supplied` };
      }
      const inside = owner === grammar && qualifier.args.length === 0;
      return (
        overload(owner, name, args, inside ? undefined : qualifier.args) ?? {
          kind: "error",
          message: `the grammar ${owner.name} has no rule '${name}'`,
        }
      );
    }
    const parameter = [...definition.parameters, ...grammar.parameters].some(
      (each) => each.name === name,
    );
    if (parameter && args.length === 0) return { kind: "parameter", name };
    const own = overload(grammar, name, args, undefined);
    if (own !== undefined) return own;
    const user = grammar !== this.predefined && this.userParsers.includes(name);
    if (args.length > 0 && (parameter || user || name === "super")) {
      return { kind: "error", message: `'${name}' takes no arguments` };
    }
    if (user) return { kind: "user", name };
    if (name === "super") {
      if (from.overridden) return { kind: "super", rule: from.overridden };
      return {
        kind: "error",
        message: `'${definition.name}' overrides no rule, so has no 'super'`,
      };
    }
    const other = this.grammarNamed(name, grammar);
    return (
      overload(this.predefined, name, args, []) ??
      (other && overload(other, other.rules[0].definition.name, [], args)) ?? {
        kind: "error",
        message: `the rule '${name}' is not defined`,
        unknownName: name,
      }
    );
  }

  private grammarNamed(name: string, from: Grammar): Grammar | undefined {
    if (from.layers.some((layer) => layer.name === name)) return from;
    if (name === this.main.name) return this.main;
    const syntax = this.others.findLast((other) => other.name === name);
    return syntax && this.link(syntax);
  }

  private link(syntax: GrammarSyntax): Grammar {
    const known = this.linked.get(syntax);
    if (known !== undefined) return known;
    const layers = this.layersOf(syntax);
    const parameters = layers.flatMap((layer) => layer.parameters);
    const { name } = syntax;
    const grammar: Grammar = {
      name,
      parameters,
      layers,
      rules: [],
      written: [],
      byName: new Map(),
    };
    for (const layer of layers) for (const each of layer.definitions) define(grammar, layer, each);
    this.linked.set(syntax, grammar);
    return grammar;
  }

  private layersOf(syntax: GrammarSyntax): GrammarSyntax[] {
    const layers = [syntax];
    for (let layer = syntax; layer.base !== undefined; layers.unshift(layer)) {
      const { base, place } = layer;
      layer =
        this.others.findLast((other) => other.name === base && !layers.includes(other)) ??
        refuse(place, `no grammar named '${base}' was supplied to extend`);
    }
    return layers;
  }
}

function define(grammar: Grammar, writtenIn: GrammarSyntax, definition: Definition): void {
  const namesakes = grammar.byName.get(definition.name) ?? [];
  const overridden = namesakes.find(
    (rule) => rule.definition.parameters.length === definition.parameters.length,
  );
  const marked = definition.marked || overridden?.marked === true;
  const rule = { definition, grammar, writtenIn, overridden, marked };
  grammar.written.push(rule);
  grammar.rules[overridden ? grammar.rules.indexOf(overridden) : grammar.rules.length] = rule;
  grammar.byName.set(definition.name, [...namesakes.filter((each) => each !== overridden), rule]);
}

function overload(
  grammar: Grammar,
  name: string,
  args: Reference["args"],
  grammarArgs: Reference["args"] | undefined,
): Target | undefined {
  const candidates = grammar.byName.get(name);
  if (candidates === undefined) return undefined;
  if (grammarArgs !== undefined && !accepts(grammar.parameters, grammarArgs.length)) {
    return wrongCount(`the grammar ${grammar.name}`, [grammar.parameters], grammarArgs.length);
  }
  const rule =
    candidates.find(({ definition }) => definition.parameters.length === args.length) ??
    candidates.find(({ definition }) => accepts(definition.parameters, args.length));
  if (rule !== undefined) return { kind: "rule", rule, args, grammarArgs };
  const lists = candidates.map(({ definition }) => definition.parameters);
  return wrongCount(`'${name}'`, lists, args.length);
}

function wrongCount(what: string, lists: (readonly Parameter[])[], given: number): Target {
  const most = Math.max(...lists.map((list) => list.length));
  const counts = Array.from({ length: most + 1 }, (_, count) => count)
    .filter((count) => lists.some((list) => accepts(list, count)))
    .join(" or ");
  const message = `${what} takes ${counts} argument${counts === "1" ? "" : "s"}, not ${given}`;
  return { kind: "error", message };
}
