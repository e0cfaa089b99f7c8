/** Finding the components of a program among parsed files. */
import { partitionPoint } from "../../source/sorted.js";
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import type { UnitSource } from "../model/units.js";

export interface Component<Node extends ast.ProgramComponent = ast.ProgramComponent> {
  readonly parsed: ast.ParsedFile;
  readonly node: Node;
  /** Its place among the components of its file. */
  readonly position: number;
}

export type ModuleComponent = Component<ast.ModuleDeclaration>;

/** A component, and the name in it that a search matched. */
export interface Match {
  readonly component: ModuleComponent;
  readonly name: Span;
}

export type Sought = "interface" | "heading" | "block";

const indexes = new WeakMap<ast.ParsedFile, Map<string, Match[]>>();

function indexOf(parsed: ast.ParsedFile): Map<string, Match[]> {
  let index = indexes.get(parsed);
  if (index) return index;
  index = new Map();
  for (const [position, node] of parsed.components.entries()) {
    if (node.kind !== "module") continue;
    const entries: [Sought, ast.Identifier][] = (node.heading?.exports ?? []).map(({ name }) => [
      "interface",
      name,
    ]);
    if (node.heading) entries.push(["heading", node.name]);
    if (node.block) entries.push(["block", node.name]);
    for (const [sought, name] of entries) {
      const key = `${sought} ${name.key}`;
      index.set(key, [...(index.get(key) ?? []), { component: { parsed, node, position }, name }]);
    }
  }
  indexes.set(parsed, index);
  return index;
}

export function findIn(files: readonly ast.ParsedFile[], sought: Sought, key: string): Match[] {
  return [...new Set(files)].flatMap((parsed) => indexOf(parsed).get(`${sought} ${key}`) ?? []);
}

function firstCommentFrom(comments: readonly ast.Comment[], offset: number): number {
  return partitionPoint(comments, ({ start }) => start < offset);
}

export function sourceOf({
  parsed: { components, comments },
  node,
  position,
}: Component): UnitSource {
  const from = position > 0 ? components[position - 1].end : 0;
  const to = position < components.length - 1 ? node.end : Infinity;
  return {
    span: { file: node.file, start: node.start, end: node.end },
    titleEnd: node.titleEnd,
    comments: comments.slice(firstCommentFrom(comments, from), firstCommentFrom(comments, to)),
  };
}
