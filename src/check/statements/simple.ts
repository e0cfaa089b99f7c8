/** 6.9.2: assignments and procedure statements. */
import { assertNever } from "../../source/assert-never.js";
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import { checkMethodCall } from "../classes/calls.js";
import { enclosingMethod } from "../classes/members.js";
import type { Block, Context } from "../context.js";
import { checkName, selectField, selectIndices } from "../expressions/accesses.js";
import { checkArguments, checkStrayArguments } from "../expressions/arguments.js";
import { checkAssignable } from "../expressions/assignability.js";
import { checkCast, resolveCallee } from "../expressions/calls.js";
import { checkAnyExpression, checkExpression, unrestricted } from "../expressions/expressions.js";
import { declaredUse, nameOf } from "../expressions/nodes.js";
import { asTarget } from "../expressions/variables.js";
import { notVariable } from "../messages/expressions.js";
import { wrongKindOfName } from "../messages/names.js";
import type { Expression } from "../model/expressions.js";
import type { Statement } from "../model/statements.js";
import type { VariableSymbol } from "../model/symbols.js";
import { reportWrongKind, resolve, textOf } from "../names.js";
import { bindsNothing, checkRequiredArguments } from "../required/calls.js";
import { plainUse } from "../required/types.js";
import type { Meaning } from "../scope.js";
import { resultDespiteHeading } from "../stubs/unknowns.js";
import { checkAllocation } from "./allocation.js";
import { checkExit, checkLoopJump } from "./jumps.js";
import { ignoresIoErrors } from "../unchecked-io.js";
import { checkRead, checkWrite } from "./transfer.js";
import { checkValueFor, signatureOf } from "../pointers/routines.js";

/** `f` before `:=` is the result of the function f, anywhere within its block. */
function resultOrName(name: ast.Identifier, isEntire: boolean, cx: Context): Expression {
  const meaning = resultDespiteHeading(name, cx) ?? asOwnFunction(resolve(name, cx), cx);
  if (meaning.kind !== "routine" || !meaning.result) return checkName(name, meaning, cx);
  let block: Block | undefined = cx.block;
  while (block && block.owner !== meaning) block = block.parent;
  if (!block) {
    if (!isEntire) return checkName(name, meaning, cx);
    const hint = `The result of '${meaning.name}' can only be assigned within its own block.`;
    cx.report(notVariable(name, "the target of an assignment", hint));
  } else if (block.hasNamedResult) {
    const hint = `The result of this function is called '${meaning.result.name}'.`;
    cx.tolerate(
      notVariable(name, "the target of an assignment", hint),
      "function name for a named result",
    );
  } else if (!isEntire) {
    cx.useFeature(name, "assignment to part of a result through the function's name");
  }
  return nameOf(name, meaning.result);
}

/** Within a method, its name stands for its result as that of any function does. */
function asOwnFunction(meaning: Meaning, cx: Context): Meaning {
  const isOwn =
    meaning.kind === "method" && meaning.method === enclosingMethod(cx) && meaning.method.result;
  return isOwn ? meaning.method : meaning;
}

function checkTargetPath(node: ast.Expression, isEntire: boolean, cx: Context): Expression {
  if (node.kind === "identifier") return resultOrName(node, isEntire, cx);
  if ((node.kind !== "field" && node.kind !== "index") || !startsAtOwnFunction(node, cx)) {
    return checkAnyExpression(node, cx);
  }
  const base = unrestricted(checkTargetPath(node.base, false, cx), cx);
  return node.kind === "field" ? selectField(node, base, cx) : selectIndices(node, base, cx);
}

function startsAtOwnFunction(node: ast.Expression, cx: Context): boolean {
  let root = node;
  while (root.kind === "field" || root.kind === "index") root = root.base;
  const found = root.kind === "identifier" ? cx.lookUp(root) : undefined;
  const meaning = found && asOwnFunction(found, cx);
  if (meaning?.kind !== "routine") return false;
  for (let block: Block | undefined = cx.block; block; block = block.parent) {
    if (block.owner === meaning) return true;
  }
  return false;
}

export function checkAssignment(node: ast.AssignmentStatement, cx: Context): Statement {
  const { file, start, end } = node;
  const role = "the target of an assignment";
  const place = checkTargetPath(node.target, true, cx);
  if (place.kind === "cast") {
    const target = asTarget(node.target, place.operand, role, cx);
    const value = checkAssignable(
      plainUse(place.type),
      checkExpression(node.value, cx),
      "the value",
      cx,
    );
    const source = checkCast(value, value, plainUse(target.type), cx);
    return { kind: "assign", file, start, end, target, source };
  }
  const symbol =
    place.kind === "name" && place.symbol.kind === "variable" ? place.symbol : undefined;
  if (symbol?.role === "result") {
    const target = asTarget(node.target, place, role, cx);
    return {
      kind: "assign",
      file,
      start,
      end,
      target,
      source: checkResult(node.value, symbol, cx),
    };
  }
  let value = checkValueFor(place.type, node.value, cx);
  const isRestrictedCopy = !!place.restriction && place.restriction === value.restriction;
  if (isRestrictedCopy) cx.useFeature(node, "assignment of a restricted value");
  else value = unrestricted(value, cx);
  const target = asTarget(
    node.target,
    isRestrictedCopy ? place : unrestricted(place, cx),
    role,
    cx,
  );
  const declared = declaredUse(target);
  const use = declared?.type === target.type ? declared : plainUse(target.type);
  const source = checkAssignable(use, value, "the value assigned", cx, declarationOf(target));
  return { kind: "assign", file, start, end, target, source };
}

function declarationOf(variable: Expression): Span | undefined {
  if (variable.kind === "name") return variable.symbol.span;
  return variable.kind === "field" && variable.field.span.end > 0 ? variable.field.span : undefined;
}

/** A restricted result takes a value of its own type or of the underlying one. */
export function checkResult(node: ast.Expression, result: VariableSymbol, cx: Context): Expression {
  const given = checkValueFor(result.type, node, cx);
  const value = given.restriction === result.restriction ? given : unrestricted(given, cx);
  cx.assignedResults.add(result);
  return checkAssignable(result, value, "the result", cx, result.span);
}

/** Undefined if there is nothing to do, as after an error. */
export function checkProcedureCall(
  node: ast.ProcedureStatement,
  cx: Context,
): Statement | undefined {
  const { file, start, end, callee, args } = node;
  const meaning = resolveCallee(callee, cx, args.length === 0);
  if (meaning.kind === "method") {
    if (meaning.method.result) cx.useFeature(callee, "function called as a procedure");
    return checkMethodCall(node, meaning, args, cx);
  }
  if (meaning.kind === "routine") {
    if (meaning.result) {
      const breach = wrongKindOfName(callee, textOf(callee), meaning, "a procedure");
      cx.tolerate(breach, "function called as a procedure");
    }
    const checked = checkArguments(node, meaning, args, cx);
    return { kind: "call", file, start, end, routine: meaning, arguments: checked };
  }
  if (meaning.kind === "required" && (!meaning.row.result || meaning.row.mayDropResult)) {
    const { name, row } = meaning;
    const checked = checkRequiredArguments(node, meaning, args, cx);
    if (!checked || bindsNothing(row, checked)) return undefined;
    return {
      kind: "requiredCall",
      file,
      start,
      end,
      name,
      row,
      arguments: checked,
      ignoresIoErrors: ignoresIoErrors(node, cx),
    };
  }
  if (meaning.kind === "type" && signatureOf(meaning.denoter.type) && args.length === 1) {
    // `T(p)` calls what the pointer p holds.
    const cast = { kind: "call", file, start, end, callee, args } as const;
    return checkProcedureCall({ ...node, callee: cast, args: [] }, cx);
  }
  if (meaning.kind === "intrinsic" && meaning.asProcedure) return meaning.asProcedure(node, cx);
  if (meaning.kind === "special") {
    const { name } = meaning;
    switch (name) {
      case "read":
      case "readln":
      case "readstr":
        return checkRead(node, name, cx);
      case "write":
      case "writeln":
      case "writestr":
        return checkWrite(node, name, cx);
      case "new":
      case "dispose":
        return checkAllocation(node, name, cx);
      case "exit":
      case "return":
        return checkExit(node, name, cx);
      case "break":
      case "continue":
        return checkLoopJump(node, name, cx);
      case "sizeof":
        break;
      default:
        return assertNever(name);
    }
  }
  reportWrongKind(callee, meaning, "a procedure", cx);
  checkStrayArguments(args, cx);
  return undefined;
}
