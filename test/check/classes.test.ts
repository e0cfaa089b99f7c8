import { expect, test } from "vitest";
import { check, marked } from "./support.js";

const a = "type A = class n: integer; procedure M end; procedure A.M; begin end;";
const o =
  "type O = object constructor Init; procedure V; virtual end; constructor O.Init; begin end; procedure O.V; begin end;";

const prospero = {
  E2003: [`${a} type B = class(A) «n»: char end;`],
  E2305: [
    `${a} type B = class(A) «procedure M(i: integer)»; override; abstract end;`,
    "type A = class procedure M(i: integer) end; «procedure A.M(c: char)»; begin end;",
    "type A = class constructor M end; «procedure A.M»; begin end;",
  ],
  E2302: [`${a} type B = class(A) end; var x: B; procedure p(var y: A); begin end; | p(«x»)`],
  E2307: ["type A = class procedure «M» end;"],
  E2407: ["| «raise»", "| try except try finally «raise» end end"],
  E2404: ["label 1; | goto 1; try «1»: except end"],
  E2701: ["procedure p; type «A» = class end; begin end;"],
  E2702: [
    "type A = class(«A») end;",
    "type A = class end; B = class end; C = class(A, «B») end;",
    "type A = class end; P = property class(«A») end;",
  ],
  E2703: [
    "type P = property class n: char end; Q = property class n: char end; «C» = class(P, Q) end;",
    `type P = property class procedure M; abstract end;
      Q = property class(P) procedure M; override; abstract end;
      R = property class(P) procedure M; override; abstract end; «C» = class(Q, R) end;`,
  ],
  E2704: [
    "type A = class procedure «M»; override; abstract end;",
    `${a} type B = class(A) procedure «M»; abstract end;`,
  ],
  E2705: ["type «A» = class .. end;"],
  E2706: [
    `${a} type V = view of A «z»: integer end;`,
    `${a} type V = view of A function «M»: char end;`,
  ],
  E2707: [
    `${a} procedure A.«M»; begin end;`,
    `${a} type V = view of A procedure M end; procedure V.«M»; begin end;`,
  ],
  E2708: [
    "var r: Root; | r := «Root».Create",
    "type A = class procedure M; abstract end; var r: Root; | r := «A».Create",
    "type A = class procedure M; abstract end; B = class(A) procedure M; override end; procedure B.M; begin «inherited M» end;",
  ],
  E2709: [`${a} | «A.M»`, "| «inherited» M", `${a} var x: A; | «x.Create»`],
  E2710: [
    `${a} var e: Exception; | if «e» is A then`,
    `${a} var x: A; | x := A(«1»)`,
    `${a} var x: A; | write(«integer(x)»)`,
  ],
  E2711: [
    "label 1; | try finally «goto 1» end; 1:",
    "| repeat try finally «break» end until true",
    "procedure p; begin try finally «exit» end end;",
  ],
};

const turbo = {
  E2704: [`${o} type Q = object(O) procedure «V» end; procedure Q.V; begin end;`],
  E2709: [`${o} var p: ^O; | New(p, «V»)`, `${o} var p: ^O; | Dispose(p, «Init»)`],
};

const rows = Object.entries({ prospero, turbo }).flatMap(([dialect, table]) =>
  Object.entries(table).flatMap(([code, all]) => all.map((sketch) => [code, sketch, dialect])),
);

test.each(rows)("%s: %s", (code, sketch, dialect) => {
  const { text, start, end } = marked(sketch);
  const { diagnostics } = check(text, { dialect });
  const found = diagnostics.map(({ code, span }) => ({ code, start: span.start, end: span.end }));
  expect(found, diagnostics.map(({ message }) => message).join("\n")).toEqual([
    { code, start, end },
  ]);
});

test.each([
  `${a} var x: A; | x^.n := 1`,
  `${a} var x: A; | new(x)`,
  `${a} type B = class(A) end; var x: A; y: B; | y := x`,
  `${a} var x: A; procedure p(procedure q); begin end; | p(x.M)`,
  "type A = class procedure M end; procedure A.M; begin Self := Null end;",
  "| try except on E: Exception do E := Null end",
  "| try except on TextWritable do end",
  "| raise 1",
])("%s is refused", (sketch) => {
  expect(check(marked(sketch).text, { dialect: "prospero" }).diagnostics).toHaveLength(1);
});
