/** The ways in which a run ends without giving the program a meaning. */

/** The program breaks a rule, so no output can be demanded of its translation. */
export class Invalid extends Error {}

/** An error that every translation detects, so that a handler can catch it as this class. */
export class Failure extends Invalid {
  readonly className: string;

  constructor(className: string, message: string) {
    super(message);
    this.className = className;
  }
}

/** An error that `{$I-}` keeps for `ioresult`. The codes are those of docs/files.md. */
export class FileFailure extends Invalid {
  readonly code: number;

  constructor(code: number, message: string) {
    super(message);
    this.code = code;
  }
}

/** The program may be valid, but the interpreter cannot say what it prints. */
export class Unsupported extends Error {}

export function invalid(reason: string): never {
  throw new Invalid(reason);
}

export function fail(className: string, reason: string): never {
  throw new Failure(className, reason);
}

export function unsupported(what: string): never {
  throw new Unsupported(what);
}

/** Ends every switch, so that a new kind in the model is a type error here. */
export function unknown(node: never): never {
  const { kind = node } = node as { kind?: string };
  throw new Error(`the interpreter has not been taught '${kind}'`);
}
