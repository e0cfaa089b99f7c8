/** A program or module as an ES module (6.11, 6.12). */
import type { Statement } from "../../check/model/statements.js";
import type { VariableSymbol } from "../../check/model/symbols.js";
import type { CheckedUnit } from "../../check/model/units.js";
import { onOwnLines, withDoc } from "../comments.js";
import { type Context, Frame } from "../context.js";
import * as js from "../js/build.js";
import { type Binding, Rank, Scope } from "../js/names.js";
import { headingNames } from "../naming.js";
import { isStructured } from "../types/representation.js";
import { declareNames, lowerDeclarations } from "./block.js";
import { declareJumps, finishBody, lowerStatementPart } from "./routine.js";

export interface UnitCode {
  readonly header: readonly js.Trivia[];
  readonly statements: js.Statement[];
}

/** Gives the heading's declarations the names that importers expect. */
export function adoptHeadingNames(cx: Context): Set<Binding> {
  const adopted = new Map<Binding, Binding>();
  for (const [thing, binding] of headingNames(cx.unit)) {
    const own = adopted.get(binding) ?? cx.linker.scope.declareFixed(binding.text);
    own.isType = binding.isType;
    adopted.set(binding, own);
    cx.linker.bindings.set(thing, own);
  }
  return new Set(adopted.values());
}

export function lowerUnitCode(checked: CheckedUnit, cx: Context): UnitCode {
  const { unit, declarations, body, finalization } = checked;
  const header = headerComments(checked, cx);
  declareNames(declarations, cx);
  const jumps = declareJumps(unit, cx);

  // What only the main program uses is its own: that reads better, and runs faster.
  const main = new Frame(new Scope(cx.linker.scope), unit);
  const mainLocals: js.Statement[] = [];
  const moved = new Set(
    declarations.flatMap(({ kind, symbol }) =>
      kind === "variable" && isLocalToMain(symbol, checked, cx) ? symbol : [],
    ),
  );
  cx.inFrame(main, () => moved.forEach((variable) => cx.declare(variable)));
  const lowered = lowerDeclarations(declarations, cx, {
    relocate: (variable) =>
      moved.has(variable)
        ? (lower): void => void mainLocals.push(...cx.inFrame(main, lower))
        : undefined,
  });

  const isProgram = unit.kind === "program";
  const actions: js.Statement[] = [];
  const functions: js.Statement[] = [];
  const run = (
    runner: "runProgram" | "initialize" | "finalize",
    name: string,
    frame: Frame,
    prologue: () => js.Statement[],
    part?: Statement,
  ): void => {
    const binding = cx.linker.scope.declare(name, Rank.generated);
    const leading = part ? cx.comments.leading(part) : [];
    const statements = cx.inFrame(frame, () =>
      finishBody(prologue(), part ? lowerStatementPart(part, [], cx) : [], [...moved], cx),
    );
    functions.push(js.blank, ...withDoc(leading), {
      kind: "function",
      binding,
      parameters: [],
      returnType: ["void"],
      body: statements,
      span: part,
    });
    actions.push(js.perform(cx.callRuntime(runner, js.name(binding))));
  };
  const files = checked.parameters.filter(({ type }) => type.kind === "file");
  if (isProgram || body || files.length > 0) {
    const prologue = (): js.Statement[] => [...mainLocals, ...bindParameters(files, isProgram, cx)];
    run(
      isProgram ? "runProgram" : "initialize",
      isProgram ? "main" : "toBegin",
      main,
      prologue,
      body,
    );
  }
  if (finalization)
    run("finalize", "toEnd", new Frame(new Scope(cx.linker.scope), unit), () => [], finalization);

  const statements = [
    ...runtimeSettings(cx),
    ...jumps,
    ...lowered,
    ...cx.lifted.splice(0),
    ...functions,
    js.blank,
    ...actions,
    ...cx.comments.rest(),
  ];
  return { header, statements };
}

/** The comments above the heading, and just after it, are about the whole file. */
function headerComments({ sources }: CheckedUnit, cx: Context): js.Trivia[] {
  const { span } = sources[0];
  const { file, start } = span;
  const above = cx.comments.leading(span);
  const heading = { file, start, end: file.text.indexOf(";", start) };
  const trailing = onOwnLines(cx.comments.trailing(file, heading.end));
  return [...above, ...trailing, ...cx.comments.following(heading)];
}

function isLocalToMain(variable: VariableSymbol, { unit }: CheckedUnit, cx: Context): boolean {
  const usage = cx.usage.of(variable);
  return unit.kind === "program" && !isStructured(variable.type) && !usage.isShared;
}

function bindParameters(
  files: readonly VariableSymbol[],
  takesArguments: boolean,
  cx: Context,
): js.Statement[] {
  return files.map((file, position) => {
    const args = takesArguments
      ? [js.literal(file.name), js.literal(position)]
      : [js.literal(file.name)];
    return js.perform(js.method(cx.nameOf(file), "bindParameter", ...args));
  });
}

/** Every unit states them, so that they hold whichever is loaded first. */
function runtimeSettings(cx: Context): js.Statement[] {
  const { checked, dataEncoding } = cx.settings;
  const calls = [
    ...(checked ? (["useChecks"] as const) : []),
    ...(dataEncoding ? (["useByteText"] as const) : []),
  ];
  return calls.length === 0
    ? []
    : [...calls.map((name) => js.perform(cx.callRuntime(name))), js.blank];
}
