/** Variable accesses. Each finds its variable once, from left to right, and takes no value from it. */
import { activate } from "./calls.js";
import { evaluate, numberOf } from "./expressions.js";
import { FileVariable } from "./files.js";
import type { Frame } from "./frame.js";
import type * as model from "./model.js";
import { CHAR } from "./shapes.js";
import { fail, unknown, unsupported } from "./stops.js";
import { holding } from "./storage.js";
import { keyOf, shapeOf } from "./types.js";
import { asText, expect, Pointer } from "./values.js";
import { ArrayVariable, RecordVariable, Slice, Variable } from "./variables.js";

export function followed(pointer: model.Expression, frame: Frame): Variable {
  const { target } = expect(
    evaluate(pointer, frame) ?? fail("EAccessViolation", "a pointer is nil"),
    Pointer,
  );
  target.requireAlive();
  return target;
}

function temporary(node: model.Expression, frame: Frame): Variable {
  const value = evaluate(node, frame);
  return value instanceof Variable ? value : holding(shapeOf(node.type, frame), value, frame.run);
}

function named(symbol: model.VariableSymbol, frame: Frame): Variable {
  if (symbol.role !== "standard") return frame.find(symbol);
  return frame.run[symbol.name as "input" | "output" | "standardError"];
}

/** A char may stand for a string of length 1. */
function stringAt(node: model.Expression, frame: Frame): Variable {
  const whole = locate(node, frame);
  if (whole.shape.kind !== "ordinal") return whole;
  return holding({ kind: "string", capacity: 1 }, asText(evaluate(node, frame)), frame.run);
}

/** An expression that is no variable gives a nameless one that holds its value. */
export function locate(node: model.Expression, frame: Frame): Variable {
  switch (node.kind) {
    case "name":
      return node.symbol.kind === "variable" ? named(node.symbol, frame) : temporary(node, frame);
    case "withSubject":
      return frame.find(node);
    case "field": {
      const record = expect(locate(node.record, frame), RecordVariable);
      record.requireAlive();
      return record.fields.field(keyOf(node.field));
    }
    case "index": {
      const whole = stringAt(node.array, frame);
      const index = numberOf(node.index, frame);
      return whole instanceof ArrayVariable
        ? whole.at(index)
        : new Slice(CHAR, whole, index, index);
    }
    case "substring": {
      const whole = stringAt(node.string, frame);
      const [first, last] = [numberOf(node.low, frame), numberOf(node.high, frame)];
      return new Slice({ kind: "string", capacity: last - first + 1 }, whole, first, last);
    }
    case "dereference":
      return followed(node.pointer, frame);
    case "buffer":
      return expect(locate(node.fileVariable, frame), FileVariable).buffer;
    case "view":
      return unsupported("a view of the bytes of a variable");
    case "call":
      return activate(node, frame)!;
    case "literal":
    case "discriminant":
    case "requiredCall":
    case "unary":
    case "binary":
    case "cast":
    case "classOperation":
    case "set":
    case "array":
    case "record":
    case "error":
      return temporary(node, frame);
    default:
      return unknown(node);
  }
}
