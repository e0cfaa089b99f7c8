/** Asking for the class of an object. */
import { fail, PascalError } from "../../error.js";

/** A property class that is an interface has this to stand for it at run time. */
export interface PropertyClass<T> {
  readonly name: string;
  /** Only its type matters. */
  readonly prototype?: T;
}

export type Class<T> = (abstract new () => T) | PropertyClass<T>;

export function propertyClass<T>(name: string): PropertyClass<T> {
  return { name };
}

/** A class with property classes among its ancestors lists all of them in a static method. */
interface Constructor {
  readonly name: string;
  propertyClasses?(): readonly unknown[];
}

/** Pascal's `is`. Unlike `instanceof` it knows property classes. */
export function isA(object: object | null, wanted: Class<object>): boolean {
  if (object === null) return false;
  if (typeof wanted === "function" && object instanceof wanted) return true;
  return (object.constructor as Constructor).propertyClasses?.().includes(wanted) ?? false;
}

export function coerce<T extends object>(object: object | null, wanted: Class<T>): T | null {
  if (object === null || isA(object, wanted)) return object as T | null;
  return fail(`an object of ${object.constructor.name} cannot be coerced to ${wanted.name}`);
}

/** Borland's `TypeOf`, of an object or of its type. */
export function typeOf(given: object): object {
  return typeof given === "function" ? given : given.constructor;
}

/** A new object of the same class. */
export function newLike<T extends object>(object: T): T {
  return new (object.constructor as new () => T)();
}

export function abstractMethod(name: string): Error {
  return new PascalError(`the abstract method ${name} was called`);
}

/**
 * The ancestor of a class, where their modules import each other. If the ancestor's module has not
 * been loaded yet, this gives a class that joins it when the first object is made.
 */
export function onceLoaded<Base extends abstract new () => object>(find: () => Base): Base {
  try {
    // A bundler turns the error into `undefined`.
    const base: Base | undefined = find();
    if (base) return base;
  } catch (error) {
    if (!(error instanceof ReferenceError)) throw error;
  }
  function Pending(): object {
    const base = find();
    if (Object.getPrototypeOf(Pending) !== base) {
      Object.setPrototypeOf(Pending, base);
      Object.setPrototypeOf(Pending.prototype, base.prototype);
    }
    return Reflect.construct(base, [], new.target);
  }
  return Pending as unknown as Base;
}
