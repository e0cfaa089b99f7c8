/** Writes the generated sources, then dist. Declarations are slow, so `build:types` adds them. */
import { existsSync, rmSync } from "node:fs";
import { globSync } from "tinyglobby";
import { bundleAll } from "./build/bundles.js";
import { embedViewerAssets } from "./build/viewer-assets.js";

if (existsSync("scripts/generate-parser.ts")) await import("./generate-parser.js");
if (existsSync("src/viewer/client/main.ts")) await embedViewerAssets();
for (const file of globSync("dist/**", { ignore: "dist/types/**" })) rmSync(file);
await bundleAll();
