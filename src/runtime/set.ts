/** Sets of ordinal values, as bit sets. They are immutable, so variables can share them. */
import { Bits } from "./bits.js";

/** An integer, a member of an enumeration, a char or a Boolean. */
export type Member = number | string | boolean;

type MemberOrRange<T = Member> = T | [low: T, high: T];

function ordinalOf(member: Member): number {
  if (typeof member === "number") return member;
  return typeof member === "string" ? member.charCodeAt(0) : Number(member);
}

/** A character beyond maxchar is in no set. */
function isTooWide(member: Member): boolean {
  return typeof member === "string" && member.charCodeAt(0) > 255;
}

/** Unchecked arithmetic may go further, and a shift would take such a result for a small one. */
function isWithin32Bits(ordinal: number): boolean {
  return (ordinal | 0) === ordinal || ordinal >>> 0 === ordinal;
}

/** T is given only for an enumeration. A plain `PascalSet` is accepted for a set of any. */
export class PascalSet<T extends Member = Member> {
  // Most sets hold nothing outside 0..63. They are then one small object, which is quick to make.
  declare private readonly from0: number;
  declare private readonly from32: number;
  declare private readonly others: Bits;

  private constructor(from0: number, from32: number, others: Bits) {
    this.from0 = from0;
    this.from32 = from32;
    this.others = others;
  }

  static readonly empty: PascalSet = new PascalSet(0, 0, Bits.none);

  static from(members: Iterable<Member>): PascalSet {
    let result = PascalSet.empty;
    for (const member of members) result = result.with(member);
    return result;
  }

  static range(low: Member, high: Member): PascalSet {
    const from = ordinalOf(low);
    const to = isTooWide(high) ? 255 : ordinalOf(high);
    const others = Bits.range(from, Math.min(to, -1)).union(Bits.range(Math.max(from, 64), to));
    return new PascalSet(Bits.mask(from, to), Bits.mask(from - 32, to - 32), others);
  }

  has(member: T): boolean {
    const ordinal = ordinalOf(member);
    return (this.word(ordinal >> 5) & (1 << ordinal)) !== 0 && isWithin32Bits(ordinal);
  }

  get size(): number {
    let count = 0;
    for (let at = this.firstWord; at < this.endWord; at++) {
      for (let word = this.word(at); word !== 0; word &= word - 1) count++;
    }
    return count;
  }

  isEmpty(): boolean {
    return (this.from0 | this.from32) === 0 && this.others === Bits.none;
  }

  with(member: T): PascalSet<T> {
    const { from0, from32, others } = this;
    const ordinal = ordinalOf(member);
    if (ordinal >> 5 === 0) return new PascalSet(from0 | (1 << ordinal), from32, others);
    if (ordinal >> 5 === 1) return new PascalSet(from0, from32 | (1 << ordinal), others);
    if (isTooWide(member)) return this;
    return new PascalSet(from0, from32, others.union(Bits.range(ordinal, ordinal)));
  }

  without(member: T): PascalSet<T> {
    const { from0, from32, others } = this;
    const ordinal = ordinalOf(member);
    if (ordinal >> 5 === 0) return new PascalSet(from0 & ~(1 << ordinal), from32, others);
    if (ordinal >> 5 === 1) return new PascalSet(from0, from32 & ~(1 << ordinal), others);
    return new PascalSet(from0, from32, others.difference(Bits.range(ordinal, ordinal)));
  }

  union({ from0, from32, others }: PascalSet<T>): PascalSet<T> {
    return new PascalSet(this.from0 | from0, this.from32 | from32, this.others.union(others));
  }

  intersection({ from0, from32, others }: PascalSet<T>): PascalSet<T> {
    const common = this.others.intersection(others);
    return new PascalSet(this.from0 & from0, this.from32 & from32, common);
  }

  difference({ from0, from32, others }: PascalSet<T>): PascalSet<T> {
    const rest = this.others.difference(others);
    return new PascalSet(this.from0 & ~from0, this.from32 & ~from32, rest);
  }

  symmetricDifference(other: PascalSet<T>): PascalSet<T> {
    return this.difference(other).union(other.difference(this));
  }

  isSubsetOf({ from0, from32, others }: PascalSet<T>): boolean {
    const strays = (this.from0 & ~from0) | (this.from32 & ~from32);
    return strays === 0 && this.others.isSubsetOf(others);
  }

  isSupersetOf(other: PascalSet<T>): boolean {
    return other.isSubsetOf(this);
  }

  equals(other: PascalSet<T>): boolean {
    return this.isSubsetOf(other) && other.isSubsetOf(this);
  }

  /** The members' ordinal numbers, in ascending order. */
  [Symbol.iterator](): IterableIterator<number> {
    return this.members().values();
  }

  /** The ordinal number of a member that is not between the bounds, if there is one. */
  memberOutside(low: number, high: number): number | undefined {
    for (let at = this.firstWord, end = this.endWord; at < end; at++) {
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
    return this.members().map((code) => String.fromCharCode(code));
  }

  booleans(): boolean[] {
    return this.members().map((code) => code === 1);
  }

  private members(): number[] {
    const members: number[] = [];
    for (let at = this.firstWord, end = this.endWord; at < end; at++) {
      for (let word = this.word(at); word !== 0; word &= word - 1) {
        members.push(32 * at + 31 - Math.clz32(word & -word));
      }
    }
    return members;
  }

  /** Bit b of this word stands for the ordinal number `32 * at + b`. */
  private word(at: number): number {
    return at === 0 ? this.from0 : at === 1 ? this.from32 : this.others.word(at);
  }

  private get firstWord(): number {
    const { first } = this.others;
    return (this.from0 | this.from32) === 0 ? first : Math.min(first, 0);
  }

  private get endWord(): number {
    const { end } = this.others;
    return (this.from0 | this.from32) === 0 ? end : Math.max(end, 2);
  }
}

export const emptySet: PascalSet = PascalSet.empty;

/** `setOf(1, [5, 9])` is Pascal's `[1, 5..9]`. Its members must suit the place that it goes to. */
export function setOf<T extends Member = Member>(
  ...members: MemberOrRange<NoInfer<T>>[]
): PascalSet<T> {
  let result = emptySet;
  for (const member of members as MemberOrRange[]) {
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
