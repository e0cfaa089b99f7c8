/** `read`, `write` and their kin (6.10, 6.7.5.5). */
import type { Expression } from "../../check/model/expressions.js";
import { hostOf, isInteger, numberOf } from "../../check/model/queries.js";
import type { Read, Write, WriteItem } from "../../check/model/statements.js";
import type { Type } from "../../check/model/types.js";
import { defaultSettings, type Widths } from "../../source/settings.js";
import { hasCalls, isFixedPath } from "../analysis/walk.js";
import type { Context } from "../context.js";
import { lowerNumber } from "../expressions/arithmetic.js";
import { lowerAs } from "../expressions/conversion.js";
import { lowerExpression } from "../expressions/expression.js";
import { evaluatedFirst, repeatable } from "../expressions/once.js";
import { lowerAlteredFile } from "../expressions/required.js";
import { lowerLength, lowerString } from "../expressions/strings.js";
import * as js from "../js/build.js";
import { lengthOf } from "../types/bounds.js";
import { lowerAssignment } from "./assignment.js";

const STRING: Type = { kind: "string", capacity: undefined };

function isStandard(file: Expression, name: string): boolean {
  return (
    file.kind === "name" &&
    file.symbol.kind === "variable" &&
    file.symbol.role === "standard" &&
    file.symbol.name === name
  );
}

/** The file of a statement with several steps is found once, before the first. */
function foundOnce(file: Expression, steps: number, cx: Context): Expression {
  return steps <= 1 || isFixedPath(file) ? file : evaluatedFirst(file, "file", cx);
}

/** Lowers steps in turn, each preceded by the statements that it needs to run first. */
function inTurn<T>(
  steps: readonly T[],
  cx: Context,
  lower: (step: T) => js.Statement,
): js.Statement[] {
  for (const step of steps) {
    const statement = lower(step);
    cx.frame.pending.push(statement);
  }
  return [];
}

export function lowerRead({ source, targets, endsLine }: Read, cx: Context): js.Statement[] {
  const { type } = source;
  let file: () => js.Expression;
  if (type.kind === "file") {
    const found = foundOnce(source, targets.length + Number(endsLine), cx);
    file = () => lowerAlteredFile(found, cx);
  } else {
    const text = cx.callRuntime(cx.isChecked ? "checkedTextOf" : "textOf", lowerString(source, cx));
    file = targets.length === 1 ? (): js.Expression => text : cx.save("source", text);
  }
  inTurn(targets, cx, (given) => {
    const target = hostOf(given.type).kind === "string" ? repeatable(given, cx) : given;
    const value =
      type.kind === "file" && !type.isText
        ? cx.standIn(target, type.component.type, () => js.method(file(), "read"))
        : textValue(target, file, cx);
    return lowerAssignment(target, value, cx);
  });
  if (!endsLine) return [];
  return [
    js.perform(
      isStandard(source, "input") && !cx.isPedantic
        ? cx.callRuntime("readln")
        : js.method(file(), "readln"),
    ),
  ];
}

function textValue(target: Expression, file: () => js.Expression, cx: Context): Expression {
  const host = hostOf(target.type);
  const readString = (room: () => js.Expression): js.Expression =>
    js.method(file(), "readString", room());
  if (host.kind === "array")
    return cx.standIn(target, STRING, () => readString(() => lengthOf(host, cx)));
  if (host.kind === "string") {
    const { capacity } = host;
    return cx.standIn(target, host, () =>
      readString(() => (capacity ? lowerExpression(capacity, cx) : lowerLength(target, cx))),
    );
  }
  const method =
    host.kind === "char" ? "readChar" : host.kind === "integer" ? "readInteger" : "readReal";
  return cx.standIn(target, host, () => js.method(file(), method));
}

export function lowerWrite({ target, items, endsLine }: Write, cx: Context): js.Statement[] {
  const { type } = target;
  if (type.kind !== "file") {
    const text = (): js.Expression =>
      asText(
        items.map((item) => lowerItem(item, cx)),
        items.length === 1 && isInteger(items[0].item.type),
      );
    return [lowerAssignment(target, cx.standIn(target, STRING, text), cx)];
  }
  if (!type.isText) {
    const file = foundOnce(target, items.length, cx);
    return inTurn(items, cx, ({ item }) =>
      js.perform(
        js.method(lowerAlteredFile(file, cx), "write", lowerAs(item, type.component.type, cx)),
      ),
    );
  }
  const groups = inGroups(items, cx);
  const file = foundOnce(target, groups.length, cx);
  return inTurn(groups, cx, (group) => {
    const name = endsLine && group === groups.at(-1) ? "writeln" : "write";
    const callee =
      isStandard(file, "output") && !cx.isPedantic
        ? cx.runtime(name)
        : js.member(lowerAlteredFile(file, cx), name);
    const parts = group.map((item) => lowerItem(item, cx));
    const hasWords = parts.some(
      (part) => part.kind === "literal" && typeof part.value === "string",
    );
    return js.perform(js.call(callee, hasWords ? [asText(parts, false)] : parts));
  });
}

function asText(parts: readonly js.Expression[], mayBeNumber: boolean): js.Expression {
  return parts.length === 1 && !mayBeNumber ? parts[0] : { kind: "template", parts };
}

/** One call writes many items, but what has gone before is written before a function can tell. */
function inGroups(items: readonly WriteItem[], cx: Context): WriteItem[][] {
  const groups: WriteItem[][] = [[]];
  for (const entry of items) {
    const parts = [entry.item, entry.width, entry.digits].filter((part) => part !== undefined);
    const effects = parts.some(hasCalls) ? cx.effects.ofExpressions(parts) : undefined;
    const mayFail = cx.isChecked && parts.some(({ value }) => value === undefined);
    const startsGroup =
      mayFail || (effects !== undefined && (effects.isVisible || effects.jumps.size > 0));
    if (startsGroup && groups[groups.length - 1].length > 0) groups.push([]);
    groups[groups.length - 1].push(entry);
  }
  return groups;
}

function lowerWidth(width: Expression, cx: Context): js.Expression {
  const code = lowerNumber(width, cx, "loose");
  const mustBePositive =
    cx.isChecked &&
    !cx.settings.dialect.allows("a field width of zero") &&
    cx.rangeOf(width).low < 1;
  return mustBePositive ? cx.callRuntime("fieldWidth", code) : code;
}

/** A string, or an integer that is to be written as narrowly as it can. */
function lowerItem({ item, width, digits }: WriteItem, cx: Context): js.Expression {
  const widthOr = (name: keyof Widths): js.Expression[] => {
    if (width) return [lowerWidth(width, cx)];
    const configured = cx.settings.widths[name];
    return configured === defaultSettings.widths[name] ? [] : [js.literal(configured)];
  };
  const { kind } = hostOf(item.type);
  if (width && digits) {
    return cx.callRuntime(
      "formatFixed",
      lowerNumber(item, cx, "loose"),
      lowerWidth(width, cx),
      lowerWidth(digits, cx),
    );
  }
  if (isInteger(item.type)) {
    const value = lowerNumber(item, cx, "loose");
    const isNarrowest = width?.kind === "literal" && numberOf(width) === 1;
    return isNarrowest ? value : cx.callRuntime("formatInt", value, ...widthOr("integer"));
  }
  if (kind === "real")
    return cx.callRuntime("formatReal", lowerExpression(item, cx), ...widthOr("real"));
  if (kind === "boolean")
    return cx.callRuntime("formatBoolean", lowerExpression(item, cx), ...widthOr("boolean"));
  const text = lowerString(item, cx);
  return width
    ? cx.callRuntime(kind === "char" ? "formatChar" : "formatString", text, lowerWidth(width, cx))
    : text;
}
