/** 6.5 and 6.8: expressions and accesses. The hottest part of the builder. */
import type {
  Argument,
  BinaryOperator,
  Expression,
  FieldAccess,
  Identifier,
  Range,
  UnaryExpression,
} from "../ast.js";
import type { BuildOperation } from "../extension-points.js";
import { Rule } from "../generated/rules.js";
import { lastCommonRule, type Reader } from "./reader.js";
import {
  basedNumber,
  characterString,
  codedString,
  decimalNumber,
  identifier,
  qualifiedName,
} from "./tokens.js";
import { structuredValue } from "./values.js";

const operatorList: readonly BinaryOperator[] = [
  "=",
  "<>",
  "<",
  "<=",
  ">",
  ">=",
  "in",
  "+",
  "-",
  "><",
  "or",
  "or_else",
  "xor",
  "*",
  "/",
  "div",
  "mod",
  "and",
  "and_then",
  "rem",
  "shl",
  "shr",
  "**",
  "pow",
];
const operators = new Map<string, BinaryOperator>(operatorList.map((text) => [text, text]));

/** Takes any expression or access, or a node that only renames one, such as an index-expression. */
export function expression(reader: Reader, node: number): Expression {
  reader.enter(node);
  return reader.leave(operand(reader, node));
}

function operand(reader: Reader, outer: number): Expression {
  const { tree, file } = reader;
  // Most rules of an expression only rename their one child.
  let node = outer;
  let rule = tree.rule(node);
  let first = tree.firstChild(node);
  while (
    first !== 0 &&
    tree.nextSibling(first) === 0 &&
    rule !== Rule.ParenthesizedExpression &&
    rule <= lastCommonRule
  ) {
    node = first;
    rule = tree.rule(node);
    first = tree.firstChild(node);
  }
  reader.requireWhole(outer, node);
  if (rule === Rule.Identifier) return identifier(reader, node);
  if (rule > lastCommonRule) return reader.added(reader.builders.expressions, node);
  if (first === 0) return literal(reader, node);
  if (rule !== Rule.ParenthesizedExpression)
    return composite(reader, node, first, tree.nextSibling(first));
  const inner = expression(reader, first);
  const start = tree.matchStart(node);
  return { kind: "parenthesized", file, start, end: tree.matchEnd(node), inner };
}

function literal(reader: Reader, node: number): Expression {
  switch (reader.tree.rule(node)) {
    case Rule.UnsignedInteger:
    case Rule.UnsignedReal:
      return decimalNumber(reader, node);
    case Rule.CharacterString:
      return characterString(reader, node);
    case Rule.NIL:
      return { kind: "nil", ...reader.span(node) };
    case Rule.CodedString:
      return codedString(reader, node);
    case Rule.ExtendedNumber:
    case Rule.HexadecimalNumber:
      return basedNumber(reader, node);
    default:
      return reader.unexpected(node);
  }
}

/** A node of two children or more. */
function composite(reader: Reader, node: number, first: number, second: number): Expression {
  const { tree, file } = reader;
  switch (tree.rule(node)) {
    case Rule.SimpleExpression:
    case Rule.Expression:
    case Rule.Term:
    case Rule.Factor:
    case Rule.SignedFactor:
      return operation(reader, first);
    case Rule.FunctionDesignator: {
      const callee = nameAccess(reader, first);
      const args = actualParameters(reader, second);
      return { kind: "call", file, start: callee.start, end: tree.matchEnd(node), callee, args };
    }
    case Rule.Primary:
      if (tree.rule(first) === Rule.NOT)
        return unary(reader, first, "not", expression(reader, second));
      return viewedPrimary(reader, node);
    case Rule.SetConstructor:
      return {
        kind: "set",
        ...reader.span(node),
        members: reader.each(node, Rule.MemberDesignator, range),
      };
    case Rule.StructuredValueConstructor:
      return valueConstructor(reader, node, first, second);
    case Rule.ConstantName:
      return nameAccess(reader, node);
    case Rule.IndexedVariable:
    case Rule.FieldDesignator:
    case Rule.IdentifiedVariable:
    case Rule.BufferVariable:
    case Rule.SubstringVariable:
    case Rule.ViewedVariable:
    case Rule.IndexedFunctionAccess:
    case Rule.RecordFunctionAccess:
    case Rule.FunctionIdentifiedVariable:
    case Rule.SubstringFunctionAccess:
    case Rule.IndexedConstant:
    case Rule.FieldDesignatedConstant:
    case Rule.SubstringConstant: {
      reader.addLinks(second, 1);
      const selected = selection(reader, node, operand(reader, first), second);
      reader.links--;
      return selected;
    }
    default:
      return reader.unexpected(node);
  }
}

/** An optional sign, then operands with operators between them. */
function operation(reader: Reader, first: number): Expression {
  const { tree, file } = reader;
  const isSigned = tree.rule(first) === Rule.Sign;
  const firstOperand = isSigned ? tree.nextSibling(first) : first;
  const firstOperator = tree.nextSibling(firstOperand);
  const links = reader.links;
  let count = isSigned ? 1 : 0;
  for (let at = firstOperator; at !== 0; at = tree.nextSibling(tree.nextSibling(at))) count++;
  reader.addLinks(first, count);

  let left = operand(reader, firstOperand);
  if (isSigned) left = unary(reader, first, sign(reader, first), left);
  for (let at = firstOperator; at !== 0;) {
    const next = tree.nextSibling(at);
    const operator = binaryOperator(reader, at);
    const right = operand(reader, next);
    const operatorStart = tree.matchStart(at);
    const { start } = left;
    left =
      typeof operator === "string"
        ? { kind: "binary", file, start, end: right.end, operator, operatorStart, left, right }
        : operator(reader, at, left, right);
    at = tree.nextSibling(next);
  }
  reader.links = links;
  return left;
}

function binaryOperator(reader: Reader, node: number): BinaryOperator | BuildOperation {
  const { tree } = reader;
  const word = tree.firstChild(node);
  const rule = word && tree.rule(word);
  if (rule > lastCommonRule)
    return reader.builders.operators[tree.ruleName(reader.take(word))] ?? reader.unexpected(word);
  if (rule === Rule.SpacedAndThen) return "and_then";
  if (rule === Rule.SpacedOrElse) return "or_else";
  const text = tree.text(node);
  return operators.get(text) ?? operators.get(text.toLowerCase()) ?? reader.unexpected(node);
}

/**
 * For an operator that a routine of the dialect's library carries out. `key` is the routine's name
 * there. With a space in it, no declaration of the program's can hide it.
 */
export function callOf(key: string): BuildOperation {
  return (reader, node, left, right) => ({
    kind: "call",
    file: reader.file,
    start: left.start,
    end: right.end,
    callee: { kind: "identifier", ...reader.span(node), text: reader.tree.text(node), key },
    args: [left, right].map((value) => {
      const { file, start, end } = value;
      return { file, start, end, value, width: undefined, fractionDigits: undefined };
    }),
  });
}

function sign(reader: Reader, node: number): "+" | "-" {
  const text = reader.tree.text(node);
  return text === "+" || text === "-" ? text : reader.unexpected(node);
}

function unary(
  reader: Reader,
  node: number,
  operator: UnaryExpression["operator"],
  operand: Expression,
): Expression {
  const start = reader.tree.matchStart(node);
  return { kind: "unary", file: reader.file, start, end: operand.end, operator, operand };
}

function viewedPrimary(reader: Reader, node: number): Expression {
  const [first, ...views] = reader.children(node);
  reader.addLinks(node, views.length);
  const viewed = views.reduce((base, view) => typeView(reader, base, view), operand(reader, first));
  reader.links -= views.length;
  return viewed;
}

function valueConstructor(reader: Reader, node: number, name: number, value: number): Expression {
  const span = reader.span(node);
  if (reader.tree.rule(value) !== Rule.SetValue) {
    return {
      kind: "valueConstructor",
      ...span,
      type: qualifiedName(reader, name),
      value: structuredValue(reader, value),
    };
  }
  const indices = reader.each(reader.tree.firstChild(value), Rule.MemberDesignator, range);
  return { kind: "index", ...span, base: nameAccess(reader, name), indices };
}

function selection(reader: Reader, node: number, base: Expression, selector: number): Expression {
  const { tree, file } = reader;
  const { start } = base;
  const end = tree.matchEnd(node);
  switch (tree.rule(selector)) {
    case Rule.FieldSpecifier:
      return { kind: "field", file, start, end, base, name: identifier(reader, selector) };
    case Rule.UpArrow:
      return { kind: "dereference", file, start, end, base };
    case Rule.LeftBracket: {
      const rule = tree.rule(node);
      const isSubstring =
        rule === Rule.SubstringVariable ||
        rule === Rule.SubstringFunctionAccess ||
        rule === Rule.SubstringConstant;
      const indices = isSubstring
        ? [
            between(
              reader,
              tree.nextSibling(selector),
              tree.nextSibling(tree.nextSibling(selector)),
            ),
          ]
        : reader.each(node, Rule.IndexExpression, singleIndex);
      return { kind: "index", file, start, end, base, indices };
    }
    default:
      return typeView(reader, base, selector);
  }
}

function typeView(reader: Reader, base: Expression, node: number): Expression {
  if (reader.tree.rule(node) !== Rule.TypeView) reader.unexpected(node);
  const type = qualifiedName(reader, node);
  return { kind: "typeView", file: reader.file, start: base.start, end: type.end, base, type };
}

/** A name that may be qualified, in the form that the same text has as a variable-access. */
export function nameAccess(reader: Reader, node: number): Identifier | FieldAccess {
  const { file, start, end, qualifier, name } = qualifiedName(reader, node);
  return qualifier ? { kind: "field", file, start, end, base: qualifier, name } : name;
}

/** A member-designator or a case-range. */
export function range(reader: Reader, node: number): Range {
  const low = reader.tree.firstChild(node);
  return between(reader, low, reader.tree.nextSibling(low));
}

function singleIndex(reader: Reader, node: number): Range {
  return between(reader, node, 0);
}

function between(reader: Reader, lowNode: number, highNode: number): Range {
  const low = expression(reader, lowNode);
  const high = highNode === 0 ? undefined : expression(reader, highNode);
  return { file: reader.file, start: low.start, end: (high ?? low).end, low, high };
}

/** An actual-parameter-list or a write-parameter-list. */
export function actualParameters(reader: Reader, node: number): readonly Argument[] {
  const isWrite = reader.tree.rule(node) === Rule.WriteParameterList;
  return reader.each(node, isWrite ? Rule.WriteParameter : Rule.ActualParameter, argument);
}

function argument(reader: Reader, node: number): Argument {
  const { tree, file } = reader;
  const first = tree.firstChild(node);
  const second = tree.nextSibling(first);
  const third = second && tree.nextSibling(second);
  const value = expression(reader, first);
  const width = second === 0 ? undefined : expression(reader, second);
  const fractionDigits = third === 0 ? undefined : expression(reader, third);
  return {
    file,
    start: value.start,
    end: (fractionDigits ?? width ?? value).end,
    value,
    width,
    fractionDigits,
  };
}
