/** A parse tree as one HTML page that needs nothing else. Knows no Pascal. */
import type { ParseNode, RuleSource } from "../peg/support/api.js";
import { escapeHtml } from "../source/html.js";
import { pageScript, pageStyles } from "./generated/assets.js";
import { packNumbers } from "./packed-numbers.js";
import {
  type GeneratedCode,
  type Kind,
  type PageData,
  type Problem,
  tokenKind,
  triviaKind,
} from "./page-data.js";
import { walk } from "./walk.js";

interface TreeView {
  readonly fileName: string;
  readonly source: string;
  readonly root: ParseNode;
  readonly rules: readonly RuleSource[];
  readonly standard?: string;
  readonly problems: readonly Problem[];
  readonly generated?: GeneratedCode;
}

export function treePage(view: TreeView): string {
  // With no "<" in it, nothing in the data can end its element or begin a comment.
  const data = JSON.stringify(pageData(view)).replaceAll("<", "\\u003c");
  const name = escapeHtml(view.fileName);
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
  <form id="search" role="search">
    <input id="query" type="search" placeholder="Search  ( / )" aria-label="Search" autocomplete="off" spellcheck="false">
    <output id="hits"></output>
    <select id="scope" aria-label="What to search">
      <option value="both">Rules and text<option value="rules">Rules<option value="text">Text
    </select>
    <button id="previous" type="button" aria-label="Previous match" title="Previous match (Shift+Enter)">↑</button>
    <button aria-label="Next match" title="Next match (Enter)">↓</button>
  </form>
  <button id="theme" aria-label="Switch between light and dark" title="Light or dark">◐</button>
</header>
<noscript>This page needs JavaScript. Try: epc tree --format text</noscript>
<ul id="problems" aria-label="Errors" hidden></ul>
<main>
  <section id="source-pane">
    <div class="bar"><h2>Source</h2><button id="show-generated" class="swap">Show TypeScript</button></div>
    <div id="source" class="code" tabindex="0" role="region" aria-label="Source"></div>
  </section>
  <section id="tree-pane">
    <div class="bar">
      <h2>Tree</h2>
      <label title="Show a node and its only child as one row"><input id="fold" type="checkbox" autocomplete="off" checked>Fold chains</label>
      <label title="Show spacing and comments"><input id="trivia" type="checkbox" autocomplete="off">Trivia</label>
      <button id="expand">Expand all</button>
      <button id="collapse">Collapse all</button>
    </div>
    <div id="tree" tabindex="0" role="tree" aria-label="Parse tree"></div>
    <aside id="details" tabindex="0" aria-label="Selected node"></aside>
  </section>
  <section id="generated-pane">
    <div class="bar"><h2>TypeScript</h2><button id="show-source" class="swap">Show source</button></div>
    <div id="generated" class="code" tabindex="0" role="region" aria-label="TypeScript"></div>
  </section>
</main>
<nav id="breadcrumb" aria-label="Path to the selected node"></nav>
<script id="data" type="application/json">${data}</script>
<script>${pageScript}</script>
</html>
`;
}

function pageData({ source, root, rules, standard, problems, generated }: TreeView): PageData {
  const kinds: Kind[] = [{ name: "token" }, { name: "trivia" }];
  const finished = new Map<string, number>();
  const unfinished = new Map<string, number>();
  const kindOf = ({ rule, ok }: ParseNode): number => {
    const known = ok ? finished : unfinished;
    if (!known.has(rule)) {
      const definitions = rules
        .filter(({ name }) => name === rule)
        .map(({ grammar, text, comment }) => ({ grammar, text, comment }))
        .reverse();
      known.set(rule, kinds.push({ name: rule, unfinished: !ok, definitions }) - 1);
    }
    return known.get(rule)!;
  };
  const numbers: number[] = [];
  walk(root, (part, _, partCount) => {
    if (part.kind === "node") numbers.push(kindOf(part), partCount);
    else numbers.push(part.kind === "match" ? tokenKind : triviaKind, part.end - part.start);
  });
  const links = generated?.links.flatMap(({ firstLine, lastLine, start, end }) => [
    firstLine,
    lastLine - firstLine,
    start,
    end - start,
  ]);
  return {
    source,
    kinds,
    tree: packNumbers(numbers),
    standard,
    problems,
    generated: generated && { text: generated.text, links: packNumbers(links ?? []) },
  };
}
