/** Expressions without errors, and in ISO 7185 without effects. Below depth 0 they are constants. */
import {
  type Bounded,
  combined,
  factor,
  fitted,
  infix,
  Level,
  magnitude,
  MAXINT,
  modulo,
  negated,
  number,
  operand,
  type Phrase,
  quotient,
} from "./arithmetic.js";
import { operandCall } from "./calls.js";
import { constructed } from "./extended/constructors.js";
import { meddled } from "./extended/meddlers.js";
import { extendedCondition, extendedInteger } from "./extended/operators.js";
import { stringFor } from "./extended/strings.js";
import {
  BOOLEAN,
  CHAR,
  type Context,
  deeper,
  extra,
  INTEGER,
  isWithin,
  literal,
  type Ordinal,
  type Range,
  REAL,
  sometimes,
  stringLength,
  type Type,
  visible,
} from "./model.js";
import { MEMBER_SEPARATOR, opaque } from "./peer.js";
import { anyPlace, placeOfKind } from "./places.js";

export const RELATIONS = ["=", "=", "<>", "<>", "<", "<=", ">", ">="];

export const atom = (text: string): Phrase => ({ text, level: Level.factor });

const signed = (value: Phrase): Phrase => ({ ...value, text: opaque(value.text, INTEGER) });

export function anyValueIn({ low, high }: Range, { random }: Context): number {
  if (high - low > 1000 && random.chance(0.9)) return random.between(Math.max(low, -3), 5);
  return random.chance(0.2) ? random.pick([low, high]) : random.between(low, high);
}

/** A variable or a function's result. */
export function stored<T extends Type>(
  isWanted: (type: Type) => boolean,
  cx: Context,
): { text: string; type: T } | undefined {
  if (cx.depth < 0) return undefined;
  const call =
    cx.depth > 0 && cx.random.chance(0.2) ? operandCall(isWanted, deeper(cx)) : undefined;
  return (call as { text: string; type: T } | undefined) ?? anyPlace<T>(isWanted, "read", cx);
}

export function anyOrdinalType(cx: Context): Ordinal {
  return cx.random.pick(cx.types.filter((type) => type.kind === "ordinal"));
}

export function integer(cx: Context): Bounded {
  const value = bareInteger(cx);
  const call = meddled(value.text, INTEGER, cx);
  return call ? factor(call, value) : value;
}

function bareInteger(cx: Context): Bounded {
  const { random } = cx;
  const leaf = (): Bounded => {
    const found =
      random.chance(0.75) &&
      stored<Ordinal>((type) => type.kind === "ordinal" && type.host === "integer", cx);
    if (found) return factor(found.text, found.type);
    const constant = random.chance(0.2) && random.pick(visible(cx, "constant"));
    return constant
      ? factor(constant.name, number(constant.value))
      : number(anyValueIn(INTEGER, cx));
  };
  if (cx.depth >= 0 && sometimes(cx, 0.15)) return extendedInteger(cx) ?? leaf();
  if (cx.depth <= 0) return leaf();
  const inner = deeper(cx);
  const positive = (): Bounded =>
    random.chance(0.6)
      ? number(random.pick([1, 2, 3, 4, 7, 8, 10, 256, 1000]))
      : fitted(integer(inner), { low: 1, high: 300 });
  return random.oneOf<Bounded>(
    [8, leaf],
    [8, () => combined(integer(inner), random.pick(["+", "-", "*"] as const), integer(inner))],
    [2, () => negated(integer(inner))],
    [3, () => modulo(integer(inner), positive())],
    [3, () => quotient(integer(inner), random.chance(0.4) ? negated(positive()) : positive())],
    [
      0.3,
      () =>
        combined(
          factor("maxint", number(MAXINT)),
          "-",
          fitted(integer(inner), { low: 0, high: 9 }),
        ),
    ],
    [
      1,
      () => {
        const value = integer(inner);
        return factor(`abs(${opaque(value.text, INTEGER)})`, { low: 0, high: magnitude(value) });
      },
    ],
    [
      1,
      () => {
        const value = fitted(integer(inner), INTEGER);
        return factor(`sqr(${opaque(value.text, INTEGER)})`, {
          low: 0,
          high: magnitude(value) ** 2,
        });
      },
    ],
    [
      1,
      () => {
        const value = fitted(integer(inner), INTEGER);
        return factor(`${random.pick(["succ", "pred"])}(${opaque(value.text, INTEGER)})`, {
          low: value.low - 1,
          high: value.high + 1,
        });
      },
    ],
    [
      2,
      () => {
        const type = anyOrdinalType(cx);
        return factor(`ord(${ordinal(type, inner).text})`, type);
      },
    ],
    [1, () => factor(`${random.pick(["trunc", "round"])}(${real(inner).text})`, INTEGER)],
  );
}

/** A multiple of 1/8 within the range of `INTEGER`, so that no digit depends on rounding. */
function real(cx: Context): Phrase {
  const { random } = cx;
  const whole = (): Phrase => signed(fitted(integer(deeper(cx)), INTEGER));
  return random.oneOf<Phrase>(
    [
      3,
      () => {
        const found = stored((type) => type === REAL, cx);
        return found && atom(found.text);
      },
    ],
    [1, () => atom(random.pick(["0.0", "0.375", "2.25", "1e2", "125E-3"]))],
    [3, () => infix(whole(), "/", number(random.pick([1, 2, 4, 8])), Level.term)],
    [
      1,
      () =>
        infix(
          infix(whole(), "*", atom("0.25"), Level.term),
          random.pick(["+", "-"]),
          atom("0.125"),
          Level.sum,
        ),
    ],
  );
}

export function ordinal(type: Ordinal, cx: Context): Phrase {
  const value = bareOrdinal(type, cx);
  const call = meddled(value.text, type, cx);
  return call ? atom(call) : value;
}

function bareOrdinal(type: Ordinal, cx: Context): Phrase {
  const { random } = cx;
  const { host, low, high } = type;
  const constant = (): Phrase => {
    const value = anyValueIn(type, cx);
    return host === "integer" ? number(value) : atom(literal(type, value));
  };
  if (cx.depth < 0) return constant();
  if (host === "integer") return random.chance(0.2) ? constant() : fitted(integer(cx), type);
  if (type === BOOLEAN) return condition(cx);
  const step = (name: string, range: Range): Phrase | false =>
    cx.depth > 0 &&
    low < high &&
    atom(`${name}(${ordinal({ ...type, ...range }, deeper(cx)).text})`);
  return random.oneOf<Phrase>(
    [3, constant],
    [
      6,
      () => {
        const found = stored(
          (other) => other.kind === "ordinal" && other.host === host && isWithin(other, type),
          cx,
        );
        return found && atom(found.text);
      },
    ],
    [2, () => host === "char" && atom(`chr(${fitted(integer(deeper(cx)), type).text})`)],
    [1, () => step("succ", { low, high: high - 1 })],
    [1, () => step("pred", { low: low + 1, high })],
  );
}

export function condition(cx: Context): Phrase {
  const { random } = cx;
  if (cx.depth < 0) return atom(random.pick(["false", "true"]));
  const inner = deeper(cx);
  const compared = (left: Phrase, operators: string[], right: Phrase): Phrase =>
    infix(left, random.pick(operators), right, Level.relation);
  const logical = (operator: string, level: number): Phrase | false =>
    cx.depth > 0 && infix(condition(inner), operator, condition(inner), level);
  return random.oneOf<Phrase>(
    [0.3, () => condition({ ...cx, depth: -1 })],
    [extra(cx, 5), () => extendedCondition(cx)],
    [
      3,
      () => {
        const found = stored((type) => type === BOOLEAN, cx);
        return found && atom(found.text);
      },
    ],
    [
      6,
      () => {
        const place = placeOfKind("ordinal", "read", cx);
        return (
          place &&
          compared(
            atom(place.text),
            RELATIONS,
            ordinal(place.type, { ...cx, depth: random.pick([-1, -1, 0]) }),
          )
        );
      },
    ],
    [3, () => compared(integer(cx), RELATIONS, integer(inner))],
    [1, () => atom(`odd(${opaque(integer(cx).text, INTEGER)})`)],
    [
      0.5,
      () =>
        compared(
          real(cx),
          RELATIONS,
          random.chance(0.5) ? real(inner) : fitted(integer(inner), INTEGER),
        ),
    ],
    [0.7, () => compared(condition(inner), RELATIONS, condition(inner))],
    [2, () => logical("and", Level.term)],
    [2, () => logical("or", Level.sum)],
    [2, () => atom(`not ${operand(condition(inner), Level.factor)}`)],
    [
      2,
      () => {
        const type = random.pick(cx.types.filter((type) => type.kind === "set"));
        if (!type) return undefined;
        if (random.chance(0.4))
          return compared(set(type.base, cx), ["=", "<>", "<=", ">="], set(type.base, inner));
        const member =
          type.base.host === "integer" && random.chance(0.3) ? integer(cx) : ordinal(type.base, cx);
        return compared(member, ["in"], set(type.base, cx));
      },
    ],
    [
      1,
      () => {
        const type = { ...anyOrdinalType(cx) };
        if (type.low < 0 || type.high > 255) Object.assign(type, { low: 0, high: 9 });
        return compared(ordinal(type, cx), ["in"], setConstructor(type, cx));
      },
    ],
    [
      3,
      () => {
        const place = anyPlace(
          (type) => type.kind === "link" || type.kind === "pointer" || stringLength(type) > 0,
          "read",
          cx,
        );
        if (!place) return undefined;
        const other =
          place.type.kind === "pointer"
            ? anyPlace((type) => type === place.type, "read", cx)!.text
            : valueOf(place.type, inner)!;
        return compared(
          atom(place.text),
          place.type.kind === "array" ? RELATIONS : ["=", "<>"],
          atom(other),
        );
      },
    ],
  );
}

function setConstructor(base: Ordinal, cx: Context): Phrase {
  const { random } = cx;
  const member = (): string => {
    const { text } = ordinal(base, random.chance(0.5) ? { ...cx, depth: -1 } : deeper(cx));
    return base.host === "integer" ? opaque(text, INTEGER) : text;
  };
  const members = random.several(0, 3, () =>
    random.chance(0.4) ? `${member()}..${member()}` : member(),
  );
  return atom(`«(»[${members.join(MEMBER_SEPARATOR)}]«)»`);
}

export function set(base: Ordinal, cx: Context): Phrase {
  const { random } = cx;
  const operator = random.pick(["+", "+", "-", sometimes(cx, 0.5) ? "><" : "*"]);
  return random.oneOf<Phrase>(
    [2, () => setConstructor(base, cx)],
    [
      4,
      () => {
        const found = stored(
          (type) =>
            type.kind === "set" && type.base.host === base.host && isWithin(type.base, base),
          cx,
        );
        return found && atom(found.text);
      },
    ],
    [
      3,
      () =>
        cx.depth > 0 &&
        infix(
          set(base, deeper(cx)),
          operator,
          set(base, deeper(cx)),
          operator === "*" ? Level.term : Level.sum,
        ),
    ],
  );
}

export function stringLiteral(length: number, { random }: Context): string {
  return `'${random.several(length, length, () => literal(CHAR, random.between(97, 99))[1]).join("")}'`;
}

/** A value that can be assigned to the type. Only a variable can give one for some types. */
export function valueOf(type: Type, cx: Context): string | undefined {
  if (type.kind === "ordinal") return ordinal(type, cx).text;
  if (type.kind === "string") return stringFor(type, cx);
  const value = (sometimes(cx, 0.3) && constructed(type, cx)) || plainValue(type, cx);
  if (value === undefined) return cx.style.isExtended ? constructed(type, cx) : undefined;
  return meddled(value, type, cx) ?? value;
}

function plainValue(type: Type, cx: Context): string | undefined {
  if (type.kind === "real")
    return (cx.random.chance(0.3) ? signed(ordinal(INTEGER, cx)) : real(cx)).text;
  if (type.kind === "set") return set(type.base, cx).text;
  const length = stringLength(type);
  const plain = type.kind === "link" ? "nil" : length > 0 ? stringLiteral(length, cx) : undefined;
  if (plain && cx.random.chance(0.3)) return plain;
  return stored((other) => other === type, cx)?.text ?? plain;
}
