/**
 * Under `--partial`, lists each error that the checker meets, and each use of something that an
 * error has left unknown. A construct takes a mark before it is checked, and looks at the list after.
 *
 * A fault spreads outwards until some construct settles it by becoming a stub. So a construct that
 * knows nothing of stubs is always part of a larger one, and never half translated.
 */
import type { Diagnostic } from "../../source/diagnostic.js";
import type { Span } from "../../source/source-file.js";
import type { ParsedFile, SyntaxFault } from "../../syntax/ast.js";
import type { Stub } from "../model/stubs.js";
import type { PascalSymbol } from "../model/symbols.js";
import type { Region } from "../scope.js";

export type Causes = readonly Diagnostic[];

type Entry =
  | { readonly kind: "fault"; readonly causes: Causes; isSettled: boolean }
  | { readonly kind: "mention"; readonly symbol: PascalSymbol }
  | { readonly kind: "definition"; readonly region: Region; readonly key: string }
  /** A call of something unknown, with arguments. */
  | { readonly kind: "call" };

export function touches(error: SyntaxFault, span: Omit<Span, "file">): boolean {
  return error.start <= span.end && error.end >= span.start;
}

export function overlaps({ changed }: SyntaxFault, span: Span): boolean {
  return changed.start < span.end && changed.end > span.start;
}

export class FaultLog {
  /** Why names may be missing from the unit's scopes, so that their uses are not reported. */
  readonly gaps: Diagnostic[] = [];
  readonly #entries: Entry[] = [];
  /** The indices of the entries that are faults, so that sound code costs no search. */
  readonly #faults: number[] = [];
  readonly #stubs: Stub[] = [];
  /** The index of the entry that last answered for each syntax error. */
  readonly #claims = new Map<SyntaxFault, number>();

  get mark(): number {
    return this.#entries.length;
  }

  /** Without causes, it is the consequence of an error that the checker did not link to it. */
  fault(causes: Causes = []): void {
    this.#faults.push(this.#entries.push({ kind: "fault", causes, isSettled: false }) - 1);
  }

  note(entry: Exclude<Entry, { kind: "fault" }>): void {
    this.#entries.push(entry);
  }

  since<Kind extends Entry["kind"]>(mark: number, kind: Kind): Extract<Entry, { kind: Kind }>[] {
    const isWanted = (entry: Entry): entry is Extract<Entry, { kind: Kind }> => entry.kind === kind;
    if (kind !== "fault") return this.#entries.slice(mark).filter(isWanted);
    const first = this.#faults.findLastIndex((index) => index < mark) + 1;
    return this.#faults
      .slice(first)
      .map((index) => this.#entries[index])
      .filter(isWanted);
  }

  isUnsettled(mark: number): boolean {
    return this.since(mark, "fault").some(({ isSettled }) => !isSettled);
  }

  /** Those of the faults that are not yet settled. */
  causesSince(mark: number): Causes {
    const open = this.since(mark, "fault").filter(({ isSettled }) => !isSettled);
    return [...new Set(open.flatMap((fault) => fault.causes))];
  }

  get latestCauses(): Causes {
    return this.causesSince(this.#faults.at(-1) ?? 0);
  }

  syntaxErrorsIn({ syntaxFaults = [] }: ParsedFile, span: Span): Causes {
    return syntaxFaults.filter((error) => touches(error, span)).map(({ diagnostic }) => diagnostic);
  }

  /** Makes faults of the syntax errors that touch a construct, unless a part of it has done so. */
  claim(errors: readonly SyntaxFault[], mark: number, span: Span): Span {
    let { start, end } = span;
    for (const error of errors) {
      if (!touches(error, span) || (this.#claims.get(error) ?? -1) >= mark) continue;
      this.#claims.set(error, this.mark);
      this.fault([error.diagnostic]);
      start = Math.min(start, error.changed.start);
      end = Math.max(end, error.changed.end);
    }
    return { file: span.file, start, end };
  }

  /** Makes a stub of a construct if a fault in it is not yet settled, and then gives its causes. */
  settle(mark: number, span: Span, anchor = span.start, remark?: string): Causes | undefined {
    if (!this.isUnsettled(mark)) return undefined;
    const causes = this.causesSince(mark);
    for (const fault of this.since(mark, "fault")) fault.isSettled = true;
    const { file, start, end } = span;
    this.#stubs.push({ file, start, end, anchor, causes, remark });
    return causes;
  }

  /** In order of position within each file. A stub takes in those inside it. */
  get stubs(): Stub[] {
    return [...new Set(this.#stubs.map(({ file }) => file))].flatMap((file) => {
      const outermost: Stub[] = [];
      const inFile = this.#stubs.filter((stub) => stub.file === file);
      for (const stub of inFile.sort((a, b) => a.start - b.start || b.end - a.end)) {
        const last = outermost.at(-1);
        if (!last || stub.end > last.end) outermost.push(stub);
        else
          outermost[outermost.length - 1] = {
            ...last,
            causes: [...new Set([...last.causes, ...stub.causes])],
          };
      }
      return outermost;
    });
  }
}
