/** The files of the playground. The build makes the scripts and the styles, in dist/playground. */
import fs from "node:fs";
import { dialectNames, standardNames } from "../dialects/registry.js";
import { installedFile } from "../project/host/installation.js";
import {
  breadcrumb,
  generatedSection,
  problemStrip,
  treeSection,
  viewControls,
} from "../viewer/markup.js";
import type { Choices, Sample } from "./messages.js";

const copied = ["page.js", "compiler.js", "runner.js", "ts-morph.js", "licences.txt"];

const built = (name: string): string =>
  fs.readFileSync(installedFile(`dist/playground/${name}`), "utf8");

/** The text of each file, by its name. The page comes first. */
export function siteFiles(): Map<string, string> {
  const samples = JSON.parse(built("samples.json")) as Sample[];
  const page = pageOf({ dialects: dialectNames, standards: standardNames, samples });
  return new Map([["index.html", page], ...copied.map((name) => [name, built(name)] as const)]);
}

function pageOf(choices: Choices): string {
  // With no "<" in it, nothing in the data can end its element or begin a comment.
  const data = JSON.stringify(choices).replaceAll("<", "\\u003c");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="generator" content="epc playground">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'self'; style-src 'unsafe-inline'; img-src data:">
<title>epc playground</title>
<link rel="icon" href="data:,">
<style>${built("page.css")}</style>
<header>
  <h1>epc playground</h1>
  <div id="choices">
    <button id="run" title="Run (Ctrl+Enter)">Run</button>
    <select id="sample" aria-label="Sample"><option value="">Samples…</select>
    <select id="dialect" aria-label="Dialect"></select>
    <label title="Add every run-time check, as --checked does"><input id="checked" type="checkbox" autocomplete="off">Checks</label>
    <label title="Spell names as TypeScript does, as --names typescript does"><input id="restyles" type="checkbox" autocomplete="off">camelCase</label>
  </div>
  ${viewControls}
</header>
<noscript>The playground needs JavaScript.</noscript>
<div id="workspace">
<main>
  <section id="source-pane" aria-label="Source">
    <div class="bar"><h2>Source</h2><output id="state">Loading the compiler…</output></div>
    <div id="source"></div>
    ${problemStrip}
  </section>
  ${treeSection}
  ${generatedSection}
</main>
<section id="terminal-pane" aria-label="Terminal">
  <div class="bar">
    <h2>Terminal</h2>
    <output id="status"></output>
    <button id="end-input" title="End of input (Ctrl+D)" disabled>End input</button>
    <button id="stop" title="Stop (Ctrl+C)" disabled>Stop</button>
  </div>
  <div id="terminal"></div>
</section>
</div>
${breadcrumb}
<script id="data" type="application/json">${data}</script>
<script src="page.js"></script>
</html>
`;
}
