// Arrays, records, pointers, schemata and jumps.

import {
  arrayOf,
  arrayView,
  booleanRef,
  byteOf,
  chr,
  copyArray,
  copyEach,
  deref,
  discriminatedRef,
  dispose,
  elementRef,
  fieldRef,
  fieldRefs,
  filled,
  formatBoolean,
  formatFixed,
  formatInt,
  formatString,
  Jump,
  missingCase,
  ref,
  type Ref,
  runProgram,
  setChars,
  SharedRecord,
  withDiscriminants,
  withElements,
  withFields,
  write,
  writeln,
} from "epc/runtime";

const label9 = new Jump("9");

class point {
  x = 0;
  y = 0;

  assign(from: point): this {
    this.x = from.x;
    this.y = from.y;
    return this;
  }
}

type row = Int32Array; // array [1..40] of integer
type link = node | null;

class node {
  key = 0;
  next: link = null;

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
  k: kind = circle;
  // when k is circle:
  radius = 0;
  // when k is box:
  readonly corner = new point();

  assign(from: shape): this {
    this.k = from.k;
    this.radius = from.radius;
    this.corner.assign(from.corner);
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

  get halves(): Uint16Array {
    return this.$numbers(Uint16Array, 0, 2);
  }

  set halves(value: Uint16Array) {
    this.halves.set(value);
  }

  assign(from: overlay): this {
    this.$copy(from, 4);
    return this;
  }
}

type vector = Float64Array & { readonly n: number }; // array [1..n] of real

function newVector(n: number): vector {
  return withDiscriminants(new Float64Array(n), { n });
}

type upto = number; // 1..n

const origin = withFields(new point(), { x: 0, y: 0 });
const steps = withElements(new Int32Array(40).fill(2), [0, 29, 1]);

function bump(n: Ref<number>): void {
  n.value++;
}

function flip(f: Ref<boolean>): void {
  f.value = !f.value;
}

function top(u: Ref<upto> & { readonly n: number }): void {
  u.value = u.n;
}

function fill(v: vector): void {
  for (let i = 1; i <= v.n; i++) v[i - 1] = i / 2;
}

function assign(target: vector, source: vector): void {
  target.set(source);
}

function sum(a: Int32Array, lo: number, hi: number): number {
  let total = 0;
  for (let i = lo; i <= hi; i++) total += a[i - lo];
  return total;
}

const nextRef = fieldRefs<node, link>(
  (record) => record.next,
  (record, value) => (record.next = value),
);

function append(at: Ref<link>, key: number): void {
  if (at.value === null) {
    at.value = new node();
    at.value.key = key;
    at.value.next = null;
  } else {
    append(nextRef(deref(at.value)), key);
  }
}

function leave(): void {
  throw label9;
}

function main(): void {
  const a: row = new Int32Array(40);
  const b: row = new Int32Array(40);
  const path = arrayOf(2, () => new point());
  const copy = arrayOf(2, () => new point());
  const head = ref<link>(null);
  let p: link = null;
  const s = new shape();
  const o = new overlay();
  const w = newVector(3);
  const u = ref<upto>(0);
  const flags = new Uint8Array(2);
  const words = filled(2, "");
  a.set(steps);
  b.set(a);
  bump(elementRef(b, 1));
  writeln(formatInt(sum(a, 1, 40), 3), formatInt(sum(b, 1, 40), 3));
  path[0].assign(origin);
  path[1].assign(withFields(new point(), { x: 3, y: 4 }));
  copyEach(copy, path, (to, from) => to.assign(from));
  bump(fieldRef(copy[1], "x"));
  flags[0] = 0;
  flip(booleanRef(flags, 0));
  words[1] = "four";
  writeln(
    formatInt(path[1].x, 2),
    formatInt(copy[1].x, 2),
    formatBoolean(flags[0] !== 0),
    formatString(words[1], 5),
  );
  head.value = null;
  for (let i = 1; i <= 3; i++) append(head, i * i);
  while (head.value !== null) {
    p = head.value;
    const theNode: node = deref(p);
    write(formatInt(theNode.key, 2));
    head.value = theNode.next;
    dispose(p);
  }
  const count: Ref<number> | null = ref(0);
  count!.value = 1;
  bump(deref(count));
  writeln(formatInt(count!.value, 2));
  let figure: shape | null = withFields(new shape(), { k: box });
  figure!.k = box;
  figure!.corner.assign(path[1]);
  write(formatInt(figure!.corner.y, 2));
  dispose(figure);
  figure = new shape();
  figure.k = circle;
  figure.radius = 1.5;
  s.assign(figure);
  dispose(figure);
  switch (s.k) {
    case circle:
      writeln(formatFixed(s.radius, 4, 1));
      break;
    case box:
      writeln("box");
      break;
    default:
      throw missingCase(s.k);
  }
  o.whole = 0;
  setChars(o.bytes, "ABCD");
  o.bytes[0] = "a";
  writeln(formatInt(o.whole), formatInt(o.halves[1], 6));
  const v: vector | null = newVector(3);
  fill(deref(v));
  assign(w, deref(v));
  u.value = 1;
  top(discriminatedRef(u, { n: 7 }));
  writeln(formatFixed(w[2], 4, 1), formatInt(u.value, 2));
  try {
    leave();
    writeln("not reached");
  } catch (error) {
    if (error !== label9) throw error;
  }
  writeln("left");
}

runProgram(main);

// epc replaces this file only while it is unedited. epc-checksum-1:9d36f2ed5fcef3bf
