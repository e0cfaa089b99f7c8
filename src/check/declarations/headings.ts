/** 6.7.1 to 6.7.3: routine headings and their parameters. */
import type * as ast from "../../syntax/ast.js";
import type { Context, Heading, Mutable } from "../context.js";
import { nameOf } from "../expressions/nodes.js";
import { resultTypeMissing } from "../messages/calls.js";
import { describeUse } from "../messages/describe.js";
import { holdsFile, notProtectable } from "../messages/types.js";
import { isClass } from "../model/classes.js";
import type { Expression } from "../model/expressions.js";
import { containsFile, hostOf, isOrdinal } from "../model/queries.js";
import type { BoundSymbol, Parameter, RoutineSymbol, VariableSymbol } from "../model/symbols.js";
import type { ArrayType, SubrangeType, TypeUse } from "../model/types.js";
import { define, resolveQualified } from "../names.js";
import { errorUse, integerType, plainUse, untypedType } from "../required/types.js";
import { Region } from "../scope.js";
import { isProtectable } from "../types/compatibility.js";
import { checkDenoter, checkOrdinalType, typeNamed } from "../types/denoters.js";
import { openTypeOf } from "../types/schemata.js";
import { variableSymbol } from "./variable-symbol.js";
import { openArrayOf } from "../types/open-arrays.js";
import { checkAssignable } from "../expressions/assignability.js";
import { checkConstant } from "../expressions/expressions.js";
import { requireVariable } from "../expressions/variables.js";

/** The list being checked. */
interface ParameterList {
  readonly routine: RoutineSymbol;
  readonly region: Region;
}

/** `within` is the routine whose parameter this is, if it is one. */
export function checkHeading(
  node: ast.RoutineHeading,
  cx: Context,
  within?: RoutineSymbol,
): Heading {
  const { name } = node;
  const parameters: Parameter[] = [];
  const routine: Mutable<RoutineSymbol> = {
    kind: "routine",
    name: name.text,
    span: name,
    owner: within ?? cx.block.owner,
    parameters,
    result: undefined,
    isParameter: !!within,
  };
  const { scope, inParameterList } = cx;
  const list = { routine, region: new Region(scope) };
  cx.scope = list.region;
  cx.inParameterList = true;
  for (const [i, section] of node.parameters?.entries() ?? []) {
    if (section.kind === "dataParameters") {
      for (const parameter of dataParameters(section, i, list, cx)) parameters.push(parameter);
    } else {
      const { symbol } = checkHeading(section.heading, cx, routine);
      define(section.heading.name, symbol, cx, list.region);
      parameters.push(symbol);
    }
  }
  cx.scope = scope;
  if (node.isFunction) {
    const result = variableSymbol(
      node.resultVariable ?? name,
      resultType(node, cx),
      "result",
      routine,
    );
    if (node.resultVariable) define(node.resultVariable, result, cx, list.region);
    routine.result = result;
  }
  cx.inParameterList = inParameterList;
  return { symbol: routine, syntax: node, parameters: list.region };
}

function resultType({ name, resultType: node }: ast.RoutineHeading, cx: Context): TypeUse {
  if (!node) {
    if (!cx.avoidsEchoes) cx.report(resultTypeMissing(name, name.text));
    return errorUse;
  }
  const use = checkDenoter(node, cx);
  const { type } = use;
  const isSimple = isOrdinal(type) || ["real", "pointer", "error"].includes(type.kind);
  if (containsFile(type)) {
    cx.report(holdsFile(node, "a result", describeUse(use)));
    return errorUse;
  }
  if (!isSimple) cx.useFeature(node, "a function with a structured result");
  return use;
}

function dataParameters(
  node: ast.DataParameterSection,
  section: number,
  list: ParameterList,
  cx: Context,
): VariableSymbol[] {
  const form = node.type;
  const meaning = form?.kind === "namedType" ? resolveQualified(form, cx) : undefined;
  const schema = meaning?.kind === "schema" ? meaning : undefined;
  let use = errorUse;
  if (!form) use = plainUse(untypedType);
  else if (form.kind === "openArray") use = checkDenoter(form.component, cx);
  else if (form.kind === "conformantArray") use = conformantArray(form, list, cx);
  else if (form.kind !== "namedType") use = checkDenoter(form, cx);
  else if (meaning && !schema) use = typeNamed(form, meaning, cx);

  // A file cannot be copied, and a `const` parameter need not be. A copy of an object may lose its type.
  const holdsFiles = containsFile(schema?.body.type ?? use.type);
  const isVar =
    node.mode === "var" || (node.mode === "const" && (holdsFiles || !form || isClass(use.type)));
  if (holdsFiles && !isVar) {
    cx.report(holdsFile(form ?? node, "a value parameter", schema?.name ?? describeUse(use)));
    use = errorUse;
  }
  return node.names.map((name) => {
    const symbol = variableSymbol(
      name,
      use,
      isVar ? "varParameter" : "valueParameter",
      list.routine,
    );
    symbol.protected = node.isProtected || node.mode === "const";
    symbol.section = section;
    if (node.defaultValue) {
      const role = `the default value of '${name.text}'`;
      const value = checkAssignable(use, checkConstant(node.defaultValue, role, cx), role, cx);
      symbol.defaultValue = isVar ? requireVariable(node.defaultValue, value, role, cx) : value;
    }
    if (form?.kind === "openArray" && use.type.kind !== "error")
      Object.assign(symbol, plainUse(openArrayOf(name, symbol, use)));
    if (schema) {
      const self: Mutable<Expression> = nameOf(name, symbol);
      self.type = symbol.type = openTypeOf(self, schema, cx).type;
      symbol.restriction = schema.body.restriction;
    }
    if (
      node.isProtected &&
      !isProtectable(symbol.type) &&
      !cx.dialect.allows("protected pointer or file")
    ) {
      cx.report(notProtectable(name, name.text));
    }
    define(name, symbol, cx, list.region);
    return symbol;
  });
}

function conformantArray(node: ast.ConformantArrayForm, list: ParameterList, cx: Context): TypeUse {
  const dimensions = node.indices.map((specification) => {
    const type = checkOrdinalType(specification.type, "an index type", cx);
    const [low, high] = [specification.low, specification.high].map((name) => {
      const owner = list.routine;
      const bound: BoundSymbol = {
        kind: "bound",
        name: name.text,
        span: name,
        owner,
        type: type ?? integerType,
      };
      define(name, type ? bound : { kind: "error" }, cx, list.region);
      return bound;
    });
    if (!type) return undefined;
    const index: SubrangeType = {
      kind: "subrange",
      host: hostOf(type) as SubrangeType["host"],
      low: nameOf(specification.low, low),
      high: nameOf(specification.high, high),
    };
    return { index, conformant: { low, high } } satisfies Partial<ArrayType>;
  });
  const { component: inner, packed } = node;
  return dimensions.reduceRight<TypeUse>(
    (component, dimension) =>
      dimension && component.type.kind !== "error"
        ? plainUse({ kind: "array", packed, component, ...dimension })
        : errorUse,
    inner.kind === "conformantArray" ? conformantArray(inner, list, cx) : checkDenoter(inner, cx),
  );
}
