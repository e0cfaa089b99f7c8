/** Closing the files in a variable that is about to cease to exist. */
import { containsFile } from "../../check/model/queries.js";
import type { Type } from "../../check/model/types.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { propertyOf } from "../types/sharing.js";

export function releaseFiles(
  variable: () => js.Expression,
  type: Type,
  cx: Context,
): js.Statement[] {
  if (!containsFile(type)) return [];
  if (type.kind === "record") {
    // Touching a field of a checked variant would make that variant active.
    const fields = [...type.fields.values()].filter(({ variant }) => !variant || !cx.isChecked);
    return fields.flatMap((field) =>
      releaseFiles(() => js.member(variable(), propertyOf(type, field)), field.type, cx),
    );
  }
  if (type.kind !== "array") return [js.perform(js.method(variable(), "release"))];
  return cx.inBlock(() => {
    const item = cx.temporary("item");
    const body = releaseFiles(() => js.name(item), type.component.type, cx);
    return [{ kind: "forOf", variable: item, values: variable(), target: { label: "loop" }, body }];
  });
}
