/** The report of a batch as one page. It reads without its script. All that comes from sources is escaped. */
import { counted } from "../../../../source/counts.js";
import { reportScript, reportStyles } from "../../../../viewer/generated/report-assets.js";
import type { BatchReport } from "../form.js";
import { explainChange, percent } from "../wording.js";
import { moduleGraph } from "./graph.js";
import { markup, type Content, type Markup } from "./markup.js";
import {
  figures,
  linesBar,
  linesByState,
  meter,
  row,
  SourceLinks,
  stateOf,
  type Section,
} from "./parts.js";
import { sectionsOf } from "./sections.js";

interface Chapter {
  readonly id: string;
  readonly title: string;
  readonly explanation: Content;
  readonly body: Markup;
}

function listChapter({ columns, rows, ...heading }: Section): Chapter | undefined {
  if (rows.length === 0) return undefined;
  const head =
    columns &&
    markup`<div class="head"><span class="name">${columns[0]}</span>${figures(...columns.slice(1))}</div>`;
  return {
    ...heading,
    body: markup`<div class="table">${head}<div class="rows">${rows}</div></div>`,
  };
}

/** Keeps a flag from being broken across lines. */
function withFlags(text: string): Content {
  return text
    .split(/(?<= )(--?[a-zI]+\b)/)
    .map((part, i) => (i % 2 ? markup`<code class="flag">${part}</code>` : part));
}

const mostCausesOfStep = 50;

function stepsChapter({ steps, files, summary: { lines } }: BatchReport): Chapter | undefined {
  if (steps.length === 0) return undefined;
  const rows = steps.map(({ action, causes, convertedLines }, i) =>
    row(
      [
        markup`<span class="name"><b>${i + 1}</b> ${withFlags(action)}</span>`,
        meter(convertedLines, lines),
        figures(percent(convertedLines, lines)),
      ],
      markup`<ul>${causes
        .slice(0, mostCausesOfStep)
        .map(
          (name) => markup`<li><button class="link" data-search="${name}">${name}</button></li>`,
        )}${
        causes.length > mostCausesOfStep &&
        markup`<li>and ${causes.length - mostCausesOfStep} more</li>`
      }</ul>`,
    ),
  );
  // The codes of syntax errors start with E1.
  const unparsed = files.filter(({ diagnostics }) =>
    diagnostics.some(({ code }) => code.startsWith("E1")),
  );
  return {
    id: "plan",
    title: "Plan",
    explanation: [
      "The steps that help most, and the share of lines converted after each. It is an upper limit: mending one error can bring others to light",
      unparsed.length > 0 &&
        `, above all in the ${counted(unparsed.length, "file")} with syntax errors`,
      ".",
    ],
    body: markup`<div class="table steps">${rows}</div>`,
  };
}

function graphChapter({ files }: BatchReport): Chapter | undefined {
  const body = moduleGraph(files);
  const explanation =
    "Each source stands above those that it imports. Choose one to see all that it needs and all that needs it.";
  return body && { id: "modules", title: "Modules", explanation, body };
}

/** The bar, its caption and the cards all measure lines. */
function overview(report: BatchReport): Markup {
  const { summary, files, change } = report;
  const cards = linesByState(summary)
    .filter(([state]) => state !== "stubbed" || summary.stubs > 0)
    .map(([state, lines]) => {
      const count = files.filter((file) => stateOf(file) === state).length;
      const where = state === "converted" ? summary.converted : count;
      return markup`<div class="${state}"><b>${lines}</b>${lines === 1 ? "line" : "lines"} ${state} <span class="detail">in ${counted(where, "file")}</span></div>`;
    });
  return markup`<p class="caption"><b>${percent(summary.convertedLines, summary.lines)}</b> converted: ${summary.convertedLines} of ${summary.lines} lines of Pascal are now TypeScript.
${change && markup`<span class="detail">Latest change: ${explainChange(change, report)}.</span>`}</p>
${linesBar(summary)}
<div class="cards">${cards}</div>`;
}

function controls({ files }: BatchReport): Markup {
  const states = [...new Set(files.map(stateOf))].sort();
  return markup`<form id="controls" hidden>
<input id="search" type="search" placeholder="Search files, names and messages" aria-label="Search">
<select id="state" aria-label="State of files"><option value="">All files</option>${states.map((state) => markup`<option>${state}</option>`)}</select>
<select id="editor" aria-label="Where links open"><option value="">Open in the browser</option>
<option value="vscode">Open in VS Code</option><option value="idea">Open in IntelliJ</option></select>
</form>`;
}

export function reportPage(report: BatchReport, codebase: string, rootFromOutput: string): string {
  const { planning, details } = sectionsOf(report, new SourceLinks(rootFromOutput));
  const chapters = [
    stepsChapter(report),
    ...planning.map(listChapter),
    graphChapter(report),
    ...details.map(listChapter),
  ].filter((chapter) => chapter !== undefined);
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Conversion of ${codebase}</title>
<style>${{ html: reportStyles }}</style>
<header>
${controls(report)}
<nav>${chapters.map(({ id, title }) => markup`<a href="#${id}">${title}</a>`)}</nav>
</header>
<main>
<h1>Conversion of ${codebase}</h1>
${overview(report)}
<p id="no-match" hidden>Nothing matches.</p>
${chapters.map(
  ({ id, title, explanation, body }) =>
    markup`<section id="${id}"><h2>${title} <span class="detail"></span></h2><p>${explanation}</p>${body}</section>\n`,
)}
</main>
<script>${{ html: reportScript }}</script>
</html>
`.html;
}
