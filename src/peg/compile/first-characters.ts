/** Which next characters let an operation succeed. The emitter skips attempts that cannot. */
import { complement, difference, lastCodePoint, pairsOf, union } from "../notation/ranges.js";
import { beyondAscii, endOfInput, type Ranges } from "../support/characters.js";
import type { Op } from "../support/program.js";
import type { Facts, Property } from "./facts.js";
import { operandsOf } from "./ops.js";

/** A bit for each code of `support/characters.ts`. */
export type Codes = bigint;

const codeCount = BigInt(endOfInput + 1);
export const allCodes: Codes = (1n << codeCount) - 1n;
export const beyondAsciiCode: Codes = 1n << BigInt(beyondAscii);
const endCode: Codes = 1n << BigInt(endOfInput);

/** The codes that members of the set may have. */
export function codesOf(ranges: Ranges): Codes {
  let codes = 0n;
  for (const pair of pairsOf(ranges)) {
    const [low, high] = pair.map((point) => BigInt(Math.min(point, beyondAscii)));
    codes |= (2n << high) - (1n << low);
  }
  return codes;
}

export function listCodes(codes: Codes): number[] {
  return [...codes.toString(2)].reverse().flatMap((bit, code) => (bit === "1" ? code : []));
}

export function rangesOf(codes: Codes): Ranges {
  return union(listCodes(codes).flatMap((code) => [code, code]));
}

/** Whether its codes tell all: the set holds everything beyond ASCII, or nothing. */
export function isCoded(ranges: Ranges): boolean {
  const [low = 0, high = 0] = ranges.slice(-2);
  return high < beyondAscii || (low <= beyondAscii && high === lastCodePoint);
}

/** The characters that match one of a literal's. Beyond ASCII, only the code is right. */
export function rangesOfCharacter(point: number, ignoreCase: boolean): Ranges {
  const lower = point | 32;
  const isLetter = ignoreCase && lower >= 97 && lower <= 122;
  return isLetter ? [lower - 32, lower - 32, lower, lower] : [point, point];
}

export class FirstCharacters {
  private readonly facts: Facts;
  /** Two sets in one number: where a match can consume, and above that, where it can be empty. */
  private readonly sets: Property<bigint>;
  private readonly ruleSets = new Map<number, Ranges | undefined>();

  constructor(facts: Facts) {
    this.facts = facts;
    this.sets = facts.solve<bigint>(
      0n,
      (a, b) => a | b,
      (op, of) => this.equation(op, of),
    );
  }

  /** Where it is worth trying `op`. */
  viable(op: Op, owner: number): Codes {
    const sets = this.sets(op, owner);
    return (sets | (sets >> codeCount)) & allCodes;
  }

  /** The set that `op` amounts to, its tree aside, if it always matches exactly one character. */
  asSet(op: Op): Ranges | undefined {
    switch (op.op) {
      case "set":
        return op.ranges;
      case "literal": {
        const point = op.text.charCodeAt(0);
        const simple = op.text.length === 1 && point < beyondAscii;
        return simple ? rangesOfCharacter(point, op.ignoreCase) : undefined;
      }
      case "choice":
      case "longest": {
        const sets = op.items.map((item) => this.asSet(item));
        return sets.every((set) => set !== undefined) ? union(...sets) : undefined;
      }
      case "sequence": {
        let set = op.items.length === 0 ? undefined : this.asSet(op.items[op.items.length - 1]);
        for (const item of op.items.slice(0, -1)) {
          const excluded = item.op === "not" ? this.asSet(item.item) : undefined;
          set = set && excluded && difference(set, excluded);
        }
        return set;
      }
      case "discard":
      case "drop":
      case "fuse":
      case "node":
      case "unwrap":
        return this.asSet(op.item);
      case "call":
        if (!this.ruleSets.has(op.rule)) {
          this.ruleSets.set(op.rule, undefined); // A recursive rule is no set.
          this.ruleSets.set(op.rule, this.asSet(this.facts.rules[op.rule].body));
        }
        return this.ruleSets.get(op.rule);
      default:
        return undefined;
    }
  }

  private equation(op: Op, of: (operand: Op) => bigint): bigint {
    const anywhereEmpty = allCodes << codeCount;
    const either = (): bigint => operandsOf(op).reduce((all, item) => all | of(item), 0n);
    // Nothing consumes at the end of the input, so that bit can mean "never skip this".
    const unskippable = (sets: bigint): bigint => (sets & endCode ? allCodes : 0n);
    switch (op.op) {
      case "literal":
        if (op.text === "") return anywhereEmpty;
        return codesOf(rangesOfCharacter(op.text.charCodeAt(0), op.ignoreCase));
      case "set":
        return codesOf(op.ranges);
      case "action": // It is told of failures too, and may overrule them.
        return allCodes | anywhereEmpty;
      case "user":
        return (allCodes ^ endCode) | anywhereEmpty;
      case "wordBoundary":
        return anywhereEmpty;
      case "sequence":
        return op.items.reduce((before, item) => {
          const reached = before >> codeCount;
          if (reached === 0n) return before;
          return (before & allCodes) | (of(item) & (reached | (reached << codeCount)));
        }, anywhereEmpty);
      case "repeat":
        return of(op.item) | (op.min === 0 ? anywhereEmpty : 0n);
      case "unordered": {
        const empty = op.items.reduce((all, item) => all & of(item), anywhereEmpty);
        return (either() & allCodes) | empty;
      }
      case "and": {
        const sets = of(op.item);
        return (((sets << codeCount) | sets) & anywhereEmpty) | unskippable(sets);
      }
      case "not": {
        const set = this.asSet(op.item);
        if (set !== undefined) return (codesOf(complement(set)) | endCode) << codeCount;
        return anywhereEmpty | unskippable(of(op.item));
      }
      default:
        return either();
    }
  }
}
