import { spanOf } from "../../check/expressions/nodes.js";
import type { Cast, Expression } from "../../check/model/expressions.js";
import { hostOf, isInteger } from "../../check/model/queries.js";
import { typeNames } from "../../check/required/predefined.js";
import { booleanType, integerType, literal, nowhere } from "../../check/required/types.js";
import type { Library } from "../../language/definition.js";

/** Only its size in memory differs from that of `Boolean`. */
export function wideBoolean(size: 1 | 2 | 4 | 8, ...names: string[]): Library {
  const [low, high] = [0, 1].map((value) => literal(nowhere, booleanType, value));
  return typeNames(
    { kind: "subrange", host: booleanType, low, high, size, name: names[0] },
    ...names,
  );
}

/** A cast to a Boolean type is true for every number but zero. */
export function castToBoolean(cast: Cast): Expression {
  const { type, operand: left } = cast;
  if (hostOf(type).kind !== "boolean" || !isInteger(left.type)) return cast;
  const right = literal(cast, integerType, 0);
  const value = left.value === undefined ? undefined : Number(left.value !== 0);
  return { kind: "binary", ...spanOf(cast), type: booleanType, value, operator: "<>", left, right };
}
