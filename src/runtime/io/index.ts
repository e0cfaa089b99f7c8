/** Input and output for translated programs. What is exported here is public, and must last. */
export { BindingType } from "./binding.js";
export { paramCount, paramStr, useByteText, useChecks, useDosFiles } from "./environment.js";
export { type Locator, positionsIn, setLocator } from "./failure.js";
export {
  fieldWidth,
  formatBoolean,
  formatChar,
  formatFixed,
  formatInt,
  formatReal,
  formatString,
} from "./format.js";
export type { Access, FileFacts, Folders, Host, HostFile } from "./host.js";
export { ignoringIoErrors, IoError, ioresult, keepIoError } from "./io-error.js";
export type { Layout } from "./layout.js";
export { MemoryHost, type MemoryHostOptions } from "./memory-host.js";
export { nodeHost } from "./node-host.js";
export {
  bitField,
  booleanLayout,
  charLayout,
  signedLayout,
  unsignedLayout,
} from "./ordinal-layouts.js";
export type { AnyFile } from "./pascal-file.js";
export { finalize, halt, initialize, runProgram, setHost } from "./program.js";
export { rescueOutput, shareOutput } from "./rescue.js";
export { input, output, readln, standardError, write, writeln } from "./standard-files.js";
export { paddedStringLayout, shortStringLayout, stringLayout } from "./string-layouts.js";
export { structLayout } from "./struct-layout.js";
export {
  arrayLayout,
  bitArrayLayout,
  bytesLayout,
  memoryLayout,
  recordLayout,
} from "./structure-layouts.js";
export { checkedTextOf, TextFile, textOf } from "./text-file.js";
export { date, getTimeStamp, time, TimeStamp } from "./time.js";
export { TypedFile } from "./typed-file.js";
export { complexLayout, pointerLayout, realLayout, setLayout } from "./value-layouts.js";
