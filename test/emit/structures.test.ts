import { printStructure } from "ts-morph";
import { expect, test, vi } from "vitest";
import { emit } from "../../src/emit/index.js";
import { bindingOf } from "./random-trees.js";

vi.mock("ts-morph", async (original) => {
  const morph = await original();
  return { ...morph, printStructure: vi.fn(morph.printStructure) };
});

test("ts-morph prints the real names, types, parameters and members, each time", () => {
  const zero = { kind: "literal", value: 0, text: undefined };
  const parameters = [{ binding: bindingOf("by"), type: ["number"] }];
  const members = [
    { kind: "property", name: "x", isReadonly: false, type: ["number"], initializer: zero },
    { kind: "method", name: "move", parameters, returnType: ["void"], body: [] },
  ];
  const statements = [{ kind: "class", binding: bindingOf("Point"), isExported: true, members }];
  const print = () => emit({ header: [], imports: [], statements, exports: [] }, false).text;
  const text = "export class Point {\n  x: number = 0;\n\n  move(by: number): void {}\n}\n";
  expect([print(), print()]).toEqual([text, text]);

  const structure = {
    name: "Point",
    properties: [{ name: "x", type: "number", initializer: "0" }],
    methods: [{ name: "move", parameters: [{ name: "by", type: "number" }], returnType: "void" }],
  };
  expect(printStructure.mock.calls.map(([each]) => each)).toMatchObject([structure, structure]);
});
