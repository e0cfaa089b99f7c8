import { testOutputs } from "../support/pascal.js";

testOutputs([
  [
    "strings, fixed strings and chars mix freely",
    `var s: string(10); f: packed array [1..4] of char; c: char; g: packed array [1..6] of char;
     begin c := 'x'; f := c; s := f + c + ''; g := f; s := s + 'y'; c := substr(s, 6); writeln('[', s, '][', g, ']', c, length(s):2, length(c):2, length(f):2, s.capacity:3);
       c := ''; f := ''; writeln('[', c, f, ']') end`,
    "[x   xy][x     ]y 6 1 4 10\n[     ]",
  ],
  [
    "operators pad with spaces, and eq to ge do not (6.8.3.5, 6.7.6.7)",
    `var s: string(5); f: packed array [1..3] of char;
     begin s := 'ab'; f := s; writeln(s = f, eq(s, f), lt(s, f), s < 'ab!', s > 'ab' + chr(9), ne(s, 'ab'), ge(f, s), le(s, 'a'), gt(s, ''), '' = ' ') end`,
    " TrueFalse True True TrueFalse TrueFalse True True",
  ],
  [
    "strings and fixed strings are ordered alike on either side of an operator",
    `var s, t: string(5); f: packed array [1..3] of char; g: packed array [1..4] of char;
     procedure order(a, b: string);
     begin s := a; t := b; f := a; g := b;
       write(ord(s < t):2, ord(s < g):1, ord(f < t):1, ord(f < g):1, ord(s > t):1, ord(s > g):1, ord(f > t):1, ord(f > g):1) end;
     begin order('abc', 'abd'); order('abc', 'ab'); order('abc', 'abcd'); order('ab', 'ab  '); writeln end`,
    " 11110000 00001111 11110000 00000000",
  ],
  [
    "index, substr and trim",
    `var s: string(20); begin s := ' a banana  '; writeln(index(s, 'an'):2, index(s, 'x'):2, index(s, ''):2, substr(s, 4, 3), '[', trim(s), ']', substr(s, 12), '.') end`,
    " 5 0 1ban[ a banana].",
  ],
  [
    "substring variables (6.5.6)",
    `var s: string(10); f: packed array [1..5] of char;
     begin s := 'abcdef'; s[2..4] := 'X'; s[6] := '!'; f := 'hello'; f[1..2] := s[5..6]; s[1..5][2..3] := 'yz'; writeln(s, f, s[2..3][2]); read(s[1..2]); writeln(s) end`,
    "ayz e!e!lloz\n12z e!",
    { input: "12345" },
  ],
  [
    "a var parameter of type string knows its capacity",
    `type short = string(3); var a: short; r: record s: string(8) end; p: ^string;
     procedure fill(var s: string); begin s := ''; while length(s) < s.capacity do s := s + '*' end;
     procedure pass(var s: string); begin fill(s) end;
     procedure shout(var c: char); begin c := '!' end;
     begin new(p, 5); pass(a); pass(r.s); fill(p^); shout(a[2]); writeln(a, ' ', r.s, ' ', p^, p^.capacity:2) end`,
    "*!* ******** ***** 5",
  ],
  [
    "a value parameter of type string has its argument's length as capacity",
    `procedure p(s: string); var t: type of s; begin t := s; s := 'a'; write(s.capacity:2, t.capacity:2, t) end;
     procedure grow(var s: string); begin write(s.capacity:2) end;
     procedure q(s: string); begin grow(s) end;
     begin p('four'); p('x'); q('abc'); writeln end`,
    " 4 4four 1 1x 3",
  ],
  [
    "readstr and writestr (6.7.5.5)",
    `var s: string(20); i: integer; x: real; c: char; f: packed array [1..4] of char;
     begin writestr(s, 12:1, ' ', 2.5:3:1, 'z', 'rest'); readstr(s, i, x, c, s); writestr(f, i:1); writeln(i:1, x:4:1, c, s, f, '.'); writestr(s, i:1, i:1); writeln(s) end`,
    "12 2.5zrest12  .\n1212",
  ],
  [
    "reading strings stops at the capacity or the end of the line",
    `var s: string(4); f: packed array [1..5] of char; t: string(9);
     begin read(s, f); readln; readln(t); writeln(s, '|', f, '|', t, '|') end`,
    "abcd|ef   |gh|",
    { input: "abcdef\r\ngh" },
  ],
  [
    "without checks, a string is cut to its capacity",
    `var s: string(3); f: packed array [1..2] of char; t: string(9); begin t := 'abcdef'; s := t; f := t; writeln(s, f) end`,
    "abcab",
    { checked: false },
  ],
  [
    "text that means something in TypeScript stays text",
    "var n: integer; begin n := 1; writeln('`${n}` \\ */ \"''\u2028', n:1, '\\'); writeln('$', '{n}', n:1) end",
    "`${n}` \\ */ \"'\u20281\\\n${n}1",
  ],
  [
    "a shorter array of char is padded, packed or not, variable or constructor",
    `type short = packed array [1..3] of char; long = packed array [1..5] of char; loose = array [0..4] of char;
     var a: long; u: array [1..3] of char; v: loose;
     procedure show(x: long; y: loose); begin write(x, '|', y, '|') end;
     begin a := short[otherwise 'x']; u := 'abc'; v := u; show(a, v); show(short[otherwise 'k'], u); writeln end`,
    "xxx  |abc  |kkk  |abc  |",
  ],
]);
