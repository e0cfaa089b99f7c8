{ Numbers, chars, strings and sets. }
program values(input, output);
type name = packed array [1..6] of char; digit = 0..9; digits = set of digit;
var
  i, j: integer; x: real; z: complex; c, d: char; b: Boolean; s: string(12); n, m: name;
  small: digits; wide: set of 0..99; tally: array [char] of integer; t: TimeStamp;
  loose: array [1..12] of char; vowels: 'a'..'u';
procedure capital(var c: char); begin c := chr(ord(c) - 32) end;
procedure double(var s: string); begin s := s + s; write(s.capacity:3) end;
function same(k: integer): integer; begin same := k end;
function first(n: name): char; begin first := n[1] end;
begin
  readln(i, j, x); readln;
  writeln(i div j, i mod j, i pow 2, sqr(j):3, odd(i), round(x):3, trunc(x):3, maxint - j);
  writeln(x / j:6:2, x pow 2:6:2, x ** 2.0:6:2, sqrt(x):6:2, ln(x):6:2, x);
  writeln(maxreal:10, minreal:10, epsreal:10, ord(maxchar):4);
  z := cmplx(x, 1) * polar(2, 0) - cmplx(1, 1) / cmplx(0, 1);
  writeln(re(z):5:1, im(z):5:1, abs(sqr(z)):6:1, re(exp(ln(z))):5:1, re(sqrt(z) pow 2):5:1);

  read(c, d); readln(s);
  for c := 'a' to d do write(c:2);
  for b := false to odd(i) do write(b:6);
  tally[d] := 3; vowels := d;
  writeln(tally[d]:2, vowels, d in ['a', 'e', 'i', 'o', 'u', 'y', '!', '?', '.']);
  n := s[1..3]; m := n; m[2..3] := 'xy';
  writeln(n, m, n = m, n < m, s = n, s > n, index(s, 'l'):2, substr(s, 2, 2), trim(n):4);
  s[2] := 'E'; s[3..4] := 'LL'; capital(s[1]); double(s); s := s + d;
  writeln(s:12, length(s):3);
  unpack(m, loose, j); pack(loose, j, n);
  writestr(s, i:4, n); readstr(s, j, c); writeln(j:4, c);

  small := [1, 3..5]; wide := small + [i + 50]; small := wide * [0..4] - [3] >< [9];
  for j in small do write(j:2);
  writeln(card(wide):2, 3 in small, small <= wide, small = [], i in wide);
  s := 'k'; c := s; writeln(same(9) in small, c, s[1], first(s), sqr(x + 1):6:2);
  GetTimeStamp(t);
  with t do begin year := 1990; month := 2; day := 3; hour := 4; minute := 5; second := 6 end;
  writeln(date(t), ' ', time(t), t.DateValid)
end.
