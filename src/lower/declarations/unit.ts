/** A program or module as an ES module (6.11, 6.12). */
import type { Statement } from "../../check/model/statements.js";
import type { VariableSymbol } from "../../check/model/symbols.js";
import type { CheckedUnit, Declaration } from "../../check/model/units.js";
import { lateDeclarations } from "../analysis/late-bounds.js";
import { hasCalls } from "../analysis/walk.js";
import { onOwnLines, withDoc } from "../comments.js";
import type { Context } from "../context.js";
import { Frame } from "../frame.js";
import * as js from "../js/build.js";
import { type Binding, Rank, Scope } from "../js/names.js";
import { headingNames } from "../naming.js";
import { declareNames, lowerDeclaration } from "./block.js";
import { onceMade, reportLoaded } from "./cycle.js";
import { declareJumps, finishBody, lowerStatementPart, variablesOf } from "./routine.js";

/** Gives the heading's declarations the names that importers expect. */
export function adoptHeadingNames(cx: Context): Set<Binding> {
  const adopted = new Map<Binding, Binding>();
  for (const [thing, binding] of headingNames(cx.unit)) {
    const own = adopted.get(binding) ?? cx.module.scope.declareFixed(binding.text);
    own.isType = binding.isType;
    adopted.set(binding, own);
    cx.module.bindings.set(thing, own);
  }
  return new Set(adopted.values());
}

interface UnitCode {
  /** With all their names spelt. */
  readonly statements: js.Statement[];
  /** The function of a program's statement part. */
  readonly main: Binding | undefined;
}

export function lowerUnitCode(checked: CheckedUnit, cx: Context): UnitCode {
  const { unit, declarations, body, finalization } = checked;
  declareNames(declarations, cx);
  const main = new MainProgram(checked, cx);
  const topLevel = [...runtimeSettings(cx), ...declareJumps(unit, cx)];
  const files = checked.parameters.filter(({ type }) => type.kind === "file");
  // A function that computes a bound runs as the unit loads, and may use its parameters.
  const callsOnLoad = declarations.some(
    (item) => item.kind === "bound" && hasCalls(item.definition),
  );
  const early = files.filter((file) => callsOnLoad && !main.variables.includes(file));
  const bind = (file: VariableSymbol): js.Expression =>
    bindParameter(file, files.indexOf(file), cx);
  const waiting = lateDeclarations(declarations);
  const last: js.Statement[] = [];
  declarations.forEach((declaration, index) => {
    const next = declarations.at(index + 1);
    const statements = main.takes(declaration, next) ? [] : lowerDeclaration(declaration, next, cx);
    if (declaration.kind !== "bound" && declarations[index - 1]?.kind !== declaration.kind)
      topLevel.push(js.blank);
    if (declaration.kind === "variable" && early.includes(declaration.symbol))
      statements.push(onceMade(declaration.symbol, bind(declaration.symbol), cx));
    for (const statement of cx.lifted.splice(0)) topLevel.push(statement);
    for (const statement of statements)
      (waiting.has(declaration) ? last : topLevel).push(statement);
  });

  const isProgram = unit.kind === "program";
  const late = files.filter((file) => !early.includes(file));
  const actions: Action[] = [];
  if (isProgram || body || late.length > 0) {
    const [runner, name] = isProgram
      ? (["runProgram", "main"] as const)
      : (["initialize", "toBegin"] as const);
    actions.push(
      cx.inFrame(main.frame, () =>
        lowerAction(
          runner,
          name,
          [...main.locals, ...late.map(bind).map((call) => js.perform(call))],
          body,
          main.variables,
          cx,
        ),
      ),
    );
  }
  if (finalization)
    actions.push(cx.inFunction(() => lowerAction("finalize", "toEnd", [], finalization, [], cx)));
  const { cycle } = cx.module;
  const parts = actions.map(({ runner, binding }) => [runner, js.name(binding)] as const);
  const calls = cycle
    ? [reportLoaded(cycle, parts, cx)]
    : parts.map(([runner, action]) => js.perform(cx.callRuntime(runner, action)));
  cx.module.scope.resolve(unit.nameStyle);
  const statements = [
    ...topLevel,
    ...cx.lifted,
    ...last,
    ...actions.flatMap(({ statements }) => statements),
    js.blank,
    ...calls,
    ...cx.comments.rest(),
  ];
  return { statements, main: isProgram ? actions[0].binding : undefined };
}

/** The variables that only the main program uses are its own: that reads and runs better. */
class MainProgram {
  readonly frame: Frame;
  readonly variables: readonly VariableSymbol[];
  readonly locals: js.Statement[] = [];
  readonly #cx: Context;

  constructor({ unit, declarations }: CheckedUnit, cx: Context) {
    this.#cx = cx;
    this.frame = new Frame(new Scope(cx.module.scope), unit);
    const isOwn = (variable: VariableSymbol): boolean =>
      unit.kind === "program" && !cx.usage.of(variable).isShared;
    this.variables = variablesOf(declarations).filter(isOwn);
    cx.inFrame(this.frame, () => this.variables.forEach((variable) => cx.declare(variable)));
  }

  /** Lowers the declaration, if it is of one of those variables. Its types stay at the top level. */
  takes(declaration: Declaration, next: Declaration | undefined): boolean {
    const cx = this.#cx;
    if (cx.module.bindings.get(declaration.symbol)?.scope !== this.frame.scope) return false;
    this.locals.push(...cx.inFrame(this.frame, () => lowerDeclaration(declaration, next, cx)));
    return true;
  }
}

/** A statement part as a function, which the runtime is asked to run. */
interface Action {
  readonly runner: "runProgram" | "initialize" | "finalize";
  readonly binding: Binding;
  readonly statements: readonly js.Statement[];
}

function lowerAction(
  runner: Action["runner"],
  name: string,
  prologue: readonly js.Statement[],
  part: Statement | undefined,
  locals: readonly VariableSymbol[],
  cx: Context,
): Action {
  const binding = cx.module.scope.declare(name, Rank.generated);
  const leading = withDoc(part ? cx.comments.leading(part) : []);
  const statements = part ? lowerStatementPart(part, [], cx) : [];
  const body = finishBody(prologue, statements, locals, cx);
  const declaration: js.Statement = {
    kind: "function",
    binding,
    parameters: [],
    returnType: ["void"],
    body,
    span: part,
  };
  return { runner, binding, statements: [js.blank, ...leading, declaration] };
}

/** The comments above the heading, and just after it, are about the whole file. */
export function headerComments({ sources }: CheckedUnit, cx: Context): js.Trivia[] {
  const { span, titleEnd } = sources[0];
  const { file, start } = span;
  const above = cx.comments.leading(span);
  const heading = { file, start, end: titleEnd };
  const trailing = onOwnLines(cx.comments.trailing(file, heading.end));
  return [...above, ...trailing, ...cx.comments.following(heading)];
}

/** Only a program's parameters take command-line arguments. */
function bindParameter(file: VariableSymbol, position: number, cx: Context): js.Expression {
  const args = cx.unit.kind === "program" ? [file.name, position] : [file.name];
  const method = file.isImplied ? "bindOpenParameter" : "bindParameter";
  return js.method(cx.nameOf(file), method, ...args.map((value) => js.literal(value)));
}

/** Every unit states them, so that they hold whichever is loaded first. */
function runtimeSettings(cx: Context): js.Statement[] {
  const { checked, dataEncoding } = cx.settings;
  const calls = [
    ...(checked ? (["useChecks"] as const) : []),
    ...(dataEncoding ? (["useByteText"] as const) : []),
    ...(cx.settings.dialect.allows("files as in DOS") ? (["useDosFiles"] as const) : []),
  ];
  return calls.length === 0
    ? []
    : [...calls.map((name) => js.perform(cx.callRuntime(name))), js.blank];
}
