/** What can be assumed of the variables that control `for` statements. */
import type { VariableSymbol } from "../../check/model/symbols.js";
import { exportedVariables, isBoxed } from "../types/boxes.js";
import type { Usage } from "./usage.js";

/** The dialect lets a loop's body, or a routine that it calls, change the loop's variable. */
export function mayChangeDuringLoop(variable: VariableSymbol, usage: Usage): boolean {
  const { spansCall, isChangedElsewhere, isChangedInItsLoop } = usage.of(variable);
  return (
    isChangedInItsLoop ||
    usage.of(variable).isAddressed ||
    (spansCall && (isChangedElsewhere || isBoxed(variable, usage)))
  );
}

/** A variable that only ever controls loops is declared by each of them. */
export function belongsToLoops(variable: VariableSymbol, usage: Usage): boolean {
  const { controlsLoop, isUsedOutsideItsLoops } = usage.of(variable);
  return (
    controlsLoop &&
    !isUsedOutsideItsLoops &&
    !mayChangeDuringLoop(variable, usage) &&
    variable.role === "declared" &&
    !isBoxed(variable, usage) &&
    !exportedVariables(variable.owner)?.has(variable)
  );
}
