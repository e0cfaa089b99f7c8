import { createChecker } from "../../src/check/index.js";
import { settingsOf } from "../../src/project/options/options.js";
import { SourceFile } from "../../src/source/source-file.js";
import { parsePascal } from "../../src/syntax/parse.js";

/** Checks `text` and all that it imports, from itself or from `files`. */
export function check(text, { files = {}, prelude = undefined, ...options } = {}) {
  const settings = settingsOf(options);
  const diagnostics = [];
  const parse = (path, source) =>
    parsePascal(new SourceFile(path, source), settings, (each) => diagnostics.push(each));
  const main = parse("main.pas", text);
  const others = Object.entries(files).map(([path, source]) => parse(path, source));
  const search = () => ({ files: others, searched: ["here", "lib"] });
  const finder = { findInterface: search, findModulePart: search };
  const checker = createChecker(settings, finder, prelude ? [parse("prelude.pas", prelude)] : []);
  const own = checker.checkFile(main);
  const results = new Set(own);
  for (const result of results) {
    diagnostics.push(...result.diagnostics);
    for (const unit of result.checked.imports) results.add(checker.checkUnit(unit));
  }
  return { ...own.at(-1), diagnostics };
}

/** Each diagnostic as its code and the text that it points at. */
export function faults(text, options = {}) {
  return check(text, options).diagnostics.map(
    ({ code, span }) => `${code} ${span.file.text.slice(span.start, span.end)}`,
  );
}

/** `declarations | statements` as a program. Whole programs and modules pass through. */
export function program(sketch) {
  if (/^\s*(program|module)\b/.test(sketch)) return sketch;
  const [declarations, statements = ""] = sketch.split("|");
  return `program test(input, output); ${declarations} begin ${statements} end.`;
}

/** Splits a sketch whose faulty part stands in «guillemets» into its program and that part. */
export function marked(sketch) {
  const text = program(sketch);
  const [start, end] = [text.indexOf("«"), text.indexOf("»") - 1];
  return { text: text.replace(/[«»]/g, ""), start, end };
}
