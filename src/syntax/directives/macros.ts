/**
 * The macros of the C preprocessor. One that stands for a number or a string stays in the text as a
 * name, and becomes a constant. Any other is replaced by its text, as the preprocessor would.
 */
import type { Report } from "../../source/diagnostic.js";
import type { Span } from "../../source/source-file.js";
import { macroArguments, macroTooLarge } from "../messages.js";

/** Its offsets are in the text that is parsed. */
export interface MacroConstant {
  /** No identifier has such a key, so `MAX` does not meet a Pascal name `max`. */
  readonly key: string;
  readonly name: string;
  readonly nameStart: number;
  readonly valueStart: number;
  readonly valueEnd: number;
}

export interface Token extends Span {
  readonly text: string;
  /** The macros whose replacement gave it. They are not replaced in it again. */
  readonly from?: readonly string[];
  readonly constant?: MacroConstant;
}

interface Macro {
  readonly parameters: readonly string[] | undefined;
  readonly body: readonly Token[];
  readonly constant: MacroConstant | undefined;
}

const mostReplacedTokens = 2_000_000;

const comment = /\/\*[^]*?\*\/|\{[^}]*\}|\(\*[^]*?\*\)|\/\/.*/;
const number = /\d+#\w+|\$[\da-f]+|\d+(?:\.\d+)?(?:e[-+]?\d+)?/;
const string = /(?:'[^'\r\n]*')+/;
const token = new RegExp(
  `(${comment.source}|\\\\(?=[\\r\\n]))|${string.source}|(?:${number.source})\\w*|\\w+|\\s+|##|\\*\\*|[^]`,
  "gi",
);
const literal = new RegExp(`^(?:[-+]?(?:${number.source})|${string.source})$`, "i");

/** Leaves out comments, and the backslash that continues a line. */
export function tokensOf({ file, start, end }: Span): Token[] {
  return [...file.text.slice(start, end).matchAll(token)]
    .filter(([, dropped]) => dropped === undefined)
    .map(({ 0: text, index }) => {
      return { file, start: start + index, end: start + index + text.length, text };
    });
}

const isSpace = (each: Token | undefined): boolean => each?.text.trim() === "";
const textOf = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join("");

function trimmed(tokens: readonly Token[]): Token[] {
  const isWritten = (each: Token): boolean => !isSpace(each);
  return tokens.slice(
    Math.max(tokens.findIndex(isWritten), 0),
    tokens.findLastIndex(isWritten) + 1,
  );
}

export class Macros {
  readonly #macros = new Map<string, Macro>();
  /** Those of `-D`, in lower case. They count in conditions only, so they hide no Pascal name. */
  readonly #preset: Set<string>;
  readonly #report: Report;
  #replacedTokens = 0;

  constructor(preset: Iterable<string>, report: Report) {
    this.#preset = new Set(preset);
    this.#report = report;
  }

  isDefined(name: string): boolean {
    return this.#macros.has(name) || this.#preset.has(name.toLowerCase());
  }

  /** Takes what follows `#define`. `shift` leads from its offsets to those of the parsed text. */
  define(line: readonly Token[], shift: number): void {
    const [name, ...rest] = trimmed(line);
    const listEnd = rest[0]?.text === "(" ? rest.findIndex(({ text }) => text === ")") : -1;
    const parameters =
      listEnd < 0 ? undefined : (textOf(rest.slice(0, listEnd)).match(/\w+/g) ?? []);
    const body = trimmed(rest.slice(listEnd + 1));
    const value = body.length === 0 ? "" : name.file.text.slice(body[0].start, body.at(-1)!.end);
    const isConstant = !parameters && literal.test(value.replace(/^\( *(.*?) *\)$/, "$1"));
    const constant = isConstant
      ? {
          key: `macro ${name.text} ${value}`,
          name: name.text,
          nameStart: name.start + shift,
          valueStart: body[0].start + shift,
          valueEnd: body[body.length - 1].end + shift,
        }
      : undefined;
    // `a ## b` joins its sides.
    const joins = (i: number): boolean =>
      body[i].text === "##" ||
      (isSpace(body[i]) && (body[i - 1].text === "##" || body[i + 1].text === "##"));
    this.#macros.set(name.text, { parameters, body: body.filter((_, i) => !joins(i)), constant });
  }

  undefine(name: string): void {
    this.#macros.delete(name);
    this.#preset.delete(name.toLowerCase());
  }

  /** The text of a condition, without `defined` and without macros. */
  inCondition(line: readonly Token[]): string {
    const tokens: Token[] = [];
    for (let i = 0; i < line.length; i++) {
      const test =
        line[i].text === "defined" &&
        /^defined(?:\s*\(\s*(\w+)\s*\)|\s+(\w+))/.exec(textOf(line.slice(i, i + 8)));
      tokens.push(
        test ? { ...line[i], text: this.isDefined(test[1] ?? test[2]) ? "1" : "0" } : line[i],
      );
      if (test)
        for (let end = line[i].text.length; end < test[0].length;) end += line[++i].text.length;
    }
    return this.#replaced(tokens, false)
      .map(({ text }) => (this.#preset.has(text.toLowerCase()) ? "1" : text))
      .join("");
  }

  /** What stands for some code, which holds no comment. Undefined if it names no macro. */
  inCode(code: Span): Token[] | undefined {
    if (this.#macros.size === 0) return undefined;
    const words = code.file.text.slice(code.start, code.end).match(/\w+/g);
    if (!words?.some((word) => this.#macros.has(word))) return undefined;
    return this.#replaced(tokensOf(code), true);
  }

  #replaced(tokens: readonly Token[], keepsConstants: boolean): Token[] {
    const done: Token[] = [];
    const pending = tokens.toReversed();
    for (let use = pending.pop(); use; use = pending.pop()) {
      const isSpent = this.#replacedTokens > mostReplacedTokens || use.from?.includes(use.text);
      const macro = isSpent ? undefined : this.#macros.get(use.text);
      const following = macro && pending.findLast((each) => !isSpace(each))?.text;
      if (!macro || (macro.parameters && following !== "(")) {
        done.push(use);
      } else if (keepsConstants && macro.constant && !losesItsSign(macro, following)) {
        done.push({ ...use, constant: macro.constant });
      } else {
        const replacement = this.#replacement(use, macro, pending);
        for (const each of replacement.reverse()) pending.push(each);
        this.#replacedTokens += replacement.length + 1;
        if (this.#replacedTokens > mostReplacedTokens) this.#report(macroTooLarge(use, use.text));
      }
    }
    return done;
  }

  #replacement(use: Token, { parameters, body }: Macro, pending: Token[]): Token[] {
    const args = parameters ? takeArguments(pending) : [];
    const isEmptyList = args?.length === 1 && args[0].length === 0 && parameters?.length === 0;
    if (!args || (args.length !== (parameters?.length ?? 0) && !isEmptyList)) {
      this.#report(macroArguments(use, use.text, parameters?.length ?? 0));
      return [];
    }
    const from = [...(use.from ?? []), use.text];
    return body.flatMap((each) => args[parameters?.indexOf(each.text) ?? -1] ?? { ...each, from });
  }
}

/** `-5 mod 3` is `-(5 mod 3)`, which a constant of -5 would not give. */
function losesItsSign({ body }: Macro, following = ""): boolean {
  return body[0].text === "-" && /^(mod|pow|shr|and|\*\*|)$/i.test(following);
}

/** Takes a list in parentheses from the end of `pending`. Undefined if it is not closed. */
function takeArguments(pending: Token[]): Token[][] | undefined {
  while (pending.pop()?.text !== "(");
  const args: Token[][] = [[]];
  let depth = 0;
  for (let each = pending.pop(); each; each = pending.pop()) {
    if (each.text === ")" && depth-- === 0) return args.map(trimmed);
    if (each.text === "(") depth++;
    if (each.text === "," && depth === 0) args.push([]);
    else args[args.length - 1].push(each);
  }
  return undefined;
}
