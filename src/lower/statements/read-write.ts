/** `read`, `write` and their kin (6.10, 6.7.5.5). */
import type { Expression } from "../../check/model/expressions.js";
import { hostOf, isInteger, numberOf } from "../../check/model/queries.js";
import type { Read, Write, WriteItem } from "../../check/model/statements.js";
import type { Type } from "../../check/model/types.js";
import { textType } from "../../check/required/types.js";
import { defaultSettings, type Widths } from "../../source/settings.js";
import { hasCalls, isFixedPath } from "../analysis/walk.js";
import type { Context } from "../context.js";
import { lowerNumber } from "../expressions/arithmetic.js";
import { lowerAs } from "../expressions/conversion.js";
import { lowerExpression } from "../expressions/expression.js";
import { lowerAlteredFile } from "../expressions/required.js";
import { lowerLength, lowerString } from "../expressions/strings.js";
import * as js from "../js/build.js";
import { evaluated, kept, Sequence } from "../order/sequence.js";
import { standIn } from "../order/stand-in.js";
import { lengthOf } from "../types/bounds.js";
import { memberNames } from "../types/enumerations.js";
import { assignedTarget, assignInTurn } from "./assignment.js";
import { canFail } from "./exceptions.js";

const STRING: Type = { kind: "string", capacity: undefined };

function isStandard(file: Expression, name: string): boolean {
  return (
    file.kind === "name" &&
    file.symbol.kind === "variable" &&
    file.symbol.role === "standard" &&
    file.symbol.name === name
  );
}

/** The file of a statement with several parts is found once, before the first. */
function foundOnce(file: Expression, parts: number, cx: Context): Expression {
  return parts <= 1 || isFixedPath(file) ? file : kept(file, "file", cx);
}

/** Lowers the parts of a statement in turn. Each is finished before the next is begun. */
function inTurn<T>(
  parts: readonly T[],
  cx: Context,
  lower: (part: T) => js.Statement,
): js.Statement[] {
  return parts.flatMap((part) => cx.frame.collecting(() => [lower(part)]));
}

export function lowerRead(statement: Read, cx: Context): js.Statement[] {
  const { targets, endsLine } = statement;
  const source = sourceOf(statement, cx);
  const reads = inTurn(targets, cx, (target) => readInto(target, source, statement, cx));
  if (!endsLine) return reads;
  const readln = (file: Expression): js.Expression =>
    isStandard(file, "input") && !cx.isPedantic
      ? cx.callRuntime("readln")
      : js.method(lowerAlteredFile(file, cx), "readln");
  const sequence = new Sequence([source], cx);
  return [...reads, js.perform(sequence.finish(readln(sequence.target(source))))];
}

/** A file, or a string from which only one value is read. */
function sourceOf({ source, targets, endsLine }: Read, cx: Context): Expression {
  if (source.type.kind === "file") return foundOnce(source, targets.length + Number(endsLine), cx);
  if (targets.length === 1) return source;
  const text = evaluated(source, "statement", cx, textOf);
  return kept(
    standIn(source, textType, () => text),
    "source",
    cx,
  );
}

function textOf(string: Expression, cx: Context): js.Expression {
  return cx.callRuntime(cx.isChecked ? "checkedTextOf" : "textOf", lowerString(string, cx));
}

function readInto(given: Expression, from: Expression, statement: Read, cx: Context): js.Statement {
  const { type } = from;
  const sequence = new Sequence([from, given], cx);
  const source = type.kind === "file" ? sequence.target(from) : sequence.text(from);
  const target = assignedTarget(given, sequence);
  const file = (): js.Expression => {
    if (statement.source.type.kind === "file") return lowerAlteredFile(source, cx);
    return type.kind === "file" ? lowerExpression(source, cx) : textOf(source, cx);
  };
  const value =
    type.kind === "file" && !type.isText
      ? standIn(target, type.component.type, () => js.method(file(), "read"))
      : textValue(target, file, cx);
  return assignInTurn(target, value, sequence, cx);
}

function textValue(target: Expression, file: () => js.Expression, cx: Context): Expression {
  const host = hostOf(target.type);
  const readString = (room: () => js.Expression): js.Expression =>
    js.method(file(), "readString", room());
  if (host.kind === "long")
    return standIn(target, host, () => js.method(file(), "readLong", js.literal(host.isSigned)));
  if (host.kind === "array")
    return standIn(target, STRING, () => readString(() => lengthOf(host, cx)));
  if (host.kind === "string") {
    const { capacity } = host;
    return standIn(target, host, () =>
      readString(() => (capacity ? lowerExpression(capacity, cx) : lowerLength(target, cx))),
    );
  }
  if (host.kind === "boolean")
    return standIn(target, host, () => callMembers("readBoolean", [file()], cx));
  if (host.kind === "enumeration")
    return standIn(target, host, () =>
      callMembers("readMember", [file(), memberNames(host, cx)], cx),
    );
  const method =
    host.kind === "char" ? "readChar" : host.kind === "integer" ? "readInteger" : "readReal";
  return standIn(target, host, () => js.method(file(), method));
}

function callMembers(name: string, args: js.Expression[], cx: Context): js.Expression {
  return js.call(cx.refer(cx.module.library("common/members", name)), args);
}

export function lowerWrite({ target, items, endsLine }: Write, cx: Context): js.Statement[] {
  const { type } = target;
  if (type.kind !== "file") return [writeString(target, items, cx)];
  if (!type.isText) {
    const file = foundOnce(target, items.length, cx);
    return inTurn(items, cx, ({ item }) => {
      const sequence = new Sequence([file, item], cx);
      const object = lowerAlteredFile(sequence.target(file), cx);
      const component = lowerAs(sequence.value(item), type.component.type, cx);
      return js.perform(sequence.finish(js.method(object, "write", component)));
    });
  }
  const groups = inGroups(items, cx);
  const file = foundOnce(target, groups.length, cx);
  return inTurn(groups, cx, (group) => {
    const name = endsLine && group === groups.at(-1) ? "writeln" : "write";
    const sequence = new Sequence([file, ...group.flatMap(operandsOf)], cx);
    const callee =
      isStandard(file, "output") && !cx.isPedantic
        ? cx.runtime(name)
        : js.member(lowerAlteredFile(sequence.target(file), cx), name);
    const parts = lowerItems(group, sequence, cx);
    const hasWords = parts.some(
      (part) => part.kind === "literal" && typeof part.value === "string",
    );
    return js.perform(sequence.finish(js.call(callee, hasWords ? [asText(parts, false)] : parts)));
  });
}

function writeString(string: Expression, items: readonly WriteItem[], cx: Context): js.Statement {
  const sequence = new Sequence([string, ...items.flatMap(operandsOf)], cx);
  const target = assignedTarget(string, sequence);
  const parts = lowerItems(items, sequence, cx);
  const text = asText(parts, items.length === 1 && isInteger(items[0].item.type));
  return assignInTurn(
    target,
    standIn(target, STRING, () => text),
    sequence,
    cx,
  );
}

function operandsOf({ item, width, digits }: WriteItem): Expression[] {
  return [item, width, digits].filter((part) => part !== undefined);
}

function lowerItems(items: readonly WriteItem[], sequence: Sequence, cx: Context): js.Expression[] {
  return items.map((entry) => {
    const item = sequence.text(entry.item);
    const [width, digits] = [entry.width, entry.digits].map((part) => part && sequence.value(part));
    return lowerItem({ item, width, digits }, cx);
  });
}

function asText(parts: readonly js.Expression[], mayBeNumber: boolean): js.Expression {
  return parts.length === 1 && !mayBeNumber ? parts[0] : { kind: "template", parts };
}

/** One call writes many items, but what has gone before is written before a function can tell. */
function inGroups(items: readonly WriteItem[], cx: Context): WriteItem[][] {
  const groups: WriteItem[][] = [[]];
  const { hasTry, mayRunInOuterTry } = cx.usage;
  const mayBeHandled = hasTry || (mayRunInOuterTry && cx.frame.owner.kind === "routine");
  for (const entry of items) {
    const parts = operandsOf(entry);
    const effects = parts.some(hasCalls) ? cx.effects.ofExpressions(parts) : undefined;
    // A handler goes on writing after the items that came before the failure.
    const isGuarded = mayBeHandled && parts.some(canFail);
    const mayFail = isGuarded || (cx.isChecked && parts.some(({ value }) => value === undefined));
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
  const host = hostOf(item.type);
  const { kind } = host;
  if (host.kind === "enumeration") {
    const args = [lowerExpression(item, cx), memberNames(host, cx)];
    if (!width) return callMembers("formatMember", args, cx);
    const isLeft = cx.settings.dialect.allows("enumerations padded on the right");
    return callMembers(
      isLeft ? "formatMemberLeft" : "formatMember",
      [...args, lowerWidth(width, cx)],
      cx,
    );
  }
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
  if (kind === "long") {
    const value = lowerExpression(item, cx);
    return width && numberOf(width) === 1
      ? { kind: "template", parts: [value] }
      : cx.callRuntime("formatInt", value, ...widthOr("integer"));
  }
  if (kind === "real") {
    const { exponent, widths } = cx.settings;
    const value = lowerExpression(item, cx);
    const format = widthOr("real");
    if (exponent === defaultSettings.exponent)
      return cx.callRuntime("formatReal", value, ...format);
    return cx.callRuntime(
      "formatReal",
      value,
      format[0] ?? js.literal(widths.real),
      js.literal(exponent),
    );
  }
  if (kind === "boolean")
    return cx.callRuntime("formatBoolean", lowerExpression(item, cx), ...widthOr("boolean"));
  const text = lowerString(item, cx);
  return width
    ? cx.callRuntime(kind === "char" ? "formatChar" : "formatString", text, lowerWidth(width, cx))
    : text;
}
