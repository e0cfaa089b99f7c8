/** The names in the runtime that work on the bytes of variables. They reach an output only if it uses them. */
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import type { Binding } from "../js/names.js";

const FILE_OF = {
  Bytes: "bytes",
  bytesOf: "bytes",
  bytesOfRef: "bytes",
  reinterpret: "bytes",
  fillChar: "bytes",
  move: "bytes",
  copyElements: "elements",
  copyRecords: "elements",
  fillElements: "elements",
  liveView: "live-views",
  bytesAt: "addresses",
  pointerTo: "addresses",
  typedWith: "addresses",
  untypedWith: "addresses",
  UntypedFile: "untyped-file",
};

type MemoryName = keyof typeof FILE_OF;

export function memoryBinding(name: MemoryName, cx: Context): Binding {
  return cx.frame.scope.refer(cx.module.library(`memory/${FILE_OF[name]}`, name));
}

export function callMemory(
  name: MemoryName,
  args: readonly js.Expression[],
  cx: Context,
  typeArgument?: js.TypeText,
): js.Expression {
  return js.call(js.name(memoryBinding(name, cx)), args, typeArgument);
}
