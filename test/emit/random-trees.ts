/** Random TypeScript trees. They are well formed, but pay no heed to types. */
import fc from "fast-check";
import { Scope } from "../../src/lower/js/names.js";

const scope = new Scope();
export const bindingOf = (text) => scope.declareFixed(text);

/** Some are keywords in certain places, and the long one forces line breaks. */
const binding = fc
  .constantFrom("a", "b", "c", "type", "keyof", "of", "module", "aNameThatTakesUpMuchOfTheLine_")
  .map(bindingOf);
const key = fc.constantFrom("a", "x", "get", "static", "__proto__");
const type = fc.constantFrom(["number"], ["Ref<number>"], ["T | null"], ["number[]"]);
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const few = (arbitrary, maxLength = 3) => fc.array(arbitrary, { maxLength });
const node = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields });

/** Whatever could end a string or a comment, mark a gap, or instruct a tool. */
const text = few(
  fc.constantFrom(
    ...["x", " ", "\\", '"', "'", "`", "$", "{", "}", "*", "/", "§0§", "\n", "\r", "\u2028", "\0"],
    ...["1", "\ud800", "@ts-nocheck", "@__PURE__", "use strict", "/ <reference path='a' />"],
  ),
  4,
).map((pieces) => pieces.join(""));

const literalOf = (value) => ({ kind: "literal", value, text: undefined });
const name = node("name", { binding });
const leaf = fc.oneof(
  { weight: 5, arbitrary: name },
  fc.constantFrom(1, -1, 0.5, true, null).map(literalOf),
  text.map(literalOf),
);

const operator = fc.constantFrom(
  ...["||", "&&", "|", "^", "&", "===", "!==", "<=", ">=", "<<", ">>", ">>>", "+", "-", "*", "/"],
  ...["%", ",", "<", ">", "<", ">", "<", ">"],
);

function expressionOf(depth) {
  if (depth === 0) return leaf;
  const inner = expressionOf(depth - 1);
  const member = node("member", { object: inner, name: key });
  const element = node("element", { object: inner, index: inner });
  const target = fc.oneof(name, member, element);
  const call = {
    callee: fc.oneof(name, inner),
    typeArgument: optional(type),
    arguments: few(inner),
  };
  const rare = fc.oneof(
    member,
    node("new", call),
    node("pointee", { pointer: inner, guard: optional(name), isProven: fc.constant(false) }),
    node("assign", { operator: fc.constantFrom("=", "-="), target, value: inner }),
    node("update", { operator: fc.constantFrom("++", "--"), target }),
    node("unary", { operator: fc.constantFrom("!", "-", "~"), operand: inner }),
    node("cast", { operand: inner, type }),
    node("template", { parts: few(inner) }),
    node("array", { elements: few(inner) }),
    node("object", { properties: few(fc.tuple(key, inner)) }),
    node("arrow", { parameters: few(binding, 2), body: inner }),
  );
  return fc.oneof(
    leaf,
    element,
    node("call", call),
    node("bit", { test: inner }),
    { weight: 6, arbitrary: node("binary", { operator, left: inner, right: inner }) },
    { weight: 4, arbitrary: rare },
  );
}

export const expression = expressionOf(4);

const commentOf = (placement) =>
  node("comment", { lines: fc.array(text, { minLength: 1, maxLength: 2 }), placement });
const trivia = fc.oneof(node("blank"), commentOf(fc.constantFrom("ownLine", "doc", "trailing")));

function statementsOf(depth) {
  const value = expressionOf(2);
  const simple = [
    trivia,
    node("do", { value }),
    node("throw", { value }),
    node("return", { value: optional(value) }),
    node("typeAlias", { binding, type }),
    node("variable", {
      keyword: fc.constantFrom("let", "const"),
      binding,
      type: optional(type),
      initializer: optional(value),
    }),
  ];
  if (depth === 0) return few(fc.oneof(...simple), 2);
  const body = statementsOf(depth - 1);
  const loop = { target: fc.constant({ label: "loop" }), body };
  const comment = optional(commentOf(fc.constant("trailing")));
  const callable = {
    parameters: few(fc.record({ binding, type, comment })),
    returnType: optional(type),
    body,
  };
  const property = {
    name: key,
    isReadonly: fc.boolean(),
    type: optional(type),
    initializer: optional(value),
  };
  const member = fc.oneof(
    trivia,
    node("property", property),
    node("method", { name: key, ...callable }),
  );
  const clause = fc.record({ before: few(trivia), labels: fc.tuple(value), body });
  return few(
    fc.oneof(
      ...simple,
      node("if", { test: value, then: body, else: body }),
      node("while", { test: value, ...loop }),
      node("doWhile", { test: value, ...loop }),
      node("for", { start: fc.tuple(fc.tuple(binding, value)), test: value, step: value, ...loop }),
      node("forOf", { variable: binding, values: value, ...loop }),
      node("block", loop),
      node("switch", { selector: value, clauses: few(clause), fallsThrough: fc.constant(true) }),
      node("try", {
        body,
        handler: fc.record({ error: binding, body }),
        finalizer: optional(body),
      }),
      node("function", { binding, ...callable }),
      node("class", { binding, base: optional(binding), members: few(member) }),
    ),
  );
}

export const statements = statementsOf(2);
