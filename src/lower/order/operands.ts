/** Rebuilds an operation or constructor with other operands, taken in the order in which they are written. */
import type {
  ArrayConstructor,
  Binary,
  Cast,
  Expression,
  RecordConstructor,
  SetConstructor,
  Unary,
} from "../../check/model/expressions.js";
import { assertNever } from "../../source/assert-never.js";

type Operation = Unary | Cast | Binary | SetConstructor | ArrayConstructor | RecordConstructor;

export function mapOperands(
  operation: Operation,
  map: (operand: Expression) => Expression,
): Expression {
  switch (operation.kind) {
    case "unary":
    case "cast":
      return { ...operation, operand: map(operation.operand) };
    case "binary":
      return { ...operation, left: map(operation.left), right: map(operation.right) };
    case "set": {
      const members = operation.members.map(({ low, high }) => ({
        low: map(low),
        high: high && map(high),
      }));
      return { ...operation, members };
    }
    case "array": {
      const elements = operation.elements.map(({ indices, component }) => ({
        indices,
        component: map(component),
      }));
      return { ...operation, elements, otherwise: operation.otherwise && map(operation.otherwise) };
    }
    case "record":
      return { ...operation, fields: mapFields(operation.fields, map) };
    default:
      return assertNever(operation);
  }
}

/** A component that is written once for several fields is evaluated once. */
function mapFields(
  fields: RecordConstructor["fields"],
  map: (operand: Expression) => Expression,
): RecordConstructor["fields"] {
  const byStart = new Map<number, Expression>();
  const varying = fields
    .map(({ component }) => component)
    .filter(({ value }) => value === undefined);
  for (const component of varying.sort((a, b) => a.start - b.start)) {
    if (!byStart.has(component.start)) byStart.set(component.start, map(component));
  }
  return fields.map(({ field, component }) => ({
    field,
    component: (component.value === undefined && byStart.get(component.start)) || component,
  }));
}
