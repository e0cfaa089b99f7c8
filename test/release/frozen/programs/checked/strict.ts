// The checks that only a named standard adds. The last one fails.

import {
  checkedDispose,
  checkVariantChange,
  defined,
  fieldRef,
  fieldWidth,
  formatInt,
  hold,
  holdBuffer,
  holdVariant,
  inactiveVariant,
  live,
  notHeld,
  output,
  positionsIn,
  recordLayout,
  type Ref,
  runProgram,
  signedLayout,
  startHolding,
  TypedFile,
  unset,
  useChecks,
} from "epc/runtime";

useChecks();

class pair {
  a = unset<number>();
  b = unset<number>();

  assign(from: pair): this {
    this.a = from.a;
    this.b = from.b;
    return this;
  }
}

class item {
  #full = unset<boolean>();
  // when full is true:
  #n = unset<number>();
  #$variant = -1;

  get full(): boolean {
    return this.#full;
  }

  set full(value: boolean) {
    if (value) this.#$select(0);
    else if (!value) this.#$select(1);
    else this.#$select(2);
    this.#full = value;
  }

  get n(): number {
    if (this.#$variant !== 0) {
      if (this.#$variant >= 0) inactiveVariant("n");
      this.#$select(0);
    }
    return this.#n;
  }

  set n(value: number) {
    if (this.#$variant !== 0) {
      if (this.#$variant >= 0) inactiveVariant("n");
      this.#$select(0);
    }
    this.#n = value;
  }

  #$select(variant: number): void {
    if (variant === this.#$variant) return;
    checkVariantChange(this, 0, this.#$variant, variant);
    if (this.#$variant === 0) this.#n = unset<number>();
    this.#$variant = variant;
  }
}

let width = unset<number>();

const at = positionsIn("strict.pas");

function show(n: Ref<number>): void {
  at(6);
  notHeld(output).write(formatInt(defined(n.value, "n"), fieldWidth(defined(width, "width"))));
}

function main(): void {
  const f = new TypedFile<pair>(
    recordLayout(() => new pair(), 8, { a: [0, signedLayout(4)], b: [4, signedLayout(4)] }),
  );
  const it = new item();
  at(8);
  width = 2;
  const p: pair | null = new pair();
  const release = startHolding();
  try {
    at(8);
    const thePair: pair = hold(live<pair>(defined(p, "p")));
    at(8);
    thePair.a = 1;
    thePair.b = 2;
    show(fieldRef(thePair, "a"));
  } finally {
    release();
  }
  at(9);
  notHeld(f).rewrite();
  at(9);
  notHeld(f).write(live<pair>(defined(p, "p")));
  at(9);
  checkedDispose(defined(p, "p"));
  at(9);
  notHeld(f).reset();
  const release2 = startHolding();
  try {
    at(9);
    show(fieldRef(holdBuffer(f).buffer, "b"));
  } finally {
    release2();
  }
  at(10);
  it.full = true;
  it.n = 3;
  const release3 = startHolding();
  try {
    show(fieldRef(holdVariant(it, 0), "n"));
  } finally {
    release3();
  }
  at(10);
  it.full = false;
  const release4 = startHolding();
  try {
    at(11);
    const thePair2 = holdBuffer(f).buffer;
    at(11);
    notHeld(f).get();
  } finally {
    release4();
  }
}

runProgram(main);

// epc replaces this file only while it is unedited. epc-checksum-1:09a5a0edaacfbf87
