/** Prospero's classes, after the 1993 report, and its exceptions, after Delphi. */
import { constant } from "../../check/required/predefined.js";
import { nilType } from "../../check/required/types.js";
import type { DialectDefinition } from "../../language/definition.js";
import type * as ast from "../../syntax/ast.js";
import { expression } from "../../syntax/build/expressions.js";
import type { Reader } from "../../syntax/build/reader.js";
import { statement, statementSequence } from "../../syntax/build/statements.js";
import { identifier } from "../../syntax/build/tokens.js";
import { namedType } from "../../syntax/build/types.js";
import { objects } from "../objects/index.js";
import { Rule } from "./generated/rules.js";

/** `opener` is the word that the sequence follows, and `closer` the next one of the statement. */
function statementList(
  reader: Reader,
  opener: number,
  sequence: number,
  closer: number,
): ast.StatementList {
  const end = reader.tree.matchStart(closer);
  return { ...reader.span(opener), end, statements: statementSequence(reader, sequence) };
}

function tryStatement(reader: Reader, node: number): ast.TryStatement {
  const { tree } = reader;
  const [word, sequence, part, end] = reader.children(node);
  const rest = tree.child(part, Rule.StatementSequence);
  const opener = tree.child(part, Rule.OTHERWISE) || tree.firstChild(part);
  const body = statementList(reader, word, sequence, part);
  const handlers = reader.each(part, Rule.Handler, handler);
  const last = rest === 0 ? undefined : statementList(reader, opener, rest, end);
  const isFinally = tree.rule(part) === Rule.FinallyPart;
  return {
    kind: "try",
    ...reader.span(node),
    body,
    handlers,
    otherwise: isFinally ? undefined : last,
    finalizer: isFinally ? last : undefined,
  };
}

function handler(reader: Reader, node: number): ast.Handler {
  const body = statement(reader, reader.lastChild(node));
  return {
    ...reader.span(node),
    end: body.end,
    name: reader.optional(node, Rule.Identifier, identifier),
    type: namedType(reader, reader.tree.child(node, Rule.TypeName)),
    body,
  };
}

function raiseStatement(reader: Reader, node: number): ast.RaiseStatement {
  const exception = reader.optional(node, Rule.Expression, expression);
  return { kind: "raise", ...reader.span(node), exception };
}

const heading = `module Classes external; export Classes = all;
  type
    Root = abstract class
      constructor Create;
      destructor Destroy;
      function Clone: Root;
      function Equal(other: Root): Boolean
    end;
    TextWritable = property class
      procedure ReadObj(var f: text); abstract;
      procedure WriteObj(var f: text); abstract
    end;
    Exception = class(Root)
      Message: string(255);
      constructor Create(description: string)
    end;
    ERunTimeError = class(Exception) end;
    EAccessViolation = class(ERunTimeError) end;
    EDivByZero = class(ERunTimeError) end;
    ERangeError = class(ERunTimeError) end;
    EInOutError = class(ERunTimeError) ErrorCode: integer end;
  end.`;

export const prosperoClasses: DialectDefinition = {
  title: "Prospero's classes and exceptions",
  parent: objects,
  features: [
    "classes",
    "exceptions",
    "class views",
    "operator 'is'",
    "methods that are all virtual",
  ],
  builders: { statements: { TryStatement: tryStatement, RaiseStatement: raiseStatement } },
  forms: { DeferredClass: "deferred class", TryStatement: "'try'", RaiseStatement: "'raise'" },
  grades: {
    "class views": "inferred",
    "deferred class": "assumed",

    "'try'": "assumed",
    "'raise'": "assumed",
  },
  library: constant("Null", nilType, null),
  modules: { classes: { heading, module: "prospero/classes", isImplicit: true } },
};
