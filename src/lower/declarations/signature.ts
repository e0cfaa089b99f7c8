/** Parameter lists (6.7.3). */
import type { BoundSymbol, Parameter, RoutineSymbol } from "../../check/model/symbols.js";
import type { Span } from "../../source/source-file.js";
import { onOwnLines } from "../comments.js";
import type { Context } from "../context.js";
import type * as js from "../js/build.js";
import { annotationOf, annotationOfType, parameterAnnotation } from "../types/annotations.js";
import { boundsAfter } from "../types/conformant.js";

/** The JavaScript parameters: Pascal's, with the bounds of conformant arrays among them. */
function withBounds(
  { parameters, method }: RoutineSymbol,
  cx: Context,
): (Parameter | BoundSymbol)[] {
  return parameters
    .flatMap((parameter, index) => [parameter, ...boundsAfter(parameters, index)])
    .slice(method ? 1 : 0)
    .filter((parameter) => parameter.kind !== "variable" || cx.passing.get(parameter) !== "out");
}

function typeOf(parameter: Parameter | BoundSymbol, cx: Context): js.TypeText {
  if (parameter.kind === "bound") return annotationOfType(parameter.type, cx);
  if (parameter.kind === "variable") return parameterAnnotation(parameter, cx);
  return routineAnnotation(parameter, cx);
}

export function routineAnnotation(routine: RoutineSymbol, cx: Context): js.TypeText {
  const inner = cx.inFunction(() => lowerParameters(routine, cx));
  const list = inner.flatMap(({ binding, type }, index) => [
    index > 0 ? ", " : "",
    binding,
    ": ",
    ...type,
  ]);
  return ["(", ...list, ") => ", ...returnTypeOf(routine, cx)];
}

export function returnTypeOf({ result, method }: RoutineSymbol, cx: Context): js.TypeText {
  if (method?.role === "constructor") return ["this"];
  return result ? annotationOf(result, cx) : ["void"];
}

/** Declares the parameters in the current frame. */
export function lowerParameters(routine: RoutineSymbol, cx: Context): js.Parameter[] {
  return withBounds(routine, cx).map((parameter) => ({
    comment: takeComment(parameter, cx),
    binding: cx.declare(parameter),
    type: typeOf(parameter, cx),
  }));
}

function takeComment(parameter: Parameter | BoundSymbol, cx: Context): js.Comment | undefined {
  const lines = cx.tables.deferredComments
    .get(parameter)
    ?.flatMap((item) => (item.kind === "comment" ? item.lines : []));
  cx.tables.deferredComments.delete(parameter);
  return lines && { kind: "comment", lines, placement: "trailing" };
}

/** Sets aside each parameter's comments: those on lines before it, and those after it on its line. */
export function collectParameterComments(routine: RoutineSymbol, heading: Span, cx: Context): void {
  const parameters = routine.parameters
    .slice(routine.method ? 1 : 0)
    .filter(({ span }) => span !== routine.span);
  parameters.forEach((parameter, index) => {
    const { span } = parameter;
    if (span?.file !== heading.file || span.start < heading.start || span.end > heading.end) return;
    const next = parameters.at(index + 1)?.span?.start ?? heading.end;
    const lineEnd = span.file.lineEnd(span.end);
    // A comment after the whole heading is the routine's, unless the parameters have a line each.
    const isAlone =
      index > 0 &&
      index === parameters.length - 1 &&
      cx.tables.deferredComments.has(parameters[index - 1]);
    const comments = onOwnLines([
      ...cx.comments.before(span.file, Math.min(lineEnd, next)),
      ...(isAlone && lineEnd >= next ? cx.comments.trailing(heading.file, heading.end) : []),
    ]);
    if (comments.length > 0) cx.tables.deferredComments.set(parameter, comments);
  });
}
