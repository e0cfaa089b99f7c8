/** The files that sources name, in include directives and in `import name in 'file'`. */
import path from "node:path";
import { portable, withForwardSlashes } from "../host/paths.js";
import type { SourceStore } from "./source-store.js";

/** Finds a file as DOS would: with backslashes, in any letter case, perhaps without its extension. */
export function findNamedFile(
  store: SourceStore,
  name: string,
  folders: readonly string[],
  extensions: readonly string[],
): string | undefined {
  for (const folder of folders) {
    for (const extension of ["", ...extensions]) {
      const wanted = withForwardSlashes(name) + extension;
      const found = path.isAbsolute(wanted) ? wanted : followIgnoringCase(store, folder, wanted);
      if (store.has(found)) return portable(found);
    }
  }
  return undefined;
}

function followIgnoringCase(store: SourceStore, start: string, relativePath: string): string {
  return relativePath.split("/").reduce((folder, part) => {
    const names = store.list(folder);
    const alike = names.includes(part)
      ? part
      : names.find((name) => name.toLowerCase() === part.toLowerCase());
    return path.join(folder, alike ?? part);
  }, start);
}
