/** The predefined classes, and what `try` and `raise` need. */
import { fail, PascalError } from "../../error.js";
import { messageFor, pinPosition } from "../../io/failure.js";
import { IoError } from "../../io/io-error.js";
import type { TextFile } from "../../io/text-file.js";

/** Pascal's `Root.Create` does nothing, so `new` alone stands for it. */
export class Root {
  Destroy(): void {}

  Clone(): Root | null {
    return copyObject<Root>(this);
  }

  Equal(other: Root | null): boolean {
    return this === other;
  }

  /** Each class that adds fields overrides this, to copy them. */
  assign(from: Root): this;
  assign(): this {
    return this;
  }
}

/** A new object of the same class, with the same fields. What they refer to is shared. */
export function copyObject<T extends Root>(object: T | null): T | null {
  if (object === null) return fail("nil pointer dereferenced");
  return new (object.constructor as new () => T)().assign(object);
}

export interface TextWritable {
  ReadObj(f: TextFile): void;
  WriteObj(f: TextFile): void;
}
export const TextWritable: { readonly name: string; readonly prototype?: TextWritable } = {
  name: "TextWritable",
};

const MAX_MESSAGE = 255;

export class Exception extends Root {
  Message = "";

  Create(description: string): this {
    this.Message = description.slice(0, MAX_MESSAGE);
    return this;
  }

  override assign(from: Exception): this {
    this.Message = from.Message;
    return this;
  }
}

export class ERunTimeError extends Exception {}
export class EAccessViolation extends ERunTimeError {}
export class EDivByZero extends ERunTimeError {}
export class ERangeError extends ERunTimeError {}

export class EInOutError extends ERunTimeError {
  /** What `ioresult` would give. */
  ErrorCode = 0;

  override assign(from: EInOutError): this {
    this.ErrorCode = from.ErrorCode;
    return super.assign(from);
  }
}

/** What `raise` throws. If nothing handles it, it stops the program as any run-time error does. */
class Raised extends PascalError {
  readonly exception: Root;

  constructor(exception: Root) {
    const detail =
      exception instanceof Exception && exception.Message ? `: ${exception.Message}` : "";
    super(`unhandled exception ${exception.constructor.name}${detail}`);
    this.exception = exception;
  }
}

export function raised(exception: Root | null): Error {
  return exception ? new Raised(exception) : new PascalError("nil pointer dereferenced");
}

const CLASSES_BY_MESSAGE = [
  [/^nil pointer|^dispose of a nil|has been disposed of$/, EAccessViolation],
  [/^division by zero/, EDivByZero],
  [/ is outside |^index out of range/, ERangeError],
] as const;

/** An error that is raised again is still the same object. */
const exceptions = new WeakMap<Error, Root>();

/** The exception that a handler has caught. A `goto`, a `halt` or a bug goes on its way. */
export function caught(error: unknown): Root {
  if (!(error instanceof Error)) throw error;
  pinPosition(error);
  if (error instanceof Raised) return error.exception;
  const message = messageFor(error);
  if (message === undefined) throw error;
  const exception = exceptions.get(error) ?? exceptionFor(error, message).Create(message);
  exceptions.set(error, exception);
  return exception;
}

function exceptionFor(error: Error, message: string): Exception {
  if (error instanceof IoError) return Object.assign(new EInOutError(), { ErrorCode: error.code });
  const found = CLASSES_BY_MESSAGE.find(([pattern]) => pattern.test(message));
  return new (found?.[1] ?? ERunTimeError)();
}

/** Checked code notes each line that it runs, and a `finally` part must not take the blame. */
export function located(error: unknown): unknown {
  if (error instanceof Error) pinPosition(error);
  return error;
}

export { stopIfHalted } from "../../io/program.js";
