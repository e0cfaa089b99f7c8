import { describe, expect, test } from "vitest";
import { program, runPascal, testOutputs, translated } from "../support/pascal.js";

const prospero = { dialect: "prospero" };

const shapes = `type
  Name = string(20);
  { Anything with an area. }
  Shape = abstract class
    id: integer value 7; { counts from 1 }
    function Area: real; abstract;
    function Title: Name;
    procedure Show
  end;
  Square = class(Shape)
    side: real;
    constructor Create(s: real);
    function Area; override;
    function Title: Name; override
  end;
  Cube = class(Square)
    function Area: real; override;
    destructor Destroy; override
  end;
function Shape.Title; begin Title := 'shape' end;
procedure Shape.Show; begin write(Title, ' ', id:1, ' ', Area:1:1, ';') end;
constructor Square.Create(s: real); begin inherited Create; side := s end;
function Square.Area; begin Area := sqr(Self.side) end;
function Square.Title: Name; begin Title := 'square ' + inherited Title end;
function Cube.Area: real;
  function face: real; begin face := inherited Area + 0 * side end;
begin Area := 6 * face end;
destructor Cube.Destroy; begin write('gone;'); inherited Destroy end;
`;

describe("classes", () => {
  testOutputs(
    [
      [
        "methods are virtual, and inherited ones are not",
        `${shapes} var all: array [1..2] of Shape; i: integer;
        begin all[1] := Square.Create(2); all[2] := Cube.Create(1);
          for i := 1 to 2 do begin all[i].Show; all[i].Destroy end; writeln end`,
        "square shape 7 4.0;square shape 7 6.0;gone;",
      ],
      [
        "is, coercion, Null and with",
        `${shapes} var s, t: Shape; r: Root;
        begin s := Cube.Create(1); t := Null; r := s;
          write(ord(s is Square):1, ord(t is Shape):1, ord(Square.Create(1) is Cube):1, ord(r = s):1,
            ord(Cube(t) = Null):1, ord(r.Equal(s)):1, ord(r.Equal(Cube.Create(1))):1, ' ');
          Square(s).side := 3; Square(r).Show;
          with Square(s) do begin s := Null; side := side - 1; id := 1; Show end;
          writeln end`,
        "1001110 square shape 7 54.0;square shape 1 24.0;",
      ],
      [
        "Copy and Clone copy the fields of the object's own class, and share what those refer to",
        `type Point = record x: integer end;
          A = class p: Point; next: A; function Clone: Root; override end;
          B = class(A) row: array [1..2] of integer end;
        function A.Clone; var c: A; begin c := Copy(Self); c.p.x := c.p.x + 10; Clone := c end;
        var one: B; two, three: A;
        begin one := B.Create; one.p.x := 1; one.row[2] := 2; one.next := one;
          two := Copy(A(one)); three := A(one.Clone); one.p.x := 0; one.row[2] := 0;
          writeln(two.p.x:1, B(two).row[2]:2, three.p.x:3, ord(two.next = one):2, ord(two = three):2) end`,
        "1 2 11 1 0",
      ],
      [
        "property classes bring fields and methods, once each",
        `type
          Sized = property class function Size: integer; abstract end;
          Named = property class tag: char value 'n'; procedure Greet(times: integer) end;
          Loud = property class(Named) procedure Greet(times: integer); override end;
          Base = abstract class(Named, Sized) end;
          Thing = class(Base, Loud, TextWritable)
            function Size: integer; override;
            procedure Greet; override;
            procedure ReadObj(var f: text); override;
            procedure WriteObj; override
          end;
          Quiet = class(Base, Loud) function Size; override end;
          Other = class(Named) end;
        procedure Named.Greet; begin write(tag, times:1) end;
        procedure Loud.Greet; begin inherited Greet(times + 1); write('!') end;
        function Thing.Size; begin Size := 3 end;
        function Quiet.Size; begin Size := 4 end;
        procedure Thing.Greet; begin inherited Greet(times); inherited Base.Greet(times) end;
        procedure Thing.ReadObj; begin read(f, tag) end;
        procedure Thing.WriteObj; begin write(f, '<', tag, '>') end;
        var n: Named; r: Root;
        begin n := Thing.Create; n.tag := 't'; n.Greet(1); TextWritable(n).WriteObj(output);
          r := Quiet.Create; Named(r).Greet(5); write(Sized(r).Size:2, ' ');
          r := Other.Create; writeln(ord(r is Named):1, ord(r is Loud):1, ord(r is Sized):1, ord(n is Sized):1) end`,
        "t2!t1<t>n6! 4 1001",
      ],
      [
        "deferred classes refer to each other, and a method may change what was just tested",
        `type Owner = class .. end;
          Pet = class keeper: Owner; procedure Adopt; procedure Home end;
          Owner = class age: integer; first: Pet; function Older(by: integer): Owner end;
        function Owner.Older; begin age := age + by; Older := Self end;
        procedure Pet.Adopt; begin keeper := Owner.Create; keeper.age := 0; keeper.first := Self end;
        procedure link(var o: Owner); begin o := o.Older(100) end;
        procedure Pet.Home; begin keeper := Null; Adopt; keeper.age := 1; link(keeper);
          if keeper.age = 101 then begin keeper.Older(1); if keeper.age = 102 then write('ok ') end end;
        var p: Pet;
        begin p := Pet.Create; p.Home; writeln(p.keeper.Older(2).Older(3).first.keeper.age:1) end`,
        "ok 107",
      ],
      [
        "a view hides members, whose names a descendant may use again",
        `type Full = class shown, secret: integer; procedure Step; procedure Run end;
          Part = view of Full shown: integer; procedure Run end;
          Heir = class(Part) secret: char; procedure Step end;
        procedure Full.Step; begin secret := 5; shown := secret end;
        procedure Full.Run; begin Step end;
        procedure Heir.Step; begin secret := 'h' end;
        var h: Heir; p: Part;
        begin h := Heir.Create; h.Step; h.Run; p := h; writeln(p.shown:1, h.secret) end`,
        "5h",
      ],
      [
        "the object is found before the arguments, and operands keep their order",
        `type C = class n: integer; procedure Put(v: integer); function Next: integer end;
          D = class(C) function Next; override end;
          Row = array [1..1] of integer;
        var a, b, old: C; g: Row;
        procedure C.Put; begin n := v end;
        function C.Next; begin Next := 0 end;
        function D.Next; begin n := n + 1; g[1] := g[1] + 1; Next := n end;
        function swap: integer; begin a := b; swap := 9 end;
        procedure byValue(r: Row); begin b.Next; write(r[1]:2) end;
        var i: integer;
        begin a := C.Create; b := D.Create; b.n := 1; g[1] := 0; old := a; a.Put(swap); write(old.n:1, b.n:2);
          write(b.n + b.Next * 10 + b.n * 100:4); byValue(g);
          for i := 1 to b.n do b.Next; writeln(b.n:2) end`,
        "9 1 221 1 6",
      ],
      [
        "a goto leaves a method that overrides another",
        `label 9; type C = class procedure Run end; D = class(C) procedure Run; override end;
        procedure C.Run; begin end; procedure D.Run; begin goto 9 end;
        var x: C; begin x := D.Create; x.Run; write('no'); 9: writeln('out') end`,
        "out",
      ],
      [
        "members may have JavaScript's names",
        `type C = class assign, this: integer; procedure constructor_(s: string) end;
          D = class(C) procedure constructor_; override end;
        procedure C.constructor_; begin end;
        procedure D.constructor_; var super: integer; begin super := s.capacity; assign := super; this := 2 end;
        var x: C; begin x := D.Create; x.constructor_('abc'); x := Copy(x); writeln(x.assign:1, x.this:1) end`,
        "32",
      ],
      [
        "classes are exported, and extended where modules import each other",
        `module a; export a = (Base, make); type Base = class n: integer value 1; procedure Say end;
          function make: Base; end;
          import b; procedure Base.Say; begin write(n:1) end; function make; begin make := Heir.Create end; end.
        module b; export b = (Heir); import a; type Heir = class(Base) m: integer value 2; procedure Say; override end; end;
          procedure Heir.Say; begin inherited Say; write(m:1) end; end.
        program main(output); import a; b qualified;
        begin make.Say; Copy(b.Heir.Create).Say; writeln(ord(make is Base):2) end.`,
        "1212 1",
      ],
    ].map((each) => [...each, prospero]),
  );

  test.each([
    ["s := Square.Create(1); s := Cube(s)", false, "an object of Square cannot be coerced to Cube"],
    ["s := Null; s.Show", false, "nil pointer dereferenced"],
    ["s := Square.Create(1); s.Destroy; s.Show", true, "has been disposed of"],
  ])("%s is an error", async (text, checked, message) => {
    const source = program(`${shapes} var s: Shape; begin ${text} end`);
    const { stderr, exitCode } = await runPascal(source, { ...prospero, checked });
    expect([stderr, exitCode]).toEqual([expect.stringContaining(message), 3]);
  });

  test("they read as TypeScript classes", async () => {
    const files = await translated(
      program(`${shapes} var s: Shape; begin s := Cube.Create(1); s.Show end`),
      prospero,
    );
    for (const text of [
      "/** Anything with an area. */\nabstract class Shape extends Root {\n  id: number = 7; // counts from 1",
      "  abstract Area(): number;",
      "  Create(s: number): this {\n    this.side = s;\n    return this;\n  }",
      "override Title(): Name {",
      "super.Destroy();",
      "= new Cube().Create(1);",
    ])
      expect(files["main.ts"]).toContain(text);
  });
});

// Free Pascal prints the same under -Mtp.
describe("Borland's objects", () => {
  const figures = `type
    PPoint = ^TPoint; PCircle = ^TCircle;
    TPoint = object
      x: integer;
      constructor Init(ax: integer);
      destructor Done; virtual;
      procedure Show; virtual;
      procedure Name;
      procedure Both;
    private
      hidden: integer;
    end;
    TCircle = object(TPoint)
      r: integer;
      constructor Init(ax, ar: integer);
      destructor Done; virtual;
      procedure Show; virtual;
      procedure Name(c: char);
    end;
  constructor TPoint.Init(ax: integer); begin x := ax; hidden := 0 end;
  destructor TPoint.Done; begin write('-p') end;
  procedure TPoint.Show; begin write('p', x) end;
  procedure TPoint.Name; begin write('N') end;
  procedure TPoint.Both; begin Name; Show; write(' ') end;
  constructor TCircle.Init(ax, ar: integer); begin inherited Init(ax); Self.r := ar end;
  destructor TCircle.Done; begin write('-c'); TPoint.Done end;
  procedure TCircle.Show; begin TPoint.Show; write('c', r) end;
  procedure TCircle.Name(c: char); begin write(c) end;
  `;
  testOutputs(
    [
      [
        "only virtual methods depend on the object",
        `${figures} var c: TCircle; p: PPoint; q: PCircle;
        begin c.Init(1, 2); c.Name('n'); c.Both; New(q, Init(3, 4)); p := q; p^.Name; p^.Both;
          with PCircle(p)^ do begin r := 5; Show end; Dispose(p, Done);
          p := New(PCircle, Init(6, 7)); p^.Show; c.Done; c.Show; writeln end`,
        "nNp1c2 NNp3c4 p3c5-c-pp6c7-c-pp1c2",
      ],
      [
        "a constructor may fail, and TypeOf tells the object's own type",
        `type PA = ^TA; PB = ^TB;
          TA = object n: integer; constructor Init(k: integer); procedure V; virtual end;
          TB = object(TA) constructor Init(k: integer) end;
        constructor TA.Init(k: integer); begin if k < 0 then Fail; n := k end;
        constructor TB.Init(k: integer); begin if not inherited Init(k) then Fail; n := n + 1 end;
        procedure TA.V; begin write(TypeOf(Self) = TypeOf(TB), ' ') end;
        var p: PA; a: TA;
        begin p := New(PB, Init(-1)); write(p = nil, ' '); p := New(PB, Init(1)); p^.V; a.Init(1); a.V; writeln(p^.n) end`,
        "TRUE TRUE FALSE 2",
      ],
      [
        "objects hold procedures, pass through untyped pointers, and have constant values",
        `type PA = ^TA; Step = function(i: integer): integer;
          TA = object n: integer; f: Step; function Run: integer; function Me: PA end;
        const c: TA = (n: 4; f: nil);
        function twice(i: integer): integer; far; begin twice := 2 * i end;
        function TA.Run: integer; begin Run := f(n) end;
        function TA.Me: PA; begin Me := @Self end;
        var u: Pointer;
        begin c.f := twice; u := c.Me; writeln(c.Run, ' ', c.f(1), ' ', PA(u)^.Me^.Run, ' ', SizeOf(c.n)) end`,
        "8 2 8 2",
      ],
      [
        "clearing or moving an ancestor leaves the descendant's fields",
        `type A = object x: integer; procedure Clear end; B = object(A) y: integer end;
        procedure A.Clear; begin FillChar(Self, SizeOf(Self), 0) end;
        procedure shift(var p, q: A); begin Move(p, q, SizeOf(A)) end;
        var one, two: B;
        begin one.x := 1; one.y := 2; one.Clear; write(one.x, one.y);
          two.x := 3; two.y := 4; shift(two, one); writeln(one.x, one.y) end`,
        "0232",
      ],
      [
        "assignment copies the fields of the target's type, and leaves its class",
        `${figures} var p: TPoint; c, d: TCircle; row: array [1..2] of TCircle;
        procedure put(var t: TPoint; var from: TPoint); begin t := from end;
        procedure bump(t: TCircle); begin t.Init(0, 0) end;
        begin p.Init(0); c.Init(1, 2); d.Init(3, 4); p := c; p.Both; put(c, d); c.Both;
          row[2].Init(0, 0); row[2] := d; d.r := 9; bump(row[2]); row[2].Both; TCircle(c).r := 8; c.Show; writeln end`,
        "Np1 Np3c2 Np3c4 p3c8",
      ],
    ].map((each) => [...each, { dialect: "turbo" }]),
  );
});

test.each([
  ["turbo", "B1 B2 B2 "],
  ["gnu", "A1 B2 B2 "],
])("in %s, a descendant as a value, const and var parameter prints %s", async (dialect, output) => {
  const source = program(`type A = object n: integer; constructor I; procedure V; virtual end;
      B = object(A) procedure V; virtual end;
    constructor A.I; begin n := 2 end;
    procedure A.V; begin write('A', n, ' ') end; procedure B.V; begin write('B', n, ' ') end;
    procedure byValue(o: A); begin o.n := 1; o.V end;
    procedure asConst(const o: A); begin o.V end;
    procedure asVar(var o: A); begin o.V end;
    var x: B; begin x.I; byValue(x); asConst(x); asVar(x) end`);
  expect((await runPascal(source, { dialect })).stdout).toBe(output);
});

test("GNU Pascal has classes with 'as', whose methods are virtual only if they say so", async () => {
  const source = program(`type A = class constructor Make; procedure S; procedure V; virtual end;
      B = class(A) n: integer; procedure S; procedure V end;
    constructor A.Make; begin end;
    procedure A.S; begin write('s') end; procedure A.V; begin write('v') end;
    procedure B.S; begin write('S') end; procedure B.V; begin write('V') end;
    var x: A; begin x := B.Make; x.S; x.V; (x as B).S; (x as B).n := 3; with x as B do write(n + (x as B).n) end`);
  expect((await runPascal(source, { dialect: "gnu" })).stdout).toBe("sVS6");
});
