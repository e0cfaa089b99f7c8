/** Sets of ordinal values, as bit sets. They are immutable, so variables can share them. */
import { fail } from "./error.js";

/** An integer, a member of an enumeration, a char or a Boolean. */
export type Member = number | string | boolean;

type MemberOrRange = Member | [low: Member, high: Member];

/** Members may lie about 268 million apart. */
const MAX_WORDS = 1 << 23;

function ordinalOf(member: Member): number {
  if (typeof member === "number") return member;
  return typeof member === "string" ? member.charCodeAt(0) : Number(member);
}

/** A character beyond maxchar is in no set. */
function isTooWide(member: Member): boolean {
  return typeof member === "string" && member.charCodeAt(0) > 255;
}

function zeroWords(count: number): number[] {
  if (count > MAX_WORDS) fail("the members of a set lie too far apart");
  const words = new Array<number>(count);
  for (let i = 0; i < count; i++) words[i] = 0;
  return words;
}

export class PascalSet {
  /** Bit b of `words[i]` stands for the ordinal number `32 * (first + i) + b`. */
  private readonly first: number;
  private readonly words: readonly number[];

  private constructor(first: number, words: readonly number[]) {
    this.first = first;
    this.words = words;
  }

  static readonly empty: PascalSet = new PascalSet(0, zeroWords(0));

  static from(members: Iterable<Member>): PascalSet {
    let result = PascalSet.empty;
    for (const member of members) result = result.with(member);
    return result;
  }

  static range(low: Member, high: Member): PascalSet {
    const from = ordinalOf(low);
    const to = isTooWide(high) ? 255 : ordinalOf(high);
    if (from > to) return PascalSet.empty;
    const words = zeroWords((to >> 5) - (from >> 5) + 1).fill(-1);
    words[0] &= -1 << from;
    words[words.length - 1] &= -1 >>> (31 - (to & 31));
    return new PascalSet(from >> 5, words);
  }

  has(member: Member): boolean {
    const ordinal = ordinalOf(member);
    return (this.word(ordinal >> 5) & (1 << ordinal)) !== 0;
  }

  get size(): number {
    let count = 0;
    for (let word of this.words) {
      for (; word !== 0; word &= word - 1) count++;
    }
    return count;
  }

  isEmpty(): boolean {
    const { words } = this;
    for (let i = 0; i < words.length; i++) {
      if (words[i] !== 0) return false;
    }
    return true;
  }

  with(member: Member): PascalSet {
    if (isTooWide(member)) return this;
    const ordinal = ordinalOf(member);
    const at = ordinal >> 5;
    const isNew = this.words.length === 0;
    const first = isNew || at < this.first ? at : this.first;
    const words = this.copyWords(first, isNew || at >= this.end ? at + 1 : this.end);
    words[at - first] |= 1 << ordinal;
    return new PascalSet(first, words);
  }

  without(member: Member): PascalSet {
    if (!this.has(member)) return this;
    const ordinal = ordinalOf(member);
    const words = this.copyWords(this.first, this.end);
    words[(ordinal >> 5) - this.first] &= ~(1 << ordinal);
    return new PascalSet(this.first, words);
  }

  union(other: PascalSet): PascalSet {
    if (this.words.length === 0) return other;
    if (other.words.length === 0) return this;
    const first = Math.min(this.first, other.first);
    const words = this.copyWords(first, Math.max(this.end, other.end));
    for (let i = 0; i < words.length; i++) words[i] |= other.word(first + i);
    return new PascalSet(first, words);
  }

  intersection(other: PascalSet): PascalSet {
    const words = this.copyWords(this.first, this.end);
    for (let i = 0; i < words.length; i++) words[i] &= other.word(this.first + i);
    return new PascalSet(this.first, words);
  }

  difference(other: PascalSet): PascalSet {
    const words = this.copyWords(this.first, this.end);
    for (let i = 0; i < words.length; i++) words[i] &= ~other.word(this.first + i);
    return new PascalSet(this.first, words);
  }

  symmetricDifference(other: PascalSet): PascalSet {
    return this.difference(other).union(other.difference(this));
  }

  isSubsetOf(other: PascalSet): boolean {
    const { first, words } = this;
    for (let i = 0; i < words.length; i++) {
      if ((words[i] & ~other.word(first + i)) !== 0) return false;
    }
    return true;
  }

  isSupersetOf(other: PascalSet): boolean {
    return other.isSubsetOf(this);
  }

  equals(other: PascalSet): boolean {
    return this.isSubsetOf(other) && other.isSubsetOf(this);
  }

  /** The members' ordinal numbers, in ascending order. */
  *[Symbol.iterator](): Generator<number> {
    for (let at = this.first; at < this.end; at++) {
      for (let word = this.word(at); word !== 0; word &= word - 1) {
        yield 32 * at + 31 - Math.clz32(word & -word);
      }
    }
  }

  /** The ordinal number of a member that is not between the bounds, if there is one. */
  memberOutside(low: number, high: number): number | undefined {
    for (let at = this.first; at < this.end; at++) {
      const word = this.word(at);
      if (word === 0) continue;
      const least = 32 * at + 31 - Math.clz32(word & -word);
      const greatest = 32 * at + 31 - Math.clz32(word);
      if (least < low) return least;
      if (greatest > high) return greatest;
    }
    return undefined;
  }

  chars(): string[] {
    return Array.from(this, (code) => String.fromCharCode(code));
  }

  booleans(): boolean[] {
    return Array.from(this, (code) => code === 1);
  }

  private get end(): number {
    return this.first + this.words.length;
  }

  private word(at: number): number {
    const index = at - this.first;
    return index >= 0 && index < this.words.length ? this.words[index] : 0;
  }

  private copyWords(first: number, end: number): number[] {
    // Most sets are small, and a literal is much cheaper than an array of computed length.
    if (end - first === 1) return [this.word(first)];
    if (end - first === 2) return [this.word(first), this.word(first + 1)];
    const words = zeroWords(end - first);
    for (let i = 0; i < words.length; i++) words[i] = this.word(first + i);
    return words;
  }
}

export const emptySet: PascalSet = PascalSet.empty;

/** `setOf(1, [5, 9])` is Pascal's `[1, 5..9]`. */
export function setOf(...members: MemberOrRange[]): PascalSet {
  let result = emptySet;
  for (const member of members) {
    result =
      typeof member === "object"
        ? result.union(PascalSet.range(member[0], member[1]))
        : result.with(member);
  }
  return result;
}

/** `member in set`, evaluated from left to right. */
export function isIn(member: Member, set: PascalSet): boolean {
  return set.has(member);
}

/** `member in [a, b..c]`, without making the set. */
export function isOneOf(member: Member, ...candidates: MemberOrRange[]): boolean {
  for (const candidate of candidates) {
    const matches =
      typeof candidate === "object"
        ? member >= candidate[0] && member <= candidate[1]
        : member === candidate;
    if (matches) return true;
  }
  return false;
}
