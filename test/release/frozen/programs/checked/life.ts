// What the default dialect adds, and the life of a module.

import {
  after,
  checkBounds,
  checkIndex,
  defined,
  filled,
  finalize,
  initialize,
  onLoad,
  positionsIn,
  unset,
  useChecks,
  writeln,
} from "epc/runtime";

useChecks();

export let calls = 1;

const at = positionsIn("extensions.pas");

function start(): number {
  at(7);
  return 3;
}

const slotsHigh = onLoad(() => after(start(), at(8)));

type slots = number[]; // array [1..start] of integer

const all: slots = onLoad(() => filled(slotsHigh - checkBounds(1, slotsHigh) + 1, unset<number>()));

export function limit(): number {
  at(10);
  for (let i = 1; i <= 3; i++) {
    at(10);
    all[checkIndex(i, 1, slotsHigh)] = i;
  }
  at(10);
  return defined(all[checkIndex(3, 1, slotsHigh)], "all[3]");
}

function toBegin(): void {
  at(11);
  writeln("begun");
}

function toEnd(): void {
  at(12);
  writeln("ended");
}

initialize(toBegin);
finalize(toEnd);

// epc replaces this file only while it is unedited. epc-checksum-1:e3facbecbef10a62
