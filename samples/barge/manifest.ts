// The list of a barge's cargo, in a file that the Pascal program can read too.

import {
  arrayLayout,
  type ArrayOf,
  arrayOf,
  divide,
  paddedStringLayout,
  type Protected,
  realLayout,
  round,
  shortStringLayout,
  signedLayout,
  structLayout,
  TypedFile,
  withDiscriminants,
} from "epc/runtime";
import { bytesOf, reinterpret } from "epc/runtime/dialects/memory/bytes";
import { openRead, openWrite } from "epc/runtime/dialects/prospero/files";
import {
  caught,
  ERunTimeError,
  Exception,
  raised,
  stopIfHalted,
} from "epc/runtime/dialects/prospero/classes";
import "./cargo.js";
import type { Title } from "./cargo.js";
import { memcmp, MulDiv, qsort } from "./manifest.externals.js";

export class Entry {
  name: Title = "";
  code = ""; // string(3)
  tonnes = 0;

  assign(from: Entry): this {
    this.name = from.name;
    this.code = from.code;
    this.tonnes = from.tonnes;
    return this;
  }

  clone(): Entry {
    return new Entry().assign(this);
  }
}

export type Entries = ArrayOf<Entry> & { readonly count: number }; // array [1..count] of Entry

export function newEntries(count: number): Entries {
  return withDiscriminants(arrayOf(count, () => new Entry()), { count });
}

const EntryLayout = structLayout(
  () => new Entry(),
  { name: paddedStringLayout(12), code: shortStringLayout(3), tonnes: realLayout(4) },
  { maxAlignment: 1 },
);

/** Puts the heaviest first. */
export function SortByWeight(list: Entries): void {
  const heaviestFirst = -1;
  let direction = 0;

  function compare(a: Protected<Entry>, b: Protected<Entry>): number {
    return direction * ((a.tonnes > b.tonnes ? 1 : 0) - (a.tonnes < b.tonnes ? 1 : 0)) || 0;
  }

  direction = heaviestFirst;
  qsort(
    bytesOf(list, arrayLayout<Entries>(() => newEntries(list.count), list.count, EntryLayout)),
    list.count,
    22,
    compare,
  );
}

const real4Layout = realLayout(4);
const int32Layout = signedLayout(4);

/** Gives a checksum of the weights. */
export function Save(list: Protected<Entries>, path: string): number {
  const archive = new TypedFile<Entry>(EntryLayout);
  try {
    if (!openWrite(archive, path)) throw raised(new Exception().Create("cannot write " + path));
    let checksum = 0;
    try {
      for (let i = 1; i <= list.count; i++) {
        archive.write(list[i - 1]);
        checksum = checksum ^ reinterpret(list[i - 1].tonnes, real4Layout, int32Layout);
      }
    } finally {
      stopIfHalted();
      archive.close();
    }
    return checksum;
  } finally {
    archive.release();
  }
}

export function IsSaved(list: Protected<Entries>, path: string): boolean {
  const archive = new TypedFile<Entry>(EntryLayout);
  const stored = new Entry();
  try {
    if (!openRead(archive, path)) return false;
    for (let i = 1; i <= list.count; i++) {
      stored.assign(archive.read());
      if (memcmp(stored, list[i - 1], 22) !== 0) return false;
    }
    return archive.eof();
  } finally {
    archive.release();
  }
}

export function Percent(part: number, whole: number): number {
  let result: number;
  try {
    return MulDiv(part, 100, whole);
  } catch (error) {
    const exception = caught(error);
    if (exception instanceof ERunTimeError) {
      // Only Windows has that library.
      result = round(divide(part * 100, whole));
    } else {
      throw error;
    }
  }
  return result;
}

// epc replaces this file only while it is unedited. epc-checksum-1:61428a3e51599b0a
