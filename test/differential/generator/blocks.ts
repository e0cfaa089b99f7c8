/** Blocks. Every variable gets its value before anything else happens. */
import { invocation, RECURSIONS, setResult } from "./actions.js";
import { callable } from "./calls.js";
import { dump, firstValue } from "./data.js";
import { anyOrdinalType, anyValueIn, valueOf } from "./expressions.js";
import { constantOf } from "./extended/constructors.js";
import { laterDeclarations } from "./extended/declarations.js";
import { TRACE } from "./extended/meddlers.js";
import { insideRoutine } from "./extended/schemata.js";
import { labelledSequence, newLabel } from "./gotos.js";
import { compound, indented } from "./layout.js";
import {
  type Block,
  type Constant,
  type Context,
  declaring,
  INTEGER,
  type Routine,
  sometimes,
  type Type,
  type Variable,
} from "./model.js";
import { Names } from "./names.js";
import { PEER_FUNCTIONS } from "./peer.js";
import { heading, newRoutine } from "./routines.js";
import { caseStatement, ifElse } from "./statements.js";
import { anyType, defineTypes } from "./types.js";

type Between = [least: number, most: number];

/** How much a block holds. Extended programs are small, since their statements are dense. */
const SIZES = {
  iso7185: {
    types: 7,
    localTypes: [0, 0, 0, 1, 2],
    globals: [3, 5] as Between,
    locals: [0, 2] as Between,
    /** By level. */
    routines: [3, 2, 1, 0],
    mainLength: [4, 8] as Between,
    routineLength: [1, 4] as Between,
  },
  extended: {
    types: 3,
    localTypes: [0, 0, 0, 0, 1],
    globals: [1, 2] as Between,
    locals: [0, 1] as Between,
    routines: [1, 1, 0],
    mainLength: [2, 4] as Between,
    routineLength: [1, 2] as Between,
  },
};

/** The block of a routine, or an outermost one. */
export interface Parts {
  readonly declarations: readonly string[];
  /** For a module, the headings of its routines. */
  readonly headings: readonly string[];
  readonly routines: readonly string[];
  readonly statements: readonly string[];
  /** Prints the variables of an outermost block. */
  readonly report: readonly string[];
  readonly names: readonly string[];
  readonly cx: Context;
}

export function blockText({ declarations, routines, statements, report }: Parts): string {
  return [...declarations, ...routines, compound([...statements, ...report])].join("\n");
}

export function newBlock(level: number, fuel = "", spareCounters: string[] = []): Block {
  return {
    level,
    fuel,
    spareCounters,
    labels: [],
    cost: 1,
    mentions: [],
    scratch: [],
    meddlers: [],
  };
}

function routineDeclaration(routine: Routine, outer: Context, isAnnounced: boolean): string {
  const functions = routine.isPure ? [] : outer.functions;
  const { cx, aliases } = insideRoutine(routine, outer);
  const parts = block(
    routine,
    {
      ...cx,
      floor: routine.floor,
      labels: routine.isPure ? [] : outer.labels.filter(() => outer.random.chance(0.6)),
      functions: routine.result ? [...functions, routine, routine] : functions,
    },
    aliases,
  );
  const text = blockText(parts);
  const identified = `${routine.result ? "function" : "procedure"} ${routine.name};\n${text};`;
  if (isAnnounced) return identified;
  return outer.random.chance(0.9)
    ? `${heading(routine)};\n${text};`
    : `${heading(routine)}; forward;\n${identified}`;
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

/** Shows whether a parameter has followed a change that it should, or should not, have seen. */
function parameterReport({ parameters }: Routine, cx: Context): string[] {
  return parameters.flatMap(({ name }) => {
    const entity = cx.scope.get(name.toLowerCase());
    return entity?.kind === "variable" && cx.floor === 0 && sometimes(cx, 0.7)
      ? dump(name, entity.type, cx, 0).slice(0, 4)
      : [];
  });
}

function routineStatements(routine: Routine, cx: Context, middle: () => string[]): string[] {
  const { isExtended } = cx.style;
  if (!routine.result) return [...middle(), ...parameterReport(routine, cx)];
  if (!cx.random.chance(0.5)) {
    return [
      ...middle(),
      ...parameterReport(routine, cx),
      ...finalResult(routine, { ...cx, nesting: isExtended ? 1 : 2 }),
    ];
  }
  // No call, since one could jump to a label of this block and leave the result unset.
  const first = valueOf(routine.result, { ...cx, depth: isExtended ? -1 : 0 });
  return [`${routine.name} := ${first}`, ...middle(), ...parameterReport(routine, cx)];
}

/** `aliases` are definitions that the block's type part must begin with. */
export function block(
  owner: Routine | "program" | "module",
  outer: Context,
  aliases: readonly string[] = [],
): Parts {
  const { random, style } = outer;
  const size = SIZES[style.isExtended ? "extended" : "iso7185"];
  const routine = typeof owner === "string" ? undefined : owner;
  const level = routine ? outer.block.level + 1 : 0;
  const names = new Names(
    outer,
    routine ? [routine, ...routine.parameters].map(({ name }) => name) : [...outer.scope.keys()],
  );
  const own = newBlock(
    level,
    names.fixed(),
    random.several(0, 2, () => names.fixed()),
  );
  const constants = random.several(0, routine ? 1 : 2, (): Constant => ({
    kind: "constant",
    name: names.ordinary(),
    value: anyValueIn(INTEGER, outer),
  }));
  const definitions = defineTypes(
    routine ? random.pick(size.localTypes) : random.between(1, size.types),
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
    ...random.several(...(routine ? size.locals : size.globals), () => variable(anyType(cx))),
    ...random.several(0, 1, () => variable(anyOrdinalType(cx), true)),
  ];
  const routineNames = random.several(
    routine || style.isExtended ? 0 : 1,
    size.routines[level],
    () => names.ordinary(),
  );
  const globals = outer.scope.has(RECURSIONS)
    ? []
    : [RECURSIONS, ...(style.isExtended ? [TRACE] : [])];
  const counters = [own.fuel, ...own.spareCounters, ...globals];
  const ownEntities = [
    ...[...definitions.names, ...counters].map((name) => ({ kind: "fixed", name }) as const),
    ...routineNames.map((name) => ({ kind: "hidden", name }) as const),
    ...constants,
    ...variables,
  ];
  cx = declaring(cx, ownEntities);
  const hidden = ownEntities.map(({ name }) => ({ kind: "hidden", name }) as const);
  const later = laterDeclarations(variables, declaring(outer, hidden), cx);
  cx = later.cx;
  const states = new Map(
    variables.map((each) => [each, sometimes(cx, 0.4) && constantOf(each.type, cx)]),
  );

  const hasTargets = owner !== "module" && (routineNames.length > 0 || style.isExtended);
  const targets = hasTargets ? random.several(0, 2, () => newLabel(cx)) : [];
  const labels = [...cx.labels, ...targets.map((number) => ({ number, fuel: own.fuel }))];
  own.home = { ...cx, labels };
  const headings: string[] = [];
  const routines = routineNames.map((name) => {
    const inner = newRoutine(name, cx);
    cx = declaring(cx, [inner]);
    headings.push(`${heading(inner)};`);
    return routineDeclaration(inner, { ...cx, labels }, owner === "module");
  });

  const allVariables = [...variables, ...later.variables];
  const start = [
    `${own.fuel} := ${random.between(3, 12)}`,
    ...globals.map((name) => `${name} := 6`),
    ...allVariables.flatMap((each) =>
      states.get(each) ? [] : firstValue(each.name, each.type, cx),
    ),
  ];
  const middle = (): string[] => {
    // Left to chance, most routines would never run.
    const inner = callable(cx).filter(({ name }) => routineNames.includes(name));
    const calls = inner.flatMap((callee) => invocation(callee, cx) ?? []);
    // A module has no labels.
    if (owner === "module") return calls;
    const length = random.between(...(routine ? size.routineLength : size.mainLength));
    return [...calls, ...labelledSequence(length, cx, targets)];
  };
  const statements = [...start, ...(routine ? routineStatements(routine, cx, middle) : middle())];
  const report = routine
    ? []
    : allVariables.flatMap(({ name, type }) => [...dump(name, type, cx), "writeln"]);
  if (globals.includes(TRACE)) report.push(`writeln(${TRACE})`);
  if (routine) routine.cost = own.cost;

  const declared = (each: Variable): string =>
    `${each.name}: ${each.type.name}${states.get(each) ? ` value ${states.get(each)}` : ""};`;
  const declarations = [
    ...(own.labels.length > 0 ? [`label ${own.labels.join(", ")};`] : []),
    ...section(
      "const",
      constants.map(({ name, value }) => `${name} = ${value};`),
    ),
    ...section("type", [...aliases, ...definitions.lines]),
    ...section("var", [`${counters.join(", ")}: integer;`, ...variables.map(declared)]),
    ...later.lines,
    ...section("var", own.scratch),
    ...(routine ? [] : [PEER_FUNCTIONS]),
  ];
  return {
    declarations,
    headings,
    routines: [...own.meddlers.map((write) => write()), ...routines].map(indented),
    statements,
    report,
    names: [...ownEntities.map(({ name }) => name), ...later.names],
    cx,
  };
}
