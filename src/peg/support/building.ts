/**
 * Labelled parts and builders. A parse only marks where they matched. The builders run afterwards,
 * so each runs once, and never for an alternative that was given up.
 */
import type { Builder } from "./api.js";
import { TreeNode } from "./node.js";
import type { Mark } from "./program.js";
import { idShift, objectRecord, type Tape } from "./tape.js";

export class MarkedNode extends TreeNode {
  readonly mark: Mark;
  result: unknown;

  constructor(tape: Tape, mark: Mark, start: number, end: number, stop: number) {
    super(tape, 0, start, end, tape.last, stop);
    this.mark = mark;
  }
}

/** The marked nodes inside `outer` in the order of their ends, without those that a `closed` one holds. */
function marksInside(tape: Tape, outer: TreeNode, closed: (mark: Mark) => boolean): MarkedNode[] {
  const { last, stop } = outer.segment;
  const found: MarkedNode[] = [];
  tape.walk(last, stop, (record, type) => {
    const node = type === objectRecord ? tape.objects[tape.cells[record] >> idShift] : undefined;
    if (!(node instanceof MarkedNode)) return true;
    found.push(node);
    return !closed(node.mark);
  });
  return found.reverse();
}

const isBuild = ({ kind }: Mark): boolean => kind === "build";

/** What was built inside a node; failing that, what an action attached, or else its text. */
export function resultOf(tape: Tape, node: TreeNode, list: boolean): unknown {
  const built = marksInside(tape, node, isBuild).filter(({ mark }) => isBuild(mark));
  if (list) return built.map(({ result }) => result);
  if (built.length > 0) return built[0].result;
  const { value } = node;
  return value === undefined ? node.matches.join("") : value;
}

/** Inner ones first, and without recursion: left recursion nests as deep as the input is long. */
export function runBuilders(
  tape: Tape,
  root: TreeNode,
  builders: Readonly<Record<string, Builder>>,
): void {
  for (const node of marksInside(tape, root, () => false)) {
    if (node.mark.kind !== "build") continue;
    const { name, lists } = node.mark;
    const listed = new Map(lists.map((label): [string, unknown[]] => [label, []]));
    const parts = new Map<string, unknown>(listed);
    for (const part of marksInside(tape, node, () => true)) {
      if (part.mark.kind !== "part") continue;
      const result = resultOf(tape, part, part.mark.list);
      const list = listed.get(part.mark.name);
      if (list === undefined) parts.set(part.mark.name, result);
      else list.push(result);
    }
    node.result = node.value = builders[name](Object.fromEntries(parts), node);
  }
}
