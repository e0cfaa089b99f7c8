/**
 * Under `--partial`, makes a faulty type opaque and leaves out any other faulty declaration. The
 * names that it defined become unknown, so that each of their uses is a stub too.
 */
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import type { Context, Heading } from "../context.js";
import { spanOf } from "../expressions/nodes.js";
import { classWithin, type ClassType } from "../model/classes.js";
import type { TypeUse } from "../model/types.js";
import type { Declaration } from "../model/units.js";
import { plainUse } from "../required/types.js";
import { overlaps, touches, type Causes, type FaultLog } from "./fault-log.js";
import { stubCall } from "./statements.js";
import { causesWithin, faultyClasses, faultyHeadings } from "./unknowns.js";

function forgetNames(
  faults: FaultLog,
  mark: number,
  causes: Causes,
  kept: readonly object[] = [],
): void {
  for (const { region, key } of faults.since(mark, "definition")) {
    const binding = region.bindings.get(key);
    if (!binding || kept.includes(binding.meaning)) continue;
    if (binding.meaning.kind === "error" && binding.meaning.causes?.length) continue;
    region.bindings.set(key, { ...binding, meaning: { kind: "error", causes } });
  }
}

/** The fault stays unsettled, for the declaration or the field that has the type. */
export function typeOrOpaque(use: TypeUse, mark: number, { faults }: Context): TypeUse {
  if (!faults) return use;
  const { type } = use;
  // What a file holds, and which bytes variants share, follow from the sizes of their parts.
  const needsSizes = type.kind === "file" || (type.kind === "record" && !!type.variantPart);
  const inner =
    type.kind === "error" || (needsSizes && !use.typeName) ? causesWithin(type) : undefined;
  if (inner) faults.fault(inner);
  if (!faults.isUnsettled(mark)) return use;
  const causes = faults.causesSince(mark);
  forgetNames(faults, mark, causes);
  return { ...plainUse({ kind: "error", name: "?", causes }), typeName: use.typeName };
}

/** A bound that is sound is still evaluated, and an opaque type or variable is still declared. */
function outlivesFault({ kind, symbol }: Declaration): boolean {
  if (kind === "type") return symbol.denoter.type.kind === "error";
  return kind === "bound" || (kind === "variable" && symbol.type.kind === "error");
}

/** Unknown text that only stands beside a declaration does not change it. */
function claimInDeclaration(mark: number, node: Span, { faults, parsed }: Context): Span {
  const errors = parsed.syntaxFaults?.filter((error) => !error.mayDeclare || overlaps(error, node));
  return faults?.claim(errors ?? [], mark, node) ?? node;
}

/** Makes stubs of the unknown text among a block's declarations, which end at `end`. */
export function stubUnknownText(
  block: Span & { readonly parts: readonly ast.DeclarationPart[] },
  end: number,
  cx: Context,
): void {
  const { faults, parsed } = cx;
  const isFirstUnit = !cx.block.parent && block.start <= parsed.components[0].end;
  const start = isFirstUnit ? 0 : block.start;
  for (const error of parsed.syntaxFaults ?? []) {
    const { mayDeclare, changed } = error;
    if (!faults || !mayDeclare || !touches(error, { start, end }) || changed.end > end) continue;
    const isNested = (part: ast.DeclarationPart): boolean =>
      (part.kind === "routine" || part.kind === "methodBlock") &&
      part.start < changed.start &&
      changed.end < part.end;
    if (block.parts.some(isNested)) continue;
    const { mark } = cx;
    const span = faults.claim([error], mark, { ...changed, file: block.file });
    faults.settle(mark, span);
    const meaning = { kind: "error", causes: [error.diagnostic] } as const;
    const { bindings } = cx.block.region;
    for (const key of mayDeclare)
      if (bindings.get(key)?.origin !== "declared")
        bindings.set(key, { meaning, origin: "declared", span });
  }
}

/** The block of a routine whose heading was lost to a syntax error would not know its parameters. */
export function stubIfHeadingLost(node: ast.RoutineDeclaration, cx: Context): boolean {
  const { faults, parsed } = cx;
  const { name, parameters } = node.heading;
  const earlier = cx.block.region.bindings.get(name.key);
  const causes = earlier?.meaning.kind === "error" ? earlier.meaning.causes : undefined;
  const isLost = parsed.syntaxFaults?.some(({ diagnostic }) => causes?.includes(diagnostic));
  if (!faults || !isLost || parameters) return false;
  declarationOrStub(() => faults.fault(causes), node, cx);
  return true;
}

function forgetClass(type: ClassType, causes: Causes, { block: { awaited } }: Context): void {
  faultyClasses.set(type, causes);
  for (const [key, { symbol }] of awaited ?? [])
    if (symbol.method?.class === type) awaited?.delete(key);
}

/** Checks a definition, a declaration of variables, or the block of a method. */
export function declarationOrStub(check: () => void, node: Span, cx: Context): void {
  const { faults, mark } = cx;
  const { declarations } = cx.block;
  const { length } = declarations;
  check();
  const causes = faults?.settle(mark, claimInDeclaration(mark, node, cx), node.start);
  if (!faults || !causes) return;
  const added = declarations.splice(length);
  for (const { symbol } of added) {
    const defined = symbol.kind === "type" ? classWithin(symbol.denoter.type) : undefined;
    if (defined?.span && defined.span.start >= node.start) forgetClass(defined, causes, cx);
  }
  const kept = added.filter(outlivesFault);
  declarations.push(...kept);
  forgetNames(
    faults,
    mark,
    causes,
    kept.map(({ symbol }) => symbol),
  );
}

/** A faulty bound that calls a function has effects when its block starts, which cannot be skipped. */
export function isFaultyBound(bound: Span, mark: number, cx: Context): boolean {
  const { faults } = cx;
  if (!faults?.isUnsettled(mark)) return false;
  const hasCall =
    faults.since(mark, "call").length > 0 ||
    faults.since(mark, "mention").some(({ symbol }) => symbol.kind === "routine");
  if (hasCall && cx.dialect.allows("bounds that vary"))
    cx.block.entryStubs.push(stubCall(bound, mark, cx));
  return true;
}

export function settleHeading(
  { symbol, syntax }: Heading,
  mark: number,
  node: ast.RoutineHeading,
  cx: Context,
): void {
  const causes = cx.faults?.settle(mark, claimInDeclaration(mark, node, cx), node.start);
  if (!causes || faultyHeadings.has(symbol)) return;
  if (node === syntax) faultyHeadings.set(symbol, causes);
  // A heading that differs from the earlier one may give the names in its block other meanings.
  else cx.faults?.fault(causes);
}

/** Gives each routine whose block is missing one that is a stub. */
export function stubMissingBlocks(report: (heading: Heading) => void, cx: Context): void {
  const { awaited, declarations } = cx.block;
  for (const heading of awaited?.values() ?? []) {
    const { mark, faults } = cx;
    report(heading);
    if (!faults) continue;
    const { symbol, syntax } = heading;
    const span = spanOf(syntax);
    faults.fault();
    faults.settle(mark, span);
    const body = { kind: "compound", ...span, statements: [stubCall(span, mark, cx)] } as const;
    declarations.push({ kind: "routine", ...span, symbol, heading: span, declarations: [], body });
  }
}
