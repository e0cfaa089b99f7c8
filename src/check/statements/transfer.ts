/** 6.7.5.2, 6.7.5.5 and 6.10: `read`, `write` and their kin. */
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { hasArgumentCount, plainValue } from "../expressions/arguments.js";
import { checkAssignable, reportKind, requireKind } from "../expressions/assignability.js";
import { checkExpression } from "../expressions/expressions.js";
import { isError, nameOf } from "../expressions/nodes.js";
import { asTarget, checkTarget } from "../expressions/variables.js";
import { argumentCount, misplacedWidth } from "../messages/calls.js";
import { describeUse } from "../messages/describe.js";
import type { Expression } from "../model/expressions.js";
import { hostOf, isCharArray, isLong } from "../model/queries.js";
import type { Read, Write, WriteItem } from "../model/statements.js";
import type { FileType } from "../model/types.js";
import { implicitFile } from "../required/calls.js";
import { standardError } from "../required/predefined.js";
import { usedAsText } from "../types/char-files.js";
import * as is from "../types/compatibility.js";
import { ignoresIoErrors } from "../unchecked-io.js";

interface Transfer {
  /** The file, or the string of `readstr` and `writestr`. */
  readonly subject: Expression;
  /** Set unless the items are text. */
  readonly typedFile: FileType | undefined;
  readonly items: readonly { readonly syntax: ast.Argument; readonly checked: Expression }[];
}

function checkTransfer(
  node: ast.ProcedureStatement,
  name: string,
  standardFile: "input" | "output",
  cx: Context,
): Transfer {
  const { args } = node;
  const items = args.map((syntax) => ({ syntax, checked: checkExpression(syntax.value, cx) }));
  if (name === "message")
    return {
      subject: nameOf({ ...node, end: node.start }, standardError),
      typedFile: undefined,
      items,
    };
  const first = items.at(0);
  if (!first || (first.checked.type.kind !== "file" && !isError(first.checked))) {
    const mayBeEmpty = name.endsWith("ln") || cx.dialect.allows("files as in DOS");
    if (!mayBeEmpty) hasArgumentCount(node, name, args, 1, Infinity, cx);
    return { subject: implicitFile(node, standardFile, cx), typedFile: undefined, items };
  }
  // What cannot be checked may have been a file of any type.
  if (isError(first.checked)) return { subject: first.checked, typedFile: undefined, items: [] };

  const role = `the file of '${name}'`;
  let subject = asTarget(plainValue(first.syntax, cx), first.checked, role, cx);
  if (name.endsWith("ln")) subject = requireKind(subject, "text", role, cx);
  else if (args.length === 1) {
    const feature = standardFile === "input" ? "'read' of nothing" : "'write' of nothing";
    cx.tolerate(argumentCount(node, name, 2, Infinity, 1), feature);
  }
  subject = requireKind(subject, "componentFile", role, cx);
  const { type } = subject;
  if (items.slice(1).some((item) => needsText(item, standardFile === "input")))
    usedAsText(type, subject, cx);
  const typedFile = type.kind === "file" && !type.isText ? type : undefined;
  return { subject, typedFile, items: items.slice(1) };
}

/** Whether a typed `file of char` could not take the item. A string may hold a single char. */
function needsText({ syntax, checked }: Transfer["items"][number], isRead: boolean): boolean {
  const { type, value } = checked;
  if (syntax.width) return true;
  if (type.kind !== "string" && !isCharArray(type))
    return hostOf(type).kind !== "char" && !isError(checked);
  return !isRead && typeof value === "string" && value.length > 1;
}

function checkStringTransfer(
  node: ast.ProcedureStatement,
  name: string,
  cx: Context,
): Transfer | undefined {
  if (!hasArgumentCount(node, name, node.args, 2, Infinity, cx)) return undefined;
  const [first, ...rest] = node.args;
  const role = `the first argument of '${name}'`;
  const string = plainValue(first, cx);
  const subject = name === "readstr" ? checkExpression(string, cx) : checkTarget(string, role, cx);
  const isCharTarget = name === "writestr" && hostOf(subject.type).kind === "char";
  return {
    subject: isCharTarget
      ? reportKind(subject, "a string", role, cx)
      : requireKind(subject, "string", role, cx),
    typedFile: undefined,
    items: rest.map((syntax) => ({ syntax, checked: checkExpression(syntax.value, cx) })),
  };
}

export function checkRead(
  node: ast.ProcedureStatement,
  name: "read" | "readln" | "readstr",
  cx: Context,
): Read | undefined {
  const transfer =
    name === "readstr"
      ? checkStringTransfer(node, name, cx)
      : checkTransfer(node, name, "input", cx);
  if (!transfer) return undefined;
  const { subject: source, typedFile, items } = transfer;
  const role = "what is read";
  const targets = items.map(({ syntax, checked }) => {
    const target = asTarget(plainValue(syntax, cx), checked, role, cx);
    const { type } = target;
    if (typedFile) {
      const { component } = typedFile;
      return is.isAssignable(type, { type: component.type, value: undefined }, cx.dialect)
        ? target
        : reportKind(target, `able to hold a '${describeUse(component)}'`, role, cx);
    }
    if (isLong(type) || is.isRealOrInteger(type) || hostOf(type).kind === "char") return target;
    const isNamed = hostOf(type).kind === "boolean" || hostOf(type).kind === "enumeration";
    if (isNamed && cx.dialect.allows("reading a Boolean or an enumeration")) {
      cx.noteExtension(target, "reading a Boolean or an enumeration");
      return target;
    }
    if (!cx.dialect.allows("strings of any length"))
      return reportKind(target, "a number or a char", role, cx);
    return is.isString(type, cx.dialect)
      ? target
      : reportKind(target, "a number, a char or a string", role, cx);
  });
  const { file, start, end } = node;
  const endsLine = name === "readln";
  return {
    kind: "read",
    file,
    start,
    end,
    source,
    targets,
    endsLine,
    ignoresIoErrors: ignoresIoErrors(node, cx),
  };
}

export function checkWrite(
  node: ast.ProcedureStatement,
  name: "write" | "writeln" | "writestr" | "message",
  cx: Context,
): Write | undefined {
  const transfer =
    name === "writestr"
      ? checkStringTransfer(node, name, cx)
      : checkTransfer(node, name, "output", cx);
  if (!transfer) return undefined;
  const { subject: target, typedFile } = transfer;
  const items = transfer.items.map(({ syntax, checked }): WriteItem => {
    if (!typedFile && name !== "writestr") cx.codePageText.noteWritten(syntax.value);
    if (!typedFile) return textItem(syntax, checked, cx);
    plainValue(syntax, cx);
    const item = checkAssignable(typedFile.component, checked, "what is written to this file", cx);
    return { item, width: undefined, digits: undefined };
  });
  const { file, start, end } = node;
  const endsLine = name === "writeln" || name === "message";
  return {
    kind: "write",
    file,
    start,
    end,
    target,
    items,
    endsLine,
    ignoresIoErrors: ignoresIoErrors(node, cx),
  };
}

function textItem(
  { width, fractionDigits }: ast.Argument,
  given: Expression,
  cx: Context,
): WriteItem {
  const { type } = given;
  const { kind } = hostOf(type);
  const isMember = kind === "enumeration" && cx.dialect.allows("writing an enumeration");
  if (isMember) cx.noteExtension(given, "writing an enumeration");
  const isWritable =
    isMember ||
    kind === "char" ||
    kind === "boolean" ||
    kind === "long" ||
    is.isRealOrInteger(type) ||
    is.isString(type, cx.dialect);
  const item = isWritable
    ? given
    : reportKind(given, "a number, a Boolean, a char or a string", "what is written as text", cx);
  if (fractionDigits && !isError(item) && kind !== "real") {
    cx.report(misplacedWidth(fractionDigits, "digits"));
  }
  const entry = {
    item,
    width: width && requireKind(checkExpression(width, cx), "integer", "a field width", cx),
    digits:
      fractionDigits &&
      requireKind(checkExpression(fractionDigits, cx), "integer", "a number of digits", cx),
  };
  return isError(item) ? entry : (cx.dialect.refinements.writeItem?.(entry, cx) ?? entry);
}
