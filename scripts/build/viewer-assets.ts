/** Turns the script and styles of the tree page and the report into strings, so that a page is one file. */
import { mkdirSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

async function minified(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    write: false,
  });
  return JSON.stringify(outputFiles[0].text);
}

export async function embedViewerAssets(): Promise<void> {
  const script = await minified("src/viewer/client/main.ts");
  const styles = await minified("src/viewer/client/page.css");
  mkdirSync("src/viewer/generated", { recursive: true });
  writeFileSync(
    "src/viewer/generated/assets.ts",
    `export const pageScript: string = ${script};\nexport const pageStyles: string = ${styles};\n`,
  );
  const reportScript = await minified("src/viewer/client/report/main.ts");
  const reportStyles = await minified("src/viewer/client/report/page.css");
  writeFileSync(
    "src/viewer/generated/report-assets.ts",
    `export const reportScript: string = ${reportScript};\nexport const reportStyles: string = ${reportStyles};\n`,
  );
}
