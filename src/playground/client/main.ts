/** The script of the playground: compiles what is in the editor, and shows or runs the result. */
import { connectControls } from "../../viewer/client/controls.js";
import { byId, element } from "../../viewer/client/dom.js";
import { Layout, splitter } from "../../viewer/client/layout.js";
import { isError } from "../../viewer/client/problems.js";
import { Viewer } from "../../viewer/client/viewer.js";
import { packNumbers } from "../../viewer/packed-numbers.js";
import type { PageData, Problem } from "../../viewer/page-data.js";
import type { Choices, Program, Reply, Request } from "../messages.js";
import { CompilerLink } from "./compiler-link.js";
import { loadDraft, saveDraft } from "./draft.js";
import { Editor } from "./editor.js";
import { ProgramTerminal } from "./terminal.js";

const typingPause = 200;

const { dialects, standards, samples } = JSON.parse(byId("data").textContent) as Choices;
const sampleChoice = byId<HTMLSelectElement>("sample");
const dialectChoice = byId<HTMLSelectElement>("dialect");
const checks = byId<HTMLInputElement>("checked");
const restyling = byId<HTMLInputElement>("restyles");
const first = loadDraft() ?? { ...samples[0], checked: false, restyles: false };

for (const [label, names] of Object.entries({ Dialect: dialects, "Strict standard": standards })) {
  const group = element("optgroup", "", ...names.map((name) => new Option(name)));
  dialectChoice.append(Object.assign(group, { label }));
}
sampleChoice.append(...samples.map(({ title }) => new Option(title)));
dialectChoice.value = [...dialects, ...standards].includes(first.dialect)
  ? first.dialect
  : dialects[0];
checks.checked = first.checked;
restyling.checked = first.restyles;

/** What the panes show; undefined while it is out of date. */
let current: { readonly program: Program | undefined; readonly hasErrors: boolean } | undefined;
let timer: number | undefined;
let wantsRun = false;

const layout = new Layout("tree-pane");
const terminalPane = byId("terminal-pane");
terminalPane.before(splitter(terminalPane, () => document.querySelector("main")!));
const terminal = new ProgramTerminal(byId("terminal"));
const compiler = new CompilerLink(show);
const editor: Editor = new Editor(byId("source"), first.source, {
  edit: () => compileAfter(typingPause),
  moveCursor: () => current && followCursor(),
  nameAt: (offset) => current && viewer.names.at(offset),
  goToDeclaration: (offset) => current !== undefined && viewer.goToDeclaration(besideToken(offset)),
});
const viewer: Viewer = new Viewer(withoutTree([]), editor);
connectControls(viewer, layout);

function withoutTree(problems: readonly Problem[]): PageData {
  const kinds = [{ name: "token" }, { name: "trivia" }, { name: "Source" }];
  const nothing = { standard: undefined, generated: undefined, meanings: [], names: "" };
  return { ...nothing, source: "", kinds, tree: packNumbers([2, 0]), problems };
}

function request(): Request {
  return {
    source: editor.text,
    dialect: dialectChoice.value,
    checked: checks.checked,
    restyles: restyling.checked,
  };
}

function compileAfter(pause: number): void {
  current = undefined;
  saveDraft(request());
  clearTimeout(timer);
  timer = setTimeout(() => {
    timer = undefined;
    compiler.compile(request());
  }, pause);
}

function show(reply: Reply): void {
  // The text has changed again since this was asked for.
  if (timer !== undefined) return;
  const { data, program } =
    "data" in reply
      ? reply
      : { data: withoutTree([{ severity: "error", start: 0, end: 0, message: reply.failure }]) };
  const hasErrors = data.problems.some(isError);
  current = { program, hasErrors };
  viewer.load(data);
  editor.underline(data.problems);
  followCursor();
  byId("state").textContent = hasErrors ? "Not translated" : "Translated";
  byId("generated").classList.toggle("outdated", !data.generated);
  if (wantsRun) run();
}

/** A cursor just after a name or before a space belongs to the token on its left. */
function besideToken(offset: number): number {
  const { tree, names } = viewer;
  const leansLeft =
    tree.isTrivia(tree.leafAt(offset)) || (!names.at(offset) && names.at(offset - 1));
  return leansLeft ? Math.max(0, offset - 1) : offset;
}

function followCursor(): void {
  viewer.selectAt(besideToken(editor.cursor), "source");
}

function run(): void {
  wantsRun = current === undefined;
  if (current?.program) terminal.run(current.program);
  else if (current?.hasErrors) terminal.refuse("Not run: mend the errors first");
  else if (current) terminal.refuse("Not run: there is no program, only modules");
}

byId("run").addEventListener("click", run);
addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  run();
});
sampleChoice.addEventListener("change", () => {
  const { source, dialect } = samples[sampleChoice.selectedIndex - 1];
  sampleChoice.selectedIndex = 0;
  dialectChoice.value = dialect;
  editor.text = source;
  compileAfter(0);
});
for (const choice of [dialectChoice, checks, restyling])
  choice.addEventListener("change", () => compileAfter(0));

viewer.show(0, "source");
compileAfter(0);
