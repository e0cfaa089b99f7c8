import fc from "fast-check";
import { expect, test } from "vitest";
import * as io from "../../src/runtime/io/index.js";
import { bytes, hex, resultOf, run } from "./support.js";

const { input, TextFile, writeln } = io;

function linesOf(file) {
  const lines = [];
  for (; !file.eof(); file.readln()) lines.push(file.readString(Infinity));
  return lines;
}

/** A host whose standard input arrives one byte at a time. */
function trickling(data) {
  const host = new io.MemoryHost({ input: data });
  const { read } = host.stdin;
  host.stdin.read = (into) => read(into.subarray(0, 1));
  return host;
}

test.each([
  ["UTF-8", Buffer.from("año\n\nfin\n")],
  ["a mark and CRLF", Buffer.from("\ufeffaño\r\n\r\nfin\r\n")],
  ["CR and no last line end", Buffer.from("año\r\rfin")],
  ["Latin-1 and Ctrl-Z", Buffer.from("año\n\nfin\n\x1a", "latin1")],
  ["UTF-16", Buffer.from("\ufeffaño\r\n\r\nfin", "utf16le")],
  ["big-endian UTF-16", Buffer.from("\ufeffaño\n\nfin", "utf16le").swap16()],
])("reads %s, whole or trickling", (_, data) => {
  expect(resultOf(() => linesOf(input), { input: data })).toEqual(["año", "", "fin"]);
  expect(resultOf(() => linesOf(input), trickling(data))).toEqual(["año", "", "fin"]);
});

test("bytes that only look like UTF-8 are Latin-1", () => {
  expect(resultOf(() => linesOf(input), { input: bytes("e08080eda080c3") })).toEqual([
    "\xe0\x80\x80\xed\xa0\x80\xc3",
  ]);
});

test("any text survives being copied and flushed a char at a time", () => {
  const line = fc.string({ unit: "binary" }).map((text) => `>${text.replace(/[\r\n]/g, "")}\n`);
  const copy = () => {
    for (; !input.eof(); io.output.flush()) {
      if (input.eoln()) writeln();
      else io.write(input.buffer);
      input.get();
    }
  };
  fc.assert(
    fc.property(line, (text) => run(copy, trickling(text)).output === text),
    { seed: 1 },
  );
});

test("text far longer than the buffers is unharmed", () => {
  const text = "é€😀 x\n".repeat(30000) + "y".repeat(100000) + "\n";
  expect(run(() => linesOf(input).forEach((line) => writeln(line)), { input: text }).output).toBe(
    text,
  );
});

test("byte text is one byte for each char", () => {
  const host = run(
    () => {
      io.useByteText();
      const file = new TextFile();
      file.rewrite("out");
      file.write(input.readChar(), input.readChar(), input.readChar(), "€");
    },
    { input: bytes("efbbbf") },
  );
  expect(hex(host.fileBytes("out"))).toBe("efbbbf");
  expect(host.errors).toContain("U+20AC does not fit");
});

test("a prompt is out before input is awaited, and the next line is not awaited early", () => {
  const host = trickling("7\n8\n");
  const { read } = host.stdin;
  const seen = [];
  host.stdin.read = (into) => (seen.push(host.output), read(into));
  run(() => {
    io.write("n? ");
    input.readInteger();
    io.readln();
    io.write("bye");
  }, host);
  expect(seen).toEqual(["n? ", "n? "]);
});

test("numbers are read across lines, up to the first char that is not theirs", () => {
  const file = io.textOf(" +12\n\t-0-3.5e+2 7 .5 2.x");
  const values = [file.readInteger(), file.readInteger(), file.readReal(), file.readReal()];
  expect([...values, file.readReal(), file.readReal(), file.readChar()]).toEqual([
    12,
    0,
    -350,
    7,
    0.5,
    2,
    "x",
  ]);
});

test.each([
  ["abc", () => input.readInteger(), "expected an integer in standard input, but found 'a'"],
  ["2147483648", () => input.readInteger(), "outside the range of integer"],
  ["1e", () => input.readReal(), "expected an exponent"],
  ["1e999", () => input.readReal(), "outside the range of real"],
  [" \n", () => input.readReal(), "found the end of the file"],
  ["", () => input.readChar(), "read past the end of standard input"],
  ["", () => input.eoln(), "eoln past the end"],
  ["", () => input.write("x"), "it is open for reading"],
  ["", () => io.output.get(), "it is open for writing"],
  ["", () => new TextFile().eof(), "before reset or rewrite"],
  ["", () => new TextFile().reset(), "reset of a file that is undefined"],
  ["", () => new TextFile().reset("gone"), "cannot open 'gone'"],
  ["", () => (io.useChecks(), io.output.put()), "buffer variable of standard output is undefined"],
])("file error %#", (data, main, message) => {
  expect(run(main, { input: data })).toMatchObject({
    exitCode: 3,
    errors: expect.stringContaining(message),
  });
});

test.each([undefined, "log"])("extend and page start a new line, in file %s", (name) => {
  const lines = resultOf(() => {
    const file = new TextFile();
    file.rewrite(name);
    file.write("one ", 1);
    file.extend();
    file.buffer = "2";
    file.put();
    file.page();
    file.reset();
    return linesOf(file);
  });
  expect(lines).toEqual(["one 1", "2", "\f"]);
});

test("binding reports on the file, and a bound file cannot be bound again", () => {
  const file = new TextFile();
  const binding = Object.assign(new io.BindingType(), { name: "data  " });
  const states = [];
  const host = run(() => {
    states.push(file.binding());
    file.bind(binding);
    states.push(file.binding());
    file.rewrite();
    file.write("kept");
    states.push(file.binding());
    file.bind(binding);
  });
  expect(states).toMatchObject([
    { bound: false },
    { bound: true, name: "data", existing: false },
    { existing: true },
  ]);
  expect([host.fileText("data"), host.errors]).toEqual([
    "kept",
    expect.stringContaining("already bound"),
  ]);
});

test("program parameters take arguments in order, then their own names", () => {
  const [source, report] = [new TextFile(), new TextFile()];
  const host = run(
    () => {
      source.bindParameter("source", 0);
      report.bindParameter("report", 1);
      source.reset();
      report.rewrite();
      report.writeln(source.readString(3), io.paramCount(), io.paramStr(1));
    },
    { args: ["in.txt"], files: { "in.txt": "abcdef" } },
  );
  expect(host.fileText("report")).toBe("abc1in.txt\n");
});

test("ioresult gives the first ignored failure, once", () => {
  const codes = resultOf(() => {
    io.ignoringIoErrors(() => new TextFile().reset("gone"));
    io.ignoringIoErrors(() => input.readChar());
    return [io.ioresult(), io.ioresult()];
  });
  expect(codes).toEqual([2, 0]);
});
