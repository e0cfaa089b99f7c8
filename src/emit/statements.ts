/** Prints statements as lines, and notes which Pascal each came from. */
import { canComplete, isJump, isTrailing, isTrivia } from "../lower/js/inspect.js";
import type * as js from "../lower/js/tree.js";
import { assertNever } from "../source/assert-never.js";
import { commentLines, withShortRemarks } from "./comments.js";
import { printDeclaration } from "./declarations.js";
import { flat, flatItem } from "./expressions.js";
import { type Enclosing, Labels } from "./labels.js";
import { assignedValue, fitted, onOwnLines } from "./line-breaks.js";
import type { Lines } from "./lines.js";
import { isMisreadAsStatement } from "./misreadings.js";
import { INDENT, LINE_WIDTH, typeText } from "./text.js";

type Printed = Exclude<js.Statement, { kind: "blank" }>;

/** A body that can stand on the line of its `if`, `else` or loop. */
interface ShortBody {
  readonly statement: Extract<
    js.Statement,
    { kind: "do" | "return" | "throw" | "break" | "continue" }
  >;
  /** Its expression, if it has one. */
  readonly value: string;
  readonly comment: js.Comment | undefined;
}

/** What stands before a body, from the indentation on. */
interface Head {
  readonly text: string;
  readonly isBroken: boolean;
}

/** Deeper code is not indented further, or the output would grow with the square of the depth. */
const MAX_INDENT = 120;

export class StatementPrinter {
  readonly #lines: Lines;
  readonly #labels = new Labels();

  constructor(lines: Lines) {
    this.#lines = lines;
  }

  list(statements: readonly js.Statement[], indent: string): void {
    const start = this.#lines.count;
    let wantsBlank = false;
    let followsCode = false;
    let canTrail = false;
    for (const statement of withShortRemarks(statements)) {
      if (statement.kind === "blank") {
        wantsBlank = this.#lines.count > start;
      } else if (statement.kind === "comment" && statement.placement === "trailing" && canTrail) {
        this.#lines.append(` ${commentLines(statement)[0]}`);
        canTrail = false;
      } else {
        const standsApart = statement.kind === "function" || statement.kind === "class";
        if (wantsBlank || (standsApart && followsCode)) this.#lines.add("");
        wantsBlank = standsApart;
        this.#mapped(statement, indent);
        canTrail = followsCode = statement.kind !== "comment";
      }
    }
  }

  #mapped(statement: Printed, indent: string, lead = indent): void {
    const mapping =
      statement.kind === "comment" ? undefined : this.#lines.map(statement.span, lead.length);
    this.#statement(statement, indent, lead);
    if (mapping) mapping.endLine = this.#lines.count;
  }

  #body(statements: readonly js.Statement[], indent: string): void {
    this.list(statements, indent.length < MAX_INDENT ? indent + INDENT : indent);
  }

  /** `lead` is what stands before the statement on its first line. */
  #statement(statement: Printed, indent: string, lead: string): void {
    switch (statement.kind) {
      case "comment":
        for (const line of commentLines(statement)) this.#lines.add(indent + line);
        return;
      case "do":
        return this.#lines.add(
          `${lead}${asStatement(statement.value, fitted(statement.value, indent, lead.length + 1))};`,
        );
      case "variable": {
        if (indent === "") return this.#declaration(statement, indent);
        const { keyword, binding, others, type, initializer } = statement;
        const names = others
          ? `[${[binding, ...others].map(({ text }) => text).join(", ")}]`
          : binding.text;
        const head = `${lead}${keyword} ${names}${type ? `: ${typeText(type)}` : ""}`;
        if (!initializer) return this.#lines.add(`${head};`);
        return this.#lines.add(`${head} =${assignedValue(initializer, indent, head.length + 3)};`);
      }
      case "return":
      case "throw":
        return this.#lines.add(
          `${lead}${statement.kind}${returned(statement.value, indent, lead)};`,
        );
      case "break":
      case "continue":
        return this.#lines.add(`${lead}${statement.kind}${this.#labels.after(statement)};`);
      case "if":
        return this.#if(statement, indent);
      case "while":
      case "doWhile":
      case "for":
      case "forOf":
      case "block":
      case "switch":
        return this.#enclosing(statement, indent);
      case "try":
        return this.#try(statement, indent);
      case "function":
      case "class":
      case "typeAlias":
      case "enum":
        return this.#declaration(statement, indent);
      default:
        return assertNever(statement);
    }
  }

  #declaration(declaration: js.Declaration, indent: string): void {
    printDeclaration(declaration, indent, this.#lines, (body, inner) => this.list(body, inner));
  }

  /** Continues the last line with a body in braces. `gap` stands before them. */
  #braced(body: readonly js.Statement[], indent: string, gap = " "): void {
    this.#lines.append(`${gap}{`);
    const start = this.#lines.count;
    this.#body(body, indent);
    if (this.#lines.count === start) this.#lines.append("}");
    else this.#lines.add(`${indent}}`);
  }

  #enclosing(statement: Enclosing, indent: string): void {
    const first = this.#lines.count + 1;
    this.#labels.enter(statement);
    if (statement.kind === "block") {
      this.#lines.add(indent);
      this.#braced(statement.body, indent, "");
    } else if (statement.kind === "switch") this.#switch(statement, indent);
    else this.#loop(statement, indent);
    const label = this.#labels.leave();
    if (label) this.#lines.insert(first, indent.length, `${label}: `);
  }

  #headed(head: Head, body: readonly js.Statement[], indent: string): void {
    const short = shortBody(head, body, indent);
    if (short) return this.#short(head, short, indent);
    this.#lines.add(indent + head.text);
    this.#braced(body, indent);
  }

  #short(head: Head, { statement, value, comment }: ShortBody, indent: string): void {
    const lead = `${indent}${head.text} `;
    if (statement.kind === "do") {
      this.#lines.map(statement.span, lead.length);
      this.#lines.add(`${lead}${asStatement(statement.value, value)};`);
    } else this.#mapped(statement, indent, lead);
    if (comment) this.#lines.append(` ${commentLines(comment)[0]}`);
  }

  #if(statement: js.If, indent: string): void {
    if (statement.else.length > 0) return this.#ifChain(statement, indent);
    this.#headed(tested("if", statement.test, indent, 7), statement.then, indent);
  }

  #ifChain(statement: js.If, indent: string): void {
    const branches: js.If[] = [statement];
    let otherwise = statement.else;
    const carried: js.Statement[][] = [[]];
    const chained = (): js.If | undefined =>
      branches[branches.length - 1].keepsElse ? undefined : soleIf(otherwise);
    for (let next = chained(); next; next = chained()) {
      branches.push(next);
      // Comments around an `else if` move inside it, so that the chain stays flat.
      const index = otherwise.indexOf(next);
      carried.push(otherwise.slice(0, index).map(onOwnLine));
      const after = otherwise.slice(index + 1);
      otherwise = next.else.length > 0 ? [...next.else, ...after] : next.else;
      if (next.else.length === 0)
        branches[branches.length - 1] = { ...next, then: [...next.then, ...after] };
    }
    const bodies = branches.map((branch, i) => [...carried[i], ...branch.then]);
    const heads = branches.map(({ test }, i) =>
      tested(i === 0 ? "if" : "else if", test, indent, 7),
    );
    if (otherwise.length > 0) {
      bodies.push(otherwise);
      heads.push({ text: "else", isBroken: false });
    }
    // Either every branch is on one line or every one has braces.
    const shorts = heads.flatMap((head, i) => shortBody(head, bodies[i], indent) ?? []);
    const areShort = shorts.length === heads.length;
    heads.forEach((head, i) => {
      const line = this.#lines.count + (areShort ? 1 : 0);
      if (i > 0) this.#lines.map(branches.at(i)?.span, indent.length, line);
      if (areShort) return this.#short(head, shorts[i], indent);
      if (i === 0) this.#lines.add(indent + head.text);
      else this.#lines.append(` ${head.text}`);
      this.#braced(bodies[i], indent);
    });
  }

  #loop(loop: js.Loop, indent: string): void {
    if (loop.kind !== "doWhile") return this.#headed(loopHead(loop, indent), loop.body, indent);
    this.#lines.add(`${indent}do`);
    this.#braced(loop.body, indent);
    this.#lines.map(loop.testSpan, indent.length, this.#lines.count);
    this.#lines.append(` ${tested("while", loop.test, indent, 6).text};`);
  }

  #switch(statement: js.Switch, indent: string): void {
    const inner = indent + INDENT;
    this.#lines.add(`${indent}${tested("switch", statement.selector, indent, 5).text} {`);
    statement.clauses.forEach(({ before, labels, body }, index) => {
      if (index > 0 && before[0]?.kind === "blank") this.#lines.add("");
      this.list(before, inner);
      if (labels.length === 0) this.#lines.add(`${inner}default:`);
      for (const label of labels) this.#lines.add(`${inner}case ${flat(label)}:`);
      const hasScope = body.some((inside) => "binding" in inside);
      if (hasScope) this.#lines.append(" {");
      this.#body(body, inner);
      const isFinalDefault = labels.length === 0 && index === statement.clauses.length - 1;
      if (!statement.fallsThrough && !isFinalDefault && canComplete(body)) {
        this.#lines.add(`${inner}${INDENT}break;`);
      }
      if (hasScope) this.#lines.add(`${inner}}`);
      if (statement.fallsThrough && index < statement.clauses.length - 1 && canComplete(body))
        this.#lines.add(`${inner}// falls through`);
    });
    this.#lines.add(`${indent}}`);
  }

  #try({ body, handler, finalizer }: js.Try, indent: string): void {
    this.#lines.add(`${indent}try`);
    this.#braced(body, indent);
    if (handler) this.#braced(handler.body, indent, ` catch (${handler.error.text}) `);
    if (finalizer) this.#braced(finalizer, indent, " finally ");
  }
}

function asStatement(value: js.Expression, text: string): string {
  return isMisreadAsStatement(value) ? `(${text})` : text;
}

/** The body, if it is one simple statement and fits after the head. */
function shortBody(
  head: Head,
  body: readonly js.Statement[],
  indent: string,
): ShortBody | undefined {
  const [statement, next] = body;
  const comment = isTrailing(next) ? next : undefined;
  if (head.isBroken || body.length !== (comment ? 2 : 1)) return undefined;
  if (comment && comment.lines.length > 1) return undefined;
  if (statement.kind !== "do" && statement.kind !== "throw" && !isJump(statement)) return undefined;
  const value = "value" in statement && statement.value ? flat(statement.value) : "";
  const width = indent.length + head.text.length + value.length + (statement.kind === "do" ? 2 : 9);
  return width > LINE_WIDTH ? undefined : { statement, value, comment };
}

function onOwnLine(item: js.Statement): js.Statement {
  return item.kind === "comment" ? { ...item, placement: "ownLine" } : item;
}

function soleIf(statements: readonly js.Statement[]): js.If | undefined {
  const code = statements.filter((statement) => !isTrivia(statement));
  return code.length === 1 && code[0].kind === "if" ? code[0] : undefined;
}

/** `word (test)`. It is broken open unless `spare` columns remain beside the word and the test. */
function tested(word: string, test: js.Expression, indent: string, spare: number): Head {
  const text = flat(test);
  const isBroken = indent.length + word.length + text.length + spare > LINE_WIDTH;
  return { text: `${word} (${isBroken ? onOwnLines(test, indent) : text})`, isBroken };
}

/** A line break straight after `return` would end the statement. */
function returned(value: js.Expression | undefined, indent: string, lead: string): string {
  if (!value) return "";
  const used = lead.length + "return ;".length;
  if (value.kind !== "binary") return ` ${fitted(value, indent, used)}`;
  const text = flat(value);
  return used + text.length <= LINE_WIDTH ? ` ${text}` : ` (${onOwnLines(value, indent)})`;
}

function loopHead(loop: js.Loop, indent: string): Head {
  if (loop.kind === "forOf") {
    return {
      text: `for (const ${loop.variable.text} of ${flatItem(loop.values)})`,
      isBroken: false,
    };
  }
  if (loop.kind !== "for") return tested("while", loop.test, indent, 5);
  const start =
    "kind" in loop.start
      ? flat(loop.start)
      : `let ${loop.start.map(([binding, value, type]) => `${binding.text}${type ? `: ${typeText(type)}` : ""} = ${flatItem(value)}`).join(", ")}`;
  const parts = [start, flat(loop.test), flat(loop.step)];
  const text = `for (${parts.join("; ")})`;
  if (indent.length + text.length + 2 <= LINE_WIDTH) return { text, isBroken: false };
  const inner = `\n${indent}${INDENT}`;
  return { text: `for (${inner}${parts.join(`;${inner}`)}\n${indent})`, isBroken: true };
}
