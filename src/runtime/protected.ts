/** The type of a protected parameter or a structured constant. It leaves no code. */

/**
 * A value of which no part can be assigned, though what its pointers lead to can. It is accepted
 * wherever a T is. A class with private members has no such view, and stays as it is.
 */
export type Protected<T> = [T] extends [Method]
  ? T
  : [T] extends [object]
    ? ReadOnlyParts<T> extends T
      ? ReadOnlyParts<T>
      : T
    : T;

type Method = (...args: never) => unknown;

// Without `as`, an array would become a `readonly` array, which no other routine accepts.
type ReadOnlyParts<T> = {
  readonly [Key in keyof T as Key]: Key extends Mutator ? Uncallable<T[Key]> : Protected<T[Key]>;
};

type Mutator = "assign" | "set" | "fill" | "copyWithin" | "reverse" | "sort";

/** A field may have the name of such a method. */
type Uncallable<T> = [T] extends [(...args: never[]) => infer Result]
  ? (this: never, ...args: never[]) => Result
  : Protected<T>;
