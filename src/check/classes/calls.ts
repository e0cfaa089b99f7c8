/** Calls of methods, and Borland's `new` and `dispose` with a constructor or destructor. */
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { checkDereference } from "../expressions/accesses.js";
import { checkArguments, plainValue } from "../expressions/arguments.js";
import { errorAt, rootOf, spanOf } from "../expressions/nodes.js";
import * as say from "../messages/classes.js";
import {
  classBehind,
  type ClassType,
  isMethod,
  isRootConstructor,
  type Method,
} from "../model/classes.js";
import type { Expression } from "../model/expressions.js";
import type { ProcedureCall, Statement } from "../model/statements.js";
import { reportWrongKind, resolveIfName, textOf } from "../names.js";
import { booleanType, literal, nilType } from "../required/types.js";
import { type BoundMethod, creation, referenceTo, visibleMember } from "./members.js";
import { withoutSelf } from "./methods.js";

export function checkMethodCall(
  span: Span,
  { method, object, activation }: BoundMethod,
  args: readonly ast.Argument[],
  cx: Context,
): ProcedureCall {
  if (isRootConstructor(method) && !activation && object.kind !== "classOperation")
    cx.report(
      say.badMethodUse(
        span,
        method.name,
        "of Root can only be called through a class, or with 'inherited'",
      ),
    );
  // A method may be what gives a result its value.
  const root = rootOf(object);
  if (root.kind === "name" && root.symbol.kind === "variable") cx.assignedResults.add(root.symbol);
  if (root.kind === "name" && root.symbol.kind === "constant")
    cx.report(say.badMethodUse(span, method.name, "may change its object, which is a constant"));
  const rest = checkArguments(span, withoutSelf(method), args, cx);
  return {
    kind: "call",
    ...spanOf(span),
    routine: method,
    arguments: [object, ...rest],
    activation,
  };
}

/** A constructor that is called through its class gives the new object. */
export function checkMethodValue(
  span: Span,
  bound: BoundMethod,
  args: readonly ast.Argument[],
  cx: Context,
): Expression {
  const { method, object } = bound;
  const call = checkMethodCall(span, bound, args, cx);
  if (object.kind === "classOperation")
    return { ...call, type: referenceTo(object.class), value: undefined };
  // As a function, the constructor of an object type tells whether it got by without `Fail`.
  if (method.method.role === "constructor" && method.method.class.class.kind === "object") {
    const left = { ...call, type: referenceTo(method.method.class), value: undefined };
    return {
      kind: "binary",
      ...spanOf(span),
      type: booleanType,
      value: undefined,
      operator: "<>",
      left,
      right: literal(span, nilType, null),
    };
  }
  if (method.result)
    return {
      ...call,
      type: method.result.type,
      restriction: method.result.restriction,
      value: undefined,
    };
  reportWrongKind(span, bound, "a function", cx);
  return errorAt(span);
}

/** The `Init(…)` of `new(p, Init(…))`. */
function methodNamed(
  node: ast.Expression,
  type: ClassType,
  role: ast.MethodRole,
  cx: Context,
): { method: Method; args: readonly ast.Argument[] } | undefined {
  const callee = node.kind === "call" ? node.callee : node;
  const name = callee.kind === "field" ? callee.name : callee;
  const method = name.kind === "identifier" ? visibleMember(type, name.key, cx) : undefined;
  if (method && isMethod(method) && method.method.role === role) {
    cx.noteName(name, method);
    return { method, args: node.kind === "call" ? node.args : [] };
  }
  cx.report(say.badMethodUse(callee, textOf(callee), `is no ${role} of '${type.name}'`));
  return undefined;
}

function constructed(span: Span, type: ClassType, node: ast.Expression, cx: Context): Expression {
  const found = methodNamed(node, type, "constructor", cx);
  if (!found) return errorAt(span);
  return checkMethodValue(span, creation(node, type, found.method, cx), found.args, cx);
}

/** `new(p, Init(…))` and `dispose(p, Done)`. */
export function checkObjectAllocation(
  span: Span,
  kind: "new" | "dispose",
  pointer: Expression,
  type: ClassType,
  node: ast.Expression,
  cx: Context,
): Statement | undefined {
  if (kind === "new")
    return {
      kind: "assign",
      ...spanOf(span),
      target: pointer,
      source: constructed(span, type, node, cx),
    };
  const found = methodNamed(node, type, "destructor", cx);
  if (!found) return undefined;
  const object = checkDereference(pointer, pointer, cx);
  return checkMethodCall(
    span,
    { kind: "method", method: found.method, object, activation: "ends" },
    found.args,
    cx,
  );
}

/** `new(PType, Init(…))` as a function. */
export function checkNewObject(span: Span, args: readonly ast.Argument[], cx: Context): Expression {
  const [name, call] = args.map((argument) => plainValue(argument, cx));
  const meaning = resolveIfName(name, cx) ?? { kind: "field" };
  const type = meaning.kind === "type" ? classBehind(meaning.denoter.type) : undefined;
  if (type?.class.kind === "object") return constructed(span, type, call, cx);
  reportWrongKind(name, meaning, "a type of pointers to objects", cx);
  return errorAt(span);
}
