/** Merges two descendants of one text, line by line. Changes that overlap or touch are a conflict. */
import { diff3Merge, LCS } from "node-diff3";
import { partitionPoint } from "../../../source/sorted.js";

export interface Versions {
  readonly base: readonly string[];
  readonly yours: readonly string[];
  readonly theirs: readonly string[];
}

/** Lines that are settled, or a conflict. */
export type Region = { readonly lines: readonly string[] } | Versions;

/** Where one line stands in each version. */
type Anchor = Readonly<Record<keyof Versions, number>>;

/** The index of each line that occurs just once. */
function uniqueLines(lines: readonly string[]): Map<string, number> {
  const indices = new Map<string, number>();
  lines.forEach((line, index) => indices.set(line, indices.has(line) ? -1 : index));
  return new Map([...indices].filter(([, index]) => index >= 0));
}

/** The longest run of anchors that keep their order in one version. */
function inOrder(anchors: readonly Anchor[], version: keyof Versions): Anchor[] {
  type Chain = { readonly anchor: Anchor; readonly before: Chain | undefined };
  const ends: Chain[] = [];
  for (const anchor of anchors) {
    const length = partitionPoint(ends, (end) => end.anchor[version] < anchor[version]);
    ends[length] = { anchor, before: ends[length - 1] };
  }
  const kept: Anchor[] = [];
  for (let link = ends.at(-1); link; link = link.before) kept.push(link.anchor);
  return kept.reverse();
}

/**
 * The library takes time with the square of the length, and may pair a `}` with that of another
 * routine. Cutting the texts at the lines that each has just once avoids both.
 */
function anchorsOf(versions: Versions): Anchor[] {
  const [inYours, inTheirs] = [uniqueLines(versions.yours), uniqueLines(versions.theirs)];
  const shared = [...uniqueLines(versions.base)].flatMap(([line, base]) => {
    const [yours, theirs] = [inYours.get(line), inTheirs.get(line)];
    return yours === undefined || theirs === undefined ? [] : { base, yours, theirs };
  });
  return inOrder(inOrder(shared, "yours"), "theirs");
}

function areEqual(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((line, i) => line === b[i]);
}

/** Pairs of lines beyond which the library would take minutes. So much change is one conflict. */
const mostComparisons = 1e8;

function mergeStretch(stretch: Versions): Region[] {
  const { base, yours, theirs } = stretch;
  if (areEqual(base, theirs) || areEqual(yours, theirs)) return [{ lines: yours }];
  if (areEqual(base, yours)) return [{ lines: theirs }];
  if (base.length * Math.max(yours.length, theirs.length) > mostComparisons) return [stretch];
  return diff3Merge([...yours], [...base], [...theirs]).map(({ ok = [], conflict }) =>
    conflict ? { base: conflict.o, yours: conflict.a, theirs: conflict.b } : { lines: ok },
  );
}

/** The versions in pieces. Each but the last is followed by one line that all of them share. */
function stretchesOf(versions: Versions): { start: Anchor; end: Anchor; stretch: Versions }[] {
  const { base, yours, theirs } = versions;
  const anchors = anchorsOf(versions);
  const ends = [...anchors, { base: base.length, yours: yours.length, theirs: theirs.length }];
  return ends.map((end, i) => {
    const after = (version: keyof Versions): number => (i === 0 ? 0 : anchors[i - 1][version] + 1);
    const cut = (version: keyof Versions): string[] =>
      versions[version].slice(after(version), end[version]);
    return {
      start: { base: after("base"), yours: after("yours"), theirs: after("theirs") },
      end,
      stretch: { base: cut("base"), yours: cut("yours"), theirs: cut("theirs") },
    };
  });
}

export function mergeLines(versions: Versions): Region[] {
  return stretchesOf(versions).flatMap(({ stretch, end }) => [
    ...mergeStretch(stretch),
    { lines: versions.base.slice(end.base, end.base + 1) },
  ]);
}

/** For each line of `base` that `changed` has kept, its index there. */
export function keptLines(
  base: readonly string[],
  changed: readonly string[],
): Map<number, number> {
  const kept = new Map<number, number>();
  for (const { start, end, stretch } of stretchesOf({ base, yours: base, theirs: changed })) {
    if (end.base < base.length) kept.set(end.base, end.theirs);
    if (stretch.base.length * stretch.theirs.length > mostComparisons) continue;
    let pair = LCS([...stretch.base], [...stretch.theirs]);
    for (; pair.chain; pair = pair.chain) {
      kept.set(start.base + pair.buffer1index, start.theirs + pair.buffer2index);
    }
  }
  return kept;
}
