/** What can be assumed of the variables that control `for` statements. */
import type { VariableSymbol } from "../../check/model/symbols.js";
import type { Context } from "../context.js";
import { exportedVariables, isBoxed } from "../types/boxes.js";

/** The dialect lets a loop's body, or a routine that it calls, change the loop's variable. */
export function mayChangeDuringLoop(variable: VariableSymbol, cx: Context): boolean {
  const { spansCall, isChangedElsewhere, isChangedInItsLoop } = cx.usage.of(variable);
  return (
    isChangedInItsLoop ||
    cx.usage.of(variable).isAddressed ||
    (spansCall && (isChangedElsewhere || isBoxed(variable, cx)))
  );
}

/** A variable that only ever controls loops is declared by each of them. */
export function belongsToLoops(variable: VariableSymbol, cx: Context): boolean {
  const { controlsLoop, isUsedOutsideItsLoops } = cx.usage.of(variable);
  return (
    controlsLoop &&
    !isUsedOutsideItsLoops &&
    !mayChangeDuringLoop(variable, cx) &&
    variable.role === "declared" &&
    !isBoxed(variable, cx) &&
    !exportedVariables(variable.owner)?.has(variable)
  );
}
