/** Ends a switch over every kind, so that a new kind fails the build until it is handled. */
export function assertNever(value: never): never {
  throw new Error(`unhandled case: ${String((value as { kind?: unknown }).kind ?? value)}`);
}
