/** Writes random programs in Borland's forms. docs/differential.md tells what they hold. */
import type { Generated } from "../generator/index.js";
import { Random } from "../generator/random.js";
import { Expressions } from "./expressions.js";
import { Statements } from "./statements.js";

const DATA = `type
  PInt = ^integer; TOp = function(a, b: integer): integer; TRow = array[0..3] of integer;
  TRec = record s: shortint; b: byte; i: integer; w: word; l: longint; name: string[7]; op: TOp end;
var
  s1, s2: shortint; b1, b2: byte; i1, i2, zero: integer; w1, w2: word; l1, l2: longint;
  x, y: real; c: char; text1, text2: string[30]; short: string[4]; members: set of 0..31;
  rec: TRec; link: ^TRec; row: TRow; long: array[-2..4] of integer;
  at: PInt; carrier: pointer; op: TOp; data: file of integer; log: text;`;

const HELPERS = {
  "function Mix(a, b: integer): integer; far;": "begin Mix := a * 31 + b end;",
  "function Gap(a, b: integer): integer; far;": "begin Gap := a - b end;",
  "function Ticket: longint;": "const n: word = 65533;\nbegin inc(n); Ticket := n end;",
  "function Sum(const a: array of integer): longint;":
    "var k: integer; t: longint;\nbegin t := 0; for k := Low(a) to High(a) do t := t * 3 + a[k]; Sum := t end;",
  "procedure Turn(var a: array of integer);":
    "var k: integer;\nbegin for k := 1 to High(a) do a[k - 1] := a[k] + k; a[High(a)] := i1 end;",
  "function Shout(s: string): string;":
    "var k: byte; t: string;\nbegin for k := 1 to length(s) do t[k] := upcase(s[k]); t[0] := s[0]; Shout := t end;",
  "procedure Keep(var n: integer);": "begin at := @n end;",
};

const CONSTANTS = `const
  Ops: array[0..1] of TOp = (Mix, Gap); Table: TRow = (5, -30000, $7fff, 0);
  Names: array[0..1] of string[12] = ('north', 'so'#117'th');
  Start: TRec = (s: -3; b: 250; i: 12345; w: $ff00; l: -100000; name: 'start'; op: Gap);`;

function start(random: Random): string {
  const values = { s: 127, b: 255, i: 32767, w: 65535, l: 2147483647 };
  const assignments = Object.entries(values).flatMap(([letter, high]) =>
    [1, 2].map(
      (n) => `${letter}${n} := ${random.between("bw".includes(letter) ? 0 : -high, high)};`,
    ),
  );
  return `${assignments.join(" ")}
rec := Start; link := @rec; at := @i1; carrier := @row[1]; op := Mix; c := 'q'; x := 2.5; y := 0.75;
text1 := 'one two'; assign(data, 'data.bin'); rewrite(data); assign(log, 'log.txt')`;
}

const REPORT = `writeln(s1, ' ', s2, ' ', b1, ' ', b2, ' ', i1, ' ', i2, ' ', w1, ' ', w2, ' ', l1, ' ', l2);
writeln(text1, '|', text2, '|', short, '|', rec.name, '|', Names[0], '|', Names[1], '|', x:0:3, y);
writeln(Sum(row), ' ', Sum(Table), ' ', Sum(long), ' ', rec.l, ' ', link^.w, ' ', Start.i);
close(data); erase(data)`;

const COUNTERS = "var k1, k2: integer;";

/** Half of the programs keep their data in a unit, which is in a cycle with a second one. */
function program(random: Random): Pick<Generated, "source" | "files"> {
  const names: string[] = [];
  const procedures = random.several(1, 3, (index) => {
    const heading = `procedure Step${index}(var n: integer; s: string);`;
    const statements = new Statements(random, [...names]);
    const leave = `if ${new Expressions(random).boolean(1)} then exit`;
    names.push(`Step${index}`);
    const body = `${statements.sequence(1, 3, 1)};\ninc(n, length(s)); ${leave};\n${statements.sequence(1, 2, 1)}`;
    return [heading, `${COUNTERS}\nbegin\n${body};\nwriteln(s, n)\nend;`];
  });
  const main = `${new Statements(random, names).sequence(25, 35)};\n${REPORT}`;
  const whole = (routines: readonly string[][]): string => routines.flat().join("\n");
  const headings = (routines: readonly string[][]): string =>
    routines.map(([heading]) => heading).join("\n");
  const helpers = Object.entries(HELPERS);
  if (random.chance(0.5)) {
    const parts = [DATA, whole(helpers), CONSTANTS, whole(procedures), COUNTERS];
    return { source: `${parts.join("\n")}\nbegin\n${start(random)};\n${main}\nend.\n`, files: {} };
  }
  const unit = (name: string, shown: string, hidden: string, first: string): string =>
    `unit ${name};\ninterface\n${shown}\nimplementation\n${hidden}\nbegin\nwriteln('${name} ', i1, ' ', Version);\n${first}\nend.\n`;
  const base = [DATA, "const Version = 1;", headings(helpers), CONSTANTS].join("\n");
  const steps = `uses Base;\nconst Version = 2;\n${headings(procedures)}`;
  const uses = random.shuffled(["Base", "Steps"]).join(", ");
  return {
    source: `program Main;\nuses ${uses};\n${COUNTERS}\nbegin\nwriteln(Version, Base.Version, ' ', i1);\n${start(random)};\n${main}\nend.\n`,
    files: {
      "base.pas": unit("Base", base, `uses Steps;\n${whole(helpers)}`, "i1 := i1 + 5"),
      "steps.pas": unit("Steps", steps, whole(procedures), "i1 := i1 * 2 + 1"),
    },
  };
}

export function generateBorland(seed: number): Generated {
  const { source, files } = program(new Random(`borland ${seed}`));
  return { source, peerSource: source, files, remarks: [] };
}
