/** Writes the generated sources, then dist. Declarations are slow, so `build:types` adds them. */
import { rmSync } from "node:fs";
import { globSync } from "tinyglobby";
import { bundleAll } from "./build/bundles.js";
import { embedViewerAssets } from "./build/viewer-assets.js";
import "./generate-parser.js";

await embedViewerAssets();
for (const file of globSync("dist/**", { ignore: "dist/types/**" })) rmSync(file);
await bundleAll();
