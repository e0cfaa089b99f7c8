import { expect, test } from "vitest";
import { program, runPascal, testOutputs } from "../support/pascal.js";

const prospero = { dialect: "prospero" };
const errors = `type EBad = class(Exception) end; EWorse = class(EBad) end; Signal = class code: integer end;
  var zero: integer value 0;
  function boom: integer; begin boom := 0; raise EBad.Create('boom') end;`;

testOutputs(
  [
    [
      "the first handler that fits is run, and the rest pass outwards",
      `${errors} var i: integer; s: Signal;
      begin s := Signal.Create; s.code := 4;
        for i := 1 to 4 do
          try
            try
              case i of 1: raise EWorse.Create('w'); 2: boom; 3: raise Exception.Create('e'); 4: raise s end
            except
              on EWorse do write('worse ');
              on E: EBad do begin E.Message := E.Message + '!'; raise end;
            end
          except
            on E: Signal do write(E.code:1, ord(E = s):1);
            on Other: EBad do write(Other.Message, ' ')
            else write('else'); write(' ')
          end;
        writeln end`,
      "worse boom! else 41",
    ],
    [
      "run-time errors are exceptions",
      `${errors} var p: ^integer; f: text; n: integer;
      procedure share; begin write('a', 1 div zero:1) end;
      procedure deep; begin deep; n := 0 end;
      begin p := nil;
        try share except on E: EDivByZero do write(' ', E.Message) end;
        try p^ := 1 except on EAccessViolation do write(', nil') end;
        try reset(f, 'missing') except on E: EInOutError do write(', ', E.ErrorCode:1) end;
        try case zero of 1: end except on ERunTimeError do write(', case') end;
        try deep except write(', deep') end;
        writeln end`,
      "a division by zero, nil, 2, case, deep",
    ],
    [
      "a goto is not caught, but finally runs as it leaves",
      `label 1, 2, 3; var i: integer;
      procedure away; begin try goto 2 finally write('c') end end;
      begin
        try try goto 1 except write('no') end finally write('a') end; write('no');
        1: try try write('b'); away except write('no') end finally write('d') end; write('no');
        2: for i := 1 to 3 do try if i = 1 then continue; break finally write(i:1) end;
        try finally goto 3; write('no'); 3: writeln end end`,
      "abcd12",
    ],
    [
      "finally sees and may change the result",
      `${errors}
      function a = r: integer; begin try r := 1 finally write(r:1); r := r + 1 end end;
      function b = r: integer; begin try r := 3; if zero = 0 then exit; r := 0 finally r := r + 1 end; r := 0 end;
      function c: integer; begin c := 0; try try c := 5 finally boom end except end end;
      function d = r: integer; label 9; procedure more; begin r := r + 1 end;
        begin try r := 5; goto 9 finally more end; r := 0; 9: end;
      function e: integer; begin e := 7; try e := boom except end end;
      function f: integer; begin try return 8 finally write('f') end end;
      begin writeln(a:1, b:1, c:1, d:1, e:1, f:1) end`,
      "124567f8",
    ],
    [
      "a handler sees variables as they were at the failure",
      `${errors} type Link = ^Node; Node = record key: integer end;
      var n, i: integer; p: Link; done: Boolean;
      begin p := nil; done := false;
        try n := 1; new(p); p^.key := 3; n := boom; p := nil; done := true
        except if not done then write(n:1, p^.key:1) end;
        try for i := 1 to 9 do if i = 4 then boom except write(i:1) end;
        writeln end`,
      "134",
    ],
    [
      "a pointer is tested again after a finally part with a loop",
      `var p, q: ^integer; i: integer; function made: integer; begin new(p); new(q); made := 1 end;
      begin i := made;
        try p^ := 1; q^ := p^ finally for i := 1 to 2 do q := p end; writeln(p^:1) end`,
      "1",
    ],
    [
      "an exception in a handler or a finally part replaces the first",
      `${errors} begin
        try try boom finally raise EWorse.Create('two') end except on E: Exception do write(E.Message) end;
        try try boom except try zero := 1 div zero except end; raise end except on E: Root do write(Exception(E).Message) end;
        writeln end`,
      "twoboom",
    ],
  ].map((each) => [...each, prospero]),
);

test("a for statement's final value survives a later failure", async () => {
  const text = `${errors} var i: integer;
    begin try for i := 1 to 3 do write('.'); boom; i := 0 except write(i:1) end end`;
  expect((await runPascal(program(text), prospero)).stdout).toMatch(/^\.\.\.3/);
});

test("halt passes handlers and finally parts", async () => {
  const text = `begin try try writeln('a'); halt(4) except writeln('no') end finally writeln('no') end end`;
  expect(await runPascal(program(text), prospero)).toMatchObject({ stdout: "a\n", exitCode: 4 });
});

test("an exception that nothing handles is a run-time error at the line that raised it", async () => {
  const text = `${errors}\nbegin try boom\nfinally writeln('tidy') end end`;
  expect(await runPascal(program(text), { ...prospero, checked: true })).toMatchObject({
    stdout: "tidy\n",
    stderr: expect.stringMatching(/:4: run-time error: unhandled exception EBad: boom\n$/),
    exitCode: 3,
  });
});

test("a module has written the items before a failure that its caller handles", async () => {
  const report = `module report(output); export report = (share); procedure share(n: integer); end;
    procedure share; begin write('a', 1 div n:1) end; end.`;
  const text = `import report; begin try share(0) except write('b') end end`;
  const { stdout } = await runPascal(program(text), {
    ...prospero,
    files: { "report.pas": report },
  });
  expect(stdout).toBe("ab");
});
