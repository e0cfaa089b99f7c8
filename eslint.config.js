import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

/** What each layer may import. Data flows one way; docs/architecture.md gives the reasons. */
const allowedImports = {
  source: [],
  peg: ["source"],
  syntax: ["peg", "source"],
  check: ["syntax", "source"],
  lower: ["check", "syntax", "source"],
  emit: ["lower", "source"],
  project: ["viewer", "emit", "lower", "check", "syntax", "peg", "source"],
  runtime: [],
  viewer: ["peg", "source"],
};
const layers = [...Object.keys(allowedImports), "cli"];

function layerRule([layer, allowed]) {
  const forbidden = layers.filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join("|")})/`,
      message: `src/${layer} may import only: ${allowed.join(", ") || "itself"}.`,
    },
  ];
  if (layer === "runtime") {
    patterns.push({ regex: "^[^.]", message: "The runtime has no dependencies." });
  } else if (layer !== "emit") {
    patterns.push({
      regex: "^ts-morph$",
      allowTypeImports: true,
      message: "Only src/emit loads ts-morph.",
    });
  }
  return {
    files: [`src/${layer}/**`],
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
}

export default defineConfig(
  { ignores: ["dist", "coverage", "src/*/generated", "test/release/frozen"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["src/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["bin/*.js"],
    languageOptions: { sourceType: "commonjs", globals: { process: "readonly" } },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  Object.entries(allowedImports).map(layerRule),
);
