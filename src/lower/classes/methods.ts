/** Methods. A constructor is a method that gives its object, as in `new Circle().Create(2)`. */
import {
  type ClassType,
  type Method,
  needsMethodTable,
  originalOf,
} from "../../check/model/classes.js";
import type { Statement } from "../../check/model/statements.js";
import type { RoutineSymbol, VariableSymbol } from "../../check/model/symbols.js";
import { forEachStatement } from "../analysis/walk.js";
import { withDoc } from "../comments.js";
import type { Context } from "../context.js";
import { lowerHeading } from "../declarations/routine.js";
import { lowerParameters, returnTypeOf } from "../declarations/signature.js";
import * as js from "../js/build.js";
import { Rank } from "../js/names.js";
import { copyOf } from "../types/copying.js";
import { callAsDefined } from "./calls.js";
import { classBinding, isLeftOut, memberName, objectHelper } from "./names.js";

function modifiersIn(type: ClassType, method: Method, isAbstract: boolean): js.Method["modifiers"] {
  const inherited = type.class.base?.class.implementations.get(originalOf(method));
  return [
    ...(isAbstract ? (["abstract"] as const) : []),
    ...(inherited && !isLeftOut(inherited) ? (["override"] as const) : []),
  ];
}

/** A method of `type` that has no block in the Pascal. Without a `body` it is abstract. */
function generatedMethod(
  method: Method,
  type: ClassType,
  cx: Context,
  body?: (parameters: js.Expression[]) => js.Statement[],
): js.Method {
  return cx.inFunction(() => {
    const parameters = lowerParameters(method, cx);
    return {
      kind: "method",
      name: memberName(method),
      modifiers: modifiersIn(type, method, !body),
      parameters,
      returnType: returnTypeOf(method, cx),
      body: body?.(parameters.map(({ binding }) => js.name(binding))) ?? [],
    };
  });
}

/** What is said about a method with a block waits for that block. */
export function lowerMethodHeading(symbol: Method, cx: Context): js.Member[] {
  const { heading, class: type, isAbstract } = symbol.method;
  lowerHeading({ kind: "heading", ...heading, symbol }, cx);
  if (!isAbstract) return [];
  const comments = withDoc(cx.tables.deferredComments.get(symbol) ?? []);
  cx.tables.deferredComments.delete(symbol);
  // A variable of an object type is made whether or not it has abstract methods.
  const fails = (): js.Statement[] => [
    {
      kind: "throw",
      value: js.call(objectHelper("abstractMethod", cx), [
        js.literal(`${type.name}.${symbol.name}`),
      ]),
    },
  ];
  return [
    ...comments,
    generatedMethod(symbol, type, cx, type.class.kind === "object" ? fails : undefined),
  ];
}

/** A method that `type` takes from a property class. */
export function lowerBorrowedMethod(method: Method, type: ClassType, cx: Context): js.Method {
  if (method.method.isAbstract) return generatedMethod(method, type, cx);
  return generatedMethod(method, type, cx, (parameters) => {
    const call = callAsDefined(method, js.self, parameters, cx);
    if (method.result) return [js.returns(call)];
    return [
      js.perform(call),
      ...(method.method.role === "constructor" ? [js.returns(js.self)] : []),
    ];
  });
}

/** Names the object of a method. Inner routines are functions, which have a `this` of their own. */
export function declareSelf(method: Method, cx: Context): js.Statement[] {
  const self = method.parameters[0] as VariableSymbol;
  const { isShared } = cx.usage.of(self);
  const own = cx.frame.scope.declareFixed("this");
  if (method.method.role === "constructor") cx.frame.result = { binding: own, value: js.name(own) };
  if (isShared)
    return [
      js.variable("const", cx.declare(self, "self", Rank.generated), js.self, [
        classBinding(method.method.class, cx, false),
      ]),
    ];
  cx.module.bindings.set(self, own);
  return [];
}

/** Puts a method into its class, which stands where the Pascal defines that. */
export function addToClass(
  method: Method,
  comments: readonly js.Trivia[],
  callable: js.Callable,
  trailing: readonly js.Trivia[],
  cx: Context,
): void {
  const { class: type } = method.method;
  const members = cx.tables.classes.get(type)?.members;
  if (!members) throw new Error(`the class of ${method.name} has not been lowered`);
  const name = memberName(method);
  const generated = members.findIndex(
    (member) =>
      member.kind === "method" &&
      (member.name === "assign" || member.modifiers?.includes("static")),
  );
  const remarks = comments.filter(({ kind }, index) => index > 0 || kind !== "blank");
  members.splice(
    generated < 0 ? members.length : generated,
    0,
    ...remarks,
    { ...callable, kind: "method", name, modifiers: modifiersIn(type, method, false) },
    ...trailing,
  );
}

/** The type of a constructor that may `Fail`. */
export function failingResult({ method }: RoutineSymbol, body: Statement): js.TypeText | undefined {
  let fails = false as boolean;
  if (method?.role === "constructor")
    forEachStatement(body, (inner) => (fails ||= inner.kind === "return" && !!inner.fails));
  return fails ? ["this | null"] : undefined;
}

/** The argument for a value parameter may be a descendant, and compilers differ on what that becomes. */
export function receiveObject(
  routine: RoutineSymbol,
  parameter: VariableSymbol,
  type: ClassType,
  cx: Context,
): js.Statement[] {
  const keepsType = cx.settings.dialect.allows("objects that keep their type when passed by value");
  if (keepsType && !cx.effects.needsCopy(routine, parameter)) return [];
  const received = cx.nameOf(parameter);
  const copy =
    keepsType && needsMethodTable(type)
      ? js.method(js.call(objectHelper("newLike", cx), [received]), "assign", received)
      : copyOf(received, type, cx);
  return [js.perform(js.assign(received, copy))];
}
