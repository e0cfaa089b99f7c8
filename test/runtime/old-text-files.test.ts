/** Text files that other programs made: their padding and their encodings. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { input, MemoryHost, TextFile } from "../../src/runtime/io/index.js";
import { resultOf, run } from "./support.js";

const latin1 = (text) => Buffer.from(text, "latin1");
const utf8 = (text) => Buffer.from(text);
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const utf16be = (text) => utf16(text).swap16();
const [z, long] = ["\x1a", 40_000];

function linesOf(file) {
  const lines = [];
  for (; !file.eof(); file.readln()) lines.push(file.readString(Infinity));
  return lines;
}

test.each([
  ["a block of Ctrl-Z", utf8(`a\r\n${z.repeat(125)}`), ["a"]],
  ["Ctrl-Z in an unfinished line", utf8(`a${z}${z}`), ["a"]],
  ["Ctrl-Z and then NUL", utf8(`a\n${z}\0\0`), ["a"]],
  ["padding longer than a block", utf8(`a\n${z.repeat(long)}`), ["a"]],
  ["nothing but padding", utf8(z + z), []],
  ["padding in UTF-16", utf16(`a\r\n${z}${z}`), ["a"]],
  ["Ctrl-Z before more text", utf8(`a${z.repeat(long)}b\0`), [`a${z.repeat(long)}b\0`]],
])("reading a file with %s", (_, data, lines) => {
  expect(resultOf(() => linesOf(input), { input: data })).toEqual(lines);
});

/** A host of the kind that cannot truncate. */
function withoutTruncate(host) {
  const open = host.open.bind(host);
  return Object.assign(host, { open: (...args) => ({ ...open(...args), truncate: undefined }) });
}

function extended(host, text) {
  return run(() => {
    const file = new TextFile();
    file.extend("log");
    file.writeln(text);
  }, host);
}

describe("extend", () => {
  const accents = "é".repeat(long);
  test.each([
    ["UTF-16", utf16("old\r\n"), "né😀", utf16("old\r\nné😀\n")],
    ["big-endian UTF-16", utf16be("old"), "né", utf16be("old\nné\n")],
    ["UTF-16 with Ctrl-Z", utf16(`old\n${z}`), "new", utf16("old\nnew\n")],
    ["UTF-16 with a byte of Ctrl-Z", Buffer.concat([utf16("a\n"), utf8(z)]), "b", utf16("a\nb\n")],
    ["only a mark", utf8("\ufeff"), "new", utf8("\ufeffnew\n")],
    ["Latin-1", latin1("año\n"), "né", latin1("año\nné\n")],
    ["Latin-1 and a wider char", latin1("ñ\n"), "€", Buffer.concat([latin1("ñ\n"), utf8("€\n")])],
    ["UTF-8 that the samples cut", utf8(`a${accents}\n`), "é", utf8(`a${accents}\né\n`)],
    ["ASCII", utf8("old\n"), "é", utf8("old\né\n")],
    ["Ctrl-Z", utf8(`old\r\n${z}`), "new", utf8("old\r\nnew\n")],
    ["long padding", utf8(`old${z}${"\0".repeat(long)}`), "new", utf8("old\nnew\n")],
    ["nothing but padding", utf8(z + z), "new", utf8("new\n")],
    ["CR line ends", utf8("old\r"), "", utf8("old\r\n\n")],
  ])("of a file with %s", (_, before, text, after) => {
    const fresh = () => new MemoryHost({ files: { log: before } });
    for (const host of [fresh(), withoutTruncate(fresh())]) {
      expect(Buffer.from(extended(host, text).fileBytes("log")).equals(after)).toBe(true);
    }
  });

  test("leaves alone a file that ends in half a character", () => {
    const log = utf16("old").subarray(0, -1);
    const host = extended(new MemoryHost({ files: { log } }), "new");
    expect(host.errors).toContain("half a character");
    expect(Buffer.from(host.fileBytes("log"))).toEqual(log);
  });
});

test("any text, written in any pieces, comes out as its UTF-8", () => {
  const char = fc.constantFrom("a", "\n", "é", "€", "\ud83d", "\ude00", "x".repeat(16_383));
  const pieces = fc.array(fc.array(char, { maxLength: 4 }).map((chars) => chars.join("")));
  const property = fc.property(pieces, (texts) => {
    const host = run(() => {
      const file = new TextFile();
      file.rewrite("out");
      for (const text of texts) file.write(text);
    });
    return utf8(texts.join("")).equals(host.fileBytes("out"));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
