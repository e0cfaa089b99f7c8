/** The tree page of a Pascal source, with its errors or its TypeScript. */
import path from "node:path";
import type { PascalTree } from "../../syntax/parse.js";
import { treePage } from "../../viewer/page.js";
import { type Analysis, pascalTreeView } from "./tree-view.js";

export function pascalTreePage(tree: PascalTree, analysis: Analysis): string {
  return treePage(path.basename(tree.file.path), pascalTreeView(tree, analysis));
}
