/** The code with which a module takes part in a cycle of imports. */
import type { PascalSymbol } from "../../check/model/symbols.js";
import type { CyclePlan } from "../analysis/cycle-plan.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { Rank } from "../js/names.js";
import { capitalized } from "../naming.js";

/** `const cycle = importCycle("a", "b")`, declared when it is first asked for. */
function cycleObject(plan: CyclePlan, cx: Context): js.Expression {
  const names = plan.units.map(({ name }) => js.literal(name));
  return js.name(
    cx.shared(plan, "cycle", (binding) =>
      js.variable("const", binding, cx.callRuntime("importCycle", ...names)),
    ),
  );
}

/**
 * The declaration of a constant, bound or variable, after the statements that lead up to its value.
 * If the value has to wait for the other modules of a cycle, the variable is assigned later.
 */
export function inItsTurn(
  symbol: PascalSymbol,
  before: readonly js.Statement[],
  variable: js.Variable,
  annotation: () => js.TypeText,
  cx: Context,
): js.Statement[] {
  const plan = cx.module.cycle;
  const step = plan?.stepOf(symbol);
  const { binding, initializer, span } = variable;
  if (!plan || !step || !initializer || cx.frame !== cx.moduleFrame) return [...before, variable];
  const empty: js.Variable = {
    ...variable,
    keyword: "let",
    type: annotation(),
    initializer: undefined,
  };
  const assignment = js.assign(js.name(binding), initializer);
  const defer = (action: js.Expression): js.Statement => ({
    kind: "do",
    value: js.method(cycleObject(plan, cx), "defer", js.literal(step), action),
    span,
  });
  if (before.length === 0) return [empty, defer(js.arrow([], assignment))];
  const maker = cx.module.scope.declare(`make${capitalized(symbol.name)}`, Rank.generated);
  const body = [...before, js.perform(assignment)];
  return [
    empty,
    { kind: "function", binding: maker, parameters: [], returnType: ["void"], body },
    defer(js.name(maker)),
  ];
}

/** Something to be done to a variable as soon as it has been made. */
export function onceMade(symbol: PascalSymbol, action: js.Expression, cx: Context): js.Statement {
  const plan = cx.module.cycle;
  const step = plan?.stepOf(symbol);
  if (!plan || !step) return js.perform(action);
  return js.perform(
    js.method(cycleObject(plan, cx), "defer", js.literal(step), js.arrow([], action)),
  );
}

/** The last statement of a module in a cycle, which hands over its `to begin do` and `to end do`. */
export function reportLoaded(
  plan: CyclePlan,
  parts: readonly (readonly [runner: string, action: js.Expression])[],
  cx: Context,
): js.Statement {
  const isPlain = cx.settings.dialect.allows("units that start in the order of loading");
  const earlier = (isPlain ? [] : plan.startsAfter(cx.unit)).map(({ name }) => js.literal(name));
  const start = earlier.length > 0 ? [...parts, ["after", js.array(earlier)] as const] : parts;
  const args = [js.literal(cx.unit.name), ...(start.length > 0 ? [js.object([...start])] : [])];
  return js.perform(js.method(cycleObject(plan, cx), "loaded", ...args));
}
