/**
 * Programs about what the translation represents in more than one way: fixed strings, long strings,
 * overlays, nested procedures and jumps out of them. The general generator uses every variable in so many ways
 * that it seldom leaves the faster representation open.
 */
import type { Random } from "./random.js";

const VARIABLES = `
  a, b: name; wide: longer; list, spare: names; one, two: entry; link: ^entry;
  long: string(300); fuel, k: integer; cell: overlay;`;

const PLACES = ["a", "b", "list[1]", "list[2]", "spare[2]", "one.key", "two.key", "link^.key"];

interface View {
  readonly random: Random;
  /** The fixed strings of type `name` that are in view. */
  readonly places: readonly string[];
  readonly counters: readonly string[];
  readonly labels: readonly number[];
  readonly calls: readonly ((view: View) => string)[];
  /** How often a fixed string is changed in place. */
  readonly edits: number;
}

function literal({ random }: View, length = random.between(2, 3)): string {
  return `'${random.several(length, length, () => random.pick([..."abAB "])).join("")}'`;
}

/** `meddle` changes some strings, and gives its argument. */
function position({ random }: View): string {
  const at = random.between(1, 2);
  return random.chance(0.3) ? `meddle(${at})` : String(at);
}

function place(view: View): string {
  return view.random.pick(view.places).replace(/\[\d\]/, () => `[${position(view)}]`);
}

function value(view: View): string {
  const { random } = view;
  return random.oneOf(
    [3, () => literal(view)],
    [4, () => place(view)],
    [1, () => `${place(view)}[${position(view)}..3]`],
    [1, () => `substr(${place(view)}, ${position(view)}, 2)`],
    [1, () => `${place(view)}[${position(view)}] + long[${position(view)}]`],
  );
}

function statement(view: View): string {
  const { random, labels, calls } = view;
  const relation = (): string => random.pick(["=", "<>", "<", ">="]);
  const either = (x: string, y: string): string => random.pick([`${x} := ${y}`, `${y} := ${x}`]);
  return random.oneOf(
    [5, () => `${place(view)} := ${value(view)}`],
    [1, () => `wide := ${value(view)}`],
    [view.edits, () => `${place(view)}[${position(view)}] := 'e'`],
    [2, () => random.pick([either("list", "spare"), either("one", "two"), either("one", "link^")])],
    [2, () => `write(${value(view)}, ${place(view)} ${relation()} ${value(view)}, wide:2)`],
    [1, () => `with ${random.pick(["one", "link^"])} do key := ${value(view)}`],
    [1, () => `for k := 1 to 70 do long[k + ${position(view)}] := long[k mod 7 + 1]`],
    [1, () => `write(long[${position(view)} + 66], length(long):1, long[60..75])`],
    [1, () => `long := substr(${value(view)} + long, 1, 80)`],
    [1, () => `${random.pick(view.counters)} := ${random.pick(view.counters)} + 1`],
    [1, () => `cell.bytes[${position(view)}] := fuel mod 7`],
    [1, () => `write(cell.whole:1)`],
    [6, () => calls.length > 0 && `if spend then ${random.pick(calls)(view)}`],
    [2, () => labels.length > 0 && `if spend and odd(fuel) then goto ${random.pick(labels)}`],
  );
}

function statements(view: View, label: number | undefined): string {
  const list = view.random.several(3, 6, () => statement(view));
  const at = view.random.between(0, list.length - 1);
  return list
    .map((each, index) => (index === at && label ? `${label}: ${each}` : each))
    .join(";\n");
}

/** `count` numbers the procedures and their labels. */
function procedures(outer: View, depth: number, count: () => number): [text: string, view: View] {
  const { random } = outer;
  let view = outer;
  let text = "";
  for (let left = depth > 0 ? random.between(1, 2) : 0; left > 0; left--) {
    const n = count();
    const label = random.chance(0.6) ? n : undefined;
    const isVar = random.chance(0.3);
    const isSelfContained = random.chance(0.3);
    const call = (caller: View): string => `p${n}(${isVar ? place(caller) : value(caller)})`;
    const around = isSelfContained ? { ...view, places: PLACES, counters: [] } : view;
    const [nested, inner] = procedures(
      {
        ...around,
        places: [...around.places, `own${n}`, ...(random.chance(0.5) ? [`given${n}`] : [])],
        counters: [...around.counters, `turns${n}`],
        labels: label ? [...around.labels, label] : around.labels,
        calls: random.chance(0.2) ? [...around.calls, call] : around.calls,
      },
      depth - 1,
      count,
    );
    text += `procedure p${n}(${isVar ? "var " : ""}given${n}: name);
      ${label ? `label ${label};` : ""} var own${n}: name; turns${n}, k: integer; cell: overlay;
      ${nested}begin own${n} := ${literal(view)}; turns${n} := 0; cell.whole := ${n};
      ${statements(inner, label)};
      write(given${n}, own${n}, turns${n}:1) end;\n`;
    view = { ...view, calls: [...view.calls, call] };
  }
  return [text, view];
}

export function representations(random: Random): string {
  const edits = random.pick([0, 0, 0.3, 1]);
  const start: View = {
    random,
    places: PLACES,
    counters: ["total"],
    labels: [1],
    calls: [],
    edits,
  };
  let last = 1;
  const [routines, view] = procedures(start, random.between(1, 3), () => ++last);
  const all = [...PLACES, "spare[1]", "wide"];
  return `program generated(output);
    label 1;
    type name = packed array [1..3] of char; longer = packed array [1..5] of char;
      names = array [1..2] of name; entry = record key: name end;
      overlay = record case boolean of true: (whole: integer); false: (bytes: array [1..4] of byte) end;
    var total: integer; ${VARIABLES}
    function spend: boolean; begin fuel := fuel - 1; spend := fuel > 0 end;
    function meddle(n: integer): integer;
    begin ${random.pick(PLACES)} := ${random.pick(PLACES)}; ${random.pick(PLACES)} := ${literal(view)};
      ${random.chance(0.5) ? "long[n] := 'm';" : ""} meddle := n end;
    ${routines}begin
      fuel := 40; total := 0; cell.whole := 0; new(link); long := ${literal(view, 80)};
      ${all.map((each) => `${each} := ${literal(view)}`).join("; ")};
      ${statements(view, 1)};
      if spend then ${random.pick(view.calls)(view)};
      writeln(${all.join(", ")}, long, total:1)
    end.\n`;
}
