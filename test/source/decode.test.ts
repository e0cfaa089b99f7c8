import { expect, test } from "vitest";
import { decodeSource, maxSourceBytes } from "../../src/source/decode.js";

const text = "program p;\r\nbegin writeln('café')\tend.\r\x1a";
const utf16 = (string) => Buffer.from(string, "utf16le");

function decode(bytes, encoding = undefined) {
  const codes = [];
  const file = decodeSource("a.pas", bytes, encoding, ({ code }) => codes.push(code));
  return { text: file?.text, codes };
}

test.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE with a mark", utf16(`\ufeff${text}`)],
  ["UTF-16BE with a mark", utf16(`\ufeff${text}`).swap16()],
  ["UTF-16LE", utf16(text)],
  ["UTF-16BE", utf16(text).swap16()],
  ["Latin-1", Buffer.from(text, "latin1")],
])("%s is detected", (_, bytes) => {
  expect(decode(bytes)).toEqual({ text, codes: [] });
});

test("Windows-1252 is detected", () => {
  expect(decode(Buffer.of(0x80, 0x93, 0x81)).text).toBe("€“\x81");
});

test("a named encoding is used unless the file has a mark", () => {
  expect(decode(Buffer.of(0x82, 0xc4), "cp437").text).toBe("é─");
  expect(decode(Buffer.from("\ufeffé"), "cp437").text).toBe("é");
});

test("a file that is partly UTF-8 draws a warning", () => {
  expect(decode(Buffer.of(0xc3, 0xa9, 0x20, 0xe9))).toEqual({ text: "Ã© é", codes: ["W0001"] });
});

test("padding after the text does not make a file binary", () => {
  expect(decode(Buffer.from("begin end.\x1a".padEnd(128, "\0"))).codes).toEqual([]);
});

test.each([
  ["E0001", new Uint8Array(maxSourceBytes + 1), undefined],
  ["E0002", Buffer.from("\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x03\0>\0\x01", "latin1"), undefined],
  ["E0002", new Uint8Array(100), undefined],
  ["E0003", Buffer.from(text), "klingon"],
  ["E0004", Buffer.from(text, "latin1"), "utf-8"],
])("%s refuses the file", (code, bytes, encoding) => {
  expect(decode(bytes, encoding)).toEqual({ text: undefined, codes: [code] });
});
