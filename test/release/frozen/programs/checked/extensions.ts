import {
  after,
  assert,
  checkInteger,
  checkLength,
  checkRange,
  checkWideInteger,
  defined,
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
  positionsIn,
  type Ref,
  refTo,
  rem,
  resized,
  runProgram,
  standardError,
  TextFile,
  unset,
  useChecks,
  write,
  writeln,
} from "epc/runtime";
import { calls, limit } from "./life.js";
import { beep } from "./extensions.externals.js";

useChecks();

const at = positionsIn("extensions.pas");

function show(n: Ref<number>): void {
  at(19);
  write(defined(n.value, "n"));
}

function main(): void {
  const f = new TextFile();
  at(21);
  show(refTo(() => calls));
  at(22);
  let i = -7;
  let w = 40000;
  let u = 2000000000;
  u = checkRange(checkWideInteger(defined(u, "u") + defined(u, "u")), 0, 4294967295);
  i = checkInteger(defined(i, "i") + 2);
  at(23);
  write(formatInt(rem(defined(i, "i"), after(limit(), at(23))), 3));
  write(formatInt(defined(w, "w") >>> 4, 5));
  write(formatInt(defined(w, "w") ^ 1, 6));
  writeln(formatInt(defined(u, "u")), formatInt(ord(minchar), 2));
  at(24);
  let s = "pascal";
  s = checkLength(inserted(defined(s, "s"), 4, "--"), 12);
  at(24);
  s = deleted(defined(s, "s"), 1, 1);
  at(24);
  s = checkLength(resized(s, 5), 12);
  at(24);
  assert(!equalPadded(defined(s, "s"), ""), "empty");
  at(25);
  write(defined(s, "s"));
  write(formatInt(paramCount(), 2));
  writeln(formatString(paramStr(1), 10));
  // $I-
  ignoringIoErrors(() => at(26));
  ignoringIoErrors(() => f.reset("missing.txt")); // $I+
  at(27);
  writeln(formatInt(ioresult(), 2));
  at(27);
  standardError.writeln("aside");
  at(27);
  output.flush();
  at(28);
  if (defined(i, "i") > 0) {
    at(28);
    beep();
    at(28);
    halt(1);
  }
}

runProgram(main);

// epc replaces this file only while it is unedited. epc-checksum-1:eccb2874f0a5cce4
