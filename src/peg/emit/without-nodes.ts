/** Rewrites an operation whose nodes would be thrown away so that it makes none. */
import type { Op, PlannedRule } from "../support/program.js";

/** Rules are copied in to get at their nodes, up to this many operations in all. */
const largestSize = 24;

/** The same matches as `op` gives, or undefined if that would take too much code. */
export function withoutNodes(op: Op, rules: readonly PlannedRule[]): Op | undefined {
  let size = 0;
  const strip = (inner: Op): Op | undefined => {
    if (++size > largestSize) return undefined;
    switch (inner.op) {
      case "node":
      case "unwrap":
      case "drop":
        return strip(inner.item);
      case "call": {
        const { body, arity, memoised, group } = rules[inner.rule];
        if (body.op === "discard") return inner;
        return arity > 0 || memoised || group !== 0 ? undefined : strip(body);
      }
      case "sequence":
      case "choice":
      case "longest":
      case "unordered": {
        const items = inner.items.map(strip);
        return items.every((item) => item !== undefined) ? { ...inner, items } : undefined;
      }
      case "repeat": {
        const item = strip(inner.item);
        return item && { ...inner, item };
      }
      case "action":
      case "mark":
      case "user":
      case "parameter":
        return undefined;
      default:
        return inner;
    }
  };
  return strip(op);
}
