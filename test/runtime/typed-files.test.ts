import fc from "fast-check";
import { expect, test } from "vitest";
import * as io from "../../src/runtime/io/index.js";
import { bytes, hex, resultOf, run } from "./support.js";

const { TypedFile, signedLayout, unsignedLayout } = io;

class Plain {
  assign(from) {
    return Object.assign(this, structuredClone(from));
  }
}
const plain = (fields) => Object.assign(new Plain(), fields);

function readAll(file) {
  const values = [];
  for (file.reset(); !file.eof();) values.push(file.read());
  return values;
}

function expectStoredAs(layout, values, stored) {
  const file = new TypedFile(layout);
  const host = run(() => {
    file.rewrite("data");
    for (const value of values) file.write(value);
  });
  expect(hex(host.fileBytes("data"))).toBe(stored);
  expect(resultOf(() => readAll(file), { files: { data: bytes(stored) } })).toEqual(values);
}

// The bytes in the next two tests were written by Free Pascal 3.2.2 with -Miso on x86-64.

test("a variant record", () => {
  // record id: -5..5; name: packed array [1..3] of char; marks: set of 0..9;
  //   case k: kind of circle: (radius: real); box: (w, h: 0..999); dot: () end
  const layout = io.recordLayout(
    () => plain({ name: [] }),
    24,
    {
      id: [0, signedLayout(1)],
      name: [1, io.arrayLayout(() => [], 3, io.charLayout)],
      marks: [4, io.setLayout(Array, 4)],
      k: [8, unsignedLayout(4)],
    },
    [
      { when: (r) => r.k === 0, fields: { radius: [16, io.realLayout()] } },
      {
        when: (r) => r.k === 1,
        fields: { w: [16, unsignedLayout(2)], h: [18, unsignedLayout(2)] },
      },
    ],
  );
  const shapes = [
    plain({ id: -2, name: [..."abc"], marks: [0, 9], k: 0, radius: 1.5 }),
    plain({ id: 5, name: [..."xyz"], marks: [], k: 1, w: 999, h: 2 }),
  ];
  expectStoredAs(
    layout,
    shapes,
    "fe616263010200000000000000000000000000000000f83f" +
      "0578797a000000000100000000000000e703020000000000",
  );
});

test("a packed record", () => {
  // packed record on: boolean; level: -4..3; big: integer; row: packed array [1..5] of 0..7 end
  const layout = io.recordLayout(() => plain({ row: [] }), 7, {
    on: [0, io.bitField(io.booleanLayout, 0, 1)],
    level: [0, io.bitField(signedLayout(1), 1, 3)],
    big: [0, io.bitField(signedLayout(4), 4, 32)],
    row: [5, io.bitArrayLayout(() => [], 5, unsignedLayout(1), 3)],
  });
  expectStoredAs(
    layout,
    [plain({ on: true, level: -3, big: -123456789, row: [3, 4, 5, 6, 7] })],
    "bb2e438a0f637d",
  );
});

test("types that ISO 7185 lacks", () => {
  expectStoredAs(io.stringLayout(3), ["é", ""], "01e9000000000000");
  expectStoredAs(io.complexLayout(8), [{ re: 1, im: -2 }], "0000803f000000c0");
  expectStoredAs(io.setLayout(Array, 1, -3), [[-3, 4]], "81");
  expectStoredAs(signedLayout(8), [-2], "feffffffffffffff");
});

test("a record with shared storage is stored as it is", () => {
  const word = (data = "0000") => ({
    $view: new DataView(new Uint8Array(bytes("ff" + data)).buffer),
    $offset: 1,
  });
  expectStoredAs(io.bytesLayout(word, 2), [word("0102"), word("0304")], "01020304");
});

test.each([undefined, "data"])("a pointer comes back as the same object, in file %s", (name) => {
  const target = {};
  const file = new TypedFile(io.pointerLayout());
  const [first, second] = resultOf(() => {
    file.rewrite(name);
    file.write(target);
    file.write(null);
    return readAll(file);
  });
  expect([first === target, second]).toEqual([true, null]);
});

test("an anonymous file keeps copies, whatever they hold", () => {
  const file = new TypedFile(io.memoryLayout(() => new Plain()));
  file.rewrite();
  file.buffer.char = "€";
  file.put();
  file.buffer.char = undefined;
  file.put();
  expect(readAll(file)).toEqual([{ char: "€" }, { char: undefined }]);
});

test.each([undefined, "data"])("direct access agrees with an array, in file %s", (name) => {
  const step = fc.tuple(
    fc.constantFrom("seekRead", "seekWrite", "seekUpdate", "extend"),
    fc.nat(),
    fc.integer(),
  );
  const agrees = fc.property(fc.array(step, { maxLength: 30 }), (steps) => {
    // Components so large that only three fit in the store's window.
    const file = new TypedFile({ ...signedLayout(4), size: 6000 }, 10);
    const model = [1, 2, 3, 4, 5, 6, 7];
    const contents = resultOf(() => {
      file.rewrite(name);
      for (const value of model) file.write(value);
      file.reset();
      for (const [operation, place, value] of steps) {
        const index = operation === "extend" ? model.length : place % model.length;
        if (operation === "extend") file.extend();
        else file[operation](10 + index);
        if (operation === "seekRead" || operation === "seekUpdate")
          expect(file.buffer).toBe(model[index]);
        if (operation !== "seekRead") file.buffer = model[index] = value;
        file[{ seekRead: "get", seekUpdate: "update" }[operation] ?? "put"]();
        expect(file.position()).toBe(10 + index + (operation === "seekUpdate" ? 0 : 1));
        expect(file.lastPosition()).toBe(9 + model.length);
      }
      return readAll(file);
    });
    expect(contents).toEqual(model);
  });
  fc.assert(agrees, { seed: 1 });
});

test.each([
  [(f) => f.reset("odd"), "'odd' has 3 bytes: not a whole number of 2-byte components"],
  [(f) => (f.rewrite(), f.seekRead(2)), "SeekRead to 2, outside 1..1"],
  [(f) => (f.rewrite(), f.write(1), f.write(2)), "beyond its last index, 1"],
  [(f) => (f.rewrite(), f.reset(), f.get()), "read past the end"],
  [(f) => (f.rewrite(), f.reset(), f.write(1)), "it is open for reading"],
  [(f) => (f.rewrite("new"), f.write(70000)), "70000 does not fit in the 16 bits"],
  [(f) => (io.useChecks(), f.rewrite(), f.put()), "is undefined"],
])("file error %#", (use, message) => {
  const host = run(() => use(new TypedFile(signedLayout(2), 1, 1)), { files: { odd: "abc" } });
  expect(host).toMatchObject({ exitCode: 3, errors: expect.stringContaining(message) });
});
