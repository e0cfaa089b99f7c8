/** `P(p)^` and `p::P^`, where the two pointer types have unlike domains: a view of what p points to. */
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { classBehind, isClassReference } from "../model/classes.js";
import type { Expression } from "../model/expressions.js";
import type { PointerType, Type } from "../model/types.js";
import { resolve } from "../names.js";
import { haveOneShape } from "../pointers/shapes.js";
import { noDomain } from "../required/types.js";
import { checkDereference } from "./accesses.js";
import { plainValue } from "./arguments.js";
import { checkCast } from "./calls.js";
import { checkExpression } from "./expressions.js";
import { checkOverlay } from "./views.js";

function pointsToData(type: Type): type is PointerType {
  return type.kind === "pointer" && type.domain !== noDomain && !isClassReference(type);
}

/** Undefined if what is followed is no cast to a pointer type. */
export function checkCastPointee(node: ast.Dereference, cx: Context): Expression | undefined {
  const { base } = node;
  const isCall = base.kind === "call" && base.args.length === 1;
  const name = isCall
    ? base.callee
    : base.kind === "typeView" && !base.type.qualifier && base.type.name;
  if (!name || name.kind !== "identifier" || !cx.dialect.allows("a cast between types of one size"))
    return undefined;
  const meaning = cx.lookUp(name);
  if (meaning?.kind !== "type" || !pointsToData(meaning.denoter.type)) return undefined;
  const to = meaning.denoter.type;
  resolve(name, cx);
  const pointer = checkExpression(
    isCall ? plainValue(base.args[0], cx) : (base as ast.TypeView).base,
    cx,
  );
  const areObjects = classBehind(pointer.type) && classBehind(to);
  if (!pointsToData(pointer.type) || areObjects || haveOneShape(pointer.type, to))
    return checkDereference(node, checkCast(base, pointer, meaning.denoter, cx), cx);
  // The bytes of `@a[i]` run on into the rest of the array.
  const isAddress = pointer.kind === "requiredCall" && pointer.name === "addr";
  const variable = isAddress ? pointer.arguments[0] : checkDereference(node, pointer, cx);
  return checkOverlay(node, variable, to.domain, cx);
}
