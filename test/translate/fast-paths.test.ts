/** Code that is written in a special way for speed must behave as the plain way does. */
import { expect, test } from "vitest";
import { program, runPascal, testOutputs, translated } from "../support/pascal.js";

const matrix = `type row = array [1..3] of integer; matrix = array [1..3] of row; var m, z: matrix; i, j, k: integer;
  procedure show; var a, b: integer; begin for a := 1 to 3 do for b := 1 to 3 do write(m[a, b]:2); writeln end;
  procedure clear; var a, b: integer; begin for a := 1 to 3 do for b := 1 to 3 do begin m[a, b] := 0; z[a, b] := 7 end end;`;

const tree = `type link = ^node; node = record key: integer; left, right: link end; var root: link;
  procedure add(var at: link; key: integer);
  begin
    if at = nil then begin new(at); at^.key := key; at^.left := nil; at^.right := nil end
    else if key < at^.key then add(at^.left, key) else add(at^.right, key)
  end;`;

testOutputs([
  [
    "a row whose index changes in the loop is found each time",
    `${matrix} begin clear; k := 1; for j := 1 to 3 do begin m[k, j] := j; k := k mod 3 + 1 end; show end`,
    " 1 0 0 0 2 0 0 0 3",
  ],
  [
    "so is one whose index changes under another name",
    `${matrix} procedure fill(var r: integer); var c: integer;
     begin for c := 1 to 3 do begin m[r, c] := c; k := k mod 3 + 1 end end;
     begin clear; k := 1; fill(k); show end`,
    " 1 0 0 0 2 0 0 0 3",
  ],
  [
    "a named row sees assignments to the whole matrix",
    `${matrix} begin clear; i := 2; for j := 1 to 3 do begin if j = 2 then m := z; m[i, j] := m[i, j] + j end; show end`,
    " 7 7 7 7 910 7 7 7",
  ],
  [
    "a row that the loop never uses need not exist",
    `${matrix} begin clear; for i := 1 to 3 do for j := 1 to 3 do if i > 1 then m[i, j] := m[i - 1, j] + j; show end`,
    " 0 0 0 1 2 3 2 4 6",
  ],
  [
    "a link passed by reference stays bound to its record",
    `${tree} procedure cut(var a, b: link); begin root := a; a := nil; writeln(b = nil:5, root^.key:2) end;
     begin root := nil; add(root, 2); add(root, 1); add(root, 3); cut(root^.left, root^.left) end`,
    " True 1",
  ],
]);

test("rows and links get names", async () => {
  const codeOf = async (text) => (await translated(program(text)))["main.ts"];
  expect(await codeOf(`${matrix} begin clear end`)).toContain("const mRow = m[a - 1];");
  expect(await codeOf(`${tree} begin add(root, 1) end`)).toContain(
    "add(leftRef(deref(at.value)), key)",
  );
});

test("an error after a call on the same line is reported at that line", async () => {
  const source = program(`var a: 1..2; n: integer;
    function three: integer; begin three := 3 end;
    begin n := three; a := n end`);
  expect((await runPascal(source, { checked: true })).stderr).toMatch(/^main\.pas:4: /);
});
