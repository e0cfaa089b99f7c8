/** 6.9.3.10: with statements. */
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import { memberMeaning, memberNames, objectOf } from "../classes/members.js";
import type { Context, Mutable } from "../context.js";
import { reportKind } from "../expressions/assignability.js";
import { checkExpression } from "../expressions/expressions.js";
import { isError, isVariable, rootOf, spanOf } from "../expressions/nodes.js";
import { notVariable } from "../messages/expressions.js";
import { isClass } from "../model/classes.js";
import type { WithSubject } from "../model/expressions.js";
import type { Statement } from "../model/statements.js";
import type { Meaning, Scope } from "../scope.js";
import { openSchemaOf } from "../types/compatibility.js";
import { findDiscriminant, openTypeOf } from "../types/schemata.js";
import { checkStatement } from "./statements.js";

class WithScope implements Scope {
  readonly parent: Scope;
  readonly isIncomplete: boolean;
  readonly #subject: WithSubject;
  readonly #cx: Context;

  constructor(parent: Scope, subject: WithSubject, cx: Context) {
    this.parent = parent;
    this.#cx = cx;
    this.isIncomplete = isError(subject);
    this.#subject = subject;
  }

  lookUp(key: string, use: Span): Meaning | undefined {
    const subject = this.#subject;
    const { type } = subject;
    if (isClass(type)) return memberMeaning(subject, key, this.#cx) ?? this.parent.lookUp(key, use);
    const field = type.kind === "record" ? type.fields.get(key) : undefined;
    if (field) return { kind: "withField", subject, field };
    const found = type.schemata && findDiscriminant(type, key);
    if (found) return { kind: "withDiscriminant", subject, discriminant: found.discriminant };
    return this.parent.lookUp(key, use);
  }

  *names(): Iterable<string> {
    const { type } = this.#subject;
    if (isClass(type)) yield* memberNames(type, this.#cx);
    else if (type.kind === "record") for (const field of type.fields.values()) yield field.name;
  }
}

function checkSubject(node: ast.Expression, cx: Context): WithSubject {
  const role = "the subject of 'with'";
  let record = objectOf(checkExpression(node, cx));
  if (record.type.kind !== "record" && !record.type.schemata) {
    record = reportKind(record, "a record", role, cx);
  }
  const root = rootOf(record);
  const isConstant = root.kind === "name" && root.symbol.kind === "constant";
  if (node.kind === "parenthesized" || !(isVariable(record) || isConstant)) {
    cx.tolerate(notVariable(node, role), "'with' on a value");
  }
  const { type, value } = record;
  const subject: Mutable<WithSubject> = {
    kind: "withSubject",
    ...spanOf(node),
    type,
    value,
    record,
  };
  // The pointer may change within the statement, so discriminants are read from the subject.
  const schema = openSchemaOf(type);
  if (schema) subject.type = openTypeOf(subject, schema, cx).type;
  return subject;
}

export function checkWith(node: ast.WithStatement, cx: Context): Statement {
  const { scope } = cx;
  const subjects = node.elements.map((element) => {
    const subject = checkSubject(element, cx);
    cx.scope = new WithScope(cx.scope, subject, cx);
    return subject;
  });
  const body = checkStatement(node.body, cx);
  cx.scope = scope;
  return { kind: "with", ...spanOf(node), subjects, body };
}
