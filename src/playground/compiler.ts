/** The playground's one way into the compiler. It runs in a worker, on a text in memory. */
import { transform } from "sucrase";
import { dialectNames, standardNames } from "../dialects/registry.js";
import { readerFor, translateOwnUnits } from "../project/compile.js";
import type { TranslatedUnit } from "../project/output/translate-unit.js";
import { pascalTreeView } from "../project/output/tree-view.js";
import { positionsOf } from "../project/run/positions.js";
import { decodeAs } from "../source/code-pages.js";
import { isStackOverflow } from "../source/stack-overflow.js";
import { parsePascalTree } from "../syntax/parse.js";
import { pageData } from "../viewer/pack.js";
import type { Module, Reply, Request } from "./messages.js";

declare function postMessage(reply: Reply): void;
declare function addEventListener(
  type: "message",
  listener: (event: { data: Request }) => void,
): void;

const file = "program.pas";

async function compile({ source, dialect, checked, restyles }: Request): Promise<Reply> {
  const options = {
    dialect: dialectNames.find((name) => name === dialect),
    std: standardNames.find((name) => name === dialect),
    checked,
    names: restyles ? ("typescript" as const) : undefined,
    trees: true,
  };
  const request = { file, options, texts: { [file]: source }, output: "program.ts" };
  const reader = readerFor(request);
  const tree = parsePascalTree(reader.decode(file)!, reader.settings, () => undefined);
  const analysis = await translateOwnUnits(request);
  const data = pageData(pascalTreeView(tree, analysis));
  if (!data.generated || analysis.results[0].checked.unit.kind !== "program") {
    return { data, program: undefined };
  }
  const { dataEncoding } = reader.settings;
  const allBytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const codePage = dataEncoding && decodeAs(allBytes, dataEncoding);
  return {
    data,
    program: { fileName: file, modules: analysis.units.flatMap(modulesOf), codePage },
  };
}

function modulesOf({ files, mappings }: TranslatedUnit): Module[] {
  return files.map(({ path, text, kind }) => {
    const positions = kind === "module" ? positionsOf(mappings) : [];
    const { code } = transform(text, {
      transforms: ["typescript", "imports"],
      disableESTransforms: true,
    });
    const pascalLines = text.split("\n").map(() => 0);
    // The longest first, so that the innermost statement has the last word.
    for (const [first, last, , line] of positions.toSorted((a, b) => b[1] - b[0] - (a[1] - a[0]))) {
      pascalLines.fill(line, first - 1, last);
    }
    return { path, code, pascalLines };
  });
}

addEventListener("message", async ({ data }) => {
  try {
    postMessage(await compile(data));
  } catch (error) {
    const failure = isStackOverflow(error)
      ? "this program is nested too deeply for a browser; the epc command has a larger stack"
      : `internal error, which is a bug in epc: ${String(error)}`;
    postMessage({ failure });
  }
});
