/** Variables: trees whose leaves each hold one simple value, or none. */
import {
  type ArrayShape,
  type FieldsShape,
  holdsField,
  type PartShape,
  type RecordShape,
  type Shape,
  type SimpleShape,
} from "./shapes.js";
import { invalid } from "./stops.js";
import type { Simple } from "./values.js";

export abstract class Variable {
  abstract readonly shape: Shape;
  #hasEnded = false;

  abstract parts(): Iterable<Variable>;

  /** Takes over the state of a variable of the same type, undefined parts included. */
  abstract copy(from: this): void;

  /** After `dispose` or a change of variant, any use through an older reference is an error. */
  end(): void {
    this.#hasEnded = true;
    for (const part of this.parts()) part.end();
  }

  undefine(): void {
    for (const part of this.parts()) part.undefine();
  }

  requireAlive(): void {
    if (this.#hasEnded) invalid("a variable is used after it has ceased to exist");
  }
}

export abstract class Cell extends Variable {
  readonly shape: SimpleShape;
  /** Set in the tag of a variant part. */
  onWrite: (() => void) | undefined;
  /** The activation whose `for` statement left its last value here. */
  leftBy: object | undefined;

  constructor(shape: SimpleShape) {
    super();
    this.shape = shape;
  }

  abstract peek(): Simple | undefined;
  protected abstract put(value: Simple | undefined): void;

  read(): Simple {
    this.requireAlive();
    const value = this.peek();
    return value === undefined ? invalid("an undefined value is used") : value;
  }

  write(value: Simple | undefined): void {
    this.requireAlive();
    this.leftBy = undefined;
    this.put(value);
    this.onWrite?.();
  }

  parts(): Variable[] {
    return [];
  }

  copy(from: this): void {
    this.write(from.peek());
  }

  override undefine(): void {
    this.write(undefined);
  }
}

export class PlainCell extends Cell {
  #value: Simple | undefined;

  peek(): Simple | undefined {
    return this.#value;
  }

  protected put(value: Simple | undefined): void {
    this.#value = value;
  }
}

export class ArrayVariable extends Variable {
  readonly shape: ArrayShape;
  readonly elements: readonly Variable[];

  constructor(shape: ArrayShape, elements: readonly Variable[]) {
    super();
    this.shape = shape;
    this.elements = elements;
  }

  at(index: number): Variable {
    const { low, high } = this.shape.index;
    return this.elements[index - low] ?? invalid(`index ${index} is outside ${low}..${high}`);
  }

  parts(): Iterable<Variable> {
    return this.elements;
  }

  copy(from: this): void {
    for (const [at, element] of this.elements.entries()) element.copy(from.elements[at]);
  }
}

/** The variants of one variant part. */
export interface Part {
  field(name: string): Variable;
  /** Makes a variant the active one, unless it is already. */
  select(tagValue: number): void;
  parts(): Iterable<Variable>;
  copy(from: this): void;
}

export class Fields {
  readonly fixed: ReadonlyMap<string, Variable>;
  readonly part: Part | undefined;

  constructor(fixed: ReadonlyMap<string, Variable>, part: Part | undefined) {
    this.fixed = fixed;
    this.part = part;
  }

  field(name: string): Variable {
    return this.fixed.get(name) ?? this.part!.field(name);
  }

  parts(): Variable[] {
    return [...this.fixed.values(), ...(this.part?.parts() ?? [])];
  }

  copy(from: Fields): void {
    for (const [name, field] of this.fixed) field.copy(from.fixed.get(name)!);
    this.part?.copy(from.part!);
  }
}

/** Only the active variant exists. Without a selector that has a value, using a field activates it. */
export class SeparateVariants implements Part {
  readonly #shape: PartShape;
  readonly #tag: Cell | undefined;
  readonly #make: (shape: FieldsShape) => Fields;
  #active: { index: number; fields: Fields } | undefined;

  constructor(shape: PartShape, tag: Cell | undefined, make: (shape: FieldsShape) => Fields) {
    this.#shape = shape;
    this.#tag = tag;
    this.#make = make;
    const follow = (): void => {
      const selector = this.#selector();
      if (selector !== undefined) this.select(selector);
    };
    if (tag) tag.onWrite = follow;
    follow();
  }

  #selector(): number | undefined {
    return this.#shape.selector ?? (this.#tag?.peek() as number | undefined);
  }

  #activate(index: number): void {
    if (index === this.#active?.index) return;
    for (const field of this.parts()) field.end();
    const variant = this.#shape.variants[index];
    this.#active = variant && { index, fields: this.#make(variant) };
  }

  select(tagValue: number): void {
    this.#activate(this.#shape.variants.findIndex(({ labels }) => labels?.has(tagValue) ?? true));
  }

  field(name: string): Variable {
    const index = this.#shape.variants.findIndex((variant) => holdsField(variant, name));
    if (this.#selector() === undefined) this.#activate(index);
    if (index !== this.#active?.index) invalid(`the variant of '${name}' is not active`);
    return this.#active.fields.field(name);
  }

  parts(): Variable[] {
    return this.#active?.fields.parts() ?? [];
  }

  copy(from: this): void {
    this.#activate(from.#active?.index ?? -1);
    this.#active?.fields.copy(from.#active!.fields);
  }
}

export class RecordVariable extends Variable {
  readonly shape: RecordShape;
  readonly fields: Fields;

  constructor(shape: RecordShape, fields: Fields) {
    super();
    this.shape = shape;
    this.fields = fields;
  }

  parts(): Iterable<Variable> {
    return this.fields.parts();
  }

  copy(from: this): void {
    this.fields.copy(from.fields);
  }
}

/** Some characters of a string or of an array of char. It sees later changes to the whole. */
export class Slice extends Cell {
  readonly #whole: Variable;
  readonly #first: number;
  readonly #last: number;

  constructor(shape: SimpleShape, whole: Variable, first: number, last: number) {
    super(shape);
    this.#whole = whole;
    this.#first = first;
    this.#last = last;
    this.#characters();
  }

  #characters(): (string | undefined)[] {
    const whole = this.#whole;
    whole.requireAlive();
    const all =
      whole instanceof Cell
        ? (whole.read() as string).split("")
        : [...whole.parts()]
            .map((element) => (element as Cell).peek() as number | undefined)
            .map((code) => (code === undefined ? code : String.fromCharCode(code)));
    if (this.#first < 1 || this.#last < this.#first || this.#last > all.length)
      invalid(`${this.#first}..${this.#last} is not within a string of length ${all.length}`);
    return all;
  }

  peek(): Simple | undefined {
    const own = this.#characters().slice(this.#first - 1, this.#last);
    if (own.includes(undefined)) return undefined;
    return this.shape.kind === "string" ? own.join("") : own[0]!.charCodeAt(0);
  }

  protected put(value: Simple | undefined): void {
    const all = this.#characters();
    const given = typeof value === "number" ? String.fromCharCode(value) : (value as string);
    const text = given.padEnd(this.#last - this.#first + 1);
    const whole = this.#whole;
    if (whole instanceof Cell) {
      whole.write(all.toSpliced(this.#first - 1, text.length, text).join(""));
      return;
    }
    const own = [...whole.parts()].slice(this.#first - 1, this.#last);
    for (const [at, element] of own.entries()) (element as Cell).write(text.charCodeAt(at));
  }
}
