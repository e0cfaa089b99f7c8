/** `TypeOf` and `Fail`. */
import { classOperation, enclosingMethod, objectOf } from "../../check/classes/members.js";
import { reportKind } from "../../check/expressions/assignability.js";
import { checkExpression } from "../../check/expressions/expressions.js";
import { errorAt, spanOf } from "../../check/expressions/nodes.js";
import { badMethodUse } from "../../check/messages/classes.js";
import { classWithin, isClass } from "../../check/model/classes.js";
import { resolveIfName } from "../../check/names.js";
import type { Intrinsic } from "../../check/refinements.js";
import { untypedPointerType } from "../../check/required/types.js";
import { exactly, intrinsics } from "./nodes.js";

const typeOf: Intrinsic["asFunction"] = (span, args, cx) => {
  const [node] = exactly(1, "typeof", span, args, cx) ?? [];
  if (!node) return errorAt(span);
  const meaning = resolveIfName(node, cx);
  const named = meaning?.kind === "type" ? classWithin(meaning.denoter.type) : undefined;
  if (named) return classOperation(span, "typeOf", undefined, named, untypedPointerType);
  const object = objectOf(checkExpression(node, cx));
  const { type } = object;
  if (!isClass(type))
    return reportKind(object, "an object or its type", "the argument of 'typeof'", cx);
  return classOperation(
    span,
    "typeOf",
    classOperation(object, "refer", object, type),
    type,
    untypedPointerType,
  );
};

const fail: Intrinsic["asProcedure"] = (node, cx) => {
  exactly(0, "fail", node, node.args, cx);
  const method = enclosingMethod(cx);
  const isInConstructor = method === cx.block.owner && method.method.role === "constructor";
  if (isInConstructor && method.method.class.class.kind === "object")
    return { kind: "return", ...spanOf(node), result: undefined, fails: true };
  cx.report(badMethodUse(node, "Fail", "can only stand in the constructor of an object type"));
  return undefined;
};

export const objectRoutines = intrinsics({
  typeof: { asFunction: typeOf },
  fail: { asProcedure: fail },
});
