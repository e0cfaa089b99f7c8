/** The declarations of a block (6.2.1), in their order and with their comments. */
import { isCharArray, MAXINT, staticRange } from "../../check/model/queries.js";
import type { ConstantSymbol, VariableSymbol } from "../../check/model/symbols.js";
import type { BoundDeclaration, Declaration } from "../../check/model/units.js";
import { assertNever } from "../../source/assert-never.js";
import { belongsToLoops } from "../analysis/control-variables.js";
import { lateDeclarations } from "../analysis/late-bounds.js";
import { onOwnLines, withDoc } from "../comments.js";
import type { Context } from "../context.js";
import { lowerAs, lowerAsHeldString } from "../expressions/conversion.js";
import { lowerExpression } from "../expressions/expression.js";
import * as js from "../js/build.js";
import { styled } from "../js/name-styles.js";
import { nameDeclarations } from "../naming.js";
import { evaluated } from "../order/sequence.js";
import {
  annotationOf,
  annotationOfType,
  hasOwnName,
  hidesType,
  readOnly,
  referenceAnnotation,
} from "../types/annotations.js";
import { hasVaryingBounds, ordinalBound } from "../types/bounds.js";
import { boxed, isBoxed, isNeverAssigned } from "../types/boxes.js";
import { create, schemaArguments } from "../types/creation.js";
import { withVariableBounds } from "../types/descriptions.js";
import { isObject } from "../types/fixed-strings.js";
import { isStructured } from "../types/representation.js";
import { inItsTurn } from "./cycle.js";
import { lowerExternal, lowerHeading, lowerRoutine } from "./routine.js";
import { deferScratch } from "./scratch.js";
import { declareIntroduced, lowerSchema, lowerTypeDefinition } from "./type-definitions.js";

/** Gives every name of the block a binding, since a declaration may mention a later one. */
export function declareNames(declarations: readonly Declaration[], cx: Context): void {
  const { scope, owner } = cx.frame;
  nameDeclarations(declarations, cx.module.bindings, (thing, text, rank) => {
    if (!cx.hoisted.has(thing)) return scope.declare(text, rank);
    const binding = cx.module.scope.declare(text, rank);
    binding.alternative = `${owner.name}_${text}`;
    return binding;
  });
}

export function lowerLocalDeclarations(
  declarations: readonly Declaration[],
  cx: Context,
): js.Statement[] {
  const late = lateDeclarations(declarations);
  const last: js.Statement[] = [];
  const first = declarations.flatMap((declaration, index) => {
    const lower = (): js.Statement[] =>
      lowerDeclaration(declaration, declarations.at(index + 1), cx);
    if (!late.has(declaration)) return isHoisted(declaration, cx) ? cx.lift(lower) : lower();
    last.push(...lower());
    return [];
  });
  return [...first, ...last];
}

function isHoisted({ kind, symbol }: Declaration, cx: Context): boolean {
  return (
    (kind === "constant" || kind === "type" || kind === "schema" || cx.hoisted.has(symbol)) &&
    cx.module.bindings.get(symbol)?.scope === cx.module.scope
  );
}

export function lowerDeclaration(
  declaration: Declaration,
  next: Declaration | undefined,
  cx: Context,
): js.Statement[] {
  const { file, end } = declaration;
  switch (declaration.kind) {
    case "constant": {
      const { symbol } = declaration;
      const leading = withDoc(cx.comments.leading(declaration));
      return [
        ...declareIntroduced(declaration, cx),
        ...leading,
        ...inItsTurn(
          symbol,
          [],
          { ...lowerConstant(symbol, cx), span: declaration },
          () => annotationOfType(symbol.type, cx),
          cx,
        ),
        ...cx.comments.trailing(file, end),
      ];
    }
    case "type":
      return lowerTypeDefinition(declaration, cx);
    case "schema":
      return lowerSchema(declaration, cx);
    case "variable":
      return lowerVariableDeclaration(
        declaration,
        next?.kind === "variable" && next.end === end,
        cx,
      );
    case "bound": {
      const { symbol } = declaration;
      const statements = cx.frame.collecting(() => [lowerBound(declaration, cx)]);
      const bound = { ...(statements.pop() as js.Variable), span: declaration };
      return inItsTurn(symbol, statements, bound, () => annotationOfType(symbol.type, cx), cx);
    }
    case "routine":
      return lowerRoutine(declaration, cx);
    case "heading":
      return lowerHeading(declaration, cx);
    case "external":
      return lowerExternal(declaration, cx);
    default:
      return assertNever(declaration);
  }
}

function lowerBound({ symbol, definition }: BoundDeclaration, cx: Context): js.Variable {
  const code = evaluated(definition, "expression", cx, (bound) => lowerAs(bound, symbol.type, cx));
  const isHarmless = definition.kind === "name" && !cx.isChecked;
  const value = isHarmless ? code : guardedIfLoading(code, cx);
  return js.variable("const", cx.binding(symbol, symbol.owner), value);
}

/** Code at the top level runs before `runProgram`, which would otherwise report its errors. */
function guardedIfLoading(code: js.Expression, cx: Context): js.Expression {
  return cx.frame === cx.moduleFrame ? cx.callRuntime("onLoad", js.arrow([], code)) : code;
}

function lowerConstant(symbol: ConstantSymbol, cx: Context): js.Variable {
  const { definition, type } = symbol;
  if (!definition) throw new Error(`the constant ${symbol.name} has no definition`);
  if (type.kind === "array" && cx.heldStrings.has(symbol))
    return js.variable(
      "const",
      cx.binding(symbol, symbol.owner),
      lowerAsHeldString(definition, type, cx),
    );
  // It is typed as an integer, but must keep its value, which a variable of that type would not.
  const isBeyondMaxint = type.kind === "integer" && Number(definition.value) > MAXINT;
  const isTable = type.kind === "record" || (type.kind === "array" && !isCharArray(type));
  return js.variable(
    "const",
    cx.binding(symbol, symbol.owner),
    isBeyondMaxint ? lowerExpression(definition, cx) : lowerAs(definition, type, cx),
    isTable ? readOnly(annotationOfType(type, cx), type, cx) : undefined,
  );
}

function lowerVariableDeclaration(
  declaration: Extract<Declaration, { kind: "variable" }>,
  sharesType: boolean,
  cx: Context,
): js.Statement[] {
  const { symbol, file, start, end } = declaration;
  const leading = cx.comments.leading(declaration);
  const afterName = sharesType ? cx.comments.trailing(file, start + symbol.name.length) : [];
  const types = declareIntroduced(declaration, cx);
  const remarks = sharesType ? afterName : cx.comments.trailing(file, end);
  // The variables of `p, q: T` may be declared far apart, so their comment names them all.
  const names = [...cx.tables.groupedNames.splice(0), styled(symbol.name, cx.unit.nameStyle)];
  if (sharesType && remarks.length === 0 && end <= file.lineEnd(start))
    cx.tables.groupedNames.push(...names);
  const isLoops = !symbol.isExternal && belongsToLoops(symbol, cx);
  const trailing = names.length > 1 || isLoops ? about(names, remarks) : remarks;
  if (symbol.isExternal || deferScratch(symbol, cx))
    return [...types, ...leading, ...onOwnLines(trailing)];
  if (!isLoops) {
    const variable = { ...declareVariable(symbol, cx), span: declaration };
    const annotation = (): js.TypeText =>
      isBoxed(symbol, cx) ? referenceAnnotation(symbol, false, cx) : annotationOf(symbol, cx);
    const made = inItsTurn(symbol, [], variable, annotation, cx);
    return [...types, ...leading, ...made, ...withVariableBounds(symbol, trailing, cx)];
  }
  // What is said about the variable goes to the first loop that declares it.
  if (trailing.length > 0) cx.tables.deferredComments.set(symbol, onOwnLines(trailing));
  return [...types, ...leading];
}

function about(names: readonly string[], remarks: readonly js.Trivia[]): js.Trivia[] {
  return remarks.map((remark) =>
    remark.kind === "comment"
      ? { ...remark, lines: remark.lines.with(0, `${names.join(", ")}: ${remark.lines[0]}`) }
      : remark,
  );
}

/** Checked code tests the bounds that a simple variable does not otherwise evaluate. */
function createVariable(symbol: VariableSymbol, cx: Context): js.Expression {
  const { type } = symbol;
  const code = create(symbol, cx);
  if (!cx.isChecked || isStructured(type)) return code;
  const checks = (type.schemata ?? [])
    .filter((instance) => instance.arguments.some(({ value }) => value === undefined))
    .flatMap((instance) => schemaArguments(instance, cx))
    .filter(({ kind }) => kind === "call");
  if (cx.isPedantic && type.kind === "subrange" && !staticRange(type)) {
    const ends = [ordinalBound(type, "low", cx), ordinalBound(type, "high", cx)];
    checks.push(cx.callRuntime("checkBounds", ...ends));
  }
  return checks.length > 0 ? cx.callRuntime("after", code, ...checks) : code;
}

export function declareVariable(symbol: VariableSymbol, cx: Context): js.Variable {
  const { type } = symbol;
  const binding = cx.binding(symbol, symbol.owner);
  const code = createVariable(symbol, cx);
  const mayFail = (cx.isChecked || isStructured(type)) && hasVaryingBounds(type);
  const value = mayFail ? guardedIfLoading(code, cx) : code;
  if (isBoxed(symbol, cx)) return js.variable("const", binding, boxed(value, symbol, cx));
  if (isObject(symbol, cx)) {
    const isEvident =
      type.kind === "record" ||
      type.schemata !== undefined ||
      (!hasOwnName(symbol) && !symbol.initial);
    return js.variable("const", binding, value, isEvident ? undefined : annotationOf(symbol, cx));
  }
  // The locals that no other routine uses are seen to when they are moved.
  const isLasting = cx.usage.of(symbol).isShared || cx.frame === cx.moduleFrame;
  if (isLasting && symbol.role === "declared" && isNeverAssigned(symbol, cx))
    return js.variable("const", binding, value, annotationOf(symbol, cx));
  const needsType = hidesType(type) || (hasOwnName(symbol) && value.kind !== "call");
  return js.variable("let", binding, value, needsType ? annotationOf(symbol, cx) : undefined);
}
