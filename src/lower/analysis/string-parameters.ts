/**
 * Finds the fixed strings that can be JavaScript strings: value parameters that are only read and
 * only ever given strings. Every call of their routine must be in view, since its callers change too.
 */
import type { Argument, Expression } from "../../check/model/expressions.js";
import { isCharArray, staticLength } from "../../check/model/queries.js";
import type { Parameter, VariableSymbol } from "../../check/model/symbols.js";
import type { CheckedUnit } from "../../check/model/units.js";
import type { Usage } from "./usage.js";

export function findStringParameters({ unit }: CheckedUnit, usage: Usage): Set<VariableSymbol> {
  const exported = new Set(unit.headingDeclarations.map(({ symbol }) => symbol));
  const given = new Map<VariableSymbol, Argument[]>();
  for (const { symbol } of usage.routines) {
    const calls = exported.has(symbol) ? undefined : usage.allCallsOf(symbol);
    symbol.parameters.forEach((parameter, index) => {
      if (calls && isOnlyRead(parameter, usage))
        given.set(
          parameter,
          calls.map((args) => args[index]),
        );
    });
  }
  // An array is passed for nothing, but making a string of it would cost time at every call.
  const isArray = (argument: Argument): boolean => {
    if (argument.kind === "routine") return true;
    const variable = variableOf(argument);
    return argument.type.kind === "array" && !(variable && given.has(variable));
  };
  for (let count = -1; count !== given.size;) {
    count = given.size;
    for (const [parameter, args] of given) if (args.some(isArray)) given.delete(parameter);
  }
  return new Set(given.keys());
}

function isOnlyRead(parameter: Parameter, usage: Usage): parameter is VariableSymbol {
  if (parameter.kind !== "variable" || parameter.role !== "valueParameter") return false;
  const { type } = parameter;
  if (type.kind !== "array" || !isCharArray(type) || !type.packed || type.schemata) return false;
  const { isChanged, isPassedByReference } = usage.of(parameter);
  return staticLength(type) !== undefined && !isChanged && !isPassedByReference;
}

export function variableOf(expression: Expression): VariableSymbol | undefined {
  return expression.kind === "name" && expression.symbol.kind === "variable"
    ? expression.symbol
    : undefined;
}
