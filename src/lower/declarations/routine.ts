/** Procedures and functions (6.7), and the main program, which is a function too. */
import { isClass, isMethod } from "../../check/model/classes.js";
import type { Statement } from "../../check/model/statements.js";
import type { Owner, RoutineSymbol, VariableSymbol } from "../../check/model/symbols.js";
import type { Declaration, RoutineDeclaration } from "../../check/model/units.js";
import type { Span } from "../../source/source-file.js";
import { belongsToLoops } from "../analysis/control-variables.js";
import { loopsReadAfterwards } from "../analysis/final-values.js";
import { addToClass, declareSelf, failingResult, receiveObject } from "../classes/methods.js";
import { onOwnLines, withDoc } from "../comments.js";
import type { Context } from "../context.js";
import { lowerPlace } from "../expressions/access.js";
import { definedValue } from "../expressions/checks.js";
import * as js from "../js/build.js";
import { returnFirstValue, returnsOnlyObjects } from "../js/fresh-results.js";
import { tidyJumps } from "../js/jumps.js";
import { type Binding, Rank } from "../js/names.js";
import { withSafeNarrowing } from "../js/narrowing.js";
import { type Movable, sinkDeclarations } from "../js/sinking.js";
import { unnest } from "../js/unnesting.js";
import { mentions } from "../js/uses.js";
import { changesResultFinally } from "../statements/exceptions.js";
import { releaseFiles } from "../statements/files.js";
import { labelName } from "../statements/goto.js";
import { returningJumps } from "../statements/returned-jumps.js";
import { lowerBody, lowerEnclosed } from "../statements/statement.js";
import { annotationOf, hasOwnName, pointeeAnnotation } from "../types/annotations.js";
import { boxed, isBoxed } from "../types/boxes.js";
import { copyOf } from "../types/copying.js";
import { isObject } from "../types/fixed-strings.js";
import { isBoolean, isOpenParameter, isStructured } from "../types/representation.js";
import { declareNames, declareVariable, lowerLocalDeclarations } from "./block.js";
import { declareReturned, returnedAnnotation } from "./returned.js";
import { collectParameterComments, lowerParameters, returnTypeOf } from "./signature.js";

/** The comments before a heading, within it, and after it on its last line. */
function headingComments(symbol: RoutineSymbol, heading: Span, cx: Context): js.Trivia[] {
  const leading = cx.comments.leading(heading);
  collectParameterComments(symbol, heading, cx);
  const trailing = onOwnLines(cx.comments.trailing(heading.file, heading.end));
  return [...leading, ...trailing];
}

/** What is said about a heading waits for the routine's block. */
export function lowerHeading(
  declaration: Extract<Declaration, { kind: "heading" }>,
  cx: Context,
): js.Statement[] {
  const comments = headingComments(declaration.symbol, declaration, cx);
  if (comments.some(({ kind }) => kind === "comment"))
    cx.tables.deferredComments.set(declaration.symbol, comments);
  return [];
}

export function lowerExternal(
  declaration: Extract<Declaration, { kind: "external" }>,
  cx: Context,
): js.Statement[] {
  const { symbol } = declaration;
  const earlier = cx.tables.deferredComments.get(symbol) ?? [];
  cx.tables.deferredComments.set(symbol, [...earlier, ...headingComments(symbol, declaration, cx)]);
  return [];
}

export function lowerRoutine(declaration: RoutineDeclaration, cx: Context): js.Statement[] {
  const { symbol, heading, declarations, body } = declaration;
  const earlier = cx.tables.deferredComments.get(symbol) ?? [];
  cx.tables.deferredComments.delete(symbol);
  const own = headingComments(symbol, heading, cx);
  // A comment straight after the heading describes the routine.
  const below = onOwnLines(cx.comments.following(heading));
  const described =
    below.length > 0 && own.at(-1)?.kind === "blank" && own.at(-2)?.kind === "comment"
      ? own.slice(0, -1)
      : own;
  const comments = withDoc(
    [
      ...earlier,
      ...described.slice(earlier.length > 0 && described[0]?.kind === "blank" ? 1 : 0),
      ...below,
    ],
    true,
  );

  let scope = cx.frame.scope;
  let callable = cx.inFunction((): js.Callable => {
    scope = cx.frame.scope;
    const self = isMethod(symbol) ? declareSelf(symbol, cx) : [];
    const parameters = lowerParameters(symbol, cx);
    const entry = symbol.parameters.flatMap((parameter) =>
      parameter.kind === "variable" ? receive(symbol, parameter, cx) : [],
    );
    declareNames(declarations, cx);
    const result = symbol.result && declareResult(symbol, symbol.result, body, cx);
    const outputs = declareReturned(symbol, body, cx);
    const jumps = declareJumps(symbol, cx);
    const locals = lowerLocalDeclarations(declarations, cx);
    const variables = variablesOf(declarations).filter(({ owner }) => owner === symbol);
    const statements = lowerStatementPart(body, variables, cx);
    if (result && !cx.usage.of(symbol.result).isShared) returnFirstValue(statements, result);
    const keepsResult =
      result && (cx.usage.of(symbol.result).isShared || mentions(statements, result.binding));
    const kept = outputs.filter(
      ({ variable, binding }) => cx.usage.of(variable).isShared || mentions(statements, binding),
    );
    const results = [
      ...(keepsResult ? [result] : []),
      ...outputs.flatMap((output) => (kept.includes(output) ? output.declaration : output.remarks)),
    ];
    const prologue = [...self, ...entry, ...results, ...jumps, ...locals];
    const own = [
      ...variables,
      ...(keepsResult ? [symbol.result] : []),
      ...kept.map(({ variable }) => variable),
    ];
    const code = finishBody(prologue, statements, own, cx);
    const returnType =
      neverNilResult(symbol, code, cx) ??
      failingResult(symbol, body) ??
      returnedAnnotation(symbol, cx) ??
      returnTypeOf(symbol, cx);
    return returningJumps({ parameters, returnType, body: code }, symbol, cx);
  }, symbol);
  const trailing = cx.comments.trailing(declaration.file, declaration.end);
  const { nestedFunctions } = cx.tables;
  if (cx.frame === cx.moduleFrame) {
    callable = unnest(callable, nestedFunctions, cx.lifted);
    nestedFunctions.clear();
  }
  if (isMethod(symbol)) {
    addToClass(symbol, comments, callable, trailing, cx);
    return [];
  }
  const binding = cx.binding(symbol, symbol.owner);
  if (cx.frame !== cx.moduleFrame)
    nestedFunctions.set(binding, {
      scope,
      parent: cx.frame.owner.name,
      leading: comments,
      trailing,
    });
  return [
    js.blank,
    ...comments,
    { kind: "function", binding, ...callable, span: declaration },
    ...trailing,
    js.blank,
  ];
}

/** The type of a private function that only ever gives a variable that it has just made. */
function neverNilResult(
  routine: RoutineSymbol,
  body: readonly js.Statement[],
  cx: Context,
): js.TypeText | undefined {
  const { result, method } = routine;
  if (result?.type.kind !== "pointer" || method || cx.isChecked || !returnsOnlyObjects(body))
    return undefined;
  if (cx.unit.headingDeclarations.some(({ symbol }) => symbol === result.owner)) return undefined;
  cx.binding(routine, routine.owner).givesObject = true;
  return pointeeAnnotation(result.type, cx);
}

/** What a routine does with a value parameter before anything else. */
function receive(routine: RoutineSymbol, parameter: VariableSymbol, cx: Context): js.Statement[] {
  if (parameter.role !== "valueParameter" || cx.heldStrings.has(parameter)) return [];
  const { type, name } = parameter;
  const received = cx.binding(parameter, routine);
  if (isClass(type)) return receiveObject(routine, parameter, type, cx);
  if (isStructured(type)) {
    const needsCopy = cx.effects.needsCopy(routine, parameter);
    return needsCopy
      ? [js.perform(js.assign(js.name(received), copyOf(js.name(received), type, cx)))]
      : [];
  }
  const statements: js.Statement[] = [];
  const isOpen = isOpenParameter(parameter);
  if (isOpen && (type.kind !== "string" || hasOwnName(parameter))) return [];
  if (isOpen) {
    const length = (): js.Expression => js.member(cx.refer(received), "length");
    const saved = cx.usage.of(parameter).isChanged
      ? cx.frame.scope.declare(`${name}Capacity`, Rank.generated)
      : undefined;
    if (saved) statements.push(js.variable("const", saved, length()));
    cx.tables.capacities.set(parameter, saved ? (): js.Expression => cx.refer(saved) : length);
  }
  if (isBoxed(parameter, cx)) {
    const box = boxed(js.name(received), parameter, cx);
    statements.push(js.variable("const", cx.declare(parameter, `${name}Ref`, Rank.generated), box));
  }
  return statements;
}

function declareResult(
  routine: RoutineSymbol,
  result: VariableSymbol,
  body: Span,
  cx: Context,
): js.Variable {
  const isNamed = result.name.toLowerCase() !== routine.name.toLowerCase();
  const binding = isNamed ? cx.declare(result) : cx.declare(result, "result", Rank.generated);
  const place = lowerPlace(cx.accessTo(result, body), cx);
  const name = js.literal(`the result of ${routine.name}`);
  cx.frame.result = {
    binding,
    value:
      cx.isChecked && !isStructured(result.type)
        ? definedValue(place, result.type, name, cx)
        : place,
  };
  return declareVariable(result, cx);
}

/** The labels of a block that inner routines throw. */
export function declareJumps(owner: Owner, cx: Context): js.Statement[] {
  const labels = cx.usage.nonLocalLabels.get(owner) ?? [];
  return labels
    .filter((label) => !cx.returnedJumps.nameOf(label))
    .map((label) => {
      const binding = cx.declare(label, labelName(label), Rank.generated);
      return js.variable(
        "const",
        binding,
        js.construct(cx.runtime("Jump"), [js.literal(label.name)]),
      );
    });
}

export function lowerStatementPart(
  body: Statement,
  locals: readonly VariableSymbol[],
  cx: Context,
): js.Statement[] {
  const isTracked = (variable: VariableSymbol): boolean => !belongsToLoops(variable, cx);
  cx.frame.loopsReadAfterwards = loopsReadAfterwards(
    body,
    cx.usage.nonLocalLabels.get(cx.frame.owner) ?? [],
    isTracked,
  );
  const exit = (cx.frame.exit = changesResultFinally(body, cx) ? { label: "body" } : undefined);
  // A comment after the final `end` is the routine's.
  const lowered =
    body.kind === "compound"
      ? cx.inBlock(() => [
          ...cx.comments.leading(body),
          ...lowerEnclosed(body.statements, body, body.end - "end".length, cx),
        ])
      : lowerBody(body, cx);
  const inner: js.Statement[] = exit ? [{ kind: "block", target: exit, body: lowered }] : lowered;
  const finalizer = cx.usage.namesFiles
    ? locals.flatMap((local) => releaseFiles(() => cx.nameOf(local), local.type, cx))
    : [];
  return tidyJumps(
    finalizer.length > 0 ? [{ kind: "try", body: inner, handler: undefined, finalizer }] : inner,
    cx.frame.result,
  );
}

export function finishBody(
  prologue: readonly js.Statement[],
  statements: js.Statement[],
  locals: readonly VariableSymbol[],
  cx: Context,
): js.Statement[] {
  const isMovable = (local: VariableSymbol): boolean =>
    !isObject(local, cx) && !isBoxed(local, cx) && !cx.usage.of(local).isShared;
  const movable = new Map<Binding, Movable>();
  for (const local of locals.filter(isMovable))
    movable.set(cx.binding(local, local.owner), {
      annotation: () => annotationOf(local, cx),
      isBoolean: isBoolean(local.type),
      hasInitialState: local.initial !== undefined,
    });
  return withSafeNarrowing(sinkDeclarations(prologue, statements, movable), () =>
    cx.runtime("assertNotNil"),
  );
}

export function variablesOf(declarations: readonly Declaration[]): VariableSymbol[] {
  return declarations.filter((item) => item.kind === "variable").map(({ symbol }) => symbol);
}
