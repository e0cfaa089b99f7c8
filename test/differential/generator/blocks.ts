/** The program and its routines. Every variable gets its value before anything else happens. */
import { invocation, RECURSIONS, setResult } from "./actions.js";
import { callable } from "./calls.js";
import { dump, initialise } from "./data.js";
import { anyOrdinalType, anyValueIn, valueOf } from "./expressions.js";
import { labelledSequence, newLabel } from "./gotos.js";
import { compound, indented } from "./layout.js";
import {
  type Block,
  BOOLEAN,
  CHAR,
  type Constant,
  type Context,
  declaring,
  INTEGER,
  type Parameter,
  REAL,
  type Routine,
  type Type,
  type Variable,
  visible,
} from "./model.js";
import { Names } from "./names.js";
import { PEER_FUNCTIONS } from "./peer.js";
import type { Random } from "./random.js";
import { caseStatement, ifElse } from "./statements.js";
import { anyType, defineTypes } from "./types.js";

/** What a routine that is passed as an argument may cost. */
const FORMAL_COST = 300;

function formal(
  name: string,
  owner: Pick<Routine, "isPure" | "floor">,
  cx: Context,
): Routine | undefined {
  const models = visible(cx, "routine").filter(
    ({ parameters, isPure }) =>
      parameters.every((parameter) => "type" in parameter) && (isPure || !owner.isPure),
  );
  const model = cx.random.pick(models);
  return model && { ...model, name, floor: owner.floor, cost: FORMAL_COST };
}

function newRoutine(name: string, cx: Context): Routine {
  const { random } = cx;
  const twin = random.chance(0.2) ? random.pick(visible(cx, "routine")) : undefined;
  const simple = cx.types.filter(({ kind }) => ["ordinal", "real", "link"].includes(kind));
  const result = twin
    ? twin.result
    : random.chance(0.5)
      ? random.pick([INTEGER, random.pick(simple)])
      : undefined;
  const isPure = twin ? twin.isPure : result !== undefined && random.chance(0.4);
  const floor = isPure ? cx.block.level + 1 : cx.floor;
  const names = new Names(cx, [name]);
  // Arguments can be found, and can alias, only if variables of the parameters' types exist.
  const usedType = (): Type => random.pick(visible(cx, "variable")).type;
  let type = usedType();
  const parameters =
    twin?.parameters.map((parameter) => ({ ...parameter, name: names.ordinary() })) ??
    random.several(0, 3, (): Parameter | Routine => {
      if (random.chance(0.6)) type = random.chance(0.7) ? usedType() : anyType(cx);
      const name = names.ordinary();
      return (
        (random.chance(0.15) && formal(name, { isPure, floor }, cx)) || {
          name,
          type,
          isVar: !isPure && random.chance(0.5),
        }
      );
    });
  return { kind: "routine", name, parameters, result, isPure, floor, cost: undefined };
}

function heading({ name, parameters, result }: Routine): string {
  const list = parameters.map((parameter) =>
    "type" in parameter
      ? `${parameter.isVar ? "var " : ""}${parameter.name}: ${parameter.type.name}`
      : heading(parameter),
  );
  return `${result ? "function" : "procedure"} ${name}${list.length > 0 ? `(${list.join("; ")})` : ""}${result ? `: ${result.name}` : ""}`;
}

function routineDeclaration(routine: Routine, outer: Context): string {
  const { random } = outer;
  const level = outer.block.level + 1;
  const parameters = routine.parameters.map((parameter) =>
    "type" in parameter
      ? ({ kind: "variable", name: parameter.name, type: parameter.type, level } as const)
      : parameter,
  );
  const functions = routine.isPure ? [] : outer.functions;
  const cx: Context = {
    ...declaring(outer, parameters),
    floor: routine.floor,
    labels: routine.isPure ? [] : outer.labels.filter(() => random.chance(0.6)),
    functions: routine.result ? [...functions, routine, routine] : functions,
  };
  const text = block(routine, level, cx);
  if (random.chance(0.9)) return `${heading(routine)};\n${text};`;
  return `${heading(routine)}; forward;\n${routine.result ? "function" : "procedure"} ${routine.name};\n${text};`;
}

/** Sets the result on every path. */
function finalResult(routine: Routine, cx: Context): string[] {
  const make = (): string[] => finalResult(routine, { ...cx, nesting: cx.nesting - 1 });
  return cx.random.oneOf<string[]>(
    [3, () => setResult(routine, cx)],
    [2, () => cx.nesting > 0 && [ifElse(cx, make)]],
    [1, () => cx.nesting > 0 && [caseStatement(cx, make)]],
  );
}

function section(keyword: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [`${keyword}\n${indented(lines.join("\n"))}`] : [];
}

function block(routine: Routine | undefined, level: number, outer: Context): string {
  const { random } = outer;
  const names = new Names(
    outer,
    routine ? [routine, ...routine.parameters].map(({ name }) => name) : [],
  );
  const own: Block = {
    level,
    fuel: names.fixed(),
    spareCounters: random.several(0, 2, () => names.fixed()),
    labels: [],
    cost: 1,
  };
  const constants = random.several(0, routine ? 1 : 2, (): Constant => ({
    kind: "constant",
    name: names.ordinary(),
    value: anyValueIn(INTEGER, outer),
  }));
  const definitions = defineTypes(
    routine ? random.pick([0, 0, 0, 1, 2]) : random.between(1, 7),
    names,
    outer,
  );
  let cx: Context = { ...outer, block: own, types: [...outer.types, ...definitions.types] };
  const variable = (type: Type, isCounter = false): Variable => ({
    kind: "variable",
    name: names.ordinary(),
    type,
    level,
    isCounter,
  });
  const variables = [
    ...definitions.types.map((type) => variable(type)),
    ...random.several(routine ? 0 : 3, routine ? 2 : 5, () => variable(anyType(cx))),
    ...random.several(0, 1, () => variable(anyOrdinalType(cx), true)),
  ];
  const routineNames = random.several(routine ? 0 : 1, [3, 2, 1, 0][level], () => names.ordinary());
  const counters = [own.fuel, ...own.spareCounters, ...(routine ? [] : [RECURSIONS])];
  cx = declaring(cx, [
    ...[...definitions.names, ...counters].map((name) => ({ kind: "fixed", name }) as const),
    ...routineNames.map((name) => ({ kind: "hidden", name }) as const),
    ...constants,
    ...variables,
  ]);

  const targets = routineNames.length > 0 ? random.several(0, 2, () => newLabel(cx)) : [];
  const routines = routineNames.map((name) => {
    const inner = newRoutine(name, cx);
    cx = declaring(cx, [inner]);
    return routineDeclaration(inner, {
      ...cx,
      labels: [...cx.labels, ...targets.map((number) => ({ number, fuel: own.fuel }))],
    });
  });

  const statements = [
    `${own.fuel} := ${random.between(3, 12)}`,
    ...(routine ? [] : [`${RECURSIONS} := 6`]),
    ...variables.flatMap(({ name, type }) => initialise(name, type, cx)),
  ];
  const setsResultFirst = routine?.result && random.chance(0.5);
  if (setsResultFirst) {
    // No call, since one could jump to a label of this block and leave the result unset.
    statements.push(`${routine.name} := ${valueOf(routine.result, { ...cx, depth: 0 })}`);
  }
  // Left to chance, most routines would never run.
  const inner = callable(cx).filter(({ name }) => routineNames.includes(name));
  statements.push(...inner.flatMap((callee) => invocation(callee, cx) ?? []));
  statements.push(
    ...labelledSequence(routine ? random.between(1, 4) : random.between(4, 8), cx, targets),
  );
  if (routine?.result && !setsResultFirst)
    statements.push(...finalResult(routine, { ...cx, nesting: 2 }));
  if (!routine)
    statements.push(...variables.flatMap(({ name, type }) => [...dump(name, type, cx), "writeln"]));
  else routine.cost = own.cost;

  return [
    ...(own.labels.length > 0 ? [`label ${own.labels.join(", ")};`] : []),
    ...section(
      "const",
      constants.map(({ name, value }) => `${name} = ${value};`),
    ),
    ...section("type", definitions.lines),
    ...section("var", [
      `${counters.join(", ")}: integer;`,
      ...variables.map(({ name, type }) => `${name}: ${type.name};`),
    ]),
    ...(routine ? [] : [PEER_FUNCTIONS]),
    ...routines.map(indented),
    compound(statements),
  ].join("\n");
}

export function program(random: Random): string {
  const cx: Context = {
    random,
    scope: new Map(),
    types: [INTEGER, BOOLEAN, CHAR, REAL],
    block: { level: 0, fuel: "", spareCounters: [], labels: [], cost: 0 },
    floor: 0,
    labels: [],
    functions: [],
    weight: 1,
    depth: random.between(1, 3),
    nesting: random.pick([1, 1, 2, 2, 2, 3]),
  };
  return `program generated(output);\n${block(undefined, 0, cx)}.\n`;
}
