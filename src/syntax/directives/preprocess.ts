/**
 * Obeys directives and lists comments. No text is removed: an include file's text is placed after
 * its directive, and text that a condition leaves out is handed to the parser to skip.
 */
import { maxSourceBytes, sourceTooLarge } from "../../source/decode.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import type { Settings } from "../../source/settings.js";
import { SourceFile, SplicedFile, type Span } from "../../source/source-file.js";
import type { Comment } from "../ast.js";
import * as messages from "../messages.js";
import { scanComments } from "./comment-scanner.js";
import { decideCondition } from "./conditions.js";
import { readSwitch, whyIgnored } from "./options.js";

/** Finds and decodes the file that a directive in `fromPath` names. */
export type ReadInclude = (name: string, fromPath: string) => SourceFile | undefined;

export interface Preprocessed {
  readonly file: SourceFile;
  readonly comments: readonly Comment[];
  readonly skipped: ReadonlyMap<number, number>;
  readonly uncheckedIo: readonly Span[];
  readonly diagnostics: readonly Diagnostic[];
  /** The first comment that Turbo Pascal and the standard would end at different places. */
  readonly mixedComment: Span | undefined;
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
  readonly name: string;
  readonly span: Span;
  /** Whether a branch has been chosen, or none may be since the whole is left out. */
  isDecided: boolean;
  isActive: boolean;
  hasElse: boolean;
}

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

export function preprocess(
  source: SourceFile,
  settings: Settings,
  readInclude: ReadInclude | undefined,
  pairedComments = false,
): Preprocessed {
  return new Preprocessor(settings, readInclude, pairedComments).run(source);
}

class Preprocessor {
  readonly #settings: Settings;
  readonly #readInclude: ReadInclude | undefined;
  readonly #pairedComments: boolean;
  readonly #symbols: Set<string>;
  readonly #switches: Map<string, boolean>;
  readonly #diagnostics: Diagnostic[] = [];
  readonly #warned = new Set<string>();
  #mixedComment: Span | undefined;
  #includeCount = 0;
  #hasGivenUp = false;

  // Offsets from here on are in the spliced text.
  readonly #pieces: Span[] = [];
  #length = 0;
  readonly #comments: Writable<Comment>[] = [];
  readonly #skipped = new Map<number, number>();
  /** Where `{$I-}` and `{$I+}` take turns. */
  readonly #ioToggles: number[] = [];

  constructor(settings: Settings, readInclude: ReadInclude | undefined, pairedComments: boolean) {
    this.#settings = settings;
    this.#readInclude = readInclude;
    this.#pairedComments = pairedComments;
    this.#symbols = new Set(["epc", ...settings.defines.map((name) => name.toLowerCase())]);
    this.#switches = new Map([
      ["i", true],
      ["r", settings.checked],
      ["q", settings.checked],
    ]);
  }

  run(source: SourceFile): Preprocessed {
    this.#scan(source, []);
    const file = this.#pieces.length > 1 ? new SplicedFile(source.path, this.#pieces) : source;
    for (const comment of this.#comments) comment.file = file;
    const toggles = this.#ioToggles;
    return {
      file,
      comments: this.#comments,
      skipped: this.#skipped,
      uncheckedIo: toggles.flatMap((start, i) =>
        i % 2 === 0 ? [{ file, start, end: toggles[i + 1] ?? file.text.length }] : [],
      ),
      diagnostics: this.#diagnostics,
      mixedComment: this.#mixedComment,
    };
  }

  /** `includers` are the paths of the files whose directives led here. */
  #scan(file: SourceFile, includers: readonly string[]): void {
    const chain = [...includers, file.path];
    const open: Conditional[] = [];
    let copied = 0;
    /** The directive that began the text now being left out. */
    let leftOutBy: Span | undefined;
    const spliced = (offset: number): number => this.#length + offset - copied;
    const leaveOut = ({ start, end }: Span, until: number): void => {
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

    for (const { start, end, text, isLine, isMixed } of scanComments(
      file.text,
      this.#settings.dialect.lexical,
      this.#pairedComments,
    )) {
      const span = { file, start, end };
      if (isMixed) this.#mixedComment ??= span;
      const directive = isLine ? null : /^\$([a-z_]\w*)/i.exec(text);
      const name = directive?.[1].toLowerCase() ?? "";
      const argument = directive ? text.slice(name.length + 1).trim() : "";
      const isObeyed = directive !== null && this.#settings.dialect.allows("directives");
      const isConditional = isObeyed && conditionalDirectives.has(name);
      if (isConditional) this.#branch(open, name, argument, span);

      const isActive = open.at(-1)?.isActive ?? true;
      if (leftOutBy && !isActive) continue;
      if (leftOutBy) leaveOut(leftOutBy, start);
      leftOutBy = isActive ? undefined : span;
      if (isMixed) this.#skipped.set(spliced(start), spliced(end));
      const style = isLine ? "line" : "block";
      this.#comments.push({
        file,
        start: spliced(start),
        end: spliced(end),
        text,
        style,
      });

      if (!directive || isConditional) continue;
      if (!isObeyed) {
        this.#ignore(span, text.slice(1), "With --std a directive is only a comment.");
      } else if (name === "include" || (name === "i" && !/^[-+]/.test(argument))) {
        const included = this.#include(argument, span, chain);
        if (!included) continue;
        this.#copy({ file, start: copied, end });
        copied = end;
        this.#scan(included, chain);
        // The included text may end in a word or a line comment.
        this.#copy({ file: new SourceFile(included.path, "\n"), start: 0, end: 1 });
      } else {
        this.#obey(name, argument, text.slice(1), span, spliced(end));
      }
    }
    if (leftOutBy) leaveOut(leftOutBy, file.text.length);
    for (const { span, name } of open)
      this.#diagnostics.push(messages.unmatchedDirective(span, name, "endif"));
    this.#copy({ file, start: copied, end: file.text.length });
  }

  #copy(piece: Span): void {
    this.#pieces.push(piece);
    this.#length += piece.end - piece.start;
  }

  #branch(open: Conditional[], name: string, argument: string, span: Span): void {
    const closes = name === "endif" || name === "ifend";
    if (name.startsWith("if") && !closes) {
      const isLeftOut = open.at(-1)?.isActive === false;
      open.push({ name, span, isDecided: isLeftOut, isActive: false, hasElse: false });
    }
    const current = open.at(-1);
    if (!current || (current.hasElse && !closes)) {
      this.#diagnostics.push(messages.unmatchedDirective(span, name, "if"));
    } else if (closes) {
      open.pop();
    } else {
      current.hasElse = name === "else";
      current.isActive =
        !current.isDecided && (current.hasElse || this.#holds(name, argument, span));
      current.isDecided ||= current.isActive;
    }
  }

  #holds(name: string, argument: string, span: Span): boolean {
    if (name === "ifdef" || name === "ifndef") {
      return this.#symbols.has(this.#symbol(name, argument, span)) === (name === "ifdef");
    }
    const toggle = name === "ifopt" ? readSwitch(argument.toLowerCase()) : undefined;
    if (toggle) return (this.#switches.get(toggle.letter) ?? false) === toggle.isOn;
    const value = decideCondition(argument, this.#symbols);
    if (value === undefined) this.#diagnostics.push(messages.unreadableCondition(span));
    return value ?? false;
  }

  #symbol(name: string, argument: string, span: Span): string {
    const symbol = /^\w+/.exec(argument)?.[0];
    if (!symbol) this.#diagnostics.push(messages.missingArgument(span, name, "a symbol"));
    return symbol?.toLowerCase() ?? "";
  }

  #include(argument: string, span: Span, chain: readonly string[]): SourceFile | undefined {
    if (this.#hasGivenUp) return undefined;
    const name = argument.replace(/^(?:'(.*)'|"(.*)"|<(.*)>)$/, "$1$2$3");
    const file = name === "" ? undefined : this.#readInclude?.(name, span.file.path);
    if (name === "") {
      this.#diagnostics.push(messages.missingArgument(span, "include", "the name of a file"));
    } else if (!file) {
      this.#diagnostics.push(messages.missingInclude(span, name));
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

  #obey(name: string, argument: string, text: string, span: Span, offset: number): void {
    if (name === "define") {
      const symbol = this.#symbol(name, argument, span);
      this.#symbols.add(symbol);
      if (symbol !== "" && argument.length > symbol.length) {
        this.#diagnostics.push(messages.macroNotExpanded(span, argument.slice(0, symbol.length)));
      }
    } else if (name === "undef") {
      this.#symbols.delete(this.#symbol(name, argument, span));
    } else if (name === "error" || name === "fatal" || name === "stop") {
      this.#diagnostics.push(messages.errorDirective(span, argument));
    } else {
      // Free text and numbers may hold commas too; other directives list several options.
      const options = /^(m|warning|hint|note|info|message|region)$/.test(name)
        ? [text]
        : text.split(",");
      for (const option of options) this.#setOption(option.trim(), span, offset);
    }
  }

  #setOption(option: string, span: Span, offset: number): void {
    const key = option.toLowerCase();
    const toggle = readSwitch(key);
    if (toggle?.letter === "i") {
      if (toggle.isOn !== this.#switches.get("i")) this.#ioToggles.push(offset);
    } else {
      const hint = whyIgnored(key.replace(/^local\s+/, ""), this.#settings);
      if (hint) this.#ignore(span, option, hint);
    }
    if (toggle) this.#switches.set(toggle.letter, toggle.isOn);
  }

  #ignore(span: Span, option: string, hint: string): void {
    if (this.#warned.has(option)) return;
    this.#warned.add(option);
    this.#diagnostics.push(messages.ignoredDirective(span, option, hint));
  }
}
