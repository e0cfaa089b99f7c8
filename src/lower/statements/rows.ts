/** Names the rows of a matrix that an inner loop works along, so that each is found only once. */
import type { Expression, IndexAccess } from "../../check/model/expressions.js";
import { isInteger, numberOf } from "../../check/model/queries.js";
import type { For, Statement } from "../../check/model/statements.js";
import { forEachStatement, hasCalls, observeHead } from "../analysis/walk.js";
import type { Context } from "../context.js";
import { lowerPlace } from "../expressions/access.js";
import type * as js from "../js/build.js";
import { isSameCode } from "../js/inspect.js";
import { kept } from "../order/sequence.js";
import { isHeld } from "../types/fixed-strings.js";
import { isStructured } from "../types/representation.js";
import { isInSharedArray } from "../types/shared-elements.js";

const CALCULATIONS: ReadonlySet<Statement["kind"]> = new Set(["assign", "if", "compound", "empty"]);

/**
 * Saves each row before the loop. Arrays are assigned in place, so a row stays the same object; and
 * finding one cannot fail in unchecked code, so it does not matter whether the loop runs at all.
 */
export function nameRows(loop: For, cx: Context): void {
  if (cx.isChecked) return;
  const rows = rowsIn(loop.body).filter((row) => !isInSharedArray(row, cx) && !isHeld(row, cx));
  if (rows.length === 0 || hasCalls(loop.from) || hasCalls(loop.to)) return;
  const effects = cx.effects.ofStatement(loop);
  const named: { code: js.Expression; name: () => js.Expression }[] = [];
  for (const row of rows) {
    if (cx.effects.mayChange(effects, row.index, cx.frame.owner)) continue;
    const code = lowerPlace(row, cx);
    let known = named.find((other) => isSameCode(other.code, code));
    if (!known) {
      const saved = kept(row, nameFor(row), cx);
      named.push((known = { code, name: () => lowerPlace(saved, cx) }));
    }
    cx.tables.substitutions.set(row, known.name);
  }
}

/** A loop that does more than calculate has none: it would gain nothing. */
function rowsIn(body: Statement): IndexAccess[] {
  const rows: IndexAccess[] = [];
  let onlyCalculates = true;
  const note = (access: Expression): void => {
    if (access.kind === "index" && !isStructured(access.type) && isRow(access.array))
      rows.push(access.array);
  };
  const observer = { read: note, change: note, call: () => (onlyCalculates = false) };
  forEachStatement(body, (statement) => {
    onlyCalculates &&= CALCULATIONS.has(statement.kind);
    if (onlyCalculates) observeHead(statement, observer);
  });
  return onlyCalculates ? rows : [];
}

function isRow(access: Expression): access is IndexAccess {
  return (
    access.kind === "index" &&
    access.type.kind === "array" &&
    matrixName(access.array) !== undefined &&
    isPlainIndex(access.index)
  );
}

/** The name of a variable, or of a fixed field in one. */
function matrixName(access: Expression): string | undefined {
  if (access.kind === "name") return access.symbol.name;
  const isFixedField = access.kind === "field" && !access.field.variant;
  return isFixedField && matrixName(access.record) ? access.field.name : undefined;
}

function isPlainIndex(index: Expression): boolean {
  if (index.kind === "name") return isInteger(index.type);
  const isSum = index.kind === "binary" && (index.operator === "+" || index.operator === "-");
  return isSum && index.left.kind === "name" && numberOf(index.right) !== undefined;
}

function nameFor({ array, index }: IndexAccess): string {
  const isNeighbour = index.kind === "binary" && numberOf(index.right) === 1;
  const side = !isNeighbour ? "" : index.operator === "+" ? "Next" : "Previous";
  return `${matrixName(array)}${side}Row`;
}
