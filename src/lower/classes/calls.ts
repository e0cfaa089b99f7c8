/** Calls of methods, and the operations on classes. */
import { type ClassType, type Method, originalOf } from "../../check/model/classes.js";
import type { ClassOperation, Expression } from "../../check/model/expressions.js";
import { containsFile } from "../../check/model/queries.js";
import type { ProcedureCall } from "../../check/model/statements.js";
import { assertNever } from "../../source/assert-never.js";
import type { Context } from "../context.js";
import { lowerObject, lowerPlace } from "../expressions/access.js";
import { lowerArguments } from "../expressions/calls.js";
import { lowerExpression } from "../expressions/expression.js";
import * as js from "../js/build.js";
import { Sequence } from "../order/sequence.js";
import { standIn } from "../order/stand-in.js";
import { releaseFiles } from "../statements/files.js";
import { classBinding, isLeftOut, memberName, objectHelper, rootHelper } from "./names.js";

type Call = Pick<ProcedureCall, "arguments" | "activation">;

/** Runs this very method, whatever overrides it. */
export function callAsDefined(
  method: Method,
  object: js.Expression,
  args: readonly js.Expression[],
  cx: Context,
): js.Expression {
  const prototype = js.member(js.name(classBinding(method.method.class, cx)), "prototype");
  return js.method(js.member(prototype, memberName(method)), "call", object, ...args);
}

/** The arguments have been through a `Sequence`. */
export function lowerMethodCall(method: Method, call: Call, cx: Context): js.Expression {
  const object = lowerPlace(call.arguments[0] as Expression, cx);
  if (isLeftOut(method)) return object;
  const args = lowerArguments(method, call.arguments, cx);
  if (call.activation !== "inherited" || !method.method.isVirtual)
    return js.method(object, memberName(method), ...args);
  const { owner } = cx.frame;
  const base = owner.kind === "routine" ? owner.method?.class.class.base : undefined;
  return base?.class.implementations.get(originalOf(method)) === method
    ? js.method(js.word("super"), memberName(method), ...args)
    : callAsDefined(method, object, args, cx);
}

export function lowerMethodStatement(
  method: Method,
  call: ProcedureCall,
  cx: Context,
): js.Statement[] {
  if (isLeftOut(method)) return [];
  const sequence = new Sequence(call.arguments, cx);
  const [given] = call.arguments as [Expression];
  const hasFiles = cx.usage.namesFiles && containsFile(given.type);
  if (call.activation !== "ends" || !(cx.isChecked || hasFiles)) {
    const code = lowerMethodCall(
      method,
      { ...call, arguments: sequence.arguments(method, call.arguments) },
      cx,
    );
    return [js.perform(sequence.finish(code))];
  }
  // The destructor may change the variable through which its object was found.
  const found = sequence.target(given);
  const object = sequence.keep(
    standIn(given, given.type, () => lowerObject(found, cx, "use")),
    "object",
  );
  const args = sequence.arguments(method, [object, ...call.arguments.slice(1)]);
  return [
    js.perform(sequence.finish(lowerMethodCall(method, { arguments: args }, cx))),
    ...(hasFiles ? releaseFiles(() => lowerPlace(object, cx), given.type, cx) : []),
    ...(cx.isChecked ? [js.perform(cx.callRuntime("checkedDispose", lowerPlace(object, cx)))] : []),
  ];
}

export function lowerClassOperation(
  { operator, operand, class: type }: ClassOperation,
  cx: Context,
): js.Expression {
  const wanted = (): js.Expression => js.name(classBinding(type, cx));
  if (operator === "create") return js.construct(wanted());
  if (operator === "typeOf")
    return js.call(objectHelper("typeOf", cx), [operand ? lowerExpression(operand, cx) : wanted()]);
  if (operator === "caught" || !operand) throw new Error("an exception is named by its handler");
  switch (operator) {
    case "refer":
      return lowerObject(operand, cx, "use");
    case "copy":
      return js.call(
        rootHelper("copyObject", cx),
        [lowerExpression(operand, cx)],
        [classBinding(type, cx, false)],
      );
    case "coerce":
    case "is":
      return js.call(objectHelper(operator === "is" ? "isA" : "coerce", cx), [
        lowerExpression(operand, cx),
        wanted(),
      ]);
    default:
      return assertNever(operator);
  }
}

/** A var parameter or a pointer may hold a descendant, whose own `assign` would copy too much. */
export function assignObject(
  target: Expression,
  type: ClassType,
  place: js.Expression,
  source: js.Expression,
  cx: Context,
): js.Expression {
  const whole = target.kind === "withSubject" ? target.record : target;
  const isExact =
    whole.kind === "field" ||
    whole.kind === "index" ||
    (whole.kind === "name" &&
      whole.symbol.kind === "variable" &&
      whole.symbol.role !== "varParameter");
  if (isExact) return js.method(place, "assign", source);
  const prototype = js.member(js.name(classBinding(type, cx)), "prototype");
  return js.method(js.member(prototype, "assign"), "call", place, source);
}
