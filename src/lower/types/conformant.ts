/** The bounds of conformant arrays (6.7.3.7), which travel as parameters of their own. */
import type { BoundSymbol, Parameter, VariableSymbol } from "../../check/model/symbols.js";
import type { Type } from "../../check/model/types.js";

/** The bounds that follow a parameter: those of a conformant array, after the last of its section. */
export function boundsAfter(parameters: readonly Parameter[], index: number): BoundSymbol[] {
  const parameter = parameters[index];
  if (
    parameter.kind !== "variable" ||
    parameter.type.kind !== "array" ||
    !parameter.type.conformant
  )
    return [];
  // `b: type of a` has the bounds of a and brings none of its own, whichever routine declares a.
  if (parameter.type.conformant.low.owner !== parameter.owner) return [];
  const alike = parameters.filter(
    (other): other is VariableSymbol => other.kind === "variable" && other.type === parameter.type,
  );
  if (alike.findLast(({ section }) => section === alike[0].section) !== parameter) return [];
  const bounds: BoundSymbol[] = [];
  for (
    let type: Type = parameter.type;
    type.kind === "array" && type.conformant;
    type = type.component.type
  ) {
    bounds.push(type.conformant.low, type.conformant.high);
  }
  return bounds;
}
