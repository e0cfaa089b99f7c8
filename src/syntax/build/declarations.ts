/** 6.2 to 6.7: blocks and their declarations. */
import type {
  Block,
  BrokenDeclaration,
  ClassDefinition,
  ConstantDefinition,
  DeclarationPart,
  DiscriminantSpecification,
  Identifier,
  RemoteDirective,
  RoutineDeclaration,
  SchemaDefinition,
  Storage,
  TypedConstantDefinition,
  TypeDefinition,
  VariableDeclaration,
} from "../ast.js";
import { Rule } from "../generated/rules.js";
import { expression } from "./expressions.js";
import { routineHeading } from "./headings.js";
import { imports } from "./interfaces.js";
import { lastCommonRule, trimmed, type Reader } from "./reader.js";
import { compoundStatement } from "./statements.js";
import { identifier, identifierList, label, plainString } from "./tokens.js";
import { finalTypeName, typeDenoter, withInitializer } from "./types.js";
import { finalValue } from "./values.js";

/** Takes a block, or a node that only renames one. */
export function block(reader: Reader, outer: number): Block {
  const node = reader.descend(outer, Rule.Block);
  const { file, start, end } = reader.span(node);
  reader.enter(node);
  return reader.leave({
    file,
    start,
    end,
    imports: imports(reader, node),
    parts: declarationParts(reader, node),
    body: compoundStatement(reader, reader.tree.firstChild(reader.lastChild(node))),
  });
}

/** The parts among the children of a block, a module-heading or a module-block. */
export function declarationParts(reader: Reader, parent: number): readonly DeclarationPart[] {
  const parts: DeclarationPart[] = [];
  for (const node of reader.children(parent)) {
    const { file, start, end } = reader.span(node);
    const items = <Item>(
      build: (reader: Reader, node: number) => Item,
    ): (Item | BrokenDeclaration)[] =>
      reader
        .children(node)
        .slice(1)
        .map((item) => broken(reader, item) ?? build(reader, item));
    switch (reader.tree.rule(node)) {
      case Rule.LabelDeclarationPart:
        parts.push({
          kind: "labelPart",
          file,
          start,
          end,
          labels: reader.each(node, Rule.Label, label),
        });
        break;
      case Rule.ConstantDefinitionPart:
        parts.push({
          kind: "constantPart",
          file,
          start,
          end,
          definitions: items(constantDefinition),
        });
        break;
      case Rule.TypeDefinitionPart:
        parts.push({ kind: "typePart", file, start, end, definitions: items(typeDefinition) });
        break;
      case Rule.VariableDeclarationPart:
        parts.push({
          kind: "variablePart",
          file,
          start,
          end,
          declarations: items(variableDeclaration),
        });
        break;
      case Rule.ProcedureAndFunctionDeclarationPart:
        for (const routine of reader.children(node)) {
          const first = reader.tree.firstChild(routine);
          if (reader.tree.rule(first) <= lastCommonRule)
            parts.push(routineDeclaration(reader, routine));
          else parts.push(...reader.added(reader.builders.declarations, first));
        }
        break;
      case Rule.ProcedureAndFunctionHeadingPart:
        parts.push(routineDeclaration(reader, node));
        break;
      default:
        // Any other child is the caller's to build.
        if (
          reader.tree.rule(node) > lastCommonRule &&
          reader.tree.ruleName(node) in reader.builders.declarations
        )
          parts.push(...reader.added(reader.builders.declarations, node));
    }
  }
  return trimmed(parts);
}

function constantDefinition(
  reader: Reader,
  node: number,
): ConstantDefinition | TypedConstantDefinition {
  const { tree } = reader;
  const { file, start, end } = reader.span(node);
  const name = identifier(reader, node);
  const typed = tree.child(node, Rule.TypedConstantDefinition);
  if (typed === 0)
    return {
      kind: "constant",
      file,
      start,
      end,
      name,
      value: expression(reader, reader.lastChild(node)),
    };
  const type = typeDenoter(reader, tree.child(typed, Rule.TypeDenoter));
  return { kind: "typedConstant", file, start, end, name, type, value: finalValue(reader, typed) };
}

function typeDefinition(
  reader: Reader,
  node: number,
): TypeDefinition | SchemaDefinition | ClassDefinition {
  const { file, start, end } = reader.span(node);
  const name = identifier(reader, node);
  const last = reader.lastChild(node);
  if (reader.tree.rule(last) > lastCommonRule) {
    const build = reader.builders.definitions[reader.tree.ruleName(reader.take(last))];
    return (build ?? reader.unexpected(last))(reader, last, name);
  }
  const formals = reader.tree.child(node, Rule.FormalDiscriminantPart);
  const discriminants = reader.each(
    formals,
    Rule.DiscriminantSpecification,
    discriminantSpecification,
  );
  const type = typeDenoter(reader, reader.lastChild(node));
  return formals === 0
    ? { kind: "type", file, start, end, name, type }
    : { kind: "schema", file, start, end, name, discriminants, type };
}

function discriminantSpecification(reader: Reader, node: number): DiscriminantSpecification {
  return {
    ...reader.span(node),
    names: identifierList(reader, node),
    type: finalTypeName(reader, node),
  };
}

function variableDeclaration(reader: Reader, node: number): VariableDeclaration {
  const { tree, file, builders } = reader;
  const names = identifierList(reader, node);
  const declared = typeDenoter(reader, tree.child(node, Rule.TypeDenoter));
  const value = reader.optional(node, Rule.Initializer, finalValue);
  // A clause that a dialect adds says where the variables are kept, or replaces their type.
  let type = value ? withInitializer(declared, value) : declared;
  let storage: Storage | undefined;
  for (let child = tree.firstChild(node); child !== 0; child = tree.nextSibling(child)) {
    if (tree.rule(child) <= lastCommonRule) continue;
    const name = tree.ruleName(child);
    if (name in builders.storage)
      storage = { ...storage, ...reader.added(builders.storage, child) };
    else if (name in builders.types) type = reader.added(builders.types, child);
  }
  const end = storage ? tree.matchEnd(node) : type.end;
  return { kind: "variable", file, start: names[0].start, end, names, type, storage };
}

function routineDeclaration(reader: Reader, node: number): RoutineDeclaration | BrokenDeclaration {
  const { tree, file } = reader;
  const headingNode = tree.firstChild(node);
  const rest = tree.nextSibling(headingNode);
  const hasBlock =
    rest !== 0 &&
    (tree.rule(rest) === Rule.ProcedureBlock || tree.rule(rest) === Rule.FunctionBlock);
  const isBroken = reader.claimDamage(headingNode) !== undefined;
  const heading = routineHeading(reader, headingNode);
  const readBlock = hasBlock ? reader.onDemand(rest, block) : undefined;
  const directive = rest === 0 || hasBlock ? undefined : remoteDirective(reader, rest);
  const { start } = heading;
  const end = hasBlock ? tree.matchEnd(rest) : (directive ?? heading).end;
  if (isBroken) return { kind: "error", file, start, end, names: [heading.name] };
  return { kind: "routine", file, start, end, heading, directive, readBlock };
}

function remoteDirective(reader: Reader, node: number): RemoteDirective {
  const { tree } = reader;
  const directive = tree.rule(node) === Rule.RemoteDirective ? reader.renamed(node) : node;
  if (tree.rule(directive) === Rule.FORWARD) return { kind: "forward", ...reader.span(node) };
  if (tree.rule(directive) !== Rule.ExternalDirective) reader.unexpected(directive);
  const strings = reader
    .each(directive, Rule.CharacterString, plainString)
    .map(({ value }) => value);
  const symbol = reader.has(directive, Rule.NAME) ? strings.pop() : undefined;
  const word = tree.child(directive, Rule.NativeConvention);
  const convention = word === 0 ? undefined : tree.text(word).toLowerCase();
  return { kind: "external", ...reader.span(node), library: strings.at(0), symbol, convention };
}

/** A word that follows one of these, and is not followed by a sign of its own, is only used. */
const usedWord = /(?<=(?:[:^[]|\.\.|\bof\b)\s*)\b[a-z_]\w*\b(?!\s*[:=,])/gi;

/** A damaged declaration may have declared any other word in it, lost ones included. */
function broken(reader: Reader, node: number): BrokenDeclaration | undefined {
  const damage = reader.claimDamage(node);
  if (!damage) return undefined;
  const span = reader.span(node);
  const text = [reader.tree.text(node), ...damage.map(({ removed }) => removed)].join(" ");
  const words = new Map(
    text
      .replace(usedWord, " ")
      .match(/\b[a-z_]\w*/gi)
      ?.map((word) => [word.toLowerCase(), word]),
  );
  const names = [...words].map(([key, text]): Identifier => ({
    kind: "identifier",
    ...span,
    text,
    key,
  }));
  return { kind: "error", ...span, names };
}
