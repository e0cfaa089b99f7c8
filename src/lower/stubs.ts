/** The comments that keep the Pascal of stubs, and the names that stubs keep in reach. */
import { placeOf, type Stub, type StubRow } from "../check/model/stubs.js";
import type { SourceComment } from "../check/model/units.js";
import type { SourceFile } from "../source/source-file.js";
import type { Context } from "./context.js";

const MAX_CAUSES = 3;

function pascalOf({ file, start, end }: Stub): string[] {
  const { lineText, column } = file.locate(start);
  const lines = (lineText.slice(0, column - 1).replace(/\S/g, " ") + file.written(start, end))
    .trimEnd()
    .split(/\r\n?|\n/);
  const margin = lines.reduce(
    (least, line) => (line.trim() === "" ? least : Math.min(least, line.search(/\S/))),
    Infinity,
  );
  return lines.map((line) => `  ${line.slice(margin)}`.trimEnd());
}

function stubComment(stub: Stub): SourceComment {
  const messages = [...new Set(stub.causes.map(({ message }) => message))];
  const reasons = messages.length > MAX_CAUSES ? [...messages.slice(0, MAX_CAUSES), "…"] : messages;
  const lines = [
    `STUB ${placeOf({ ...stub, start: Math.max(stub.start, stub.anchor) })}: ${reasons.join("; ")}`.replace(
      /\s+/g,
      " ",
    ),
    ...pascalOf(stub),
    ...(stub.remark ? [stub.remark] : []),
  ];
  const { file, anchor } = stub;
  return { file, start: anchor, end: anchor, style: "stub", text: lines.join("\n") };
}

/** A comment inside a stub is part of the Pascal that the stub keeps. */
export function withStubs(
  comments: readonly SourceComment[],
  stubs: readonly Stub[],
): readonly SourceComment[] {
  if (stubs.length === 0) return comments;
  const ordered = [...stubs, ...comments].sort((a, b) => a.start - b.start);
  const stubEnds = new Map<SourceFile, number>();
  const kept = ordered.flatMap((item) => {
    if (!("causes" in item)) return item.start < (stubEnds.get(item.file) ?? 0) ? [] : item;
    stubEnds.set(item.file, item.end);
    return stubComment(item);
  });
  return kept.sort((a, b) => a.start - b.start);
}

/** Imports what the stub's Pascal names, and keeps generated names from hiding it. */
export function keepMentioned({ mentioned }: StubRow, cx: Context): void {
  for (const symbol of mentioned) {
    const isValue = symbol.kind !== "type" && symbol.kind !== "schema";
    const binding = cx.module.bindingOf(symbol, symbol.owner, isValue);
    if (binding) cx.module.kept.add(cx.frame.scope.refer(binding));
  }
}
