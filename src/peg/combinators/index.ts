/** Every construct of the notation as a function. */
import { escapeText, print } from "../notation/print.js";
import { union } from "../notation/ranges.js";
import { anyCharacter, type Expression, type Prefix } from "../notation/syntax.js";
import type { Action, NodeChanges, ParseNode, Parser, UserParser } from "../support/api.js";
import {
  assemble,
  call,
  type LazyRule,
  nowhere,
  type Operand,
  type Pattern,
  pattern,
} from "./pattern.js";

export type { Operand, Pattern };

type ValueOf<Item> = Item extends Pattern<infer Value> ? Value : never;
type Combination = <Items extends Operand[]>(...items: Items) => Pattern<ValueOf<Items[number]>>;
type Wrapper = <Value = never>(item: Operand<Value>) => Pattern<Value>;
type Silencer = (item: Operand) => Pattern<never>;

function wrap<Value>(item: Operand, around: (inner: Expression) => Expression): Pattern<Value> {
  return pattern((assembly) => around(assembly.express(item)));
}

function combination(kind: "sequence" | "choice" | "longest" | "unordered"): Combination {
  return (...items) =>
    pattern((assembly) => {
      const inner = items.map((item) => assembly.express(item));
      return inner.length === 1 && kind !== "unordered" ? inner[0] : { kind, items: inner };
    });
}

function prefix(kind: Prefix | "optional"): <Value>(item: Operand) => Pattern<Value> {
  return (item) => wrap(item, (inner) => ({ kind, item: inner }));
}

export function lit(text: string, { ignoreCase = false } = {}): Pattern<never> {
  return pattern(() => ({ kind: "literal", text, ignoreCase }));
}

/** `range("a", "z")` is `[a-z]`. */
export function range(first: string, last: string): Pattern<never> {
  const [low, high] = [first, last].map((end) => ([...end].length === 1 ? end.codePointAt(0) : -1));
  if (low === undefined || high === undefined || low < 0 || low > high) {
    throw new RangeError("a range runs from one character up to another");
  }
  const text = `[${escapeText(first, "]-")}-${escapeText(last, "]-")}]`;
  return pattern(() => ({ kind: "class", ranges: [low, high], text }));
}

/** `oneOf("+*")` is `[+*]`. */
export function oneOf(characters: string): Pattern<never> {
  const points = [...characters].map((character) => character.codePointAt(0) ?? 0);
  const ranges = union(points.flatMap((point) => [point, point]));
  return pattern(() => ({ kind: "class", ranges, text: `[${escapeText(characters, "]-")}]` }));
}

export function any(): Pattern<never> {
  return pattern(() => anyCharacter);
}

export const seq: Combination = combination("sequence");
export const choice: Combination = combination("choice");
export const longest: Combination = combination("longest");
export const unordered: Combination = combination("unordered");

export const opt: Wrapper = prefix("optional");
export const drop: Wrapper = prefix("drop");
export const fuse: Wrapper = prefix("fuse");
export const propagate: Wrapper = prefix("propagate");
export const and: Silencer = prefix("and");
export const not: Silencer = prefix("not");
export const discard: Silencer = prefix("discard");

export const star: Wrapper = (item) => repeat(item, 0);
export const plus: Wrapper = (item) => repeat(item, 1);
export const keep: Wrapper = (item) =>
  wrap(item, (inner) => ({ kind: "keep", item: inner, text: print(inner) }));

/** `item{min,max}`; without `max` there is no limit. */
export function repeat<Value = never>(
  item: Operand<Value>,
  min: number,
  max = Infinity,
): Pattern<Value> {
  if (!Number.isInteger(min) || min < 0 || min > max || Math.floor(max) !== max) {
    throw new RangeError(`cannot repeat from ${min} to ${max} times`);
  }
  const bounds = { min, max: max === Infinity ? undefined : max };
  return wrap(item, (inner) => ({ kind: "repeat", item: inner, ...bounds, place: nowhere }));
}

/** `item@name`. */
export function named<Value = never>(name: string, item: Operand<Value>): Pattern<Value> {
  return wrap(item, (inner) => ({ kind: "label", item: inner, name }));
}

/** `item {run}`. */
export function action<In = never, Out = In>(
  item: Operand<In>,
  run: (node: ParseNode<In>) => NodeChanges<Out>,
): Pattern<Out> {
  return pattern((assembly) => {
    const names = [assembly.bind(assembly.actions, run as Action, "action")];
    return { kind: "actions", item: assembly.express(item), names, place: nowhere };
  });
}

/** Attaches a value to each success of `item`. */
export function map<Out, In = never>(
  item: Operand<In>,
  valueOf: (node: ParseNode<In>) => Out,
): Pattern<Out> {
  return action<In, Out>(item, (node) => (node.ok ? { value: valueOf(node) } : {}));
}

/** A user-defined parser. */
export function custom<Value = never>(parse: UserParser<Value>): Pattern<Value> {
  return pattern((assembly) => call(assembly.bind(assembly.parsers, parse, "parser")));
}

let rulesMade = 0;

function lazyRule(
  name: string | undefined,
  body: (...args: Pattern<never>[]) => Operand,
): LazyRule {
  const serial = rulesMade++;
  const parameters = Array.from({ length: body.length }, (_, i) => `argument#${serial}.${i}`);
  let made: Operand | undefined;
  const make = (): Operand => body(...parameters.map((each) => pattern<never>(() => call(each))));
  return { name, serial, parameters, code: String(body), body: () => (made ??= make()) };
}

/** A rule, whose body is asked for later so that it can recurse. Only a named one makes a node. */
export function rule<Value = never>(body: () => Operand<Value>): Pattern<Value>;
export function rule<Value = never>(name: string, body: () => Operand<Value>): Pattern<Value>;
export function rule(...args: [() => Operand] | [string, () => Operand]): Pattern {
  const made = args.length === 1 ? lazyRule(undefined, args[0]) : lazyRule(...args);
  return pattern((assembly) => call(assembly.ruleName(made)));
}

type Macro<Args extends Pattern[], Value> = (
  ...args: { [Index in keyof Args]: Operand }
) => Pattern<Value>;

/** A rule with parameters. `body` is called once, with stand-ins for the arguments. */
export function macro<Args extends Pattern[], Value = never>(
  name: string | undefined,
  body: (...args: Args) => Operand<Value>,
): Macro<Args, Value> {
  const made = lazyRule(name, body as (...args: Pattern[]) => Operand);
  return (...args) =>
    pattern((assembly) =>
      call(
        assembly.ruleName(made),
        args.map((argument) => assembly.express(argument)),
      ),
    );
}

/** A parser that starts with `start`, and whose nodes are called `name.Rule`. */
export function grammar<Value = never>(
  name: string,
  start: Operand<Value>,
  options: { readonly memoise?: boolean } = {},
): Parser<Value> {
  return assemble(name, start, options);
}
