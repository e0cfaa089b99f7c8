/** Variables and their parts (6.5), read as values or denoted as places. */
import type {
  Dereference,
  DiscriminantAccess,
  Expression,
  FieldAccess,
  IndexAccess,
  NameExpression,
} from "../../check/model/expressions.js";
import { hostOf, isOrdinal, isSlice, MAXINT, staticRange } from "../../check/model/queries.js";
import type { ConstantSymbol } from "../../check/model/symbols.js";
import type { ArrayType, RecordType } from "../../check/model/types.js";
import { involvesView, liesInView } from "../../check/byte-paths.js";
import { declaredUse } from "../../check/expressions/nodes.js";
import { plainUse } from "../../check/required/types.js";
import { isWithin } from "../analysis/ranges.js";
import { wholeVariableOf } from "../analysis/walk.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import type { RuntimeName } from "../runtime-names.js";
import { discriminantProperty } from "../naming.js";
import { annotationOf, referenceAnnotation } from "../types/annotations.js";
import { ordinalBound, positionIn } from "../types/bounds.js";
import { contentOf, editedBox, isBoxed, isNeverAssigned } from "../types/boxes.js";
import { isEnumeration } from "../types/enumerations.js";
import { fixedStringOf, heldString } from "../types/fixed-strings.js";
import { isBoolean, isChar, isOpen, isStructured } from "../types/representation.js";
import { isSharedElement, lowerSharedElement } from "../types/shared-elements.js";
import { propertyOf } from "../types/sharing.js";
import { variantDepth } from "../declarations/checked-variants.js";
import { definedValue, sourceText } from "./checks.js";
import { lowerExpression } from "./expression.js";
import { lowerOrdinal } from "./ordinals.js";
import { lowerString } from "./strings.js";
import { lowerViewedPlace, lowerViewedValue } from "./views.js";
import { hasLengthByte, lowerCharAt } from "./short-strings.js";

/** "held" is a place that a `with` statement or `var` parameter goes on referring to. */
type Purpose = "use" | "held";

export function lowerValueOf(access: Expression, cx: Context): js.Expression {
  const { type } = access;
  if (liesInView(access, cx.settings.layout)) return lowerViewedValue(access, cx);
  if (access.kind === "substring" && !isSlice(access)) {
    const { string, low, high } = access;
    return cx.callRuntime(
      "substring",
      heldString(string, cx) ?? lowerExpression(string, cx),
      lowerOrdinal(low, cx),
      lowerOrdinal(high, cx),
    );
  }
  if (access.kind === "discriminant") return lowerDiscriminant(access, cx);
  if (access.kind === "index" && hasLengthByte(access.array.type, cx))
    return lowerCharAt(access, cx);
  if (access.kind === "index" && access.array.type.kind !== "array") {
    const box = editedBox(access.array, cx);
    if (box) return cx.callRuntime("charIn", box, lowerOrdinal(access.index, cx, "loose"));
    const [text, position] = [
      lowerString(access.array, cx),
      lowerOrdinal(access.index, cx, "loose"),
    ];
    return cx.isChecked
      ? cx.callRuntime("checkedChar", text, position)
      : js.element(text, js.offset(position, -1));
  }
  const isShared = isSharedElement(access, cx);
  let place = isShared ? lowerSharedElement(access, cx) : lowerPlace(access, cx);
  if (isEnumeration(type) && (place.kind === "member" || place.kind === "element"))
    place = { ...place, isUnion: true };
  if (access.kind === "index" && isBoolean(type) && !isShared) {
    return cx.isChecked
      ? cx.callRuntime("definedBoolean", place, sourceText(access, cx))
      : js.binary(place, "!==", js.literal(0));
  }
  return cx.isChecked && mayBeUndefined(access, cx)
    ? definedValue(place, type, sourceText(access, cx), cx)
    : place;
}

/** An element of a Boolean array, as something true or false. */
export function lowerTruth(access: IndexAccess, cx: Context): js.Expression {
  return cx.isChecked || involvesView(access) || isSharedElement(access, cx)
    ? lowerValueOf(access, cx)
    : lowerPlace(access, cx);
}

function mayBeUndefined(access: Expression, cx: Context): boolean {
  if (isStructured(access.type) || access.value !== undefined) return false;
  if (access.kind !== "name") return true;
  const { symbol } = access;
  if (symbol.kind !== "variable" || cx.tables.loopRanges.has(symbol)) return false;
  return symbol.role !== "valueParameter" || cx.usage.of(symbol).controlsLoop;
}

/** The JavaScript variable, property or element that holds a variable. */
export function lowerPlace(
  access: Expression,
  cx: Context,
  purpose: Purpose = "use",
): js.Expression {
  if (liesInView(access, cx.settings.layout)) return lowerViewedPlace(access, cx);
  const held = heldString(access, cx);
  return held ? fixedStringOf(held, undefined, cx) : lowerStorage(access, cx, purpose);
}

/** The same, but a fixed string that is held as a JavaScript string is left as that. */
export function lowerStorage(
  access: Expression,
  cx: Context,
  purpose: Purpose = "use",
): js.Expression {
  switch (access.kind) {
    case "name":
      return lowerName(access, cx);
    case "withSubject":
      return cx.tables.substitutions.get(access)?.() ?? lowerPlace(access.record, cx, purpose);
    case "field":
      return js.member(
        lowerRecordOf(access, cx, purpose),
        propertyOf(access.record.type as RecordType, access.field),
      );
    case "index":
      if (isStructured(access.type) && isSharedElement(access, cx))
        return lowerSharedElement(access, cx, purpose);
      return (
        cx.tables.substitutions.get(access)?.() ??
        js.element(
          heldString(access.array, cx) ?? lowerPlace(access.array, cx, purpose),
          lowerPosition(access.array.type as ArrayType, access.index, cx),
        )
      );
    case "substring": {
      const { string: array, low, high } = access;
      const { index } = array.type as ArrayType;
      const ends = [low, high].map((end) => positionIn(index, lowerOrdinal(end, cx), cx));
      const slice = cx.refer(cx.module.library("shared/slices", "slice"));
      return js.call(slice, [lowerObject(array, cx, purpose), ...ends]);
    }
    case "dereference":
      if (!isStructured(access.type)) return contentOf(lowerPointee(access, cx, purpose));
      return lowerPointee(access, cx, purpose);
    case "buffer":
      return js.member(
        held("holdBuffer", lowerPlace(access.fileVariable, cx, purpose), purpose, cx),
        // Under a standard's checks, a file may not move while its buffer variable is held.
        purpose === "held" && isStructured(access.type) && !cx.isPedantic ? "liveBuffer" : "buffer",
      );
    default:
      return lowerExpression(access, cx);
  }
}

export function held(
  holder: "hold" | "holdBuffer",
  object: js.Expression,
  purpose: Purpose,
  cx: Context,
): js.Expression {
  if (purpose !== "held" || !cx.isPedantic) return object;
  cx.frame.holdsReference = true;
  return cx.callRuntime(holder, object);
}

export function lowerRecordOf(
  { record, field }: FieldAccess,
  cx: Context,
  purpose: Purpose,
): js.Expression {
  const object = lowerPlace(record, cx, purpose);
  if (purpose !== "held" || !cx.isPedantic || !field.variant?.part.tag) return object;
  cx.frame.holdsReference = true;
  return cx.callRuntime("holdVariant", object, js.literal(variantDepth(field.variant.part)));
}

function lowerName({ symbol }: NameExpression, cx: Context): js.Expression {
  switch (symbol.kind) {
    case "constant":
      return lowerConstant(symbol, cx);
    case "variable":
      if (symbol.role === "standard") return cx.runtime(symbol.name as RuntimeName);
      cx.binding(symbol, symbol.owner).isSteady =
        symbol.role === "valueParameter" && isNeverAssigned(symbol, cx);
      cx.binding(symbol, symbol.owner).isUnion =
        isBoolean(symbol.type) || isEnumeration(symbol.type) || symbol.type.kind === "pointer";
      return isBoxed(symbol, cx) ? contentOf(cx.nameOf(symbol)) : cx.nameOf(symbol);
    default:
      return cx.tables.substitutions.get(symbol)?.() ?? cx.nameOf(symbol);
  }
}

const RUNTIME_CONSTANTS = new Set([
  "maxint",
  "maxreal",
  "minreal",
  "epsreal",
  "maxchar",
  "minchar",
]);

function lowerConstant(symbol: ConstantSymbol, cx: Context): js.Expression {
  const { type, value } = symbol;
  let primitive: js.Primitive | undefined;
  if (typeof value === "number" && isChar(type)) primitive = String.fromCharCode(value);
  else if (typeof value === "number" && isBoolean(type)) primitive = value === 1;
  else if (typeof value !== "object" || value === null) primitive = value;

  if (cx.settings.forRunning && isOrdinal(type) && primitive !== undefined)
    return js.literal(primitive);
  if (!symbol.owner) {
    // A dialect may have a smaller `maxint` than the runtime's.
    const isOwnValue = symbol.name === "maxint" && value !== MAXINT;
    if (isOwnValue || !RUNTIME_CONSTANTS.has(symbol.name)) return js.literal(primitive ?? null);
    return js.name(
      cx.frame.scope.refer(cx.module.runtime(symbol.name as RuntimeName, true)),
      primitive,
    );
  }
  const hasLiteralType = hostOf(type).kind !== "enumeration" && type.kind !== "array";
  return js.name(cx.binding(symbol, symbol.owner), hasLiteralType ? primitive : undefined);
}

/** Where the component for an index lies in the JavaScript array. */
export function lowerPosition(
  { index: indexType }: ArrayType,
  index: Expression,
  cx: Context,
): js.Expression {
  const isSafe = index.type === indexType && indexType.kind !== "char";
  const mayStray = !isSafe && !isWithin(cx.rangeOf(index), staticRange(indexType));
  const isUnknownChar = isChar(index.type) && mayStray && index.kind !== "requiredCall";
  const ordinal = isUnknownChar
    ? cx.callRuntime("charIndex", lowerExpression(index, cx))
    : lowerOrdinal(index, cx, "loose");
  if (!cx.isChecked || !mayStray) return positionIn(indexType, ordinal, cx);
  return cx.callRuntime(
    "checkIndex",
    ordinal,
    ordinalBound(indexType, "low", cx),
    ordinalBound(indexType, "high", cx),
  );
}

/**
 * The object that a pointer refers to. Where it is passed on without being touched, `isPassedOn`
 * adds the test for nil that JavaScript otherwise makes itself.
 */
export function lowerPointee(
  access: Dereference,
  cx: Context,
  purpose: Purpose,
  isPassedOn = false,
): js.Expression {
  const pointer = cx.frame.pointerOf(access);
  const { type } = pointer;
  const code = lowerExpression(pointer, cx);
  if (cx.isChecked && type.kind === "pointer") {
    const target = referenceAnnotation(type.domain, isOpen(access), cx);
    return held("hold", js.call(cx.runtime("live"), [code], target), purpose, cx);
  }
  const guard = isPassedOn ? cx.runtime("deref") : undefined;
  const { frame } = cx;
  const pointerType = (): js.TypeText =>
    cx.inFrame(frame, () => annotationOf(declaredUse(access.pointer) ?? plainUse(type), cx));
  return { kind: "pointee", pointer: code, guard, pointerType, isProven: false };
}

/** An array, record or file that is handed to something else. */
export function lowerObject(access: Expression, cx: Context, purpose: Purpose): js.Expression {
  return access.kind === "dereference"
    ? lowerPointee(access, cx, purpose, true)
    : lowerPlace(access, cx, purpose);
}

function lowerDiscriminant({ of, discriminant }: DiscriminantAccess, cx: Context): js.Expression {
  const { type } = of;
  const instance = type.schemata?.find(({ schema }) => schema.discriminants.includes(discriminant));
  const name = instance?.schema.owner
    ? discriminantProperty(instance.schema, discriminant)
    : "capacity";
  if (isStructured(type)) return js.member(lowerPlace(of, cx), name);

  const isOwn = isOpen(of) && (!instance || instance === type.schemata?.[0]);
  if (!isOwn) {
    const argument = instance?.arguments[instance.schema.discriminants.indexOf(discriminant)];
    const value = argument ?? (type.kind === "string" ? type.capacity : undefined);
    return value ? lowerExpression(value, cx) : js.member(lowerExpression(of, cx), "length");
  }
  const root = wholeVariableOf(of);
  if (root?.kind === "dereference") return js.member(lowerPointee(root, cx, "use"), name);
  if (!root) throw new Error("an open schema is not a variable");
  return cx.tables.capacities.get(root)?.() ?? js.member(cx.nameOf(root), name);
}
