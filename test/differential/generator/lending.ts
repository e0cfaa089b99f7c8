/**
 * Programs about simple `var` parameters, which may be passed as values and returned. Each routine
 * is called only once or twice and touches little, so that one clash decides whether it keeps a box.
 */
import type { Random } from "./random.js";

type Kind = "integer" | "link" | "row" | "node";

interface Variable {
  readonly name: string;
  readonly kind: Kind;
}

interface Parameter extends Variable {
  readonly isVar: boolean;
}

interface Routine {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly isFunction: boolean;
}

interface Scope {
  readonly random: Random;
  readonly unique: (stem: string) => string;
  /** Those of the block itself, which are the likeliest to be used. */
  readonly own: readonly Variable[];
  readonly outer: readonly Variable[];
  readonly labels: readonly string[];
}

const KINDS: readonly Kind[] = ["integer", "integer", "integer", "integer", "link", "row", "node"];

/** A global that is passed, changed and used as an index more often than the others. */
const FAVOURITE = "favourite";

const START = `program lending(output);
type link = ^node; node = record k: integer; next: link end; row = array [0..2] of integer;
function bumped(var n: integer): integer; begin n := n + 1; bumped := n end;
var ring: link; ${FAVOURITE}: integer value 1;`;

/** No link is ever nil, and no integer is negative, so every access is defined. */
function place(kind: Kind, scope: Scope, depth = 1): string | undefined {
  const { random, own, outer } = scope;
  const named = (wanted: Kind): string | undefined => {
    const near = own.filter((variable) => variable.kind === wanted);
    const far = outer.filter((variable) => variable.kind === wanted);
    return random.pick(near.length > 0 && random.chance(0.75) ? near : [...near, ...far])?.name;
  };
  const inner = (whole: Kind, selector: string): string | undefined => {
    const text = place(whole, scope, depth - 1);
    return text && text + selector;
  };
  const index = (): string =>
    depth > 0 && random.chance(0.5)
      ? `${place("integer", scope, 0)} mod 3`
      : `${random.between(0, 1)}`;
  const part = (): string | undefined => {
    if (kind === "row") return undefined;
    if (kind === "node") return inner("link", "^");
    if (kind === "link") return depth < 0 ? undefined : inner("node", ".next");
    return random.chance(0.5) ? inner("row", `[${index()}]`) : inner("node", ".k");
  };
  return random.chance(0.7) ? (named(kind) ?? part()) : (part() ?? named(kind));
}

function shown({ name, kind }: Variable): string {
  const parts = {
    integer: [""],
    link: ["^.k", "^.next^.k"],
    row: ["[0]", "[1]", "[2]"],
    node: [".k", ".next^.k"],
  };
  return `write(${parts[kind].map((part) => `${name}${part}:4`).join(", ")})`;
}

function initialised({ name, kind }: Variable, { random }: Scope): string {
  const number = (): number => random.between(1, 99);
  if (kind === "integer") return `${name} := ${number()}`;
  if (kind === "link") return `${name} := ring${random.pick(["", "^.next"])}`;
  if (kind === "node") return `${name}.k := ${number()}; ${name}.next := ring`;
  return [0, 1, 2].map((index) => `${name}[${index}] := ${number()}`).join("; ");
}

function call({ name, parameters }: Routine, scope: Scope): string {
  const { random } = scope;
  const args: string[] = [];
  for (const { kind, isVar } of parameters) {
    const alike = args.filter((_, at) => parameters[at].kind === kind && parameters[at].isVar);
    const earlier = random.pick(alike);
    const fresh = (): string | undefined =>
      random.several(6, 6, () => place(kind, scope)!).find((each) => !args.includes(each));
    const isInteger = kind === "integer";
    args.push(
      random.oneOf<string>(
        [10, fresh],
        [0.1, () => place(kind, scope)],
        [1.5, () => earlier],
        [4, () => isInteger && `${place("row", scope)}[${earlier ?? FAVOURITE} mod 3]`],
        [10, () => isInteger && !isVar && `bumped(${earlier ?? place(kind, scope)})`],
        // The routines around this call may have been given it too.
        [4, () => isInteger && FAVOURITE],
      ),
    );
  }
  return `${name}(${args.join(", ")})`;
}

function statement(scope: Scope): string {
  const { random, own, labels } = scope;
  const integer = (): string => place("integer", scope)!;
  const test = (): string => `odd(${integer()})`;
  const whole = random.pick(KINDS);
  return random.oneOf<string>(
    [4, () => `${integer()} := ${random.between(100, 199)}`],
    [3, () => `${integer()} := (${integer()} * 7 + 1) mod 997`],
    [2, () => `${place(whole, scope)} := ${place(whole, scope)}`],
    [3, () => own.length > 0 && shown(random.pick(own))],
    [2, () => `write(${integer()}:4)`],
    [1, () => `if ${test()} then begin ${statement(scope)} end`],
    [1, () => `if ${test()} then begin ${statement(scope)} end else ${statement(scope)}`],
    [3, () => `${FAVOURITE} := ${FAVOURITE} + 1`],
    [0.5, () => `with ${place("node", scope)} do k := k + 1`],
    [1, () => labels.length > 0 && `if ${test()} then goto ${random.pick(labels)}`],
  );
}

/** The variables, routines and statements of a block. Its label is at its end. */
function block(parameters: readonly Variable[], depth: number, around: Scope): [string, string[]] {
  const { random, unique } = around;
  const locals = random.several(depth > 0 ? 2 : 0, depth > 0 ? 4 : 0, () => ({
    name: unique("local"),
    kind: random.pick(KINDS),
  }));
  const labels = random.chance(0.3) ? [unique("")] : [];
  const scope: Scope = {
    ...around,
    own: [...parameters, ...locals],
    outer: [...around.outer, ...around.own],
    labels: [...around.labels, ...labels],
  };
  const inner = random.several(depth > 0 ? 1 : 0, depth > 0 ? 2 : 0, () =>
    routine(random.between(0, depth - 1), scope),
  );
  const routines = inner.map(([heading]) => heading);
  const calls = routines.flatMap((callee) =>
    random.several(1, random.chance(0.2) ? 2 : 1, () => {
      const isInWith = random.chance(0.1);
      const fields = isInWith ? [{ name: "k", kind: "integer" } as const] : [];
      const text = call(callee, { ...scope, own: [...scope.own, ...fields] });
      const made = callee.isFunction ? `write(${text}:4)` : text;
      return isInWith ? `with ${place("node", scope)} do ${made}` : made;
    }),
  );
  const declarations = [
    ...labels.map((label) => `label ${label};`),
    ...locals.map(({ name, kind }) => `var ${name}: ${kind};`),
    ...inner.map(([, text]) => text),
  ];
  const assignments = parameters
    .filter(({ kind }) => (kind === "integer" || kind === "link") && random.chance(0.7))
    .map((parameter) => initialised(parameter, scope));
  const statements = [
    ...locals.map((local) => initialised(local, scope)),
    ...random.shuffled([
      ...calls,
      ...assignments,
      ...random.several(depth > 0 ? 0 : 1, 2, () => statement(scope)),
    ]),
    ...around.own.filter(({ kind }) => random.chance(kind === "integer" ? 0.3 : 0.1)).map(shown),
    ...around.labels.filter(() => random.chance(0.25)).map((label) => `goto ${label}`),
    ...labels.map((label) => `${label}:`),
    ...locals.map(shown),
  ];
  return [declarations.join("\n"), statements];
}

function routine(depth: number, scope: Scope): [Routine, string] {
  const { random, unique } = scope;
  const parameters = random.several(random.between(1, 2), 3, () => ({
    name: unique("given"),
    kind: random.pick(KINDS),
    isVar: random.chance(0.8),
  }));
  const isFunction = random.chance(0.25);
  const name = unique("lend");
  const list = parameters.map((each) => `${each.isVar ? "var " : ""}${each.name}: ${each.kind}`);
  const [declarations, statements] = block(parameters, depth, scope);
  const text = [
    `${isFunction ? "function" : "procedure"} ${name}(${list.join("; ")})${isFunction ? ": integer" : ""};`,
    declarations,
    `begin\n${[...(isFunction ? [`${name} := 2`] : []), ...statements].join(";\n")}\nend;`,
  ];
  return [{ name, parameters, isFunction }, text.filter(Boolean).join("\n")];
}

export function lendingProgram(random: Random): string {
  let named = 0;
  const unique = (stem: string): string => `${stem}${++named}`;
  const own = KINDS.map((kind) => ({
    name: unique("global"),
    kind,
  }));
  const scope: Scope = { random, unique, own, outer: [], labels: [] };
  const scenes = random.several(3, 4, () => routine(random.between(0, 2), scope));
  const statements = [
    "new(ring); new(ring^.next); ring^.k := 1; ring^.next^.k := 2; ring^.next^.next := ring",
    ...own.map((variable) => initialised(variable, scope)),
    ...scenes.flatMap(([callee]) => {
      const text = call(callee, scope);
      return [
        callee.isFunction ? `write(${text}:4)` : text,
        ...own.map(shown),
        `writeln(${FAVOURITE})`,
      ];
    }),
  ];
  return [
    START,
    ...own.map(({ name, kind }) => `  ${name}: ${kind};`),
    ...scenes.map(([, text]) => text),
    `begin\n${statements.join(";\n")}\nend.\n`,
  ].join("\n");
}
