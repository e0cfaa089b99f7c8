import { expect, test } from "vitest";
import { hello } from "./programs.js";
import { epcFile, folderWith } from "./support.js";

const maths = "module maths; export maths = (tau); const tau = 6.28; end; end.";
const user = "program p(output); import maths; begin writeln(tau) end.";

test.each([
  [
    ["hello.pas", "--checked"],
    "\n  epc run hello.pas --checked\n  epc translate hello.pas --checked\n",
  ],
  [["hello"], "epc run hello.pas"],
  [["src"], "epc batch src --out-dir OUT"],
  [["compile", "hello.pas"], "epc translate hello.pas"],
  [["translate", "hello"], "did you mean 'hello.pas'?"],
  [["run", "./src/usre.pas"], "did you mean './src/user.pas'?"],
  [["check", "other.pas"], "no such file or folder\n"],
  [["batch", "src", "--out-dir", "out", "--prelude", "site.pas"], "the prelude 'site.pas'"],
  [["check", "src/user.pas", "-I", "."], "Searched 'src' and the current folder. Add"],
  [["batch", "src", "--out-dir", "out", "-I", "lib"], "the codebase and 'lib'. Add"],
  [["explain", "E9"], "no diagnostic has the code 'E9'"],
])("epc %j says what to do", (args, advice) => {
  const folder = folderWith({ "hello.pas": hello, "src/user.pas": user, "lib/notes.txt": "" });
  const { status, stderr } = folder.epc(args);
  expect(stderr).toContain(advice);
  expect(status).not.toBe(0);
});

test.each([
  ['{\n  // Strictly.\n  "version": 1, /* so */ "std": "iso7185",\n}', "ISO 7185"],
  ['{\n  "version": 1\n  "checked": true\n}', "epc.json:3:3: this is not valid JSON: expected ','"],
  ['{ "version": 1,\n  "widths": { "real": 0 } }', "epc.json:2:15: 'widths.real' must be"],
  ['{ "version": 1,\n  "foo": 1 }', "epc.json:2:3: 'foo' is not a setting\n"],
  ["", "epc.json:1:1: this is not valid JSON"],
])("the configuration %j", (text, message) => {
  const folder = folderWith({
    "epc.json": text,
    "p.pas": "program p; const c = 1 + 1; begin end.",
  });
  expect(folder.epc(["check", "p.pas"]).stderr).toContain(message);
});

/** Runs epc as if its standard error were a terminal. */
function watched(folder, ...args) {
  folder.write(
    "terminal.cjs",
    `require("node:fs").fstatSync = ((fstat) => (fd, ...rest) =>
       fd === 2 ? { isCharacterDevice: () => true } : fstat(fd, ...rest))(require("node:fs").fstatSync);
     const tty = require("node:tty");
     process.stderr;
     tty.isatty = (fd) => fd === 2;`,
  );
  const env = { ...process.env, NO_COLOR: "1" };
  return folder
    .node(["-r", "./terminal.cjs", epcFile, ...args], { env })
    .stderr.replaceAll("\\", "/");
}

test("translate says what it wrote, on a terminal only", () => {
  const folder = folderWith({ "p.pas": user, "maths.pas": maths });
  const args = ["translate", "p.pas", "-o", "out/"];
  expect(watched(folder, ...args)).toBe("Wrote out/p.ts, out/maths.ts and out/epc-runtime/\n");
  expect(watched(folder, ...args)).toBe("out/p.ts is up to date\n");
  expect(folder.epc(["translate", "p.pas"]).stderr).toBe("");
});

test("check takes a folder, as a batch would read it", () => {
  const folder = folderWith({
    "src/epc.json": '{ "version": 1, "exclude": ["old"] }',
    "src/app/p.pas": user,
    "src/lib/maths.pas": maths,
    "src/old/broken.pas": "program",
    "src/q.pas": "program q; {$I part.pas} begin n := m end.",
    "src/part.pas": "var n: integer;",
  });
  const { status, stdout } = folder.epc(["check", "src", "--format", "json"]);
  expect(JSON.parse(stdout)).toMatchObject([{ file: "src/q.pas", code: "E2001" }]);
  expect(status).toBe(1);
  expect(watched(folder, "check", "src")).toMatch(
    /epc explain E2001\nChecked 3 files: 1 error, 0 warnings\n$/,
  );
});

test("explain shows the wrong program, its message and the mended program", () => {
  expect(folderWith().epc(["explain", "e2201"]).stdout).toMatch(
    /^E2201: [^]+Wrong:[^]+half := 7 \/ 2[^]+example.pas:4:11[^]+Mended:[^]+half := 7 div 2/,
  );
});

test("the help says when overflow stops a program", () => {
  const help = folderWith().epc(["run", "--help"]).stdout.replace(/\s+/g, " ");
  expect(help).toContain("error, which stops a program only with --checked");
});
