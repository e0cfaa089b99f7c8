/** The text that GNU Pascal's `Write` gives each type. */
import * as standard from "../../io/format.js";

/** A negative width puts the spaces on the right. A field that is too narrow grows. */
export function formatField(value: string | number | bigint, width: number): string {
  return width < 0 ? String(value).padEnd(-width) : String(value).padStart(width);
}

/** Text is cut to its field. */
export function formatText(text: string, width: number): string {
  return formatField(text.slice(0, Math.abs(width)), width);
}

export function formatBoolean(value: boolean, width?: number): string {
  const text = value ? "True" : "False";
  return width === undefined ? text : formatText(text, width);
}

export function formatReal(value: number, width: number): string {
  return standard.formatReal(value, Math.abs(width));
}

/** There is no point without digits, and a negative number keeps its sign if it rounds to zero. */
export function formatFixed(value: number, width: number, digits: number): string {
  const text = standard.formatFixed(Math.abs(value), 0, digits).replace(/\.$/, "");
  return formatField(value < 0 ? "-" + text : text, width);
}
