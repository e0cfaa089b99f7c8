/** Expressions without effects, over the variables that declarations.ts declares. */
import type { Random } from "../generator/random.js";

/** `bound` is the greatest magnitude. Below 2^53 an integer is exact, however it is used. */
export interface Integer {
  readonly text: string;
  readonly bound: number;
  /** Free Pascal works out constants by rules of their own. */
  readonly isConstant?: boolean;
}

export const SIZES = { shortint: 7, byte: 8, integer: 15, word: 16, longint: 31 };
export type Size = keyof typeof SIZES;
export const sizes = Object.keys(SIZES) as Size[];

export const PRINTABLE = 2 ** 52;
/** What is only stored may be as large as the machine's registers allow. */
export const STORABLE = 2 ** 62;

export class Expressions {
  readonly #random: Random;

  constructor(random: Random) {
    this.#random = random;
  }

  place(size: Size): string {
    const random = this.#random;
    const name = `${size[0]}${random.between(1, 2)}`;
    return random.oneOf<string>(
      [5, () => name],
      [1, () => `${random.pick(["rec", "link^"])}.${size[0]}`],
      [2, () => size === "integer" && random.pick(["at^", "PInt(carrier)^", "Start.i"])],
      [2, () => size === "integer" && `${random.pick(["row", "Table"])}[${this.index()}]`],
    );
  }

  index(): string {
    return this.#random.pick(["0", "1", "3", "b1 and 3", "w1 mod 4"]);
  }

  integer(depth: number, limit = PRINTABLE): Integer {
    for (;;) {
      const made = depth > 0 ? this.#operation(depth - 1, limit) : this.#operand();
      if (made.bound <= limit) return made;
    }
  }

  #varying(depth: number, limit: number): Integer {
    for (;;) {
      const made = this.integer(depth, limit);
      if (!made.isConstant) return made;
    }
  }

  #operand(): Integer {
    const random = this.#random;
    if (random.chance(0.25)) {
      const value = random.pick([1, 2, 3, 7, 100, 127, 200, 255, 256, 1000, 32767, 65535, 100000]);
      const text = random.chance(0.3) ? `$${value.toString(16)}` : String(value);
      return { text, bound: value, isConstant: true };
    }
    const size = random.pick(sizes);
    return { text: this.place(size), bound: 2 ** SIZES[size] };
  }

  /** A sum of unsigned operands is unsigned in Free Pascal, and would make what follows so too. */
  #signed(depth: number, limit: number): Integer {
    const { text, bound } = this.#varying(depth, limit);
    return { text: `(zero + ${text})`, bound };
  }

  #operation(depth: number, limit: number): Integer {
    const random = this.#random;
    const any = (): Integer => this.integer(random.between(0, depth), limit);
    const signed = (): Integer => this.#signed(random.between(0, depth), limit);
    const plain = (): Integer => this.#varying(0, limit);
    const joined = (a: Integer, operator: string, b: Integer, bound: number): Integer => ({
      text: `(${a.text} ${operator} ${b.text})`,
      bound,
    });
    const call = (name: string, text: string, bits: number): Integer => ({
      text: `${name}(${text})`,
      bound: 2 ** bits,
    });
    const count = (): Integer => {
      const bound = random.pick([0, 1, 3, 8, 15, 16, 20, 31]);
      return random.chance(0.8) ? { text: `${bound}`, bound } : { text: "(b2 and 15)", bound: 15 };
    };
    return random.oneOf<Integer>(
      [3, () => this.#operand()],
      [4, ([a, b] = [signed(), any()]) => joined(a, random.pick(["+", "-"]), b, a.bound + b.bound)],
      [3, ([a, b] = [signed(), any()]) => joined(a, "*", b, a.bound * b.bound)],
      [3, (a = signed()) => joined(a, random.pick(["div", "mod"]), this.#divisor(), a.bound)],
      [
        4,
        (
          [a, b] = [
            random.chance(0.5) ? plain() : signed(),
            random.chance(0.5) ? this.#operand() : signed(),
          ],
        ) => joined(a, random.pick(["and", "or", "xor"]), b, 2 * Math.max(a.bound, b.bound)),
      ],
      [2, () => joined(plain(), random.pick(["shl", "shr"]), count(), 2 ** 32)],
      [1, ([a, n] = [signed(), count()]) => joined(a, "shl", n, a.bound * 2 ** n.bound)],
      [1, () => call("longint", `${signed().text} shr ${count().text}`, 31)],
      [
        1,
        (a = random.chance(0.5) ? plain() : signed()) => ({
          text: `(not ${a.text})`,
          bound: 2 * a.bound,
        }),
      ],
      [1, (a = plain()) => ({ text: `(-${a.text} and 255)`, bound: 255 })],
      [1, (a = signed()) => ({ text: `abs(${a.text})`, bound: a.bound })],
      [
        2,
        (size = random.pick(sizes)) => call(size, this.#varying(depth, STORABLE).text, SIZES[size]),
      ],
      [
        1,
        () =>
          call(random.pick(["hi", "lo", "swap"]), this.place(random.pick(["word", "integer"])), 16),
      ],
      [1, () => call(random.pick(["sqr", "succ", "pred"]), plain().text, 31)],
      [1, () => call("ord", random.chance(0.5) ? this.char(depth) : this.boolean(depth), 8)],
      [1, () => call("length", this.stringPlace(), 8)],
      [1, () => call("pos", `${this.string(0)}, ${this.string(depth)}`, 8)],
      [1, () => call(random.pick(["round", "trunc"]), this.real(), 20)],
      [
        1,
        () =>
          call(
            random.pick(["op", "Ops[b1 and 1]", "rec.op", "Mix"]),
            `${this.stored(depth)}, ${this.stored(0)}`,
            15,
          ),
      ],
      [1, () => call("Sum", random.pick(["row", "Table", "long", "i1", "[i1, i2, 3]"]), 31)],
    );
  }

  #divisor(): Integer {
    const text = this.#random.pick(["2", "3", "10", "256", "(-7)", "(s1 or 1)", "(b1 or 1)"]);
    return { text, bound: 256 };
  }

  /** For a variable or a parameter, which keeps the low bits. */
  stored(depth: number): string {
    return this.#varying(depth, STORABLE).text;
  }

  /** Each is a multiple of 1/8, and so exact in every size. */
  real(): string {
    const random = this.#random;
    return random.pick([
      "x",
      "(x + i1)",
      "(-x - 0.5)",
      "(x * s1 / 2)",
      "abs(x)",
      "int(x)",
      "frac(x)",
    ]);
  }

  char(depth: number): string {
    const random = this.#random;
    return random.oneOf<string>(
      [2, () => random.pick(["c", "'a'", "'Z'", "' '", "#65", "#$7a"])],
      [1, () => depth > 0 && `upcase(${this.char(depth - 1)})`],
      [1, () => depth > 0 && `chr(32 + (${this.stored(depth - 1)} and 63))`],
    );
  }

  stringPlace(): string {
    return this.#random.pick(["text1", "text2", "short", "rec.name", "Names[b1 and 1]"]);
  }

  /** Never longer than 255, since no variable has more than 30 characters. */
  string(depth: number): string {
    const random = this.#random;
    const part = (): string => this.string(depth - 1);
    return random.oneOf<string>(
      [3, () => this.stringPlace()],
      [
        2,
        () =>
          random.pick([
            "''",
            "'ab'",
            "'ab '",
            "'it''s'",
            "'a'#66'c'",
            "'12'",
            "'-7'",
            "'$1f'",
            "'3x'",
          ]),
      ],
      [2, () => depth > 0 && `${part()} + ${random.chance(0.5) ? part() : this.char(1)}`],
      [1, () => depth > 0 && `concat(${part()}, ${this.char(0)}, ${this.stringPlace()})`],
      [2, () => depth > 0 && `copy(${this.stringPlace()}, ${this.position()}, ${this.position()})`],
      [1, () => depth > 0 && `Shout(${part()})`],
    );
  }

  position(): string {
    return this.#random.pick(["-1", "0", "1", "2", "5", "255", "s1 mod 9", "b1 and 7"]);
  }

  boolean(depth: number): string {
    const random = this.#random;
    const relation = (): string => random.pick(["=", "<>", "<", "<=", ">", ">="]);
    const part = (): string => this.boolean(depth - 1);
    return random.oneOf<string>(
      [
        4,
        () => `(${this.#signed(depth, PRINTABLE).text} ${relation()} ${this.integer(depth).text})`,
      ],
      [
        2,
        () =>
          `(${this.stringPlace()} ${relation()} ${random.chance(0.8) ? this.string(Math.min(depth, 1)) : "c"})`,
      ],
      [1, () => `(${this.place("byte")} and 31 in members)`],
      [1, () => `odd(${this.place(random.pick(sizes))})`],
      [
        1,
        () =>
          random.pick(["(at = @row[1])", "(carrier = @i2)", "(@op = @Mix)", "assigned(rec.op)"]),
      ],
      [2, () => depth > 0 && `(${part()} ${random.pick(["and", "or", "xor"])} not ${part()})`],
    );
  }
}
