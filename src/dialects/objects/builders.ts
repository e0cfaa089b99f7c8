/** What the rules of grammar/dialects/objects.peg become. */
import type * as ast from "../../syntax/ast.js";
import { block } from "../../syntax/build/declarations.js";
import { actualParameters, expression } from "../../syntax/build/expressions.js";
import { routineHeading } from "../../syntax/build/headings.js";
import type { Reader } from "../../syntax/build/reader.js";
import { identifier } from "../../syntax/build/tokens.js";
import { namedType, recordSection } from "../../syntax/build/types.js";
import type { Builders, BuildOperation } from "../../syntax/extension-points.js";
import { notAStatement } from "../../syntax/messages.js";
import { Rule } from "./generated/rules.js";

const KINDS = { [Rule.ABSTRACT]: "abstract", [Rule.PROPERTY]: "property" } as const;

function classDefinition(reader: Reader, node: number, name: ast.Identifier): ast.ClassDefinition {
  const { tree } = reader;
  const rule = tree.rule(node);
  const kinds: Partial<Record<number, ast.ClassKind>> = KINDS;
  const denoter = reader.span(node);
  return {
    kind: "class",
    ...denoter,
    start: name.start,
    name,
    classKind:
      rule === Rule.ObjectType ? "object" : (kinds[tree.rule(tree.firstChild(node))] ?? "concrete"),
    viewOf: reader.optional(node, Rule.TypeName, namedType),
    ancestors: reader.each(tree.child(node, Rule.Ancestors), Rule.TypeName, namedType),
    members: rule === Rule.DeferredClass ? undefined : members(reader, node),
    denoter,
  };
}

function members(reader: Reader, parent: number): (ast.FieldsDefinition | ast.MethodDefinition)[] {
  const { tree } = reader;
  let visibility: ast.Visibility = "public";
  return reader
    .each(parent, Rule.Member, (_, member) => tree.firstChild(member))
    .flatMap((node): (ast.FieldsDefinition | ast.MethodDefinition)[] => {
      if (tree.rule(node) === Rule.RecordSection)
        return [{ kind: "fields", visibility, ...recordSection(reader, node) }];
      if (tree.rule(node) === Rule.MethodDefinition)
        return [methodDefinition(reader, node, visibility)];
      const word = firstWord(reader, node);
      visibility = word === "private" || word === "protected" ? word : "public";
      return [];
    });
}

function firstWord({ tree }: Reader, node: number): string {
  return tree.text(tree.firstChild(node)).toLowerCase();
}

/** Takes a MethodHeading or a MethodIdentification. The method's name is its last identifier. */
function methodHeading(
  reader: Reader,
  node: number,
): Pick<ast.MethodDefinition, "role" | "heading"> {
  const word = firstWord(reader, node);
  const name = reader.each(node, Rule.Identifier, identifier).at(-1)!;
  return {
    role: word === "constructor" || word === "destructor" ? word : "routine",
    heading: { ...routineHeading(reader, node), name, isFunction: word === "function" },
  };
}

function methodDefinition(
  reader: Reader,
  node: number,
  visibility: ast.Visibility,
): ast.MethodDefinition {
  const directives = reader.each(node, Rule.MethodDirective, firstWord);
  return {
    kind: "method",
    ...reader.span(node),
    visibility,
    ...methodHeading(reader, reader.tree.firstChild(node)),
    directives: directives as ast.MethodDefinition["directives"],
  };
}

function methodDeclaration(reader: Reader, node: number): ast.MethodDeclaration[] {
  const identification = reader.tree.firstChild(node);
  return [
    {
      kind: "methodBlock",
      ...reader.span(node),
      className: identifier(reader, reader.tree.child(identification, Rule.Identifier)),
      ...methodHeading(reader, identification),
      block: block(reader, reader.lastChild(node)),
    },
  ];
}

function withArguments(reader: Reader, node: number, callee: ast.FieldAccess): ast.Expression {
  const args = reader.optional(node, Rule.ActualParameterList, actualParameters);
  return args ? { kind: "call", ...reader.span(node), callee, args } : callee;
}

function methodCall(reader: Reader, node: number): ast.Expression {
  const callee = expression(reader, reader.tree.firstChild(node));
  return callee.kind === "field" ? withArguments(reader, node, callee) : reader.unexpected(node);
}

function inheritedAccess(reader: Reader, node: number): ast.Expression {
  const [name, ancestor] = reader.each(node, Rule.Identifier, identifier).toReversed();
  const word = reader.span(reader.tree.firstChild(node));
  const base: ast.Inherited = { kind: "inherited", ...word, ancestor };
  return withArguments(reader, node, { kind: "field", ...word, end: name.end, base, name });
}

function methodStatement(reader: Reader, node: number): ast.Statement {
  const span = reader.span(node);
  const access = expression(reader, reader.lastChild(node));
  if (access.kind === "call") return { ...access, kind: "procedureCall" };
  if (["field", "index", "dereference"].includes(access.kind))
    return { kind: "procedureCall", ...span, callee: access, args: [] };
  reader.report(notAStatement(span));
  return { kind: "error", ...span };
}

function relation(operator: ast.ClassRelation["operator"]): BuildOperation {
  return ({ file }, _node, operand, className) => ({
    kind: "classRelation",
    file,
    start: operand.start,
    end: className.end,
    operator,
    operand,
    className,
  });
}

export const builders: Builders = {
  definitions: {
    DeferredClass: classDefinition,
    ClassType: classDefinition,
    ObjectType: classDefinition,
    ViewType: classDefinition,
  },
  declarations: { MethodDeclaration: methodDeclaration },
  expressions: {
    MethodCall: methodCall,
    InheritedAccess: inheritedAccess,
    ParenthesizedObject: (reader, node) => ({
      kind: "parenthesized",
      ...reader.span(node),
      inner: expression(reader, reader.tree.firstChild(node)),
    }),
  },
  statements: { MethodStatement: methodStatement },
  operators: { IS: relation("is"), AS: relation("as") },
};
