/** The structured statements that ISO 7185 lacks, or that only a fixed order of evaluation allows. */
import { allocated } from "../data.js";
import { anyValueIn, set } from "../expressions.js";
import { branch, caseOf, sequence, when } from "../layout.js";
import {
  type Context,
  declaring,
  INTEGER,
  literal,
  type Ordinal,
  type Variable,
} from "../model.js";
import { placeOfKind } from "../places.js";
import { body, caseStatement, forStatement, ifElse, privateFor } from "../statements.js";
import { anyType } from "../types.js";
import { scratchVariable } from "./files.js";
import { meddling } from "./meddlers.js";

/** A `case` with a range, and `otherwise` for the values that are left. */
export function openCase(
  selector: string,
  type: Ordinal,
  cx: Context,
  make: (cx: Context) => string[],
): string {
  const low = cx.random.between(type.low, type.high);
  const range = [low, cx.random.between(low, type.high)]
    .map((end) => literal(type, end))
    .join("..");
  return caseOf(selector, [[range, make(cx)]]).replace(
    /end$/,
    () => `otherwise\n${sequence(make(cx))}\nend`,
  );
}

/** Old programs read a control variable after its loop. The loop must have run at least once. */
export function afterLoop(counter: string, { style, random, floor }: Context): string[] {
  return style.isLax && floor === 0 && random.chance(0.7) ? [`writeln(ord(${counter}))`] : [];
}

function forIn(cx: Context): string[] | undefined {
  const type = cx.random.pick(cx.types.filter((type) => type.kind === "set"));
  if (!type || type.base.host !== "integer" || type.base.high - type.base.low > 50)
    return undefined;
  const name = scratchVariable("member", "integer", cx);
  const counter: Variable = {
    kind: "variable",
    name,
    type: INTEGER,
    level: cx.block.level,
    isReadOnly: true,
  };
  return [
    `for ${name} in ${set(type.base, cx).text} do${branch(body(declaring(cx, [counter]), 10))}`,
  ];
}

/** Tests a variable again after a call that may have changed it, which tsc cannot know. */
function retest(cx: Context): string[] | undefined {
  const { random } = cx;
  const place = placeOfKind("ordinal", "fixed", cx);
  const call = place && meddling(cx);
  if (!place || !call) return undefined;
  const { text, type } = place;
  const value = (): string => literal(type, anyValueIn(type, cx));
  const test = (): string => `${text} ${random.pick(["=", "=", "<>"])} ${value()}`;
  const again = random.chance(0.7)
    ? when(test(), body(cx))
    : openCase(text, { ...type, high: Math.min(type.high, type.low + 4) }, cx, body);
  return random.oneOf<string[]>(
    [3, () => [when(test(), [call, again])]],
    [1, () => [`${text} := ${value()}`, call, again]],
    [1, () => [`case ${text} of ${value()}:${branch([call, again])} otherwise end`]],
  );
}

/** The head of a statement reads a variable that its body disposes of, through another pointer. */
function shortLived(cx: Context): string[] | undefined {
  const { random, block } = cx;
  const domain = random.chance(0.5) ? INTEGER : anyType(cx, 3);
  if (cx.floor > 0 || !block.home?.types.includes(domain)) return undefined;
  const name = scratchVariable("mortal", `^${domain.name}`, cx);
  const alias = scratchVariable("alias", `type of ${name}`, cx);
  const variable: Variable = {
    kind: "variable",
    name: `${name}^`,
    type: domain,
    level: 0,
    isReadOnly: true,
  };
  const start = [...allocated(name, domain, cx), `${alias} := ${name}`];
  const head: Context = {
    ...declaring(cx, [variable]),
    onEntry: (inner) => [
      [when(`${alias} <> nil`, [`dispose(${alias})`, `${alias} := nil`])],
      declaring(inner, [{ kind: "hidden", name: variable.name }]),
    ],
  };
  block.favourite = variable;
  const statement = random.oneOf<string[]>(
    [2, () => forStatement(head)],
    [2, () => privateFor(head)],
    [1, () => [ifElse(head, body)]],
    [1, () => [caseStatement(head, body)]],
  );
  return [...start, ...statement];
}

export function extendedStatement(cx: Context): string[] | undefined {
  const make = cx.random.pick([forIn, retest, retest, shortLived, forStatement]);
  return make(cx);
}
