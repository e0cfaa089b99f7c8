/** A converted project's build bundles each program, which must change nothing but its speed. */
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { folderWith, printed, root, tscFile } from "./support.js";

const sources = {
  "old/lib/limits.pas": `module limits; export limits = (top, low, count, bump, half);
    const top = 40; low = -top + 1; var count: integer; procedure bump; function half(n: integer): integer; end;
    procedure bump; begin count := count + 1 end;
    function half;
    begin half := top div n end;
    to begin do count := 7; end.`,
  "old/it's é.pas": `program main(output); import limits;
    const letter = 'x'; type colour = (red, green);
    var c: colour;
    procedure hide(top: integer); begin write(top:1, ' ') end;
    begin
      bump; hide(3); c := green;
      case c of red: write('red'); green: write('green') end;
      writeln(' ', top - low:1, letter, -low:1, ' ', count:1);
      if ParamCount > 0 then writeln(half(ParamCount - 1))
    end.`,
  "old/big.pas": `program big(output);
    const positive = [1..maxint];
    procedure show(i: integer); begin writeln(card(positive - [i])) end;
    begin show(7) end.`,
  "old/chars.pas": `program chars(output);
    var words: array [1..4] of string(3); line: array [1..2] of char; i: integer;
    function at(i: integer): char; begin write('.'); at := line[i] end;
    begin
      words[1] := ''; words[2] := 'b'; words[3] := 'ba'; words[4] := 'a'; line[1] := 'b'; line[2] := '7';
      for i := 1 to 4 do write(ord(lt(words[i], 'b')):1, ord(le(words[i], 'b')):1, ord(lt('b', words[i])):1, ' ');
      for i := 1 to 3 do write(ord(at(i) in ['a'..'z', '_']):1, ord(at(i) in ['7', '"']):1, ord(line[i] >= '8'):1, card([1, 3..4] + [i]):1);
      writeln
    end.`,
  "old/edited.pas": "program edited(output); begin writeln('mine') end.",
};

test("bundled programs behave the same, and their errors lead to the Pascal", () => {
  const folder = folderWith(sources);
  expect(folder.epc(["batch", "old", "-o", "new", "--source-map"]).status).toBe(0);
  expect(JSON.parse(folder.read("new/package.json")).scripts.build).toBe("tsc && node bundle.mjs");
  folder.write("new/edited.ts", `await null;\n${folder.read("new/edited.ts")}`);
  folder.node([tscFile, "-p", "new", "--noCheck"]);
  const launch = (name, ...args) => folder.node(["new/launch.mjs", `dist/${name}.js`, ...args]);
  const results = () => [
    launch("it's é"),
    launch("it's é", "x"),
    launch("big"),
    launch("edited"),
    launch("chars"),
  ];
  const before = results();
  const output = "3 green 79x39 8\n";
  expect(before).toEqual([
    printed(output),
    { status: 3, stdout: output, stderr: expect.stringMatching(/^old.lib.limits\.pas:5: /) },
    { status: 3, stdout: "", stderr: expect.stringMatching(/^old.big\.pas:2: /) },
    printed("mine\n"),
    printed("110 010 001 110 .1.013.0.104.0.003\n"),
  ]);

  expect(folder.node(["new/bundle.mjs"])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("npm install"),
  });
  fs.symlinkSync(path.join(root, "node_modules"), folder.at("new/node_modules"), "junction");
  expect(folder.node(["new/bundle.mjs"])).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^dist\/edited\.js is built, but not bundled: .*await.*\n$/),
  });
  expect(results()).toEqual(before);
  expect(folder.read("new/dist/chars.js")).toMatch(/epc\$isOneOf.*epc\$rank.*epc\$setOf/s);
  expect(folder.epc(["run", "old/chars.pas"])).toEqual(before.at(-1));

  const bundle = folder.read("new/dist/it's é.js");
  expect(bundle).toMatch(/case 0:\s+write\("red"\)/);
  folder.write("alone.mjs", bundle);
  expect(folder.node(["alone.mjs"])).toEqual(printed(output));
});
