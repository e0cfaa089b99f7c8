/** What a grammar's author wants to know about it: its faults, its call graph and its recursion. */
import { canBeEmpty, type Equation } from "../compile/facts.js";
import { reachable } from "../compile/graph.js";
import type { RuleResolver, Rule } from "../compile/link.js";
import { operandsOf } from "../compile/ops.js";
import { link, plan, type Plan } from "../compile/plan.js";
import { type CompileOptions, type GrammarInput, planOptions, read } from "../load.js";
import { GrammarError, type GrammarProblem, problemAt } from "../notation/problems.js";
import { expressionsOf, namePlace, type Place } from "../notation/syntax.js";
import { type Cycle, type LeftRecursionKind, listCycles } from "./cycles.js";
import { findHabits } from "./habits.js";

/** For a macro, a property holds if it does for any of the arguments that it is given. */
export interface RuleReport {
  readonly name: string;
  readonly calls: readonly string[];
  readonly recursive: boolean;
  /** The kind of the shortest left-recursive cycle through it. */
  readonly leftRecursion: LeftRecursionKind | undefined;
  readonly head: boolean;
  readonly canMatchEmpty: boolean;
  readonly loopsOnEmpty: boolean;
  readonly memoised: boolean;
}

/** `rules` and `cycles` are empty if the grammar does not load. */
export interface GrammarReport {
  readonly problems: readonly GrammarProblem[];
  readonly rules: readonly RuleReport[];
  readonly cycles: readonly Cycle[];
}

export function inspectGrammar(grammar: GrammarInput, options: CompileOptions = {}): GrammarReport {
  let warnings: GrammarProblem[] = [];
  try {
    const syntax = read(grammar);
    const settings = planOptions(options);
    warnings = findHabits(syntax.place.source);
    warnings.push(...unusedRules(link(syntax, settings), options.newline));
    const planned = plan(syntax, settings);
    const loops = emptyLoops(planned);
    const cycles = listCycles(planned);
    const problems = [
      ...warnings,
      ...[...new Set(loops.map(({ place }) => place))].map((place) =>
        problemAt(place, "this loop's body can match empty, which ends the loop", "warning"),
      ),
      ...endlessRecursion(planned),
    ];
    const looping = new Set(loops.map(({ rule }) => rule));
    return { problems: inOrder(problems), rules: reportRules(planned, cycles, looping), cycles };
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    return { problems: inOrder([...error.problems, ...warnings]), rules: [], cycles: [] };
  }
}

function inOrder(problems: GrammarProblem[]): GrammarProblem[] {
  return problems.sort((a, b) => (a.path ?? "").localeCompare(b.path ?? "") || a.offset - b.offset);
}

function calleesOf(rule: Rule, resolver: RuleResolver): Rule[] {
  const named = expressionsOf(rule.definition).flatMap((expression) => {
    if (expression.kind !== "reference") return [];
    const target = resolver.resolve(expression, rule);
    // A call with the wrong arguments is an error already; its rule is not unused besides.
    if (target.kind === "error") return rule.grammar.byName.get(expression.name) ?? [];
    return "rule" in target ? target.rule : [];
  });
  const spacing = rule.definition.arrow === "space" ? rule.grammar.byName.get("Spacing") : [];
  return [...new Set([...named, ...(spacing ?? [])])];
}

/** Those of the grammar's own text: it is no fault of an extension to leave an inherited rule idle. */
function unusedRules(resolver: RuleResolver, newline = ""): GrammarProblem[] {
  const { rules, layers, byName } = resolver.main;
  const starts = [rules[0], ...(byName.get(newline) ?? [])];
  const used = reachable(starts, (rule) => calleesOf(rule, resolver));
  return rules
    .filter((rule) => !used.has(rule) && rule.writtenIn === layers.at(-1))
    .map(({ definition }) =>
      problemAt(namePlace(definition), `the rule '${definition.name}' is unused`, "warning"),
    );
}

function emptyLoops({ facts, loops, rules }: Plan): { rule: number; place: Place }[] {
  // A user-defined parser gets the benefit of the doubt, and `list` guards its own loops.
  const isEmpty = facts.solve<boolean>(
    false,
    (a, b) => a || b,
    (op, of) => op.op !== "user" && canBeEmpty(op, of),
  );
  return loops.filter(({ op, rule }) => !rules[rule].predefined && isEmpty(op, rule));
}

const canFinish: Equation<boolean> = (op, of) => {
  if (op.op === "choice" || op.op === "longest") return op.items.some(of);
  return op.op === "not" || (op.op === "repeat" && op.min === 0) || operandsOf(op).every(of);
};

function endlessRecursion({ facts, rules, origins }: Plan): GrammarProblem[] {
  const finishes = facts.solve<boolean>(false, (a, b) => a || b, canFinish);
  const problems = new Map<Rule, GrammarProblem>();
  const stuck = rules.map(({ body }, rule) => !finishes(body, rule));
  const stuckCallees = (rule: number): number[] => facts.calls[rule].filter((each) => stuck[each]);
  const reach = rules.map((_, rule) => reachable(stuckCallees(rule), stuckCallees));
  rules.forEach(({ name, head, group }, rule) => {
    const origin = origins[rule];
    // Blame the cause only, not the rules that merely call it.
    const isCause = stuck[rule] && [...reach[rule]].every((other) => reach[other].has(rule));
    if (!isCause || origin === undefined || (group !== 0 && !head)) return;
    const message = head
      ? `the left recursion of '${name}' cannot start: it needs an alternative that does not recurse`
      : `'${name}' can never match: every alternative recurses`;
    problems.set(origin, problemAt(namePlace(origin.definition), message));
  });
  return [...problems.values()];
}

function reportRules(planned: Plan, cycles: Cycle[], looping: Set<number>): RuleReport[] {
  const { resolver, origins, rules, facts } = planned;
  const callees = (rule: Rule): Rule[] => calleesOf(rule, resolver);
  const shortestFirst = cycles.toSorted((a, b) => a.rules.length - b.rules.length);
  return resolver.main.rules.map((rule) => {
    const { name } = rule.definition;
    const instances = [...origins.keys()].filter((index) => origins[index] === rule);
    const onCycle = instances.some((index) => rules[index].group !== 0);
    const cycle = shortestFirst.find((each) => each.rules.includes(name));
    const called = reachable([rule], (each) => callees(each).filter((c) => c === each.overridden));
    const calls = [...called].flatMap(callees).filter((each) => each === rule || !called.has(each));
    return {
      name,
      calls: [...new Set(calls.map((each) => nameFrom(rule, each, resolver)))],
      recursive: reachable(callees(rule), callees).has(rule),
      leftRecursion: onCycle ? (cycle?.kind ?? "indirect") : undefined,
      head: instances.some((index) => rules[index].head),
      canMatchEmpty: instances.some((index) => facts.nullable(rules[index].body, index)),
      loopsOnEmpty: instances.some((index) => looping.has(index)),
      memoised: instances.some((index) => rules[index].memoised),
    };
  });
}

function nameFrom(caller: Rule, { grammar, definition }: Rule, resolver: RuleResolver): string {
  const local = grammar === caller.grammar || grammar === resolver.predefined;
  return local ? definition.name : `${grammar.name}.${definition.name}`;
}
