/** How `--names` spells a Pascal name. Two names may come out alike, which the caller must settle. */
import type { NameStyle } from "../../source/settings.js";

/** A run of capitals is one word, except for a last capital that starts the next. */
const CAPITALS = /(\p{Lu})(\p{Lu}+)(?!\p{Ll})/gu;
/** An underscore stays at either end of a name, and between digits. */
const SEPARATOR = /(?<=[^_])_+([^_\d])|(?<=[^_\d])_+(\d)/gu;

export function styled(name: string, style: NameStyle, isType = false): string {
  if (style === "pascal") return name;
  return name
    .replace(CAPITALS, (_, first: string, rest: string) => first + rest.toLowerCase())
    .replace(SEPARATOR, (_, letter?: string, digit = "") => letter?.toUpperCase() ?? digit)
    .replace(/\p{L}/u, (first) => (isType ? first.toUpperCase() : first.toLowerCase()));
}
