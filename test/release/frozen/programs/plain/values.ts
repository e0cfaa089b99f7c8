// Numbers, chars, strings and sets.

import {
  booleanRange,
  charIndex,
  charRange,
  charRef,
  charsOf,
  chr,
  cmplx,
  comparePadded,
  copyArray,
  date,
  div,
  divide,
  emptySet,
  epsreal,
  equalChars,
  equalPadded,
  filled,
  formatBoolean,
  formatChar,
  formatFixed,
  formatInt,
  formatReal,
  formatString,
  getTimeStamp,
  index,
  input,
  isIn,
  isOneOf,
  maxchar,
  maxint,
  maxreal,
  minreal,
  mod,
  odd,
  ord,
  padded,
  type PascalSet,
  polar,
  pow,
  power,
  powInteger,
  readln,
  ref,
  type Ref,
  round,
  runProgram,
  setChars,
  setOf,
  setSubstring,
  sqr,
  stringOf,
  type StringRef,
  stringRef,
  substr,
  substring,
  textOf,
  time,
  TimeStamp,
  trim,
  trunc,
  truncate,
  withChar,
  withSubstring,
  write,
  writeln,
} from "epc/runtime";

type name = string[]; // packed array [1..6] of char
type digit = number; // 0..9
type digits = PascalSet; // set of digit

function capital(c: Ref<string>): void {
  c.value = chr(ord(c.value) - 32);
}

function double(s: StringRef): void {
  s.value = truncate(s.value + s.value, s.capacity);
  write(formatInt(s.capacity, 3));
}

function same(k: number): number {
  return k;
}

function first(n: name): string {
  return n[0];
}

function main(): void {
  const s = ref("");
  const n: name = filled(6, "\0");
  const m: name = filled(6, "\0");
  const tally = new Int32Array(256);
  const t = new TimeStamp();
  const loose = filled(12, "\0");
  const i = input.readInteger();
  let j = input.readInteger();
  const x = input.readReal();
  readln();
  readln();
  writeln(
    formatInt(div(i, j)),
    formatInt(mod(i, j)),
    formatInt(powInteger(i, 2)),
    formatInt(j * j, 3),
    formatBoolean(odd(i)),
    formatInt(round(x), 3),
    formatInt(trunc(x), 3),
    formatInt(maxint - j),
  );
  writeln(
    formatFixed(divide(x, j), 6, 2),
    formatFixed(pow(x, 2), 6, 2),
    formatFixed(power(x, 2.0), 6, 2),
    formatFixed(Math.sqrt(x), 6, 2),
    formatFixed(Math.log(x), 6, 2),
    formatReal(x),
  );
  writeln(
    formatReal(maxreal, 10),
    formatReal(minreal, 10),
    formatReal(epsreal, 10),
    formatInt(ord(maxchar), 4),
  );
  const z = cmplx(x, 1).times(polar(2, 0)).minus(cmplx(1, 1).dividedBy(cmplx(0, 1)));
  writeln(
    formatFixed(z.re, 5, 1),
    formatFixed(z.im, 5, 1),
    formatFixed(z.sqr().abs(), 6, 1),
    formatFixed(z.ln().exp().re, 5, 1),
    formatFixed(z.sqrt().pow(2).re, 5, 1),
  );

  let c = input.readChar();
  const d = input.readChar();
  s.value = input.readString(12);
  readln();
  for (const member of charRange("a", d)) {
    c = member;
    write(formatChar(c, 2));
  }
  for (const b of booleanRange(false, odd(i))) write(formatBoolean(b, 6));
  tally[charIndex(d)] = 3;
  let vowels = d;
  writeln(
    formatInt(tally[charIndex(d)], 2),
    vowels,
    formatBoolean(isOneOf(d, "a", "e", "i", "o", "u", "y", "!", "?", ".")),
  );
  setChars(n, substring(s.value, 1, 3));
  copyArray(m, n);
  setSubstring(m, 2, 3, "xy");
  writeln(
    stringOf(n),
    stringOf(m),
    formatBoolean(equalChars(n, m)),
    formatBoolean(comparePadded(n, m) < 0),
    formatBoolean(equalPadded(s.value, n)),
    formatBoolean(comparePadded(s.value, n) > 0),
    formatInt(index(s.value, "l"), 2),
    substr(s.value, 2, 2),
    formatString(trim(stringOf(n)), 4),
  );
  s.value = withChar(s.value, 2, "E");
  s.value = withSubstring(s.value, 3, 4, "LL");
  capital(charRef(s, 1));
  double(stringRef(s, 12));
  s.value = truncate(s.value + d, 12);
  writeln(formatString(s.value, 12), formatInt(s.value.length, 3));
  const first2 = j - 1;
  for (let k = 0; k < m.length; k++) loose[first2 + k] = m[k];
  const first3 = j - 1;
  for (let k = 0; k < n.length; k++) n[k] = loose[first3 + k];
  s.value = truncate(`${formatInt(i, 4)}${stringOf(n)}`, 12);
  const source = textOf(s.value);
  j = source.readInteger();
  c = source.readChar();
  writeln(formatInt(j, 4), c);

  let small: digits = setOf(1, [3, 5]);
  const wide = small.with(i + 50);
  small = wide.intersection(setOf([0, 4])).without(3).symmetricDifference(setOf(9));
  for (const member of small) {
    j = member;
    write(formatInt(j, 2));
  }
  writeln(
    formatInt(wide.size, 2),
    formatBoolean(small.has(3)),
    formatBoolean(small.isSubsetOf(wide)),
    formatBoolean(small.isEmpty()),
    formatBoolean(wide.has(i)),
  );
  s.value = "k";
  c = padded(s.value, 1);
  writeln(
    formatBoolean(isIn(same(9), small)),
    c,
    s.value[0],
    first(charsOf(s.value, 6)),
    formatFixed(sqr(x + 1), 6, 2),
  );
  getTimeStamp(t);
  t.year = 1990;
  t.month = 2;
  t.day = 3;
  t.hour = 4;
  t.minute = 5;
  t.second = 6;
  writeln(`${date(t)} ${time(t)}${formatBoolean(t.DateValid)}`);
}

runProgram(main);

// epc replaces this file only while it is unedited. epc-checksum-1:58332fb44c3e5e80
