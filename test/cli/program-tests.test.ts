import { expect, test } from "vitest";
import { folderWith, printed, tscFile } from "./support.js";

const counter = `module counter; export counter = (next); import StandardOutput;
function next: integer; end;
var count: integer value 10;
function next; begin count := count + 1; next := count end;
to begin do writeln('start'); to end do writeln('end ', count:1); end.`;

const source = `program tally(input, output); import counter;
var total: integer value 0; n: integer;
procedure main; begin read(n); total := total + n + next end;
begin main; writeln(total:1, ' ', random(1000000):1) end.`;

const script = `import { MemoryHost, runProgram } from "./epc-runtime/index.js";
import { loadProgram } from "./epc-runtime/testing.js";
const outputs: string[] = [];
for (const input of ["1", "100", "1", "x"]) {
  const host = new MemoryHost({ input });
  const { main } = await loadProgram(() => import("./tally.js"), host);
  const loaded = host.output;
  runProgram(main);
  outputs.push(loaded, host.output + host.exitCode);
}
await loadProgram(() => import("./counter.js"), new MemoryHost()).catch((error) =>
  outputs.push(error.message),
);
console.log(JSON.stringify(outputs));`;

test("a test loads a program without running it, and each run has its own host and state", () => {
  const folder = folderWith({
    "counter.pas": counter,
    "tally.pas": source,
    "check.ts": script,
    "package.json": '{ "type": "module" }',
  });
  folder.epc(["translate", "tally.pas"]);
  const flags = ["--strict", "--module", "nodenext", "--skipLibCheck"];
  expect(folder.node([tscFile, ...flags, "check.ts"])).toEqual(printed(""));
  const { stdout } = folder.node(["tally.js"], { input: "1" });
  const [, drawn] = /^start\n12 (\d+)\nend 11\n$/.exec(stdout);
  const run = (total) => ["start\n", `start\n${total} ${drawn}\nend 11\n0`];
  expect(JSON.parse(folder.node(["check.js"]).stdout)).toEqual([
    ...[12, 111, 12].flatMap(run),
    "start\n",
    "start\n3",
    expect.stringContaining("no program started"),
  ]);
});
