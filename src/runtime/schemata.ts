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

/** Sets the fields of a new record, as a record constructor does. */
export function withFields<R extends object, K extends keyof R>(record: R, fields: Pick<R, K>): R {
  return Object.assign(record, fields);
}
