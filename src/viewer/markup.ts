/** The pieces of HTML that the client's components attach to. The playground uses them too. */

export const viewControls = `<form id="search" role="search">
    <input id="query" type="search" placeholder="Search  ( / )" aria-label="Search" autocomplete="off" spellcheck="false">
    <output id="hits"></output>
    <select id="scope" aria-label="What to search">
      <option value="all">All<option value="rules">Rules<option value="text">Source<option value="generated">TypeScript
    </select>
    <button id="previous" type="button" aria-label="Previous match" title="Previous match (Shift+Enter)">↑</button>
    <button aria-label="Next match" title="Next match (Enter)">↓</button>
  </form>
  <div id="panes" role="group" aria-label="Panes to show"></div>
  <label title="Continue long lines on the next row"><input id="wrap" type="checkbox" autocomplete="off" checked>Wrap</label>
  <button id="theme" aria-label="Switch between light and dark" title="Light or dark">◐</button>`;

export const problemStrip = `<details id="problem-strip" open hidden><summary id="problem-count"></summary><ul id="problems"></ul></details>`;

export const treeSection = `<section id="tree-pane" aria-label="Tree">
    <div class="bar">
      <h2>Tree</h2>
      <label title="Show a node and its only child as one row"><input id="fold" type="checkbox" autocomplete="off" checked>Fold chains</label>
      <label title="Show spacing and comments"><input id="trivia" type="checkbox" autocomplete="off">Trivia</label>
      <button id="expand" title="Expand all">Expand</button>
      <button id="collapse" title="Collapse all">Collapse</button>
    </div>
    <div id="tree" tabindex="0" role="tree" aria-label="Parse tree"></div>
    <aside id="details" tabindex="0" aria-label="Selected node"></aside>
  </section>`;

export const generatedSection = `<section id="generated-pane" aria-label="TypeScript">
    <div class="bar"><h2>TypeScript</h2></div>
    <div id="generated" class="code" tabindex="0" role="region" aria-label="TypeScript code"></div>
  </section>`;

export const breadcrumb = `<nav id="breadcrumb" aria-label="Path to the selected node"></nav>`;
