// Numbers, chars, strings and sets.

import {
  after,
  booleanRange,
  charIndex,
  charRange,
  charRef,
  charsOf,
  checkCharRange,
  checkedChar,
  checkedDiv,
  checkedLn,
  checkedSqrt,
  checkIndex,
  checkInteger,
  checkLength,
  checkMembers,
  checkRange,
  checkReal,
  checkTransfer,
  chr,
  cmplx,
  comparePadded,
  type Complex,
  copyArray,
  date,
  defined,
  definedChars,
  definedReal,
  divide,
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
  positionsIn,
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
  unset,
  useChecks,
  withChar,
  withSubstring,
  write,
  writeln,
} from "epc/runtime";

useChecks();

type name = string[]; // packed array [1..6] of char
type digit = number; // 0..9
type digits = PascalSet; // set of digit

const at = positionsIn("values.pas");

function capital(c: Ref<string>): void {
  at(8);
  c.value = chr(checkRange(ord(defined(c.value, "c")) - 32, 0, 255));
}

function double(s: StringRef): void {
  at(9);
  s.value = checkLength(defined(s.value, "s") + defined(s.value, "s"), s.capacity);
  write(formatInt(s.capacity, 3));
}

function same(k: number): number {
  at(10);
  return k;
}

function first(n: name): string {
  at(11);
  return defined(n[0], "n[1]");
}

function main(): void {
  const s = ref(unset<string>());
  const n: name = filled(6, unset<string>());
  const m: name = filled(6, unset<string>());
  const tally = filled(256, unset<number>());
  const t = new TimeStamp();
  const loose = filled(12, unset<string>());
  at(13);
  const i = input.readInteger();
  let j = input.readInteger();
  const x = input.readReal();
  readln();
  at(13);
  readln();
  at(14);
  write(formatInt(checkedDiv(defined(i, "i"), defined(j, "j"))));
  write(formatInt(mod(defined(i, "i"), defined(j, "j"))));
  write(formatInt(checkInteger(powInteger(defined(i, "i"), 2))));
  write(formatInt(checkInteger(defined(j, "j") * defined(j, "j")), 3));
  write(formatBoolean(odd(defined(i, "i"))));
  write(formatInt(checkInteger(round(definedReal(x, "x"))), 3));
  write(formatInt(checkInteger(trunc(definedReal(x, "x"))), 3));
  writeln(formatInt(checkInteger(maxint - defined(j, "j"))));
  at(15);
  write(formatFixed(checkReal(divide(definedReal(x, "x"), defined(j, "j"))), 6, 2));
  write(formatFixed(checkReal(pow(definedReal(x, "x"), 2)), 6, 2));
  write(formatFixed(checkReal(power(definedReal(x, "x"), 2.0)), 6, 2));
  write(formatFixed(checkedSqrt(definedReal(x, "x")), 6, 2));
  write(formatFixed(checkedLn(definedReal(x, "x")), 6, 2));
  writeln(formatReal(definedReal(x, "x")));
  at(16);
  writeln(
    formatReal(maxreal, 10),
    formatReal(minreal, 10),
    formatReal(epsreal, 10),
    formatInt(ord(maxchar), 4),
  );
  at(17);
  const z = cmplx(definedReal(x, "x"), 1).times(polar(2, 0)).minus(
    cmplx(1, 1).dividedBy(cmplx(0, 1)),
  );
  at(18);
  write(formatFixed(defined(z, "z").re, 5, 1));
  write(formatFixed(defined(z, "z").im, 5, 1));
  write(formatFixed(defined(z, "z").sqr().abs(), 6, 1));
  write(formatFixed(defined(z, "z").ln().exp().re, 5, 1));
  writeln(formatFixed(defined(z, "z").sqrt().pow(2).re, 5, 1));

  at(20);
  let c = input.readChar();
  const d = input.readChar();
  at(20);
  s.value = input.readString(12);
  readln();
  at(21);
  for (const member of charRange("a", defined(d, "d"))) {
    c = member;
    at(21);
    write(formatChar(c, 2));
  }
  c = unset<string>();
  at(22);
  for (const b of booleanRange(false, odd(defined(i, "i")))) {
    at(22);
    write(formatBoolean(b, 6));
  }
  at(23);
  tally[checkIndex(charIndex(defined(d, "d")), 0, 255)] = 3;
  const vowels = checkCharRange(defined(d, "d"), "a", "u");
  at(24);
  write(formatInt(defined(tally[checkIndex(charIndex(defined(d, "d")), 0, 255)], "tally[d]"), 2));
  write(defined(vowels, "vowels"));
  writeln(formatBoolean(isOneOf(defined(d, "d"), "a", "e", "i", "o", "u", "y", "!", "?", ".")));
  at(25);
  setChars(n, checkLength(substring(defined(s.value, "s"), 1, 3), 6));
  copyArray(m, n);
  setSubstring(m, 2, 3, checkLength("xy", 2));
  at(26);
  write(stringOf(definedChars(n, "n")));
  write(stringOf(definedChars(m, "m")));
  write(formatBoolean(equalChars(definedChars(n, "n"), definedChars(m, "m"))));
  write(formatBoolean(comparePadded(definedChars(n, "n"), definedChars(m, "m")) < 0));
  write(formatBoolean(equalPadded(defined(s.value, "s"), definedChars(n, "n"))));
  write(formatBoolean(comparePadded(defined(s.value, "s"), definedChars(n, "n")) > 0));
  write(formatInt(index(defined(s.value, "s"), "l"), 2));
  write(substr(defined(s.value, "s"), 2, 2));
  writeln(formatString(trim(stringOf(definedChars(n, "n"))), 4));
  at(27);
  s.value = withChar(defined(s.value, "s"), 2, "E");
  s.value = withSubstring(defined(s.value, "s"), 3, 4, checkLength("LL", 2));
  capital(charRef(s, 1));
  at(27);
  double(stringRef(s, 12));
  at(27);
  s.value = checkLength(defined(s.value, "s") + defined(d, "d"), 12);
  at(28);
  write(formatString(defined(s.value, "s"), 12));
  writeln(formatInt(defined(s.value, "s").length, 3));
  at(29);
  const first2 = checkIndex(defined(j, "j"), 1, 12);
  checkTransfer(first2, m.length, loose.length);
  for (let k = 0; k < m.length; k++) loose[first2 + k] = defined(m[k], "m");
  at(29);
  const first3 = checkIndex(defined(j, "j"), 1, 12);
  checkTransfer(first3, n.length, loose.length);
  for (let k = 0; k < n.length; k++) n[k] = defined(loose[first3 + k], "loose");
  at(30);
  s.value = checkLength(`${formatInt(defined(i, "i"), 4)}${stringOf(definedChars(n, "n"))}`, 12);
  at(30);
  const source = textOf(defined(s.value, "s"));
  j = source.readInteger();
  c = source.readChar();
  at(30);
  write(formatInt(defined(j, "j"), 4));
  writeln(defined(c, "c"));

  at(32);
  let small = checkMembers(setOf(1, [3, 5]), 0, 9);
  const wide = checkMembers(
    defined(small, "small").with(checkInteger(defined(i, "i") + 50)),
    0,
    99,
  );
  small = checkMembers(
    defined(wide, "wide").intersection(setOf([0, 4])).without(3).symmetricDifference(setOf(9)),
    0,
    9,
  );
  at(33);
  for (const member of defined(small, "small")) {
    j = member;
    at(33);
    write(formatInt(j, 2));
  }
  j = unset<number>();
  at(34);
  write(formatInt(defined(wide, "wide").size, 2));
  write(formatBoolean(defined(small, "small").has(3)));
  write(formatBoolean(defined(small, "small").isSubsetOf(defined(wide, "wide"))));
  write(formatBoolean(defined(small, "small").isEmpty()));
  writeln(formatBoolean(defined(wide, "wide").has(defined(i, "i"))));
  at(35);
  s.value = "k";
  c = padded(checkLength(defined(s.value, "s"), 1), 1);
  write(formatBoolean(isIn(after(same(9), at(35)), defined(small, "small"))));
  write(defined(c, "c"));
  write(checkedChar(defined(s.value, "s"), 1));
  write(after(first(charsOf(checkLength(defined(s.value, "s"), 6), 6)), at(35)));
  writeln(formatFixed(checkReal(sqr(checkReal(definedReal(x, "x") + 1))), 6, 2));
  at(36);
  getTimeStamp(t);
  at(37);
  at(37);
  t.year = 1990;
  t.month = 2;
  t.day = 3;
  t.hour = 4;
  t.minute = 5;
  t.second = 6;
  at(38);
  write(`${date(t)} `);
  write(time(t));
  writeln(formatBoolean(defined(t.DateValid, "t.DateValid")));
}

runProgram(main);

// epc replaces this file only while it is unedited. epc-checksum-1:8268fabbb54a99b1
