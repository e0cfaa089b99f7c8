/** Ways of leaving a statement. */
import { fail, PascalError } from "./error.js";

/**
 * A label that inner routines go to: they throw it, and its own block catches it. Each activation
 * of the block makes its own, so a jump lands in the right one.
 */
export class Jump {
  readonly label: string;

  constructor(label: string) {
    this.label = label;
  }
}

export function missingCase(selector: number | string | boolean): PascalError {
  const shown = typeof selector === "string" ? `'${selector}'` : selector;
  return new PascalError(`the case statement has no label for ${shown}`);
}

export function assert(condition: boolean, message?: string): void {
  if (!condition) fail(message === undefined ? "assertion failed" : `assertion failed: ${message}`);
}

export function missingExternal(name: string): never {
  return fail(`the external routine ${name} has not been written yet`);
}
