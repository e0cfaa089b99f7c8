/** Sets of code points. */
import type { Ranges } from "../support/characters.js";

export const lastCodePoint = 0x10ffff;

export function pairsOf(ranges: Ranges): [number, number][] {
  return ranges.flatMap((low, i) =>
    i % 2 === 0 ? [[low, ranges[i + 1]] as [number, number]] : [],
  );
}

/** The operands' pairs may be in any order, and may overlap. */
export function union(...sets: Ranges[]): Ranges {
  const merged: number[] = [];
  for (const [low, high] of sets.flatMap(pairsOf).sort(([a], [b]) => a - b)) {
    const top = merged.length - 1;
    if (top > 0 && low <= merged[top] + 1) merged[top] = Math.max(merged[top], high);
    else merged.push(low, high);
  }
  return merged;
}

export function complement(ranges: Ranges): Ranges {
  const gaps = [0, ...pairsOf(ranges).flatMap(([low, high]) => [low - 1, high + 1]), lastCodePoint];
  return pairsOf(gaps).flatMap(([low, high]) => (low <= high ? [low, high] : []));
}

/** The characters that a regular expression's `\p{name}` matches; undefined for an unknown name. */
export function propertyRanges(name: string): Ranges | undefined {
  let members: RegExp;
  try {
    members = new RegExp(`\\p{${name}}`, "u");
  } catch {
    return undefined;
  }
  let ranges = properties.get(name);
  if (ranges === undefined) properties.set(name, (ranges = rangesMatching(members)));
  return ranges;
}

const properties = new Map<string, Ranges>();

function rangesMatching(members: RegExp): Ranges {
  const ranges: number[] = [];
  for (let point = 0; point <= lastCodePoint; point++) {
    if (!members.test(String.fromCodePoint(point))) continue;
    if (ranges.at(-1) === point - 1) ranges[ranges.length - 1] = point;
    else ranges.push(point, point);
  }
  return ranges;
}

export function difference(ranges: Ranges, removed: Ranges): Ranges {
  return complement(union(complement(ranges), removed));
}
