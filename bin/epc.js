#!/usr/bin/env node
// CommonJS, because starting Node's loader of ES modules takes longer than checking a small file.
const { requireCached } = require("../dist/code-cache.cjs");

requireCached(require.resolve("../dist/cli.cjs"), process.argv[2]);
