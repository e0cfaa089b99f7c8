import { expect, test } from "vitest";
import manifest from "../../package.json";
import { folderWith } from "./support.js";

test("--version prints the package's version", () => {
  const result = folderWith().epc(["--version"]);
  expect(result).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: "" });
});

test("an unknown option is a usage error", () => {
  const { status, stderr } = folderWith().epc(["--frobnicate"]);
  expect(status).toBe(2);
  expect(stderr).toContain("unknown option '--frobnicate'");
});
