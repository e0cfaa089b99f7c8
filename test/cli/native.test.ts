/** Calls of native libraries, against the C library of the system. */
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { folderWith, printed, root, tscFile } from "./support.js";

const libc = { linux: "libc.so.6", darwin: "libSystem.B.dylib" }[process.platform];
const prospero = ["--dialect", "prospero"];
const flags = [...prospero, "--library", `MSVCRT.dll=${libc}`];

const source = `program native(output);
label 9;
type
  stream = ^opaque; opaque = record end;
  quotient = record quot, remainder: integer end;
  address = record bytes: array [1..4] of byte end;
  beam = record name: packed array [1..3] of char; load: real end;
  beams = array [1..4] of beam;
  line = string(20);
  wide = array [1..2] of integer;
  place = ^wide;
var table: beams; q: quotient; at: address; s: line; e: integer; f: stream; now: wide;
  numbers: array [1..5] of integer value [1: 3; 2: 1; 3: 2; 4: 5; 5: 4];

function magnitude(n: integer): integer; external 'msvcrt.dll' name 'abs';
function toupper(c: char): char; cdecl; external 'msvcrt.dll';
function strlen(s: string): integer; external 'msvcrt.dll'; stdcall;
function strchr(s: string; c: char): line; external 'msvcrt.dll';
procedure strcat(var s: string; more: string); external 'msvcrt.dll';
function frexp(x: real; var exponent: integer): real; external 'msvcrt.dll';
function ldexpf(x: shortreal; n: integer): shortreal; external 'msvcrt.dll';
function divide(a, b: integer): quotient; external 'msvcrt.dll' name 'div';
function inet_ntoa(a: address): line; external 'msvcrt.dll';
procedure memset(var a: array [lo..hi: integer] of integer; filler, count: integer); external 'msvcrt.dll';
function clock(p: place): integer; external 'msvcrt.dll' name 'time';
function tmpfile: stream; external 'msvcrt.dll';
procedure fputs(s: string; f: stream); external 'msvcrt.dll';
function ftell(f: stream): integer; external 'msvcrt.dll';
procedure sortBeams(var base: beams; count, size: integer;
  function compare(protected var a, b: beam): integer); external 'msvcrt.dll' name 'qsort';
procedure qsort(var base; count, size: integer; function compare(const a, b): integer); external 'msvcrt.dll';

procedure sortBy(sign: integer);
var calls: integer value 0;
  function compare(protected var a, b: beam): integer;
  begin calls := calls + 1; compare := sign * round(a.load - b.load) end;
begin sortBeams(table, 4, sizeof(beam), compare); writeln(table[1].name, table[4].name, calls > 2) end;

function ascending(const a, b): integer; begin ascending := a::integer - b::integer end;
function leaving(const a, b): integer; begin leaving := 0; goto 9 end;

begin
  writeln(magnitude(-7):1, toupper('a'), strlen('héllo'):2, strchr('a=b', '='), strchr('a', '='), '|');
  s := 'ab'; strcat(s, 'cd'); writeln(s, frexp(8, e):4:1, e:2, ldexpf(1.5, 2):4:1);
  q := divide(17, 5); at.bytes[1] := 10; at.bytes[2] := 0; at.bytes[3] := 0; at.bytes[4] := 1;
  writeln(q.quot:1, q.remainder:2, ' ', inet_ntoa(at));
  f := tmpfile; fputs('four', f); writeln(ftell(f):1, clock(nil) > 0);
  for e := 1 to 4 do begin writestr(table[e].name, 'b', e:1); table[e].load := e * 3 mod 5 end;
  sortBy(1); sortBy(-1);
  qsort(numbers, 5, 4, ascending); memset(numbers, 0, 4); writeln(numbers[1]:1, numbers[2]:1, numbers[5]:1);
  qsort(numbers, 5, 4, leaving); writeln('not reached');
9: writeln('left')
end.
`;

const output = `7A 6=b|
abcd 0.5 4 6.0
3 2 10.0.0.1
4 True
b2 b3  True
b3 b2  True
025
left
`;

test.skipIf(!libc)("epc run calls the C library, and is called back", () => {
  const folder = folderWith({ "native.pas": source });
  expect(folder.epc(["run", ...flags, "native.pas"])).toEqual(printed(output));
});

test.skipIf(!libc)("a converted project does too, and only then depends on koffi", () => {
  const folder = folderWith({ "old/native.pas": source, "plain/p.pas": "program p; begin end." });
  const dependenciesOf = (project) =>
    JSON.parse(folder.read(`${project}/package.json`)).dependencies;
  expect(folder.epc(["batch", ...flags, "plain", "-o", "other"]).status).toBe(0);
  expect(dependenciesOf("other")).toBeUndefined();

  expect(folder.epc(["batch", ...flags, "--checked", "old", "-o", "new"]).status).toBe(0);
  expect(Object.keys(dependenciesOf("new"))).toEqual(["koffi"]);
  fs.mkdirSync(folder.at("new/node_modules"));
  fs.symlinkSync(path.join(root, "node_modules/koffi"), folder.at("new/node_modules/koffi"));
  expect(folder.node([tscFile, "-p", "new"])).toEqual(printed(""));
  expect(folder.node(["launch.mjs", "dist/native.js"], { cwd: folder.at("new") })).toEqual(
    printed(output),
  );
});

test.skipIf(!libc).each([
  ["libepc-absent.so", "cannot load the library 'libepc-absent.so' for 'absent'"],
  [libc, `cannot call 'absent' in the library '${libc}'`],
])("what is missing from %s is named when it is called", (library, message) => {
  const folder = folderWith({
    "p.pas": `program p(output); procedure absent; external '${library}';
      begin writeln('before'); absent end.`,
  });
  expect(folder.epc(["run", ...prospero, "p.pas"])).toEqual({
    status: 3,
    stdout: "before\n",
    stderr: expect.stringContaining(`p.pas:2: run-time error: ${message}`),
  });
});
