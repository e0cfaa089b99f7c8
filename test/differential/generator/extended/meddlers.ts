/**
 * Calls that change what stands beside them. A meddler hands its argument back, so it fits round
 * any operand. Its body is written last, when the variables on both sides of the call are known.
 */
import { initialise } from "../data.js";
import { valueOf } from "../expressions.js";
import { jump } from "../gotos.js";
import { CHAR, type Context, INTEGER, type Type, type Variable } from "../model.js";
import { anyPlace } from "../places.js";
import { sizeOf } from "../types.js";
import { PHRASE } from "./strings.js";

/** The global that records which meddlers ran, and in what order. */
export const TRACE = "trace";

function change(victim: Variable, home: Context): string[] {
  const { random } = home;
  const { name, type } = victim;
  if (type === INTEGER && random.chance(0.5)) return [`${name} := ${name} mod 7 + 1`];
  if (type.kind === "pointer" && random.chance(0.3))
    return initialise(`${name}^`, type.domain, home);
  if (sizeOf(type) <= 8 && random.chance(0.8)) return initialise(name, type, home);
  const alone = { ...home, scope: new Map([[name.toLowerCase(), victim]]) };
  const part = anyPlace(
    ({ kind }) => !["array", "record", "pointer"].includes(kind),
    "change",
    alone,
  );
  return part ? [`${part.text} := ${valueOf(part.type, home)}`] : [];
}

function effects(neighbours: readonly Variable[], cx: Context): string[] {
  const { random } = cx;
  const home = { ...cx.block.home!, depth: -1 };
  const victims = [...new Set(neighbours)].filter(
    (each) =>
      home.scope.get(each.name.toLowerCase()) === each && !each.isCounter && !each.isReadOnly,
  );
  const mark = random.between(1, 99);
  const labels = home.labels.filter(({ fuel }) => fuel);
  return [
    ...random
      .shuffled(victims)
      .slice(0, 2)
      .flatMap((victim) => change(victim, home)),
    ...(random.chance(0.6) ? [`${TRACE} := (${TRACE} * 3 + ${mark}) mod 9973`] : []),
    ...(random.chance(0.15) ? [`write('<${mark}>')`] : []),
    ...((random.chance(0.04) && jump({ ...home, labels })) || []),
  ];
}

/** Declares a meddler in the block, and gives its name. `write` is given its name and effects. */
function declare(cx: Context, write: (name: string, effects: string[]) => string): string {
  const { mentions, meddlers } = cx.block;
  const [name, at] = [cx.style.unique("meddle"), mentions.length];
  meddlers.push(() => write(name, effects(mentions.slice(Math.max(at - 2, 0), at + 1), cx)));
  return name;
}

function routineText(heading: string, statements: readonly string[]): string {
  return `${heading}\nbegin ${statements.join("; ")} end;`;
}

function mayMeddle({ floor, depth, block }: Context): boolean {
  return floor === 0 && depth >= 0 && block.home !== undefined;
}

/** A type that the block's routines can name, and that holds every value of this one. */
function carrierOf(type: Type, { types }: Context): Type | undefined {
  if (type.kind === "string") return PHRASE;
  if (type.kind !== "ordinal") return types.includes(type) ? type : undefined;
  if (typeof type.host === "string") return type.host === "char" ? CHAR : INTEGER;
  return types.find((other) => other.kind === "ordinal" && other.host === type.host);
}

/** Now and then, the value passed through a new meddler. */
export function meddled(value: string, type: Type, cx: Context, boost = 1): string | undefined {
  const { random, style } = cx;
  if (!style.isExtended || !mayMeddle(cx) || !random.chance(style.meddling * boost))
    return undefined;
  const carrier = carrierOf(type, cx.block.home!);
  if (!carrier) return undefined;
  const name = declare(cx, (own, statements) => {
    const isNamed = random.chance(0.3);
    const result = `${isNamed ? "handed" : own} := given`;
    const heading = `function ${own}(given: ${carrier.name})${isNamed ? " = handed" : ""}: ${carrier.name};`;
    return routineText(
      heading,
      random.chance(0.7) ? [...statements, result] : [result, ...statements],
    );
  });
  return `${name}(${value})`;
}

/** A small integer, which a meddler often hands on. */
export function meddledNumber(value: number, cx: Context): string {
  return meddled(String(value), INTEGER, cx, 2) ?? String(value);
}

/** The call of a procedure that meddles. */
export function meddling(cx: Context): string | undefined {
  if (!mayMeddle(cx)) return undefined;
  return declare(cx, (name, statements) => routineText(`procedure ${name};`, statements));
}
