/** Characters as parsers test them: one byte each, with everything beyond ASCII looked up slowly. */

/** Sorted, disjoint, inclusive pairs of code points, flattened. */
export type Ranges = readonly number[];

export const beyondAscii = 128;
export const endOfInput = 129;

/** A code for each UTF-16 unit, then `endOfInput`, so that no test needs a bounds check. */
export function encode(input: string): Uint8Array {
  const codes = new Uint8Array(input.length + 1);
  const { read, written } = new TextEncoder().encodeInto(input, codes);
  if (read !== input.length || written !== input.length) {
    for (let i = 0; i < input.length; i++) codes[i] = Math.min(input.charCodeAt(i), beyondAscii);
  }
  codes[input.length] = endOfInput;
  return codes;
}

/** A lookup table over codes: 1 inside the ranges, 0 outside. */
export function table(ranges: Ranges): Uint8Array {
  const members = new Uint8Array(endOfInput + 1);
  for (let i = 0; i < ranges.length; i += 2) members.fill(1, ranges[i], ranges[i + 1] + 1);
  return members;
}

function widthAt(input: string, offset: number): number {
  return (input.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
}

export function matchSet(input: string, offset: number, ranges: Ranges): number {
  const point = input.codePointAt(offset) ?? -1;
  // A binary search, since a Unicode property has hundreds of ranges.
  for (let low = 0, high = ranges.length >> 1; low < high;) {
    const middle = (low + high) >> 1;
    if (point < ranges[2 * middle]) high = middle;
    else if (point > ranges[2 * middle + 1]) low = middle + 1;
    else return offset + (point > 0xffff ? 2 : 1);
  }
  return -1;
}

/** Letters beyond ASCII never fold into it (the Kelvin sign is no `k`), so keywords stay ASCII. */
function fold(point: number): number | string {
  if (point < beyondAscii) return point >= 65 && point <= 90 ? point + 32 : point;
  return String.fromCodePoint(point).toUpperCase().toLowerCase();
}

export function matchLiteral(
  input: string,
  offset: number,
  text: string,
  ignoreCase: boolean,
): number {
  let end = offset;
  for (let i = 0; i < text.length; i += widthAt(text, i)) {
    const wanted = text.codePointAt(i) ?? 0;
    const found = input.codePointAt(end);
    if (found === undefined) return -1;
    if (found !== wanted && !(ignoreCase && fold(found) === fold(wanted))) return -1;
    end += found > 0xffff ? 2 : 1;
  }
  return end;
}

export function atWordBoundary(input: string, offset: number): boolean {
  const before = /\p{L}$/u.test(input.slice(Math.max(0, offset - 2), offset));
  return before !== /^\p{L}/u.test(input.slice(offset, offset + 2));
}
