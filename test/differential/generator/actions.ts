/** Simple statements, with their guards: assignments, calls and output. */
import { combined, factor, fitted } from "./arithmetic.js";
import { anyCall, callable, callOf, effectfulInteger } from "./calls.js";
import { chooseVariant, dump, formatted, initialise } from "./data.js";
import { anyOrdinalType, integer, valueOf } from "./expressions.js";
import { extendedAction } from "./extended/actions.js";
import { spend } from "./gotos.js";
import { branch, when } from "./layout.js";
import {
  type Context,
  extra,
  INTEGER,
  literal,
  REAL,
  type RecordType,
  type Routine,
  visible,
} from "./model.js";
import { anyPlace, type Place, placeOfKind } from "./places.js";

/** The global that bounds all recursion. No other name is like it. */
export const RECURSIONS = "recursions";

type Action = string[] | undefined | false;

function assignment(cx: Context): Action {
  const wanted = cx.random.pick(cx.types);
  const place = anyPlace((type) => type === wanted, "change", cx);
  const value = place && valueOf(place.type, cx);
  return value !== undefined && [`${place!.text} := ${value}`];
}

/** Stores an unfolded result, as in `n := n + 1`, and brings it back into range afterwards. */
function update(cx: Context): Action {
  const { random } = cx;
  const place = anyPlace((type) => type === INTEGER, "fixed", cx);
  if (!place) return undefined;
  const { text } = place;
  const [own, other] = [factor(text, INTEGER), integer(cx)];
  const operator = random.pick(["+", "+", "-", "*"] as const);
  const value = random.pick([
    combined(own, operator, other),
    combined(other, operator, own),
    other,
  ]);
  return [
    `${text} := ${value.text}`,
    when(`abs(${text}) > ${INTEGER.high}`, [`${text} := ${text} mod 7`]),
  ];
}

function setUpdate(cx: Context): Action {
  const place = placeOfKind("set", "change", cx);
  const change =
    place &&
    (cx.random.chance(0.5) ? `[${valueOf(place.type.base, cx)}]` : `(${valueOf(place.type, cx)})`);
  return (
    place && [`${place.text} := ${place.text} ${cx.random.pick(["+", "+", "-", "*"])} ${change}`]
  );
}

/** A procedure statement, or a function's result stored. */
export function invocation(routine: Routine, cx: Context): string | undefined {
  const call = callOf(routine, cx);
  if (!call || !routine.result) return call;
  const place = anyPlace((type) => type === routine.result, "fixed", cx);
  return place && `${place.text} := ${call}`;
}

function routineCall(cx: Context): Action {
  const routine = cx.random.pick(callable(cx));
  const call = routine && invocation(routine, cx);
  return call !== undefined && [call];
}

/** The index has an effect, so it must be evaluated exactly once. */
export function effectfulElement(cx: Context): Place | undefined {
  const array = placeOfKind("array", "fixed", cx);
  if (!array || Array.isArray(array.type.index.host)) return undefined;
  const { index, component, isPacked } = array.type;
  const value = effectfulInteger(cx);
  if (!value) return undefined;
  const { text } = fitted(value, index);
  return {
    ...array,
    text: `${array.text}[${index.host === "char" ? `chr(${text})` : text}]`,
    type: component,
    isInPacked: array.isInPacked || isPacked,
  };
}

function storeAtEffectfulIndex(cx: Context): Action {
  const place = effectfulElement(cx);
  const value = place && valueOf(place.type, { ...cx, depth: -1 });
  return value !== undefined && [`${place!.text} := ${value}`];
}

function recursion(cx: Context): Action {
  const routine = cx.random.pick(visible(cx, "routine").filter(({ cost }) => cost === undefined));
  const call = routine && cx.floor === 0 ? invocation(routine, cx) : undefined;
  return call !== undefined && [when(`${RECURSIONS} > 0`, [spend(RECURSIONS), call])];
}

export function setResult(routine: Routine, cx: Context): Action {
  if (cx.scope.get(routine.name.toLowerCase()) !== routine) return undefined;
  const call = cx.random.chance(0.2)
    ? anyCall(({ result }) => result === routine.result, cx)
    : undefined;
  const value = call?.text ?? valueOf(routine.result!, cx);
  return value !== undefined && [`${routine.name} := ${value}`];
}

function variantChange(cx: Context): Action {
  const place = anyPlace<RecordType>(
    (type) => type.kind === "record" && !!type.choice,
    "change",
    cx,
  );
  return place && [`with ${place.text} do${branch(chooseVariant("", place.type, cx))}`];
}

function allocation(cx: Context): Action {
  const place = cx.random.chance(0.3)
    ? placeOfKind("pointer", "fixed", cx)
    : placeOfKind("link", "fixed", cx);
  if (!place) return undefined;
  const { text, type } = place;
  if (type.kind === "pointer") return initialise(text, type, cx);
  const made = [`new(${text})`, ...initialise(`${text}^`, type.node, cx)];
  if (cx.random.chance(0.15)) return [...made, `dispose(${text})`, `${text} := nil`];
  const next = valueOf(type, { ...cx, depth: 0 });
  return [...made, `${text}^.${type.node.fields.at(-1)!.name} := ${next}`];
}

function linkStep(cx: Context): Action {
  const place = placeOfKind("link", "change", cx);
  if (!place) return undefined;
  const { text, type } = place;
  const next = `${text}^.${type.node.fields.at(-1)!.name}`;
  const steps =
    cx.floor > 0
      ? [`${text} := ${next}`]
      : [
          `${text} := ${next}`,
          `${next} := ${valueOf(type, cx)}`,
          when(`${next} <> nil`, [`${text}^ := ${next}^`]),
        ];
  return [when(`${text} <> nil`, [cx.random.pick(steps)])];
}

function output(cx: Context): Action {
  const { random } = cx;
  if (cx.floor > 0) return undefined;
  const place = random.chance(0.4) ? anyPlace(() => true, "read", { ...cx, depth: 0 }) : undefined;
  const parts = place && dump(place.text, place.type, cx);
  if (parts && parts.length < 8) return [...parts, "writeln"];
  const items = random.several(1, 3, () => {
    const type = random.pick([INTEGER, INTEGER, REAL, anyOrdinalType(cx)]);
    if (type === INTEGER) return formatted(integer(cx).text, type, cx);
    return formatted(type === REAL ? `(${valueOf(type, cx)}) / 1` : valueOf(type, cx)!, type, cx);
  });
  const mark =
    random.pick(["", "", "`${x}\\", '"', "''", "*/", "{}"]) +
    literal(INTEGER, random.between(10, 999));
  return [
    `writeln(${random.chance(0.1) ? "output, " : ""}'${mark} '${random.chance(0.1) ? `:${random.between(1, 9)}` : ""}, ${items.join(", ")})`,
  ];
}

export function action(cx: Context): string[] {
  const { random } = cx;
  return random.oneOf<string[]>(
    [12, () => assignment(cx)],
    [4, () => update(cx)],
    [1, () => setUpdate(cx)],
    [12, () => routineCall(cx)],
    [1, () => storeAtEffectfulIndex(cx)],
    [1, () => recursion(cx)],
    [4, () => cx.functions.length > 0 && setResult(random.pick(cx.functions), cx)],
    [1, () => variantChange(cx)],
    [2, () => allocation(cx)],
    [2, () => linkStep(cx)],
    [14, () => output(cx)],
    [0.5, () => [""]],
    [extra(cx, 30), () => extendedAction(cx)],
  );
}
