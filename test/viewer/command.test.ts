import { expect, test } from "vitest";
import { folderWith } from "../cli/support.js";

const program = "program p; { é }\r\nbegin end.\n";
const grammar = "Sums:\nSum <- Sum '+' Number / Number\nNumber <~ [0-9]+\n";

const textOf = (part) => part.text ?? part.children.map(textOf).join("");

test("JSON gives the text back exactly", () => {
  const { status, stdout } = folderWith({ "p.pas": program }).epc([
    "tree",
    "p.pas",
    "--format",
    "json",
  ]);
  const { version, root } = JSON.parse(stdout);
  expect([status, version, root.ok, textOf(root)]).toEqual([0, 1, true, program]);
});

test("text shows the nesting of any grammar", () => {
  const folder = folderWith({ "sum.peg": grammar, "in.txt": "1+22" });
  expect(folder.epc(["tree", "in.txt", "--grammar", "sum.peg", "--format", "text"]).stdout).toBe(
    [
      "Sums 1:1",
      "  Sums.Sum 1:1",
      "    Sums.Sum 1:1",
      '      Sums.Number 1:1 "1"',
      '    Sums.Number 1:3 "22"',
      "",
    ].join("\n"),
  );
});

test("input that the grammar does not finish is an error, with the tree so far", () => {
  const folder = folderWith({ "sum.peg": grammar, "in.txt": "1+x" });
  const { status, stderr, stdout } = folder.epc([
    "tree",
    "in.txt",
    "--grammar",
    "sum.peg",
    "--format",
    "json",
  ]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^in.txt:1:3: error/)]);
  expect(textOf(JSON.parse(stdout).root)).toBe("1+");
});

test("a trace can be limited to a rule, in any grammar and in Pascal's", () => {
  const folder = folderWith({ "sum.peg": grammar, "in.txt": "1+2", "p.pas": program });
  const trace = (...args) => folder.epc(["tree", "--format", "text", ...args]);
  const { stderr } = trace("in.txt", "--grammar", "sum.peg", "--trace-rule", "Sum");
  expect(stderr).toContain('grow Sum 1:1 "1+2"');
  expect(stderr).not.toContain("Number");
  expect(trace("--trace", "p.pas").stderr).toContain("match ProgramHeading 1:1");
  expect(trace("p.pas", "--trace-rule", "Nope")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no rule 'Nope'"),
  });
});

test("the page goes beside the source, and replaces only a page of epc's own", () => {
  const folder = folderWith({ "a/p.pas": program, "q.pas": program, "q.html": "mine" });
  const tree = (...args) => folder.epc(["tree", "--no-typescript", ...args]).status;
  expect([tree("a/p.pas"), tree("a/p.pas", "--trivia"), folder.has("a/p.html")]).toEqual([
    0,
    0,
    true,
  ]);
  expect([tree("q.pas"), tree("q.pas", "--format", "text", "-o", "q.pas")]).toEqual([2, 2]);
  expect([folder.read("q.html"), folder.read("q.pas")]).toEqual(["mine", program]);
});

test("a batch links a page for each source from its report, converted or not", () => {
  const folder = folderWith({ "in/a/good.pas": program, "in/bad.pas": "program bad; begin" });
  folder.epc(["batch", "in", "--out-dir", "out", "--trees"]);
  expect(folder.list("out/epc-trees")).toEqual(["a/good.pas.html", "bad.pas.html"]);
  expect(folder.read("out/epc-report.html")).toContain('href="./epc-trees/a/good.pas.html"');
  expect(folder.read("out/epc-trees/a/good.pas.html")).toContain("runProgram");
});
