/** 6.4: types and schemata. */
import type {
  ComponentValue,
  DiscriminatedSchema,
  FieldList,
  NamedType,
  RecordSection,
  TypeDenoter,
  TypeInquiry,
  Variant,
  VariantPart,
} from "../ast.js";
import { Rule } from "../generated/rules.js";
import { expression, range } from "./expressions.js";
import { lastCommonRule, type Reader } from "./reader.js";
import { identifier, identifierList, qualifiedName } from "./tokens.js";
import { finalValue } from "./values.js";

/** Takes a type-denoter or a component-type. */
export function typeDenoter(reader: Reader, node: number): TypeDenoter {
  const { tree } = reader;
  const first = tree.firstChild(node);
  const bindable = tree.rule(first) === Rule.BINDABLE;
  const type = bareType(reader, bindable ? tree.nextSibling(first) : first);
  const initialState = reader.optional(node, Rule.InitialStateSpecifier, finalValue);
  if (!bindable && !initialState) return type;
  return { kind: "attributedType", ...reader.span(node), bindable, type, initialState };
}

/** The default dialect's `T = v` means `T value v`. */
export function withInitializer(type: TypeDenoter, initialState: ComponentValue): TypeDenoter {
  const { file, start } = type;
  const { end } = initialState;
  if (type.kind === "attributedType" && !type.initialState) return { ...type, end, initialState };
  return { kind: "attributedType", file, start, end, bindable: false, type, initialState };
}

function bareType(reader: Reader, node: number): TypeDenoter {
  const { tree } = reader;
  const { file, start, end } = reader.span(node);
  const first = tree.firstChild(node);
  switch (tree.rule(node)) {
    case Rule.TypeName:
      return namedType(reader, node);
    case Rule.NewStructuredType:
      reader.enter(node);
      return reader.leave(structuredType(reader, node));
    case Rule.SubrangeType: {
      const low = expression(reader, first);
      const high = expression(reader, tree.nextSibling(first));
      return { kind: "subrangeType", file, start, end, low, high };
    }
    case Rule.PackedSubrange:
      return bareType(reader, reader.lastChild(node));
    case Rule.EnumeratedType:
      return { kind: "enumeratedType", file, start, end, names: identifierList(reader, first) };
    case Rule.NewPointerType:
      return { kind: "pointerType", file, start, end, domain: finalTypeName(reader, node) };
    case Rule.RestrictedType:
      return {
        kind: "restrictedType",
        file,
        start,
        end,
        underlying: finalTypeName(reader, node),
      };
    case Rule.TypeInquiry:
      return typeInquiry(reader, node);
    case Rule.DiscriminatedSchema:
      return discriminatedSchema(reader, node);
    default:
      return tree.rule(node) > lastCommonRule
        ? reader.added(reader.builders.types, node)
        : bareType(reader, reader.renamed(node));
  }
}

export function namedType(reader: Reader, node: number): NamedType {
  const { file, start, end, qualifier, name } = qualifiedName(reader, node);
  return { kind: "namedType", file, start, end, qualifier, name };
}

/** The type name that ends a node. */
export function finalTypeName(reader: Reader, node: number): NamedType {
  return namedType(reader, reader.lastChild(node));
}

export function typeInquiry(reader: Reader, node: number): TypeInquiry {
  const object = qualifiedName(reader, reader.lastChild(node));
  return { kind: "typeInquiry", ...reader.span(node), object };
}

export function discriminatedSchema(reader: Reader, node: number): DiscriminatedSchema {
  const actuals = reader.lastChild(node);
  const list = reader.tree.child(actuals, Rule.BracketedCapacity) || actuals;
  return {
    kind: "discriminatedSchema",
    ...reader.span(node),
    schema: qualifiedName(reader, node),
    discriminants: reader.each(list, Rule.DiscriminantValue, expression),
  };
}

function structuredType(reader: Reader, whole: number): TypeDenoter {
  const { tree } = reader;
  const { file, start, end } = reader.span(whole);
  const packed = reader.has(whole, Rule.PACKED);
  const node = tree.firstChild(reader.lastChild(whole));
  const last = reader.lastChild(node);
  switch (tree.rule(node)) {
    case Rule.ArrayType: {
      const indices = reader.each(node, Rule.IndexType, bareType);
      // Each index stands for one more level of array.
      const links = reader.links;
      reader.addLinks(node, indices.length);
      const component = typeDenoter(reader, last);
      reader.links = links;
      return { kind: "arrayType", file, start, end, packed, indices, component };
    }
    case Rule.RecordType: {
      const fields = fieldList(
        reader,
        node,
        tree.matchEnd(tree.firstChild(node)),
        tree.matchStart(last),
      );
      return { kind: "recordType", file, start, end, packed, fields };
    }
    case Rule.SetType:
      return { kind: "setType", file, start, end, packed, base: bareType(reader, last) };
    case Rule.FileType: {
      const index = reader.optional(node, Rule.IndexType, bareType);
      return {
        kind: "fileType",
        file,
        start,
        end,
        packed,
        index,
        component: typeDenoter(reader, last),
      };
    }
    default:
      return reader.added(reader.builders.types, node);
  }
}

/** An empty field-list leaves no node, so this takes the node around it. */
function fieldList(reader: Reader, parent: number, start: number, end: number): FieldList {
  const { tree, file } = reader;
  const node = tree.child(parent, Rule.FieldList);
  const sections = reader.each(
    node && tree.child(node, Rule.FixedPart),
    Rule.RecordSection,
    recordSection,
  );
  return {
    file,
    start,
    end,
    sections,
    variantPart: reader.optional(node, Rule.VariantPart, variantPart),
  };
}

export function recordSection(reader: Reader, node: number): RecordSection {
  const { file, start, end } = reader.span(node);
  const names = identifierList(reader, node);
  return { file, start, end, names, type: typeDenoter(reader, reader.lastChild(node)) };
}

function variantPart(reader: Reader, node: number): VariantPart {
  const selector = reader.tree.child(node, Rule.VariantSelector);
  reader.enter(node);
  return reader.leave({
    ...reader.span(node),
    tagField: reader.optional(selector, Rule.TagField, identifier),
    selector: bareType(reader, reader.lastChild(selector)),
    variants: reader.each(node, Rule.VariantListElement, variant),
    otherwise: reader.optional(node, Rule.VariantPartCompleter, variantFields),
  });
}

function variant(reader: Reader, node: number): Variant {
  const constants = reader.each(reader.tree.firstChild(node), Rule.CaseRange, range);
  return { ...reader.span(node), constants, fields: variantFields(reader, node) };
}

function variantFields(reader: Reader, node: number): FieldList {
  const denoter = reader.lastChild(node);
  const { start, end } = reader.span(denoter);
  return fieldList(reader, denoter, start + 1, end - 1);
}
