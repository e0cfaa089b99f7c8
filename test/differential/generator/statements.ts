/** Structured statements. */
import { action, effectfulElement } from "./actions.js";
import { fitted, Level, operand } from "./arithmetic.js";
import { anyCall, effectfulInteger } from "./calls.js";
import { anyValueIn, condition, ordinal, RELATIONS } from "./expressions.js";
import { afterLoop, extendedStatement, openCase } from "./extended/statements.js";
import { jump, labelledSequence, spend } from "./gotos.js";
import { branch, caseOf, compound, sequence, when } from "./layout.js";
import {
  BOOLEAN,
  type Context,
  declaring,
  extra,
  INTEGER,
  literal,
  type Ordinal,
  type RecordType,
  sometimes,
  valuesOf,
  visible,
} from "./model.js";
import { opaque } from "./peer.js";
import { insideWith, type Place, placeOfKind } from "./places.js";
import { smallOrdinals } from "./types.js";

/** Makes the statements of a branch. */
type Body = (cx: Context) => string[];

/** `rounds` is above 1 for the body of a loop. */
export function body(outer: Context, rounds = 1): string[] {
  const [entry, cx] = outer.onEntry?.(outer) ?? [[], outer];
  const lengths = cx.style.isExtended ? [1, 1, 2] : [1, 1, 2, 2, 3, 4];
  const statements = labelledSequence(cx.random.pick(lengths), {
    ...cx,
    nesting: cx.nesting - 1,
    weight: cx.weight * rounds,
    isInLoop: cx.isInLoop || rounds > 1,
    onEntry: undefined,
  });
  return [...entry, ...statements];
}

function test(cx: Context): string {
  const { random } = cx;
  const value = random.chance(0.15) ? effectfulInteger(cx) : undefined;
  if (value)
    return random.pick([
      `odd(${value.text})`,
      `${value.text} in [0..2, 5]`,
      `${value.text} ${random.pick(RELATIONS)} 1`,
    ]);
  const call = random.chance(0.1) ? anyCall(({ result }) => result === BOOLEAN, cx) : undefined;
  return call?.text ?? condition(cx).text;
}

export function ifElse(cx: Context, make: Body): string {
  const start = when(test(cx), make(cx));
  return `${start}\nelse${cx.random.chance(0.25) ? ` ${ifElse(cx, make)}` : branch(make(cx))}`;
}

function narrowed(type: Ordinal, cx: Context): Ordinal {
  if (type.high - type.low < 6) return type;
  const low = Math.min(anyValueIn(type, cx), type.high - 4);
  return { ...type, low, high: low + 4 };
}

/** An expression of the type that may have an effect. */
function effectful(type: Ordinal, cx: Context): string | undefined {
  const value =
    type.host === "integer" && cx.random.chance(0.25) ? effectfulInteger(cx) : undefined;
  return value && fitted(value, type).text;
}

export function caseStatement(cx: Context, make: Body): string {
  const { random } = cx;
  const type = narrowed(random.pick([INTEGER, ...smallOrdinals(cx)]), cx);
  const selector = effectful(type, cx) ?? ordinal(type, cx).text;
  if (sometimes(cx, 0.5)) return openCase(selector, type, cx, make);
  const labels = random.shuffled(valuesOf(type).map((value) => literal(type, value)));
  const arms: [string, string[]][] = [];
  while (labels.length > 0)
    arms.push([labels.splice(0, random.between(1, 3)).join(", "), make(cx)]);
  return caseOf(opaque(selector, type), arms);
}

export function forStatement(cx: Context): string[] | undefined {
  const { random } = cx;
  const counter = random.pick(
    visible(cx, "variable").filter(
      ({ isCounter, isReadOnly, level }) => isCounter && !isReadOnly && level === cx.block.level,
    ),
  );
  if (!counter) return undefined;
  const type = narrowed(counter.type as Ordinal, cx);
  const isDown = random.chance(0.3);
  const [first, last] = (isDown ? [type.high, type.low] : [type.low, type.high]).map((end) =>
    literal(type, end),
  );
  const limit = (): string => ordinal(type, { ...cx, depth: random.pick([0, 0, 1]) }).text;
  const inside = declaring(cx, [{ ...counter, isReadOnly: true }]);
  const withEffect = effectful(type, inside);
  const [from, to] = withEffect
    ? random.pick([
        [first, withEffect],
        [withEffect, last],
      ])
    : [random.chance(0.5) ? first : limit(), random.chance(0.3) ? last : limit()];
  const loop = `for ${counter.name} := ${from} ${isDown ? "downto" : "to"} ${opaque(to, type)} do${branch(body(inside, 4))}`;
  // A loop that runs to its end leaves its variable undefined; a jump out of it does not.
  const after = from === first || to === last ? afterLoop(counter.name, cx) : [];
  return [loop, ...after, `${counter.name} := ${literal(type, type.low)}`];
}

/** A loop whose variable has no value outside it. */
export function privateFor(cx: Context): string[] | undefined {
  const name = cx.random.pick(
    cx.block.spareCounters.filter((name) => cx.scope.get(name.toLowerCase())?.kind === "fixed"),
  );
  if (!name) return undefined;
  const type = narrowed(INTEGER, cx);
  const to = effectful(type, cx) ?? ordinal(type, { ...cx, depth: 0 }).text;
  const inside = declaring(cx, [
    { kind: "variable", name, type: INTEGER, level: cx.block.level, isReadOnly: true },
  ]);
  return [
    `for ${name} := ${cx.random.chance(0.7) ? `${type.low} to` : `${type.high} downto`} ${opaque(to, type)} do${branch(body(inside, 4))}`,
  ];
}

function whileStatement(cx: Context): string[] {
  const { fuel } = cx.block;
  const guard = `(${fuel} > 0) and ${operand(condition({ ...cx, weight: cx.weight * 3 }), Level.factor)}`;
  return [`while ${opaque(guard, BOOLEAN)} do ${compound([spend(fuel), ...body(cx, 3)])}`];
}

function repeatStatement(cx: Context): string[] {
  const {
    random,
    block: { fuel },
  } = cx;
  const exit = random.pick(cx.labels.filter((label) => !label.fuel));
  if (exit && random.chance(0.4)) {
    const rounds = [spend(fuel), when(`${fuel} <= 0`, [`goto ${exit.number}`]), ...body(cx, 3)];
    return [
      random.chance(0.5)
        ? `while true do ${compound(rounds)}`
        : `repeat\n${sequence(rounds)}\nuntil ${random.chance(0.5) ? "false" : test(cx)}`,
    ];
  }
  return [
    `repeat\n${sequence([spend(fuel), ...body(cx, 3)])}\nuntil (${fuel} <= 0) or ${operand(condition(cx), Level.factor)}`,
  ];
}

function withStatement(cx: Context): string[] | undefined {
  const { random } = cx;
  const element = random.chance(0.2) ? effectfulElement(cx) : undefined;
  const place =
    element?.type.kind === "record"
      ? (element as Place<RecordType>)
      : placeOfKind("record", random.chance(0.5) ? "change" : "read", cx);
  if (!place) return undefined;
  const inside = insideWith(place, cx);
  const second = random.chance(0.2) ? placeOfKind("record", "read", inside) : undefined;
  if (second)
    return [`with ${place.text}, ${second.text} do${branch(body(insideWith(second, inside)))}`];
  return [`with ${place.text} do${branch(body(inside))}`];
}

function withNode(cx: Context): string[] | undefined {
  const link = placeOfKind("link", "read", cx);
  if (!link) return undefined;
  const node = { text: `${link.text}^`, type: link.type.node, level: 0, isInPacked: false };
  return [
    when(`${link.text} <> nil`, [`with ${node.text} do${branch(body(insideWith(node, cx)))}`]),
  ];
}

export function statement(cx: Context): string[] {
  const { random } = cx;
  cx.block.cost += cx.weight;
  if (cx.nesting <= 0 || random.chance(0.55))
    return (random.chance(0.15) && jump(cx)) || action(cx);
  return random.oneOf<string[]>(
    [4, () => [when(test(cx), body(cx))]],
    [4, () => [ifElse(cx, body)]],
    [2, () => [caseStatement(cx, body)]],
    [3, () => forStatement(cx)],
    [3, () => privateFor(cx)],
    [1.5, () => whileStatement(cx)],
    [2, () => repeatStatement(cx)],
    [3, () => withStatement(cx)],
    [1, () => withNode(cx)],
    [1, () => [compound(body(cx))]],
    [extra(cx, 10), () => extendedStatement(cx)],
  );
}
