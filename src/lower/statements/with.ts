/** With statements (6.9.3.10). The record is found once, and named by a `const`. */
import type { Expression, WithSubject } from "../../check/model/expressions.js";
import type { With } from "../../check/model/statements.js";
import { hasCalls, wholeVariableOf, wholeOf } from "../analysis/walk.js";
import type { Context } from "../context.js";
import { lowerObject } from "../expressions/access.js";
import { evaluatedFirst } from "../expressions/once.js";
import type * as js from "../js/build.js";
import { capitalized } from "../naming.js";
import { annotationOfType } from "../types/annotations.js";
import { hasVaryingBounds } from "../types/bounds.js";
import { isOpen, isStructured } from "../types/representation.js";
import { lowerSequence } from "./statement.js";

export function lowerWith({ subjects, body }: With, cx: Context): js.Statement[] {
  for (const subject of subjects) {
    const { record, type } = subject;
    pinBounds(record, cx);
    if (!isStructured(type) || isFixed(record, cx)) continue;
    // TypeScript cannot always infer the type of what is reached through a pointer that a loop changes.
    const annotation = goesThroughPointer(record) ? annotationOfType(type, cx) : undefined;
    cx.substitutions.set(
      subject,
      cx.save(nameFor(subject), lowerObject(record, cx, "held"), annotation),
    );
  }
  return lowerSequence([body], cx);
}

/**
 * The bounds of a part of `p^` may be read through p, which the body is free to change. An entire
 * array or record needs no help, since its bounds are read from the subject.
 */
function pinBounds(subject: Expression, cx: Context): void {
  const root = wholeVariableOf(subject);
  if (root?.kind !== "dereference" || !isOpen(root) || cx.savedPointers.has(root)) return;
  const isReached = (part: Expression | undefined): boolean =>
    part === root || (!!part && part.kind !== "withSubject" && isReached(wholeOf(part)));
  if (!isReached(subject) || !hasVaryingBounds(subject.type)) return;
  if (subject === root && isStructured(root.type)) return;
  cx.savedPointers.set(root, evaluatedFirst(root.pointer, "pointer", cx));
}

/** A variable, or a short path of fields in one, is the same object wherever it is written. */
function isFixed(access: Expression, cx: Context): boolean {
  if (access.kind === "name" || access.kind === "withSubject") return true;
  if (access.kind !== "field" || (cx.isChecked && access.field.variant)) return false;
  return access.record.kind === "name" || access.record.kind === "withSubject";
}

function goesThroughPointer(access: Expression): boolean {
  const whole = wholeOf(access);
  return whole ? goesThroughPointer(whole) : access.kind === "dereference" || hasCalls(access);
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
