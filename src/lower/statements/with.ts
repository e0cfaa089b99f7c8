/** With statements (6.9.3.10). The record is found once, and named by a `const` unless it has a name. */
import type { Expression, WithSubject } from "../../check/model/expressions.js";
import { isClass } from "../../check/model/classes.js";
import { liesInView } from "../../check/byte-paths.js";
import { untypedType } from "../../check/required/types.js";
import type { With } from "../../check/model/statements.js";
import { wholeVariableOf, wholeOf } from "../analysis/walk.js";
import type { Context } from "../context.js";
import { lowerObject, lowerPlace } from "../expressions/access.js";
import { lowerBytes } from "../expressions/views.js";
import * as js from "../js/build.js";
import { capitalized } from "../naming.js";
import { Sequence } from "../order/sequence.js";
import { standIn } from "../order/stand-in.js";
import { hasVaryingBounds } from "../types/bounds.js";
import { isOpen, isStructured } from "../types/representation.js";
import { lowerSequence } from "./statement.js";

export function lowerWith(statement: With, cx: Context): js.Statement[] {
  const found = statement.subjects.flatMap((subject) =>
    cx.frame.collecting(() => {
      // Following the pointer tests it for nil. The narrowing pass makes an assertion of that.
      if (hasSteadyPointer(subject, statement, cx))
        return [js.perform(lowerObject(subject.record, cx, "use"))];
      findSubject(subject, cx);
      return [];
    }),
  );
  return [...found, ...lowerSequence([statement.body], cx)];
}

/** In `with p^`, the record can go on being called `p` if the statement leaves p as it is. */
function hasSteadyPointer({ record }: WithSubject, statement: With, cx: Context): boolean {
  if (cx.isChecked || record.kind !== "dereference" || record.pointer.kind !== "name") return false;
  const { symbol } = record.pointer;
  const isPlain =
    record.type.kind === "record" &&
    !record.type.schemata &&
    !isClass(record.type) &&
    !liesInView(record, cx.settings.layout) &&
    symbol.kind === "variable" &&
    symbol.role !== "varParameter" &&
    lowerPlace(record.pointer, cx).kind === "name";
  const { effects, frame } = cx;
  return isPlain && !effects.mayChange(effects.ofStatement(statement), record.pointer, frame.owner);
}

function findSubject(subject: WithSubject, cx: Context): void {
  const { record, type } = subject;
  const sequence = new Sequence([record], cx);
  pinBounds(record, sequence, cx);
  const found = sequence.target(record);
  if (liesInView(record, cx.settings.layout)) {
    const named = sequence.keep(
      standIn(record, untypedType, () => lowerBytes(found, "refer", cx)),
      "bytes",
    );
    cx.tables.substitutions.set(subject, () => lowerPlace(named, cx));
  } else if (isStructured(type) && !isFixed(record, cx)) {
    const held = standIn(record, type, () => lowerObject(found, cx, "held"));
    const named = sequence.keep(held, nameFor(subject));
    cx.tables.substitutions.set(subject, () => lowerPlace(named, cx));
  }
  sequence.settle();
}

/**
 * The bounds of a part of `p^` may be read through p, which the body is free to change. An entire
 * array or record needs no help, since its bounds are read from the subject.
 */
function pinBounds(subject: Expression, sequence: Sequence, cx: Context): void {
  const root = wholeVariableOf(subject);
  if (root?.kind !== "dereference" || !isOpen(root)) return;
  const isReached = (part: Expression | undefined): boolean =>
    part === root || (!!part && part.kind !== "withSubject" && isReached(wholeOf(part)));
  if (!isReached(subject) || !hasVaryingBounds(subject.type)) return;
  if (subject === root && isStructured(root.type)) return;
  cx.frame.pinPointer(root, sequence.keep(sequence.value(root.pointer), "pointer"));
}

/** A variable, or a short path of fields in one, is the same object wherever it is written. */
function isFixed(access: Expression, cx: Context): boolean {
  if (access.kind === "name" || access.kind === "withSubject") return true;
  if (access.kind !== "field" || (cx.isChecked && access.field.variant)) return false;
  return access.record.kind === "name" || access.record.kind === "withSubject";
}

function nameFor({ type, record }: WithSubject): string {
  const typeName = type.schemata?.[0].schema.name ?? type.name;
  const name = typeName ?? (record.kind === "index" ? "item" : "record");
  const text = /[a-z]/.test(name)
    ? name.charAt(0).toLowerCase() + name.slice(1)
    : name.toLowerCase();
  // The class may be spelt the same.
  return /^\w+$/.test(text) ? (text === typeName ? `the${capitalized(text)}` : text) : "record";
}
