/**
 * Obeys directives and lists comments. An include file's text is placed after its directive, and text
 * that a condition leaves out is handed to the parser to skip. Only the use of a macro is removed.
 */
import { maxSourceBytes, sourceTooLarge } from "../../source/decode.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import type { Settings } from "../../source/settings.js";
import { SourceFile, SplicedFile, type Span } from "../../source/source-file.js";
import type { Comment } from "../ast.js";
import * as messages from "../messages.js";
import { decideCCondition } from "./c-conditions.js";
import { hasCLines, scanComments, type CLines } from "./comment-scanner.js";
import { decideCondition } from "./conditions.js";
import { asksForFile, cDirectiveIn, directiveIn, spelt, type Directive } from "./directive.js";
import { Macros, type MacroConstant, type Token } from "./macros.js";
import { Switches } from "./switches.js";
import { lastingDirective, type UnknownText } from "./unknown-text.js";

/** Finds and decodes the file that a directive in `fromPath` names. */
export type ReadInclude = (name: string, fromPath: string) => SourceFile | undefined;

export interface Preprocessed {
  readonly file: SourceFile;
  readonly comments: readonly Comment[];
  readonly skipped: ReadonlyMap<number, number>;
  readonly uncheckedIo: readonly Span[];
  readonly diagnostics: readonly Diagnostic[];
  /** Under `--partial`: the errors that leave only one stretch of text in doubt. */
  readonly unknownText: readonly UnknownText[];
  /** The first comment that Turbo Pascal and the standard would end at different places. */
  readonly mixedComment: Span | undefined;
  /** The names that stand for a `#define` of a constant, by their offsets. */
  readonly macroUses: ReadonlyMap<number, MacroConstant>;
  /** The first line of the C preprocessor. */
  readonly cLine: Span | undefined;
  /** The first comment that asks for a file in a way that is not followed. */
  readonly unreadInclude: Span | undefined;
}

interface Variation {
  /** Only its own closer ends a comment. */
  readonly pairedComments?: true;
  readonly withoutCLines?: true;
}

const maxIncludeDepth = 64;
const maxIncludes = 10_000;
const conditionalDirectives = new Set([
  "if",
  "ifdef",
  "ifndef",
  "ifopt",
  "elseif",
  "elif",
  "else",
  "endif",
  "ifend",
]);

interface Conditional {
  readonly opener: Directive;
  /** Whether a branch has been chosen, or none may be since the whole is left out. */
  isDecided: boolean;
  isActive: boolean;
  hasElse: boolean;
  /** In the spliced text. */
  readonly start: number;
  /** The error that makes the choice of a branch a guess. */
  doubt?: Diagnostic;
}

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

export function preprocess(
  source: SourceFile,
  settings: Settings,
  readInclude: ReadInclude | undefined,
  variation: Variation = {},
): Preprocessed {
  return new Preprocessor(settings, readInclude, variation).run(source);
}

class Preprocessor {
  readonly #settings: Settings;
  readonly #readInclude: ReadInclude | undefined;
  readonly #variation: Variation;
  readonly #macros: Macros;
  #cLine: Span | undefined;
  #unreadInclude: Span | undefined;
  readonly #symbols: Set<string>;
  readonly #switches: Switches;
  readonly #diagnostics: Diagnostic[] = [];
  #mixedComment: Span | undefined;
  readonly #unknownText: UnknownText[] = [];
  /** The first one. Its file may define any symbol. */
  #missingInclude: Diagnostic | undefined;
  #includeCount = 0;
  #hasGivenUp = false;
  /** A branch that was guessed at has a directive that affects the text after it. */
  #isInDoubt = false;

  // Offsets from here on are in the spliced text.
  readonly #pieces: Span[] = [];
  #length = 0;
  readonly #comments: Writable<Comment>[] = [];
  readonly #skipped = new Map<number, number>();
  readonly #macroUses = new Map<number, MacroConstant>();

  constructor(settings: Settings, readInclude: ReadInclude | undefined, variation: Variation) {
    this.#settings = settings;
    this.#readInclude = readInclude;
    this.#variation = variation;
    this.#symbols = new Set(["epc", ...settings.defines.map((name) => name.toLowerCase())]);
    this.#macros = new Macros(this.#symbols, (problem) => this.#diagnostics.push(problem));
    this.#switches = new Switches(settings, (problem) => this.#diagnostics.push(problem));
  }

  run(source: SourceFile): Preprocessed {
    this.#scan(source, []);
    const file = this.#pieces.length > 1 ? new SplicedFile(source.path, this.#pieces) : source;
    for (const comment of this.#comments) comment.file = file;
    return {
      file,
      comments: this.#comments,
      skipped: this.#skipped,
      uncheckedIo: this.#switches.uncheckedIo(file),
      diagnostics: this.#diagnostics,
      unknownText: this.#settings.partial && !this.#isInDoubt ? this.#unknownText : [],
      mixedComment: this.#mixedComment,
      macroUses: this.#macroUses,
      cLine: this.#cLine,
      unreadInclude: this.#unreadInclude,
    };
  }

  /** `includers` are the paths of the files whose directives led here. */
  #scan(file: SourceFile, includers: readonly string[]): void {
    const chain = [...includers, file.path];
    const open: Conditional[] = [];
    let copied = 0;
    /** The directive that began the text now being left out. */
    let leftOutBy: Directive | undefined;
    const spliced = (offset: number): number => this.#length + offset - copied;
    const leaveOut = ({ span: { start, end } }: Directive, until: number): void => {
      this.#skipped.set(spliced(start), spliced(until));
      const text = file.text.slice(end, until);
      if (text.trim() === "") return;
      this.#comments.push({
        file,
        start: spliced(end),
        end: spliced(until),
        text,
        style: "inactive",
      });
    };

    let codeStart = 0;
    const replaceMacros = (end: number): void => {
      const tokens = leftOutBy ? undefined : this.#macros.inCode({ file, start: codeStart, end });
      if (!tokens) return;
      this.#copy({ file, start: copied, end: codeStart });
      for (const token of tokens) this.#copyToken(token);
      copied = end;
    };

    const { dialect } = this.#settings;
    const { pairedComments = false, withoutCLines } = this.#variation;
    const usesC =
      !withoutCLines &&
      dialect.allows("C preprocessor lines") &&
      (this.#cLine !== undefined || hasCLines(file.text));
    // Text that is left out is searched only for directives of the kind that left it out.
    const cLines = (): CLines =>
      !usesC ? "none" : !leftOutBy ? "also" : leftOutBy.cTokens ? "only" : "none";

    for (const comment of scanComments(file.text, dialect.lexical, pairedComments, cLines)) {
      const { start, end, text, isLine, isMixed, isC } = comment;
      const span = { file, start, end };
      replaceMacros(start);
      codeStart = end;
      if (isC && isLine) this.#cLine ??= span;
      if (isMixed) this.#mixedComment ??= span;
      const read = isC ? isLine && cDirectiveIn : !isLine && directiveIn;
      const directive = read ? read(text, span) : undefined;
      const isObeyed = directive !== undefined && dialect.allows("directives");
      const isConditional = isObeyed && conditionalDirectives.has(directive.name);
      if (isConditional) this.#branch(open, directive, spliced(start));

      const isActive = open.at(-1)?.isActive ?? true;
      if (leftOutBy && !isActive) continue;
      if (leftOutBy) leaveOut(leftOutBy, start);
      leftOutBy = isActive ? undefined : directive;
      if (isMixed || isC) this.#skipped.set(spliced(start), spliced(end));
      const style = isLine ? "line" : "block";
      this.#comments.push({
        file,
        start: spliced(start),
        end: spliced(end),
        text,
        style,
      });

      if (!isC && asksForFile(text, isObeyed)) this.#unreadInclude ??= span;
      if (!directive || isConditional) continue;
      const { name, argument } = directive;
      if (!isObeyed) {
        this.#switches.ignore(span, text.slice(1), "With --std a directive is only a comment.");
      } else if (name === "include" || (name === "i" && !/^[-+]/.test(argument))) {
        const included = this.#include(directive, chain, spliced(start));
        if (!included) continue;
        this.#copy({ file, start: copied, end });
        copied = end;
        this.#scan(included, chain);
        // The included text may end in a word or a line comment.
        this.#copy({ file: new SourceFile(included.path, "\n"), start: 0, end: 1 });
      } else if (directive.cTokens) {
        this.#obeyC(directive, directive.cTokens, spliced(0));
      } else {
        this.#obey(directive, text.slice(1), spliced(end));
      }
    }
    replaceMacros(file.text.length);
    if (leftOutBy) leaveOut(leftOutBy, file.text.length);
    for (const { opener } of open) this.#reportUnmatched(opener, "endif");
    this.#copy({ file, start: copied, end: file.text.length });
  }

  #copy(piece: Span): void {
    this.#pieces.push(piece);
    this.#length += piece.end - piece.start;
  }

  #copyToken({ file, start, end, constant }: Token): void {
    if (constant) this.#macroUses.set(this.#length, constant);
    const last = this.#pieces.at(-1);
    if (last?.file !== file || last.end !== start) return this.#copy({ file, start, end });
    this.#pieces[this.#pieces.length - 1] = { ...last, end };
    this.#length += end - start;
  }

  #reportUnmatched(directive: Directive, missing: string): void {
    const { span, name } = directive;
    this.#diagnostics.push(
      messages.unmatchedDirective(span, spelt(name, directive), spelt(missing, directive)),
    );
  }

  #branch(open: Conditional[], directive: Directive, start: number): void {
    const { name } = directive;
    const closes = name === "endif" || name === "ifend";
    if (name.startsWith("if") && !closes) {
      const isLeftOut = open.at(-1)?.isActive === false;
      open.push({
        opener: directive,
        isDecided: isLeftOut,
        isActive: false,
        hasElse: false,
        start,
      });
    }
    const current = open.at(-1);
    if (
      !current ||
      !current.opener.cTokens !== !directive.cTokens ||
      (current.hasElse && !closes)
    ) {
      this.#reportUnmatched(directive, "if");
    } else if (closes) {
      open.pop();
      const { file, start: from } = current.opener.span;
      const { span } = directive;
      if (!current.doubt) return;
      this.#isInDoubt ||= lastingDirective.test(file.text.slice(from, span.start));
      const end = start + span.end - span.start;
      this.#unknownText.push({ diagnostic: current.doubt, start: current.start, end });
    } else {
      current.hasElse = name === "else";
      current.isActive = !current.isDecided && (current.hasElse || this.#holds(directive, current));
      current.isDecided ||= current.isActive;
    }
  }

  #holds(directive: Directive, conditional: Conditional): boolean {
    const { name, argument, span, cTokens } = directive;
    if (name === "ifdef" || name === "ifndef") {
      const symbol = this.#symbol(directive);
      const isSet = cTokens ? this.#macros.isDefined(symbol) : this.#symbols.has(symbol);
      if (!isSet) conditional.doubt ??= this.#missingInclude;
      return isSet === (name === "ifdef");
    }
    const isSo = name === "ifopt" ? this.#switches.test(argument) : undefined;
    if (isSo !== undefined) return isSo;
    const value = cTokens
      ? decideCCondition(this.#macros.inCondition(cTokens))
      : decideCondition(argument, this.#symbols);
    if (value !== undefined) conditional.doubt ??= this.#missingInclude;
    else
      this.#diagnostics.push((conditional.doubt = messages.unreadableCondition(span, !!cTokens)));
    return value ?? false;
  }

  /** Only the C preprocessor heeds letter case. */
  #symbol(directive: Directive): string {
    const { name, argument, span, cTokens } = directive;
    const symbol = (cTokens ? /^[a-z_]\w*/i : /^\w+/).exec(argument)?.[0] ?? "";
    if (symbol === "")
      this.#diagnostics.push(messages.missingArgument(span, spelt(name, directive), "a symbol"));
    return cTokens ? symbol : symbol.toLowerCase();
  }

  #include(directive: Directive, chain: readonly string[], start: number): SourceFile | undefined {
    const { argument, span } = directive;
    if (this.#hasGivenUp) return undefined;
    const name = argument.replace(/^:\s*/, "").replace(/^(?:'(.*)'|"(.*)"|<(.*)>)$/, "$1$2$3");
    const file = name === "" ? undefined : this.#readInclude?.(name, span.file.path);
    if (name === "") {
      this.#diagnostics.push(
        messages.missingArgument(span, spelt("include", directive), "the name of a file"),
      );
    } else if (!file) {
      const diagnostic = messages.missingInclude(span, name);
      this.#diagnostics.push(diagnostic);
      this.#unknownText.push({ diagnostic, start, end: start + span.end - span.start });
      this.#missingInclude ??= diagnostic;
    } else if (chain.length > maxIncludeDepth) {
      // A file may include itself under a condition, so only depth shows an endless cycle.
      this.#giveUp(
        chain.includes(file.path)
          ? messages.circularInclude(span, name)
          : messages.includesTooDeep(span, maxIncludeDepth),
      );
    } else if (++this.#includeCount > maxIncludes) {
      this.#giveUp(messages.tooManyIncludes(span, maxIncludes));
    } else if (this.#length + file.text.length > maxSourceBytes) {
      this.#giveUp(sourceTooLarge(span));
    }
    return this.#hasGivenUp ? undefined : file;
  }

  #giveUp(reason: Diagnostic): void {
    this.#diagnostics.push(reason);
    this.#hasGivenUp = true;
  }

  /** The other lines, such as `#pragma` and `#line`, do not change what a program means. */
  #obeyC(directive: Directive, tokens: readonly Token[], shift: number): void {
    const { name, argument, span } = directive;
    if (name === "define" && this.#symbol(directive) !== "") this.#macros.define(tokens, shift);
    if (name === "undef") this.#macros.undefine(this.#symbol(directive));
    if (name === "error") this.#diagnostics.push(messages.errorDirective(span, argument));
  }

  #obey(directive: Directive, text: string, offset: number): void {
    const { name, argument, span } = directive;
    if (name === "define") {
      const symbol = this.#symbol(directive);
      this.#symbols.add(symbol);
      if (symbol !== "" && argument.length > symbol.length) {
        this.#diagnostics.push(messages.macroNotExpanded(span, argument.slice(0, symbol.length)));
      }
    } else if (name === "undef") {
      this.#symbols.delete(this.#symbol(directive));
    } else if (name === "error" || name === "fatal" || name === "stop") {
      this.#diagnostics.push(messages.errorDirective(span, argument));
    } else {
      // Free text and numbers may hold commas too; other directives list several options.
      const options = /^(m|warning|hint|note|info|message|region)$/.test(name)
        ? [text]
        : text.split(",");
      for (const option of options) this.#switches.set(option.trim(), span, offset);
    }
  }
}
