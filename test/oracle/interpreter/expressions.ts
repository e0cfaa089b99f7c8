/** Expressions. Only literals and required constants use the values that the checker folded. */
import { operate } from "./classes.js";
import type { Frame } from "./frame.js";
import { callRequired } from "./library.js";
import type * as model from "./model.js";
import { binary, unary } from "./operators.js";
import { locate } from "./places.js";
import { unknown, unsupported } from "./stops.js";
import { create, holding, load, store } from "./storage.js";
import { hostOf, keyOf, ordinalShape, shapeOf, within } from "./types.js";
import { asNumber, expect, Members, type Range, type Value } from "./values.js";
import { ArrayVariable, RecordVariable } from "./variables.js";

export function numberOf(node: model.Expression, frame: Frame): number {
  return asNumber(evaluate(node, frame));
}

export function isTrue(node: model.Expression, frame: Frame): boolean {
  return numberOf(node, frame) !== 0;
}

export function membersOf(ranges: readonly model.CaseRange[], frame: Frame): Members {
  return new Members(
    ranges.map(({ low, high }): Range => {
      const first = numberOf(low, frame);
      return [first, high ? numberOf(high, frame) : first];
    }),
  );
}

function plain(value: model.Value | undefined): Value {
  if (value === undefined || (typeof value === "object" && value !== null))
    throw new TypeError("a literal was expected");
  return value;
}

export function constantValue(symbol: model.ConstantSymbol, frame: Frame): Value {
  if (!symbol.definition) return plain(symbol.value);
  const value = evaluate(symbol.definition, frame);
  return symbol.isTyped
    ? load(holding(shapeOf(symbol.type, frame), value, frame.run), frame)
    : value;
}

function arrayValue(node: model.ArrayConstructor, frame: Frame): Value {
  const array = expect(create(shapeOf(node.type, frame)), ArrayVariable);
  const rest = new Set(array.elements);
  for (const { indices, component } of node.elements) {
    const value = evaluate(component, frame);
    for (const index of membersOf(indices, frame)) {
      store(array.at(index), value, frame.run);
      rest.delete(array.at(index));
    }
  }
  if (node.otherwise) {
    const value = evaluate(node.otherwise, frame);
    for (const element of rest) store(element, value, frame.run);
  }
  return array;
}

function recordValue(node: model.RecordConstructor, frame: Frame): Value {
  const record = expect(create(shapeOf(node.type, frame)), RecordVariable);
  // Fields that are listed together share one expression, which is evaluated once.
  const written = new Map(node.fields.map(({ component }) => [component.start, component]));
  const inOrder = [...written].sort(([a], [b]) => a - b);
  const values = new Map(inOrder.map(([at, component]) => [at, evaluate(component, frame)]));
  for (const { field, component } of node.fields)
    store(record.fields.field(keyOf(field)), values.get(component.start)!, frame.run);
  return record;
}

function discriminantValue({ of, discriminant }: model.DiscriminantAccess, frame: Frame): number {
  const variable = locate(of, frame);
  // A variable of a simple type may be passed for a parameter that came from another schema.
  return (
    variable.shape.discriminants?.get(discriminant) ??
    shapeOf(of.type, frame).discriminants!.get(discriminant)!
  );
}

export function evaluate(node: model.Expression, frame: Frame): Value {
  switch (node.kind) {
    case "literal":
      return plain(node.value);
    case "name": {
      const { symbol } = node;
      if (symbol.kind === "variable") return load(locate(node, frame), frame);
      if (symbol.kind === "routine") return unsupported("a procedural value");
      return symbol.kind === "constant" ? constantValue(symbol, frame) : frame.find(symbol);
    }
    case "withSubject":
    case "field":
    case "index":
    case "substring":
    case "dereference":
    case "buffer":
    case "call":
      return load(locate(node, frame), frame);
    case "discriminant":
      return discriminantValue(node, frame);
    case "requiredCall":
      return callRequired(node, frame)!;
    case "unary":
      return unary(node, frame);
    case "binary":
      return binary(node, frame);
    case "view":
      return unsupported("a view of the bytes of a variable");
    case "cast": {
      const value = numberOf(node.operand, frame);
      const shape = ordinalShape(node.type, frame);
      if (!shape.size) return within(ordinalShape(hostOf(node.type), frame), value);
      return load(holding(shape, value, frame.run), frame);
    }
    case "set": {
      const members = membersOf(node.members, frame);
      const isNamed = node.type.kind === "set" && node.type.packed !== undefined;
      return isNamed
        ? load(holding(shapeOf(node.type, frame), members, frame.run), frame)
        : members;
    }
    case "array":
      return arrayValue(node, frame);
    case "record":
      return recordValue(node, frame);
    case "classOperation":
      return operate(node, frame);
    case "error":
      throw new Error("a program with errors cannot be run");
    default:
      return unknown(node);
  }
}
