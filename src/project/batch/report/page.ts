/** The report of a batch as one page, without scripts. All that comes from sources is escaped. */
import { markup, type Content, type Markup } from "./markup.js";
import { reportStyles } from "./styles.js";
import {
  explainKept,
  type BatchReport,
  type FileReport,
  type Place,
  type Status,
  type Tally,
} from "./report.js";

/** The JSON report has them all. */
const mostPlaces = 200;

function placeList(places: readonly Place[]): Markup {
  const rows = places
    .slice(0, mostPlaces)
    .map(
      ({ file, line, message }) => markup`<li><code>${file}:${String(line)}</code> ${message}</li>`,
    );
  const more = places.length - mostPlaces;
  return markup`<ul>${rows}${more > 0 && markup`<li>and ${more} more in the JSON report</li>`}</ul>`;
}

function section(title: string, explanation: string, rows: readonly Markup[]): Content {
  return (
    rows.length > 0 &&
    markup`<section><h2>${title}</h2><p>${explanation}</p><div class="rows">${rows}</div></section>\n`
  );
}

function tallyRows(tallies: readonly (Tally & { readonly assumed?: boolean })[]): Markup[] {
  return tallies.map(({ name, count, places, assumed }) => {
    const share = ((100 * count) / tallies[0].count).toFixed(0);
    return markup`<details><summary><b>${name}</b>${assumed && markup`<span class="tag skipped">meaning assumed</span>`}
<span class="detail">${places[0].message}</span><span class="meter"><i style="width:${share}%"></i></span>
<span class="count">${count}</span></summary>${placeList(places)}</details>\n`;
  });
}

function link(file: string): Markup {
  return markup`<a href="./${file.split("/").map(encodeURIComponent).join("/")}">${file}</a> `;
}

function fileRow({
  source,
  status,
  reason,
  lines,
  outputs,
  script,
  diagnostics,
}: FileReport): Markup {
  const detail =
    reason ??
    (status === "failed"
      ? diagnostics.find(({ severity }) => severity === "error")?.message
      : undefined);
  const cells = markup`<span class="tag ${status}">${status}</span><b>${source}</b>
<span class="detail">${detail} ${outputs.map(link)}${script !== undefined && markup`<code>npm run ${script}</code>`}</span>
<span class="count">${lines > 0 && markup`${lines} lines`}</span>`;
  if (diagnostics.length === 0) return markup`<div class="row">${cells}</div>\n`;
  const places = diagnostics.map(({ file, line, severity, code, message }) => ({
    file,
    line,
    message: `${severity} ${code}: ${message}`,
  }));
  return markup`<details><summary>${cells}</summary>${placeList(places)}</details>\n`;
}

export function reportPage(report: BatchReport, codebase: string): string {
  const { summary } = report;
  const statuses: Status[] = ["failed", "skipped", "converted", "included"];
  const files = statuses.flatMap((status) => report.files.filter((file) => file.status === status));
  const shown = (["converted", "skipped", "failed"] as const).map((status) => ({
    status,
    count: summary[status],
  }));
  const kept = report.kept.map(
    (file) =>
      markup`<div class="row"><b>${link(file.path)}</b><span class="detail">${explainKept(file)}</span></div>\n`,
  );
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Conversion of ${codebase}</title>
<style>${{ html: reportStyles }}</style>
<main>
<h1>Conversion of ${codebase}</h1>
<p>${summary.convertedLines} of ${summary.lines} lines of Pascal are now TypeScript.</p>
<div class="bar">${shown.map(({ status, count }) => count > 0 && markup`<i class="${status}" style="flex:${String(count)}"></i>`)}</div>
<div class="cards">${shown.map(({ status, count }) => markup`<div class="${status}"><b>${count}</b>${status}</div>`)}</div>
${section("Errors", "The most frequent first: one fix often mends many.", tallyRows(report.errors))}
${section("Needs a person's eye", "These convert, but may not do what the old compiler did.", tallyRows(report.review))}
${section("Your edits", "These files were left as you had them.", kept)}
${section("External routines", "Each fails when called until you write it in its .externals.ts file.", tallyRows(report.externals))}
${section("Extensions", "What the code uses beyond ISO 10206. Check an assumed meaning against your compiler's manual.", tallyRows(report.extensions))}
${section("Warnings", "These do not stop a conversion.", tallyRows(report.warnings))}
${section("Files", "A file is skipped when one that it needs has failed.", files.map(fileRow))}
</main>
</html>
`.html;
}
