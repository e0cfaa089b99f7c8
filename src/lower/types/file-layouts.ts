/** The descriptions that tell a typed file how its components are stored. */
import { layoutOf, stringFormOf, type TypeLayout } from "../../check/layout.js";
import { hostOf, isOrdinal, numberOf, staticLength } from "../../check/model/queries.js";
import type {
  ArrayType,
  Field,
  FieldList,
  RecordType,
  StringType,
  Type,
  TypeUse,
  VariantPart,
} from "../../check/model/types.js";
import { plainUse } from "../../check/required/types.js";
import type { Context } from "../context.js";
import { lowerExpression } from "../expressions/expression.js";
import { isAmong } from "../expressions/sets.js";
import * as js from "../js/build.js";
import type { Binding } from "../js/names.js";
import type { RuntimeName } from "../runtime-names.js";
import { standIn } from "../order/stand-in.js";
import { pointeeAnnotation } from "./annotations.js";
import { lengthOf } from "./bounds.js";
import { create } from "./creation.js";
import { longLayout } from "./long-integers.js";
import { canNameBoundsOf, namedLayout } from "./named-layouts.js";
import { isBoolean, isStructured } from "./representation.js";
import {
  fieldsOf,
  hasOverlap,
  isTagless,
  partsOf,
  propertyOf,
  type Sharing,
  sharingOf,
} from "./sharing.js";
import { asStruct } from "./struct-rule.js";

export function lowerLayout(use: TypeUse, cx: Context): js.Expression {
  return describe(use, layoutOf(use.type, cx.settings.layout), cx);
}

/** The layout of a string, real or complex number of a fixed size, made once for the whole module. */
export function sharedValueLayout(type: Type, cx: Context): js.Expression {
  if (type.kind === "long") return longLayout(type, cx);
  const layout = layoutOf(type, cx.settings.layout);
  const capacity = type.kind === "string" && type.capacity && numberOf(type.capacity);
  const kind = type.kind === "string" && type.isShort ? "shortstring" : type.kind;
  const name = `${kind}${capacity || layout?.size}Layout`;
  // It serves all strings of one capacity, whatever they call that.
  const make = (binding: Binding): js.Statement =>
    js.variable(
      "const",
      binding,
      type.kind === "string" && capacity
        ? cx.callRuntime(stringLayoutName(type, cx), js.literal(capacity))
        : describe(plainUse(type), layout, cx),
    );
  return js.name(cx.shared(name, name, make));
}

function describe(use: TypeUse, layout: TypeLayout | undefined, cx: Context): js.Expression {
  const { type } = use;
  const size = js.literal(layout?.size ?? cx.settings.layout.integerSize);
  if (isStructured(type)) {
    const maker = js.arrow([], create(use, cx));
    return type.kind === "array"
      ? describeArray(type, maker, layout, cx)
      : describeRecord(type as RecordType, maker, layout, cx);
  }
  if (type.kind === "long") return longLayout(type, cx);
  if (type.kind === "real" || type.kind === "complex")
    return cx.callRuntime(`${type.kind}Layout`, size);
  if (isOrdinal(type)) {
    const { kind } = hostOf(type);
    if (kind === "boolean" && layout && layout.size > 1)
      return js.call(cx.refer(cx.module.library("shared/booleans", "wideBooleanLayout")), [size]);
    if (kind === "char" || kind === "boolean") return cx.runtime(`${kind}Layout`);
    return cx.callRuntime(layout?.signed === false ? "unsignedLayout" : "signedLayout", size);
  }
  switch (type.kind) {
    case "string":
      return cx.callRuntime(
        stringLayoutName(type, cx),
        type.capacity && (!layout || canNameBoundsOf(type, cx))
          ? lowerExpression(type.capacity, cx)
          : js.literal((type.capacity && numberOf(type.capacity)) ?? 255),
      );
    case "pointer": {
      const isGuarded = cx.usage.hasAddresses && !type.isUntyped;
      return js.call(
        isGuarded
          ? cx.refer(cx.module.library("shared/pointers", "typedPointerLayout"))
          : cx.runtime("pointerLayout"),
        layout?.size === 4 ? [size] : [],
        pointeeAnnotation(type, cx),
      );
    }
    default:
      if (!layout) return cx.callRuntime("memoryLayout", js.arrow([], create(use, cx)));
      return cx.callRuntime(
        "setLayout",
        cx.runtime("PascalSet"),
        size,
        js.literal(layout.firstMember ?? 0),
      );
  }
}

function stringLayoutName(type: StringType, { settings }: Context): RuntimeName {
  if (stringFormOf(type, settings.layout) === "padding") return "paddedStringLayout";
  return settings.dialect.allows("strings in files that were never assigned")
    ? "shortStringLayout"
    : "stringLayout";
}

/** A record or array with a name is described once, however many types it is part of. */
function describePart(use: TypeUse, layout: TypeLayout | undefined, cx: Context): js.Expression {
  return use.typeName && (use.type.kind === "record" || (use.type.kind === "array" && !use.initial))
    ? namedLayout(use, use.typeName.name, cx)
    : describe(use, layout, cx);
}

function describeArray(
  type: ArrayType,
  maker: js.Expression,
  layout: TypeLayout | undefined,
  cx: Context,
): js.Expression {
  const componentLayout = layout?.component ?? layoutOf(type.component.type, cx.settings.layout);
  const component = isBoolean(type.component.type)
    ? cx.callRuntime("unsignedLayout", js.literal(componentLayout?.size ?? 1))
    : describePart(type.component, componentLayout, cx);
  const length = canNameBoundsOf(type.index, cx) ? undefined : staticLength(type);
  const args = [maker, length === undefined ? lengthOf(type, cx) : js.literal(length), component];
  if (layout?.componentBits === undefined) return cx.callRuntime("arrayLayout", ...args);
  return cx.callRuntime("bitArrayLayout", ...args, js.literal(layout.componentBits));
}

/** Nothing tells which variant of a tagless part to store, unless they all share their bytes. */
export function isAmbiguous(type: RecordType, cx: Context): boolean {
  const sharing = sharingOf(type, cx.settings);
  const isShared = (part: VariantPart): boolean =>
    part.variants.flatMap(fieldsOf).every((field) => sharing?.fields.has(field));
  return partsOf(type.declared).some(
    (part) => isTagless(part) && hasOverlap(part) && !isShared(part),
  );
}

function describeRecord(
  type: RecordType,
  maker: js.Expression,
  layout: TypeLayout | undefined,
  cx: Context,
): js.Expression {
  const sharing = sharingOf(type, cx.settings);
  if (sharing?.isWhole)
    return cx.callRuntime("bytesLayout", maker, js.literal(sharing.layout.size));
  if (!layout || isAmbiguous(type, cx)) {
    const message =
      "this record has no form in bytes: a file of it works, but an external file of it, or any use of its bytes, stops the program";
    if (type.span) cx.notes.push({ span: type.span, kind: "file-layout", message });
    return cx.callRuntime("memoryLayout", maker);
  }

  const struct = asStruct(type, layout, cx);
  const place = (field: Field): [string, js.Expression] => {
    const { offset = 0, layout: own, bits } = layout.fields?.get(field) ?? {};
    const whole = describePart(field, own, cx);
    const part = bits
      ? cx.callRuntime("bitField", whole, js.literal(bits.first), js.literal(bits.width))
      : whole;
    return [propertyOf(type, field), struct ? part : js.array([js.literal(offset), part])];
  };

  /** The fields, and the variants if there are any. */
  const list = ({ fixed, variantPart: part }: FieldList): js.Expression[] => {
    const fields = [...fixed, ...(part?.tag ? [part.tag] : [])].map(place);
    const sharedIndex =
      sharing?.parts.findIndex(({ span }) => span.start === part?.span.start) ?? -1;
    if (sharing && sharedIndex >= 0)
      return [js.object([...fields, describeBytes(sharing, sharedIndex, cx)])];
    if (!part) return [js.object(fields)];
    const chosen = isTagless(part)
      ? part.variants.filter((variant) => fieldsOf(variant).length > 0)
      : part.variants;
    const variants = chosen.map((variant) => {
      const [own, nested] = list(variant);
      const properties: [string, js.Expression][] = [["fields", own]];
      if (nested) properties.push(["variants", nested]);
      if (isTagless(part) || variant.labels.length === 0) return js.object(properties);
      const { tag, discriminant } = part;
      const test = cx.arrow(tag ? ["record"] : [], (record) => {
        const read = (): js.Expression => js.member(record, tag ? propertyOf(type, tag) : "");
        return isAmong(discriminant ?? standIn(part.span, part.tagType, read), variant.labels, cx);
      });
      return js.object([["when", test], ...properties]);
    });
    return [js.object(fields), js.array(variants)];
  };

  if (!struct) return cx.callRuntime("recordLayout", maker, js.literal(layout.size), ...list(type));
  const [fields, ...variants] = list(type);
  const options = variants.map((each): [string, js.Expression] => ["variants", each]);
  if (struct.maxAlignment < 8) options.unshift(["maxAlignment", js.literal(struct.maxAlignment)]);
  return cx.callRuntime(
    "structLayout",
    maker,
    fields,
    ...(options.length > 0 ? [js.object(options)] : []),
  );
}

/** The property through which a file reaches one shared part, and where that part lies. */
export function sharedBytesOf(
  { layout, parts }: Sharing,
  index: number,
): { name: string; start: number; size: number } {
  const places = parts[index].variants
    .flatMap(fieldsOf)
    .flatMap((field) => layout.fields?.get(field) ?? []);
  const start = Math.min(...places.map(({ offset }) => offset));
  const ends = places.map(
    ({ offset, layout: { size }, bits }) =>
      offset + (bits ? Math.ceil((bits.first + bits.width) / 8) : size),
  );
  return { name: `$bytes${index === 0 ? "" : index + 1}`, start, size: Math.max(...ends) - start };
}

function describeBytes(sharing: Sharing, index: number, cx: Context): [string, js.Expression] {
  const { name, start, size } = sharedBytesOf(sharing, index);
  const maker = js.arrow([], {
    kind: "cast",
    operand: js.construct(js.word("Uint8Array"), [js.literal(size)]),
    type: ["Uint8Array"],
  });
  const bytes = cx.callRuntime(
    "arrayLayout",
    maker,
    js.literal(size),
    cx.callRuntime("unsignedLayout", js.literal(1)),
  );
  return [name, js.array([js.literal(start), bytes])];
}
