/** The members of a set as a run of 32-bit words, which may start anywhere. Immutable. */
import { fail } from "./error.js";

/** Members may lie about 268 million apart. */
const MAX_WORDS = 1 << 23;

function newWords(count: number): number[] {
  if (count > MAX_WORDS) fail("the members of a set lie too far apart");
  // A literal is much cheaper than an array of computed length.
  return count === 1 ? [0] : count === 2 ? [0, 0] : new Array<number>(count);
}

export class Bits {
  /** Bit b of `words[i]` stands for the number `32 * (first + i) + b`. */
  declare readonly first: number;
  declare private readonly words: readonly number[];

  private constructor(first: number, words: readonly number[]) {
    this.first = first;
    this.words = words;
  }

  /** The only one without members. */
  static readonly none: Bits = new Bits(0, []);

  /** The word with those of the bits from..to that lie in 0..31. */
  static mask(from: number, to: number): number {
    if (from > 31 || to < 0) return 0;
    return (-1 << Math.max(from, 0)) & (-1 >>> (31 - Math.min(to, 31)));
  }

  static range(from: number, to: number): Bits {
    if (from > to) return Bits.none;
    const words = newWords((to >> 5) - (from >> 5) + 1);
    for (let i = 0; i < words.length; i++) words[i] = -1;
    words[0]! &= -1 << from;
    words[words.length - 1]! &= -1 >>> (31 - (to & 31));
    return new Bits(from >> 5, words);
  }

  get end(): number {
    return this.first + this.words.length;
  }

  word(at: number): number {
    const index = at - this.first;
    return index >= 0 && index < this.words.length ? this.words[index]! : 0;
  }

  union(other: Bits): Bits {
    if (other === Bits.none) return this;
    if (this === Bits.none) return other;
    const first = Math.min(this.first, other.first);
    const words = newWords(Math.max(this.end, other.end) - first);
    for (let i = 0; i < words.length; i++) words[i] = this.word(first + i) | other.word(first + i);
    return new Bits(first, words);
  }

  intersection(other: Bits): Bits {
    return this === Bits.none || other === Bits.none ? Bits.none : this.masked(other, 0);
  }

  difference(other: Bits): Bits {
    return this === Bits.none || other === Bits.none ? this : this.masked(other, -1);
  }

  isSubsetOf(other: Bits): boolean {
    const { first, words } = this;
    for (let i = 0; i < words.length; i++) {
      if ((words[i]! & ~other.word(first + i)) !== 0) return false;
    }
    return true;
  }

  /** What is also in the other, whose bits are first inverted where `flip` has ones. */
  private masked(other: Bits, flip: number): Bits {
    const words = newWords(this.words.length);
    let any = 0;
    for (let i = 0; i < words.length; i++) {
      any |= words[i] = this.words[i]! & (other.word(this.first + i) ^ flip);
    }
    return any === 0 ? Bits.none : new Bits(this.first, words);
  }
}
