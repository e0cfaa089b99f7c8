import { settingsOf } from "../../src/project/options/options.js";
import { SourceFile } from "../../src/source/source-file.js";
import { parsePascal } from "../../src/syntax/parse.js";

export function includeReader(files) {
  return (name) => (name in files ? new SourceFile(name, files[name]) : undefined);
}

export function parse(text, settings = {}, includes = {}) {
  const diagnostics = [];
  const file = new SourceFile("main.pas", text);
  const report = (diagnostic) => diagnostics.push(diagnostic);
  const parsed = parsePascal(file, settingsOf(settings), report, includeReader(includes));
  return { ...parsed, diagnostics, block: parsed.components[0]?.block };
}

/** Each diagnostic as "line:column code message". */
export function problems(text, settings = {}, includes = {}) {
  return parse(text, settings, includes).diagnostics.map(({ span, code, message }) => {
    const { line, column } = span.file.locate(span.start);
    return `${line}:${column} ${code} ${message}`;
  });
}

export const program = (declarations, statements = "") =>
  `program p; ${declarations} begin ${statements} end.`;

export function validBlock(text, settings = {}) {
  const { diagnostics, block } = parse(text, settings);
  if (diagnostics.length > 0) throw new Error(diagnostics[0].message);
  return block;
}

export const statementOf = (text) => validBlock(program("", text)).body.statements[0];
export const expressionOf = (text, settings = {}) =>
  validBlock(program("", `x := ${text}`), settings).body.statements[0].value;
export const textOf = ({ file, start, end }) => file.text.slice(start, end);

/** A node in a compact form that shows its structure. */
export function shape(node) {
  if (Array.isArray(node)) return `[${node.map(shape).join(" ")}]`;
  if (typeof node === "function") return shape(node());
  if (typeof node !== "object") return String(node);
  if (node.kind === "identifier") return node.text;
  if (node.kind === "binary") return `(${shape(node.left)} ${node.operator} ${shape(node.right)})`;
  if (["integer", "real", "string"].includes(node.kind)) return JSON.stringify(node.value);
  const parts = Object.entries(node)
    .filter(
      ([key, value]) =>
        !/^(kind|file|start|end|key|isNumber|.*Start|titleEnd)$/.test(key) &&
        value !== undefined &&
        value !== false,
    )
    .map(([key, value]) => (value === true ? key : shape(value)));
  if (node.kind) return `${node.kind}(${parts.join(" ")})`;
  return parts.length === 1 ? parts[0] : `<${parts.join(" ")}>`;
}
