/**
 * Finds the features that a parse tree uses. Those that the dialect lacks are refused by name, with
 * the dialect that has them. The extensions among the rest are kept for the report.
 */
import type { Dialect } from "../language/dialect.js";
import { isExtension, phraseOf, type Feature } from "../language/features.js";
import type { PackedTree } from "../peg/support/index.js";
import type { Report } from "../source/diagnostic.js";
import type { SourceFile, Span } from "../source/source-file.js";
import type { Comment, FeatureUse } from "./ast.js";
import type { Forms } from "./extension-points.js";
import { commonForms } from "./forms.js";
import { Rule } from "./generated/rules.js";
import { outsideDialect, reservedWord } from "./messages.js";

/** ISO 7185, 6.2.1: each part at most once, in this order. */
const partOrder: readonly (readonly [number, string])[] = [
  [Rule.LabelDeclarationPart, "a 'label' part"],
  [Rule.ConstantDefinitionPart, "a 'const' part"],
  [Rule.TypeDefinitionPart, "a 'type' part"],
  [Rule.VariableDeclarationPart, "a 'var' part"],
  [Rule.ProcedureAndFunctionDeclarationPart, "a routine"],
];

export function findFeatureUses(
  tree: PackedTree,
  file: SourceFile,
  comments: readonly Comment[],
  dialect: Dialect,
  report: Report,
): FeatureUse[] {
  const uses: FeatureUse[] = [];
  const spanOf = (node: number): Span => ({
    file,
    start: tree.matchStart(node),
    end: tree.matchEnd(node),
  });

  function refuse(span: Span, feature: Feature, phrase = phraseOf(feature)): void {
    report(outsideDialect(span, phrase, dialect.title, dialect.adviceOn(feature)));
  }

  const forms: Forms = { ...commonForms, ...dialect.forms };
  /** By the number of a rule, those of its forms that are to be refused or kept. */
  const watched: (Forms[string] | undefined)[] = [];
  const watchedOf = (own: Forms[string]): Forms[string] =>
    typeof own === "string"
      ? own
      : own.filter(({ feature }) => isExtension(feature) || !dialect.allows(feature));

  /** Whether what the node holds is to be searched too. A refused node is not reported twice. */
  function visit(node: number): boolean {
    const rule = tree.rule(node);
    const own = (watched[rule] ??= watchedOf(forms[tree.ruleName(node)] ?? []));
    if (typeof own === "string") {
      uses.push({ feature: own, span: spanOf(node) });
      return true;
    }
    for (const { feature, when, isWrapper } of own) {
      if (when && !when(tree, node)) continue;
      if (!dialect.allows(feature)) {
        refuse(spanOf(node), feature);
        return isWrapper === true;
      }
      uses.push({ feature, span: spanOf(node) });
    }
    return true;
  }

  const reserved = new Set(dialect.lexical.reservedWords);
  const seenNames = new Set<string>();

  /** A name counts once, however often it is used. */
  function visitName(node: number): void {
    const key = tree.text(node).toLowerCase();
    if (seenNames.has(key)) return;
    seenNames.add(key);
    if (reserved.has(key)) report(reservedWord(spanOf(node), tree.text(node), dialect.title));
    else visit(node);
  }

  function checkPartOrder(block: number): void {
    let previous = -1;
    for (let part = tree.firstChild(block); part !== 0; part = tree.nextSibling(part)) {
      const place = partOrder.findIndex(([rule]) => rule === tree.rule(part));
      if (place >= 0 && place <= previous) {
        const phrase = `${partOrder[place][1]} after ${partOrder[previous][1]}`;
        refuse(spanOf(tree.firstChild(part)), "declarations in any order", phrase);
      }
      previous = place;
    }
  }

  const lineComment = comments.find((comment) => comment.style === "line");
  if (lineComment && !dialect.allows("line comment")) refuse(lineComment, "line comment");

  // In source order, without recursion.
  const isOrdered = !dialect.allows("declarations in any order");
  const pending = [tree.firstChild(tree.top)];
  while (pending.length > 0) {
    for (let node = pending.pop()!; node !== 0; node = tree.firstChild(node)) {
      const next = tree.nextSibling(node);
      if (next !== 0) pending.push(next);
      const rule = tree.rule(node);
      if (rule === Rule.Block && isOrdered) checkPartOrder(node);
      if (rule === Rule.Identifier) visitName(node);
      else if (!visit(node)) break;
    }
  }
  return uses;
}
