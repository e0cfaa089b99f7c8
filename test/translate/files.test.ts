import { testOutputs } from "../support/pascal.js";

testOutputs([
  [
    "buffer variables of text and typed files",
    `type pair = record a: integer; b: packed array [1..2] of char end; var f: file of pair; t: text; p: pair;
     procedure fill(var n: integer); begin n := 4 end;
     begin rewrite(f); fill(f^.a); f^.b := 'hi'; put(f); p.a := 5; p.b := 'yo'; f^ := p; put(f); p.a := 0; reset(f); get(f);
       rewrite(t); t^ := 'x'; put(t); reset(t); writeln(f^.a:2, f^.b, t^, eof(f)) end`,
    " 5yoxFalse",
  ],
  [
    "direct access (6.7.5.2)",
    `var f: file ['a'..'z'] of integer; n: integer;
     begin rewrite(f); write(empty(f)); write(f, 1, 2, 3); SeekUpdate(f, 'b'); f^ := f^ * 10; update(f);
       SeekWrite(f, 'd'); write(f, 4); SeekRead(f, 'b'); read(f, n); writeln(n:3, position(f), LastPosition(f), empty(f)) end`,
    " True 20cdFalse",
  ],
  [
    "bind, binding, unbind and extend (6.7.5.6)",
    `var f: bindable text; b: BindingType; s: string(9);
     begin write(binding(f).bound); b := binding(f); b.name := 'log'; bind(f, b); extend(f); writeln(f, 'two'); unbind(f); write(binding(f).bound);
       bind(f, b); b := binding(f); reset(f); readln(f); read(f, s); writeln(b.bound, b.name, s) end`,
    "FalseFalse Truelogtwo",
    { data: { log: "one\n" } },
  ],
  [
    "a local file is closed when its routine ends",
    `var g: text; s: string(9);
     procedure save; var r: record f: array [1..2] of text end; begin rewrite(r.f[2], 'out'); write(r.f[2], 'kept') end;
     begin save; reset(g, 'out'); read(g, s); writeln(s) end`,
    "kept",
  ],
  [
    "program parameters are bound to the arguments in order",
    `program main(input, first, output, second); var first, second: text; a, b: char; begin reset(first); reset(second); read(first, a); read(second, b); writeln(a, b) end.`,
    "12",
    { args: ["given"], data: { given: "1", second: "2" } },
  ],
  [
    "variant records, sets, strings and complex numbers survive a named file",
    `type item = record s: set of 'a'..'z'; z: complex; flags: array [1..2] of Boolean; case named: Boolean of true: (name: string(5)); false: (n: -5..5) end;
     var f: file of item; x, y: item;
     begin x := item[s: ['q']; z: cmplx(1, 2); flags: [1: false; 2: true]; case named: true of [name: 'abc']]; rewrite(f, 'data'); write(f, x);
       x.named := false; x.n := -5; write(f, x); reset(f); read(f, y, x); writeln(y.name, 'q' in y.s, im(y.z * y.z):4:1, y.flags[2], x.n:3) end`,
    "abc True 4.0 True -5",
  ],
  [
    "a time stamp in a file with a name of one char",
    `var f: file of record at: TimeStamp end;
     begin rewrite(f, 'x'); f^.at.year := 1990; f^.at.microsecond := 7; put(f); reset(f, 'x'); writeln(f^.at.year:1, f^.at.MicroSecond:2) end`,
    "1990 7",
  ],
  [
    "time stamps (6.7.5.8)",
    `var t, u: TimeStamp;
     begin GetTimeStamp(t); u := t; write(u.DateValid, u.timevalid, u.year > 2000);
       with t do begin year := 1990; month := 2; day := 3; hour := 4; minute := 5; second := 6 end; writeln(' ', date(t), ' ', time(t)) end`,
    " True True True 1990-02-03 04:05:06",
  ],
]);
