/** Statement sequences with labels, and jumps to them. Every cycle of jumps spends fuel. */
import { operand, Level } from "./arithmetic.js";
import { condition } from "./expressions.js";
import { when } from "./layout.js";
import type { Context, Label } from "./model.js";
import { statement } from "./statements.js";

export function spend(fuel: string): string {
  return `${fuel} := ${fuel} - 1`;
}

export function newLabel({ random, block, labels }: Context): number {
  let number = random.chance(0.9) ? 1 : random.between(0, 9000);
  while (block.labels.includes(number) || labels.some((label) => label.number === number)) number++;
  block.labels.push(number);
  return number;
}

export function jump(cx: Context): string[] | undefined {
  const { random } = cx;
  const label = random.pick(random.chance(0.5) ? cx.labels.slice(-3) : cx.labels);
  if (!label) return undefined;
  const { fuel } = label;
  const go = `goto ${random.chance(0.05) ? "0" : ""}${label.number}`;
  const test = condition(cx);
  if (!fuel) return [random.chance(0.35) ? go : when(test.text, [go])];
  const guard = random.chance(0.5)
    ? `${fuel} > 0`
    : `(${fuel} > 0) and ${operand(test, Level.factor)}`;
  return random.chance(0.5) ? [when(guard, [spend(fuel), go])] : [spend(fuel), when(guard, [go])];
}

/** `numbers` are labels that the sequence must bear, since inner routines already jump to them. */
export function labelledSequence(
  length: number,
  cx: Context,
  numbers: readonly number[] = [],
): string[] {
  const { random } = cx;
  const { fuel } = cx.block;
  const more = random.chance(length > 2 ? 0.45 : 0.15)
    ? random.several(1, length, () => newLabel(cx))
    : [];
  const positions = random.shuffled(Array.from({ length: length + 1 }, (_, at) => at));
  const placed = [...numbers, ...more]
    .slice(0, length + 1)
    .map((number, index) => ({ number, at: positions[index], isMetered: false }));
  cx.block.labels.splice(cx.block.labels.length - (numbers.length + more.length - placed.length));
  // A metered label leaves for the last one when the fuel is spent, so jumps back to it need no guard.
  const last = placed.reduce((a, b) => (b.at > a.at ? b : a), placed[0]);
  for (const label of placed) label.isMetered = label !== last && random.chance(0.4);

  const statements: string[] = [];
  for (let at = 0; at <= length; at++) {
    const labels = placed.map((label): Label => ({
      number: label.number,
      fuel: label.at > at || (label.isMetered && at < last.at) ? undefined : fuel,
    }));
    const inner = {
      ...cx,
      labels: [...cx.labels, ...labels],
      weight: cx.weight * (placed.length > 0 ? 2 : 1),
    };
    const jumps = placed.length > 0 && random.chance(cx.style.isExtended ? 0.1 : 0.35);
    const parts = at === length ? [] : jumps ? jump(inner)! : statement(inner);
    const label = placed.find((label) => label.at === at);
    if (label?.isMetered)
      parts.unshift(
        ...random.shuffled([spend(fuel), when(`${fuel} <= 0`, [`goto ${last.number}`])]),
      );
    if (label) parts[0] = `${label.number}: ${parts[0] ?? ""}`;
    statements.push(...parts);
  }
  return statements;
}
