/**
 * Before there was a standard, `text` was just `file of char`. Such a type is a typed file, unless
 * its own program or module uses it as only a text file can be used: then it is text throughout.
 */
import type { Span } from "../../source/source-file.js";
import type { Context, Mutable } from "../context.js";
import type { FileType, Type } from "../model/types.js";

export function noteIfCharFile(type: FileType, cx: Context): void {
  const isPlain = type.component.type.kind === "char" && !type.index && !cx.schema;
  if (isPlain && cx.dialect.allows("'file of char' as text")) cx.charFiles.add(type);
}

/** Whether the type is text, or has become so by this use. */
export function usedAsText(type: Type, use: Span, cx: Context): boolean {
  if (type.kind !== "file") return false;
  if (cx.charFiles.delete(type)) {
    (type as Mutable<FileType>).isText = true;
    cx.noteExtension(use, "'file of char' as text");
  }
  return type.isText;
}

/** Whether a file may be given for a var parameter because both are text. */
export function areBothText(formal: Type, actual: Type, use: Span, cx: Context): boolean {
  const isText = (type: Type): boolean => type.kind === "file" && type.isText;
  if (isText(formal)) return usedAsText(actual, use, cx);
  return isText(actual) && usedAsText(formal, use, cx);
}
