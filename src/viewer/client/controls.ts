/** Connects the switches of `markup.ts` to a viewer. */
import { byId } from "./dom.js";
import type { Layout } from "./layout.js";
import { connectSearch } from "./search.js";
import type { Viewer } from "./viewer.js";

function onClick(id: string, action: () => void): void {
  byId(id).addEventListener("click", action);
}

const isChecked = (id: string): boolean => byId<HTMLInputElement>(id).checked;

export function connectControls(viewer: Viewer, layout: Layout): void {
  for (const [id, setting] of [
    ["fold", "foldsChains"],
    ["trivia", "showsTrivia"],
  ] as const) {
    onClick(id, () =>
      viewer.reshape((outline) => {
        outline[setting] = isChecked(id);
        outline.reveal(viewer.selected);
      }),
    );
  }
  onClick("expand", () => viewer.reshape((outline) => outline.setAllExpanded(true)));
  onClick("collapse", () => viewer.reshape((outline) => outline.setAllExpanded(false)));
  onClick("wrap", () => {
    viewer.sourceView.setWrapping(isChecked("wrap"));
    viewer.generatedPane?.code.setWrapping(isChecked("wrap"));
  });
  // A hidden pane cannot scroll, so one that comes back must catch up with the selection.
  onClick("panes", () => viewer.show(viewer.selected));
  onClick("theme", () => {
    const { style } = document.documentElement;
    const prefersDark = matchMedia("(prefers-color-scheme: dark)").matches;
    const isDark = style.colorScheme ? style.colorScheme === "dark" : prefersDark;
    style.colorScheme = isDark ? "light" : "dark";
  });
  const breadcrumb = byId("breadcrumb");
  new ResizeObserver(() => (breadcrumb.scrollLeft = breadcrumb.scrollWidth)).observe(breadcrumb);
  connectSearch(viewer, layout);
}
