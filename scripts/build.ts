/** Writes the generated sources, then dist. Declarations are slow, so `build:types` adds them. */
import { bundleAll } from "./build/bundles.js";
import { bundlePlayground } from "./build/playground.js";
import { embedViewerAssets } from "./build/viewer-assets.js";
import "./generate-parser.js";

await embedViewerAssets();
await Promise.all([bundleAll(), bundlePlayground()]);
