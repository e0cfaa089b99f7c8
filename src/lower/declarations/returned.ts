/** The `var` parameters that a procedure returns: one as its value, several as a tuple. */
import type { Argument } from "../../check/model/expressions.js";
import type { RoutineSymbol, VariableSymbol } from "../../check/model/symbols.js";
import type { Span } from "../../source/source-file.js";
import { isReturned } from "../analysis/passing.js";
import type { Context } from "../context.js";
import { lowerPlace } from "../expressions/access.js";
import * as js from "../js/build.js";
import type { Binding } from "../js/names.js";
import { annotationOf } from "../types/annotations.js";
import { declareVariable } from "./block.js";

/** A parameter that is only returned, and so is a local variable. */
interface Output {
  readonly variable: VariableSymbol;
  readonly binding: Binding;
  readonly declaration: js.Statement[];
  /** What is left to say if the variable turns out not to be needed. */
  readonly remarks: js.Statement[];
}

function returnedBy({ parameters }: RoutineSymbol, cx: Context): VariableSymbol[] {
  return parameters
    .filter((parameter) => parameter.kind === "variable")
    .filter((parameter) => isReturned(cx.passing.get(parameter)));
}

/** Makes them the result of the current frame. */
export function declareReturned(routine: RoutineSymbol, body: Span, cx: Context): Output[] {
  const returned = returnedBy(routine, cx);
  if (returned.length === 0) return [];
  const outputs = returned
    .filter((variable) => cx.passing.get(variable) === "out")
    .map((variable): Output => {
      const binding = cx.declare(variable);
      const [first, ...rest] = (cx.tables.deferredComments.get(variable) ?? []).flatMap((item) =>
        item.kind === "comment" ? item.lines : [],
      );
      cx.tables.deferredComments.delete(variable);
      const remarks = first ? [js.comment(`${variable.name}: ${first}`, ...rest)] : [];
      const trailing: js.Statement[] = first
        ? [{ kind: "comment", lines: [first, ...rest], placement: "trailing" }]
        : [];
      return {
        variable,
        binding,
        declaration: [declareVariable(variable, cx), ...trailing],
        remarks,
      };
    });
  const places = returned.map((variable) => lowerPlace(cx.accessTo(variable, body), cx));
  cx.frame.result =
    returned.length === 1
      ? { binding: cx.binding(returned[0], routine), value: places[0] }
      : { binding: undefined, value: js.array(places) };
  return outputs;
}

export function returnedAnnotation(routine: RoutineSymbol, cx: Context): js.TypeText | undefined {
  const returned = returnedBy(routine, cx);
  if (returned.length <= 1)
    return returned.length === 1 ? annotationOf(returned[0], cx) : undefined;
  const labelled = returned.flatMap((variable, index) => [
    index > 0 ? ", " : "",
    cx.binding(variable, routine),
    ": ",
    ...annotationOf(variable, cx),
  ]);
  return ["[", ...labelled, "]"];
}

/** Assigns what a call returns to its arguments. No call changes what is read to find them. */
export function assigningReturned(
  call: js.Expression,
  { parameters }: RoutineSymbol,
  args: readonly Argument[],
  cx: Context,
): js.Expression {
  const targets = args.flatMap((argument, index) => {
    const parameter = parameters[index];
    const isTarget = parameter.kind === "variable" && isReturned(cx.passing.get(parameter));
    return isTarget && argument.kind !== "routine" ? [lowerPlace(argument, cx)] : [];
  });
  if (targets.length === 0) return call;
  return js.assign(targets.length === 1 ? targets[0] : js.array(targets), call);
}
