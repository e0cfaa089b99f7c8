import { expect, test } from "vitest";
import { folderWith } from "../cli/support.js";

const source = `program p(output);
type { A shape. }
  shape = record case round: Boolean of true: (r: real); false: (w: integer) end;
var s: shape; i, zero: integer;
begin
  s.round := true; zero := 0;
  if s.round then
    for i := 1 to 3 do s.r := i;
  writeln(i div zero)
end.
`;

test("what needs a person's eye is marked at its place, and later lines keep their positions", () => {
  const folder = folderWith({ "src/p.pas": source });
  const { review } = JSON.parse(folder.epc(["batch", "src", "-o", "out", "--format=json"]).stdout);
  const text = folder.read("out/p.ts");
  expect(review.map(({ name }) => name)).toEqual(["loop-variable", "variant-record"]);
  expect(text).toMatch(/\n {4}\/\/ REVIEW: i is read after this loop.*\n( {4}\/\/.*\n)* {4}for /);
  expect(text).toMatch(/\/\/ REVIEW: the variants .*\n(\/\/.*\n)*class shape/);
  expect(folder.epc(["run", "src/p.pas"]).stderr).toMatch(/p\.pas:9: run-time error/);
});
