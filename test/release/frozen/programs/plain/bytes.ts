// Text in a code page, and an early end.

import { halt, ord, runProgram, useByteText, writeln } from "epc/runtime";

useByteText();

function main(): void {
  writeln(ord("\x82"));
  halt(4);
}

runProgram(main);

// epc replaces this file only while it is unedited. epc-checksum-1:98733dc676a74563
