import { expect, test } from "vitest";
import { runPascal, testOutputs } from "../support/pascal.js";

/** A case for each order in which a program may import the modules. */
function inEveryOrder(name, modules, imports, statements, output) {
  const orders = imports.map((_, i) => [...imports.slice(i), ...imports.slice(0, i)]);
  return orders.map((order) => [
    `${name}, from ${order[0]}`,
    `${modules} program main(output); import ${order.join("; ")}; begin ${statements} end.`,
    output,
  ]);
}

testOutputs([
  ...inEveryOrder(
    "each block has variables and constants that need the other's heading (6.11.1)",
    `module a; export a = (cell, colour, red, green, size, showA);
       const size = 2; type colour = (red, green); cell = record n: integer value 4 end; procedure showA; end;
       import b; StandardOutput;
       type path(n: integer) = array [1..n] of spot; holder = record s: spot end;
       const twice = 2 * limit; start = spot[x: twice];
       var walk: path(size); held: holder; total: integer value twice + 1; letters: string(limit);
       procedure add(var n: integer); begin n := n + 1 end;
       procedure showA; type row = array [1..2] of integer; const table = row[1: limit; 2: twice];
       begin add(total); letters := 'abc';
         case 6 of twice: write(walk[2].x:2, held.s.x:2, total:2, start.x:2, table[2]:2, letters) end end;
     end.
     module b; export b = (spot, limit, showB);
       const limit = 3; type spot = record x: integer value 5 end; procedure showB; end;
       import a; StandardOutput;
       var cells: array [colour] of cell; tone: colour value green; tones: set of colour value [red];
         log: file of cell; link: ^cell;
       procedure showB; begin rewrite(log); write(log, cells[red]); reset(log); new(link);
         write(log^.n:2, ord(tone):2, card(tones):2, link^.n:2) end;
     end.`,
    ["a", "b"],
    "showA; showB; writeln",
    " 5 5 8 6 6abc 4 1 1 4",
  ),
  ...inEveryOrder(
    "headings build on one another round a cycle of three",
    `module z; export z = (base, moment, tick); const base = 2; type moment = record beat: integer value base end;
       procedure tick; end;
       import x; var copy: array [1..top] of moment;
       procedure tick; begin latest[top].beat := copy[top].beat + count end; end.
     module y; export y = (middle, moment); import z; const middle = base + 1; end; end.
     module x; export x = (top, latest, count, protected seen); import y; const top = middle + 1;
       var latest: array [1..top] of moment; count, seen: integer value top; end; end.`,
    ["x", "y", "z"],
    "count := count + seen; tick; writeln(latest[top].beat:1)",
    "10",
  ),
  ...inEveryOrder(
    "a bound calls into a module whose own bounds call routines",
    `module a; export a = (first, seed); function first: integer; function seed: integer; end;
       import b; type vector(n: integer) = array [1..n] of integer; var mine: vector(second + 1);
       function first; begin first := mine.n end; function seed; begin seed := 2 end; end.
     module b; export b = (second); function second: integer; end;
       import a; type list(n: integer) = array [1..n] of char; var theirs: list(seed + 1);
       function second; begin second := theirs.n end; end.`,
    ["a", "b"],
    "writeln(first:1)",
    "4",
  ),
  ...inEveryOrder(
    "a module starts after the one whose variables it uses, and ends before it",
    `module a; export a = (n, peek); var n: integer; function peek: integer; end;
       import b; StandardOutput; function peek; begin peek := m end;
       to begin do begin n := 7; write('a') end; to end do writeln('A'); end.
     module b; export b = (m); var m: integer; end;
       import a; StandardOutput; to begin do begin m := n + 1; write('b') end; to end do write('B'); end.`,
    ["a", "b"],
    "write(peek:1)",
    "ab8BA",
  ),
]);

test("a module parameter that waits for its cycle is bound all the same", async () => {
  const { stdout } = await runPascal(
    `module a; export a = (item, total); type item = char; function total: integer; end;
       import b; function total; begin total := count end; end.
     module b(sizes, kept); export b = (count); import a; var sizes: text; kept: file of item; function count: integer; end;
       function size: integer; var n: integer; begin reset(sizes); read(sizes, n); size := n + ord(total < 0) * 0 end;
       type list(n: integer) = array [1..n] of item; var ready: boolean value false; items: list(size);
       function count; begin if ready then count := items.n else count := 0 end;
       to begin do ready := true; end.
     program main(output); import a; begin writeln(total:1) end.`,
    { data: { sizes: "6\n" } },
  );
  expect(stdout).toBe("6\n");
});
