import path from "node:path";
import fc from "fast-check";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { generateModule, loadGrammar } from "../../src/peg/index.js";
import { folderWith, root } from "../cli/support.js";
import { load, shape } from "./helpers.js";
import { actions, grammars, inputs, printRules } from "./random-grammars.js";

const builders = { parts: (parts) => parts, number: (_, { text }) => Number(text), none() {} };

test.each([
  ["a=alpha '=' b=N => parts", "x=12", { a: "x", b: 12 }],
  ["a=alpha? b=N? => parts", "1", { b: 1 }],
  ["a=N (',' a=N)* => parts", "1", { a: [1] }],
  ["a=N (',' a=N)* => parts", "1,2,3", { a: [1, 2, 3] }],
  ["a=alpha* b=~digit* => parts", "12", { a: [], b: "12" }],
  ["a=('(' N ')') => parts", "(7)", { a: 7 }],
  ["a=(N / alpha)+ => parts", "1x", { a: [1, "x"] }],
  ["a=(alpha :'-' alpha) => parts", "x-y", { a: "xy" }],
  ["a=list(N, ',') => parts", "4", { a: [4] }],
  ["list0(a=N, ',') => parts", "4,5", { a: [4, 5] }],
  ["a=(b=N => parts) b=alpha => parts", "1x", { a: { b: 1 }, b: "x" }],
  ["@(a=alpha b=N) => parts", "1x", { a: "x", b: 1 }],
  ["a=E b=N => parts\nE <~ 'e'* => parts", "1", { a: {}, b: 1 }],
  ["a=(N => none) => parts", "1", { a: undefined }],
  ["a=digits{plain} => parts", "12", { a: 12 }],
  ["a=S '-' b=N => parts / N", "8-2-1", { a: { a: 8, b: 2 }, b: 1 }],
  ["__proto__=N => parts", "1", JSON.parse('{"__proto__":1}')],
  ["(N ';')*", "1;", [1]],
  ["&N :N ';' N", "1;2", 2],
])("%s on %j", (body, input, expected) => {
  const plain = (node) => Number(node.text);
  const parser = load(`S <- ${body}\nN <~ digits => number`, { builders, actions: { plain } });
  expect(parser.parse(input, { complete: true }).value).toStrictEqual(expected);
  expect(parser.parse(input, { trace: { log() {} } }).value).toStrictEqual(expected);
});

test("a part's text leaves out the spacing, and another grammar's builders run too", () => {
  const grammars = ["Other: N <- digits => number"];
  const parser = load("S < a=identifier b=Other.N => parts", { builders, grammars });
  expect(parser.parse(" ab  12 ").value).toEqual({ a: "ab", b: 12 });
});

test("builders run once each, in order, and only for a parse that succeeds", () => {
  const seen = [];
  const note = (_, { text }) => seen.push(text);
  const parser = load("S <- W '!' => note / W W => note\nW <- alpha => note", {
    builders: { note },
  });
  const failed = parser.parse("a?");
  expect([failed.value, failed.failure.offset, seen]).toEqual([undefined, 1, []]);
  expect([parser.parse("ab").root.value, seen]).toEqual([3, ["a", "b", "ab"]]);
});

test("a tree as deep as the input is long needs no stack", () => {
  const parser = load("S <- a=S '+' b=N => add / N\nN <- digit => number", {
    builders: { ...builders, add: ({ a, b }) => a + b },
  });
  expect(parser.parse(`1${"+1".repeat(30_000)}`).value).toBe(30_001);
});

test.each([
  ["S <- a='x'", "2:6: error: no builder is given the part 'a'"],
  ["S <- a=(b='x') => parts", "no builder is given the part 'b'"],
  ["S <- !(a='x') => parts", "no builder is given the part 'a'"],
  ["S <- 'x' => numbr", "no builder named 'numbr' was supplied; did you mean 'number'?"],
  ["S <- 'x' =>", "expected a name"],
  ["S <- @('x' 'y' => parts)", "a builder goes after the unordered group"],
])("%s is refused", (rules, message) => {
  expect(() => load(rules, { builders })).toThrow(message);
});

test("builders change no tree", () => {
  const property = fc.property(grammars, fc.array(inputs, { minLength: 8 }), (rules, texts) => {
    const text = printRules(rules);
    const marked = text.replace(/^([A-D] <\S*) (.*)$/gm, "$1 all=$2 => parts");
    const [plain, building] = [text, marked].map((each) => load(each, { actions, builders }));
    for (const input of texts) {
      const [expected, found] = [plain, building].map((parser) => parser.parse(input));
      expect([shape(found.root), found.failure?.message], marked).toEqual([
        shape(expected.root),
        expected.failure?.message,
      ]);
    }
  });
  fc.assert(property, { seed: 10206, numRuns: 40, endOnFailure: true });
});

test.each([12, "", false, null, [1], { kind: "leaf" }, new Map()])(
  "an action that returns %j gives the node that value",
  (value) => {
    const parser = loadGrammar("G: S <- 'a'{f}", { actions: { f: () => value } });
    expect([parser.parse("a").value, parser.parse("b").ok]).toEqual([value, false]);
  },
);

describe("tsc", () => {
  const sums = `Sums:
    Sums   <- (Sum ';')*
    Sum    <- left=Sum op=[-+] right=Atom => binary / Atom
    Atom   <- Number / name=identifier '(' list0(args=Sum, ',') ')' => call
    Number <- sign='-'? text=digits => number`;
  const typed = (uses, number = "({ sign, text }) => Number((sign ?? '') + text)") => `
    import { createParser } from "./sums.js";
    type Tree = number | { op: string; operands: Tree[] };
    const parser = createParser<{ Sum: Tree; Atom: Tree; Number: number }>({
      builders: {
        binary: ({ left, op, right }) => ({ op, operands: [left, right] }),
        call: ({ name, args }) => ({ op: name, operands: args }),
        number: ${number},
      },
    });
    ${uses}`;
  const acting = (uses) => `import { createParser } from "./acting.js";
    import type { Action, Bindings } from "epc/peg/support";
    declare const table: Record<string, Action<number>>, bindings: Bindings<number>;
    ${uses}`;
  const files = {
    "sums.ts": generateModule(sums),
    "acting.ts": generateModule("G: S <- digits{number}"),
    "headed.ts": `${generateModule("G: S <- a=S '+' b=N => add / N\nN <- text=digits => read", {
      header: `const add = ({ a, b }: { a: number; b: number }) => a + b;
        const read = ({ text }: { text: string }) => Number(text);`,
    })} const sum: number | undefined = parser.parse("1+2").value;`,
    "good.ts": typed(`const all = parser.parse(""), one = parser.parse("", { rule: "Number" });
      const trees: Tree[] = all.ok ? all.value : [];
      const n: number | string = one.failure ? one.failure.message : one.value;`),
    "released.ts": acting(`createParser<number>({ actions: table });
      createParser<number>(bindings);
      createParser({ actions: { number: (node) => node, spare: (node) => node } });
      const a: number = createParser({ actions: { number: () => ({ value: 1 }) } }).parse("").root.value;
      const b: number = createParser<number>({ actions: { number: (n) => Number(n.text) } }).parse("").value;`),
    "wrong-result.ts": typed("", "({ text }) => text"),
    "absent-part.ts": typed("", "({ sign }) => sign.length"),
    "unknown-part.ts": typed("", "({ txt }) => 1"),
    "failed-parse.ts": typed("parser.parse('').value.length;"),
    "misspelt-builder.ts": typed("").replace("call:", "cal:"),
    "misspelt-action.ts": acting("createParser({ actions: { numbr: (node) => node } });"),
  };

  test("accepts right uses of a generated module, and refuses each wrong one", () => {
    const folder = folderWith(files);
    const program = ts.createProgram(Object.keys(files).map(folder.at), {
      strict: true,
      target: ts.ScriptTarget.ES2023,
      lib: ["lib.es2023.d.ts"],
      module: ts.ModuleKind.Preserve,
      types: [],
      paths: { "epc/peg/support": [path.join(root, "src/peg/support/index.ts")] },
    });
    const errors = Object.keys(files).flatMap((name) => {
      const [first] = program.getSemanticDiagnostics(program.getSourceFile(folder.at(name)));
      return first ? [[name, ts.flattenDiagnosticMessageText(first.messageText, " ")]] : [];
    });
    expect(Object.fromEntries(errors)).toEqual({
      "wrong-result.ts": expect.stringContaining("'string' is not assignable to type 'number'"),
      "absent-part.ts": expect.stringContaining("'sign' is possibly 'undefined'"),
      "unknown-part.ts": expect.stringContaining("'txt' does not exist"),
      "failed-parse.ts": expect.stringContaining("possibly 'undefined'"),
      "misspelt-builder.ts": expect.stringContaining("Did you mean to write 'call'?"),
      "misspelt-action.ts": expect.stringContaining("Did you mean to write 'number'?"),
    });
  });
});
