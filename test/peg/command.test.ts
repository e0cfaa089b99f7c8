import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { loadGrammar } from "../../src/peg/index.js";
import { folderWith, root } from "../cli/support.js";

const sample = (name) => path.join(root, "samples/grammars", name);

/** Runs TypeScript in a project that has epc installed. */
function runModule(code) {
  const compilerOptions = { target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.ESNext };
  const folder = folderWith({ "g.mjs": ts.transpile(code, compilerOptions) });
  fs.mkdirSync(folder.at("node_modules"));
  fs.symlinkSync(root, folder.at("node_modules/epc"), "junction");
  const { stdout, stderr } = folder.node(["g.mjs"]);
  return stdout + stderr;
}

describe("epc grammar check", () => {
  test("reports faults with their places", () => {
    const folder = folderWith({ "g.peg": "G:\nS <- Missing\nIdle <- 'a'\n" });
    const { status, stderr } = folder.epc(["grammar", "check", "g.peg"]);
    expect(status).toBe(1);
    expect(stderr).toContain(
      "g.peg:2:6: error: the rule 'Missing' is not defined\n 2 | S <- Missing\n   |      ^^^^^^^\n",
    );
    expect(stderr).toContain("g.peg:3:1: warning: the rule 'Idle' is unused");
  });

  test("lists cycles, finds a base beside the grammar, and fails on warnings if strict", () => {
    const folder = folderWith({
      "base.peg": "# comment\nBase: E <- F 'n' / 'n'\nF <- E '+'",
      "g.peg": "G extends Base: F <- super / E '-'\nIdle <- 'a'",
      "broken.peg": "Broken: (",
    });
    expect(folder.epc(["grammar", "check", "g.peg"])).toMatchObject({
      status: 0,
      stdout: "left recursion (indirect): E -> F -> E\ng.peg: 3 rules, 0 errors, 1 warning\n",
    });
    expect(folder.epc(["grammar", "check", "g.peg", "--strict"]).status).toBe(1);
    expect(folder.epc(["grammar", "check", "absent.peg"]).status).toBe(2);
  });
});

describe("epc grammar compile", () => {
  const grammar = String.raw`G:
    S <- Sum{total} ';' P('') @('x' 'Y'i?) ('é' | [é😀] 'z'){1,2} &('q' / 'r' / 's' / 'tt') rest
    Sum <- Sum '+' N / Again / N
    Again <- Sum '!'
    N <- ~digit+
    P(r) <- '*/\'"\\' P('${"`${x}`"}' r) / r`;
  const header = `import type { ParseNode } from "epc/peg/support";
    const total = (node: ParseNode) => ({ value: node.children.length });
    const rest = (input: string): number => input.length;`;

  test("writes a module that passes tsc --strict and gives the same tree", () => {
    const folder = folderWith({ "g.peg": grammar, "head.txt": header });
    const flags = ["--header", "head.txt", "--parser", "rest"];
    expect(folder.epc(["grammar", "compile", "g.peg", ...flags]).status).toBe(0);

    const program = ts.createProgram([folder.at("g.ts")], {
      strict: true,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.Preserve,
      types: [],
      skipLibCheck: true,
      paths: { "epc/peg/support": [path.join(root, "src/peg/support/index.ts")] },
    });
    expect(ts.getPreEmitDiagnostics(program).map((each) => each.messageText)).toEqual([]);

    const input = "1+2!;*/'\"\\`${x}`yx😀zq…";
    const uses = `console.log(JSON.stringify(parser.parse(${JSON.stringify(input)}).root));
      console.log(parser.parse("1+").failure.message);`;
    const loaded = loadGrammar(grammar, {
      actions: { total: (node) => ({ value: node.children.length }) },
      parsers: { rest: (text) => text.length },
    }).parse(input);
    expect(loaded.ok).toBe(true);
    expect(runModule(folder.read("g.ts") + uses)).toBe(
      `${JSON.stringify(loaded.root)}\nexpected digit, but found the end of the input\n`,
    );
  }, 60_000);

  test("keeps modules of the first format working", () => {
    const module = fs.readFileSync(path.join(root, "test/peg/format-1.txt"), "utf8");
    const uses = `const { root, failure } = parser.parse("1+2!;yx😀zq(n)(n).é.é w");
      console.log(failure?.message, root.matches.join(" "), root.value);
      console.log(parser.parse("1+").failure.message);`;
    expect(runModule(module + uses)).toBe(
      "undefined 1 + 2 ! ;  Y x 😀 z q (n) (n) .é .é w 1\nexpected digit, but found the end of the input\n",
    );
  });

  test("overwrites only its own output", () => {
    const folder = folderWith({ "g.peg": "G: S <- 'a'", "g.ts": "mine" });
    const compile = (...flags) => folder.epc(["grammar", "compile", "g.peg", ...flags]).status;
    expect([compile(), folder.read("g.ts")]).toEqual([2, "mine"]);
    expect([compile("--force"), compile(), compile("-o", "out/")]).toEqual([0, 0, 0]);
    expect([compile("-o", "g.peg", "--force"), folder.read("g.peg")]).toEqual([2, "G: S <- 'a'"]);
    expect(folder.list()).toEqual(["g.peg", "g.ts", "out/g.ts"]);
  });
});

describe("epc grammar test", () => {
  test.each(["calculator", "json", "outline"])("passes the sample %s", (name) => {
    const { status, stdout } = folderWith().epc(["grammar", "test", sample(`${name}.peg`)]);
    expect([status, stdout]).toEqual([0, expect.stringMatching(/ [1-9] passed, 0 failed/)]);
  });

  test("reports each failing test, with actions from a module", () => {
    const folder = folderWith({
      "g.peg": "G: S <- N{small}\nN <- digits",
      "g.tests": 'version 1\n"1" like S->N\n"1" like ^S\n"100" parses\n"100" fails\nX "1" parses',
      "b.mjs": "export const actions = { small: (n) => ({ ok: n.ok && Number(n.text) < 9 }) };",
    });
    const { status, stdout, stderr } = folder.epc(["grammar", "test", "g.peg", "--bindings=b.mjs"]);
    expect([status, stdout]).toEqual([1, "g.tests: 2 passed, 3 failed\n"]);
    expect(stderr).toMatch(/g\.tests:3:1: .*is not like[^]*g\.tests:4:1: [^]*no rule 'X'/);
  });

  test("refuses a file of a later version", () => {
    const folder = folderWith({ "g.peg": "G: S <- 'a'", "g.tests": 'version 2\n"a" parses' });
    const { status, stderr } = folder.epc(["grammar", "test", "g.peg"]);
    expect([status, stderr]).toEqual([1, expect.stringContaining("up to version 1")]);
  });
});

test("the calculator sample computes", () => {
  const args = ["--import", "tsx", sample("calculator.ts"), " 2 * (3 + 4) ^ 2 - 8 - -1"];
  expect(folderWith().node(args, { cwd: root }).stdout).toBe("91\n");
});
