/** Making variables, taking their values and assigning to them (ISO 10206 6.4.6). */
import { FileVariable } from "./files.js";
import type { Frame, Run } from "./frame.js";
import {
  type FieldsShape,
  lengthOf,
  type OrdinalShape,
  type Shape,
  type SimpleShape,
} from "./shapes.js";
import { sharedPart } from "./shared-bytes.js";
import { invalid, unknown, unsupported } from "./stops.js";
import { within } from "./types.js";
import { asComplex, asNumber, asText, expect, Members, type Simple, type Value } from "./values.js";
import {
  ArrayVariable,
  Cell,
  Fields,
  PlainCell,
  RecordVariable,
  SeparateVariants,
  type Variable,
} from "./variables.js";

const MAX_ELEMENTS = 2_000_000;

/** A new variable in its initial state. */
export function create(shape: Shape): Variable {
  const variable = blank(shape);
  if (shape.initial !== undefined) store(variable, shape.initial, undefined);
  return variable;
}

function blank(shape: Shape): Variable {
  switch (shape.kind) {
    case "array": {
      const length = lengthOf(shape);
      if (length > MAX_ELEMENTS) unsupported("an array this large");
      return new ArrayVariable(
        shape,
        Array.from({ length }, () => create(shape.component)),
      );
    }
    case "record":
      return new RecordVariable(shape, createFields(shape, shape.packed));
    case "file":
      return new FileVariable(shape);
    case "ordinal":
    case "real":
    case "complex":
    case "pointer":
    case "string":
    case "set":
      return new PlainCell(shape);
    default:
      return unknown(shape);
  }
}

function createFields({ fixed, part }: FieldsShape, isPacked: boolean): Fields {
  const fields = new Map([...fixed].map(([name, shape]) => [name, create(shape)]));
  if (!part) return new Fields(fields, undefined);
  const tag = part.tag === undefined ? undefined : expect(fields.get(part.tag), Cell);
  return new Fields(
    fields,
    sharedPart(part, isPacked) ??
      new SeparateVariants(part, tag, (variant) => createFields(variant, isPacked)),
  );
}

export function cloned<Kind extends Variable>(variable: Kind): Kind {
  variable.requireAlive();
  const copy = blank(variable.shape) as Kind;
  copy.copy(variable);
  return copy;
}

/** The value that a variable has now. */
export function load(variable: Variable, frame: Frame): Value {
  if (variable instanceof ArrayVariable || variable instanceof RecordVariable)
    return cloned(variable);
  const cell = expect(variable, Cell);
  if (cell.leftBy) {
    const reason = "a control variable is read after its loop";
    if (cell.leftBy !== frame) invalid(reason);
    frame.run.noteLapse(reason);
  }
  return cell.read();
}

/** Without a `run` to note it in, a lapse is an error like any other. */
export function store(target: Variable, value: Value, run: Run | undefined): void {
  const lapse = (reason: string): void => (run ? run.noteLapse(reason) : invalid(reason));
  target.requireAlive();
  if (target instanceof Cell) {
    target.write(converted(value, target.shape, lapse));
  } else if (target instanceof ArrayVariable && !isLike(target, value)) {
    const { elements } = target;
    const text = cut(asText(value), elements.length, lapse).padEnd(elements.length);
    for (const [at, element] of elements.entries()) store(element, text.charCodeAt(at), run);
  } else {
    const source = value as Variable;
    for (const [discriminant, own] of target.shape.discriminants ?? []) {
      if ((source.shape.discriminants?.get(discriminant) ?? own) !== own)
        invalid("the discriminants of a value are not those of its variable");
    }
    target.copy(source);
  }
}

/** Whether the value is copied as an array, rather than padded as a string. */
function isLike(target: ArrayVariable, value: Value): boolean {
  if (!(value instanceof ArrayVariable)) return false;
  if (value.elements.length === target.elements.length) return true;
  const { component } = target.shape;
  if (component.kind !== "ordinal" || component.host !== "char") invalid("arrays differ in length");
  return false;
}

type Lapse = (reason: string) => void;

function cut(text: string, capacity: number, lapse: Lapse): string {
  if (text.length > capacity) lapse("a string is longer than its variable");
  return text.slice(0, capacity);
}

function ordinalFor(value: Value, shape: OrdinalShape, lapse: Lapse): number {
  if (typeof value === "string" || value instanceof ArrayVariable)
    return within(shape, cut(asText(value), 1, lapse).padEnd(1).charCodeAt(0));
  if (!shape.size) return within(shape, asNumber(value));
  const exact = typeof value === "bigint" ? value : BigInt(asNumber(value));
  const wrapped = (shape.low < 0 ? BigInt.asIntN : BigInt.asUintN)(8 * shape.size, exact);
  if (wrapped !== exact) lapse("a sized integer wraps");
  return Number(wrapped);
}

function converted(value: Value, shape: SimpleShape, lapse: Lapse): Simple {
  switch (shape.kind) {
    case "ordinal":
      return ordinalFor(value, shape, lapse);
    case "real":
      return shape.isSingle ? Math.fround(asNumber(value)) : asNumber(value);
    case "complex":
      return asComplex(value);
    case "string":
      return cut(asText(value), shape.capacity, lapse);
    case "set": {
      const members = expect(value, Members);
      for (const end of members.ranges.flat()) if (shape.base) within(shape.base, end);
      return members;
    }
    case "pointer":
      return value as Simple;
    default:
      return unknown(shape);
  }
}

/** A new variable that holds the value. */
export function holding(shape: Shape, value: Value, run: Run): Variable {
  const variable = blank(shape);
  store(variable, value, run);
  return variable;
}
