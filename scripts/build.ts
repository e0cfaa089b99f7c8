/** Writes the generated sources, then dist. Declarations are slow, so `build:types` adds them. */
import { bundleAll } from "./build/bundles.js";
import { embedViewerAssets } from "./build/viewer-assets.js";
import "./generate-parser.js";

await embedViewerAssets();
await bundleAll();
