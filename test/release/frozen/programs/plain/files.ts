// Text files, typed files, direct access and binding.

import {
  BindingType,
  byteOf,
  bytesLayout,
  chr,
  fieldRef,
  formatBoolean,
  formatFixed,
  formatInt,
  formatString,
  memoryLayout,
  ord,
  pointerLayout,
  type Ref,
  ref,
  runProgram,
  SharedRecord,
  signedLayout,
  TextFile,
  TypedFile,
  write,
  writeln,
} from "epc/runtime";

type link = Ref<number> | null;

class tagless {
  // variant true:
  s = "";
  // variant false:
  p: link = null;

  assign(from: tagless): this {
    this.s = from.s;
    this.p = from.p;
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

function bump(n: Ref<number>): void {
  n.value++;
}

function scratch(): void {
  const f = new TextFile();
  try {
    f.rewrite();
    f.buffer = "q";
    f.put();
    f.reset();
    write(f.buffer);
    f.get();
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
  notes.rewrite();
  notes.writeln(formatInt(12), formatFixed(0.5, 4, 1));
  notes.write("two");
  notes.extend();
  notes.page();
  notes.reset();
  let i = notes.readInteger();
  const x = notes.readReal();
  notes.readln();
  const line = notes.readString(20);
  notes.readln();
  writeln(
    formatInt(i, 3),
    formatFixed(x, 4, 1),
    formatString(line, 4),
    formatInt(ord(notes.buffer), 3),
  );
  b.assign(named.binding());
  b.name = "named.txt";
  named.bind(b);
  write(formatBoolean(named.binding().bound));
  named.rewrite();
  named.unbind();
  writeln(formatBoolean(named.binding().bound, 6));
  table.rewrite();
  for (i = 1; i <= 4; i++) table.write(i * 10);
  table.seekUpdate(2);
  bump(fieldRef(table, "buffer"));
  table.update();
  table.seekWrite(5);
  table.buffer = 7;
  table.put();
  table.seekRead(2);
  write(
    formatInt(table.position(), 2),
    formatInt(table.lastPosition(), 2),
    formatBoolean(table.empty(), 6),
  );
  while (!table.eof()) {
    i = table.read();
    write(formatInt(i, 3));
  }
  const p: link = ref(0);
  p!.value = 5;
  links.rewrite();
  links.write(p);
  links.reset();
  writeln(formatInt(links.buffer!.value, 2));
  t.s = "abc";
  kept.rewrite();
  kept.write(t);
  kept.reset();
  writeln(kept.buffer.s);
  raw.rewrite("raw.bin");
  raw.buffer.n = 65;
  raw.put();
  raw.reset();
  writeln(raw.buffer.c);
  scratch();
}

runProgram(main);

// epc replaces this file only while it is unedited. epc-checksum-1:11584525f94ca493
