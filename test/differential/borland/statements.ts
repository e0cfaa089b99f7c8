/** Statements. A function with effects is called only where nothing else is read. */
import type { Random } from "../generator/random.js";
import { Expressions, sizes } from "./expressions.js";

export class Statements {
  readonly #random: Random;
  readonly #of: Expressions;
  /** The procedures that may be called, each of which takes `var n: integer; s: string`. */
  readonly #procedures: readonly string[];

  constructor(random: Random, procedures: readonly string[]) {
    this.#random = random;
    this.#of = new Expressions(random);
    this.#procedures = procedures;
  }

  /** Loops count with k1 and k2, by their depth. */
  sequence(least: number, most: number, depth = 2): string {
    return this.#random.several(least, most, () => this.#statement(depth)).join(";\n");
  }

  #statement(depth: number): string {
    const [random, of] = [this.#random, this.#of];
    const body = (): string => `begin\n${this.sequence(1, 3, depth - 1)}\nend`;
    const k = `k${depth}`;
    return random.oneOf<string>(
      [6, () => this.#onIntegers()],
      [4, () => this.#onStrings()],
      [2, () => this.#onPointers()],
      [6, () => `writeln(${random.several(1, 3, () => this.#item()).join(", '|', ")})`],
      [1, () => this.#onFiles()],
      [
        1,
        () =>
          this.#procedures.length > 0 &&
          `${random.pick(this.#procedures)}(${of.place("integer")}, ${of.string(1)})`,
      ],
      [1, () => depth > 0 && `if ${of.boolean(1)} then ${body()} else ${body()}`],
      [
        1,
        () =>
          depth > 0 &&
          `case ${of.place("byte")} and 7 of 0, 2: ${body()}; 4..5: ${body()} ${random.pick(["", ";", "else writeln('none'); write('.')"])} end`,
      ],
      [
        1,
        () =>
          depth > 0 &&
          `for ${k} := ${random.pick(["1 to 3", "High(row) downto Low(row)", "b1 and 3 to 2"])} do begin ${body()};\n${this.#jump(k)}; write(${k}) end`,
      ],
    );
  }

  #jump(counter: string): string {
    const jump = this.#random.pick(["break", "continue"]);
    return this.#random.pick([
      `if ${this.#of.boolean(0)} then ${jump}`,
      `if odd(b1) and (${counter} = 9) then ${counter} := 1`,
    ]);
  }

  #item(): string {
    const [random, of] = [this.#random, this.#of];
    const width = (): string => random.pick(["", "", ":1", ":7", ":12", ":s1 mod 9"]);
    return random.oneOf<string>(
      [8, () => of.integer(3).text + width()],
      [3, () => of.string(2) + width()],
      [1, () => of.char(2) + width()],
      [2, () => of.boolean(2) + width()],
      [1, () => `${of.real()}:${random.between(0, 12)}:${random.between(0, 4)}`],
      [
        1,
        () => `y${random.pick(["", ":1", ":12", ":19", ":30", ":0:0", ":9:2", ":0:9", ":0:20"])}`,
      ],
    );
  }

  #onIntegers(): string {
    const [random, of] = [this.#random, this.#of];
    const place = (): string => of.place(random.pick(sizes));
    return random.oneOf<string>(
      [8, () => `${place()} := ${of.stored(3)}`],
      [
        2,
        () =>
          `${random.pick(["inc", "dec"])}(${place()}${random.pick(["", ", 100", ", b2", ", i2"])})`,
      ],
      [1, () => `${place()} := Ticket`],
      [1, () => `${random.pick(["include", "exclude"])}(members, ${of.place("byte")} and 31)`],
      [1, () => `x := ${of.place("integer")} / 8`],
      [
        1,
        () =>
          `y := ${of.place("longint")}; y := y / ${random.pick(["3", "7", "1000", "20", "999983"])}`,
      ],
      [1, () => `Turn(${random.pick(["row", "Table", "long"])})`],
    );
  }

  #onStrings(): string {
    const [random, of] = [this.#random, this.#of];
    const text = of.stringPlace();
    return random.oneOf<string>(
      [4, () => `${text} := ${of.string(2)}`],
      [1, () => `c := ${of.char(2)}`],
      [
        1,
        () =>
          `insert(${random.pick(["'in'", "c", "copy(text1, 2, 3)"])}, ${text}, ${of.position()})`,
      ],
      [1, () => `delete(${text}, ${of.position()}, ${of.position()})`],
      [1, () => `str(${of.integer(1).text}, ${text})`],
      // Free Pascal mishandles a real, or a width, that is too long for the string.
      [1, () => `str(${random.pick(["i1:7", "x:0:2", "y:12", "y"])}, text2)`],
      [1, () => `val(${text}, ${random.pick(["i1", "l1", "s2"])}, i2); i2 := ord(i2 > 0)`],
      [
        1,
        () =>
          `if ${text}[0] > #1 then begin ${text}[2] := ${of.char(1)}; dec(${text}[0]); c := ${text}[1] end`,
      ],
      [
        1,
        () =>
          `if length(${text}) < High(${text}) then begin ${text}[length(${text}) + 1] := c; inc(${text}[0]) end`,
      ],
    );
  }

  #onPointers(): string {
    const target = this.#random.pick(["i1", "i2", "rec.i", "link^.i", `row[${this.#of.index()}]`]);
    return this.#random.pick([
      `at := @${target}`,
      `carrier := addr(${target})`,
      "carrier := at",
      "at := carrier",
      `Keep(${target})`,
      this.#random.pick(["link := @rec", "new(link); link^ := Start", "rec := link^"]),
      `${this.#random.pick(["op", "rec.op", "Ops[1]"])} := ${this.#random.pick(["Mix", "Gap", "Ops[0]"])}`,
    ]);
  }

  #onFiles(): string {
    const place = (): string => this.#of.place("integer");
    return this.#random.pick([
      `seek(data, b1 mod (filesize(data) + 1)); write(data, ${place()})`,
      `seek(data, b2 mod (filesize(data) + 1)); if not eof(data) then read(data, ${place()}); writeln(filepos(data))`,
      "seek(data, filesize(data) div 2); truncate(data); writeln(filesize(data))",
      `rewrite(log); writeln(log, l1, ' ', x:0:3, ' ', text1); write(log, short); close(log); reset(log);
readln(log, ${place()}, x, text2); writeln(seekeoln(log)); read(log, short); writeln(eof(log), eoln(log)); close(log)`,
    ]);
  }
}
