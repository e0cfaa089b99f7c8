/** What `--partial` leaves in place of Pascal that it could not translate. */

/** It is no `PascalError`, so that no handler of the Pascal program can take it for one of its own. */
export class StubReached extends Error {
  override name = "StubReached";

  constructor(place: string) {
    super(`${place}: run-time error: reached a stub; this Pascal was not translated`);
  }
}

let reached: StubReached | undefined;

/** No Pascal may run after a stub, not even a `finally` part. */
export function stopIfStubReached(): void {
  if (reached) throw reached;
}

export function forgetStub(): void {
  reached = undefined;
}

/** `place` is the Pascal file and line. The result lets a stub stand for a condition. */
export function notTranslated(place: string): boolean {
  reached = new StubReached(place);
  throw reached;
}
