/** Programs that are valid ISO 10206, though they come close to a fault. Written as in faults.ts. */
export const valid = [
  // Scopes
  "type t = char; procedure p; type q = ^t; t = real; var v: q; begin v^ := 1.5 end;",
  "type t = char; procedure p(x: t); type t = real; begin end;",
  "type t = char; function f(t: real): t; begin f := 'a' end;",
  "var integer: real; write: char; | integer := 1.5; write := 'a'",
  "const others = 1; | case 1 of others: end",
  // Schemata
  "type v(n: integer) = array [1..n] of real; w(k: integer) = v(2 * k); var a: w(2); b: v(4); procedure p(var x: v); begin end; | a := b; p(a); write(a.k, a.n)",
  "type m(r, c: integer) = array [1..r, 1..c] of real; var a: m(2, 3); b: m(2, 3); | a[1] := b[2]",
  "type l(n: integer) = record next: ^l; s: string(n) end; var p: ^l; | new(p, 3); with p^ do new(next, n + s.capacity)",
  "type e = (a, b); s(n: integer) = e; var v: s(1); | v := succ(a); if v = b then write(v.n)",
  "procedure p(var s: string; t: type of s); var u: type of s; begin u := t; p(u, u) end;",
  "procedure p(n: integer); type t = array [1..n] of real; var a, b: t value [otherwise 0]; begin a := b end;",
  "type s = string; var v: s(3); | v := 'a'; v[1..1] := ''",
  // Values
  "type r = record end; var v: r value [];",
  "type s = set of char; const none = s[]; some = s['a'..'c']; | write(card(some - none))",
  "type r = record a: integer end; const c = r[a: 1]; | with c do case 1 of a: end",
  // Restricted types
  "type r = record a: integer end; h = restricted r; var x: h; function f(v: r): h; begin f := v end; procedure p(v: r; var w: r); begin w := v end; | p(f(f(x)), x)",
  // Statements
  "label 1, 2; procedure p; begin goto 2 end; | while true do begin 1: if true then goto 1 end; 2:",
  "var i: 1..5; procedure p(protected var x: type of i); begin end; | for i := 9 to 0 do p(i)",
  "var f: file [1..9] of real; x: complex; | SeekRead(f, position(f)); write(f, 1); read(f, x)",
  "program p(f); var f: text; procedure q(var g: text); begin unbind(g) end; begin unbind(f) end.",
  // Modules
  "module m; export i = (p); procedure p; end; import j; procedure p; begin q end; end. module n; export j = (q); procedure q; end; import i; procedure q; begin p end; end.",
  "module m; export i = (t); j = (t); type t = char; end; end. program p; import i; j; var v: t; begin end.",
  "module m; export list = (list, n); type list = char; const n = 1; end; end. program p; import list; const c = list.n; var v: list; begin end.",
  "module m; export i = (a..c); type e = (a, b, c); end; end. program p; import i; const d = b; begin end.",
  "module m; export i = (output); import StandardOutput; end; end. program p; import i; begin writeln end.",
];
