/**
 * The same two languages for each engine, with inputs. Each grammar yields one node for each
 * construct, with its kind, span and children, in the way that its engine does best.
 */

export interface Language {
  readonly name: string;
  readonly epc: string;
  readonly peggy: string;
  readonly ohm: string;
  /** The Ohm rules whose nodes the other two also make. */
  readonly ohmNodes: readonly string[];
  readonly input: string;
}

function seededRandom(): (limit: number) => number {
  let state = 10206;
  return (limit) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state >>> 8) % limit;
  };
}

function jsonInput(): string {
  const random = seededRandom();
  const records = Array.from({ length: 500 }, (_, id) => ({
    id,
    name: `item "${random(1e6).toString(36)}" of ${random(100)}`,
    price: random(1e5) / 100,
    stocked: random(2) === 0,
    parent: null,
    tags: Array.from({ length: random(5) }, () => random(1e6).toString(36)),
    size: { width: random(500), height: -random(500), corners: [[random(9), random(9) * 1e21]] },
  }));
  return JSON.stringify(records, null, 1);
}

function expressionInput(): string {
  const random = seededRandom();
  const operand = (depth: number): string => {
    if (depth > 0 && random(4) === 0) return `(${expression(depth - 1)})`;
    return random(2) === 0 ? `${random(10000)}` : `x${random(1e4).toString(36)}`;
  };
  const expression = (depth: number): string =>
    Array.from({ length: 1 + random(4) }, () => `${operand(depth)} ${"+-*/"[random(4)]} `).join(
      "",
    ) + operand(depth);
  return Array.from({ length: 600 }, () => `${expression(4)};\n`).join("");
}

// `range()` gives offsets alone; `location()` would also work out lines, and slow Peggy down.
const peggyNode = `{{ const node = (kind, { start, end }, children) => ({ kind, start, end, children }); }}`;

export const languages: readonly Language[] = [
  {
    name: "JSON",
    input: jsonInput(),
    epc: String.raw`Json:
      @Document <- _ Value eoi
      Value     <- (Object / Array / String / Number / Constant) _
      @Object   <- '{' _ (Member (',' _ Member)*)? '}'
      @Member   <- String _ ':' _ Value
      @Array    <- '[' _ (Value (',' _ Value)*)? ']'
      @String   <~ '"' (!["\\] . / '\\' .)* '"'
      @Number   <~ '-'? [0-9]+ ('.' [0-9]+)? ([eE] [-+]? [0-9]+)?
      @Constant <- 'true' / 'false' / 'null'
      _         <: [ \t\r\n]*`,
    peggy: String.raw`${peggyNode}
      Document = _ v:Value { return node("Document", range(), [v]); }
      Value    = @(Object / Array / String / Number / Constant) _
      Object   = "{" _ m:Member|.., "," _| "}" { return node("Object", range(), m); }
      Member   = k:String _ ":" _ v:Value { return node("Member", range(), [k, v]); }
      Array    = "[" _ v:Value|.., "," _| "]" { return node("Array", range(), v); }
      String   = '"' ([^"\\] / "\\" .)* '"' { return node("String", range(), []); }
      Number   = "-"? [0-9]+ ("." [0-9]+)? ([eE] [-+]? [0-9]+)? { return node("Number", range(), []); }
      Constant = ("true" / "false" / "null") { return node("Constant", range(), []); }
      _        = [ \t\r\n]*`,
    ohm: String.raw`Json {
      Document = Value
      Value    = Object | Array | string | number | constant
      Object   = "{" ListOf<Member, ","> "}"
      Member   = string ":" Value
      Array    = "[" ListOf<Value, ","> "]"
      string   = "\"" (~("\"" | "\\") any | escape)* "\""
      escape   = "\\" any
      number   = "-"? digit+ ("." digit+)? (("e" | "E") ("-" | "+")? digit+)?
      constant = "true" | "false" | "null"
    }`,
    ohmNodes: ["Document", "Object", "Member", "Array", "string", "number", "constant"],
  },
  {
    name: "expressions",
    input: expressionInput(),
    epc: String.raw`Expressions:
      @List    <- _ (Sum ';' _)* eoi
      @Sum     <- Sum [-+] _ Product / Product
      @Product <- Product [*/] _ Atom / Atom
      Atom     <- ('(' _ Sum ')' / Number / Name) _
      @Number  <~ [0-9]+
      @Name    <~ [a-z] [a-z0-9]*
      _        <: [ \n]*`,
    // Peggy refuses left recursion, so its actions fold a list into the same tree.
    peggy: String.raw`${peggyNode.slice(0, -2)}
        const fold = (kind, start, first, rest) => rest.reduce(
          (left, right) => node(kind, { start, end: right.end }, [left, right]),
          node(kind, first, [first]));
      }}
      List    = _ s:(@Sum ";" _)* { return node("List", range(), s); }
      Sum     = a:Product b:([-+] _ @Product)* { return fold("Sum", offset(), a, b); }
      Product = a:Atom b:([*/] _ @Atom)* { return fold("Product", offset(), a, b); }
      Atom    = @("(" _ @Sum ")" / Number / Name) _
      Number  = [0-9]+ { return node("Number", range(), []); }
      Name    = [a-z] [a-z0-9]* { return node("Name", range(), []); }
      _       = [ \n]*`,
    ohm: String.raw`Expressions {
      List    = (Sum ";")*
      Sum     = Sum ("-" | "+") Product -- more
              | Product
      Product = Product ("*" | "/") Atom -- more
              | Atom
      Atom    = "(" Sum ")" -- group
              | number | name
      number  = digit+
      name    = "a".."z" ("a".."z" | digit)*
    }`,
    ohmNodes: ["List", "Sum", "Product", "number", "name"],
  },
];
