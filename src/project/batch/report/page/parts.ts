/** The pieces that the sections of the page share. */
import path from "node:path";
import { pathToFileURL } from "node:url";
import { withCommas } from "../../../../source/counts.js";
import { portableUnder } from "../../../host/paths.js";
import type { FileReport, LineCounts, Place } from "../form.js";
import { markup, type Content, type Markup } from "./markup.js";

export interface Section {
  readonly id: string;
  readonly title: string;
  readonly explanation: Content;
  /** The heads of the columns. The first names the row; the others are for figures. */
  readonly columns?: readonly string[];
  /** The page's script searches them, and shows a few at a time. */
  readonly rows: readonly Markup[];
}

/** A source's colour. One with stubs counts as converted, but is not done. */
export function stateOf({ status, stubs }: FileReport): string {
  return stubs.length > 0 ? "stubbed" : status;
}

function urlOf(file: string): string {
  if (path.isAbsolute(file)) return pathToFileURL(file).href;
  // A lone surrogate has no URL.
  const parts = Buffer.from(file).toString().split("/");
  return `./${parts.map(encodeURIComponent).join("/")}`;
}

export function outputLink(file: string): Markup {
  return markup`<a data-line="1" href="${urlOf(file)}">${file}</a> `;
}

export class SourceLinks {
  readonly #rootFromOutput: string;

  constructor(rootFromOutput: string) {
    this.#rootFromOutput = rootFromOutput;
  }

  to(file: string, line = 1, label: Content = file): Markup {
    const url = urlOf(portableUnder(this.#rootFromOutput, file));
    return markup`<a data-line="${String(line)}" href="${url}">${label}</a>`;
  }

  /** The JSON report has all the places. */
  list(places: readonly Place[], most = 200): Markup {
    const rows = places
      .slice(0, most)
      .map(
        ({ file, line, message, text }) =>
          markup`<li>${this.to(file, line, `${file}:${line}`)} ${message}${text !== undefined && markup`<code>${text}</code>`}</li>`,
      );
    const more = places.length - most;
    return markup`<ul>${rows}${more > 0 && markup`<li>and ${more} more in the JSON report</li>`}</ul>`;
  }
}

export function figures(...values: readonly Content[]): Markup[] {
  return values.map((value) => markup`<span class="figure">${value}</span>`);
}

export function meter(part: number, whole: number): Markup {
  const share = whole === 0 ? 0 : (100 * part) / whole;
  return markup`<span class="meter"><i style="width:${share.toFixed(1)}%"></i></span>`;
}

export function linesByState(counts: LineCounts): (readonly [state: string, lines: number])[] {
  return [
    ["converted", counts.convertedLines],
    ["stubbed", counts.stubLines],
    ["skipped", counts.skippedLines],
    ["failed", counts.failedLines],
  ];
}

export function linesBar(counts: LineCounts): Markup {
  const parts = linesByState(counts).filter(([, lines]) => lines > 0);
  const label = parts.map(([state, lines]) => `${withCommas(lines)} ${state}`).join(", ");
  return markup`<span class="bar" role="img" title="Lines: ${label}">${parts.map(
    ([state, lines]) => markup`<i class="${state}" style="flex:${String(lines)}"></i>`,
  )}</span>`;
}

/** A row opens to show its details, if it has any. */
export function row(cells: Content, details?: Content, state?: string): Markup {
  const data = state !== undefined && markup` data-state="${state}"`;
  return details
    ? markup`<details${data}><summary>${cells}</summary>${details}</details>\n`
    : markup`<div class="row"${data}>${cells}</div>\n`;
}
