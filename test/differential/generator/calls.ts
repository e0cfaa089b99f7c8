/** Calls. In ISO 7185 their arguments have no effects, so the order of evaluation cannot matter. */
import { type Bounded, combined, factor, fitted, negated, number } from "./arithmetic.js";
import { valueOf } from "./expressions.js";
import { suits } from "./extended/schemata.js";
import {
  type Context,
  INTEGER,
  type Parameter,
  type Routine,
  schematic,
  type Type,
  visible,
} from "./model.js";
import { anyPlace } from "./places.js";

/** Keeps the running time of a program short. */
const MAX_COST = 2000;

function isCallable(routine: Routine, cx: Context): boolean {
  return (
    routine.cost !== undefined &&
    routine.cost * cx.weight <= MAX_COST &&
    (routine.isPure || routine.floor >= cx.floor)
  );
}

export function callable(cx: Context): Routine[] {
  return visible(cx, "routine").filter((routine) => isCallable(routine, cx));
}

function isCongruent(a: Routine, b: Routine): boolean {
  const same = (x: Parameter | Routine, y: Parameter | Routine): boolean =>
    "type" in x && "type" in y && x.type === y.type && x.isVar === y.isVar;
  return (
    a.result === b.result &&
    a.parameters.length === b.parameters.length &&
    a.parameters.every((parameter, index) => same(parameter, b.parameters[index]))
  );
}

function argumentFor(parameter: Parameter | Routine, cx: Context): string | undefined {
  if ("type" in parameter) {
    const { type, isVar } = parameter;
    if (!isVar && (type.kind === "string" || !schematic(type).isOpen)) return valueOf(type, cx);
    return anyPlace((other) => suits(other, type), isVar ? "refer" : "read", cx)?.text;
  }
  const fits = (routine: Routine): boolean =>
    isCallable(routine, cx) &&
    routine.cost! <= parameter.cost! &&
    isCongruent(routine, parameter) &&
    (routine.isPure || !parameter.isPure);
  return cx.random.pick(visible(cx, "routine").filter(fits))?.name;
}

export function callOf(routine: Routine, cx: Context): string | undefined {
  const args = routine.parameters.map((parameter) => argumentFor(parameter, cx));
  if (args.includes(undefined)) return undefined;
  cx.block.cost += (routine.cost ?? 0) * cx.weight;
  return args.length > 0 ? `${routine.name}(${args.join(", ")})` : `${routine.name}«()»`;
}

export function anyCall(
  isWanted: (routine: Routine) => boolean,
  cx: Context,
): { text: string; type: Type } | undefined {
  const routine = cx.random.pick(callable(cx).filter(isWanted));
  const text = routine && callOf(routine, cx);
  return text === undefined ? undefined : { text, type: routine.result! };
}

/** A call that may stand among other operands. */
export function operandCall(
  isWanted: (type: Type) => boolean,
  cx: Context,
): ReturnType<typeof anyCall> {
  const { isExtended } = cx.style;
  return anyCall(
    ({ isPure, result }) => (isPure || isExtended) && !!result && isWanted(result),
    cx,
  );
}

/** One call with effects, among constants. Whatever holds it must read no variable. */
export function effectfulInteger(cx: Context): Bounded | undefined {
  const { random } = cx;
  const call = anyCall(({ isPure, result }) => !isPure && result?.kind === "ordinal", cx);
  if (call?.type.kind !== "ordinal") return undefined;
  const value = factor(call.type.host === "integer" ? call.text : `ord(${call.text})`, call.type);
  return random.oneOf<Bounded>(
    [4, () => value],
    [1, () => negated(value)],
    [
      1,
      () =>
        combined(value, random.pick(["+", "-", "*"] as const), number(random.pick([-2, -1, 2, 3]))),
    ],
    [1, () => factor(`sqr(${fitted(value, INTEGER).text})`, { low: 0, high: INTEGER.high ** 2 })],
  );
}
