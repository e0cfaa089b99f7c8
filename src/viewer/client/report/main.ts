/** Adds search, filters and the lines of the graph to the report of a batch. */
import { byId } from "../dom.js";
import { Graph } from "./graph.js";
import { openLinksInEditor } from "./links.js";
import { PagedList, type Filter } from "./lists.js";

const search = byId<HTMLInputElement>("search");
const state = byId<HTMLSelectElement>("state");
const lists = [...document.querySelectorAll<HTMLElement>(".rows")].map(
  (rows) => new PagedList(rows),
);
const graph = document.getElementById("graph") && new Graph(byId("graph"), byId("chosen"));

function refresh(): void {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const filter: Filter = { words, state: state.value };
  const counts = lists.map((list) => list.show(filter));
  const isNarrowed = words.length > 0 || state.value !== "";
  document.getElementById("plan")?.toggleAttribute("hidden", isNarrowed);
  byId("no-match").hidden = counts.some((count) => count > 0);
  graph?.show(filter);
}

byId("controls").hidden = false;
byId("controls").addEventListener("submit", (event) => event.preventDefault());
search.addEventListener("input", refresh);
state.addEventListener("change", refresh);
addEventListener("click", (event) => {
  const wanted = event.target instanceof HTMLElement ? event.target.dataset.search : undefined;
  if (wanted === undefined) return;
  event.preventDefault();
  search.value = wanted;
  refresh();
  scrollTo(0, 0);
});
addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target === search) return;
  event.preventDefault();
  search.select();
});
openLinksInEditor(byId<HTMLSelectElement>("editor"));
refresh();
