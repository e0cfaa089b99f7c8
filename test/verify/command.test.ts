import fs from "node:fs";
import { expect, test } from "vitest";
import { hello } from "../cli/programs.js";
import { folderWith } from "../cli/support.js";

const tally = `program tally(input, output, data, log);
type pair = record a, b: integer end;
var data, log: text; n, m: integer;
function Twice(n: integer): integer;
begin Twice := 2 * n end;
procedure class;
  procedure inner; begin writeln('rare') end;
begin inner end;
begin
  reset(data); rewrite(log); read(n); read(data, m);
  while n < 0 do;
  if n = 0 then class;
  writeln(Twice(n):1); writeln(log, m div n:1);
  if n > 5 then halt(4)
end.
`;

const small = {
  "cases/tally/small/ARGS.TXT": '"in 1.dat" log.txt\r\n\x1a',
  "cases/tally/small/INPUT.TXT": "3\r\n",
  "cases/tally/small/BEFORE/in 1.dat": "12\r\n",
  "cases/tally/small/OUTPUT.TXT": "6\r\n",
  "cases/tally/small/AFTER/LOG.TXT": "4\r\n",
};

function converted(files, ...flags) {
  const folder = folderWith({ "src/tally.pas": tally, "src/hello.pas": hello, ...files });
  expect(folder.epc(["batch", "src", "-o", "out", ...flags]).status).toBe(0);
  const verify = (...args) => folder.epc(["verify", "cases", "--project", "out", ...args]);
  return {
    ...folder,
    verify,
    json: (...args) => JSON.parse(verify("--format=json", ...args).stdout),
  };
}

test("a case filled in on DOS passes, and a fault planted by hand is caught", () => {
  const project = converted(small, "--source-map");
  const unreached = [
    { name: "main", file: "src/hello.pas", line: 2 },
    { name: "class", file: "src/tally.pas", line: 6 },
    { name: "inner", file: "src/tally.pas", line: 7 },
  ];
  expect(project.json()).toMatchObject({
    summary: { cases: 1, passed: 1, failed: 0 },
    coverage: { routines: 5, reached: 2, unreached },
  });
  expect(project.list("cases")).toHaveLength(5);

  const edited = project.read("out/tally.ts").replace("2 * n", "3 * n");
  project.write("out/tally.ts", `export function mine(): void {}\n\n\n${edited}`);
  const { status, stdout } = project.verify();
  expect(status).toBe(1);
  expect(stdout).toContain(
    'FAILED   cases/tally/small\n    output, line 1:\n      expected "6\\n"\n      actual   "9\\n"\n                ^\n',
  );
  expect(stdout).toContain("out/tally.ts: mine (line 1)");
  expect(stdout).toContain("src/tally.pas: class (line 6), inner (line 7)");
});

test("files, exit codes, run-time errors and endless loops are reported", () => {
  const caseOf = (name, input, files) =>
    Object.fromEntries(
      Object.entries({ "args.txt": "d log", "before/d": "12", "input.txt": input, ...files }).map(
        ([file, text]) => [`cases/${name}/${file}`, text],
      ),
    );
  const project = converted({
    "cases/verify.json": '{ "version": 1, "program": "TALLY.EXE" }',
    ...caseOf("a", "6", { "output.txt": "12\n", "after/other": "", "after/d": "13" }),
    ...caseOf("b", "0", { "output.txt": "rare\n0\n", "after/log": "" }),
    ...caseOf("c", "0", { "output.txt": "rare\n0\n", "after/log": "", "exit.txt": "nonzero" }),
    ...caseOf("d", "-1", { "output.txt": "", "verify.json": '{ "version": 1, "timeLimit": 0.3 }' }),
    ...caseOf("e", "1", {}),
  });
  const { cases, coverage } = project.json();
  expect(cases).toMatchObject([
    {
      differences: [
        { kind: "line", file: "d", expected: "13", actual: "12" },
        { kind: "missing", file: "other" },
        { kind: "unexpected", file: "log" },
        { kind: "exit", expected: 0, actual: 4 },
      ],
    },
    { errorOutput: expect.stringMatching(/out.tally\.ts:\d+: run-time error/) },
    { status: "passed" },
    { reason: "it was still running after 0.3 s" },
    { reason: expect.stringContaining("no output.txt") },
  ]);
  expect(coverage.unreached).toMatchObject([{ name: "main", file: "out/hello.ts" }]);
  expect(project.verify("--program", "nope")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("has no program 'nope'; it has hello, tally"),
  });
});

test("code written by hand may use packages, enums, imports that end in .ts, and data", () => {
  const project = converted(
    { "cases/hello/output.txt": "1 1 data\nhello\n" },
    "--import-extension",
    "ts",
  );
  project.write("out/node_modules/one/index.js", "exports.one = 1;");
  project.write("out/data/d.txt", "data");
  project.write("out/mine.ts", "export enum Kind { a, b }");
  const opening = `import fs from "node:fs"; import { one } from "one"; // A package.
    import { Kind } from "./mine.ts"; // Not "./other.ts".
    fs.writeSync(1, [one, Kind.b, fs.readFileSync(new URL("../data/d.txt", import.meta.url))].join(" ") + "\\n");`;
  project.write("out/hello.ts", `${opening}\n${project.read("out/hello.ts")}`);
  expect(project.json().cases).toEqual([{ case: "cases/hello", status: "passed" }]);
  expect(project.read("out/data/d.txt")).toBe("data");

  project.write("out/mine.ts", "export const = 1;");
  expect(project.verify()).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/cannot load 'out.mine\.ts'.*\(1:14\)/),
  });
});

test("any executable can be recorded, and what was there is kept unless forced", () => {
  const folder = folderWith({
    "old/sum.cjs": `const fs = require("fs");
      fs.rmSync("gone"); fs.mkdirSync("sub"); fs.writeFileSync("sub/new", Buffer.from([0, 255]));
      fs.writeFileSync("x.tmp", String(Math.random()));
      console.log(process.argv[2], fs.readFileSync(0, "utf8")); process.exitCode = 7;`,
    "cases/verify.json": '{ "version": 1, "ignoreFiles": ["*.tmp"] }',
    "cases/sum/one/args.txt": "$HOME",
    "cases/sum/one/input.txt": "in",
    "cases/sum/one/stdin.txt": "",
    "cases/sum/one/before/gone": "",
    "cases/sum/one/before/same": "",
  });
  const command = `"${process.execPath}" old/{program}.cjs`;
  const verify = (...args) => folder.epc(["verify", "cases", ...args]);
  expect(verify("--record", command)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("stdin.txt' is not used"),
  });
  const read = (name) => folder.read(`cases/sum/one/${name}`);
  expect(["output.txt", "exit.txt", "deleted.txt"].map(read)).toEqual([
    "$HOME in\n",
    "7\n",
    "gone\n",
  ]);
  expect(folder.list("cases/sum/one/after")).toEqual(["sub/new"]);
  expect(verify("--against", command).status).toBe(0);

  folder.write("cases/sum/one/output.txt", "mine");
  expect([verify("--record", command).status, read("output.txt")]).toEqual([0, "mine"]);
  expect(verify("--record", "old/none", "--force")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no such file"),
  });
  expect(read("output.txt")).toBe("mine");
  expect([verify("--record", command, "--force").status, read("output.txt")]).toEqual([
    0,
    "$HOME in\n",
  ]);
});

test.each([
  ['{ "version": 2 }', "needs a newer epc"],
  ['{ "version": 1, "tolerence": 1 }', "unknown key 'tolerence'"],
  ['{ "version": 1, "ignore": ["("] }', "'ignore' must be a list of regular expressions"],
  ['{ "version": 1 }', "found no translated program in '.'"],
])("the rules %s give: %s", (rules, message) => {
  const folder = folderWith({ "cases/verify.json": rules });
  fs.mkdirSync(folder.at("cases/one"));
  expect(folder.epc(["verify", "cases"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
