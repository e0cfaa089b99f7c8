/** Repeats a batch whenever something that it reads may have changed. */
import path from "node:path";
import { watch } from "chokidar";
import { temporarySuffix } from "../host/files.js";
import { portableRelative } from "../host/paths.js";
import { configurationName } from "../options/configuration.js";
import { preludeName } from "./report/stored.js";

/** An editor's save, or a checkout, is many changes in quick succession. */
const quietMs = 150;

/** What epc and editors write beside the sources, which no batch reads. */
function isNoSource(name: string): boolean {
  if (name === configurationName) return false;
  return (
    /^\.|^node_modules$|\.(ts|m?js|map|json|html|new|merge|base)$|~$/.test(name) ||
    name === preludeName ||
    name.endsWith(temporarySuffix)
  );
}

function isWithin(folder: string, file: string): boolean {
  const relative = portableRelative(folder, file);
  return !`${relative}/`.startsWith("../") && !path.isAbsolute(relative);
}

interface Request {
  readonly root: string;
  readonly outDir: string;
  /** Runs one batch. It names further files and folders to watch as it learns of them. */
  readonly convert: (alsoWatch: (paths: readonly string[]) => void) => Promise<void>;
  readonly onNote: (note: string) => void;
}

/** Never ends, unless `convert` throws. One batch runs at a time, and no change is missed. */
export async function watchSources({ root, outDir, convert, onNote }: Request): Promise<never> {
  const holdsSources = isWithin(outDir, root);
  const named = new Set([path.resolve(root)]);
  const watcher = watch([...named], {
    ignoreInitial: true,
    ignored: (file) =>
      !named.has(path.resolve(file)) &&
      (isNoSource(path.basename(file)) || (!holdsSources && isWithin(outDir, file))),
  });
  let changedAt: number | undefined;
  let wake = (): void => {};
  watcher.on("error", (error) => onNote(`changes may be missed: ${(error as Error).message}`));
  watcher.on("all", (event) => {
    if (event === "addDir") return;
    changedAt = performance.now();
    wake();
  });
  const alsoWatch = (paths: readonly string[]): void => {
    for (const file of paths.map((each) => path.resolve(each))) {
      const isCovered = isWithin(root, file) && !isNoSource(path.basename(file));
      if (named.has(file) || isCovered) continue;
      named.add(file);
      watcher.add(file);
    }
  };
  try {
    await new Promise<void>((resolve) => watcher.once("ready", resolve));
    for (;;) {
      changedAt = undefined;
      await convert(alsoWatch);
      if (changedAt === undefined) await new Promise<void>((resolve) => (wake = resolve));
      while (performance.now() - changedAt! < quietMs) {
        await new Promise((resolve) => setTimeout(resolve, quietMs));
      }
    }
  } finally {
    await watcher.close();
  }
}
