// With the argument "write", makes both files. Then prints what they hold.

import {
  arrayLayout,
  bitArrayLayout,
  bitField,
  booleanLayout,
  charLayout,
  chr,
  cmplx,
  complexLayout,
  copyArray,
  emptySet,
  equalPadded,
  filled,
  formatBoolean,
  formatChar,
  formatFixed,
  formatInt,
  formatReal,
  formatString,
  maxint,
  odd,
  paramStr,
  PascalSet,
  pointerLayout,
  realLayout,
  recordLayout,
  type Ref,
  runProgram,
  setChars,
  setLayout,
  setOf,
  signedLayout,
  stringLayout,
  stringOf,
  substr,
  TextFile,
  TypedFile,
  unsignedLayout,
  write,
  writeln,
} from "epc/runtime";

type colour = number;
const red: colour = 0;
const green: colour = 1;
const blue: colour = 2;

class EntryTightRecord {
  on = false;
  level = 0;
  hue: colour = red;

  assign(from: EntryTightRecord): this {
    this.on = from.on;
    this.level = from.level;
    this.hue = from.hue;
    return this;
  }
}

class entry {
  id = 0;
  small = 0;
  short = 0;
  letter = "\0";
  flag = false;
  weight = 0;
  tint: colour = red;
  few = emptySet;
  many = emptySet;
  far = emptySet;
  z = cmplx(0, 0);
  name = "";
  long = "";
  readonly code = filled(3, "\0");
  readonly grid = new Int32Array(2);
  readonly bits = new Uint8Array(5);
  readonly tight = new EntryTightRecord();
  next: Ref<number> | null = null;
  sold = false;
  // when sold is true:
  price = 0;
  // when sold is false:
  stock = 0;

  assign(from: entry): this {
    this.id = from.id;
    this.small = from.small;
    this.short = from.short;
    this.letter = from.letter;
    this.flag = from.flag;
    this.weight = from.weight;
    this.tint = from.tint;
    this.few = from.few;
    this.many = from.many;
    this.far = from.far;
    this.z = from.z;
    this.name = from.name;
    this.long = from.long;
    copyArray(this.code, from.code);
    this.grid.set(from.grid);
    this.bits.set(from.bits);
    this.tight.assign(from.tight);
    this.next = from.next;
    this.sold = from.sold;
    this.price = from.price;
    this.stock = from.stock;
    return this;
  }
}

function main(): void {
  const f = new TypedFile<entry>(
    recordLayout(
      () => new entry(),
      408,
      {
        id: [0, signedLayout(4)],
        small: [4, unsignedLayout(1)],
        short: [6, signedLayout(2)],
        letter: [8, charLayout],
        flag: [9, booleanLayout],
        weight: [16, realLayout(8)],
        tint: [24, unsignedLayout(4)],
        few: [28, setLayout(PascalSet, 4, 0)],
        many: [32, setLayout(PascalSet, 32, 0)],
        far: [64, setLayout(PascalSet, 16, 1000)],
        z: [80, complexLayout(16)],
        name: [96, stringLayout(5)],
        long: [102, stringLayout(256)],
        code: [362, arrayLayout(() => filled(3, "\0"), 3, charLayout)],
        grid: [368, arrayLayout(() => new Int32Array(2), 2, signedLayout(4))],
        bits: [376, bitArrayLayout(() => new Uint8Array(5), 5, unsignedLayout(1), 3)],
        tight: [
          378,
          recordLayout(() => new EntryTightRecord(), 1, {
            on: [0, bitField(booleanLayout, 0, 1)],
            level: [0, bitField(unsignedLayout(1), 1, 4)],
            hue: [0, bitField(unsignedLayout(4), 5, 2)],
          }),
        ],
        next: [384, pointerLayout<Ref<number>>()],
        sold: [392, booleanLayout],
      },
      [
        { when: (record) => record.sold, fields: { price: [400, realLayout(8)] } },
        { when: (record) => !record.sold, fields: { stock: [400, unsignedLayout(1)] } },
      ],
    ),
  );
  const t = new TextFile();
  const e = new entry();
  let i = 0;
  if (equalPadded(paramStr(1), "write")) {
    f.rewrite("records.bin");
    for (i = 1; i <= 2; i++) {
      e.id = 0 - i;
      e.small = 100 * i;
      e.short = 0 - 150 * i;
      e.letter = chr(231 + i);
      e.flag = odd(i);
      e.weight = i / 8;
      e.tint = red + i;
      e.few = setOf(i, 31);
      e.many = setOf("a", e.letter);
      e.far = setOf(1000 + i);
      e.z = cmplx(i, -0.5);
      e.name = substr("names", i);
      e.long = "long";
      setChars(e.code, "xyz");
      e.grid[0] = i;
      e.grid[1] = maxint;
      for (let j = 1; j <= 5; j++) e.bits[j - 1] = i + j;
      e.tight.on = true;
      e.tight.level = 7 * i;
      e.tight.hue = blue;
      e.next = null;
      e.sold = i === 1;
      if (e.sold) e.price = 9.75;
      else e.stock = 250;
      f.write(e);
    }
    t.rewrite("records.txt");
    t.writeln(formatInt(-12), formatReal(1 / 3));
    t.writeln(`café €${formatBoolean(true)}`);
  }
  f.reset("records.bin");
  while (!f.eof()) {
    e.assign(f.read());
    writeln(
      formatInt(e.id, 2),
      formatInt(e.small, 4),
      formatInt(e.short, 5),
      formatChar(e.letter, 2),
      formatBoolean(e.flag, 6),
      formatFixed(e.weight, 6, 3),
      formatInt(e.tint, 2),
      formatBoolean(e.few.equals(setOf(0 - e.id, 31)), 6),
      formatBoolean(e.many.equals(setOf("a", e.letter)), 6),
      formatBoolean(e.far.equals(setOf(1000 - e.id)), 6),
      formatFixed(e.z.re, 4, 1),
      formatFixed(e.z.im, 5, 1),
    );
    write(
      e.name,
      formatString(e.long, 5),
      formatString(stringOf(e.code), 4),
      formatInt(e.grid[0], 2),
      formatInt(e.grid[1]),
      formatInt(e.bits[0], 2),
      formatInt(e.bits[4], 2),
      formatBoolean(e.tight.on),
      formatInt(e.tight.level, 3),
      formatInt(e.tight.hue, 2),
      formatBoolean(e.next === null),
    );
    if (e.sold) writeln(formatFixed(e.price, 5, 2));
    else writeln(formatInt(e.stock, 4));
  }
  t.reset("records.txt");
  i = t.readInteger();
  const x = t.readReal();
  t.readln();
  const line = t.readString(40);
  t.readln();
  writeln(`${i}${formatFixed(x, 6, 3)} ${line}`);
}

runProgram(main);

// epc replaces this file only while it is unedited. epc-checksum-1:d53cfe3e70bf891b
