/** Prospero's routines on strings and chars. Letters are those of ASCII. */

export function ltrim(text: string): string {
  return text.replace(/^ +/, "");
}

export function concat(...texts: string[]): string {
  return texts.join("");
}

/** As much as the string has of `count` chars from position `first`. */
export function copy(text: string, first: number, count: number): string {
  const start = Math.max(first, 1) - 1;
  return text.slice(start, start + Math.max(count, 0));
}

/** The position of `part` in `text`, or 0. */
export function pos(part: string, text: string): number {
  return part === "" ? 0 : text.indexOf(part) + 1;
}

export function isDigit(char: string): boolean {
  return /^[0-9]+$/.test(char);
}

export function isAlpha(char: string): boolean {
  return /^[a-zA-Z]+$/.test(char);
}

export function lowerCase(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

export function upperCase(text: string): string {
  return text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}
