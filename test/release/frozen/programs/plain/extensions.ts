import {
  assert,
  deleted,
  equalPadded,
  formatInt,
  formatString,
  halt,
  ignoringIoErrors,
  inserted,
  ioresult,
  minchar,
  ord,
  output,
  paramCount,
  paramStr,
  type Ref,
  refTo,
  rem,
  resized,
  runProgram,
  standardError,
  TextFile,
  truncate,
  write,
  writeln,
} from "epc/runtime";
import { calls, limit } from "./life.js";
import { beep } from "./extensions.externals.js";

function show(n: Ref<number>): void {
  write(n.value);
}

function main(): void {
  const f = new TextFile();
  show(refTo(() => calls));
  let i = -7;
  let w = 40000;
  let u = 2000000000;
  u = (u + u) >>> 0;
  i += 2;
  writeln(
    formatInt(rem(i, limit()), 3),
    formatInt(w >>> 4, 5),
    formatInt(w ^ 1, 6),
    formatInt(u),
    formatInt(ord(minchar), 2),
  );
  let s = "pascal";
  s = truncate(inserted(s, 4, "--"), 12);
  s = deleted(s, 1, 1);
  s = truncate(resized(s, 5), 12);
  assert(!equalPadded(s, ""), "empty");
  writeln(s, formatInt(paramCount(), 2), formatString(paramStr(1), 10));
  // $I-
  ignoringIoErrors(() => f.reset("missing.txt")); // $I+
  writeln(formatInt(ioresult(), 2));
  standardError.writeln("aside");
  output.flush();
  if (i > 0) {
    beep();
    halt(1);
  }
}

runProgram(main);

// epc replaces this file only while it is unedited. epc-checksum-1:d8be0258a5f7f026
