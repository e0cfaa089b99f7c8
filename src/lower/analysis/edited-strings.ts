/**
 * Finds the long `string(n)` variables whose characters are assigned over and over. Each such
 * assignment would copy a JavaScript string, so they are kept in a box that can be edited in place.
 */
import { numberOf } from "../../check/model/queries.js";
import type { Statement } from "../../check/model/statements.js";
import type { Owner, VariableSymbol } from "../../check/model/symbols.js";
import type { Type } from "../../check/model/types.js";
import type { CheckedUnit } from "../../check/model/units.js";
import type { Settings } from "../../source/settings.js";
import type { Usage } from "./usage.js";
import { childrenOf, variableOf } from "./walk.js";

/** Up to this capacity, a copy costs little more than the assignment. */
const MAX_COPIED = 255;

const LOOPS: ReadonlySet<Statement["kind"]> = new Set(["for", "forIn", "while", "repeat"]);

export function mayBeLong(type: Type): boolean {
  return (
    type.kind === "string" && !!type.capacity && (numberOf(type.capacity) ?? Infinity) > MAX_COPIED
  );
}

export function findEditedStrings(
  { unit, body }: CheckedUnit,
  usage: Usage,
  { checked, dialect }: Settings,
): ReadonlySet<VariableSymbol> {
  const edited = new Set<VariableSymbol>();
  if (checked || dialect.allows("the length as character 0")) return edited;
  const visit = (statement: Statement, owner: Owner, isInLoop: boolean): void => {
    for (const child of childrenOf(statement))
      visit(child, owner, isInLoop || LOOPS.has(statement.kind));
    if (statement.kind !== "assign" || statement.target.kind !== "index") return;
    const variable = variableOf(statement.target.array);
    if (!variable || !mayBeLong(variable.type) || variable.role === "result") return;
    // A variable that outlives the routine may be changed by a loop in any caller.
    if (isInLoop || variable.owner !== owner || variable.role === "varParameter")
      edited.add(variable);
  };
  for (const routine of usage.routines) visit(routine.body, routine.symbol, false);
  if (body) visit(body, unit, false);
  return edited;
}
