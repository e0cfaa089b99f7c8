// What the default dialect adds, and the life of a module.

import { finalize, initialize, onLoad, writeln } from "epc/runtime";

export let calls = 1;

function start(): number {
  return 3;
}

const slotsHigh = onLoad(() => start());

type slots = Int32Array; // array [1..start] of integer

const all: slots = onLoad(() => new Int32Array(slotsHigh));

export function limit(): number {
  for (let i = 1; i <= 3; i++) all[i - 1] = i;
  return all[2];
}

function toBegin(): void {
  writeln("begun");
}

function toEnd(): void {
  writeln("ended");
}

initialize(toBegin);
finalize(toEnd);

// epc replaces this file only while it is unedited. epc-checksum-1:c5cec8eb4a63e404
