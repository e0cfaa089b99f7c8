/** The sample that uses all fifteen features that docs/dialects.md lists for Prospero. */
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { folderWith, printed, root, tscFile } from "./support.js";

const sample = path.join(root, "samples/barge");
const files = Object.fromEntries(
  fs
    .readdirSync(sample)
    .filter((name) => !name.endsWith(".ts"))
    .map((name) => [`old/${name}`, fs.readFileSync(path.join(sample, name), "utf8")]),
);

const entries = [
  ["steel", "GEN", 255],
  ["fuel oil", "FLM", 136],
  ["timber", "GEN", 60],
];

/** The name padded with NUL, the count of that padding, a length byte and the code, and the weight. */
function bytesOf([name, code, tonnes]) {
  const bytes = Buffer.alloc(22);
  bytes.write(name);
  bytes.writeUInt16LE(12 - name.length, 12);
  bytes.write(`\x03${code}`, 14);
  bytes.writeFloatLE(tonnes, 18);
  return bytes;
}

const checksum = entries.reduce((sum, entry) => sum ^ bytesOf(entry).readInt32LE(18), 0);

// The waterplane is 40 × 9 × 5/6, and the draught (164 + 451) / 1.025 / 300.
const output = `refused: fuel oil would overflow
       steel GEN  255.0 t    57%
    fuel oil FLM  136.0 t    30%
      timber GEN   60.0 t    13%
waterplane 300.0 m2
draught 2.00 m
checksum ${checksum}
saved  True
`;

const onLinux = test.skipIf(process.platform !== "linux");

onLinux("the barge runs, and writes its manifest in Prospero's layout", () => {
  const folder = folderWith(files);
  expect(folder.epc(["run", "--checked", "old/barge.pas"])).toEqual(printed(output));
  expect(fs.readFileSync(folder.at("barge.dat"))).toEqual(Buffer.concat(entries.map(bytesOf)));
});

onLinux("as a converted project it passes tsc, and prints the same", () => {
  const folder = folderWith(files);
  expect(folder.epc(["batch", "old", "-o", "new"]).status).toBe(0);
  fs.mkdirSync(folder.at("new/node_modules"));
  fs.symlinkSync(path.join(root, "node_modules/koffi"), folder.at("new/node_modules/koffi"));
  expect(folder.node([tscFile, "-p", "new"])).toEqual(printed(""));
  expect(folder.node(["launch.mjs", "dist/barge.js"], { cwd: folder.at("new") })).toEqual(
    printed(output),
  );
});
