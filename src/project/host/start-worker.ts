/** Where a task thread starts: like bin/epc.js, it loads its bundle through the code cache. */
import { requireCached } from "./code-cache.js";
import { installedFile } from "./installation.js";

requireCached(installedFile("dist/worker.cjs"));
