/** 6.4: from type-denoters to types. */
import { assertNever } from "../../source/assert-never.js";
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { reportMismatch, requireKind } from "../expressions/assignability.js";
import { checkComponentValue } from "../expressions/constructors.js";
import { isError, spanOf } from "../expressions/nodes.js";
import { describeOrdinal, describeUse } from "../messages/describe.js";
import { restrictedUse } from "../messages/expressions.js";
import * as say from "../messages/types.js";
import { containsFile, hostOf, isOrdinal } from "../model/queries.js";
import type { ConstantSymbol } from "../model/symbols.js";
import type {
  EnumerationType,
  FileType,
  OrdinalType,
  PointerType,
  SubrangeType,
  Type,
  TypeUse,
} from "../model/types.js";
import { define, reportWrongKind, resolveQualified } from "../names.js";
import * as required from "../required/types.js";
import { errorType, errorUse, plainUse } from "../required/types.js";
import type { Meaning } from "../scope.js";
import { typeOrOpaque } from "../stubs/declarations.js";
import { checkBound, isInvariant, isNonvarying } from "./bounds.js";
import { noteIfCharFile } from "./char-files.js";
import { areCompatibleOrdinals } from "./compatibility.js";
import { checkRecordType } from "./records.js";
import { closed, discriminate, openDomain } from "./schemata.js";
import { machineForm } from "../messages/statements.js";
import { checkProceduralType } from "../pointers/routines.js";

/** The capacity of a `string` that is given none, as in Turbo and GNU Pascal. */
const DEFAULT_CAPACITY = 255;

export function checkDenoter(node: ast.TypeDenoter, cx: Context): TypeUse {
  const { mark } = cx;
  return typeOrOpaque(denotedBy(node, cx), mark, cx);
}

function denotedBy(node: ast.TypeDenoter, cx: Context): TypeUse {
  switch (node.kind) {
    case "namedType":
      return typeNamed(node, resolveQualified(node, cx), cx);
    case "discriminatedSchema":
      return discriminatedSchema(node, cx);
    case "enumeratedType":
      return plainUse(enumeration(node, cx));
    case "subrangeType":
      return plainUse(subrange(node, cx));
    case "arrayType":
      return array(node, cx);
    case "recordType":
      return plainUse(checkRecordType(node, cx));
    case "setType": {
      const base = checkOrdinalType(node.base, "the base type of a set", cx);
      return base ? plainUse({ kind: "set", packed: node.packed, base }) : errorUse;
    }
    case "fileType":
      return plainUse(file(node, cx));
    case "pointerType":
      return plainUse(pointer(node, cx));
    case "restrictedType":
      return {
        ...checkDenoter(node.underlying, cx),
        bindable: false,
        restriction: { span: spanOf(node) },
      };
    case "typeInquiry":
      return typeInquiry(node, cx);
    case "attributedType":
      return attributed(node, cx);
    case "proceduralType":
      return plainUse(checkProceduralType(node, cx));
    case "openArray":
      throw new Error("an open array stands only in a heading");
    case "unsupported":
      cx.report(machineForm(node, node.what));
      return errorUse;
    case "error":
      return errorUse;
    default:
      return assertNever(node);
  }
}

/** The type that a name denotes, given what it was found to mean. */
export function typeNamed(
  name: ast.Expression | ast.QualifiedName,
  meaning: Meaning,
  cx: Context,
): TypeUse {
  if (meaning.kind === "type") {
    const { type, initial, bindable, restriction } = meaning.denoter;
    return { type, typeName: meaning, initial, bindable, restriction };
  }
  if (meaning.kind === "schema" && required.isStringSchema(meaning)) {
    cx.tolerate(say.discriminantsMissing(name, meaning.name), "string without a capacity");
    return plainUse(
      required.stringOf(
        required.literal(name, required.integerType, DEFAULT_CAPACITY),
        false,
        meaning,
      ),
    );
  }
  if (meaning.kind === "schema") cx.report(say.discriminantsMissing(name, meaning.name));
  else reportWrongKind(name, meaning, "a type", cx);
  return errorUse;
}

export function checkOrdinalType(
  node: ast.TypeDenoter,
  role: string,
  cx: Context,
): OrdinalType | undefined {
  return asOrdinal(checkDenoter(node, cx), node, role, cx);
}

export function asOrdinal(
  use: TypeUse,
  node: ast.TypeDenoter,
  role: string,
  cx: Context,
): OrdinalType | undefined {
  if (isOrdinal(use.type) && !use.restriction) return use.type;
  if (use.type.kind !== "error") cx.report(say.notOrdinalType(node, role, describeUse(use)));
  return undefined;
}

function discriminatedSchema(node: ast.DiscriminatedSchema, cx: Context): TypeUse {
  const meaning = resolveQualified(node.schema, cx);
  // In some dialects `string` is a type, and still takes a capacity.
  const isString =
    meaning.kind === "type" && !meaning.owner && meaning.denoter.type.kind === "string";
  const schema = isString ? required.stringSchema : meaning;
  if (schema.kind !== "schema") {
    reportWrongKind(node.schema, schema, "a schema", cx);
    return errorUse;
  }
  return discriminate(
    schema,
    node.discriminants,
    (value, formal) => checkBound(value, formal.name, cx),
    node,
    cx,
  );
}

function enumeration(node: ast.EnumeratedType, cx: Context): Type {
  const { owner } = cx.block;
  const members: ConstantSymbol[] = [];
  const type: EnumerationType = { kind: "enumeration", members, owner, span: spanOf(node) };
  for (const name of node.names) {
    const member: ConstantSymbol = {
      kind: "constant",
      name: name.text,
      span: name,
      owner,
      type,
      value: members.length,
      definition: undefined,
    };
    members.push(member);
    define(name, member, cx);
  }
  return type;
}

function subrange(node: ast.SubrangeType, cx: Context): Type {
  const low = requireKind(checkBound(node.low, "low", cx), "ordinal", "a bound", cx);
  const high = checkBound(node.high, "high", cx);
  if (isError(low) || isError(high)) return errorType;
  const host = hostOf(low.type) as SubrangeType["host"];
  if (!areCompatibleOrdinals(host, high.type)) {
    reportMismatch(plainUse(host), high, "the second bound", cx);
    return errorType;
  }
  if (typeof low.value === "number" && typeof high.value === "number" && low.value > high.value) {
    const [first, last] = [describeOrdinal(low.value, host), describeOrdinal(high.value, host)];
    cx.report(say.emptyRange(node, first, last));
    return errorType;
  }
  return { kind: "subrange", host, low, high };
}

function array(node: ast.ArrayType, cx: Context): TypeUse {
  const indices = node.indices.map((index) => checkOrdinalType(index, "an index type", cx));
  return indices.reduceRight<TypeUse>(
    (component, index) =>
      index && component.type.kind !== "error"
        ? plainUse({ kind: "array", packed: node.packed, index, component })
        : errorUse,
    checkDenoter(node.component, cx),
  );
}

function file(node: ast.FileType, cx: Context): Type {
  const index = node.index && checkOrdinalType(node.index, "the index type of a file", cx);
  const component = checkDenoter(node.component, cx);
  if (containsFile(component.type)) {
    cx.report(say.holdsFile(node.component, "the component of a file", describeUse(component)));
  } else if (component.restriction) {
    cx.report(restrictedUse(node.component, component.restriction.span));
  }
  if (node.index && !index) return errorType;
  const type: FileType = { kind: "file", packed: node.packed, isText: false, component, index };
  noteIfCharFile(type, cx);
  return type;
}

function pointer({ domain }: ast.PointerType, cx: Context): Type {
  const type: PointerType = { kind: "pointer", domain: errorUse };
  if (cx.pendingPointers) cx.pendingPointers.push({ type, domain, scope: cx.scope });
  else type.domain = checkDomain(domain, cx);
  return type;
}

export function checkDomain(name: ast.NamedType, cx: Context): TypeUse {
  const meaning = resolveQualified(name, cx);
  return meaning.kind === "schema" ? openDomain(meaning, name, cx) : typeNamed(name, meaning, cx);
}

function typeInquiry({ object }: ast.TypeInquiry, cx: Context): TypeUse {
  const meaning = resolveQualified(object, cx);
  const variable = meaning.kind === "protected" ? meaning.symbol : meaning;
  if (variable.kind !== "variable") {
    reportWrongKind(object, meaning, "a variable or a parameter", cx);
    return errorUse;
  }
  const { type, typeName, initial, bindable, restriction } = variable;
  return { type: closed(type), typeName, initial, bindable, restriction };
}

function attributed(node: ast.AttributedType, cx: Context): TypeUse {
  const use = checkDenoter(node.type, cx);
  const bindable = node.bindable || use.bindable;
  if (!node.initialState) return { ...use, bindable };
  const initial = checkComponentValue(node.initialState, use, "the initial value", cx);
  const mayVary = cx.dialect.allows("initial value that depends on a parameter's bounds");
  if (!(mayVary ? isInvariant(initial) : isNonvarying(initial))) {
    cx.report(say.notConstant(initial, "an initial value"));
  }
  return { ...use, bindable, initial };
}
