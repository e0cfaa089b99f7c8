/** 6.1: names, labels, numbers and strings. */
import { bytesOfCodePage } from "../../source/code-pages.js";
import type {
  Identifier,
  IntegerLiteral,
  Label,
  QualifiedName,
  RealLiteral,
  StringLiteral,
} from "../ast.js";
import { Rule } from "../generated/rules.js";
import { invalidBase, invalidCharacterCode, invalidDigit, notInCodePage } from "../messages.js";
import type { Reader } from "./reader.js";

/** Takes an identifier, or any node that begins with one. */
export function identifier(reader: Reader, node: number): Identifier {
  const { tree, file, spellings } = reader;
  const token = reader.descend(node, Rule.Identifier);
  const start = tree.matchStart(token);
  const end = tree.matchEnd(token);
  const text = tree.input.slice(start, end);
  let spelling = spellings.get(text);
  if (!spelling) spellings.set(text, (spelling = { text, key: text.toLowerCase() }));
  const { key } = (reader.macroUses.size > 0 && reader.macroUses.get(start)) || spelling;
  return { kind: "identifier", file, start, end, text: spelling.text, key };
}

/** Takes an identifier-list, or any node that begins with one. An absent node has none. */
export function identifierList(reader: Reader, node: number): readonly Identifier[] {
  return reader.each(
    node && reader.descend(node, Rule.IdentifierList),
    Rule.Identifier,
    identifier,
  );
}

/** Takes a type-name, variable-name and so on, or any node that holds just that. */
export function qualifiedName(reader: Reader, node: number): QualifiedName {
  const { tree, file } = reader;
  let first = node;
  while (
    tree.rule(first) !== Rule.ImportedInterfaceIdentifier &&
    tree.rule(first) !== Rule.Identifier
  ) {
    first = tree.firstChild(first);
  }
  const head = identifier(reader, first);
  const isQualified = tree.rule(first) === Rule.ImportedInterfaceIdentifier;
  const name = isQualified ? identifier(reader, tree.nextSibling(first)) : head;
  return {
    file,
    start: head.start,
    end: name.end,
    qualifier: isQualified ? head : undefined,
    name,
  };
}

export function label(reader: Reader, node: number): Label {
  const text = reader.tree.text(node);
  const isNumber = !reader.has(node, Rule.NamedLabel);
  const key = isNumber ? text.replace(/^0+(?=\d)/, "") : text.toLowerCase();
  return { ...reader.span(node), text, key, isNumber };
}

export function decimalNumber(reader: Reader, node: number): IntegerLiteral | RealLiteral {
  const { tree, file } = reader;
  const start = tree.matchStart(node);
  const end = tree.matchEnd(node);
  const text = tree.input.slice(start, end);
  const value = Number(text);
  return tree.rule(node) === Rule.UnsignedReal
    ? { kind: "real", file, start, end, text, value }
    : { kind: "integer", file, start, end, text, base: 10, digits: text, value };
}

/** `16#ff` or `$ff`. */
export function basedNumber(reader: Reader, node: number): IntegerLiteral {
  const { file, start, end } = reader.span(node);
  const text = reader.tree.text(node);
  const [prefix, digits] = text.split(/[#$]/);
  const base = prefix === "" ? 16 : Number(prefix);
  const wrong = [...digits].findIndex((digit) => parseInt(digit, 36) >= base);
  if (base < 2 || base > 36) {
    reader.report(invalidBase({ file, start, end: start + prefix.length }));
  } else if (wrong >= 0) {
    const at = end - digits.length + wrong;
    reader.report(invalidDigit({ file, start: at, end: at + 1 }, digits[wrong], base));
  }
  const value = (base >= 2 && parseInt(digits, base)) || 0;
  return { kind: "integer", file, start, end, text, base, digits, value };
}

/** A string that names something outside the program, so the data encoding does not apply. */
export function plainString(reader: Reader, node: number): StringLiteral {
  const { tree, file } = reader;
  const start = tree.matchStart(node);
  const end = tree.matchEnd(node);
  const value = tree.input.slice(start + 1, end - 1).replaceAll("''", "'");
  return { kind: "string", file, start, end, value };
}

export function characterString(reader: Reader, node: number): StringLiteral {
  const literal = plainString(reader, node);
  if (reader.dataEncoding === undefined) return literal;
  return { ...literal, value: encoded(reader, node, literal.value) };
}

/** `'one'#13#10'two'`. A code is a byte already, so the data encoding leaves it alone. */
export function codedString(reader: Reader, node: number): StringLiteral {
  const span = reader.span(node);
  let value = "";
  for (const part of reader.tree.text(node).matchAll(/#(\$?)(\w+)|\^.|(?:'[^']*')+/g)) {
    const [text, dollar, digits] = part;
    if (text[0] === "'") {
      value += encoded(reader, node, text.slice(1, -1).replaceAll("''", "'"));
      continue;
    }
    const isControl = text[0] === "^";
    const code = isControl ? text.charCodeAt(1) & 0x1f : parseInt(digits, dollar ? 16 : 10);
    const start = span.start + part.index;
    if (code > 255)
      reader.report(invalidCharacterCode({ ...span, start, end: start + text.length }));
    value += String.fromCharCode(code);
  }
  return { kind: "string", ...span, value };
}

export function encoded(reader: Reader, node: number, text: string): string {
  const { dataEncoding } = reader;
  if (dataEncoding === undefined) return text;
  const bytes = bytesOfCodePage(dataEncoding);
  const chars = [...text];
  const missing = chars.find((char) => !bytes.has(char));
  if (missing !== undefined) {
    const { file, start } = reader.span(node);
    const at = reader.tree.input.indexOf(missing, start);
    reader.report(
      notInCodePage({ file, start: at, end: at + missing.length }, missing, dataEncoding),
    );
  }
  return chars.map((char) => String.fromCharCode(bytes.get(char) ?? 0)).join("");
}
