/** From the model's types to shapes. Bounds never vary, so they may be evaluated at any time. */
import { evaluate, membersOf, numberOf } from "./expressions.js";
import type { Frame } from "./frame.js";
import type * as model from "./model.js";
import { CHAR, type FieldsShape, INTEGER, type OrdinalShape, type Shape } from "./shapes.js";
import { invalid, unknown } from "./stops.js";

export function keyOf(field: model.Field): string {
  // A view may hide a field, and a descendant then use its name again.
  return (field.member ? `${field.member.class.name}.` : "") + field.name.toLowerCase();
}

export function shapeOfUse({ type, initial }: model.TypeUse, frame: Frame): Shape {
  const shape = shapeOf(type, frame);
  return initial ? { ...shape, initial: evaluate(initial, frame) } : shape;
}

export function shapeOf(type: model.Type, frame: Frame): Shape {
  if (!type.schemata) return structureOf(type, frame);
  const discriminants = new Map<model.DiscriminantSymbol, number>();
  for (const { schema, arguments: actuals } of type.schemata) {
    for (const [at, formal] of schema.discriminants.entries()) {
      const value = numberOf(actuals[at], frame);
      discriminants.set(formal, within(ordinalShape(formal.type, frame), value));
    }
  }
  return { ...structureOf(type, frame), discriminants };
}

export function ordinalShape(type: model.Type, frame: Frame): OrdinalShape {
  const shape = structureOf(type, frame);
  if (shape.kind !== "ordinal") throw new TypeError("an ordinal type was expected");
  return shape;
}

export function hostOf(type: model.Type): model.Type {
  return type.kind === "subrange" ? type.host : type;
}

export function within({ low, high }: OrdinalShape, value: number): number {
  return value >= low && value <= high ? value : invalid(`${value} is outside ${low}..${high}`);
}

function structureOf(type: model.Type, frame: Frame): Shape {
  switch (type.kind) {
    case "integer":
      return INTEGER;
    case "char":
      return CHAR;
    case "boolean":
      return { kind: "ordinal", host: "boolean", low: 0, high: 1 };
    case "enumeration":
      return { kind: "ordinal", host: "enumeration", low: 0, high: type.members.length - 1 };
    case "subrange": {
      const [low, high] = [numberOf(type.low, frame), numberOf(type.high, frame)];
      if (low > high) invalid(`the range ${low}..${high} is empty`);
      return { ...ordinalShape(type.host, frame), low, high, size: type.size };
    }
    case "real":
      return { kind: "real", isSingle: type.size === 4 };
    case "complex":
      return { kind: "complex" };
    case "pointer":
    case "nil":
      return { kind: "pointer" };
    case "string":
      return {
        kind: "string",
        capacity: type.capacity ? numberOf(type.capacity, frame) : Infinity,
      };
    case "set":
      return { kind: "set", base: type.base && ordinalShape(type.base, frame) };
    case "array": {
      const [index, component] = [
        ordinalShape(type.index, frame),
        shapeOfUse(type.component, frame),
      ];
      return { kind: "array", packed: type.packed, index, component };
    }
    case "record":
      return {
        kind: "record",
        packed: type.packed,
        class: type.class && (type as model.ClassType),
        ...fieldsOf(type, frame),
      };
    case "file":
      return {
        kind: "file",
        isText: type.isText,
        component: shapeOf(type.component.type, frame),
        firstIndex: type.index ? ordinalShape(type.index, frame).low : 0,
      };
    case "long":
      throw new Error("64-bit integers are unsupported");
    case "error":
      throw new Error("a program with errors cannot be run");
    default:
      return unknown(type);
  }
}

function fieldsOf({ fixed, variantPart: part }: model.FieldList, frame: Frame): FieldsShape {
  const fields = part?.tag ? [...fixed, part.tag] : fixed;
  return {
    fixed: new Map(fields.map((field) => [keyOf(field), shapeOfUse(field, frame)])),
    part: part && {
      tag: part.tag && keyOf(part.tag),
      selector: part.discriminant && numberOf(part.discriminant, frame),
      variants: part.variants.map((variant) => ({
        ...fieldsOf(variant, frame),
        labels: variant.labels.length > 0 ? membersOf(variant.labels, frame) : undefined,
      })),
    },
  };
}
