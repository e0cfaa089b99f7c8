/** The samples' TypeScript stands beside their Pascal. `npm run snapshots` brings it up to date. */
import fs from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { stamped } from "../../src/project/output/stamp.js";
import { root } from "../cli/support.js";
import { translated } from "../support/pascal.js";

const samples = path.join(root, "samples");
const files = Object.fromEntries(
  globSync("**/*.pas", { cwd: samples })
    .sort()
    .map((name) => [name, fs.readFileSync(path.join(samples, name), "utf8")]),
);

function optionsOf(fileName) {
  const configuration = path.join(samples, path.dirname(fileName), "epc.json");
  if (!fs.existsSync(configuration)) return {};
  const { dialect, libraries } = JSON.parse(fs.readFileSync(configuration, "utf8"));
  return { dialect, libraries };
}

test.each(Object.keys(files))("the translation of %s is its snapshot", async (fileName) => {
  const [text] = Object.values(
    await translated(files[fileName], { fileName, files, ...optionsOf(fileName) }),
  );
  const snapshot = path.join(samples, fileName.replace(/pas$/, "ts"));
  // With its checksum, a snapshot does not stand in the way of `epc translate`.
  await expect(stamped({ path: snapshot, text, kind: "module" }).text).toMatchFileSnapshot(
    snapshot,
  );
});
