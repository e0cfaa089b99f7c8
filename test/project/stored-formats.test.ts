import { describe, expect, test } from "vitest";
import { readManifest } from "../../src/project/batch/manifest.js";
import { readConfiguration } from "../../src/project/options/configuration.js";
import { optionsFrom } from "../../src/project/options/option-rules.js";
import { isUnedited, stamped } from "../../src/project/output/stamp.js";
import { folderWith } from "../cli/support.js";

describe("a configuration file", () => {
  const read = (content) => {
    const folder = folderWith({ "epc.json": content });
    return { folder, options: optionsFrom(readConfiguration(folder.at("epc.json"))) };
  };

  test("of version 1 opens with every setting", () => {
    const settings = {
      std: "iso10206",
      checked: true,
      overflow: "wrap",
      encoding: "cp437",
      dataEncoding: "cp850",
      defines: ["DOS"],
      widths: { integer: 6, real: 14, boolean: 6 },
      layout: { integerSize: 2, realSize: 4, enumerationSize: 1, maxAlignment: 2 },
      sourceMap: true,
      runtime: "epc/runtime",
      importExtension: "ts",
      include: ["*.src"],
      exclude: ["old"],
      trees: true,
    };
    const { folder, options } = read(
      JSON.stringify({ version: 1, ...settings, importDirs: ["lib"], preludes: ["site.pas"] }),
    );
    expect(options).toEqual({
      ...settings,
      importDirs: [folder.at("lib")],
      preludes: [folder.at("site.pas")],
    });
  });

  test.each(["utf8", "utf16le"])("may be %s with a byte order mark", (encoding) => {
    expect(read(Buffer.from('\ufeff{"version": 1,\r\n"checked": true}', encoding)).options).toEqual(
      { checked: true },
    );
  });

  test.each([
    ["{", "is not valid JSON"],
    ["[]", "must hold a JSON object"],
    ["{}", '"version": 1'],
    ['{"version": 2}', "needs a newer epc"],
    ['{"version": 1, "widths": {"intger": 6}}', "did you mean 'widths.integer'?"],
    ['{"version": 1, "layout": {"realSize": 5}}', "'layout.realSize' must be 4, 6 or 8, not 5"],
  ])("%s is refused", (content, message) => {
    expect(() => read(content)).toThrow(message);
  });
});

describe("a stamp", () => {
  test("of format 1 is recognised", () => {
    expect(isUnedited("let a;\n// epc-checksum-1:313f40d94e92dc99\n")).toBe(true);
  });

  test.each(["a.ts", "a.json", "a.html"])("in %s survives new line ends but no edit", (path) => {
    const { text } = stamped({ path, kind: "module", text: '{\n"epc-checksum-1:": 1\n}\n' });
    expect([text, text.replaceAll("\n", "\r\n"), ` ${text}`, `${text} `].map(isUnedited)).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });
});

describe("a manifest", () => {
  const read = (content) =>
    readManifest(folderWith({ ".epc-manifest.json": JSON.stringify(content) }).dir, "context");

  test("of version 1 from another build still tells what was written, inside the folder", () => {
    const manifest = read({
      version: 1,
      written: ["a.ts", "../b.ts"],
      seal: "other",
      sources: [["a.pas", {}]],
    });
    expect(manifest).toEqual({ written: ["a.ts"], sources: new Map() });
  });

  test("of a later version is refused", () => {
    expect(() => read({ version: 2 })).toThrow("newer epc");
  });
});
