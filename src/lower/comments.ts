/**
 * Hands out a unit's comments as the lowering passes them in the source.
 *
 * Invariant: each comment is handed out once, and `rest` takes all that nothing else asked for.
 */
import type { CheckedUnit, SourceComment } from "../check/model/units.js";
import { partitionPoint } from "../source/sorted.js";
import type { SourceFile, Span } from "../source/source-file.js";
import { type Placement, placementsOf, paragraphStarts } from "../syntax/spacing.js";
import * as js from "./js/build.js";
import { withStubs } from "./stubs.js";

interface Queue {
  readonly comments: SourceComment[];
  next: number;
}

const nothing: readonly js.Trivia[] = [];

export class Comments {
  readonly #queues = new Map<SourceFile, Queue>();
  /** A stub has none, and so is next to nothing. */
  readonly #placements: ReadonlyMap<SourceComment, Placement>;

  constructor({ sources, stubs }: CheckedUnit) {
    const written = sources.flatMap((source) => source.comments);
    this.#placements = placementsOf(written);
    for (const comment of withStubs(written, stubs)) {
      const queue = this.#queues.get(comment.file) ?? { comments: [], next: 0 };
      this.#queues.set(comment.file, queue);
      queue.comments.push(comment);
    }
  }

  #nextStart(file: SourceFile): number {
    const queue = this.#queues.get(file);
    return queue && queue.next < queue.comments.length
      ? queue.comments[queue.next].start
      : Infinity;
  }

  #take(file: SourceFile, isWanted: (comment: SourceComment) => boolean): SourceComment[] {
    const queue = this.#queues.get(file);
    const taken: SourceComment[] = [];
    while (queue && queue.next < queue.comments.length && isWanted(queue.comments[queue.next])) {
      taken.push(queue.comments[queue.next++]);
    }
    return taken;
  }

  /** The comments before a position, and the blank lines among them and after them. */
  before(file: SourceFile, position: number): readonly js.Trivia[] {
    const isSetApart = followsBlankLine(file, position);
    if (this.#nextStart(file) > position) return isSetApart ? [js.blank] : nothing;
    const taken = this.#take(
      file,
      (comment) =>
        comment.start < position ||
        (comment.style === "stub" && comment.start === position) ||
        this.#placements.get(comment)?.continues !== undefined,
    );
    const trivia = taken.flatMap((comment) => {
      const lines = { ...js.comment(...linesOf(comment)), isStub: comment.style === "stub" };
      return followsBlankLine(file, comment.start) ? [js.blank, lines] : [lines];
    });
    return isSetApart && taken.at(-1)?.start !== position ? [...trivia, js.blank] : trivia;
  }

  /** The comments inside a span, whether or not they have been handed out. */
  within({ file, start, end }: Span): readonly SourceComment[] {
    const comments = this.#queues.get(file)?.comments ?? [];
    const firstFrom = (offset: number): number =>
      partitionPoint(comments, (comment) => comment.start < offset);
    return comments.slice(firstFrom(start), firstFrom(end));
  }

  leading(span: Span): readonly js.Trivia[] {
    return this.before(span.file, span.start);
  }

  /**
   * The comments left before `end`, those after it on the same line with no code between, and those
   * that continue them on the lines below.
   */
  trailing(file: SourceFile, end: number): readonly js.Trivia[] {
    let previousEnd = end;
    const taken = this.#take(file, (comment) => {
      if (comment.start < end) return true;
      const placement = this.#placements.get(comment);
      const isAdjacent =
        !!placement && (placement.trails <= previousEnd || placement.continues === previousEnd);
      previousEnd = comment.end;
      return isAdjacent;
    });
    if (taken.length === 0) return nothing;
    return [{ kind: "comment", lines: taken.flatMap(linesOf), placement: "trailing" }];
  }

  /** The comments on the lines straight after a heading, with no blank line or code before them. */
  following({ file, end }: Span): js.Trivia[] {
    const queue = this.#queues.get(file);
    let previousEnd = Math.max(end, queue?.comments[queue.next - 1]?.end ?? 0);
    const taken = this.#take(file, (comment) => {
      const isAdjacent = (this.#placements.get(comment)?.follows ?? Infinity) <= previousEnd;
      previousEnd = comment.end;
      return isAdjacent && !followsBlankLine(file, comment.start);
    });
    return taken.map((comment) => js.comment(...linesOf(comment)));
  }

  rest(): js.Trivia[] {
    return [...this.#queues.keys()].flatMap((file) => this.before(file, Infinity));
  }
}

function followsBlankLine(file: SourceFile, position: number): boolean {
  return paragraphStarts(file).has(position);
}

/** The comment's lines, without their common indentation or the empty lines around them. */
function linesOf(comment: SourceComment): string[] {
  if (comment.style === "stub") return comment.text.split("\n");
  const lines = unindented(comment.text);
  return comment.style === "inactive" ? ["Left out by conditional compilation:", ...lines] : lines;
}

function unindented(text: string): string[] {
  if (!/[\r\n\f]/.test(text)) return [text.trim()];
  const [first, ...rest] = text
    .split(/\r\n?|\n/)
    .map((line) => line.replaceAll("\f", "").trimEnd());
  const margin = rest.reduce(
    (least, line) => (line === "" ? least : Math.min(least, line.search(/\S/))),
    Infinity,
  );
  return trimmed([first.trimStart(), ...rest.map((line) => line.slice(margin))], /^$/) ?? [""];
}

/** The lines without those at either end that match; nothing if all do. */
function trimmed(lines: readonly string[], filler: RegExp): string[] | undefined {
  const start = lines.findIndex((line) => !filler.test(line));
  return start < 0
    ? undefined
    : lines.slice(start, lines.findLastIndex((line) => !filler.test(line)) + 1);
}

/** A banner's text, without the stars that frame it. */
function unframed(lines: readonly string[]): string[] | undefined {
  const inner = trimmed(lines, /^[\s*]*$/);
  if (!inner?.every((line) => line === "" || line.startsWith("*"))) return inner;
  const isBoxed = inner.every((line) => line === "" || line.endsWith("*"));
  return inner.map((line) => (isBoxed ? line.replace(/\s*\*+$/, "") : line).replace(/^\*+ ?/, ""));
}

/**
 * Turns the last group of comments into documentation, if it touches what follows. A routine's
 * may stand a line apart.
 */
export function withDoc(trivia: readonly js.Trivia[], mayStandApart = false): readonly js.Trivia[] {
  if (trivia.length === 0) return nothing;
  const end = mayStandApart && trivia.at(-1)?.kind === "blank" ? trivia.length - 1 : trivia.length;
  const start =
    trivia.slice(0, end).findLastIndex((item) => item.kind === "blank" || item.isStub) + 1;
  const group = trivia
    .slice(start, end)
    .flatMap((item) => (item.kind === "comment" ? item.lines : []));
  const lines = unframed(group);
  if (!lines) return trivia;
  return [...trivia.slice(0, start), { kind: "comment", lines, placement: "doc" }];
}

export function onOwnLines(trivia: readonly js.Trivia[]): readonly js.Trivia[] {
  if (trivia.length === 0) return nothing;
  return trivia.filter((item) => item.kind === "comment").map(({ lines }) => js.comment(...lines));
}
