/** The integer and Boolean expressions that ISO 7185 lacks. */
import {
  type Bounded,
  factor,
  fitted,
  infix,
  Level,
  modulo,
  number,
  operand,
  type Phrase,
} from "../arithmetic.js";
import { atom, condition, integer, RELATIONS, set } from "../expressions.js";
import { meddled } from "./meddlers.js";
import { BOOLEAN, type Context, deeper, INTEGER, type Ordinal, schematic } from "../model.js";
import { anyPlace } from "../places.js";
import { anyString } from "./strings.js";

export function largeNumber({ random }: Context): Bounded {
  return number(random.between(1, 2 ** random.pick([16, 24, 31]) - 1));
}

/** An integer variable, which the checker cannot fold. */
export function integerVariable(cx: Context): Bounded | undefined {
  const place = anyPlace<Ordinal>(
    (type) => type.kind === "ordinal" && type.host === "integer",
    "read",
    cx,
  );
  return place && factor(place.text, place.type);
}

/** Goes beyond `maxint` on its way, but not beyond 2⁵³. */
function wide(cx: Context): Bounded | undefined {
  const { random } = cx;
  const small = integerVariable(cx);
  if (!small) return undefined;
  let value = infix(
    fitted(small, INTEGER),
    "*",
    number(random.between(2 ** 29, 2 ** 31 - 1)),
    Level.term,
  );
  for (let steps = random.between(0, 2); steps > 0; steps--) {
    const operator = random.pick(["div", "div", "rem", "+", "-"]);
    const other = random.chance(0.5)
      ? largeNumber(cx)
      : fitted(integer(deeper(cx)), { low: 1, high: 9 });
    value = infix(value, operator, other, operator.length === 1 ? Level.sum : Level.term);
  }
  return modulo({ ...small, ...value }, number(random.pick([7, 256, 1000])));
}

function discriminant(cx: Context): Bounded | undefined {
  const place = anyPlace((type) => !!schematic(type).discriminants, "read", cx);
  const field = place && cx.random.pick(schematic(place.type).discriminants!);
  return field && factor(`${place!.text}.${field.name}`, field.type as Ordinal);
}

export function extendedInteger(cx: Context): Bounded | undefined {
  const { random } = cx;
  const inner = deeper(cx);
  const within = (low: number, high: number): Bounded => fitted(integer(inner), { low, high });
  const bounded = (phrase: Phrase, low: number, high: number): Bounded => ({
    ...phrase,
    low,
    high,
  });
  const lengths = { low: 0, high: 99 };
  return random.oneOf<Bounded>(
    [5, () => discriminant(cx)],
    [cx.style.isLax ? 8 : 0, () => wide(cx)],
    [2, () => factor(`length(${anyString(cx).text})`, lengths)],
    [1, () => factor(`index(${anyString(cx).text}, ${anyString(inner).text})`, lengths)],
    [1, () => bounded(infix(integer(inner), "rem", within(1, 9), Level.term), -8, 8)],
    [
      1,
      () =>
        bounded(
          infix(within(0, 255), random.pick(["or", "xor"]), within(0, 255), Level.sum),
          0,
          255,
        ),
    ],
    [
      1,
      () =>
        bounded(
          infix(within(0, 255), random.pick(["and", "shl", "shr"]), within(0, 7), Level.term),
          0,
          2 ** 15,
        ),
    ],
    [
      1,
      () =>
        factor(
          `(${operand(within(1, 5), Level.factor)} pow ${operand(within(0, 3), Level.factor)})`,
          { low: 1, high: 125 },
        ),
    ],
    [
      1,
      () =>
        factor(`${random.pick(["succ", "pred"])}(${within(-9, 9).text}, ${within(-3, 3).text})`, {
          low: -12,
          high: 12,
        }),
    ],
    [
      1,
      () => {
        const type = random.pick(cx.types.filter((type) => type.kind === "set"));
        return type && factor(`card(${set(type.base, inner).text})`, { low: 0, high: 256 });
      },
    ],
  );
}

export function extendedCondition(cx: Context): Phrase {
  const { random } = cx;
  const inner = deeper(cx);
  return random.oneOf<Phrase>(
    [3, () => infix(anyString(cx), random.pick(RELATIONS), anyString(cx), Level.relation)],
    [
      1,
      () =>
        atom(
          `${random.pick(["eq", "ne", "lt", "le", "gt", "ge"])}(${anyString(cx).text}, ${anyString(cx).text})`,
        ),
    ],
    [1, () => cx.depth > 0 && infix(condition(inner), "and_then", condition(inner), Level.term)],
    [1, () => cx.depth > 0 && infix(condition(inner), "or_else", condition(inner), Level.sum)],
    [
      1,
      () =>
        infix(
          integer(cx),
          "in",
          atom(
            `[${fitted(integer(cx), INTEGER).text}..${fitted(integer(cx), INTEGER).text}, ${fitted(integer(inner), INTEGER).text}]`,
          ),
          Level.relation,
        ),
    ],
    [
      2,
      () => {
        const call = meddled(condition(inner).text, BOOLEAN, cx, 4);
        return call !== undefined && atom(call);
      },
    ],
  );
}
