/** Under `--partial`, imports the names that errors have left unknown, so that their uses are stubs. */
import type * as ast from "../../syntax/ast.js";
import type { Context, Interface } from "../context.js";
import { hiddenKey, type ErrorMeaning } from "../scope.js";

const assumptions =
  "Its initialisation does not run, and it is taken to hide no name that is declared elsewhere.";

/** `from` is absent if the interface is missing altogether. */
export function settleImport(
  node: ast.ImportSpecification,
  from: Interface | undefined,
  mark: number,
  cx: Context,
): void {
  const { faults } = cx;
  if (!faults) return;
  const causes = faults.settle(mark, node, node.start, from ? undefined : assumptions);
  const gaps = (from ? from.gaps : causes) ?? [];
  faults.gaps.push(...gaps);

  const imported = new Map(node.only ? [] : from?.unknown);
  for (const { name } of node.clauses) imported.delete(name.key);
  for (const { name, renamed } of node.clauses) {
    if (from?.constituents.has(name.key)) continue;
    const meaning: ErrorMeaning = from?.unknown?.get(name.key) ?? {
      kind: "error",
      causes: causes ?? gaps,
    };
    imported.set((renamed ?? name).key, meaning);
  }

  const { bindings } = cx.block.region;
  const key = hiddenKey("interface", node.interfaceName.key);
  const known = bindings.get(key);
  if (known?.meaning.kind === "interface" && imported.size > 0) {
    const members = new Map([...known.meaning.members, ...imported]);
    for (const each of [key, node.interfaceName.key]) {
      if (bindings.get(each) === known)
        bindings.set(each, { ...known, meaning: { kind: "interface", members } });
    }
  }
  for (const [name, meaning] of node.qualified ? [] : imported) {
    if (bindings.get(name)?.origin === "declared") continue;
    bindings.set(name, { meaning, origin: "imported", span: node.interfaceName });
  }
}
