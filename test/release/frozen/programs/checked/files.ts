// Text files, typed files, direct access and binding.

import {
  BindingType,
  byteOf,
  bytesLayout,
  checkInteger,
  checkVariantChange,
  chr,
  defined,
  definedReal,
  fieldRef,
  formatBoolean,
  formatFixed,
  formatInt,
  formatString,
  live,
  memoryLayout,
  ord,
  pointerLayout,
  positionsIn,
  type Ref,
  ref,
  runProgram,
  SharedRecord,
  signedLayout,
  TextFile,
  TypedFile,
  unset,
  useChecks,
  write,
  writeln,
} from "epc/runtime";

useChecks();

type link = Ref<number> | null;

class tagless {
  // variant true:
  #s = unset<string>();
  // variant false:
  #p: link = unset<link>();
  #$variant = -1;

  get s(): string {
    this.#$select(0);
    return this.#s;
  }

  set s(value: string) {
    this.#$select(0);
    this.#s = value;
  }

  get p(): link {
    this.#$select(1);
    return this.#p;
  }

  set p(value: link) {
    this.#$select(1);
    this.#p = value;
  }

  #$select(variant: number): void {
    if (variant === this.#$variant) return;
    checkVariantChange(this, 0, this.#$variant, variant);
    if (this.#$variant === 0) this.#s = unset<string>();
    if (this.#$variant === 1) this.#p = unset<link>();
    this.#$variant = variant;
  }

  assign(from: tagless): this {
    this.#$variant = from.#$variant;
    this.#s = from.#s;
    this.#p = from.#p;
    return this;
  }
}

class overlay extends SharedRecord {
  constructor(view?: DataView, offset?: number) {
    super(4, view, offset);
  }

  get n(): number {
    return this.$view.getInt32(this.$offset, true);
  }

  set n(value: number) {
    this.$view.setInt32(this.$offset, value, true);
  }

  get c(): string {
    return chr(this.$view.getUint8(this.$offset));
  }

  set c(value: string) {
    this.$view.setUint8(this.$offset, byteOf(value));
  }

  assign(from: overlay): this {
    this.$copy(from, 4);
    return this;
  }
}

const at = positionsIn("files.pas");

function bump(n: Ref<number>): void {
  at(8);
  n.value = checkInteger(defined(n.value, "n") + 1);
}

function scratch(): void {
  const f = new TextFile();
  try {
    at(11);
    f.rewrite();
    at(11);
    f.buffer = "q";
    f.put();
    at(11);
    f.reset();
    at(11);
    write(defined(f.buffer, "f^"));
    at(11);
    f.get();
    at(11);
    writeln(formatBoolean(f.eoln()));
  } finally {
    f.release();
  }
}

function main(): void {
  const raw = new TypedFile<overlay>(bytesLayout(() => new overlay(), 4));
  const notes = new TextFile();
  const named = new TextFile();
  const b = new BindingType();
  const table = new TypedFile<number>(signedLayout(4), 1, 9);
  const links = new TypedFile<link>(pointerLayout<Ref<number>>());
  const kept = new TypedFile<tagless>(memoryLayout(() => new tagless()));
  const t = new tagless();
  notes.bindParameter("notes", 0);
  at(13);
  notes.rewrite();
  at(13);
  notes.writeln(formatInt(12), formatFixed(0.5, 4, 1));
  at(13);
  notes.write("two");
  at(13);
  notes.extend();
  at(13);
  notes.page();
  at(14);
  notes.reset();
  at(14);
  let i = notes.readInteger();
  const x = notes.readReal();
  notes.readln();
  at(14);
  const line = notes.readString(20);
  notes.readln();
  at(14);
  write(formatInt(defined(i, "i"), 3));
  write(formatFixed(definedReal(x, "x"), 4, 1));
  write(formatString(defined(line, "line"), 4));
  writeln(formatInt(ord(defined(notes.buffer, "notes^")), 3));
  at(15);
  b.assign(named.binding());
  b.name = "named.txt";
  named.bind(b);
  at(15);
  write(formatBoolean(defined(named.binding().bound, "binding(named).bound")));
  at(16);
  named.rewrite();
  at(16);
  named.unbind();
  at(16);
  writeln(formatBoolean(defined(named.binding().bound, "binding(named).bound"), 6));
  at(17);
  table.rewrite();
  at(17);
  for (i = 1; i <= 4; i++) {
    at(17);
    table.write(i * 10);
  }
  i = unset<number>();
  at(18);
  table.seekUpdate(2);
  at(18);
  bump(fieldRef(table, "buffer"));
  at(18);
  table.update();
  at(18);
  table.seekWrite(5);
  at(18);
  table.buffer = 7;
  table.put();
  at(19);
  table.seekRead(2);
  at(19);
  write(formatInt(table.position(), 2));
  write(formatInt(table.lastPosition(), 2));
  write(formatBoolean(table.empty(), 6));
  while (at(20), !table.eof()) {
    at(20);
    i = table.read();
    at(20);
    write(formatInt(defined(i, "i"), 3));
  }
  at(21);
  const p: link = ref(unset<number>());
  at(21);
  live<Ref<number>>(defined(p, "p")).value = 5;
  links.rewrite();
  at(21);
  links.write(defined(p, "p"));
  at(21);
  links.reset();
  at(21);
  writeln(
    formatInt(defined(live<Ref<number>>(defined(links.buffer, "links^")).value, "links^^"), 2),
  );
  at(22);
  t.s = "abc";
  kept.rewrite();
  at(22);
  kept.write(t);
  at(22);
  kept.reset();
  at(22);
  writeln(defined(kept.buffer.s, "kept^.s"));
  at(23);
  raw.rewrite("raw.bin");
  at(23);
  raw.buffer.n = 65;
  raw.put();
  at(23);
  raw.reset();
  at(23);
  writeln(defined(raw.buffer.c, "raw^.c"));
  at(24);
  scratch();
}

runProgram(main);

// epc replaces this file only while it is unedited. epc-checksum-1:f83fd0675907289d
