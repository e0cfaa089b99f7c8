/** Whether a routine always assigns a parameter before it reads it or returns, and so needs no value for it. */
import type { Argument } from "../../check/model/expressions.js";
import type { Statement } from "../../check/model/statements.js";
import type { LabelSymbol, RoutineSymbol, VariableSymbol } from "../../check/model/symbols.js";
import type { RoutineDeclaration } from "../../check/model/units.js";
import { liesWithin } from "./targets.js";
import {
  childrenOf,
  observeExpression,
  observeHead,
  type Observer,
  wholeVariableOf,
  variableOf,
} from "./walk.js";

/** What a statement does first with the variable. Leaving the routine counts as reading it. */
type FirstUse = "assigns" | "mayRead" | "maySkip";

interface Subject {
  readonly variable: VariableSymbol;
  /** Whether routines that are nested in its owner use it. */
  readonly isShared: boolean;
  /** Whether another parameter is known to need no value. */
  readonly needsNoValue: (parameter: VariableSymbol) => boolean;
}

/** The labels that may be reached while the variable has no value. */
interface Labels {
  readonly passed: Set<LabelSymbol>;
  /** A jump to one of these would go past the next assignment. */
  readonly ahead: Set<LabelSymbol>;
}

export function isAssignedFirst(
  { declarations, body }: RoutineDeclaration,
  subject: Subject,
): boolean {
  if (declarations.some(({ kind }) => kind === "bound")) return false;
  return firstUse(body, subject, { passed: new Set(), ahead: new Set() }) === "assigns";
}

function firstUse(statement: Statement, subject: Subject, labels: Labels): FirstUse {
  const assigned = assignmentIn(statement, subject);
  if (assigned) {
    const isRead = mayRead(subject, (observer) => {
      for (const operand of assigned)
        if (operand.kind === "routine") observer.call?.(operand.routine);
        else observeExpression(operand, observer);
      if (statement.kind === "call") observer.call?.(statement.routine);
    });
    return isRead || labels.ahead.size > 0 ? "mayRead" : "assigns";
  }
  if (mayRead(subject, (observer) => observeHead(statement, observer))) return "mayRead";
  if (statement.kind === "labelled") {
    labels.ahead.delete(statement.label);
    labels.passed.add(statement.label);
  }
  const parts = childrenOf(statement);
  switch (statement.kind) {
    case "compound":
    case "with":
    case "labelled":
      for (const part of parts) {
        const use = firstUse(part, subject, labels);
        if (use !== "maySkip") return use;
      }
      return "maySkip";
    case "goto":
      if (!labels.passed.has(statement.label)) labels.ahead.add(statement.label);
      return "maySkip";
    case "return":
      return "mayRead";
    default: {
      const uses = parts.map((part) => firstUse(part, subject, labels));
      if (uses.includes("mayRead")) return "mayRead";
      const takesOne =
        (statement.kind === "if" && statement.else) ||
        (statement.kind === "case" && statement.otherwise);
      return takesOne && !uses.includes("maySkip") ? "assigns" : "maySkip";
    }
  }
}

/** If the statement assigns the whole variable, what it evaluates before. */
function assignmentIn(
  statement: Statement,
  { variable, needsNoValue }: Subject,
): readonly Argument[] | undefined {
  if (statement.kind === "assign" && variableOf(statement.target) === variable)
    return [statement.source];
  if (statement.kind === "new" && variableOf(statement.pointer) === variable)
    return statement.type.schemata?.[0].arguments ?? [];
  if (statement.kind === "read" && !statement.ignoresIoErrors) {
    const others = statement.targets.filter((target) => variableOf(target) !== variable);
    return others.length < statement.targets.length ? [statement.source, ...others] : undefined;
  }
  if (statement.kind !== "call") return undefined;
  const others = statement.arguments.filter((argument, index) => {
    const parameter = statement.routine.parameters[index];
    if (argument.kind === "routine" || variableOf(argument) !== variable) return true;
    return parameter.kind !== "variable" || !needsNoValue(parameter);
  });
  return others.length < statement.arguments.length ? others : undefined;
}

function mayRead({ variable, isShared }: Subject, walk: (observer: Observer) => void): boolean {
  let found = false as boolean;
  const note: Observer["read"] = (access) => (found ||= wholeVariableOf(access) === variable);
  // An inner routine may use the variable.
  const isInner = (callee: RoutineSymbol): boolean =>
    !callee.isParameter && liesWithin(callee.owner, variable.owner);
  walk({ read: note, change: note, call: (callee) => (found ||= isShared && isInner(callee)) });
  return found;
}
