/** What folding works with. Every result must be the one that the translated program would get. */
import type { Settings } from "../../source/settings.js";
import type { Expression, Value } from "../model/expressions.js";
import { MAXINT } from "../model/queries.js";

/** An operation that would be an error at run time. */
export class Fault {
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
  }
}

/** Undefined where the value is not known at translation time. */
export type Folded = Value | Fault | undefined;

/** No longer text is worked out at translation time. */
export const MAX_STRING_LENGTH = 2 ** 24;

export const MAX_UNSIGNED = 2 ** 32 - 1;

/** `operands` beyond maxint are the dialect's unsigned ones, and let the result be so too. */
export function integerResult(exact: number, settings: Settings, ...operands: number[]): Folded {
  if (settings.overflow === "wrap") return exact | 0;
  const limit = operands.some((operand) => operand > MAXINT) ? MAX_UNSIGNED : MAXINT;
  // Adding zero turns -0 into 0.
  return exact >= -MAXINT - 1 && exact <= limit ? exact + 0 : new Fault("integer overflow");
}

export function realResult(value: number): Folded {
  return Number.isFinite(value) ? value : new Fault("real overflow");
}

/** The value of a constant char or string, as a string. */
export function stringValue({ value }: Expression): string {
  return typeof value === "number" ? String.fromCharCode(value) : (value as string);
}

export function compare<T>(operator: string, left: T, right: T): number {
  switch (operator) {
    case "=":
      return Number(left === right);
    case "<>":
      return Number(left !== right);
    case "<":
      return Number(left < right);
    case "<=":
      return Number(left <= right);
    case ">":
      return Number(left > right);
    case ">=":
      return Number(left >= right);
    default:
      return unknownOperator(operator);
  }
}

/** The checker has allowed an operator that folding was never taught for such operands. */
export function unknownOperator(operator: string): never {
  throw new Error(`the operator '${operator}' cannot be applied to these constants`);
}
