import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: ["test/build-first.ts", "test/install-chromium.ts"],
    maxWorkers: "100%",
    // Only there to stop a hang: many tests start processes, on machines of any speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
