/**
 * Recognises a fragment that holds the end of a program: its variables and its main block. That has
 * the form of a program without a heading, so only the rest of the codebase can tell.
 */
import type { SourceReader } from "../modules/source-reader.js";
import type { Survey } from "./survey.js";

/** It imports and includes nothing, yet its variables have types that only include files define. */
export function isEndOfProgram(
  file: string,
  { inclusions, needs, units }: Survey,
  included: readonly string[],
  reader: SourceReader,
): boolean {
  const isBare = inclusions.length + needs.length === 0 && units.length === 1;
  if (!isBare || included.length === 0 || units[0].name !== "") return false;
  const [program] = reader.parse(file).parsed.components;
  if (program?.kind !== "program" || program.block.parts.some(({ kind }) => kind === "typePart"))
    return false;
  const missing = program.block.parts
    .flatMap((part) => (part.kind === "variablePart" ? part.declarations : []))
    .flatMap((item) =>
      item.kind === "variable" && item.type.kind === "namedType" ? item.type.name.key : [],
    )
    .filter((key) => !reader.settings.dialect.library.has(key));
  if (missing.length === 0) return false;
  const texts = included.map((each) => reader.decode(each)?.text ?? "");
  return missing.every((key) => texts.some((text) => new RegExp(`\\b${key}\\s*=`, "i").test(text)));
}
