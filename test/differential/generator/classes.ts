/**
 * Random programs with classes and exceptions, in the Prospero dialect.
 *
 * Numbers stay below 1,000, and methods spend one counter. A program that Free Pascal can judge has
 * a copy in its spelling. The others also have calls within expressions, gotos, a property class
 * and `Copy`.
 */
import { Random } from "./random.js";

export interface WithClasses {
  readonly source: string;
  /** For `fpc -Mobjfpc`. */
  readonly peerSource: string | undefined;
}

const METHODS = 3;
const OBJECTS = ["one", "two", "three"];
const RAISED = ["EBad", "EWorse", "EOther"];
const CAUGHT = [...RAISED, "Exception", "EDivByZero", "EAccessViolation"];

/** «a|b» is a for epc, and b for Free Pascal. */
const spelt = (text: string, side: "$1" | "$2"): string =>
  text.replace(/«([^|»]*)\|([^»]*)»/g, side);

interface Place {
  /** Those that may be read and assigned. */
  readonly numbers: readonly string[];
  readonly objects: readonly string[];
  /** Calls that need only an argument. */
  readonly callees: readonly string[];
  /** The methods below this number may be called on any object. */
  readonly rank: number;
  readonly jumps: readonly string[];
  /** Within a handler, what raises its exception again. */
  readonly reraise?: string;
  readonly depth: number;
}

class Generator {
  readonly #random: Random;
  readonly #isFree: boolean;
  /** The index of each class's parent. */
  readonly #parents: number[];
  #marks = 0;

  constructor(seed: number, isFree: boolean) {
    this.#random = new Random(`classes ${seed}`);
    this.#isFree = isFree;
    this.#parents = this.#random.several(3, 5, (index) => this.#random.between(0, index - 1));
  }

  #fieldsOf(index: number): string[] {
    return [
      `f${index}`,
      `row${index}[2]`,
      ...(index > 0 ? this.#fieldsOf(this.#parents[index]) : []),
    ];
  }

  #class(): number {
    return this.#random.between(0, this.#parents.length - 1);
  }

  #object(place: Place): string {
    return this.#random.pick(place.objects) + (this.#random.chance(0.25) ? ".link" : "");
  }

  #variable(place: Place): string {
    const random = this.#random;
    return random.chance(0.6)
      ? random.pick(place.numbers)
      : `${this.#object(place)}.${random.pick(this.#fieldsOf(0))}`;
  }

  #call(place: Place, depth: number): string | false {
    const random = this.#random;
    const virtual =
      place.rank > 0 ? [`${this.#object(place)}.M${random.between(0, place.rank - 1)}`] : [];
    const callees = [...virtual, ...virtual, ...place.callees];
    return callees.length > 0 && `${random.pick(callees)}(${this.#number(place, depth)})`;
  }

  #number(place: Place, depth = 2): string {
    const random = this.#random;
    const inner = (): string => this.#number(place, depth - 1);
    return random.oneOf<string>(
      [2, () => String(random.between(0, 9))],
      [5, () => this.#variable(place)],
      [4, () => depth > 0 && `((${inner()} ${random.pick(["+", "*"])} ${inner()}) mod 997)`],
      [2, () => depth > 0 && this.#isFree && this.#call(place, depth - 1)],
    );
  }

  #condition(place: Place): string {
    const random = this.#random;
    return random.oneOf<string>(
      [3, () => `${this.#number(place)} mod ${random.between(2, 3)} = 0`],
      [1, () => `${random.pick(place.numbers)} = ${random.between(0, 2)}`],
      [1, () => `K0(${this.#object(place)}) is K${this.#class()}`],
      [1, () => `${this.#object(place)} ${random.pick(["=", "<>"])} ${this.#object(place)}`],
    );
  }

  #list(place: Place, most = 3): string {
    return this.#random.several(1, most, () => this.#statement(place)).join(";\n");
  }

  #handlers(place: Place): string {
    const random = this.#random;
    const inner = { ...place, reraise: "raise" };
    if (random.chance(0.3)) return `write(' x${this.#marks++}');\n${this.#list(inner)}`;
    const arms = random
      .shuffled(CAUGHT)
      .slice(0, random.between(1, 3))
      .map((name) => {
        const isOwn = RAISED.includes(name);
        const numbers = isOwn ? [...place.numbers, "e.code"] : place.numbers;
        const body = this.#list({
          ...inner,
          numbers: numbers.filter((each) => isOwn || each !== "e.code"),
        });
        return `on e: ${name} do begin write(' h${this.#marks++}'${isOwn ? ", e.Message" : ""});\n${body} end`;
      });
    return arms.join(";\n") + (random.chance(0.3) ? `\nelse ${this.#list(inner)}` : "");
  }

  #failure(place: Place): string {
    const random = this.#random;
    const local = random.pick(place.numbers);
    return random.oneOf<string>(
      [4, () => `raise ${random.pick(RAISED)}.Create('m${this.#marks++}')`],
      [3, () => place.reraise],
      [1, () => `sink := 7 div (${local} mod 2)`],
      [1, () => "sink := none.f0"],
      [1, () => this.#isFree && `sink := K${this.#class()}(K0(${this.#object(place)})).f0`],
    );
  }

  #statement(place: Place): string {
    const random = this.#random;
    const inner = { ...place, depth: place.depth + 1 };
    const nests = (make: () => string) => () => place.depth < 3 && make();
    // Free Pascal lets a bare raise stand only directly in a handler.
    const guarded = { ...inner, reraise: this.#isFree ? place.reraise : undefined };
    return random.oneOf<string>(
      [5, () => `${this.#variable(place)} := ${this.#number(place)}`],
      [4, () => `write(' ', ${this.#number(place)}:1)`],
      [
        4,
        () => {
          const call = this.#call(place, 1);
          return call && `${random.pick(place.numbers.slice(0, 2))} := ${call}`;
        },
      ],
      [1, () => `${random.pick(OBJECTS)} := ${this.#object(place)}`],
      [1, () => `${this.#object(place)}.link := ${this.#object(place)}`],
      [1, () => `${random.pick(OBJECTS)} := K${this.#class()}.Make(${this.#number(place)})`],
      [1, () => this.#isFree && `${random.pick(OBJECTS)} := Copy(${this.#object(place)})`],
      [1, () => this.#isFree && `if one is Tagged then Tagged(one).Tag(${this.#number(place, 0)})`],
      [1, () => `bump(${this.#variable(place)})`],
      [3, () => `if ${this.#condition(place)} then ${this.#failure(place)}`],
      [
        2,
        () =>
          place.jumps.length > 0 && `if ${this.#condition(place)} then ${random.pick(place.jumps)}`,
      ],
      [
        2,
        nests(
          () =>
            `if ${this.#condition(place)} then begin ${this.#list(inner)} end else begin ${this.#list(inner)} end`,
        ),
      ],
      [
        1,
        nests(
          () =>
            `for i${place.depth} := 1 to ${this.#number(place, 0)} mod 3 do begin ${this.#list({ ...inner, jumps: [...place.jumps, "break", "continue"] })} end`,
        ),
      ],
      [
        1,
        nests(() => {
          const [object, index] = [random.pick(OBJECTS), this.#class()];
          const body = this.#list({
            ...inner,
            numbers: [...place.numbers, ...this.#fieldsOf(index)],
            callees: place.callees.filter((name) => !name.startsWith("inherited")),
          });
          // Free Pascal follows later changes to a variable that is the subject itself.
          return `if ${object} is K${index} then with K${index}(same(${object})) do begin ${body} end`;
        }),
      ],
      [3, nests(() => `try\n${this.#list(guarded)}\nexcept\n${this.#handlers(inner)}\nend`)],
      [
        3,
        nests(
          () =>
            `try\n${this.#list(guarded)}\nfinally\nwrite(' f${this.#marks++}');\n${this.#list({ ...inner, jumps: [], reraise: undefined }, 2)}\nend`,
        ),
      ],
    );
  }

  #method(index: number, rank: number): string {
    const free = this.#isFree;
    const place: Place = {
      numbers: ["result", "local", "a", "total", ...this.#fieldsOf(index)],
      objects: [...OBJECTS, "Self"],
      callees: index > 0 ? [`inherited M${rank}`] : [],
      rank,
      jumps: ["exit", ...(free ? ["goto 1"] : [])],
      depth: 0,
    };
    const counters = "i0, i1, i2: integer;";
    const hasInner = this.#random.chance(0.3);
    const innerPlace = {
      ...place,
      callees: free ? place.callees : [],
      numbers: place.numbers.slice(free ? 0 : 1),
      depth: 1,
    };
    const inner = hasInner
      ? `function inner(b: integer): integer; var ${counters}\nbegin inner := b;\n${this.#list(innerPlace)}\nend;\n`
      : "";
    const body = this.#list(
      { ...place, callees: [...place.callees, ...(hasInner ? ["inner"] : [])] },
      4,
    );
    return `function K${index}.M${rank}(a: integer)« = result|»: integer;
${free ? "label 1; " : ""}var local, ${counters}
${inner}begin
result := ${this.#marks++ % 997}; local := a; fuel := fuel - 1; if fuel < 0 then exit;
${body};
${free ? "1: " : ""}end;`;
  }

  program(): string {
    const random = this.#random;
    const free = this.#isFree;
    const blocks: string[] = [];
    const classes = this.#parents.map((parent, index) => {
      const ranks = [...Array(METHODS).keys()].filter(() => index === 0 || random.chance(0.5));
      const directive = index > 0 ? " override;" : "«| virtual;»";
      const start = index > 0 ? "inherited Make(a + 1)" : "link := Self";
      blocks.push(
        `constructor K${index}.Make(a: integer); begin ${start}; f${index} := a mod 997; row${index}[1] := 0; row${index}[2] := ${index} end;`,
        ...ranks.map((rank) => this.#method(index, rank)),
      );
      const ancestors =
        index === 0 ? "" : `(K${parent}${free && random.chance(0.4) ? ", Tagged" : ""})`;
      return `K${index} = class${ancestors}
f${index}: integer; row${index}: array [1..2] of integer;${index === 0 ? " link: K0;" : ""}
constructor Make(a: integer);
${ranks.map((rank) => `function M${rank}(a: integer)« = result|»: integer;${directive}`).join("\n")}
end;`;
    });
    const main: Place = {
      numbers: ["mine", "total"],
      objects: OBJECTS,
      callees: [],
      rank: METHODS,
      jumps: [],
      depth: 0,
    };
    const steps = random.several(
      5,
      8,
      () =>
        `fuel := 25; try\n${this.#list(main, 4)};\nmine := ${this.#call(main, 1)}\nexcept write(' out') end; writeln(' ', mine:1, ' ', total:1);`,
    );
    return `program classes«(output)|»;«| uses SysUtils;»
type
EBad = class(Exception) code: integer« value 0|» end; EWorse = class(EBad) end;
EOther = class(Exception) code: integer« value 0|» end;
${free ? "Tagged = property class sum: integer value 0; procedure Tag(n: integer) end;" : ""}
${classes.join("\n")}
var ${OBJECTS.join(", ")}, none: K0; total, mine, sink, fuel, i0, i1, i2: integer;
function same(given: K0): K0; begin same := given end;
procedure bump(var n: integer); begin n := (n + 1) mod 997 end;
${free ? "procedure Tagged.Tag; begin sum := (sum + n) mod 997; write(' t', sum:1) end;" : ""}
${blocks.join("\n")}
begin
total := 0; mine := 0; none := «Null|nil»;
${OBJECTS.map((name, index) => `${name} := K${this.#class()}.Make(${index});`).join(" ")}
${steps.join("\n")}
end.
`;
  }
}

/** Free Pascal can judge the programs of even seeds. */
export function generateWithClasses(seed: number): WithClasses {
  const isFree = seed % 2 === 1;
  const text = new Generator(seed, isFree).program();
  return { source: spelt(text, "$1"), peerSource: isFree ? undefined : spelt(text, "$2") };
}
