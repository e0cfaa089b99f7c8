/** Keeps the furthest failure of an interpreted parse, and puts it into words and a partial tree. */
import type { Expectation, ParseFailure } from "./api.js";
import type { Lines } from "./lines.js";
import { failedFlag, idShift, type Tape } from "./tape.js";

/** Something that the interpreter has begun and not finished. */
export type Frame = { readonly start: number; readonly outer: Frame | undefined } & (
  | { readonly kind: "rule"; readonly name: string }
  | { readonly kind: "node"; readonly id: number; readonly stop: number }
  /** `opaque`: what is matched inside makes no nodes. */
  | { readonly kind: "opaque" | "unwrap"; readonly stop: number }
);

export class FurthestFailure {
  offset = -1;
  private readonly tape: Tape;
  private expected = new Set<Expectation>();
  private frame: Frame | undefined;
  private last = 0;

  constructor(tape: Tape) {
    this.tape = tape;
  }

  record(offset: number, expectation: Expectation | undefined, frame: Frame | undefined): void {
    if (offset < this.offset) return;
    if (offset > this.offset) this.restart(offset, frame);
    if (expectation !== undefined) this.expected.add(expectation);
  }

  restart(offset: number, frame: Frame | undefined): void {
    this.offset = offset;
    this.expected = new Set();
    this.frame = frame;
    this.last = this.tape.last;
    this.tape.pin();
  }

  /** Winds the tape back to the failure, and closes the nodes that were open there. */
  closeOpenNodes(): void {
    const { tape } = this;
    tape.last = this.last;
    for (let frame = this.frame; frame !== undefined; frame = frame.outer) {
      if (frame.kind === "opaque") tape.last = frame.stop;
      else if (frame.kind === "unwrap") tape.unwrap(frame.stop);
      else if (frame.kind === "node" && tape.last !== frame.stop) {
        const kind = (frame.id << idShift) | failedFlag;
        tape.write(kind, frame.start, this.offset, tape.last, frame.stop);
      }
    }
  }

  describe(kind: ParseFailure["kind"], lines: Lines): ParseFailure {
    const stack = [];
    for (let frame = this.frame; frame !== undefined; frame = frame.outer) {
      if (frame.kind === "rule") stack.push({ rule: frame.name, start: frame.start });
    }
    const byWording = new Map([...this.expected].map((each) => [describeExpectation(each), each]));
    const position = lines.locate(this.offset);
    const found = describeFound(this.tape.context.input, this.offset);
    const wanted = [...byWording.keys()];
    let message = `expected ${listOf(wanted)}, but found ${found}`;
    if (wanted.length === 0) message = `unexpected ${found}`;
    if (kind === "depth") {
      message = "the input is nested too deeply, or a rule recurses without end";
    }
    return {
      kind,
      ...position,
      expected: [...byWording.values()],
      stack: stack.reverse(),
      lineText: lines.text(position.line),
      message,
    };
  }
}

function describeExpectation({ kind, text, arguments: args }: Expectation): string {
  if (kind === "literal") return JSON.stringify(text);
  if (kind === "any") return "any character";
  if (kind === "end") return "the end of the input";
  if (kind === "not") return `something other than ${text}`;
  return args === undefined ? text : `${text}(${args.join(", ")})`;
}

function describeFound(input: string, offset: number): string {
  const next = /^(?:[\p{L}\p{N}_]{1,20}|[^])/u.exec(input.slice(offset, offset + 42));
  return next === null ? "the end of the input" : JSON.stringify(next[0]);
}

function listOf(items: readonly string[]): string {
  return items.length < 2 ? items.join() : `${items.slice(0, -1).join(", ")} or ${items.at(-1)}`;
}
