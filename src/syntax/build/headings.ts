/** 6.7: routine headings and their parameters. */
import type {
  ConformantArrayForm,
  DiscriminatedSchema,
  IndexTypeSpecification,
  NamedType,
  ParameterForm,
  ParameterSection,
  RoutineHeading,
} from "../ast.js";
import { Rule } from "../generated/rules.js";
import { lastCommonRule, type Reader } from "./reader.js";
import { identifier, identifierList } from "./tokens.js";
import { discriminatedSchema, finalTypeName, namedType, typeInquiry } from "./types.js";

/** Takes a procedure-heading, a function-heading or a function-identification. */
export function routineHeading(reader: Reader, node: number): RoutineHeading {
  const { tree } = reader;
  const { file, start, end } = reader.span(node);
  reader.enter(node);
  return reader.leave({
    file,
    start,
    end,
    isFunction: tree.rule(node) !== Rule.ProcedureHeading,
    name: identifier(reader, tree.nextSibling(tree.firstChild(node))),
    parameters: reader.optional(node, Rule.FormalParameterList, formalParameters),
    resultVariable: reader.optional(node, Rule.ResultVariableSpecification, identifier),
    resultType: reader.optional(node, Rule.ResultType, typeInHeading),
  });
}

export function formalParameters(reader: Reader, node: number): readonly ParameterSection[] {
  return reader.each(node, Rule.FormalParameterSection, parameterSection);
}

function parameterSection(reader: Reader, section: number): ParameterSection {
  const { tree, file } = reader;
  const start = tree.matchStart(section);
  const end = tree.matchEnd(section);
  const whole = tree.firstChild(section);
  const rule = tree.rule(whole);
  const added = tree.nextSibling(whole);
  if (
    rule === Rule.ProceduralParameterSpecification ||
    rule === Rule.FunctionalParameterSpecification
  ) {
    return {
      kind: "routineParameter",
      file,
      start,
      end,
      heading: routineHeading(reader, tree.firstChild(whole)),
    };
  }
  const node =
    rule === Rule.ConformantArrayParameterSpecification ? reader.lastChild(whole) : whole;
  return {
    kind: "dataParameters",
    file,
    start,
    end,
    mode: reader.has(node, Rule.VAR) ? "var" : reader.has(node, Rule.CONST) ? "const" : "value",
    defaultValue: added === 0 ? undefined : reader.added(reader.builders.expressions, added),
    isProtected: reader.has(whole, Rule.PROTECTED),
    names: identifierList(reader, tree.child(node, Rule.IdentifierList)),
    type:
      rule === Rule.UntypedParameters ? undefined : parameterForm(reader, reader.lastChild(node)),
  };
}

function parameterForm(reader: Reader, node: number): ParameterForm {
  if (reader.tree.rule(node) === Rule.ConformantArrayForm) return conformantArray(reader, node);
  const first = reader.tree.firstChild(node);
  if (reader.tree.rule(first) > lastCommonRule) return reader.added(reader.builders.types, first);
  return reader.optional(node, Rule.TypeInquiry, typeInquiry) ?? typeInHeading(reader, node);
}

export function typeInHeading(reader: Reader, node: number): NamedType | DiscriminatedSchema {
  const schema = reader.tree.child(node, Rule.SchemaInHeading);
  return (
    reader.optional(schema, Rule.DiscriminatedSchema, discriminatedSchema) ??
    namedType(reader, node)
  );
}

function conformantArray(reader: Reader, form: number): ConformantArrayForm {
  const node = reader.tree.firstChild(form);
  reader.enter(node);
  return reader.leave({
    kind: "conformantArray",
    ...reader.span(node),
    packed: reader.has(node, Rule.PACKED),
    indices: reader.each(node, Rule.IndexTypeSpecification, indexTypeSpecification),
    component:
      reader.optional(node, Rule.ConformantArrayForm, conformantArray) ??
      finalTypeName(reader, node),
  });
}

function indexTypeSpecification(reader: Reader, node: number): IndexTypeSpecification {
  const [low, high] = reader.each(node, Rule.Identifier, identifier);
  return { ...reader.span(node), low, high, type: finalTypeName(reader, node) };
}
