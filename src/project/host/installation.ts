/** Finds epc's own files, whether this code runs from src or from a bundle in dist. */
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

let root: string | undefined;

function findRoot(): string {
  let folder = path.dirname(fileURLToPath(import.meta.url));
  while (!fs.existsSync(path.join(folder, "package.json")) && folder !== path.dirname(folder)) {
    folder = path.dirname(folder);
  }
  return folder;
}

export function installedFile(relativePath: string): string {
  return path.join((root ??= findRoot()), relativePath);
}

export function epcVersion(): string {
  const text = fs.readFileSync(installedFile("package.json"), "utf8");
  return (JSON.parse(text) as { version: string }).version;
}
