/**
 * The names that nothing declares, and the outline of a prelude for them. What each name is can only
 * be guessed from the lines that use it, so the outline has blanks and does not compile until filled in.
 */
import { counted } from "../../../source/counts.js";
import { printable } from "../../../source/excerpt.js";
import { distinctErrors, placeOf, type SourceError } from "./causes.js";
import type { MissingName } from "./form.js";
import { groupedBy, inTextOrder } from "./grouping.js";

export const undeclaredCode = "E2001";

function commonest<Item>(items: readonly Item[]): Item {
  return [...groupedBy(items, (item) => item).values()].reduce((a, b) =>
    b.length > a.length ? b : a,
  )[0];
}

function kindOfUse({
  diagnostic: { column, endColumn },
  lines: [text],
}: SourceError): MissingName["kind"] {
  const before = text.slice(Math.max(0, column - 100), column - 1).trimEnd();
  const after = text.slice(endColumn - 1, endColumn + 100).trimStart();
  if (/^(:=|[[^]|\.\w)/.test(after)) return "variable";
  const followsLabel = /(^|[\s,])(\d+|'.')\s*:$/.test(before);
  const isTypePlace = /(:|\^|(\]|\bfile|\bset)\s*of|^\s*(type\s+)?\w+\s*=)$/i.test(before);
  if (isTypePlace && !followsLabel && /^([;)=]|end\b|$)/i.test(after)) return "type";
  if (followsLabel || /(^|;|\b(begin|then|else|do|repeat|otherwise))$/i.test(before))
    return "procedure";
  return after.startsWith("(") ? "function" : "constant";
}

/** The most used come first. */
export function missingNamesOf(errors: readonly SourceError[]): MissingName[] {
  const nameOf = ({ diagnostic }: SourceError): string => /'(.*?)'/.exec(diagnostic.message)![1];
  const uses = distinctErrors(
    errors.filter(({ diagnostic }) => diagnostic.code === undeclaredCode),
  );
  return [...groupedBy(uses, (use) => nameOf(use).toLowerCase()).values()]
    .map((group) => ({
      name: commonest(group.map(nameOf)),
      kind: commonest(group.map(kindOfUse)),
      count: group.length,
      files: new Set(group.map(({ diagnostic }) => diagnostic.file)).size,
      places: group.map(placeOf),
    }))
    .sort((a, b) => b.count - a.count || inTextOrder(a.name, b.name));
}

/** None if the call is not whole on its line. */
function argumentCount(name: string, text: string): number | undefined {
  const bare = text.toLowerCase().replace(/'[^']*'/g, "0");
  const words = [...bare.matchAll(/[\p{L}\p{N}_]+/gu)];
  const use = words.find(([word]) => word === name.toLowerCase());
  const rest = bare.slice(use ? use.index + name.length : bare.length).trimStart();
  if (!rest.startsWith("(")) return 0;
  let [depth, count] = [0, 1];
  for (const char of rest) {
    if ("([".includes(char)) depth++;
    else if (")]".includes(char) && --depth === 0) return count;
    else if (char === "," && depth === 1) count++;
  }
  return undefined;
}

function declarationOf({ name, kind, places }: MissingName): string {
  if (kind === "type") return `type ${name} = ?;`;
  if (kind === "constant") return `const ${name} = ?;`;
  if (kind === "variable") return `var ${name}: ?;`;
  const counts = places.flatMap(({ text = "" }) => argumentCount(name, text) ?? []);
  const length = counts.length > 0 ? commonest(counts) : 1;
  const parameters = Array.from({ length }, (_, i) => `p${i + 1}: ?`).join("; ");
  return `${kind} ${name}${parameters && `(${parameters})`}${kind === "function" ? ": ?" : ""}; external;`;
}

const examplesShown = 3;

function entryFor(missing: MissingName): string {
  const byText = groupedBy(missing.places, ({ text }) => text);
  const examples = [...byText.values()]
    .slice(0, examplesShown)
    .map(([{ file, line, text }]) => `\n  ${printable(`${file}:${line}: ${text}`)}`);
  const comment = `${counted(missing.count, "use")} in ${counted(missing.files, "file")}:${examples.join("")}`;
  // The user's text must not end the comment, nor open another.
  const harmless = comment.replace(/\{|\(\*/g, "<").replace(/\}|\*\)/g, ">");
  return `{ ${harmless} }\n${declarationOf(missing)}\n`;
}

/** Types and constants come first, since the rest may need them. */
export function preludeFor(names: readonly MissingName[]): string {
  const rank = { constant: 0, type: 1, variable: 2, procedure: 3, function: 3 };
  const sorted = names.toSorted((a, b) => rank[a.kind] - rank[b.kind]);
  return `{ The names that the codebase uses and nothing declares. What each one is, is a guess from its uses.
  Copy this file to site.pas, put a type or a value for each question mark, and mark var parameters.
  Delete what you do not want, from the export list too. Then convert with --prelude site.pas.
  An external routine is written in TypeScript afterwards. For one in Pascal, remove 'external'
  and put its body before 'end.'. }
module site;

export site = (
  ${sorted.map(({ name }) => name).join(",\n  ")}
);

${sorted.map(entryFor).join("\n")}
end;

end.
`;
}
