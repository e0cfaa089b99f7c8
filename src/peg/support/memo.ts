/**
 * Stored results. Most are never asked for, so a rule's result is stored only when the rule is
 * tried a second time at or before the furthest offset where it has been. No rule then runs more
 * than twice at one offset, which keeps a parse linear, and one that never goes back stores nothing.
 * A rule that is known to be retried also keeps its latest result, and so usually runs once.
 */
import { doubled } from "./doubled.js";
import { Tape, type TreeContext } from "./tape.js";

export const notMemoised = -2;

/** For each rule: 1 + its furthest offset; then 1 + its latest offset, with end, last and stop. */
const slotSize = 5;
/** Key, offset, end, last record, stop, and the next entry of the bucket. */
const entrySize = 6;
const bucketBits = 2;

export class Memo extends Tape {
  private readonly slots: Int32Array;
  private readonly origin: number;
  /** For each few offsets from `origin`, their latest entry. */
  private buckets: Int32Array;
  private entries: Int32Array;
  private lastEntry = 0;
  private furthestRecalled = 0;

  /** Keys below `slotCount` have slots. Tables start out large enough for `expectedLength`. */
  constructor(context: TreeContext, slotCount: number, origin: number, expectedLength: number) {
    super(context, expectedLength);
    this.slots = new Int32Array(slotCount * slotSize);
    this.origin = origin;
    this.buckets = new Int32Array((expectedLength >> bucketBits) + 1);
    this.entries = new Int32Array(((expectedLength >> 3) + 8) * entrySize);
  }

  /** The furthest offset at which a memoised rule was tried. */
  get furthestTried(): number {
    return this.slots.reduce(
      (most, cell, i) => (i % slotSize ? most : Math.max(most, cell - 1)),
      this.furthestRecalled,
    );
  }

  /** Notes an attempt, and says whether it lies beyond all the rule's earlier ones. */
  isNew(key: number, offset: number): boolean {
    if (offset < this.slots[key * slotSize]) return false;
    this.slots[key * slotSize] = offset + 1;
    return true;
  }

  keepLatest(key: number, offset: number, stop: number, end: number): number {
    const { slots } = this;
    const slot = key * slotSize;
    slots[slot + 1] = offset + 1;
    slots[slot + 2] = end;
    slots[slot + 3] = this.last;
    slots[slot + 4] = stop;
    if (end >= 0) this.pin();
    return end;
  }

  recallLatest(key: number, offset: number): number {
    const { slots } = this;
    const slot = key * slotSize;
    return slots[slot + 1] === offset + 1 ? this.replay(slots, slot + 2) : this.recall(key, offset);
  }

  /** Replays a stored result and returns its end, or `notMemoised`. */
  recall(key: number, offset: number): number {
    const bucket = (offset - this.origin) >> bucketBits;
    if (offset > this.furthestRecalled) this.furthestRecalled = offset;
    while (bucket >= this.buckets.length) this.buckets = doubled(this.buckets);
    const { entries } = this;
    for (let entry = this.buckets[bucket]; entry !== 0; entry = entries[entry + 5]) {
      if (entries[entry] === key && entries[entry + 1] === offset) {
        return this.replay(entries, entry + 2);
      }
    }
    return notMemoised;
  }

  /** Follows a `recall` that found nothing. */
  remember(key: number, offset: number, stop: number, end: number): number {
    const bucket = (offset - this.origin) >> bucketBits;
    const entry = (this.lastEntry += entrySize);
    if (entry === this.entries.length) this.entries = doubled(this.entries);
    const { entries } = this;
    entries[entry] = key;
    entries[entry + 1] = offset;
    entries[entry + 2] = end;
    entries[entry + 3] = this.last;
    entries[entry + 4] = stop;
    entries[entry + 5] = this.buckets[bucket];
    this.buckets[bucket] = entry;
    if (end >= 0) this.pin();
    return end;
  }

  private replay(cells: Int32Array, at: number): number {
    if (cells[at] >= 0) this.splice(cells[at + 1], cells[at + 2]);
    return cells[at];
  }
}
