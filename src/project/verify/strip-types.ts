/** TypeScript to JavaScript without a type check. Each line stays where it is. */
import path from "node:path";
import { pathToFileURL } from "node:url";
import { tokenizer, tokTypes } from "acorn";
import { transform } from "sucrase";
import { UsageError } from "../host/usage-error.js";

const typeScriptSpecifier = /^(["']\.\.?\/.*\.m?)ts(["'])$/;

/** Ends relative imports in `.js`, as the project's own build does. */
function withBuiltImports(code: string): string {
  if (!/\.m?ts["']/.test(code)) return code;
  const parts: string[] = [];
  let [copied, previous] = [0, ""];
  for (const { type, start, end } of tokenizer(code, {
    ecmaVersion: "latest",
    sourceType: "module",
  })) {
    const text = code.slice(start, end);
    if (type === tokTypes.string && ["from", "import", "import("].includes(previous)) {
      parts.push(code.slice(copied, start), text.replace(typeScriptSpecifier, "$1js$2"));
      copied = end;
    }
    previous = previous === "import" && text === "(" ? "import(" : text;
  }
  return parts.join("") + code.slice(copied);
}

export function withoutTypes(text: string, file: string): { code: string; map: string } {
  try {
    const { code, sourceMap } = transform(text, {
      transforms: ["typescript"],
      disableESTransforms: true,
      filePath: pathToFileURL(file).href,
      sourceMapOptions: { compiledFilename: path.basename(file) },
    });
    return {
      code: withBuiltImports(code).replace(/^\/\/# sourceMappingURL=.*/m, ""),
      map: JSON.stringify(sourceMap),
    };
  } catch (error) {
    const reason = (error as Error).message.replace(/^Error transforming .*?: /, "");
    throw new UsageError(`cannot load '${file}': ${reason}`);
  }
}
