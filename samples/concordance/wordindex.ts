// The lines on which each word occurs, kept in a search tree.

import { comparePadded, deref, fieldRefs, type Protected, ref, type Ref } from "epc/runtime";
import "./words.js";
import type { Word } from "./words.js";

export class LineList {
  readonly room: number;
  used: number;
  readonly numbers: Int32Array; // array [1..room] of integer

  constructor(room: number) {
    this.room = room;
    this.used = 0;
    this.numbers = new Int32Array(room);
  }

  assign(from: LineList): this {
    this.used = from.used;
    this.numbers.set(from.numbers);
    return this;
  }

  clone(): LineList {
    return new LineList(this.room).assign(this);
  }
}

export let distinctWords = 0;

type Lines = LineList | null;
type Tree = Entry | null;

class Entry {
  key: Word = "";
  list: Lines = null;
  left: Tree = null;
  right: Tree = null;
}

const root = ref<Tree>(null);

function Append(item: Entry, line: number): void {
  const lineList = deref(item.list);
  if (lineList.used === lineList.room) {
    const larger: Lines = new LineList(2 * lineList.room);
    for (let i = 1, last = lineList.used; i <= last; i++) {
      larger.numbers[i - 1] = lineList.numbers[i - 1];
    }
    larger.used = lineList.used;
    item.list = larger;
  }
  const lineList2 = deref(item.list);
  lineList2.used++;
  lineList2.numbers[lineList2.used - 1] = line;
}

const leftRef = fieldRefs<Entry, Tree>(
  (record) => record.left,
  (record, value) => (record.left = value),
);
const rightRef = fieldRefs<Entry, Tree>(
  (record) => record.right,
  (record, value) => (record.right = value),
);

export function Note(key: Word, line: number): void {
  function Insert(at: Ref<Tree>): void {
    if (at.value === null) {
      at.value = new Entry();
      at.value.key = key;
      at.value.list = new LineList(2);
      distinctWords++;
    }
    if (comparePadded(key, at.value.key) < 0) Insert(leftRef(deref(at.value)));
    else if (comparePadded(key, at.value.key) > 0) Insert(rightRef(deref(at.value)));
    else Append(deref(at.value), line);
  }

  Insert(root);
}

/** Visits the words in alphabetical order. */
export function ForEachWord(visit: (key: Word, list: Protected<LineList>) => void): void {
  function Walk(at: Tree): void {
    if (at !== null) {
      Walk(at.left);
      visit(at.key, deref(at.list));
      Walk(at.right);
    }
  }

  Walk(root.value);
}

// epc replaces this file only while it is unedited. epc-checksum-1:c6c58755bd35e912
