/** The lists of the page. */
import { counted } from "../../../../source/counts.js";
import type { BatchReport, FileReport, Tally } from "../form.js";
import { groupedBy } from "../grouping.js";
import { preludeName } from "../stored.js";
import { explainChange, explainKept, percent } from "../wording.js";
import { markup, type Content, type Markup } from "./markup.js";
import {
  figures,
  linesBar,
  meter,
  outputLink,
  row,
  stateOf,
  type Section,
  type SourceLinks,
} from "./parts.js";

function named(name: Content, detail?: Content): Markup {
  return markup`<span class="name"><b>${name}</b> <span class="detail">${detail}</span></span>`;
}

function tag(state: string, text = state): Markup {
  return markup`<span class="tag ${state}">${text}</span>`;
}

function causes({ causes, summary, change }: BatchReport, links: SourceLinks): Section {
  const fresh = new Set(change?.newCauses);
  return {
    id: "causes",
    title: "Causes",
    explanation:
      "A cause blocks the files that have it and all that import them. “Alone” counts the lines that nothing else is known to block.",
    columns: ["Cause", "Places", "Lines blocked", "Alone"],
    rows: causes.map(({ name, code, hint, count, places, blockedLines, soleLines }) =>
      row(
        [
          named(name, [code, " ", fresh.has(name) && tag("failed", "new")]),
          meter(blockedLines, summary.lines - summary.convertedLines),
          figures(count, blockedLines, soleLines),
        ],
        [hint !== undefined && markup`<p>${hint}</p>`, links.list(places)],
      ),
    ),
  };
}

function missingNames({ missingNames }: BatchReport, links: SourceLinks): Section {
  return {
    id: "names",
    title: "Missing names",
    explanation: markup`Your compiler may have had these built in. ${outputLink(preludeName)} is a prelude for them, ready to fill in.`,
    columns: ["Name", "Uses", "Files"],
    rows: missingNames.map(({ name, kind, count, files, places }) =>
      row(
        [
          named(name, `used as a ${kind}`),
          meter(count, missingNames[0].count),
          figures(count, files),
        ],
        links.list(places, 20),
      ),
    ),
  };
}

function changes(report: BatchReport, links: SourceLinks): Section {
  const { change } = report;
  const isLoss = ({ from, to }: { from?: string; to?: string }): number =>
    Number(from === "converted" && to !== undefined);
  const files = (change?.files ?? [])
    .toSorted((a, b) => isLoss(b) - isLoss(a))
    .map(({ source, from, to }) =>
      row([
        tag(to ?? "included", to ?? "gone"),
        named(to ? links.to(source) : source, from ? `before: ${from}` : "new"),
      ]),
    );
  const listed = (names: readonly string[] = [], what: string): Markup[] =>
    names.length === 0
      ? []
      : [
          row(
            named(`${counted(names.length, "cause")} ${what}`),
            markup`<ul>${names.map((name) => markup`<li>${name}</li>`)}</ul>`,
          ),
        ];
  return {
    id: "change",
    title: "Change",
    explanation:
      change && `Since the last run with another result: ${explainChange(change, report)}.`,
    rows: [...listed(change?.solvedCauses, "gone"), ...listed(change?.newCauses, "new"), ...files],
  };
}

function folders({ folders }: BatchReport): Section {
  const known = new Set(folders.map(({ folder }) => folder));
  const rowOf = (counts: (typeof folders)[number]): Markup => {
    const { folder, files, lines, convertedLines } = counts;
    const inside = children.get(folder)?.map(rowOf);
    const name =
      folder === "."
        ? "(the top folder)"
        : markup`<button class="link" data-search="${folder}/">${folder}/</button>`;
    return row(
      [named(name), linesBar(counts), figures(files, lines, percent(convertedLines, lines))],
      inside && markup`<div class="inner">${inside}</div>`,
    );
  };
  const children = groupedBy(folders, ({ folder }) => {
    const parent = folder.slice(0, Math.max(0, folder.lastIndexOf("/")));
    return known.has(parent) ? parent : "";
  });
  return {
    id: "folders",
    title: "Folders",
    explanation: "Each counts the folders inside it. Click a name to narrow the whole page to it.",
    columns: ["Folder", "Files", "Lines", "Converted"],
    rows: folders.length > 1 ? children.get("")!.map(rowOf) : [],
  };
}

const mostPlacesInFile = 30;

function fileRow(file: FileReport, links: SourceLinks): Markup {
  const { source, reason, lines, outputs, script, diagnostics, stubs } = file;
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const trouble =
    stubs.length > 0
      ? counted(stubs.length, "stub")
      : errors.length > 0 &&
        errors[0].message + (errors.length > 1 ? `, and ${errors.length - 1} more` : "");
  const detail = markup`${reason ?? trouble} ${outputs.map(outputLink)}${script !== undefined && markup`<code>npm run ${script}</code>`}`;
  const places = diagnostics.map(({ file, line, severity, code, message }) => ({
    file,
    line,
    message: `${severity} ${code}: ${message}`,
  }));
  return row(
    [tag(stateOf(file)), named(links.to(source), detail), figures(lines > 0 && lines)],
    places.length > 0 && links.list(places, mostPlacesInFile),
    stateOf(file),
  );
}

function bottlenecks({ bottlenecks, files, summary }: BatchReport, links: SourceLinks): Section {
  const diagnostics = new Map(files.map((file) => [file.source, file.diagnostics]));
  return {
    id: "bottlenecks",
    title: "Bottlenecks",
    explanation:
      "Failed files that others import. To go file by file rather than cause by cause, start at the top.",
    columns: ["File", "Errors", "Files waiting", "Lines waiting"],
    rows: bottlenecks.map(({ source, blockedFiles, blockedLines }) => {
      const errors = diagnostics.get(source)!.filter(({ severity }) => severity === "error");
      return row(
        [
          named(links.to(source), errors[0]?.message),
          meter(blockedLines, summary.lines - summary.convertedLines),
          figures(errors.length, blockedFiles, blockedLines),
        ],
        links.list(errors, mostPlacesInFile),
      );
    }),
  };
}

function stubs({ files }: BatchReport, links: SourceLinks): Section {
  return {
    id: "stubs",
    title: "Stubs",
    explanation:
      "Each stops the program when it is reached, until you mend its cause or write it in TypeScript.",
    columns: ["File", "Stubs"],
    rows: files
      .filter((file) => file.stubs.length > 0)
      .sort((a, b) => b.stubs.length - a.stubs.length)
      .map(({ source, stubs }) =>
        row(
          [named(source), figures(stubs.length)],
          links.list(
            stubs.map(({ file, line, causes }) => ({ file, line, message: causes[0]?.message })),
          ),
        ),
      ),
  };
}

/** `planning` stands before the graph of modules, and `details` after it. */
export function sectionsOf(
  report: BatchReport,
  links: SourceLinks,
): Record<"planning" | "details", Section[]> {
  const tallied = (
    id: string,
    title: string,
    explanation: string,
    tallies: readonly (Tally & { readonly assumed?: boolean })[],
  ): Section => ({
    id,
    title,
    explanation,
    columns: ["", "Places"],
    rows: tallies.map(({ name, count, places, assumed }) =>
      row(
        [
          named(name, [assumed && tag("skipped", "meaning assumed"), places[0].message]),
          meter(count, tallies[0].count),
          figures(count),
        ],
        links.list(places),
      ),
    ),
  });
  const order = ["failed", "skipped", "stubbed", "converted", "included"];
  const rank = (file: FileReport): number => order.indexOf(stateOf(file));
  return {
    planning: [
      causes(report, links),
      bottlenecks(report, links),
      missingNames(report, links),
      changes(report, links),
      folders(report),
    ],
    details: [
      {
        id: "edits",
        title: "Your edits",
        explanation: "These files hold work of yours, which no run will lose.",
        rows: report.kept
          .toSorted((a, b) => Number(b.isBlocking) - Number(a.isBlocking))
          .map((file) =>
            row([
              file.isBlocking && tag("failed", "to merge"),
              named(outputLink(file.path), explainKept(file)),
            ]),
          ),
      },
      stubs(report, links),
      tallied(
        "review",
        "To review",
        "These convert, but may not do what the old compiler did. A REVIEW comment marks each in the TypeScript.",
        report.review,
      ),
      tallied(
        "externals",
        "External routines",
        "Each fails when called until you write it in its .externals.ts file.",
        report.externals,
      ),
      tallied(
        "extensions",
        "Extensions",
        "What the code uses beyond ISO 10206. Check an assumed meaning against your compiler's manual.",
        report.extensions,
      ),
      tallied("warnings", "Warnings", "These do not stop a conversion.", report.warnings),
      {
        id: "files",
        title: "Files",
        explanation: "A file is skipped when one that it needs has failed.",
        columns: ["File", "Lines"],
        rows: report.files
          .toSorted((a, b) => rank(a) - rank(b))
          .map((file) => fileRow(file, links)),
      },
    ],
  };
}
