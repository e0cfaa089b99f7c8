/** A browser cannot open a source at a line, so links may go to an editor instead. */
const storageKey = "epc-editor";

const editorUrls: Record<string, (path: string, line: string) => string> = {
  vscode: (path, line) => `vscode://file${path}:${line}`,
  idea: (path, line) =>
    `idea://open?file=${encodeURIComponent(decodeURIComponent(path).replace(/^\/(?=\w:)/, ""))}&line=${line}`,
};

export function openLinksInEditor(choice: HTMLSelectElement): void {
  try {
    choice.value = localStorage.getItem(storageKey) ?? "";
    choice.addEventListener("change", () => localStorage.setItem(storageKey, choice.value));
  } catch {
    // Some browsers give a local file no storage. The choice then lasts for this visit.
  }
  const fileUrls = new WeakMap<HTMLAnchorElement, string>();
  addEventListener("click", ({ target }) => {
    const link =
      target instanceof Element ? target.closest<HTMLAnchorElement>("a[data-line]") : null;
    if (!link) return;
    const url = fileUrls.get(link) ?? link.href;
    fileUrls.set(link, url);
    const isSource = url.startsWith("file:") && !url.endsWith(".html");
    const inEditor = editorUrls[choice.value]?.(new URL(url).pathname, link.dataset.line!);
    link.href = (isSource && inEditor) || url;
  });
}
