/** Grammar text into syntax, through the parser that is generated from grammar/peg.peg. */
import type { ParseNode, ParseOptions } from "../support/api.js";
import type { Ranges } from "../support/characters.js";
import { parser } from "./generated-reader.js";
import { prefixSigns } from "./print.js";
import { refuse, withinStack } from "./problems.js";
import { complement, lastCodePoint, propertyRanges, union } from "./ranges.js";
import {
  anyCharacter,
  type Definition,
  type Expression,
  type GrammarSyntax,
  type GrammarText,
  type Parameter,
  type Place,
} from "./syntax.js";

const report: ParseOptions["report"] = {
  _: "hidden",
  Name: "token",
  Number: "token",
  Character: "hidden",
  Literal: "token",
  Class: "token",
  Suffix: "hidden",
  PartName: "hidden",
  Builder: "name",
  Bar: "hidden",
  Arrow: "token",
  Expression: "name",
  Sequence: "name",
  Term: "name",
  Definition: "name",
  Header: "name",
  NameCharacter: "hidden",
};

const wording: Record<string, string> = {
  Name: "a name",
  Arrow: "an arrow such as <-",
  Expression: "an expression",
  Sequence: "an expression",
  Term: "an expression",
  Definition: "a rule",
  Header: "a header such as 'MyGrammar:'",
};

const kindsBySign = new Map(
  (Object.keys(prefixSigns) as (keyof typeof prefixSigns)[]).map((kind) => [
    prefixSigns[kind] as string,
    kind,
  ]),
);

const controlEscapes: Record<string, string> = { n: "\n", r: "\r", t: "\t" };
const literalEscapes: Record<string, string> = { a: "\x07", b: "\b", f: "\f", v: "\v", "?": "?" };

export function readGrammar(source: GrammarText): GrammarSyntax {
  const { root, failure } = parser.parse(source.text, { report });
  if (failure === undefined) {
    const beginning = { source, start: 0, end: 0 };
    return withinStack(beginning, () => new Reader(source).grammar(root.children[0]));
  }
  const { offset, expected, stack } = failure;
  const place = { source, start: offset, end: offset + 1 };
  const next = source.text.charAt(offset);
  if (failure.kind === "depth") refuse(place, "this expression is nested too deeply");
  if (next === "<" && stack.some(({ rule }) => rule === "Header")) {
    refuse(place, "a grammar starts with a header such as 'MyGrammar:', before its first rule");
  }
  if (expected.some(({ text }) => wording[text] === "an expression")) {
    if (next === "'" || next === '"') refuse(place, "this literal is not closed");
    if (next === "[") refuse(place, "this character class is not closed");
  }
  const wanted = expected.flatMap(({ kind, text }) => {
    if (kind === "literal") return `'${text}'`;
    return kind === "not" ? "an expression" : (wording[text] ?? []);
  });
  return refuse(place, `expected ${[...new Set(wanted)].join(" or ") || "a rule"}`);
}

function child(node: ParseNode, rule: string): ParseNode | undefined {
  return node.children.find((each) => each.rule === rule);
}

function all(node: ParseNode | undefined, rule: string): ParseNode[] {
  return node?.children.filter((each) => each.rule === rule) ?? [];
}

class Reader {
  private readonly source: GrammarText;

  constructor(source: GrammarText) {
    this.source = source;
  }

  grammar(node: ParseNode): GrammarSyntax {
    const [header, ...definitions] = node.children;
    return {
      name: header.children[0].text,
      parameters: this.parameters(header),
      base: child(header, "Base")?.text,
      definitions: definitions.map((each, i) => this.definition(each, node.children[i].end)),
      place: this.place(header),
    };
  }

  private place({ start, end }: ParseNode): Place {
    return { source: this.source, start, end };
  }

  private definition(node: ParseNode, previousEnd: number): Definition {
    const [arrow, expression] = node.children.slice(-2);
    const sign = arrow.text.charAt(1);
    let body = this.expression(expression);
    if (sign === "{") body = this.suffixed(body, arrow.children[0]);
    else if (sign !== "" && "~:;^".includes(sign)) {
      body = prefixed(sign, body, expression.text);
    }
    return {
      name: all(node, "Name")[0].text,
      parameters: this.parameters(node),
      marked: child(node, "Mark") !== undefined,
      arrow: sign === "" ? "space" : sign === ":" ? "discard" : "plain",
      body,
      place: this.place(node),
      comment: commentAbove(this.source.text.slice(previousEnd, node.start)),
    };
  }

  private parameters(owner: ParseNode): Parameter[] {
    const parameters: Parameter[] = [];
    for (const node of all(child(owner, "Parameters"), "Parameter")) {
      const name = node.children[0].text;
      const fallback = child(node, "Expression");
      if (parameters.some((earlier) => earlier.name === name)) {
        refuse(this.place(node), `there is already a parameter '${name}'`);
      }
      if (fallback === undefined && parameters.at(-1)?.fallback !== undefined) {
        refuse(this.place(node), `'${name}' needs a default, as it follows a parameter with one`);
      }
      parameters.push({ name, fallback: fallback && this.expression(fallback) });
    }
    return parameters;
  }

  private expression(node: ParseNode): Expression {
    const bars = all(node, "Bar");
    const odd = bars.find((bar) => bar.text !== bars[0].text);
    if (odd) refuse(this.place(odd), "'/' and '|' cannot be mixed without parentheses");
    const items = all(node, "Sequence").map((sequence): Expression => {
      const terms = all(sequence, "Term").map((term) => this.term(term));
      const item: Expression = terms.length === 1 ? terms[0] : { kind: "sequence", items: terms };
      const builder = child(sequence, "Builder")?.children[0];
      return builder
        ? { kind: "build", item, name: builder.text, place: this.place(builder) }
        : item;
    });
    if (items.length === 1) return items[0];
    return { kind: bars[0].text === "/" ? "choice" : "longest", items };
  }

  private term(node: ParseNode): Expression {
    const prefixes = all(node, "Prefix");
    const part = child(node, "PartName")?.children[0];
    const [primary, ...suffixes] = node.children.slice(prefixes.length + (part ? 1 : 0));
    let expression = this.primary(primary);
    for (const suffix of suffixes) expression = this.suffixed(expression, suffix, primary.start);
    let text = this.source.text.slice(primary.start, node.end);
    for (const prefix of prefixes) {
      expression = prefixed(prefix.text, expression, text);
      text = prefix.text + text;
    }
    return part ? this.labelled(expression, part) : expression;
  }

  /** `x=e*` is `(x=e)*`, so that each round gives the part a value of its own. */
  private labelled(item: Expression, label: ParseNode): Expression {
    if (item.kind === "repeat" || item.kind === "optional") {
      return { ...item, item: this.labelled(item.item, label) };
    }
    return { kind: "part", item, name: label.text, place: this.place(label) };
  }

  private suffixed(item: Expression, suffix: ParseNode, start = suffix.start): Expression {
    if (suffix.rule === "Label") return { kind: "label", item, name: suffix.children[0].text };
    if (suffix.rule === "Actions") {
      const place = this.place(suffix);
      if (child(suffix, "InlineCode")) {
        refuse(place, "inline D code is not supported; name an action");
      }
      return { kind: "actions", item, names: suffix.children.map(({ text }) => text), place };
    }
    const place = { ...this.place(suffix), start };
    if (suffix.text === "?") return { kind: "optional", item };
    if (suffix.rule === "Quantifier") {
      return { kind: "repeat", item, min: suffix.text === "+" ? 1 : 0, max: undefined, place };
    }
    const min = Number(child(suffix, "Least")?.text ?? 0);
    const most = child(suffix, "Most");
    const max = child(suffix, "Comma") ? most && Number(most.text) : min;
    if (min > (max ?? min)) {
      refuse(this.place(suffix), `the least count, ${min}, is above the greatest, ${max}`);
    }
    if ((max ?? min) > 1e6) refuse(this.place(suffix), "a count cannot be above 1000000");
    return { kind: "repeat", item, min, max, place };
  }

  private primary(node: ParseNode): Expression {
    switch (node.rule) {
      case "Reference": {
        const [first, second, third] = node.children.map((part) => ({
          name: part.children[0].text,
          args: all(part, "Expression").map((argument) => this.expression(argument)),
        }));
        const place = this.place(node);
        if (third) refuse(place, "a rule is named by itself or as Grammar.Rule");
        return { kind: "reference", place, ...(second ? { qualifier: first, ...second } : first) };
      }
      case "Group":
        return { kind: "group", item: this.expression(node.children[0]) };
      case "Unordered": {
        const [members] = node.children;
        const builder = child(members, "Builder");
        if (builder) refuse(this.place(builder), "a builder goes after the unordered group");
        return { kind: "unordered", items: members.children.map((term) => this.term(term)) };
      }
      case "Literal": {
        const text = all(node, "Character").map((each) => this.character(each, literalEscapes));
        const ignoreCase = child(node, "IgnoreCase") !== undefined;
        return { kind: "literal", text: text.join(""), ignoreCase };
      }
      case "Class": {
        const listed = union(
          ...all(node, "Range").map((range) => this.range(range)),
          ...all(node, "Property").map((property) => this.property(property)),
        );
        const ranges = child(node, "Negated") ? complement(listed) : listed;
        return { kind: "class", ranges, text: node.text };
      }
      case "Property":
        return { kind: "class", ranges: this.property(node), text: node.text };
      default:
        return anyCharacter;
    }
  }

  private property(node: ParseNode): Ranges {
    const name = node.text.slice("\\p{".length, -1);
    const ranges =
      propertyRanges(name) ??
      refuse(this.place(node), `'${name}' is not a Unicode property, such as L or Script=Greek`);
    return node.text.startsWith("\\P") ? complement(ranges) : ranges;
  }

  private range(node: ParseNode): [number, number] {
    const [low, high = low] = node.children.map(
      (each) => this.character(each, {}).codePointAt(0) ?? 0,
    );
    if (low > high) refuse(this.place(node), `the range ${node.text} runs backwards`);
    return [low, high];
  }

  private character(node: ParseNode, moreEscapes: Record<string, string>): string {
    if (!node.text.startsWith("\\")) return node.text;
    const escape = node.text.slice(1);
    if (/^(?:[0-7]|[xuU].)/.test(escape)) {
      const point = /^\d/.test(escape) ? parseInt(escape, 8) : parseInt(escape.slice(1), 16);
      if (point > lastCodePoint) refuse(this.place(node), `${node.text} is beyond Unicode`);
      return String.fromCodePoint(point);
    }
    if ("\\'\"`-[]".includes(escape)) return escape;
    return (
      controlEscapes[escape] ??
      moreEscapes[escape] ??
      refuse(this.place(node), `${node.text} is not an escape; a backslash is written \\\\`)
    );
  }
}

function prefixed(sign: string, item: Expression, text: string): Expression {
  const kind = kindsBySign.get(sign) ?? "keep";
  return kind === "keep" ? { kind, item, text } : { kind, item };
}

/** The comment lines that end the gap between two rules. */
function commentAbove(gap: string): string {
  const lines = gap.split(/\r\n?|\n/).slice(1, -1);
  const above = lines.slice(lines.findLastIndex((line) => !/^\s*#/.test(line)) + 1);
  return above.map((line) => line.replace(/^\s*# ?/, "")).join("\n");
}
