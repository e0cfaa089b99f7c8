/** A parse tree as one HTML page that needs nothing else. Knows no Pascal. */
import { escapeHtml } from "../source/html.js";
import { pageScript, pageStyles } from "./generated/assets.js";
import { breadcrumb, generatedSection, problemStrip, treeSection, viewControls } from "./markup.js";
import { pageData, type TreeView } from "./pack.js";

export function treePage(fileName: string, view: TreeView): string {
  // With no "<" in it, nothing in the data can end its element or begin a comment.
  const data = JSON.stringify(pageData(view)).replaceAll("<", "\\u003c");
  const name = escapeHtml(fileName);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="generator" content="epc tree">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
<title>${name} · parse tree</title>
<style>${pageStyles}</style>
<header>
  <h1>${name}</h1>
  <span id="summary"></span>
  ${viewControls}
</header>
<noscript>This page needs JavaScript. Try: epc tree --format text</noscript>
${problemStrip}
<main>
  <section id="source-pane" aria-label="Source">
    <div class="bar"><h2>Source</h2></div>
    <div id="source" class="code" tabindex="0" role="region" aria-label="Source code"></div>
  </section>
  ${treeSection}
  ${view.generated ? generatedSection : ""}
</main>
${breadcrumb}
<script id="data" type="application/json">${data}</script>
<script>${pageScript}</script>
</html>
`;
}
