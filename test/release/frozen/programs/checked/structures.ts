// Arrays, records, pointers, schemata and jumps.

import {
  after,
  allocatedFor,
  arrayOf,
  arrayView,
  booleanRef,
  byteOf,
  checkBounds,
  checkedDispose,
  checkIndex,
  checkInteger,
  checkRange,
  checkReal,
  checkSame,
  checkVariantChange,
  checkWhole,
  chr,
  copyArray,
  copyEach,
  defined,
  definedBoolean,
  definedReal,
  discriminatedRef,
  elementRef,
  fieldRef,
  fieldRefs,
  filled,
  formatBoolean,
  formatFixed,
  formatInt,
  formatString,
  inactiveVariant,
  Jump,
  live,
  missingCase,
  positionsIn,
  ref,
  type Ref,
  runProgram,
  setChars,
  SharedRecord,
  unset,
  useChecks,
  withDiscriminants,
  withElements,
  withFields,
  write,
  writeln,
} from "epc/runtime";

useChecks();

const label9 = new Jump("9");

class point {
  x = unset<number>();
  y = unset<number>();

  assign(from: point): this {
    this.x = from.x;
    this.y = from.y;
    return this;
  }
}

type row = number[]; // array [1..40] of integer
type link = node | null;

class node {
  key = unset<number>();
  next: link = unset<link>();

  assign(from: node): this {
    this.key = from.key;
    this.next = from.next;
    return this;
  }
}

type kind = number;
const circle: kind = 0;
const box: kind = 1;

class shape {
  #k = unset<kind>();
  // when k is circle:
  #radius = NaN;
  // when k is box:
  #corner: point = new point();
  #$variant = -1;

  get k(): kind {
    return this.#k;
  }

  set k(value: kind) {
    if (value === circle) this.#$select(0);
    else if (value === box) this.#$select(1);
    else this.#$select(2);
    this.#k = value;
  }

  get radius(): number {
    if (this.#$variant !== 0) {
      if (this.#$variant >= 0) inactiveVariant("radius");
      this.#$select(0);
    }
    return this.#radius;
  }

  set radius(value: number) {
    if (this.#$variant !== 0) {
      if (this.#$variant >= 0) inactiveVariant("radius");
      this.#$select(0);
    }
    this.#radius = value;
  }

  get corner(): point {
    if (this.#$variant !== 1) {
      if (this.#$variant >= 0) inactiveVariant("corner");
      this.#$select(1);
    }
    return this.#corner;
  }

  set corner(value: point) {
    if (this.#$variant !== 1) {
      if (this.#$variant >= 0) inactiveVariant("corner");
      this.#$select(1);
    }
    this.#corner = value;
  }

  #$select(variant: number): void {
    if (variant === this.#$variant) return;
    checkVariantChange(this, 0, this.#$variant, variant);
    if (this.#$variant === 0) this.#radius = NaN;
    if (this.#$variant === 1) this.#corner = new point();
    this.#$variant = variant;
  }

  assign(from: shape): this {
    this.#$variant = from.#$variant;
    this.#k = from.#k;
    this.#radius = from.#radius;
    this.#corner.assign(from.#corner);
    return this;
  }
}

class overlay extends SharedRecord {
  constructor(view?: DataView, offset?: number) {
    super(4, view, offset);
  }

  get whole(): number {
    return this.$view.getInt32(this.$offset, true);
  }

  set whole(value: number) {
    this.$view.setInt32(this.$offset, value, true);
  }

  get bytes(): string[] {
    return arrayView<string[]>(
      4,
      (index) => chr(this.$view.getUint8(this.$offset + index)),
      (index, item) => this.$view.setUint8(this.$offset + index, byteOf(item)),
    );
  }

  set bytes(value: string[]) {
    copyArray(this.bytes, value);
  }

  get halves(): number[] {
    return arrayView<number[]>(
      2,
      (index) => this.$view.getUint16(this.$offset + index * 2, true),
      (index, item) => this.$view.setUint16(this.$offset + index * 2, item, true),
    );
  }

  set halves(value: number[]) {
    copyArray(this.halves, value);
  }

  assign(from: overlay): this {
    this.$copy(from, 4);
    return this;
  }
}

type vector = Float64Array & { readonly n: number }; // array [1..n] of real

function newVector(n: number): vector {
  return withDiscriminants(new Float64Array(n - checkBounds(1, n) + 1).fill(NaN), { n });
}

type upto = number; // 1..n

const origin = withFields(new point(), { x: 0, y: 0 });
const steps = withElements(filled(40, 2), [0, 29, 1]);

const at_ = positionsIn("structures.pas");

function bump(n: Ref<number>): void {
  at_(21);
  n.value = checkInteger(defined(n.value, "n") + 1);
}

function flip(f: Ref<boolean>): void {
  at_(22);
  f.value = !defined(f.value, "f");
}

function top(u: Ref<upto> & { readonly n: number }): void {
  at_(23);
  u.value = checkRange(u.n, 1, u.n);
}

function fill(v: vector): void {
  at_(24);
  for (let i = 1; i <= v.n; i++) {
    at_(24);
    v[checkIndex(i, 1, v.n)] = checkReal(i / 2);
  }
}

function assign(target: vector, source: vector): void {
  at_(25);
  target.set(after(source, checkSame("the discriminant n", source.n, target.n)));
}

function sum(a: number[], lo: number, hi: number): number {
  at_(28);
  let total = 0;
  for (let i = lo; i <= hi; i++) {
    at_(28);
    total = checkInteger(defined(total, "total") + defined(a[checkIndex(i, lo, hi)], "a[i]"));
  }
  at_(28);
  return defined(total, "total");
}

const nextRef = fieldRefs<node, link>(
  (record) => record.next,
  (record, value) => (record.next = value),
);

function append(at: Ref<link>, key: number): void {
  at_(31);
  if (defined(at.value, "at") === null) {
    at_(31);
    at.value = new node();
    at_(31);
    live<node>(defined(at.value, "at")).key = key;
    live<node>(defined(at.value, "at")).next = null;
  } else {
    at_(32);
    append(nextRef(live<node>(defined(at.value, "at"))), key);
  }
}

function leave(): void {
  throw label9;
}

function main(): void {
  const a: row = filled(40, unset<number>());
  const b: row = filled(40, unset<number>());
  const path = arrayOf(2, () => new point());
  const copy = arrayOf(2, () => new point());
  const head = ref<link>(unset<link>());
  let p: link = unset<link>();
  const s = new shape();
  const o = new overlay();
  const w = newVector(3);
  const u = ref<upto>(unset<upto>());
  const flags = new Uint8Array(2).fill(2);
  const words = filled(2, unset<string>());
  at_(36);
  copyArray(a, steps);
  at_(36);
  copyArray(b, a);
  at_(36);
  bump(elementRef(b, 1));
  at_(36);
  write(formatInt(after(sum(a, 1, 40), at_(36)), 3));
  writeln(formatInt(after(sum(b, 1, 40), at_(36)), 3));
  at_(37);
  path[0].assign(origin);
  at_(37);
  path[1].assign(withFields(new point(), { x: 3, y: 4 }));
  at_(37);
  copyEach(copy, path, (to, from) => to.assign(from));
  at_(37);
  bump(fieldRef(copy[1], "x"));
  at_(38);
  flags[0] = 0;
  at_(38);
  flip(booleanRef(flags, 0));
  at_(38);
  words[1] = "four";
  at_(39);
  write(formatInt(defined(path[1].x, "path[2].x"), 2));
  write(formatInt(defined(copy[1].x, "copy[2].x"), 2));
  write(formatBoolean(definedBoolean(flags[0], "flags[1]")));
  writeln(formatString(defined(words[1], "words[2]"), 5));
  at_(40);
  head.value = null;
  at_(40);
  for (let i = 1; i <= 3; i++) {
    at_(40);
    append(head, i * i);
  }
  while (at_(41), defined(head.value, "head") !== null) {
    at_(41);
    p = defined(head.value, "head");
    const theNode: node = live<node>(defined(p, "p"));
    at_(41);
    write(formatInt(defined(theNode.key, "key"), 2));
    at_(41);
    head.value = defined(theNode.next, "next");
    at_(41);
    checkedDispose(defined(p, "p"));
  }
  at_(42);
  const count: Ref<number> | null = ref(unset<number>());
  at_(42);
  live<Ref<number>>(defined(count, "count")).value = 1;
  at_(42);
  bump(live<Ref<number>>(defined(count, "count")));
  at_(42);
  writeln(formatInt(defined(live<Ref<number>>(defined(count, "count")).value, "count^"), 2));
  at_(43);
  let figure: shape | null = allocatedFor(withFields(new shape(), { k: box }), [1]);
  at_(43);
  live<shape>(defined(figure, "figure")).k = box;
  at_(43);
  live<shape>(defined(figure, "figure")).corner.assign(path[1]);
  at_(43);
  write(formatInt(defined(live<shape>(defined(figure, "figure")).corner.y, "figure^.corner.y"), 2));
  at_(44);
  checkedDispose(defined(figure, "figure"), [1]);
  at_(45);
  figure = new shape();
  at_(45);
  live<shape>(defined(figure, "figure")).k = circle;
  at_(45);
  live<shape>(defined(figure, "figure")).radius = 1.5;
  at_(45);
  s.assign(checkWhole(live<shape>(defined(figure, "figure"))));
  at_(45);
  checkedDispose(defined(figure, "figure"));
  at_(46);
  switch (defined(s.k, "s.k")) {
    case circle:
      at_(46);
      writeln(formatFixed(definedReal(s.radius, "s.radius"), 4, 1));
      break;
    case box:
      at_(46);
      writeln("box");
      break;
    default:
      throw missingCase(defined(s.k, "s.k"));
  }
  at_(47);
  o.whole = 0;
  at_(47);
  setChars(o.bytes, "ABCD");
  at_(47);
  o.bytes[0] = "a";
  at_(47);
  write(formatInt(defined(o.whole, "o.whole")));
  writeln(formatInt(defined(o.halves[1], "o.halves[2]"), 6));
  at_(48);
  const v: vector | null = newVector(3);
  at_(48);
  fill(live<vector>(defined(v, "v")));
  at_(48);
  assign(
    w,
    after(
      live<vector>(defined(v, "v")),
      checkSame("the discriminant n", live<vector>(defined(v, "v")).n, 3),
    ),
  );
  at_(48);
  u.value = 1;
  at_(48);
  top(discriminatedRef(u, { n: 7 }));
  at_(48);
  write(formatFixed(definedReal(w[2], "w[3]"), 4, 1));
  writeln(formatInt(defined(u.value, "u"), 2));
  try {
    at_(49);
    leave();
    at_(50);
    writeln("not reached");
  } catch (error) {
    if (error !== label9) throw error;
  }
  at_(51);
  writeln("left");
}

runProgram(main);

// epc replaces this file only while it is unedited. epc-checksum-1:9632828d3b058dfb
