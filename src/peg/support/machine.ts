/** The state of one parse: its input, memo table and seeds. Generated code and the interpreter share it. */
import type { Bindings, NodeChanges } from "./api.js";
import { MarkedNode } from "./building.js";
import { atWordBoundary, matchLiteral, matchSet, type Ranges } from "./characters.js";
import { Memo } from "./memo.js";
import { TreeNode } from "./node.js";
import type { ActionSite, Mark } from "./program.js";
import { hiddenFlag, idShift, matchlessFlag, objectRecord, type TreeContext } from "./tape.js";

/** Returns where its match ends, or -1. After a failure the caller restores `last`. */
export type RuleFunction = (machine: Machine, offset: number, self: Closure) => number;

/** A rule with its arguments. Equal ones are one object, so `key` identifies it in the memo. */
export interface Closure {
  readonly key: number;
  readonly run: RuleFunction;
  readonly args: readonly Closure[];
}

export interface ParseContext extends TreeContext {
  readonly codes: Uint8Array;
  readonly bindings: Bindings;
}

/** The record of a head that is growing. */
interface Seed {
  readonly key: number;
  readonly group: number;
  readonly start: number;
  readonly stop: number;
  readonly outer: Seed | undefined;
  end: number;
  last: number;
  read: boolean;
}

export const noArguments: Closure = { key: -1, run: () => -1, args: [] };

const firstClosureKey = 1 << 20;

export class Machine extends Memo {
  readonly input: string;
  readonly codes: Uint8Array;
  /** Where actions overruled a match or a failure, so that a second parse need not run them. */
  verdicts = new Map<string, boolean>();
  private readonly bindings: Bindings;
  private seed: Seed | undefined = undefined;
  private readonly closures = new Map<string, Closure>();

  constructor(context: ParseContext, origin: number, expectedLength: number, slotCount: number) {
    super(context, slotCount, origin, expectedLength);
    this.input = context.input;
    this.codes = context.codes;
    this.bindings = context.bindings;
  }

  literal(offset: number, text: string, ignoreCase: boolean): number {
    return matchLiteral(this.input, offset, text, ignoreCase);
  }

  set(offset: number, ranges: Ranges): number {
    return matchSet(this.input, offset, ranges);
  }

  wordBoundary(offset: number): boolean {
    return atWordBoundary(this.input, offset);
  }

  /** While a head of a group grows, the group's results at that position are provisional. */
  isGrowing(group: number, offset: number): boolean {
    for (let seed = this.seed; seed !== undefined && seed.start === offset; seed = seed.outer) {
      if (seed.group === group) return true;
    }
    return false;
  }

  seedOf(key: number, offset: number): Seed | undefined {
    for (let seed = this.seed; seed !== undefined && seed.start === offset; seed = seed.outer) {
      if (seed.key === key) return seed;
    }
    return undefined;
  }

  /** Calls a head: bounded growth, after Medeiros, Mascarenhas and Ierusalimschy. */
  grow(key: number, group: number, body: RuleFunction, start: number, self: Closure): number {
    const known = this.seedOf(key, start);
    if (known !== undefined) return this.readSeed(known);
    return this.growFrom(key, group, body, start, this.last, -1, self);
  }

  /** Goes on from a first match, which ends at `end` and is all that was written since `stop`. */
  growFrom(
    key: number,
    group: number,
    body: RuleFunction,
    start: number,
    stop: number,
    end: number,
    self = noArguments,
  ): number {
    const outer = this.seed;
    const seed: Seed = { key, group, start, stop, outer, end, last: this.last, read: true };
    this.seed = seed;
    if (end >= 0) this.pin();
    // A round that did not read the seed would only be repeated by the next.
    while (seed.read) {
      seed.read = false;
      this.last = stop;
      const longer = body(this, start, self);
      if (longer <= seed.end) break;
      seed.end = longer;
      seed.last = this.last;
      this.pin();
    }
    this.seed = outer;
    this.last = seed.last;
    return seed.end;
  }

  /** The innermost seed is the right one for a head that is alone in its group. */
  readSeed(seed = this.seed): number {
    if (seed === undefined) return -1;
    seed.read = true;
    if (seed.end >= 0) this.splice(seed.last, seed.stop);
    return seed.end;
  }

  bind(rule: number, run: RuleFunction, args: readonly Closure[]): Closure {
    const identity = `${rule}:${args.map((argument) => argument.key).join()}`;
    let closure = this.closures.get(identity);
    if (closure === undefined) {
      const key = args.length === 0 ? rule : firstClosureKey + this.closures.size;
      closure = { key, run, args };
      this.closures.set(identity, closure);
    }
    return closure;
  }

  enter(closure: Closure, offset: number): number {
    return closure.run(this, offset, closure);
  }

  /** Runs actions on what was matched since `stop`, or on a failure if `end` is -1. */
  act(site: ActionSite, start: number, end: number, stop: number): number {
    const matched = end >= 0;
    if (!matched) this.last = stop;
    this.pin();
    const node = new TreeNode(this, site.id, start, matched ? end : start, this.last, stop);
    node.ok = matched;
    for (const name of site.names) node.change(asChanges(this.bindings.actions?.[name](node)));
    if (node.ok !== matched) this.verdicts.set(verdictKey(site, start, end), node.ok);
    if (!node.ok) return -1;
    this.writeObject(node, site.stays);
    return node.end;
  }

  mark(mark: Mark, start: number, end: number, stop: number): void {
    this.hasMarks = true;
    this.pin();
    this.writeObject(new MarkedNode(this, mark, start, end, stop), "never");
  }

  callUserParser(name: string, start: number): number {
    const result = this.bindings.parsers?.[name](this.input, start) ?? -1;
    const end = typeof result === "number" ? result : result.end;
    if (end === -1 || (typeof result === "object" && result.ok === false)) return -1;
    if (!Number.isInteger(end) || end < start || end > this.input.length) {
      throw new RangeError(`the parser '${name}', called at ${start}, returned the offset ${end}`);
    }
    const stop = this.last;
    if (end > start) this.match(start, end);
    if (typeof result === "object") {
      this.pin();
      const node = new TreeNode(this, 0, start, end, this.last, stop);
      node.change(result);
      this.writeObject(node, "ifMatched");
    }
    return end;
  }

  private writeObject(node: TreeNode, stays: ActionSite["stays"]): void {
    const { last, stop } = node.segment;
    const matched = node.ownMatches ? node.ownMatches.length > 0 : this.hasMatch(last, stop);
    const shown = node.name !== "" && (stays === "always" || (stays === "ifMatched" && matched));
    const flags = (matched ? 0 : matchlessFlag) | (shown ? 0 : hiddenFlag);
    const index = this.objects.push(node) - 1;
    this.write(objectRecord | flags | (index << idShift), stop, node.end, last, stop);
  }
}

const changeable = ["name", "ok", "matches", "children", "value"];

/** What an action returns is the node's value, unless it is empty or says what to change. */
function asChanges(result: unknown): NodeChanges {
  if (typeof result !== "object" || result === null) return { value: result };
  const empty = Object.getPrototypeOf(result) === Object.prototype && !Object.keys(result).length;
  return empty || changeable.some((key) => key in result) ? result : { value: result };
}

export function verdictKey(site: ActionSite, start: number, end: number): string {
  return `${site.names.join()}:${site.id}:${start}:${end}`;
}
