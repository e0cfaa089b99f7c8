/**
 * Finds the `for` statements whose control variable is read after they end. The standard leaves it
 * undefined, but compilers leave the final value in it and old programs rely on that.
 */
import type { For, Statement } from "../../check/model/statements.js";
import { isStubRow } from "../../check/model/stubs.js";
import type { LabelSymbol, VariableSymbol } from "../../check/model/symbols.js";
import { assertNever } from "../../source/assert-never.js";
import { childrenOf, forEachStatement, observeHead } from "./walk.js";

/** The loops whose final values their variables may still hold. */
type Pending = readonly For[];

function union(...lists: Pending[]): Pending {
  return lists.every((list) => list === lists[0]) ? lists[0] : [...new Set(lists.flat())];
}

/** Whether a `break` or `continue` may skip a part of the statement. */
function hasShortcut(statement: Statement): boolean {
  let found = false;
  forEachStatement(statement, ({ kind }) => (found ||= kind === "break" || kind === "continue"));
  return found;
}

/** `nonLocalLabels` are those that any call may lead to. */
export function loopsReadAfterwards(
  body: Statement,
  nonLocalLabels: readonly LabelSymbol[],
  isTracked: (variable: VariableSymbol) => boolean,
): Set<For> {
  const found = new Set<For>();
  const atLabel = new Map<LabelSymbol, Pending>();
  let hasNews = true;

  const jump = (label: LabelSymbol, pending: Pending): void => {
    const known = atLabel.get(label) ?? [];
    const all = union(known, pending);
    atLabel.set(label, all);
    hasNews ||= all.length > known.length;
  };

  const loopsIn = (statement: Statement): For[] => {
    const loops: For[] = [];
    forEachStatement(statement, (inner) => {
      if (inner.kind === "for" && isTracked(inner.variable)) loops.push(inner);
    });
    return loops;
  };

  /** The loops that a shortcut may carry past whatever assigns to their variables. */
  const skipping = (loop: Statement, entry: Pending): Pending =>
    entry.length > 0 && hasShortcut(loop) ? entry : [];

  const head = (statement: Statement, pending: Pending): Pending => {
    if (pending.length === 0) return pending;
    const entry = pending;
    observeHead(statement, {
      call: () => nonLocalLabels.forEach((label) => jump(label, entry)),
      callRequired: (_name, _args, row) => {
        const mentioned = row && isStubRow(row) ? row.mentioned : [];
        for (const loop of pending) if (mentioned.includes(loop.variable)) found.add(loop);
      },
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
        jump(statement.label, pending);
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
      case "repeat": {
        const entry = union(pending, loopsIn(statement));
        const skipped = skipping(statement, entry);
        return union(skipped, head(statement, union(skipped, sequence(entry))));
      }
      case "while": {
        const entry = head(statement, union(pending, loopsIn(statement)));
        return union(entry, sequence(entry));
      }
      case "for":
      case "forIn": {
        const others = head(statement, pending).filter(
          (loop) => loop.variable !== statement.variable,
        );
        const entry = union(others, loopsIn(statement.body));
        const exit = union(others, skipping(statement, entry), sequence(entry));
        const isOwnTracked = statement.kind === "for" && isTracked(statement.variable);
        return isOwnTracked ? [...exit, statement] : exit;
      }
      case "try": {
        // The body may be cut short anywhere, so none of its assignments can be relied on.
        const interrupted = union(pending, loopsIn(statement.body));
        const [body, ...rest] = children;
        const exit = union(visit(body, pending), ...rest.map((part) => visit(part, interrupted)));
        if (statement.finalizer)
          forEachStatement(body, (inner) => inner.kind === "goto" && jump(inner.label, exit));
        return exit;
      }
      case "raise":
      case "assign":
      case "call":
      case "requiredCall":
      case "read":
      case "write":
      case "new":
      case "dispose":
      case "compound":
      case "with":
      case "return":
      case "empty":
      case "break":
      case "continue":
        return sequence(head(statement, pending));
      default:
        return assertNever(statement);
    }
  };

  if (loopsIn(body).length === 0) return found;
  // A goto may lead back to a label that has been passed.
  while (hasNews) {
    hasNews = false;
    visit(body, []);
  }
  return found;
}
