/** 6.7.1 and 6.7.2: procedure and function declarations, whose heading and block may be apart. */
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import { Block, type Context, type Heading } from "../context.js";
import { spanOf } from "../expressions/nodes.js";
import * as say from "../messages/calls.js";
import type { RoutineSymbol } from "../model/symbols.js";
import type { NativeRoutine } from "../model/units.js";
import { checkImports } from "../modules/imports.js";
import { define } from "../names.js";
import { checkBody } from "../statements/statements.js";
import { isConformant, whyNotCongruent, whyResultsDiffer } from "../types/conformance.js";
import { checkDeclarations } from "./declarations.js";
import { checkHeading } from "./headings.js";
import { checkNative } from "./native.js";
import { Region, type Scope } from "../scope.js";
import {
  settleHeading,
  stubIfHeadingLost,
  stubMissingBlocks,
  stubUnknownText,
} from "../stubs/declarations.js";
import { bodyOrStub } from "../stubs/statements.js";

export function checkRoutine(node: ast.RoutineDeclaration, cx: Context): void {
  if (stubIfHeadingLost(node, cx)) return;
  const { block, mark } = cx;
  const { name } = node.heading;
  const isDefinition = !!node.readBlock || node.directive?.kind === "external";
  const earlier = isDefinition ? block.awaited?.get(name.key) : undefined;
  const heading = earlier ?? checkHeading(node.heading, cx);
  const { symbol } = heading;
  if (earlier) {
    block.awaited?.delete(name.key);
    checkIdentification(node.heading, earlier, cx);
  } else {
    define(name, symbol, cx);
  }
  settleHeading(heading, mark, node.heading, cx);

  if (node.readBlock) {
    checkRoutineBlock(node, node.readBlock(), heading, mark, cx);
  } else if (isDefinition) {
    declareExternal(node, symbol, cx, node.directive && checkNative(node.directive, symbol, cx));
  } else {
    (block.awaited ??= new Map()).set(name.key, { ...heading, isForward: !!node.directive });
    block.declarations.push({ kind: "heading", ...spanOf(node), symbol });
  }
}

export function declareExternal(
  span: Span,
  symbol: RoutineSymbol,
  cx: Context,
  native?: NativeRoutine,
): void {
  if (symbol.method && !cx.unit.library) return cx.report(say.blockMissing(span, symbol.name));
  if (!native) cx.externals.push(symbol);
  cx.block.declarations.push({ kind: "external", ...spanOf(span), symbol, native });
}

/** The default dialect lets a heading be repeated, wholly or without its parameters. */
function checkIdentification(node: ast.RoutineHeading, earlier: Heading, cx: Context): void {
  const { name } = node;
  const { symbol, syntax } = earlier;
  const between = cx.block.lastDataPart;
  if (earlier.isForward && between && between.start > syntax.start) {
    cx.tolerate(
      say.forwardInterrupted(name, name.text, between),
      "declarations after a forward heading",
    );
  }
  let reason: string | undefined;
  if (node.isFunction !== syntax.isFunction) {
    reason = `it must be a ${syntax.isFunction ? "function" : "procedure"}`;
  } else if (node.parameters || node.resultType || node.resultVariable) {
    cx.tolerate(say.headingRepeated(node, name.text, syntax), "repeated routine heading");
    if (cx.dialect.allows("repeated routine heading")) reason = whyNotRepetition(node, earlier, cx);
  }
  if (reason) cx.report(say.notCongruent(node, name.text, reason, symbol.span));
}

function namesIn({ parameters }: RoutineSymbol): string[] {
  return parameters.flatMap((parameter) => {
    const names = [parameter.name];
    let type = parameter.kind === "variable" ? parameter.type : undefined;
    for (; type && isConformant(type); type = type.component.type) {
      names.push(type.conformant.low.name, type.conformant.high.name);
    }
    return names;
  });
}

export function whyNotRepetition(
  node: ast.RoutineHeading,
  earlier: Heading,
  cx: Context,
): string | undefined {
  const { symbol, syntax } = earlier;
  const resultType = node.resultType ?? syntax.resultType;
  const repeated = checkHeading({ ...node, resultType }, cx).symbol;
  if (node.resultVariable && node.resultVariable.key !== syntax.resultVariable?.key) {
    return `its result must ${syntax.resultVariable ? `be called '${syntax.resultVariable.text}'` : "have no name"}`;
  }
  if (!node.parameters) return whyResultsDiffer(symbol.result, repeated.result);
  const reason = whyNotCongruent(symbol, repeated, cx.dialect);
  if (reason) return reason;
  const [wanted, given] = [namesIn(symbol), namesIn(repeated)];
  const i = wanted.findIndex((name, i) => name.toLowerCase() !== given[i]?.toLowerCase());
  return i < 0 ? undefined : `'${given[i]}' must be called '${wanted[i]}'`;
}

/** `Result` names a function's result, unless the program has a use of its own for the name. */
function withResult({ result, span, method }: RoutineSymbol, outer: Scope, cx: Context): Scope {
  if (!result || !span || !cx.dialect.allows("'Result'")) return outer;
  const isTaken = (scope: Scope | undefined): boolean =>
    !!scope && (meansOther(scope) || isTaken(scope.parent));
  const meansOther = (scope: Scope): boolean => {
    const binding = scope instanceof Region ? scope.bindings.get("result") : undefined;
    return !!binding?.span && binding.origin !== "borrowed";
  };
  if (isTaken(outer) || method?.class.class.members.has("result")) return outer;
  const region = new Region(outer);
  region.bindings.set("result", { meaning: result, origin: "declared", span: undefined });
  return region;
}

export function checkRoutineBlock(
  node: ast.RoutineDeclaration | ast.MethodDeclaration,
  syntax: ast.Block,
  heading: Heading,
  mark: number,
  cx: Context,
): void {
  const { symbol } = heading;
  const { block: outer, scope } = cx;
  const block = new Block(symbol, outer, withResult(symbol, scope, cx));
  block.hasNamedResult = !!heading.syntax.resultVariable;
  for (const [key, binding] of heading.parameters.bindings) {
    if (binding.origin === "declared") block.region.bindings.set(key, binding);
  }
  const { unknownNameCount } = cx;
  cx.block = block;
  cx.scope = block.region;
  const body = checkBlock(syntax, cx);
  cx.block = outer;
  cx.scope = scope;

  const { result } = symbol;
  const mayHideAssignment =
    !!cx.faults?.since(mark, "fault").length ||
    cx.parsed.hasErrors ||
    cx.unknownNameCount > unknownNameCount ||
    result?.type.kind === "error";
  if (result && !result.initial && !cx.assignedResults.has(result) && !mayHideAssignment) {
    const complaint = cx.dialect.allows("result that is never assigned")
      ? say.resultUndefined
      : say.resultNeverAssigned;
    cx.report(complaint(node.heading.name, symbol.name));
  }
  const { file, start, end } = node;
  const { declarations } = block;
  outer.declarations.push({
    kind: "routine",
    file,
    start,
    end,
    symbol,
    heading: spanOf(node.heading),
    declarations,
    body: bodyOrStub(body, block, mark, node, cx),
  });
}

/** Checks the current block: a routine's or a program's. */
export function checkBlock(node: ast.Block, cx: Context): ReturnType<typeof checkBody> {
  checkImports(node.imports, cx);
  stubUnknownText(node, node.body.start, cx);
  checkDeclarations(node.parts, cx);
  requireAllBlocks(cx);
  return checkBody(node.body, cx);
}

export function requireAllBlocks(cx: Context): void {
  if (cx.avoidsEchoes) return;
  stubMissingBlocks(({ syntax: { name } }) => cx.report(say.blockMissing(name, name.text)), cx);
}
