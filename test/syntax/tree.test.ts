import { describe, expect, test } from "vitest";
import {
  expressionOf,
  parse,
  problems,
  program,
  shape,
  statementOf,
  textOf,
  validBlock,
} from "./support.js";

describe("expressions", () => {
  test.each([
    ["a - b - c * d / e", "((a - b) - ((c * d) / e))"],
    ["-a mod b + c", "(unary(- (a mod b)) + c)"],
    ["not a = b OR_ELSE c", "(unary(not a) = (b or_else c))"],
    ["a * b ** c >< d", "((a * (b ** c)) >< d)"],
    ["(a) in [1, b..c]", "(parenthesized(a) in set([1 <b c>]))"],
    ["a.b[i, j]^.c", "field(dereference(index(field(a b) [i j])) c)"],
    ["a(.1..2.)@", "dereference(index(a [<1 2>]))"],
    ["m.f(x)^[1].y", "field(index(dereference(call(field(m f) [x])) [1]) y)"],
    ["f(x).a[1..2]", "index(field(call(f [x]) a) [<1 2>])"],
    ["t[1, 2..3]", "index(t [1 <2 3>])"],
    ["t[]", "valueConstructor(t structuredValue([]))"],
    ["t[otherwise -1]", "valueConstructor(t structuredValue([] unary(- 1)))"],
    [
      "m.t[1..2: [x: 1]; otherwise 0]",
      "valueConstructor(<m t> structuredValue([<[<1 2>] structuredValue([<[x] 1>])>] 0))",
    ],
    [
      "t[a, b: 1; case k: c of [d: 2]]",
      "valueConstructor(t structuredValue([<[a b] 1>] <k c structuredValue([<[d] 2>])>))",
    ],
    ["16#fF + $10 + 36#z + 1.5e2", "(((255 + 16) + 35) + 150)"],
    ["'it''s'", `"it's"`],
    ["'a'''#10#$41'#1'", `"a'\\nA#1"`],
    ["a xor b shl 2 rem c", "(a xor ((b shl 2) rem c))"],
    ["a and then b or else c", "((a and_then b) or_else c)"],
    ["a * -b pow -1", "(a * unary(- (b pow unary(- 1))))"],
    ["c::byte + (1)::m.t", "(typeView(c byte) + typeView(parenthesized(1) <m t>))"],
    ["f()", "call(f [])"],
    ["pow pow value", "(pow pow value)"],
  ])("%s", (text, expected) => {
    const expression = expressionOf(`${text} { after }`);
    expect(shape(expression)).toBe(expected);
    expect(textOf(expression)).toBe(text);
  });

  test.each([
    ["x := 8#19", "E1008", {}],
    ["x := 'a'#300", "E1009", {}],
    ["x := 'é€'", "E1010", { dataEncoding: "cp437" }],
  ])(
    "a routine's block is built late, but %s in it is reported at once",
    (text, code, settings) => {
      const routine = `procedure outer; procedure inner; begin ${text} end; begin end;`;
      expect(problems(program(routine), settings)).toEqual([expect.stringContaining(code)]);
    },
  );

  test.each([
    ["8#19", "1:27 E1008 '9' is not a digit in base 8"],
    ["37#1", "1:24 E1007 a base must be from 2 to 36"],
    ["#256", "1:24 E1009 a character code must be from 0 to 255"],
  ])("%s is refused", (text, expected) => {
    expect(problems(program("", `x := ${text}`))).toEqual([expected]);
  });

  test("a data encoding turns characters into its bytes and leaves codes alone", () => {
    const settings = { dataEncoding: "cp437" };
    expect(expressionOf("'é─'#130", settings).value).toBe("\x82\xc4\x82");
    expect(problems(program("", "x := 'a€'"), settings)).toEqual([
      "1:26 E1010 the data encoding cp437 has no character '€'",
    ]);
  });
});

describe("statements", () => {
  test.each([
    ["if a then if b then c else d", "if(a if(b procedureCall(c []) procedureCall(d [])))"],
    ["writeln(f, x:1:2)", "procedureCall(writeln [f <x 1 2>])"],
    ["f(x)^ := 1", "assignment(dereference(call(f [x])) 1)"],
    ["for i := 9 downto 1 do p", "for(i 9 downto 1 procedureCall(p []))"],
    ["for m.c in s do p", "forIn(field(m c) s procedureCall(p []))"],
    ["repeat ; p; until a", "repeat([procedureCall(p [])] a)"],
    ["with a, b^ do while c do p", "with([a dereference(b)] while(c procedureCall(p [])))"],
    [
      "case a of 1, 2..3: otherwise p; q end",
      "case(a [<[1 <2 3>] empty()>] [procedureCall(p []) procedureCall(q [])])",
    ],
    ["case a of 1: p; else q end", "case(a [<[1] procedureCall(p [])>] [procedureCall(q [])])"],
    ["case a of others: p; end", "case(a [<[others] procedureCall(p [])>])"],
    ["done: goto 10", "labelled(done goto(10))"],
    ["return (a) + 1", "return((parenthesized(a) + 1))"],
    ["return (a)", "procedureCall(return [a])"],
    ["return := 1", "assignment(return 1)"],
  ])("%s", (text, expected) => {
    const statement = statementOf(`{ before } ${text} { after }`);
    expect(shape(statement)).toBe(expected);
    expect(textOf(statement)).toBe(text);
  });

  test("labels are equal by value (6.1.8)", () => {
    expect(statementOf("goto 007").label.key).toBe("7");
  });
});

describe("types", () => {
  test.each([
    ["(a)..b", "subrangeType(parenthesized(a) b)"],
    ["(a)", "enumeratedType([a])"],
    [
      "packed array (.char.) of ^m.t",
      "arrayType(packed [namedType(char)] pointerType(namedType(m t)))",
    ],
    ["array [1..2] of t value v", "attributedType(arrayType([subrangeType(1 2)] namedType(t)) v)"],
    [
      "bindable file [t] of type of x",
      "attributedType(bindable fileType(namedType(t) typeInquiry(x)))",
    ],
    ["bindable", "namedType(bindable)"],
    ["restricted t", "restrictedType(namedType(t))"],
    ["string[80]", "discriminatedSchema(string [80])"],
    ["1..9 = 5", "attributedType(subrangeType(1 9) 5)"],
    ["false..a = b", "subrangeType(false (a = b))"],
    [
      "t = ((1, 2), (x: 3))",
      "attributedType(namedType(t) valueList([valueList([1 2]) structuredValue([<[x] 3>])]))",
    ],
    [
      "record a: t; case k: u of 1: (); otherwise (b: t) end",
      "recordType(<[<[a] namedType(t)>] <k namedType(u) [<[1] []>] [<[b] namedType(t)>]>>)",
    ],
  ])("%s", (text, expected) => {
    const { type } = validBlock(program(`var v: ${text} { after };`)).parts[0].declarations[0];
    expect(shape(type)).toBe(expected);
    expect(textOf(type)).toBe(text);
  });
});

describe("declarations", () => {
  test.each([
    ["const c: t = 1;", "constantPart([typedConstant(c namedType(t) 1)])"],
    ["type s(a, b: t) = a..b;", "typePart([schema(s [<[a b] namedType(t)>] subrangeType(a b))])"],
    [
      "function f(protected var a: t; protected: t) = r: t; forward;",
      "routine(<isFunction f [dataParameters(var isProtected [a] namedType(t)) dataParameters(value [protected] namedType(t))] r namedType(t)> forward())",
    ],
    [
      "procedure q(const a: array [l..h: t] of t); external 'lib' name 'q2';",
      "routine(<q [dataParameters(const [a] conformantArray([<l h namedType(t)>] namedType(t)))]> external(lib q2))",
    ],
    ["function f; begin end;", "routine(<isFunction f> <[] [] compound([])>)"],
  ])("%s", (text, expected) => {
    expect(shape(validBlock(program(text)).parts[0])).toBe(expected);
  });

  test("modules, whole and in halves, share a file with a program", () => {
    const { components, diagnostics } = parse(`
      module a interface (input); export i = (x => y, protected v, c..m.d); j = all; end.
      module a implementation; import k qualified only (u => w) in 'k.pas'; to end do q; end.
      module b; export l = (z); procedure z; end; end.
      program p; import i; import j; begin end.`);
    expect(diagnostics).toEqual([]);
    expect(components.map(shape)).toEqual([
      "module(a <interface [input] [<i [exportClause(x y) exportClause(isProtected v) exportRange(c <m d>)]> <j all []>] [] []>)",
      'module(a <[<k qualified only [<u w>] "k.pas">] [] procedureCall(q [])>)',
      "module(b <[] [<l [exportClause(z)]>] [] [routine(z)]> <[] []>)",
      "program(p [] <[<i []> <j []>] [] compound([])>)",
    ]);
  });

  test("every later reserved word can be a name in the default dialect", () => {
    for (const word of "and_then bindable export import module only or_else otherwise pow protected qualified restricted value".split(
      " ",
    )) {
      const text = program(
        `type t = (${word}); procedure ${word}(${word}: ${word}); begin end;`,
        `case ${word} of ${word}: ${word}(${word}); 1: ${word} end`,
      );
      const { arms, otherwise } = validBlock(text).body.statements[0];
      expect([shape(arms[1].body), otherwise]).toEqual([`procedureCall(${word} [])`, undefined]);
    }
  });
});

describe("comments", () => {
  test("are listed in order without their delimiters, and mix their forms", () => {
    const { comments } = parse("{a*) program p; (*b} begin x := '{no}' // c\r\nend.");
    expect(comments.map(({ text, style }) => [text, style])).toEqual([
      ["a", "block"],
      ["b", "block"],
      [" c", "line"],
    ]);
  });

  test("follow Turbo Pascal's rule, with a warning, if the standard's cannot apply", () => {
    const text = program("", "(* a; {old} b; *) c");
    expect(shape(parse(text).block.body)).toBe("compound([procedureCall(c [])])");
    expect(problems(text)).toEqual([expect.stringContaining("W1003")]);
    expect(parse(text, { std: "iso10206" }).hasErrors).toBe(true);
  });
});

describe("the end of a file", () => {
  test("text after 'end.' is ignored with a warning", () => {
    expect(problems("program p; begin end.\nprogram by Ann's aunt {")).toEqual([
      "2:1 W1002 the text after the final 'end.' is ignored",
    ]);
  });

  test("Ctrl-Z and padding are ignored in silence", () => {
    expect(problems("program p;\f begin end.\r\n\x1a\0\0", { std: "iso7185" })).toEqual([]);
  });

  test("a faulty second component is not mistaken for such text", () => {
    expect(problems("module m; export i = (x); end; end.\nprogram p; begin x := end.")).toEqual([
      "2:23 E1001 expected an expression, found 'end'",
    ]);
  });
});
