/** Replaces names, statements and types of a program with unknown ones, and judges the result. */
import { settingsOf } from "../../src/project/options/options.js";
import { SourceFile } from "../../src/source/source-file.js";
import { parsePascal } from "../../src/syntax/parse.js";
import { typeErrors } from "../support/type-check.js";
import { run, stubIn, translatePartly } from "./support.js";

const statementKinds = /^(assignment|procedureCall|goto|if|case|while|repeat|for|forIn|with)$/;
const typeKinds = /^(\w+Type|discriminatedSchema|typeInquiry)$/;
/** The properties that hold a name where it is defined. Another name there may make a valid program. */
const defining = new Set(["names", "renamed", "resultVariable", "tagField", "parameters"]);
const usesName = (node) => node.kind === "field" || "qualifier" in node;

function* placesIn(node, isDefining = false) {
  if (Array.isArray(node)) for (const item of node) yield* placesIn(item, isDefining);
  if (typeof node !== "object" || node === null || !("start" in node)) return;
  const { kind = "", start, end } = node;
  if (kind === "identifier" && !isDefining) yield { start, end, texts: ["unknown1"] };
  if (typeKinds.test(kind)) yield { start, end, texts: ["unknown2"] };
  if (statementKinds.test(kind)) yield { start, end, texts: ["unknown3(1)", "unknown4 ? 1"] };
  for (const [key, value] of Object.entries(node)) {
    const isName = key === "name" ? !usesName(node) : defining.has(key);
    const isBound = "low" in node && "type" in node;
    yield* placesIn(key === "readBlock" ? value?.() : value, isName || isBound);
  }
}

/** `files` holds the program, as main.pas, and its modules. */
export function mutated(files, options, random) {
  const name = random.pick(Object.keys(files));
  let text = files[name];
  const parsed = parsePascal(new SourceFile(name, text), settingsOf(options), () => {});
  const places = [...placesIn(parsed.components)];
  const chosen = Array.from({ length: random.pick([1, 1, 2, 4]) }, () => random.pick(places));
  let limit = Infinity;
  const changes = [];
  for (const { start, end, texts } of chosen.sort((a, b) => b.start - a.start)) {
    if (end > limit) continue;
    const replacement = random.pick(texts);
    changes.push(`${name} at ${start}: '${text.slice(start, end)}' to '${replacement}'`);
    text = text.slice(0, start) + replacement + text.slice(end);
    limit = start;
  }
  return { files: { ...files, [name]: text }, changes };
}

export const translated = ({ "main.pas": main, ...files }, options) =>
  translatePartly(main, { ...options, files });

/** "whole", "stopped" or "unparsed" if all is well, and otherwise what is wrong. */
export async function verdictOn(sources, options, input, original) {
  const { ok, files, code, diagnostics } = await translated(sources, options);
  if (ok) return "no error was reported";
  if (!code) return diagnostics.some(({ code }) => /^E1/.test(code)) ? "unparsed" : "no output";
  const [typeError] = typeErrors(files);
  if (typeError) return typeError;
  const { stdout, stderr } = run(files, input);
  if (stubIn(stderr)) return original.stdout.startsWith(stdout) ? "stopped" : `printed ${stdout}`;
  const isSame = stdout === original.stdout && !stderr === !original.stderr;
  return isSame ? "whole" : `printed ${stdout} ${stderr}`;
}
