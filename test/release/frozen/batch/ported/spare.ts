// Reviewed.
import { formatInt, type Ref, runProgram, writeln } from "epc/runtime";

class RRecord {
  // variant true:
  s = "";
  // variant false:
  p: Ref<number> | null = null;
}

function main(): void {
  let i = 0;
  const r = new RRecord();
  for (i = 1; i <= 2; i++) {
    r.s = "a";
    if (i === 2) break;
  }
  i++;
  writeln(formatInt(i, 4));
}

runProgram(main);

// epc replaces this file only while it is unedited. epc-checksum-1:d4f6f5a61bcadbb9
