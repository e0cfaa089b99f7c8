/** Fits a source line to a terminal, so that a marker below it lines up. */

interface Excerpt {
  readonly text: string;
  /** The terminal columns before the marked part, and in it (at least one). */
  readonly indent: number;
  readonly length: number;
}

const longestLine = 120;
const leadIn = 50;

export function excerpt(line: string, start: number, end: number): Excerpt {
  const from = line.length > longestLine && start > longestLine - leadIn ? start - leadIn : 0;
  const to = Math.min(line.length, from + longestLine);
  const markEnd = Math.min(end, to);
  const before = (from > 0 ? "..." : "") + printable(line.slice(from, start));
  const marked = printable(line.slice(start, markEnd));
  const after = printable(line.slice(markEnd, to)) + (to < line.length ? "..." : "");
  return {
    text: (before + marked + after).trimEnd(),
    indent: columns(before),
    length: Math.max(1, columns(marked)),
  };
}

/** Source text must not steer the terminal: controls become their Unicode pictures. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, (char) => {
    if (char === "\t") return "    ";
    const code = char.charCodeAt(0);
    return code < 32 ? String.fromCharCode(0x2400 + code) : "\ufffd";
  });
}

const zeroWidth = /[\p{Mn}\p{Cf}]/u;
const doubleWidth = /[\p{Emoji_Presentation}\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]/u;

function columns(text: string): number {
  let count = 0;
  for (const char of text) count += zeroWidth.test(char) ? 0 : doubleWidth.test(char) ? 2 : 1;
  return count;
}
