/** Prints statements as lines, and notes which Pascal each came from. */
import { canComplete, isTrivia } from "../lower/js/inspect.js";
import type * as js from "../lower/js/tree.js";
import { assertNever } from "../source/assert-never.js";
import type { Span } from "../source/source-file.js";
import { assignedValue, fitted, flat, onOwnLines } from "./expressions.js";
import { type Enclosing, Labels } from "./labels.js";
import type { Structure } from "./skeletons.js";
import type { StructurePrinter } from "./slots.js";
import { type BodyPrinter, StructureBuilder } from "./structures.js";
import { commentLines, INDENT, LINE_WIDTH, typeText } from "./text.js";

/** Generated lines, counted from 1, and the Pascal that they stand for. */
export interface Mapping {
  line: number;
  readonly column: number;
  endLine: number;
  readonly span: Span;
}

/** Deeper code is not indented further, or the output would grow with the square of the depth. */
const MAX_INDENT = 120;

export class StatementPrinter implements BodyPrinter {
  readonly lines: string[] = [];
  readonly mappings: Mapping[] = [];
  readonly #structures: StructurePrinter;
  readonly #wantsMappings: boolean;
  readonly #labels = new Labels();

  constructor(structures: StructurePrinter, wantsMappings: boolean) {
    this.#structures = structures;
    this.#wantsMappings = wantsMappings;
  }

  list(statements: readonly js.Statement[], indent: string): void {
    const start = this.lines.length;
    let wantsBlank = false;
    let followsCode = false;
    let canTrail = false;
    for (const statement of statements) {
      if (statement.kind === "blank") {
        wantsBlank = this.lines.length > start;
      } else if (statement.kind === "comment" && statement.placement === "trailing" && canTrail) {
        const [first, ...rest] = commentLines(statement);
        this.#append(` ${first}`);
        for (const line of rest) this.lines.push(indent + line);
        canTrail = false;
      } else {
        const standsApart = statement.kind === "function" || statement.kind === "class";
        if (wantsBlank || (standsApart && followsCode)) this.lines.push("");
        wantsBlank = standsApart;
        this.#mapped(statement, indent);
        canTrail = followsCode = statement.kind !== "comment";
      }
    }
  }

  betweenMembers(trivia: readonly js.Trivia[], indent: string): void {
    const start = this.lines.length;
    const isFirst = /^$|^ *(export )?class .*\{$/.test(this.lines[start - 1]);
    if (trivia[0].kind === "blank" && !isFirst) this.lines.push("");
    this.list(trivia, indent);
    const hasComment = trivia.some(({ kind }) => kind === "comment");
    if (trivia.at(-1)?.kind === "blank" && hasComment) this.lines.push("");
  }

  structure(describe: (builder: StructureBuilder) => Structure, indent = ""): void {
    const builder = new StructureBuilder(this, indent);
    this.#structures.print(describe(builder), builder.slots, indent, (text) => {
      if (!text.includes("\n")) this.lines.push(text.trimEnd());
      else for (const line of text.split("\n")) this.lines.push(line.trimEnd());
    });
  }

  #mapped(
    statement: Exclude<js.Statement, { kind: "blank" }>,
    indent: string,
    lead = indent,
  ): void {
    const mapping =
      statement.kind === "comment" ? undefined : this.#mark(lead.length, statement.span);
    this.#statement(statement, indent, lead);
    if (mapping) mapping.endLine = this.lines.length;
  }

  /** Maps the next line from this column on. */
  #mark(column: number, span: Span | undefined): Mapping | undefined {
    if (!span || !this.#wantsMappings) return undefined;
    const line = this.lines.length + 1;
    const mapping = { line, column, endLine: line, span };
    this.mappings.push(mapping);
    return mapping;
  }

  #write(text: string): void {
    if (text.includes("\n")) for (const line of text.split("\n")) this.lines.push(line);
    else this.lines.push(text);
  }

  #append(text: string): void {
    this.lines[this.lines.length - 1] += text;
  }

  #body(statements: readonly js.Statement[], indent: string): void {
    this.list(statements, indent.length < MAX_INDENT ? indent + INDENT : indent);
  }

  /** `lead` is what stands before the statement on its first line. */
  #statement(
    statement: Exclude<js.Statement, { kind: "blank" }>,
    indent: string,
    lead: string,
  ): void {
    switch (statement.kind) {
      case "comment":
        for (const line of commentLines(statement)) this.lines.push(indent + line);
        return;
      case "do":
        return this.#write(`${lead}${fitted(statement.value, indent, lead.length + 1)};`);
      case "variable": {
        if (indent === "") return this.#declaration(statement, indent);
        const { keyword, binding, type, initializer } = statement;
        const head = `${lead}${keyword} ${binding.text}${type ? `: ${typeText(type)}` : ""}`;
        if (!initializer) return this.#write(`${head};`);
        return this.#write(`${head} =${assignedValue(initializer, indent, head.length + 3)};`);
      }
      case "return":
      case "throw":
        return this.#write(`${lead}${statement.kind}${returned(statement.value, indent, lead)};`);
      case "break":
      case "continue":
        return this.#write(`${lead}${statement.kind}${this.#labels.after(statement)};`);
      case "if":
        return this.#if(statement, indent, lead);
      case "while":
      case "doWhile":
      case "for":
      case "forOf":
      case "block":
      case "switch":
        return this.#enclosing(statement, indent, lead);
      case "try":
        return this.#try(statement, indent, lead);
      case "function":
      case "class":
      case "typeAlias":
        return this.#declaration(statement, indent);
      default:
        return assertNever(statement);
    }
  }

  #declaration(declaration: js.Declaration, indent: string): void {
    this.structure((builder) => builder.declaration(declaration), indent);
  }

  #braced(head: string, body: readonly js.Statement[], indent: string): void {
    this.#write(head);
    const start = this.lines.length;
    this.#body(body, indent);
    if (this.lines.length === start) this.#append("}");
    else this.lines.push(`${indent}}`);
  }

  /** Takes back the last line, so that more can follow its closing brace. */
  #reopen(): string {
    return this.lines.pop() ?? "";
  }

  #enclosing(statement: Enclosing, indent: string, lead: string): void {
    const first = this.lines.length;
    this.#labels.enter(statement);
    if (statement.kind === "block") this.#braced(`${lead}{`, statement.body, indent);
    else if (statement.kind === "switch") this.#switch(statement, indent, lead);
    else this.#loop(statement, indent, lead);
    const label = this.#labels.leave();
    if (label) this.lines[first] = `${lead}${label}: ${this.lines[first].slice(lead.length)}`;
  }

  /** Prints `head statement` on one line, if the body is one simple statement and it fits. */
  #inline(head: string, body: readonly js.Statement[], indent: string): boolean {
    const [only, comment] = body;
    const hasTrailer = comment?.kind === "comment" && comment.placement === "trailing";
    if (body.length !== (hasTrailer ? 2 : 1) || head.includes("\n")) return false;
    const { kind } = only;
    if (kind !== "do" && kind !== "return" && kind !== "throw") {
      if (kind !== "break" && kind !== "continue") return false;
    }
    if (hasTrailer && comment.lines.length > 1) return false;
    const value = "value" in only && only.value ? flat(only.value) : "";
    if (head.length + value.length + (kind === "do" ? 2 : 9) > LINE_WIDTH) return false;
    if (kind === "do") {
      this.#mark(head.length + 1, only.span);
      this.lines.push(`${head} ${value};`);
    } else this.#mapped(only, indent, `${head} `);
    if (hasTrailer) this.#append(` ${commentLines(comment)[0]}`);
    return true;
  }

  #if(statement: js.If, indent: string, lead: string): void {
    if (statement.else.length > 0) return this.#ifChain(statement, indent, lead);
    const head = `${lead}if (${condition(statement.test, indent, lead.length + 9)})`;
    if (!this.#inline(head, statement.then, indent))
      this.#braced(`${head} {`, statement.then, indent);
  }

  #ifChain(statement: js.If, indent: string, lead: string): void {
    const branches: js.If[] = [statement];
    let otherwise = statement.else;
    const carried: js.Statement[][] = [[]];
    for (let next = soleIf(otherwise); next; next = soleIf(otherwise)) {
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
    const heads = branches.map(({ test }, i) => {
      const word = i === 0 ? `${lead}if` : `${indent}else if`;
      return `${word} (${condition(test, indent, word.length + 7)})`;
    });
    if (otherwise.length > 0) {
      bodies.push(otherwise);
      heads.push(`${indent}else`);
    }
    // Either every branch is on one line or every one has braces.
    const lineCount = this.lines.length;
    const mappingCount = this.mappings.length;
    const mapHead = (i: number): unknown =>
      i > 0 && this.#mark(indent.length, branches.at(i)?.span);
    const isInline = heads.every((head, i) => {
      mapHead(i);
      return this.#inline(head, bodies[i], indent);
    });
    if (isInline) return;
    this.lines.length = lineCount;
    this.mappings.length = mappingCount;
    heads.forEach((head, i) => {
      const before = i === 0 ? "" : this.#reopen();
      mapHead(i);
      this.#braced(`${i === 0 ? head : `${before} ${head.trimStart()}`} {`, bodies[i], indent);
    });
  }

  #loop(loop: js.Loop, indent: string, lead: string): void {
    if (loop.kind === "doWhile") {
      this.#braced(`${lead}do {`, loop.body, indent);
      const before = `${this.#reopen()} while (`;
      this.#mark(indent.length, loop.testSpan);
      return this.#write(`${before}${condition(loop.test, indent, before.length + 2)});`);
    }
    const head = lead + loopHead(loop, indent, lead.length);
    if (!this.#inline(head, loop.body, indent)) this.#braced(`${head} {`, loop.body, indent);
  }

  #switch(statement: js.Switch, indent: string, lead: string): void {
    const inner = indent + INDENT;
    this.#write(`${lead}switch (${condition(statement.selector, indent, lead.length + 11)}) {`);
    statement.clauses.forEach(({ before, labels, body }, index) => {
      if (index > 0 && before[0]?.kind === "blank") this.lines.push("");
      this.list(before, inner);
      if (labels.length === 0) this.lines.push(`${inner}default:`);
      for (const label of labels) this.lines.push(`${inner}case ${flat(label)}:`);
      const hasScope = body.some(({ kind }) => kind === "variable");
      if (hasScope) this.#append(" {");
      this.#body(body, inner);
      const isFinalDefault = labels.length === 0 && index === statement.clauses.length - 1;
      if (!statement.fallsThrough && !isFinalDefault && canComplete(body)) {
        this.lines.push(`${inner}${INDENT}break;`);
      }
      if (hasScope) this.lines.push(`${inner}}`);
    });
    this.lines.push(`${indent}}`);
  }

  #try({ body, handler, finalizer }: js.Try, indent: string, lead: string): void {
    this.#braced(`${lead}try {`, body, indent);
    if (handler) {
      this.#braced(`${this.#reopen()} catch (${handler.error.text}) {`, handler.body, indent);
    }
    if (finalizer) this.#braced(`${this.#reopen()} finally {`, finalizer, indent);
  }
}

function onOwnLine(item: js.Statement): js.Statement {
  return item.kind === "comment" ? { ...item, placement: "ownLine" } : item;
}

function soleIf(statements: readonly js.Statement[]): js.If | undefined {
  const code = statements.filter((statement) => !isTrivia(statement));
  return code.length === 1 && code[0].kind === "if" ? code[0] : undefined;
}

function condition(test: js.Expression, indent: string, used: number): string {
  const text = flat(test);
  return used + text.length <= LINE_WIDTH ? text : onOwnLines(test, indent);
}

function returned(value: js.Expression | undefined, indent: string, lead: string): string {
  if (!value) return "";
  const used = lead.length + "return ;".length;
  if (value.kind !== "binary") return ` ${fitted(value, indent, used)}`;
  const text = condition(value, indent, used);
  return text.startsWith("\n") ? ` (${text})` : ` ${text}`;
}

function loopHead(loop: js.Loop, indent: string, used: number): string {
  if (loop.kind === "forOf") return `for (const ${loop.variable.text} of ${flat(loop.values)})`;
  if (loop.kind !== "for") return `while (${condition(loop.test, indent, used + 10)})`;
  const start =
    "kind" in loop.start
      ? flat(loop.start)
      : `let ${loop.start.map(([binding, value]) => `${binding.text} = ${flat(value)}`).join(", ")}`;
  const parts = [start, flat(loop.test), flat(loop.step)];
  const text = `for (${parts.join("; ")})`;
  if (used + text.length + 2 <= LINE_WIDTH) return text;
  const inner = `\n${indent}${INDENT}`;
  return `for (${inner}${parts.join(`;${inner}`)}\n${indent})`;
}
