/** The way into the syntax layer: from a decoded file to its syntax tree or its parse tree. */
import type { PackedTree, ParseResult, RuleSource, Tracer } from "../peg/support/index.js";
import type { Diagnostic, Report } from "../source/diagnostic.js";
import type { Settings } from "../source/settings.js";
import type { SourceFile, Span } from "../source/source-file.js";
import type { ParsedFile } from "./ast.js";
import { programComponents } from "./build/components.js";
import { LimitPassed, Reader } from "./build/reader.js";
import { movedUses, withMacroConstants } from "./directives/macro-constants.js";
import { preprocess, type Preprocessed, type ReadInclude } from "./directives/preprocess.js";
import { faultsOf } from "./directives/unknown-text.js";
import { findFeatureUses } from "./feature-uses.js";
import { isFragment } from "./fragment.js";
import { Rule } from "./generated/rules.js";
import { onlyFragment, pairedComments, trailingText } from "./messages.js";
import { parserFor, parseText, type Reading } from "./pascal-parser.js";
import { RepairedFile } from "./recovery/draft.js";
import { dialectError } from "./recovery/other-dialects.js";
import { recover, type Recovered } from "./recovery/recover.js";

export type { ReadInclude };

interface Attempt {
  readonly source: Preprocessed;
  readonly reading: Reading;
  readonly result: ParseResult;
}

type Built = Pick<ParsedFile, "components" | "extensions">;

const nothingBuilt: Built = { components: [], extensions: [] };

export function parsePascal(
  input: SourceFile,
  settings: Settings,
  report: Report,
  readInclude?: ReadInclude,
): ParsedFile {
  const errorSpans: Span[] = [];
  const note = (diagnostic: Diagnostic): void => {
    if (diagnostic.severity === "error") errorSpans.push(diagnostic.span);
    report(diagnostic);
  };
  const { source, reading, tree, failureOffset } = packed(
    bestAttempt(input, settings, readInclude),
  );
  const { file, comments, uncheckedIo } = source;
  const whole =
    failureOffset === undefined
      ? undefined
      : judgeWhole(input, source, reading, failureOffset, settings, readInclude);
  // Where stubs are wanted, a few foreign forms need not cost the whole file.
  const verdict =
    whole && settings.partial && isMendable(whole, source, reading) ? undefined : whole;
  (verdict ? [verdict] : source.diagnostics).forEach(note);
  // After a faulty directive the text is not the one meant, and further errors would mislead.
  const isStubbed = (error: Diagnostic): boolean =>
    source.unknownText.some(({ diagnostic }) => diagnostic === error);
  if (verdict || source.diagnostics.some((each) => each.severity === "error" && !isStubbed(each)))
    return { ...nothingBuilt, file, comments, uncheckedIo, hasErrors: true, errorSpans };

  const parsed = tree
    ? { tree, file, damage: [], faults: [] }
    : recover(file, comments, reading, settings.partial === true, note);
  const syntaxFaults = [...(parsed?.faults ?? [])];
  const noteInTree = (diagnostic: Diagnostic): void => {
    const { severity, span } = diagnostic;
    if (severity === "error")
      syntaxFaults.push({ diagnostic, start: span.start, end: span.end, changed: span });
    note(diagnostic);
  };
  const built = parsed ? build(parsed, source, reading, settings, noteInTree) : nothingBuilt;
  const read = parsed?.file ?? file;
  const moved = <Stretch extends Span>(spans: readonly Stretch[]): readonly Stretch[] =>
    read instanceof RepairedFile ? spans.map((span) => read.moved(span)) : spans;
  for (const fault of faultsOf(source.unknownText, file, comments)) {
    const [reach, changed] = moved([fault, fault.changed].map((span) => ({ ...span, file })));
    syntaxFaults.push({ ...fault, start: reach.start, end: reach.end, changed });
  }
  const hasErrors = errorSpans.length > 0;
  return {
    ...built,
    file: read,
    comments: moved(comments),
    uncheckedIo: moved(uncheckedIo),
    hasErrors,
    errorSpans,
    syntaxFaults,
    unreadInclude: source.unreadInclude,
  };
}

/** The one error of a file that is no program or module of this dialect at all. */
function judgeWhole(
  input: SourceFile,
  source: Preprocessed,
  reading: Reading,
  failureOffset: number,
  settings: Settings,
  readInclude: ReadInclude | undefined,
): Diagnostic | undefined {
  const isSound = source.diagnostics.every(({ severity }) => severity !== "error");
  if (isSound && isFragment(source, reading))
    return onlyFragment({ file: input, start: 0, end: 0 });
  return dialectError(source, settings.dialect, failureOffset, (dialect) => {
    const other = bestAttempt(input, { ...settings, dialect }, readInclude);
    return other.result.failure?.offset ?? Infinity;
  });
}

function isMendable(
  { code }: Diagnostic,
  { file, comments }: Preprocessed,
  reading: Reading,
): boolean {
  return code !== "E1014" && recover(file, comments, reading, true, () => {}) !== undefined;
}

export interface PascalTree {
  /** The text that was parsed. It has include files spliced in only if it does not parse without them. */
  readonly file: SourceFile;
  /** After a syntax error, its tree is as much as led to the error. */
  readonly result: ParseResult;
  readonly rules: readonly RuleSource[];
}

/** The lossless parse tree. Errors are left to `parsePascal` to report. */
export function parsePascalTree(
  file: SourceFile,
  settings: Settings,
  readInclude?: ReadInclude,
  trace?: Tracer,
): PascalTree {
  const whole = bestAttempt(file, settings, readInclude);
  const alone = whole.source.file === file ? whole : bestAttempt(file, settings, undefined);
  const { source, reading, result } = alone.result.ok ? alone : whole;
  return {
    file: source.file,
    result: trace ? parseText(source.file.text, reading, { trace }) : result,
    rules: parserFor(reading).rules,
  };
}

/**
 * Two things about a file show only in whether it parses: that it uses `otherwise` as a name, and
 * that its comments follow Turbo Pascal's rule. The standard's reading comes first.
 */
function bestAttempt(
  file: SourceFile,
  settings: Settings,
  readInclude: ReadInclude | undefined,
): Attempt {
  const { dialect } = settings;
  const attempt = (source: Preprocessed, otherwiseIsReserved: boolean): Attempt => {
    const reading = { dialect, otherwiseIsReserved, skipped: source.skipped };
    return { source, reading, result: parseText(source.file.text, reading) };
  };
  const standard = preprocess(file, settings, readInclude);
  if (standard.cLine && standard.diagnostics.some(({ severity }) => severity === "error")) {
    // Such lines may be mere notes, after the final `end.`.
    const plain = attempt(preprocess(file, settings, readInclude, { withoutCLines: true }), true);
    const { ok, tree } = plain.result;
    const trailing = ok ? trailingTextOf(tree) : 0;
    if (trailing !== 0 && tree.matchStart(trailing) <= standard.cLine.start) return plain;
  }
  const first = attempt(standard, true);
  if (first.result.ok) return first;

  const others: Attempt[] = [];
  if (
    !dialect.lexical.reservedWords.includes("otherwise") &&
    /\botherwise\b/i.test(standard.file.text)
  )
    others.push(attempt(standard, false));
  if (dialect.allows("comments that only their own closer ends") && standard.mixedComment) {
    const paired = preprocess(file, settings, readInclude, { pairedComments: true });
    const diagnostics = [...paired.diagnostics, pairedComments(standard.mixedComment)];
    others.push(attempt({ ...paired, diagnostics }, true));
  }
  const reach = ({ result }: Attempt): number => result.failure?.offset ?? Infinity;
  // A reading that fails too must get clearly further, or its errors would only mislead.
  const margin = 200;
  return others.reduce(
    (best, other) => (reach(other) > reach(best) + margin ? other : best),
    first,
  );
}

/** Keeps the packed tree alone, so that the parser's other tables can be freed before the build. */
function packed({
  source,
  reading,
  result,
}: Attempt): Omit<Attempt, "result"> & { tree: PackedTree | undefined; failureOffset?: number } {
  // Where the stack ran out says nothing about the dialect.
  const failureOffset = result.failure?.kind === "syntax" ? result.failure.offset : undefined;
  return { source, reading, tree: result.ok ? result.tree : undefined, failureOffset };
}

function trailingTextOf(tree: PackedTree): number {
  return tree.child(tree.child(tree.top, Rule.ProgramBlock), Rule.TrailingText);
}

function build(
  parsed: Recovered,
  { comments, macroUses, cLine }: Preprocessed,
  reading: Reading,
  settings: Settings,
  report: Report,
): Built {
  const { tree, file, damage } = parsed;
  const reader = new Reader(tree, file, settings, report, damage);
  reader.macroUses = file instanceof RepairedFile ? movedUses(macroUses, file) : macroUses;
  let components: Built["components"];
  try {
    components = programComponents(reader).map((each) => withMacroConstants(each, reader, reading));
  } catch (error) {
    if (!(error instanceof LimitPassed)) throw error;
    report(error.diagnostic);
    return nothingBuilt;
  }
  if (reader.damage.length > 0) return nothingBuilt;
  const trailing = trailingTextOf(tree);
  const { dialect } = settings;
  // What a repair made up is no use of a feature.
  const isWhole = damage.length === 0;
  if (isWhole) reader.requireAllTaken();
  const extensions = isWhole ? findFeatureUses(tree, file, comments, dialect, report) : [];
  if (cLine) {
    const { start } = components[0];
    extensions.unshift({ feature: "C preprocessor lines", span: { file, start, end: start } });
  }
  if (trailing !== 0 && (!isWhole || dialect.allows("text after the final 'end.'")))
    report(trailingText(reader.span(trailing)));
  return { components, extensions };
}
