import { formatInt, runProgram, write, writeln } from "epc/runtime";
import { tax } from "./lib/rates.js";

function main(): void {
  // $ifdef LOUD
  write("tax"); // $endif
  writeln(formatInt(tax(200), 4));
}

runProgram(main);

// epc replaces this file only while it is unedited. epc-checksum-1:f03e131aeea62b25
