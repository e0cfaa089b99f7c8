/**
 * Where a parse writes its tree: records of five integers in one typed array.
 *
 * Each record points at the one before it, so the parser's whole tree state is one index, `last`.
 * A *segment* is the chain from some record back to, but without, an earlier one, its *stop*.
 * A node's contents are a segment. Backtracking resets `last`, which frees what came after it,
 * except records up to `pinned`: memo entries and seeds still point at those.
 */
import type { Position } from "./api.js";
import type { Chains } from "./chains.js";
import { doubled } from "./doubled.js";
import type { TreeNode } from "./node.js";
import type { NodeName } from "./program.js";

// Field 0 holds the type, the flags, and above `idShift` a node's chain or an index into a side table.
/** For `spliceRecord` and `objectRecord`: the stop of their segment. */
export const startField = 1;
export const endField = 2;
/** The last record of the contents, whose stop is normally `previousField`. */
export const contentsField = 3;
export const previousField = 4;
const recordSize = 5;

export const typeMask = 7;
/** A chain of nodes; with chain 0, one that gives way to its children. */
export const nodeRecord = 0;
/** A segment written earlier, used again. */
const spliceRecord = 1;
/** An entry of `objects`, which an action or a user-defined parser made. */
export const objectRecord = 2;
export const fusedRecord = 3;
export const droppedRecord = 4;
/** One match: the text of its span. This and the later types have no contents. */
export const matchRecord = 5;
/** One match: an entry of `spellings`. */
export const spelledRecord = 6;
/** A match for each character of its span. */
export const runRecord = 7;

export const matchlessFlag = 8;
export const failedFlag = 16;
/** An object that gives way to its children. */
export const hiddenFlag = 32;
export const idShift = 6;
const typeAndFlags = (1 << idShift) - 1;

/** What the nodes of one parse share. */
export interface TreeContext {
  readonly input: string;
  readonly chains: Chains;
  readonly names: readonly NodeName[];
  readonly spellings: readonly string[];
  locate(offset: number): Position;
}

export class Tape {
  cells: Int32Array;
  last = 0;
  pinned = 0;
  readonly objects: TreeNode[] = [];
  /** Marks must outlast `~` and `;` even where nothing was matched. */
  hasMarks = false;
  readonly context: TreeContext;

  private readonly chains: Chains;

  /** Memory that is reserved and never written costs next to nothing; growing costs a copy. */
  constructor(context: TreeContext, expectedRecords: number) {
    this.chains = context.chains;
    this.context = context;
    this.cells = new Int32Array((expectedRecords + 32) * recordSize);
  }

  /** An upper bound on the records that have a place of their own. */
  get records(): number {
    return Math.max(this.last, this.pinned) / recordSize;
  }

  write(kind: number, start: number, end: number, contents: number, previous: number): void {
    const record = (this.last > this.pinned ? this.last : this.pinned) + recordSize;
    if (record === this.cells.length) this.cells = doubled(this.cells);
    const cells = this.cells;
    cells[record] = kind;
    cells[record + 1] = start;
    cells[record + 2] = end;
    cells[record + 3] = contents;
    cells[record + 4] = previous;
    this.last = record;
  }

  pin(): void {
    if (this.last > this.pinned) this.pinned = this.last;
  }

  hasMatch(last: number, stop: number): boolean {
    const cells = this.cells;
    for (let record = last; record !== stop; record = cells[record + previousField]) {
      if ((cells[record] & matchlessFlag) === 0) return true;
    }
    return false;
  }

  match(start: number, end: number): void {
    this.write(matchRecord, start, end, 0, this.last);
  }

  spelled(spelling: number, start: number, end: number): void {
    this.write(spelledRecord | (spelling << idShift), start, end, 0, this.last);
  }

  run(start: number, end: number): void {
    if (end > start) this.write(runRecord, start, end, 0, this.last);
  }

  /** Closes a node whose contents are known to hold a match. */
  matchedNode(id: number, start: number, end: number, stop: number): void {
    const { cells, last } = this;
    const kind = cells[last];
    const chain =
      cells[last + previousField] === stop &&
      kind !== 0 &&
      (kind & typeAndFlags) === nodeRecord &&
      cells[last + startField] === start &&
      cells[last + endField] === end
        ? this.chains.extend(id, kind >> idShift)
        : 0;
    if (chain === 0) this.write(id << idShift, start, end, last, stop);
    else if (last > this.pinned) cells[last] = chain << idShift;
    else this.write(chain << idShift, start, end, cells[last + contentsField], stop);
  }

  node(id: number, start: number, end: number, stop: number): void {
    if (this.last === stop) return;
    if (id !== 0 && this.hasMatch(this.last, stop)) this.matchedNode(id, start, end, stop);
    else {
      this.write(this.hasMatch(this.last, stop) ? 0 : matchlessFlag, start, end, this.last, stop);
    }
  }

  keptNode(id: number, start: number, end: number, stop: number): void {
    const flags = this.hasMatch(this.last, stop) ? 0 : matchlessFlag;
    this.write((id << idShift) | flags, start, end, this.last, stop);
  }

  fuse(start: number, end: number, stop: number): void {
    if (this.hasMatch(this.last, stop)) this.write(fusedRecord, start, end, this.last, stop);
    else this.dropMatchless(start, end, stop);
  }

  drop(start: number, end: number, stop: number): void {
    if (this.hasMatch(this.last, stop)) this.write(droppedRecord, start, end, this.last, stop);
    else this.dropMatchless(start, end, stop);
  }

  private dropMatchless(start: number, end: number, stop: number): void {
    if (this.hasMarks) this.write(droppedRecord | matchlessFlag, start, end, this.last, stop);
    else this.last = stop;
  }

  /** Appends a pinned segment. */
  splice(last: number, stop: number): void {
    if (stop === this.last) this.last = last;
    else if (last !== stop) {
      const flags = this.hasMatch(last, stop) ? 0 : matchlessFlag;
      this.write(spliceRecord | flags, stop, 0, last, this.last);
    }
  }

  /** The node that is all there is since `stop`, or 0. */
  soleNode(stop: number): number {
    const cells = this.cells;
    let record = this.last;
    let limit = stop;
    while (record !== limit && cells[record + previousField] === limit) {
      const type = cells[record] & typeMask;
      if (type !== spliceRecord) return type === nodeRecord ? record : 0;
      limit = cells[record + startField];
      record = cells[record + contentsField];
    }
    return 0;
  }

  unwrap(stop: number): void {
    const record = this.soleNode(stop);
    if (record === 0) return;
    const { cells } = this;
    const inner = this.chains.inner[cells[record] >> idShift];
    const start = cells[record + startField];
    const end = cells[record + endField];
    this.last = stop;
    this.splice(cells[record + contentsField], cells[record + previousField]);
    if (inner !== 0) this.write(inner << idShift, start, end, this.last, stop);
  }

  stopOf(record: number): number {
    const type = this.cells[record] & typeMask;
    return this.cells[
      record + (type === spliceRecord || type === objectRecord ? startField : previousField)
    ];
  }

  /**
   * Visits a segment from right to left, and the contents of each record for which `enter` says
   * so. It does not recurse: left recursion makes trees as deep as the input is long.
   */
  walk(last: number, stop: number, enter: (record: number, type: number) => boolean): void {
    const cells = this.cells;
    const pending = [last, stop];
    while (pending.length > 0) {
      let limit = pending.pop() ?? 0;
      let record = pending.pop() ?? 0;
      while (record !== limit) {
        const type = cells[record] & typeMask;
        if ((type === spliceRecord || enter(record, type)) && type < matchRecord) {
          pending.push(cells[record + previousField], limit);
          limit = this.stopOf(record);
          record = cells[record + contentsField];
        } else record = cells[record + previousField];
      }
    }
  }
}
