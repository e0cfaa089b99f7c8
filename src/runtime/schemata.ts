/** Values that carry the discriminants of their schema, and values built by constructors. */
import { type Ref, refTo } from "./references.js";

/** Gives a new array, record or box its discriminants. */
export function withDiscriminants<T extends object, D extends object>(
  value: T,
  discriminants: D,
): T & Readonly<D> {
  return Object.assign(value, discriminants);
}

/** A reference to an existing simple variable that also tells its discriminants. */
export function discriminatedRef<T, D extends object>(
  variable: Ref<T>,
  discriminants: D,
): Ref<T> & Readonly<D> {
  const alias = refTo(
    () => variable.value,
    (value) => (variable.value = value),
  );
  return withDiscriminants(alias, discriminants);
}

/** A variable of type `string`, whatever its capacity. */
export interface StringRef extends Ref<string> {
  readonly capacity: number;
}

class StringAlias implements StringRef {
  declare private readonly variable: Ref<string>;
  declare readonly capacity: number;

  constructor(variable: Ref<string>, capacity: number) {
    this.variable = variable;
    this.capacity = capacity;
  }

  get value(): string {
    return this.variable.value;
  }

  set value(text: string) {
    this.variable.value = text;
  }
}

export function stringRef(variable: Ref<string>, capacity: number): StringRef {
  return new StringAlias(variable, capacity);
}

/** Sets the fields of a new record, as a record constructor does. */
export function withFields<R extends object, K extends keyof R>(record: R, fields: Pick<R, K>): R {
  return Object.assign(record, fields);
}
