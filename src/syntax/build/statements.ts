/** 6.9: statements. */
import type { CaseArm, CaseCompleter, CompoundStatement, Statement } from "../ast.js";
import { Rule } from "../generated/rules.js";
import { actualParameters, expression, nameAccess, range } from "./expressions.js";
import { lastCommonRule, none, trimmed, type Reader } from "./reader.js";
import { label } from "./tokens.js";

export function statement(reader: Reader, node: number): Statement {
  reader.enter(node);
  return reader.leave(unnestedStatement(reader, node));
}

function unnestedStatement(reader: Reader, node: number): Statement {
  const { tree, file } = reader;
  const first = tree.firstChild(node);
  const isLabelled = tree.rule(first) === Rule.Label;
  const inner = isLabelled ? tree.nextSibling(first) : first;
  let built = bareStatement(reader, inner);
  if (reader.claimDamage(node)) built = { kind: "error", file, start: built.start, end: built.end };
  if (!isLabelled) return built;
  const prefix = label(reader, first);
  return {
    kind: "labelled",
    file,
    start: prefix.start,
    end: built.end,
    label: prefix,
    statement: built,
  };
}

function bareStatement(reader: Reader, node: number): Statement {
  const { tree, file } = reader;
  const start = tree.matchStart(node);
  const first = tree.firstChild(node);
  const second = first && tree.nextSibling(first);
  switch (tree.rule(node)) {
    case Rule.AssignmentStatement: {
      const target = expression(reader, first);
      const value = expression(reader, second);
      return { kind: "assignment", file, start, end: value.end, target, value };
    }
    case Rule.ProcedureStatement: {
      const callee = nameAccess(reader, first);
      const args = second === 0 ? none : actualParameters(reader, second);
      return { kind: "procedureCall", file, start, end: tree.matchEnd(node), callee, args };
    }

    case Rule.IfStatement:
      return ifStatement(reader, node);
    case Rule.CompoundStatement:
      return compoundStatement(reader, node);
    case Rule.EmptyStatement:
      return { kind: "empty", file, start, end: start };
    case Rule.ForStatement:
      return forStatement(reader, node);
    case Rule.WhileStatement: {
      const condition = expression(reader, second);
      const body = statement(reader, reader.lastChild(node));
      return { kind: "while", file, start, end: body.end, condition, body };
    }
    case Rule.RepeatStatement: {
      const statements = statementSequence(reader, second);
      const until = tree.nextSibling(second);
      const condition = expression(reader, tree.nextSibling(until));
      return { kind: "repeat", file, start, end: condition.end, statements, condition };
    }
    case Rule.CaseStatement: {
      const index = expression(reader, second);
      const arms = reader.each(node, Rule.CaseListElement, caseArm);
      const otherwise = reader.optional(node, Rule.CaseStatementCompleter, caseCompleter);
      return { kind: "case", file, start, end: tree.matchEnd(node), index, arms, otherwise };
    }
    case Rule.WithStatement: {
      const elements = reader.each(second, Rule.WithElement, expression);
      const links = reader.links;
      reader.addLinks(second, elements.length);
      const body = statement(reader, reader.lastChild(node));
      reader.links = links;
      return { kind: "with", file, start, end: body.end, elements, body };
    }
    case Rule.GotoStatement:
      return { kind: "goto", ...reader.span(node), label: label(reader, second) };
    case Rule.ReturnStatement:
      return { kind: "return", ...reader.span(node), value: expression(reader, second) };
    default:
      return tree.rule(node) > lastCommonRule
        ? reader.added(reader.builders.statements, node)
        : bareStatement(reader, reader.renamed(node));
  }
}

export function compoundStatement(reader: Reader, node: number): CompoundStatement {
  const { tree, file } = reader;
  const sequence = tree.child(node, Rule.StatementSequence);
  // A dialect may have another statement as the body of a block.
  const statements =
    sequence === 0 ? [bareStatement(reader, node)] : statementSequence(reader, sequence);
  return {
    kind: "compound",
    file,
    start: tree.matchStart(node),
    end: tree.matchEnd(node),
    statements,
  };
}

export function statementSequence(reader: Reader, node: number): readonly Statement[] {
  const { tree } = reader;
  const statements: Statement[] = [];
  for (let child = tree.firstChild(node); child !== 0; child = tree.nextSibling(child)) {
    const built = statement(reader, child);
    if (built.kind !== "empty") statements.push(built);
  }
  return trimmed(statements);
}

function ifStatement(reader: Reader, node: number): Statement {
  const { tree, file } = reader;
  const condition = expression(reader, tree.child(node, Rule.BooleanExpression));
  const thenNode = tree.child(node, Rule.Statement);
  const consequent = statement(reader, thenNode);
  const elsePart = tree.nextSibling(thenNode);
  let alternative: Statement | undefined;
  if (elsePart !== 0) {
    // An `else if` is a link of a chain rather than a level of nesting.
    reader.addLinks(tree.firstChild(elsePart), 1);
    alternative = unnestedStatement(reader, reader.lastChild(elsePart));
    reader.links--;
  }
  const start = tree.matchStart(node);
  const { end } = alternative ?? consequent;
  return { kind: "if", file, start, end, condition, consequent, alternative };
}

function forStatement(reader: Reader, node: number): Statement {
  const { tree, file } = reader;
  const start = tree.matchStart(node);
  const variable = nameAccess(reader, tree.child(node, Rule.ControlVariable));
  const clause = tree.firstChild(tree.child(node, Rule.IterationClause));
  if (tree.rule(clause) > lastCommonRule) reader.unexpected(clause);
  const initial = reader.optional(clause, Rule.InitialValue, expression);
  const final = expression(reader, reader.lastChild(clause));
  const body = statement(reader, reader.lastChild(node));
  if (!initial) return { kind: "forIn", file, start, end: body.end, variable, set: final, body };
  const isUpward = reader.has(clause, Rule.TO);
  if (!isUpward && !reader.has(clause, Rule.DOWNTO)) reader.unexpected(clause);
  const direction = isUpward ? "to" : "downto";
  return { kind: "for", file, start, end: body.end, variable, initial, direction, final, body };
}

function caseArm(reader: Reader, node: number): CaseArm {
  const { tree, file } = reader;
  const list = tree.firstChild(node);
  const constants = reader.each(list, Rule.CaseRange, range);
  const body = statement(reader, tree.nextSibling(list));
  return { file, start: constants[0].start, end: body.end, constants, body };
}

function caseCompleter(reader: Reader, node: number): CaseCompleter {
  const statements = statementSequence(reader, reader.lastChild(node));
  const word = reader.span(reader.tree.firstChild(node));
  return { ...word, end: (statements.at(-1) ?? word).end, statements };
}
