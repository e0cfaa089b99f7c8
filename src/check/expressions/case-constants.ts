/** The constants of a case statement, a variant part or an array value. */
import type { Diagnostic } from "../../source/diagnostic.js";
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { describeOrdinal, describeType } from "../messages/describe.js";
import * as say from "../messages/types.js";
import type { CaseRange, Expression } from "../model/expressions.js";
import { isOrdinal, staticRange, type Range } from "../model/queries.js";
import type { Type } from "../model/types.js";
import { plainUse } from "../required/types.js";
import { areCompatibleOrdinals } from "../types/compatibility.js";
import { reportMismatch } from "./assignability.js";
import { checkExpression, constantFrom } from "./expressions.js";
import { narrowed } from "./long-integers.js";
import { errorAt, isError } from "./nodes.js";

export function checkCaseConstant(
  node: ast.Expression,
  type: Type,
  role: string,
  cx: Context,
): Expression {
  const constant = constantFrom(() => narrowed(checkExpression(node, cx), cx), role, cx);
  if (type.kind === "error") return errorAt(node);
  if (areCompatibleOrdinals(type, constant.type)) return constant;
  return reportMismatch(plainUse(type), constant, role, cx);
}

export class CaseConstants {
  readonly #type: Type;
  readonly #role: string;
  readonly #cx: Context;
  readonly #ranges: (Range & { readonly span: Span })[] = [];
  #hasErrors = false;

  constructor(type: Type, role: string, cx: Context) {
    this.#type = type;
    this.#role = role;
    this.#cx = cx;
  }

  add(nodes: readonly ast.Range[]): CaseRange[] {
    return nodes.map((span) => {
      const low = checkCaseConstant(span.low, this.#type, this.#role, this.#cx);
      const type = isError(low) ? low.type : this.#type;
      const high = span.high && checkCaseConstant(span.high, type, this.#role, this.#cx);
      const [first, last] = [Number(low.value), Number((high ?? low).value)];
      if (isError(low) || (high && isError(high))) {
        this.#hasErrors = true;
      } else if (first > last) {
        this.#hasErrors = true;
        this.#cx.report(say.emptyRange(span, this.#describe(first), this.#describe(last)));
      } else {
        this.#ranges.push({ low: first, high: last, span });
      }
      return { low, high };
    });
  }

  /** Call this once all are added, and before the questions below. */
  requireDistinct(report = (fault: Diagnostic): void => this.#cx.report(fault)): void {
    this.#ranges.sort((a, b) => a.low - b.low);
    let furthest: (Range & { span: Span }) | undefined;
    for (const range of this.#ranges) {
      if (furthest && range.low <= furthest.high) {
        const [first, second] = [furthest.span, range.span].sort((a, b) => a.start - b.start);
        report(say.duplicateCaseConstant(second, this.#describe(range.low), first));
      }
      if (!furthest || range.high > furthest.high) furthest = range;
    }
  }

  /** A complaint about a constant that is not of the type, if there is one. */
  strayValue(): Diagnostic | undefined {
    const limits = this.#limits();
    const stray = limits && this.#ranges.find((r) => r.low < limits.low || r.high > limits.high);
    if (!stray) return undefined;
    const value = stray.low < limits.low ? stray.low : stray.high;
    return say.valueOutsideType(stray.span, this.#describe(value), describeType(this.#type));
  }

  /** A complaint about a value of the type that no constant covers, if there is one. */
  gap(span: Span, what: string): Diagnostic | undefined {
    const limits = this.#limits();
    if (!limits || this.#hasErrors) return undefined;
    let next = limits.low;
    for (const { low, high } of this.#ranges) {
      if (low > next) break;
      next = Math.max(next, high + 1);
    }
    return next > limits.high ? undefined : say.valueNotCovered(span, what, this.#describe(next));
  }

  #limits(): Range | undefined {
    return isOrdinal(this.#type) ? staticRange(this.#type) : undefined;
  }

  #describe(value: number): string {
    return describeOrdinal(value, this.#type);
  }
}
