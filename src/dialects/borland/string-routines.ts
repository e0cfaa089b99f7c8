/** The string routines of the System unit. */
import { stringValue } from "../../check/constants/values.js";
import { foldBinary } from "../../check/constants/operators.js";
import { hasArgumentCount, plainValue } from "../../check/expressions/arguments.js";
import { requireKind, valueOf } from "../../check/expressions/assignability.js";
import { checkExpression } from "../../check/expressions/expressions.js";
import { errorAt, isError, spanOf } from "../../check/expressions/nodes.js";
import { checkTarget } from "../../check/expressions/variables.js";
import type { Expression } from "../../check/model/expressions.js";
import { hostOf, isLong, isOrdinal, staticRange } from "../../check/model/queries.js";
import type { Intrinsic } from "../../check/refinements.js";
import { checkRequiredFunction } from "../../check/required/calls.js";
import { libraryRoutines } from "../../check/required/predefined.js";
import { booleanType, charType, literal, stringType } from "../../check/required/types.js";
import type { RequiredRoutine } from "../../check/scope.js";
import { checkWrite } from "../../check/statements/transfer.js";
import { changesArguments, pure } from "../../language/effects.js";
import { exactly, intrinsics } from "./nodes.js";

const module = "borland/strings";

const upperCase = (text: string): string => text.replace(/[a-z]+/g, (part) => part.toUpperCase());

const rows = libraryRoutines(module, {
  copy: { params: ["string", "integer", "integer"], result: "string", effects: pure },
  pos: { params: ["string", "string"], result: "integer", effects: pure },
  upCase: { params: ["string"], result: "string", effects: pure },
}) as Record<"copy" | "pos" | "upcase", RequiredRoutine>;

/** The result is no longer than the argument, so it needs no cutting where that would need none. */
const copy: Intrinsic["asFunction"] = (span, args, cx) => {
  const call = checkRequiredFunction(span, rows.copy, args, cx);
  const type = call.kind === "requiredCall" ? call.arguments[0].type : undefined;
  return type?.kind === "string" && type.capacity?.value ? { ...call, type } : call;
};

const upCase: Intrinsic["asFunction"] = (span, args, cx) => {
  const call = checkRequiredFunction(span, rows.upcase, args, cx);
  if (call.kind !== "requiredCall") return call;
  const [text] = call.arguments;
  if (hostOf(text.type).kind !== "char") return call;
  const value = text.value === undefined ? undefined : upperCase(stringValue(text)).charCodeAt(0);
  return { ...call, type: charType, value };
};

const concat: Intrinsic["asFunction"] = (span, args, cx) => {
  if (!hasArgumentCount(span, "concat", args, 1, Infinity, cx)) return errorAt(span);
  const parts = args.map((argument) =>
    requireKind(checkExpression(plainValue(argument, cx), cx), "string", "what is joined", cx),
  );
  if (parts.some(isError)) return errorAt(span);
  return parts.reduce((left, right): Expression => {
    const value = valueOf(foldBinary("+", left, right, stringType, cx.settings), span, cx);
    return { kind: "binary", ...spanOf(span), type: stringType, value, operator: "+", left, right };
  });
};

/** `Str(x:w:d, s)` is `writestr(s, x:w:d)`. */
const str: Intrinsic["asProcedure"] = (node, cx) =>
  hasArgumentCount(node, "str", node.args, 2, 2, cx)
    ? checkWrite({ ...node, args: node.args.toReversed() }, "writestr", cx)
    : undefined;

/** `forIntegers` is the runtime's module that reads integers. */
export const valFrom =
  (forIntegers: string): Intrinsic["asProcedure"] =>
  (node, cx) => {
    const nodes = exactly(3, "val", node, node.args, cx);
    if (!nodes) return undefined;
    const role = (index: number): string => `argument ${index + 1} of 'val'`;
    const text = requireKind(checkExpression(nodes[0], cx), "string", role(0), cx);
    const [number, code] = (["real", "integer"] as const).map((kind, index) => {
      const target = checkTarget(nodes[index + 1], role(index + 1), cx);
      return isLong(target.type) ? target : requireKind(target, kind, role(index + 1), cx);
    });
    const args = [text, number, code];
    if (args.some(isError)) return undefined;
    const { type } = number;
    const isUnsigned = isLong(type)
      ? !type.isSigned
      : isOrdinal(type) && (staticRange(type)?.low ?? -1) >= 0;
    if (isUnsigned) args.push(literal(node, booleanType, 1));
    const assigns =
      type.kind === "real"
        ? ["valReal", "valRealCode"]
        : [isLong(type) ? "valLong" : "val", "valCode"];
    const row = {
      params: [],
      module: type.kind === "real" ? module : forIntegers,
      assigns,
      effects: changesArguments(1, 2),
    };
    return { kind: "requiredCall", ...spanOf(node), name: "library", row, arguments: args };
  };

export const stringRoutines = {
  pos: rows.pos,
  ...intrinsics({
    copy: { asFunction: copy },
    upcase: { asFunction: upCase },
    concat: { asFunction: concat },
    str: { asProcedure: str },
    val: { asProcedure: valFrom(module) },
  }),
};
