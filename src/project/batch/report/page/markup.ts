/** A template tag for HTML. Whatever is put into it is escaped, unless it is markup itself. */
import { withCommas } from "../../../../source/counts.js";
import { escapeHtml } from "../../../../source/html.js";

/** Text that is already HTML. */
export interface Markup {
  readonly html: string;
}

/** `false` and `undefined` leave nothing. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

function render(content: Content): string {
  if (content === false || content === undefined) return "";
  if (typeof content === "number") return withCommas(content);
  if (typeof content === "string") return escapeHtml(content);
  return "html" in content ? content.html : content.map(render).join("");
}

export function markup(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return { html: parts.map((part, i) => part + render(contents[i])).join("") };
}
