/**
 * Programs with one fault each, by code. «…» marks where the diagnostic must point, and `|` parts a
 * program's declarations from its statements.
 */

const variants = "type r = record case t: Boolean of true: (a: integer); false: () end;";
const module = "module m; export i = (a, protected v); const a = 1; var v: integer; end; end.";
const hidden = "type r = record a: integer end; h = restricted r; var x, y: h;";

/** Refused by ISO 10206 and by the default dialect alike. */
export const errors = {
  E2001: [
    "| «x» := 1; x := 2",
    "var r: record a: integer end; | with r do a := 1; «a» := 2",
    `${module} program p; import i qualified; const b = «a»; begin end.`,
    `${module} program p; import i (a => b); const c = «a»; begin end.`,
  ],
  E2002: [
    "const c = 1; var v: «c»;",
    "| writeln(«integer»)",
    "procedure p; begin end; | writeln(«p»)",
    "var v: integer; | «v»",
    "type t = type of «integer»;",
    "procedure p(function f(x: real): real); begin end; | p(«sin»)",
    "var r: record i: integer end; | with r do for «i» := 1 to 2 do",
    "module m; export i = (protected «c»); const c = 1; end; end.",
  ],
  E2003: [
    "var a, «A»: integer;",
    "type r = record a: char; case Boolean of true: («a»: char); false: () end;",
    "procedure p(x: char); var «x»: char; begin end;",
    "label 1, «01»; | 1:",
    "program p(output, «output»); begin end.",
  ],
  E2006: [
    `${module} module n; export j = (a); const a = 2; end; end.
     program p; import i; j; const b = «a»; begin end.`,
  ],
  E2007: [
    `${module} program p; import i only («b»); begin end.`,
    `${module} program p; import i qualified; const c = i.«b»; begin end.`,
  ],
  E2010: ["var v: «widechar»;"],
  E2015: ["| write(«pos»('a', 'b'), copy('a', 1, 1))"],
  E2011: [
    "procedure p; begin «q» end; procedure q; begin end;",
    "type t = array [1..2] of «t»;",
    "const a = «b»; b = 1;",
  ],
  E2101: ["type s = set of «real»;", "type s(d: «real») = integer;"],
  E2102: ["type t = «5..1»;", "| case 1 of «3..2»: end"],
  E2103: [
    "var v: integer; const c = «v + 1»;",
    "var v: integer; | case 1 of «v»: end",
    "var v: integer; w: integer value «v»;",
    "var v: integer; type s(n: integer) = n..«v»;",
  ],
  E2104: [
    "const c = «1 div 0»;",
    "const c = «maxint + 1»;",
    "const c = «1 mod (-2)»;",
    "const c = «succ(true)»;",
    "const s = 'ab'; c = s[«3»];",
    "var v: 1..5 value «6»;",
    "var s: string(«0»);",
    "type s(n: integer) = array [1..n] of real value [3: 1; otherwise 0]; var v: «s(2)»;",
    "type s(n: integer) = array [1..n] of real value [1: 1]; var v: «s(2)»;",
    "var s: string(2) value «'abc'»;",
    "type s(n: integer) = array [1..n] of char; var v: «s(0)»;",
  ],
  E2106: ["const c = «4294967296»;", "const c = «1e999»;"],
  E2107: [
    "type t = file of «text»;",
    "var a, b: text; | a := «b»",
    "type r = record f: text end; procedure p(x: «r»); begin end;",
    "function f: «text»; begin end;",
  ],
  E2108: ["type s(n: integer) = 1..n; var v: «s»;"],
  E2109: ["var s: «string(1, 2)»;", "var p: ^string; | «new(p)»"],
  E2110: [
    "| case 1 of 1..5: ; «3»: end",
    "type r = record case Boolean of true, false: (); «true»: () end;",
  ],
  E2111: ["var a: array [1..3] of char value «[1, 3: 'x']»;"],
  E2112: ["var a: array [1..2] of char value [«0..2»: 'x'];"],
  E2113: ["const c = «integer[1]»;", "var s: set of char value «[1: 2]»;"],
  E2114: ["var r: record a, b: char end value «[a: 'x']»;"],
  E2115: [
    "var r: record a: char end value [a: 'x'; «a»: 'y'];",
    `${variants} var v: r value [case t: false of [«a»: 1]];`,
    `${variants} var v: r value [case «u»: false of []];`,
    "type s(d: Boolean) = record case d of true: (); false: () end; var v: s(true) value [case «false» of []];",
  ],
  E2201: [
    "var i: integer; | i := «1.5»",
    "var a: array [1..2] of real; b: array [1..2] of real; | a := «b»",
    "var a: array [1..2] of real; | a[«'x'»] := 0",
    "type s(n: integer) = array [1..n] of real; var a: s(1); b: s(2); | a := «b»",
    "type s(n: integer) = 1..n; t(n: integer) = 1..n; var v: t(1); procedure p(x: s); begin end; | p(«v»)",
    "| case 1 of «'a'»: end",
    "| if [1, «'a'»] = [] then",
    "var f: file of integer; | write(f, «'a'»)",
  ],
  E2202: [
    "| if «1» then",
    "var i: integer; | «i»^ := 1",
    "var p: ^TimeStamp; | «p».year := 1",
    "var p: ^char; | write(«p»)",
    "var s: set of char; | read(«s»)",
    "var f: file of integer; | readln(«f»)",
    "var f: file of char; | SeekRead(«f», 1)",
    "var c: char; | for c in «[1]» do",
  ],
  E2203: [
    "| write(1 «+» 'a')",
    "| write(1.0 «div» 2)",
    "| write([1] «<» [2])",
    "| write(cmplx(1, 1) «<» 2)",
    "| write(«not 'a'»)",
    "var a, b: TimeStamp; | write(a «=» b)",
  ],
  E2204: ["var t: TimeStamp; | t.«yeer» := 1"],
  E2205: [
    "const c = 1; | «c» := 2",
    "var s: string(5); | «s.capacity» := 2",
    "var i: integer; procedure p(var x: integer); begin end; | p(«(i)»)",
    "function f: integer; begin f := 1 end; | «f» := 2",
    "procedure p(a: array [l..h: integer] of char); begin «l» := 1 end;",
  ],
  E2206: [
    "procedure p(protected t: TimeStamp); begin with t do «year» := 1 end;",
    "procedure p(protected var s: string); begin read(«s») end;",
    `${module} program p; import i; begin «v» := 1 end.`,
    `${module} module n; export j = (v); import i; end; end. program p; import j; begin «v» := 1 end.`,
  ],
  E2207: [`${hidden} | write(«x».a)`, `${hidden} z: r; | «x» := z`, `${hidden} z: r; | z := «x»`],
  E2208: ["var a: array [1..5] of real; | write(a[«1..2»])"],
  E2301: ["procedure p(x: char); begin end; | «p»", "| write(«sin(1, 2)»)", "| «read»"],
  E2302: [
    "var d: 0..9; procedure p(var x: integer); begin end; | p(«d»)",
    "var s: packed array [1..2] of char; procedure p(var x: string); begin end; | p(«s»)",
  ],
  E2303: ["var s: string(5); procedure p(var x: string); begin end; | p(«s[1..2]»)"],
  E2304: [
    "var a: array [1..2] of real; procedure p(x: array [l..h: integer] of char); begin end; | p(«a»)",
    "type d = 1..9; var a: array [0..2] of real; procedure p(x: array [l..h: d] of real); begin end; | p(«a»)",
    "var a: array [1..2] of real; b: array [1..3] of real; procedure p(x, y: array [l..h: integer] of real); begin end; | p(a, «b»)",
  ],
  E2305: [
    "procedure q(var x: char); begin end; procedure p(procedure r(x: char)); begin end; | p(«q»)",
    "function f: char; begin f := 'a' end; procedure p(function g: real); begin end; | p(«f»)",
  ],
  E2306: ["procedure p(x: real); begin end; | p(1:«2»)", "| write(1:2:«3»)"],
  E2307: ["procedure «p»; forward;", "module m; export i = (p); procedure «p»; end; end."],
  E2308: ["function «f»; begin end;"],
  E2313: ["var p: ^integer; | new(p, «1»)", `${variants} var p: ^r; | dispose(p, true, «true»)`],
  E2401: ["| goto «1»; 1:"],
  E2402: ["label 1; | 1: ; «1»:"],
  E2403: ["label 1; | «goto 1»"],
  E2404: [
    "label 1; | goto 1; begin «1»: end",
    "label 1; | if true then goto 1 else «1»:",
    "label 1; procedure p; begin goto 1 end; | repeat «1»: p until true",
  ],
  E2405: ["var x: real; | for «x» := 1 to 2 do"],
  E2406: [
    "var i: integer; | for i := 1 to 2 do «i» := 3",
    "var i: integer; | for i := 1 to 2 do for «i» in [1] do",
    "var i: integer; procedure p(var x: integer); begin end; | for i := 1 to 2 do p(«i»)",
  ],
  E2501: ["program p; import «nowhere»; begin provided(there) end."],
  E2502: [`${module} ${module.replace("m;", "n;")} program p; import «i»; begin end.`],
  E2503: [
    "module m; export i = (a); import «j»; const a = 1; end; end. module n; export j = (b); import i; const b = 1; end; end.",
  ],
  E2504: [
    "module «m» interface; export i = (p); procedure p; end.",
    "module «m» implementation; procedure p; begin end; end.",
  ],
  E2505: ["module m; export i = (a, «b => a»); const a = 1; b = 2; end; end."],
  E2506: ["module m; export i = («b..a»); type e = (a, b); end; end."],
  E2509: ["program a; begin end. program «b»; begin end."],
};

/** Faults in the use of the dialect. */
export const dialectErrors = {
  E2101: ["| write(«real(1)»)"],
  E2103: ["procedure p(var s: string); begin write(«sizeof(s)») end;"],
  E2116: ["const c: array [1..3] of char = «('a', 'b')»;"],
  E2206: ["procedure p(const i: integer); begin inc(«i») end;"],
  E2305: [
    "procedure p(a: char); forward; «procedure p(b: char)»; begin end;",
    "procedure p(a: char); forward; «procedure p(a: real)»; begin end;",
  ],
  E2407: ["| «break»", "procedure p; begin «return(1)» end;"],
};

export const warnings = {
  W2105: [
    "| if false then write(«1 div 0»)",
    "var d: 0..9; | d := «10»",
    "var a: array [1..2] of real; | a[«3»] := 0",
    "var s: set of 1..2 value «[3]»;",
  ],
  W2209: ["| write(1 + «-7» mod 3)"],
  W2310: ["function «f»: char; begin end;"],
  W2315: ["var i: bindable integer; | unbind(«i»)"],
  W2408: ["| while true do «exit»"],
  W2508: ["program p(«f»); begin end."],
};

/** Refused by ISO 10206, accepted by the default dialect. */
export const tolerated = {
  E2004: [
    "const a = 1; procedure p; const b = a; «a» = 2; begin end;",
    "type t = char; procedure p(«t»: t); begin end;",
    "type t = char; function f(x: t) = «t»: real; begin t := 0 end;",
    "type r = record a: char; «char»: real end;",
  ],
  E2002: ["function f: char; begin f := 'a' end; | «f»"],
  E2005: [`${module} program p; import i; const «a» = 2; begin end.`],
  E2008: ["program p; begin «writeln»; writeln end.", "program p; begin page(«output») end."],
  E2009: [
    "var i: integer; | «inc»(i)",
    "var f: text; | «reset(f, 'name')»",
    "| write(«char(65)»)",
    `${hidden} | «x := y»`,
    "| case 1 of 1: ; «others»: end",
  ],
  E2106: ["const c = «2147483648»;"],
  E2108: ["var s: «string»;"],
  E2111: ["type r = record «case integer of 1: ()» end;"],
  E2117: ["type t = ^char; procedure p(protected «x»: t); begin end;"],
  E2201: [
    "var a: array [1..2] of char; | a := «'ab'»",
    "var p: ^char; q: ^char; | p := «q»",
    "var s: packed set of char; t: set of char; | s := «t»",
  ],
  E2202: ["var x: real; | write(im(«x»))", "| write(trunc(«1»))"],
  E2203: ["| write(1 «and» 3)"],
  E2205: ["function f = r: char; begin «f» := 'a' end;"],
  E2303: [
    "var a: packed array [1..2] of real; procedure p(var x: real); begin end; | p(«a[1]»)",
    `${variants} var v: r; procedure p(var x: Boolean); begin end; | p(«v.t»)`,
  ],
  E2305: [
    "procedure q(a: char; b: char); begin end; procedure p(procedure r(a, b: char)); begin end; | p(«q»)",
  ],
  E2309: ["function «f»: char; begin end;"],
  E2311: ["procedure p(a: char); forward; «procedure p(a: char)»; begin end;"],
  E2312: ["var f: text; | unbind(«f»)"],
  E2314: ["procedure p; forward; const c = 1; procedure «p»; begin end;"],
  E2403: ["program p; label 1; begin «end»."],
  E2405: ["var i: integer; procedure p; begin for «i» := 1 to 2 do end;"],
  E2406: ["var i: integer; procedure p; begin «i» := 1 end; | for i := 1 to 2 do"],
  E2507: ["program p(«f»); begin end."],
};

/** Refused by ISO 7185, accepted by ISO 10206. */
export const extendedOnly = {
  E2002: ["type s = set of char; var v: s; | v := «s»['a']"],
  E2009: [
    "const s = 'ab'; | write(«s»[1])",
    "| «halt»",
    "| write(«succ(1, 2)»)",
    "type r = record end; function f: «r»; var v: r; begin f := v end;",
  ],
  E2103: ["procedure p(n: integer); var a: array [1..«n»] of char; begin end;"],
  E2201: ["var s: packed array [1..3] of char; | s := «'ab'»"],
  E2202: ["var s: packed array [1..3] of char; | read(«s»)"],
  E2203: ["| write('ab' «=» 'abc')", "| write('ab' «+» 'cd')"],
};
