/**
 * The tree as objects: a view of the tape that is built as far as it is read.
 *
 * Invariant: a node's leaves, joined in order, equal its text, spacing and discards included.
 */
import type { Leaf, NodeChanges, ParseNode } from "./api.js";
import {
  contentsField,
  droppedRecord,
  endField,
  failedFlag,
  fusedRecord,
  hiddenFlag,
  idShift,
  matchRecord,
  nodeRecord,
  objectRecord,
  previousField,
  runRecord,
  spelledRecord,
  startField,
  type Tape,
} from "./tape.js";

export class TreeNode implements ParseNode {
  readonly kind = "node";
  name: string;
  rule: string;
  ok = true;
  readonly start: number;
  readonly end: number;
  // Truly private, so that an action's `{ ...node, value }` copies none of it.
  readonly #tape: Tape;
  readonly #id: number;
  /** The rest of its chain, which is its only child, or 0. */
  readonly #inner: number;
  readonly #last: number;
  readonly #stop: number;
  #own: NodeChanges | undefined;
  #children: readonly ParseNode[] | undefined;
  #matches: readonly string[] | undefined;

  constructor(tape: Tape, chain: number, start: number, end: number, last: number, stop: number) {
    const id = tape.context.chains.outer[chain];
    const [grammar, rule] = tape.context.names[id];
    this.name = grammar === "" ? rule : `${grammar}.${rule}`;
    this.rule = rule;
    this.start = start;
    this.end = end;
    this.#tape = tape;
    this.#id = id;
    this.#inner = tape.context.chains.inner[chain];
    this.#last = last;
    this.#stop = stop;
  }

  get id(): number {
    return this.#id;
  }

  get segment(): { last: number; stop: number } {
    return { last: this.#last, stop: this.#stop };
  }

  get ownMatches(): readonly string[] | undefined {
    return this.#own?.matches;
  }

  /** Takes over what an action returned. */
  change(changes: NodeChanges | undefined): void {
    if (changes === undefined || changes === this) return;
    const { name, ok, matches, children, value } = changes;
    if (name !== undefined && name !== this.name) {
      this.name = name;
      this.rule = name.slice(name.lastIndexOf(".") + 1);
    }
    this.ok = ok ?? this.ok;
    const own = (this.#own ??= {});
    this.#own = {
      matches: matches ?? own.matches,
      children: children ?? own.children,
      value: value === undefined ? own.value : value,
    };
  }

  get line(): number {
    return this.#tape.context.locate(this.start).line;
  }

  get column(): number {
    return this.#tape.context.locate(this.start).column;
  }

  get text(): string {
    return this.#tape.context.input.slice(this.start, this.end);
  }

  get value(): unknown {
    if (this.#own?.value !== undefined) return this.#own.value;
    const values = this.#lastValues(2);
    return values.length === 1 ? values[0] : undefined;
  }

  set value(value: unknown) {
    this.change({ value });
  }

  get values(): unknown[] {
    return this.#lastValues(Infinity).reverse();
  }

  get matches(): readonly string[] {
    return this.#own?.matches ?? (this.#matches ??= this.#matchesOf(this.#last, this.#stop));
  }

  get children(): readonly ParseNode[] {
    return this.#own?.children ?? (this.#children ??= this.#findChildren());
  }

  get parts(): readonly (ParseNode | Leaf)[] {
    if (this.#inner !== 0) return this.children;
    return this.#cover((record, type) => this.#nodeAt(record, type));
  }

  leaves(): Leaf[] {
    return this.#cover<never>(() => undefined);
  }

  toJSON(): object {
    const { name, ok, start, end, line, column, children } = this;
    const contents = children.length > 0 ? { children } : { matches: this.matches };
    return { name, ok, start, end, line, column, value: this.#own?.value, ...contents };
  }

  /** From the right, until there are `enough`. */
  #lastValues(enough: number): unknown[] {
    const values: unknown[] = [];
    if (this.#tape.objects.length === 0) return values;
    this.#tape.walk(this.#last, this.#stop, (record, type) => {
      const value = type === objectRecord ? this.#objectAt(record).#own?.value : undefined;
      if (value !== undefined) values.push(value);
      return value === undefined && values.length < enough;
    });
    return values;
  }

  #objectAt(record: number): TreeNode {
    return this.#tape.objects[this.#tape.cells[record] >> idShift];
  }

  /** The node that a record stands for, unless it gives way to its contents. */
  #nodeAt(record: number, type: number): TreeNode | undefined {
    const { cells } = this.#tape;
    const kind = cells[record];
    if (type === objectRecord) return kind & hiddenFlag ? undefined : this.#objectAt(record);
    if (type !== nodeRecord || kind >> idShift === 0) return undefined;
    const node = new TreeNode(
      this.#tape,
      kind >> idShift,
      cells[record + startField],
      cells[record + endField],
      cells[record + contentsField],
      cells[record + previousField],
    );
    node.ok = (kind & failedFlag) === 0;
    return node;
  }

  #findChildren(): ParseNode[] {
    if (this.#inner !== 0) {
      return [new TreeNode(this.#tape, this.#inner, this.start, this.end, this.#last, this.#stop)];
    }
    const found: ParseNode[] = [];
    this.#tape.walk(this.#last, this.#stop, (record, type) => {
      const node = this.#nodeAt(record, type);
      if (node !== undefined) found.push(node);
      else if (type === objectRecord) {
        const replaced = this.#objectAt(record).#own?.children;
        replaced?.toReversed().forEach((child) => found.push(child));
        return replaced === undefined;
      }
      return node === undefined && type === nodeRecord;
    });
    return found.reverse();
  }

  #matchesOf(last: number, stop: number, fused = false): string[] {
    const { cells, context } = this.#tape;
    const found: string[] = [];
    this.#tape.walk(last, stop, (record, type) => {
      if (type === spelledRecord) found.push(context.spellings[cells[record] >> idShift]);
      else if (type >= matchRecord) {
        const text = context.input.slice(cells[record + startField], cells[record + endField]);
        if (type === matchRecord || fused) found.push(text);
        else for (const character of [...text].reverse()) found.push(character);
      } else if (type === fusedRecord && !fused) {
        const contents = cells[record + contentsField];
        found.push(this.#matchesOf(contents, cells[record + previousField], true).join(""));
        return false;
      } else if (type === objectRecord) {
        const replaced = this.#objectAt(record).ownMatches;
        replaced?.toReversed().forEach((match) => found.push(match));
        return replaced === undefined;
      }
      return true;
    });
    return found.reverse();
  }

  /** Covers the node's text with the nodes that `pick` gives, and leaves for all the rest. */
  #cover<Picked extends ParseNode>(
    pick: (record: number, type: number) => Picked | undefined,
  ): (Picked | Leaf)[] {
    const { cells, context } = this.#tape;
    const found: (Picked | Leaf)[] = [];
    let covered = this.end;
    const leaf = (kind: Leaf["kind"], start: number, end: number): Leaf => {
      return { kind, start, end, text: context.input.slice(start, end) };
    };
    const add = (part: Picked | Leaf): void => {
      if (part.end < covered) found.push(leaf("trivia", part.end, covered));
      found.push(part);
      covered = part.start;
    };
    const addMatches = (record: number, type: number): boolean => {
      if (type < matchRecord && type !== fusedRecord) return true;
      const start = cells[record + startField];
      let end = cells[record + endField];
      if (type !== runRecord) add(leaf("match", start, end));
      else {
        for (const character of [...context.input.slice(start, end)].reverse()) {
          add(leaf("match", end - character.length, end));
          end -= character.length;
        }
      }
      return false;
    };
    this.#tape.walk(this.#last, this.#stop, (record, type) => {
      const node = pick(record, type);
      if (node !== undefined) add(node);
      else if (type !== droppedRecord) return addMatches(record, type);
      else this.#tape.walk(cells[record + contentsField], this.#tape.stopOf(record), addMatches);
      return false;
    });
    if (covered > this.start) found.push(leaf("trivia", this.start, covered));
    return found.reverse();
  }
}
