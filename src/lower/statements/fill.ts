/** `for i := 1 to n do a[i] := 0` as `a.fill(0)`, which is both clearer and faster. */
import { involvesView } from "../../check/byte-paths.js";
import { numberOf, staticRange } from "../../check/model/queries.js";
import type { For, Statement } from "../../check/model/statements.js";
import { isFixedPath } from "../analysis/walk.js";
import type { Context } from "../context.js";
import { lowerPlace } from "../expressions/access.js";
import { lowerAs } from "../expressions/conversion.js";
import * as js from "../js/build.js";
import { asElement } from "../types/creation.js";
import { isStructured } from "../types/representation.js";

function soleStatement(statement: Statement): Statement | undefined {
  if (statement.kind !== "compound") return statement;
  const inner = statement.statements.filter(({ kind }) => kind !== "empty");
  return inner.length === 1 ? soleStatement(inner[0]) : undefined;
}

/** The call, if the loop does nothing but give a constant to every element of an array. */
export function lowerAsFill(
  { variable, from, to, downward, body }: For,
  cx: Context,
): js.Statement | undefined {
  const assignment = soleStatement(body);
  if (assignment?.kind !== "assign" || assignment.target.kind !== "index") return undefined;
  const { source, target } = assignment;
  const { array, index } = target;
  if (array.type.kind !== "array" || isStructured(target.type) || source.value === undefined)
    return undefined;
  if (
    index.kind !== "name" ||
    index.symbol !== variable ||
    !isFixedPath(array) ||
    involvesView(array)
  )
    return undefined;

  const range = staticRange(array.type.index);
  const [low, high] = (downward ? [to, from] : [from, to]).map(numberOf);
  if (!range || low !== range.low || high !== range.high) return undefined;
  return js.perform(
    js.method(
      lowerPlace(array, cx),
      "fill",
      asElement(lowerAs(source, target.type, cx), array.type),
    ),
  );
}
