/** `read`, `write` and their kin. Each item is dealt with whole before the next is looked at. */
import { evaluate, numberOf } from "./expressions.js";
import { FileVariable } from "./files.js";
import { formatted } from "./formats.js";
import type { Frame } from "./frame.js";
import type * as model from "./model.js";
import { locate } from "./places.js";
import { lengthOf, type Shape, TEXT } from "./shapes.js";
import { FileFailure, invalid } from "./stops.js";
import { load, store } from "./storage.js";
import { asText, expect, type Value } from "./values.js";

function taken(file: FileVariable, pattern: RegExp, most = Infinity): string {
  let text = "";
  for (; text.length < most && pattern.test(file.next); file.get()) text += file.next;
  return text;
}

function readNumber(file: FileVariable, isReal: boolean): number {
  taken(file, /\s/);
  file.requireComponent();
  const malformed = (): never => {
    throw new FileFailure(106, "a number is malformed");
  };
  const signed = (): string => taken(file, /[+-]/, 1) + (taken(file, /\d/) || malformed());
  if (!isReal) return Number(signed()) || 0;
  let text = taken(file, /[+-]/, 1) + taken(file, /\d/) + taken(file, /\./, 1) + taken(file, /\d/);
  if (!/\d/.test(text)) malformed();
  if (taken(file, /e/i, 1)) text += `e${signed()}`;
  return Number(text);
}

function readItem(file: FileVariable, shape: Shape): Value {
  if (shape.kind === "real" || (shape.kind === "ordinal" && shape.host === "integer"))
    return readNumber(file, shape.kind === "real");
  file.requireComponent();
  if (shape.kind === "string") return taken(file, /[^\n]/, shape.capacity);
  if (shape.kind === "array") return taken(file, /[^\n]/, lengthOf(shape));
  return taken(file, /./s, 1).replace("\n", " ");
}

function lineOf(text: string): FileVariable {
  const file = new FileVariable(TEXT);
  file.rewrite();
  file.writeText(`${text}\n`);
  file.reset();
  return file;
}

export function read({ source, targets, endsLine }: model.Read, frame: Frame): void {
  const isString = source.type.kind !== "file";
  const file = isString
    ? lineOf(asText(evaluate(source, frame)))
    : expect(locate(source, frame), FileVariable);
  for (const node of targets) {
    const target = locate(node, frame);
    if (file.shape.isText) {
      store(target, readItem(file, target.shape), frame.run);
    } else {
      file.requireComponent();
      store(target, load(file.buffer, frame), frame.run);
      file.get();
    }
  }
  if (isString && file.eof()) invalid("readstr reads past the end of its string");
  if (!endsLine) return;
  taken(file, /[^\n]/);
  file.get();
}

function textOf({ item, width, digits }: model.WriteItem, frame: Frame): string {
  const value = evaluate(item, frame);
  return formatted(
    value,
    item.type,
    width && numberOf(width, frame),
    digits && numberOf(digits, frame),
  );
}

export function write({ target, items, endsLine }: model.Write, frame: Frame): void {
  const variable = locate(target, frame);
  if (!(variable instanceof FileVariable)) {
    store(variable, items.map((item) => textOf(item, frame)).join(""), frame.run);
    return;
  }
  for (const item of items) {
    if (variable.shape.isText) {
      variable.writeText(textOf(item, frame));
    } else {
      store(variable.buffer, evaluate(item.item, frame), frame.run);
      variable.put();
    }
  }
  if (endsLine) variable.writeText("\n");
}
