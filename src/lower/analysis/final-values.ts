/**
 * Finds the `for` statements whose control variable is read after they end. The standard leaves it
 * undefined, but compilers leave the final value in it and old programs rely on that.
 */
import type { For, Statement } from "../../check/model/statements.js";
import type { LabelSymbol, VariableSymbol } from "../../check/model/symbols.js";
import { childrenOf, forEachStatement, observeHead } from "./walk.js";

/** The loops whose final values their variables may still hold. */
type Pending = readonly For[];

function union(...lists: Pending[]): Pending {
  return lists.every((list) => list === lists[0]) ? lists[0] : [...new Set(lists.flat())];
}

export function loopsReadAfterwards(
  body: Statement,
  isTracked: (variable: VariableSymbol) => boolean,
): Set<For> {
  const found = new Set<For>();
  const atLabel = new Map<LabelSymbol, Pending>();

  const loopsIn = (statement: Statement): For[] => {
    const loops: For[] = [];
    forEachStatement(statement, (inner) => {
      if (inner.kind === "for" && isTracked(inner.variable)) loops.push(inner);
    });
    return loops;
  };

  const head = (statement: Statement, pending: Pending): Pending => {
    if (pending.length === 0) return pending;
    observeHead(statement, {
      read: (access) => {
        if (access.kind !== "name") return;
        for (const loop of pending) if (loop.variable === access.symbol) found.add(loop);
      },
      change: (access) => {
        if (access.kind !== "name") return;
        pending = pending.filter((loop) => loop.variable !== access.symbol);
      },
    });
    return pending;
  };

  const visit = (statement: Statement, pending: Pending): Pending => {
    const children = childrenOf(statement);
    const sequence = (from: Pending): Pending =>
      children.reduce((at, next) => visit(next, at), from);
    switch (statement.kind) {
      case "goto":
        atLabel.set(statement.label, union(atLabel.get(statement.label) ?? [], pending));
        return [];
      case "labelled":
        return sequence(union(pending, atLabel.get(statement.label) ?? []));
      case "if":
      case "case": {
        const entry = head(statement, pending);
        const exits = children.map((child) => visit(child, entry));
        return statement.kind === "if" && !statement.else
          ? union(entry, ...exits)
          : union([], ...exits);
      }
      case "repeat":
        return head(statement, sequence(union(pending, loopsIn(statement))));
      case "while": {
        const entry = head(statement, union(pending, loopsIn(statement)));
        return union(entry, sequence(entry));
      }
      case "for":
      case "forIn": {
        const others = head(statement, pending).filter(
          (loop) => loop.variable !== statement.variable,
        );
        const exit = union(others, sequence(union(others, loopsIn(statement.body))));
        const isOwnTracked = statement.kind === "for" && isTracked(statement.variable);
        return isOwnTracked ? [...exit, statement] : exit;
      }
      default:
        return sequence(head(statement, pending));
    }
  };

  if (loopsIn(body).length > 0) visit(body, []);
  return found;
}
