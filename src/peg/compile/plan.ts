/** Runs the analyses in order, from grammar syntax to all that the emitter needs. */
import { predefinedText } from "../notation/predefined.js";
import { GrammarError, refuse, withinStack } from "../notation/problems.js";
import { readGrammar } from "../notation/read.js";
import type { GrammarSyntax } from "../notation/syntax.js";
import type { PlannedRule } from "../support/program.js";
import { findNameErrors } from "./check-names.js";
import { Facts } from "./facts.js";
import { FirstCharacters, rangesOf } from "./first-characters.js";
import { type SimpleGrowth, simpleGrowth } from "./growth.js";
import { findLeftRecursion, type LeftRecursion } from "./left-recursion.js";
import { RuleResolver } from "./link.js";
import { lower, type LoweredGrammar } from "./lower.js";
import { chooseMemoised } from "./memoisation.js";
import { withListsMarked } from "./results.js";

export interface PlanOptions {
  readonly grammars: readonly GrammarSyntax[];
  readonly parsers: readonly string[];
  /** If given, the grammar may name no other actions. */
  readonly actions?: readonly string[];
  /** Likewise for builders. */
  readonly builders?: readonly string[];
  readonly memoise?: boolean;
  readonly newline?: string;
}

export interface Plan extends LoweredGrammar {
  readonly rules: readonly PlannedRule[];
  readonly resolver: RuleResolver;
  readonly facts: Facts;
  readonly first: FirstCharacters;
  readonly leftRecursion: LeftRecursion;
  readonly growths: ReadonlyMap<number, SimpleGrowth>;
  readonly newline: string | undefined;
}

let predefined: GrammarSyntax | undefined;

export function link(syntax: GrammarSyntax, { grammars, parsers }: PlanOptions): RuleResolver {
  predefined ??= readGrammar({ text: predefinedText, path: undefined });
  return new RuleResolver(syntax, grammars, predefined, parsers);
}

export function plan(syntax: GrammarSyntax, options: PlanOptions): Plan {
  return withinStack(syntax.place, () => runPasses(syntax, options));
}

function runPasses(syntax: GrammarSyntax, options: PlanOptions): Plan {
  const resolver = link(syntax, options);
  const errors = findNameErrors(resolver, options);
  if (errors.length > 0) throw new GrammarError(errors);
  const written = lower(resolver);
  const lowered = { ...written, rules: withListsMarked(written.rules) };
  const { newline, memoise = true } = options;
  if (newline !== undefined && !lowered.entries.some(([id]) => lowered.names[id][1] === newline)) {
    refuse(syntax.place, `the newline rule '${newline}' is not defined`);
  }
  const facts = new Facts(lowered.rules);
  const first = new FirstCharacters(facts);
  const leftRecursion = findLeftRecursion(facts, orderOfDefinition(lowered, resolver));
  const growths = new Map(
    [...leftRecursion.cycles.keys()].flatMap((head) => {
      const growth = simpleGrowth(facts, first, leftRecursion, head);
      return growth ? [[head, growth] as const] : [];
    }),
  );
  const chosen = memoise ? chooseMemoised(facts, first, leftRecursion, growths) : undefined;
  const rules = lowered.rules.map((rule, index) => ({
    ...rule,
    group: leftRecursion.groups[index],
    head: leftRecursion.cycles.has(index),
    memoised: chosen?.memoised.has(index) ?? false,
    retried: chosen?.retried.has(index) ?? false,
    viable: rangesOf(first.viable(rule.body, index)),
  }));
  return { ...lowered, rules, resolver, facts, first, leftRecursion, growths, newline };
}

/** The grammar's own rules come first, then those of others. */
function orderOfDefinition({ origins }: LoweredGrammar, resolver: RuleResolver): number[] {
  const defined = [resolver.main, ...resolver.grammars()].flatMap(({ rules }) => rules);
  const ranks = origins.map((origin) => (origin ? defined.indexOf(origin) : defined.length));
  return [...origins.keys()].sort((a, b) => ranks[a] - ranks[b]);
}
