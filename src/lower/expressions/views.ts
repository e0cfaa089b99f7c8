/**
 * The bytes of a variable, and what is seen in them.
 *
 * Variables keep their usual form. The runtime's `Bytes` pairs one with its layout, and encodes or
 * decodes just the parts that are touched. So what lies in a view has no object of its own: reading
 * it gives a copy, and it is changed through a reference, whatever its type.
 */
import { bytePathOf, liesInView } from "../../check/byte-paths.js";
import { isVariable } from "../../check/expressions/nodes.js";
import { layoutOf, stringFormOf } from "../../check/layout.js";
import type { Expression, View } from "../../check/model/expressions.js";
import { isUntyped, numberOf } from "../../check/model/queries.js";
import type { ArrayType, PointerType } from "../../check/model/types.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { contentOf } from "../types/boxes.js";
import { callMemory } from "../types/memory.js";
import { hasByteForm, layoutOfOperand } from "../types/named-layouts.js";
import { isStructured } from "../types/representation.js";
import { lowerObject, lowerPlace, lowerPosition } from "./access.js";
import { lowerExpression } from "./expression.js";
import { lowerOrdinal } from "./ordinals.js";
import { lowerAsPointer, lowerPointerView } from "./pointers.js";
import { lowerReference } from "./references.js";
import { hasLengthByte, tailOf } from "./short-strings.js";

/** Bytes that are only read, and at once, need no reference to a simple variable. */
type Use = "read" | "refer";

/** The `Bytes` that begin where an access does. */
export function lowerBytes(access: Expression, use: Use, cx: Context): js.Expression {
  const bytes = lowerPath(access, use, cx);
  const mayHaveTail = use === "refer" && hasLengthByte(access.type, cx);
  return mayHaveTail ? js.method(bytes, "withTail", ...tailOf(access, cx)) : bytes;
}

function lowerPath(access: Expression, use: Use, cx: Context): js.Expression {
  const { layout: settings } = cx.settings;
  if (access.kind === "index" && access.array.type.kind === "string") {
    const { type } = access.array;
    const isLong = ((type.capacity && numberOf(type.capacity)) ?? 0) > 255;
    const charsAt = stringFormOf(type, settings) === "padding" ? 0 : isLong ? 4 : 1;
    const string = lowerBytes(access.array, use, cx);
    return js.method(string, "at", js.offset(lowerOrdinal(access.index, cx, "loose"), charsAt - 1));
  }
  const { root, offset, indices } = bytePathOf(access, settings, (type) => hasByteForm(type, cx));
  const bytes = lowerWhole(root, use, cx);
  let constant = offset;
  const terms = indices.flatMap(({ access: { array, index }, stride }) => {
    const position = lowerPosition(array.type as ArrayType, index, cx);
    const known = js.plainNumber(position);
    constant += (known ?? 0) * stride;
    if (known !== undefined) return [];
    return stride === 1 ? position : js.binary(position, "*", js.literal(stride));
  });
  if (terms.length === 0)
    return constant === 0 ? bytes : js.method(bytes, "at", js.literal(constant));
  return js.method(
    bytes,
    "at",
    js.offset(
      terms.reduce((sum, term) => js.binary(sum, "+", term)),
      constant,
    ),
  );
}

function lowerWhole(root: Expression, use: Use, cx: Context): js.Expression {
  if (root.kind === "view") return lowerBytes(root.operand, use, cx);
  if (isUntyped(root.type))
    return root.kind === "dereference" && root.pointer.kind === "cast"
      ? lowerExpression(root.pointer, cx)
      : lowerPlace(root, cx);
  if (root.kind === "withSubject" && liesInView(root, cx.settings.layout))
    return cx.tables.substitutions.get(root)?.() ?? lowerBytes(root.record, use, cx);
  const layout = layoutOfOperand(root, cx);
  if (isStructured(root.type))
    return callMemory(
      "bytesOf",
      [lowerObject(root, cx, use === "read" ? "use" : "held"), layout],
      cx,
    );
  return use === "read" || !isVariable(root)
    ? callMemory("bytesOf", [lowerExpression(root, cx), layout], cx)
    : callMemory("bytesOfRef", [lowerReference(root, cx), layout], cx);
}

function isPointerView(access: Expression): access is View & { type: PointerType } {
  return (
    access.kind === "view" &&
    access.type.kind === "pointer" &&
    access.operand.type.kind === "pointer"
  );
}

export function lowerViewedReference(access: Expression, use: Use, cx: Context): js.Expression {
  if (isPointerView(access)) return lowerPointerView(access.operand, access.type, cx);
  return js.method(lowerBytes(access, use, cx), "as", layoutOfOperand(access, cx));
}

export function lowerViewedPlace(access: Expression, cx: Context): js.Expression {
  return contentOf(lowerViewedReference(access, "refer", cx));
}

export function lowerViewedValue(access: Expression, cx: Context): js.Expression {
  if (isPointerView(access)) return lowerAsPointer(access.operand, access.type, cx);
  const [from, to] = [access.kind === "view" ? access.operand : access, access].map(
    ({ type }) => layoutOf(type, cx.settings.layout)?.size,
  );
  if (access.kind !== "view" || from !== to)
    return contentOf(lowerViewedReference(access, "read", cx));
  const { operand } = access;
  const layouts = [operand, access].map((each) => layoutOfOperand(each, cx));
  return callMemory("reinterpret", [lowerExpression(operand, cx), ...layouts], cx);
}
