/** Blocks and their activations. Each argument is bound before the next is looked at. */
import { methodToRun, runPredefined } from "./classes.js";
import { evaluate, numberOf } from "./expressions.js";
import { Frame } from "./frame.js";
import { jumpsTo } from "./jumps.js";
import type * as model from "./model.js";
import { locate } from "./places.js";
import { fixedString, type Shape } from "./shapes.js";
import { execute } from "./statements.js";
import { unknown, unsupported } from "./stops.js";
import { create, holding, load } from "./storage.js";
import { ordinalShape, shapeOf, shapeOfUse, within } from "./types.js";
import { asText, Pointer } from "./values.js";
import type { Variable } from "./variables.js";

/** Routines come first, since a bound may call one whose block is further on. */
export function declareRoutines(declarations: readonly model.Declaration[], frame: Frame): void {
  for (const declaration of declarations) {
    if (declaration.kind === "routine") frame.bind(declaration.symbol, { declaration, frame });
    if (declaration.kind === "external") unsupported("an external routine");
  }
}

export function declare(declaration: model.Declaration, frame: Frame): void {
  switch (declaration.kind) {
    case "variable":
      return frame.bind(declaration.symbol, create(shapeOfUse(declaration.symbol, frame)));
    case "bound":
      return frame.bind(declaration.symbol, numberOf(declaration.definition, frame));
    case "constant":
    case "type":
    case "schema":
    case "routine":
    case "heading":
    case "external":
      return;
    default:
      return unknown(declaration);
  }
}

function bindBounds(type: model.Type, shape: Shape, callee: Frame): void {
  if (type.kind !== "array" || !type.conformant || shape.kind !== "array") return;
  for (const end of ["low", "high"] as const) {
    const bound = type.conformant[end];
    callee.bind(bound, within(ordinalShape(bound.type, callee), shape.index[end]));
  }
  bindBounds(type.component.type, shape.component, callee);
}

function valueParameter(
  type: model.Type,
  actual: model.Expression,
  caller: Frame,
  callee: Frame,
): Variable {
  const { run } = caller;
  const open = type.schemata?.[0].open ? type.schemata[0].schema : undefined;
  // The required schema `string` has no owner, and takes its capacity from the value's length.
  if (open && !open.owner) {
    const text = asText(evaluate(actual, caller));
    const discriminants = new Map([[open.discriminants[0], text.length]]);
    return holding({ kind: "string", capacity: text.length, discriminants }, text, run);
  }
  if (!open && !(type.kind === "array" && type.conformant)) {
    const value = evaluate(actual, caller);
    return holding(shapeOf(type, callee), value, run);
  }
  const source = locate(actual, caller);
  const value = load(source, caller);
  const isText = !open && source.shape.kind !== "array";
  return holding(isText ? fixedString(asText(value).length) : source.shape, value, run);
}

function bindParameter(
  formal: model.Parameter,
  actual: model.Argument,
  caller: Frame,
  callee: Frame,
): void {
  if (formal.kind === "routine" || actual.kind === "routine") {
    const closure = caller.find((actual as model.RoutineArgument).routine);
    return callee.bind(formal as model.RoutineSymbol, closure);
  }
  const variable =
    formal.role === "varParameter"
      ? locate(actual, caller)
      : valueParameter(formal.type, actual, caller, callee);
  bindBounds(formal.type, variable.shape, callee);
  callee.bind(formal, variable);
}

/** Gives the result variable of a function. */
export function activate(
  call: model.FunctionCall | model.ProcedureCall,
  caller: Frame,
): Variable | undefined {
  if (!call.routine.method) return enter(call.routine, call, undefined, caller);
  const object = locate(call.arguments[0] as model.Expression, caller);
  const method = methodToRun(call, object);
  const { owner } = method;
  const result =
    owner?.kind === "module" && owner.library
      ? runPredefined(method, object, call, caller)
      : enter(method, call, object, caller);
  if (call.activation === "ends") object.end();
  return method.method!.role === "constructor"
    ? holding({ kind: "pointer" }, new Pointer(object), caller.run)
    : result;
}

function enter(
  routine: model.RoutineSymbol,
  call: model.FunctionCall | model.ProcedureCall,
  object: Variable | undefined,
  caller: Frame,
): Variable | undefined {
  const { declaration, frame: outer } = caller.find(routine);
  const { symbol, declarations, body } = declaration;
  const callee = new Frame(caller.run, outer, symbol);
  for (const [at, formal] of symbol.parameters.entries()) {
    if (object && at === 0) callee.bind(formal as model.VariableSymbol, object);
    else bindParameter(formal, call.arguments[at], caller, callee);
  }
  if (symbol.result) callee.bind(symbol.result, create(shapeOfUse(symbol.result, callee)));
  declareRoutines(declarations, callee);
  for (const inner of declarations) declare(inner, callee);
  jumpsTo("return", callee, () => execute(body, callee));
  return symbol.result && callee.find(symbol.result);
}
