/** Local records that are made once for all calls of their routine (analysis/scratch.ts). */
import type { VariableSymbol } from "../../check/model/symbols.js";
import type { RecordType } from "../../check/model/types.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { capitalized } from "../naming.js";
import { create } from "../types/creation.js";

/** If the variable is one, leaves its declaration for the statement that first uses it. */
export function deferScratch(variable: VariableSymbol, cx: Context): boolean {
  const scratch = cx.scratchRecords.get(variable);
  if (!scratch || !cx.canMakeOnLoad) return false;
  const { declared, owner } = variable.type as RecordType;
  if (owner?.kind === "routine" && !cx.hoisted.has(declared)) return false;
  const record = cx.shared(
    variable,
    `${cx.frame.owner.name}${capitalized(variable.name)}`,
    (binding) => js.variable("const", binding, create(variable, cx)),
  );
  const binding = cx.binding(variable, variable.owner);
  const bytes = ["$view", "$offset"].map((name) => js.member(js.name(binding), name));
  const { preambles } = cx.tables;
  preambles.set(scratch.firstUse, [
    ...(preambles.get(scratch.firstUse) ?? []),
    js.variable("const", binding, js.name(record)),
    js.perform(cx.callRuntime("clearShared", ...bytes, js.literal(scratch.size))),
  ]);
  return true;
}
