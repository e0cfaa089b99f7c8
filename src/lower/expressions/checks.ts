/** Pieces that only `--checked` code has. */
import type { Expression } from "../../check/model/expressions.js";
import type { Type } from "../../check/model/types.js";
import type { Span } from "../../source/source-file.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { lowerExpression } from "./expression.js";

const MAX_QUOTED = 40;

/** The Pascal text of a variable, for a message. */
export function sourceText(span: Span, cx: Context): js.Expression {
  return js.literal(quotedSource(span, MAX_QUOTED, cx));
}

/** Some of the Pascal on one line, without its comments. */
export function quotedSource({ file, start, end }: Span, limit: number, cx: Context): string {
  const quoted = { file, start, end: Math.min(end, start + 10 * limit) };
  const comments = cx.comments.within(quoted);
  const starts = [start, ...comments.map((comment) => comment.end)];
  const text = starts
    .map((from, i) => file.text.slice(from, comments.at(i)?.start ?? quoted.end))
    .join(" ")
    .replace(/('[^']*')|\s+/g, (_, string?: string) => string ?? " ");
  return text.length > limit ? `${text.slice(0, limit)}...` : text;
}

/** Notes the line that is about to run. */
export function notePosition({ file, start }: Span, cx: Context): js.Expression {
  const { path, line } = file.locate(start);
  const fileName = js.literal(path.replace(/^.*[\\/]/, ""));
  const at = cx.shared(`position in ${path}`, "at", (binding) =>
    js.variable("const", binding, cx.callRuntime("positionsIn", fileName)),
  );
  return js.call(js.name(at), [js.literal(line)]);
}

export function definedValue(
  code: js.Expression,
  type: Type,
  name: js.Expression,
  cx: Context,
): js.Expression {
  return cx.callRuntime(type.kind === "real" ? "definedReal" : "defined", code, name);
}

/** Checks that a value has the discriminants of the type that it is given to. */
export function withSchemaCheck(
  code: js.Expression,
  value: Expression,
  type: Type,
  cx: Context,
): js.Expression {
  const [actual, expected] = [value.type.schemata?.[0], type.schemata?.[0]];
  if (!cx.isChecked || !expected || actual?.schema !== expected.schema) return code;
  const mayDiffer = cx.settings.dialect.allows("strings of another capacity as var arguments");
  if (type.kind === "string" && mayDiffer) return code;
  const checks = expected.arguments.flatMap((wanted, index) => {
    const given = actual.arguments[index];
    if (given === wanted || (given.value !== undefined && given.value === wanted.value)) return [];
    const what = js.literal(`the discriminant ${expected.schema.discriminants[index].name}`);
    return cx.callRuntime(
      "checkSame",
      what,
      lowerExpression(given, cx),
      lowerExpression(wanted, cx),
    );
  });
  return checks.length === 0 ? code : cx.callRuntime("after", code, ...checks);
}
