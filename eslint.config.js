import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

/** What each layer may import. Data flows one way; docs/architecture.md gives the reasons. */
const allowedImports = {
  source: [],
  peg: ["source"],
  language: ["source"],
  syntax: ["language", "peg", "source"],
  check: ["syntax", "language", "source"],
  dialects: ["check", "syntax", "language", "peg", "source"],
  lower: ["check", "syntax", "language", "source"],
  emit: ["lower", "source"],
  project: ["viewer", "emit", "lower", "dialects", "check", "syntax", "language", "peg", "source"],
  runtime: [],
  viewer: ["peg", "source"],
  explain: [],
  playground: ["project", "viewer", "runtime", "dialects", "syntax", "source"],
};
/** A dialect is made of the values of these layers, and the settings hold a dialect. */
const allowedTypeImports = {
  explain: ["project"],
  language: ["check", "syntax"],
  source: ["language"],
};
const layers = [...Object.keys(allowedImports), "cli"];

function layerRule([layer, allowed]) {
  const forbidden = layers.filter((other) => other !== layer && !allowed.includes(other));
  const patterns = forbidden.map((other) => ({
    regex: `^(\\.\\./)+${other}/`,
    allowTypeImports: allowedTypeImports[layer]?.includes(other) ?? false,
    message: `src/${layer} may import only: ${allowed.join(", ") || "itself"}.`,
  }));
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

const askAboutFeatures =
  "Ask the dialect about a feature, with allows(), and never about its name.";
const dialectNameRules = [
  "Literal[value=/^(iso7185|iso10206|common|prospero|gnu|turbo|borland)$/i]",
  ":matches(BinaryExpression, SwitchStatement) > MemberExpression[property.name='title']",
  "MemberExpression > MemberExpression.object[property.name='title']",
].map((selector) => ({ selector, message: askAboutFeatures }));

export default defineConfig(
  { ignores: ["dist", "coverage", "src/**/generated", "test/release/frozen"] },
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
  {
    files: ["src/{language,syntax,check,lower,emit}/**"],
    rules: { "no-restricted-syntax": ["error", ...dialectNameRules] },
  },
  Object.entries(allowedImports).map(layerRule),
);
