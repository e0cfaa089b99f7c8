/** Pointers that lead to bytes: `p^` of a `Pointer`, and a pointer that is given another domain. */
import type { FileLayout } from "../../source/settings.js";
import type { Span } from "../../source/source-file.js";
import type { Context } from "../context.js";
import { spanOf } from "../expressions/nodes.js";
import { layoutOf } from "../layout.js";
import { isClass } from "../model/classes.js";
import type { Expression } from "../model/expressions.js";
import { isUntyped } from "../model/queries.js";
import type { PointerType, Type } from "../model/types.js";
import { plainUse, untypedPointerType, untypedType } from "../required/types.js";

const pointerToBytes: PointerType = { kind: "pointer", domain: plainUse(untypedType) };

function cast(span: Span, operand: Expression, type: PointerType): Expression {
  return { kind: "cast", ...spanOf(span), type, value: undefined, operand };
}

/** Whether a pointer to the type can tell the bytes of its variable. An object may be a descendant. */
export function hasKnownBytes(type: Type, settings: FileLayout): boolean {
  const layout = type.kind === "nil" || isClass(type) ? undefined : layoutOf(type, settings);
  return !!layout?.size && layout.componentBits === undefined;
}

/** Whether a variable of the type can be made that shows other bytes. */
export function canBeView(type: Type, settings: FileLayout): boolean {
  if (!hasKnownBytes(type, settings)) return false;
  if (type.kind === "array") return canBeView(type.component.type, settings);
  if (type.kind !== "record") return true;
  return !type.variantPart && type.fixed.every((field) => canBeView(field.type, settings));
}

/** An untyped pointer as one that leads to an untyped variable. */
export function asPointerToBytes(pointer: Expression, cx: Context): Expression {
  cx.usesRawMemory = true;
  return cast(pointer, pointer, pointerToBytes);
}

/** A pointer to the same bytes as another type. Undefined if either type rules that out. */
export function withOtherDomain(
  span: Span,
  pointer: Expression,
  to: PointerType,
  cx: Context,
): Expression | undefined {
  const { type } = pointer;
  if (type.kind !== "pointer" || !cx.dialect.allows("addresses")) return undefined;
  const { layout } = cx.settings;
  const [source, target] = [type.domain.type, to.domain.type];
  // An untyped parameter may well be a variable of that very type.
  const isPossible =
    isUntyped(source) || (hasKnownBytes(source, layout) && canBeView(target, layout));
  if (!isPossible || to.routine) return undefined;
  cx.usesRawMemory = true;
  return cast(span, cast(span, pointer, untypedPointerType), to);
}
