/** 6.7.3.6 and 6.7.3.8: congruent headings and conformable arrays. Each answer is a reason why not. */
import type { Dialect } from "../../language/dialect.js";
import { countOf, describeType, describeUse } from "../messages/describe.js";
import { staticRange } from "../model/queries.js";
import type { Parameter, RoutineSymbol, VariableSymbol } from "../model/symbols.js";
import type { ArrayType, Type, TypeUse } from "../model/types.js";
import { areCompatibleOrdinals, isSameType, openSchemaOf } from "./compatibility.js";

export function isConformant(
  type: Type,
): type is ArrayType & Required<Pick<ArrayType, "conformant">> {
  return type.kind === "array" && !!type.conformant;
}

export function whyNotConformable(formal: Type, actual: Type): string | undefined {
  if (actual.kind === "error") return undefined;
  if (!isConformant(formal)) {
    return isSameType(formal, actual)
      ? undefined
      : `its components are of type '${describeType(actual)}', not '${describeType(formal)}'`;
  }
  if (actual.kind !== "array") return `'${describeType(actual)}' is not an array`;
  if (formal.packed !== actual.packed) return `it must ${formal.packed ? "" : "not "}be packed`;
  const { type: indexType } = formal.conformant.low;
  const [allowed, range] = [staticRange(indexType), staticRange(actual.index)];
  const isOutside = allowed && range && (range.low < allowed.low || range.high > allowed.high);
  if (isOutside || !areCompatibleOrdinals(indexType, actual.index)) {
    return `its index type '${describeType(actual.index)}' is not within '${describeType(indexType)}'`;
  }
  if (formal.component.restriction !== actual.component.restriction) {
    return "its components are restricted differently";
  }
  return whyNotConformable(formal.component.type, actual.component.type);
}

function isSameForm(a: TypeUse, b: TypeUse): boolean {
  const [first, second] = [a.type, b.type];
  if (first.kind === "error" || second.kind === "error") return true;
  if (isConformant(first) && isConformant(second)) {
    return (
      first.packed === second.packed &&
      isSameType(first.conformant.low.type, second.conformant.low.type) &&
      isSameForm(first.component, second.component)
    );
  }
  if (first.kind === "array" && second.kind === "array" && first.isOpen && second.isOpen)
    return isSameForm(first.component, second.component);
  if (openSchemaOf(first) !== openSchemaOf(second)) return false;
  return a.restriction === b.restriction && isSameType(first, second);
}

function describeMode(parameter: Parameter): string {
  if (parameter.kind === "routine") return parameter.result ? "a function" : "a procedure";
  const mode = parameter.role === "varParameter" ? "var" : "value";
  return `a ${parameter.protected ? "protected " : ""}${mode} parameter`;
}

function sharesSection(parameters: readonly Parameter[], i: number): boolean {
  const [previous, parameter] = [parameters[i - 1] as Parameter | undefined, parameters[i]];
  return (
    previous?.kind === "variable" &&
    parameter.kind === "variable" &&
    previous.section === parameter.section
  );
}

export function whyResultsDiffer(
  wanted: VariableSymbol | undefined,
  given: VariableSymbol | undefined,
): string | undefined {
  if (!wanted || !given) {
    return wanted === given ? undefined : `it must be a ${wanted ? "function" : "procedure"}`;
  }
  return isSameForm(wanted, given)
    ? undefined
    : `its result must be of type '${describeUse(wanted)}', not '${describeUse(given)}'`;
}

/** The default dialect ignores how parameters are grouped, unless they share conformant bounds. */
export function whyNotCongruent(
  wanted: RoutineSymbol,
  given: RoutineSymbol,
  dialect: Dialect,
): string | undefined {
  const count = wanted.parameters.length;
  if (given.parameters.length !== count) {
    return `it must have ${countOf(count, "parameter")}, not ${given.parameters.length}`;
  }
  for (const [i, model] of wanted.parameters.entries()) {
    const parameter = given.parameters[i];
    const name = `'${parameter.name}'`;
    if (describeMode(model) !== describeMode(parameter)) {
      return `${name} must be ${describeMode(model)}`;
    }
    if (model.kind === "routine" && parameter.kind === "routine") {
      const reason = whyNotCongruent(model, parameter, dialect);
      if (reason) return `in ${name}, ${reason}`;
    } else if (model.kind === "variable" && parameter.kind === "variable") {
      if (!isSameForm(model, parameter)) {
        return `${name} must be of type '${describeUse(model)}', not '${describeUse(parameter)}'`;
      }
      const isShared = sharesSection(wanted.parameters, i);
      const mustAgree =
        isConformant(model.type) || !dialect.allows("parameters grouped in another way");
      if (mustAgree && isShared !== sharesSection(given.parameters, i)) {
        return `${name} must ${isShared ? "" : "not "}share a section with the parameter before it`;
      }
    }
  }
  return whyResultsDiffer(wanted.result, given.result);
}
