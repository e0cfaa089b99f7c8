import { expect, test } from "vitest";
import { checkTask } from "../../src/project/compile.js";
import { folderWith } from "../cli/support.js";
import { program } from "./support.js";

const compare = (char) => `var c: char; | read(c); writeln(c = '${char}', c <> '${char}')`;

// Each char of a sketch is one byte of the source.
test.each([
  ["the euro sign of Windows-1252", compare("\x80"), {}, ["W2130"]],
  ["a letter of a named code page", compare("\x82"), { encoding: "cp437" }, ["W2130"]],
  ["a constant", "const money = 'in \x80'; |", {}, ["W2130"]],
  ["an include file", "{$I money.inc} |", {}, ["W2130"]],
  ["a data encoding", compare("\x80"), { dataEncoding: "windows-1252" }, []],
  ["a letter of Latin-1", compare("\xe9"), {}, []],
  ["UTF-8", compare("\xe2\x82\xac"), {}, []],
  ["text that is only written", "| writeln('\x93hello\x94', '\x80':2) { \x80 }", {}, []],
])(
  "the warning of a byte that data would read differently: %s",
  async (_, sketch, options, codes) => {
    const folder = folderWith({
      "p.pas": Buffer.from(program(sketch), "latin1"),
      "money.inc": Buffer.from("const euro = '\x80';", "latin1"),
    });
    const findings = await checkTask.run({ file: folder.at("p.pas"), options });
    expect(findings.map(({ diagnostic }) => diagnostic.code)).toEqual(codes);
  },
);
