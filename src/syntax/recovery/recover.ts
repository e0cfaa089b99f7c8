/**
 * Reports the syntax errors of a file. The grammar has no error rules, so valid programs pay
 * nothing: at each error the text is repaired, and parsed again.
 */
import { anyOf, type LexicalRules } from "../../language/lexical-rules.js";
import type { PackedTree } from "../../peg/support/index.js";
import type { Diagnostic, Report } from "../../source/diagnostic.js";
import type { SourceFile } from "../../source/source-file.js";
import type { Comment, SyntaxFault } from "../ast.js";
import type { Damage } from "../build/reader.js";
import { Rule } from "../generated/rules.js";
import { outOfScope, parserOutOfStack, sequenceNumbers, unclosedComment } from "../messages.js";
import { parserFor, parseText, type Reading } from "../pascal-parser.js";
import { blankComments, Draft, RepairedFile, type Edit } from "./draft.js";
import { findExcision } from "./excision.js";
import { reportingFor } from "./expectations.js";
import { explainSyntax, explainToken, type Locate } from "./explain.js";
import { foreignFeatureAt, type ForeignFeature } from "./foreign.js";
import { changesStructure, findRepair, type Trial } from "./repairs.js";
import { findSequenceNumbers } from "./sequence-numbers.js";
import { opensComment, siteOf } from "./site.js";

export interface Recovered {
  readonly tree: PackedTree;
  /** The text that the tree was parsed from. */
  readonly file: SourceFile;
  readonly damage: readonly Damage[];
  readonly faults: readonly SyntaxFault[];
}

interface MadeRepair extends Edit {
  readonly isCertain: boolean;
  readonly diagnostic: Diagnostic;
}

const maxErrors = 100;
/** With stubs the tree is wanted however many errors there are. */
const maxExcisions = 2000;
/** Characters that trials may parse in all, which bounds the time spent on a hopeless file. */
const trialBudget = 10_000_000;

/** Gives a tree too, if the repairs left the file's structure beyond doubt. */
export function recover(
  file: SourceFile,
  comments: readonly Comment[],
  { dialect, otherwiseIsReserved }: Reading,
  mayExcise: boolean,
  report: Report,
): Recovered | undefined {
  const numbers = findSequenceNumbers(file);
  if (numbers) return void report(sequenceNumbers(numbers.span, numbers.column));

  const reading = { dialect, otherwiseIsReserved, skipped: new Map<number, number>() };
  const reporting = reportingFor(parserFor(reading));
  const blanked = blankComments(file.text, comments);
  let budget = trialBudget;
  const trial: Trial = (text) => {
    if ((budget -= text.length) < 0) return 0;
    return parseText(text, reading, { report: reporting }).failure?.offset ?? Infinity;
  };

  // What has parsed is cut from the draft, so that a trial costs the same in a file of any size.
  let draft = new Draft(blanked);
  /** In the file's offsets, in order. */
  const repairs: MadeRepair[] = [];
  let repairedUpTo = 0;
  let isStructureInDoubt = false;
  const namedFeatures = new Set<ForeignFeature>();

  while (repairs.length < (mayExcise ? maxExcisions : maxErrors)) {
    const whole = parseText(draft.text, reading, { report: reporting });
    if (!whole.failure)
      return isStructureInDoubt ? undefined : reparse(file, blanked, repairs, reading);
    if (whole.failure.kind === "depth") {
      const start = draft.origin(whole.failure.offset);
      return void report(parserOutOfStack({ file, start, end: start + 1 }));
    }
    for (const cut of parsedStretches(whole.tree, whole.failure.offset).reverse())
      draft = draft.apply(cut);
    const failure = parseText(draft.text, reading, { report: reporting }).failure;
    if (!failure) throw new Error("cutting parsed text removed a syntax error");

    const current = draft;
    const locate: Locate = ({ start, end }) => ({
      file,
      start: current.origin(start),
      end: current.origin(start) + end - start,
    });
    const site = siteOf(draft.text, failure, dialect.lexical);
    const runaway = runawayComment(comments, locate(site.found).start, repairedUpTo, site.rules);
    if (
      runaway &&
      repairs.length === 0 &&
      closingHelps(runaway, blanked, locate(site.found).start, trial)
    ) {
      return void report(unclosedComment({ ...runaway, end: runaway.start + 1 }));
    }

    const foreign = foreignFeatureAt(site);
    const tokenError = foreign ? undefined : explainToken(site, locate);
    const isFinal = (foreign && !foreign.isLocal) || opensComment(site);
    const earliest =
      [...site.before].reverse().find(({ start }) => current.origin(start) >= repairedUpTo)
        ?.start ?? site.found.start;
    const repair = isFinal
      ? undefined
      : findRepair(site, earliest, trial, foreign !== undefined || tokenError !== undefined);
    const excision = mayExcise && !opensComment(site) ? findExcision(site, trial) : undefined;
    const isStructural = !excision && (!repair || changesStructure(repair, site));
    // One misplaced 'begin' or 'end' shows again at the end of each block around it.
    // So may one that an uncertain repair in the same routine overlooked.
    const mayBeEcho =
      isStructureInDoubt ||
      (repairs.at(-1)?.isCertain === false &&
        !/\b(procedure|function)\b/i.test(blanked.slice(repairedUpTo, locate(site.found).start)));
    if (isStructural && mayBeEcho && !foreign && !tokenError) return undefined;
    isStructureInDoubt ||= isStructural;

    const diagnostic = foreign
      ? outOfScope(locate(site.found), foreign.feature, foreign.hint)
      : (tokenError ?? explainSyntax(site, repair, locate, blanked));
    if (!foreign || !namedFeatures.has(foreign)) report(diagnostic);
    if (foreign) namedFeatures.add(foreign);
    const edit = excision ?? repair;
    if (!edit) return undefined;

    const start = draft.origin(edit.start);
    const end = draft.origin(edit.end);
    // An excision takes in the repairs within it. It must reach further, or it would never end.
    if (excision && end <= repairedUpTo) return undefined;
    while (excision && (repairs.at(-1)?.end ?? 0) > start) repairs.pop();
    repairedUpTo = end;
    const isCertain = excision?.isWhole ?? repair?.isCertain === true;
    repairs.push({ start, end, text: edit.text, isCertain, diagnostic });
    draft = draft.apply(edit);
  }
  return undefined;
}

function reparse(
  file: SourceFile,
  blanked: string,
  repairs: readonly MadeRepair[],
  reading: Reading,
): Recovered | undefined {
  let draft = new Draft(blanked);
  const damage: Damage[] = [];
  const changes: Pick<SyntaxFault, "diagnostic" | "changed">[] = [];
  for (const { start, end, text, isCertain, diagnostic } of repairs) {
    const shift = draft.text.length - blanked.length;
    changes.push({
      diagnostic,
      changed: { start: start + shift, end: start + shift + text.length },
    });
    draft = draft.apply({ start: start + shift, end: end + shift, text });
    if (!isCertain)
      damage.push({
        start: start + shift,
        end: start + shift + text.length,
        removed: blanked.slice(start, end),
      });
  }
  const result = parseText(draft.text, reading);
  if (!result.ok) return undefined;
  const { text } = draft;
  const faults = changes.map(({ diagnostic, changed }) => ({
    diagnostic,
    changed,
    start: text.slice(0, changed.start).trimEnd().length,
    end: text.length - text.slice(changed.end).trimStart().length,
  }));
  return { tree: result.tree, file: new RepairedFile(file, draft), damage, faults };
}

/** Rules whose children of one kind may be dropped from the front. */
const lists = new Set<number>([
  Rule.ProgramBlock,
  Rule.ConstantDefinitionPart,
  Rule.TypeDefinitionPart,
  Rule.VariableDeclarationPart,
  Rule.ProcedureAndFunctionDeclarationPart,
  Rule.FixedPart,
  Rule.StatementSequence,
  Rule.CaseStatement,
  Rule.ArrayValue,
]);
/** How much text before an error is left for repairs to change. */
const contextKept = 300;

/** In order, the stretches of a failed parse that can go without changing how the rest parses. */
function parsedStretches(tree: PackedTree, errorOffset: number): Edit[] {
  const cuts: Edit[] = [];
  for (let node = tree.top; node !== 0;) {
    const children: number[] = [];
    for (let child = tree.firstChild(node); child !== 0; child = tree.nextSibling(child)) {
      if (tree.start(child) <= errorOffset - contextKept) children.push(child);
    }
    const kept = children.at(-1) ?? 0;
    const isBlock = tree.rule(node) === Rule.Block || tree.rule(node) === Rule.ModuleBlock;
    const first = children.find((child) => isBlock || tree.rule(child) === tree.rule(kept));
    if (first !== undefined && first !== kept && (isBlock || lists.has(tree.rule(node)))) {
      cuts.push({ start: tree.start(first), end: tree.start(kept), text: " " });
    }
    node = kept;
  }
  return cuts;
}

/** The last comment before an error in which another comment seems to begin on a later line. */
function runawayComment(
  comments: readonly Comment[],
  errorOffset: number,
  earliest: number,
  rules: LexicalRules,
): Comment | undefined {
  const openers = rules.comments.flatMap(({ opener, closers }) =>
    closers.length > 0 ? opener : [],
  );
  const laterOpener = new RegExp(`[\\r\\n].*(?:${anyOf(openers)})`);
  return comments.findLast(
    ({ start, end, text, style }) =>
      style === "block" && start >= earliest && end <= errorOffset && laterOpener.test(text),
  );
}

/** Whether the parser gets further if the comment ends with its first line. */
function closingHelps(
  comment: Comment,
  blanked: string,
  errorOffset: number,
  trial: Trial,
): boolean {
  const { file, start, end } = comment;
  const swallowed = start + file.text.slice(start, end).search(/[\r\n]/);
  return (
    trial(blanked.slice(0, swallowed) + file.text.slice(swallowed, end) + blanked.slice(end)) >
    errorOffset
  );
}
