/** The time of day, more finely than a `Date` holds it. */
import type { Moment } from "./host.js";

// Every JavaScript host has this, but its type comes only with the DOM or Node libraries.
declare const performance: { now(): number };

/** The time of day, in microseconds, at which the fine clock read zero. */
let origin = 0;

export function now(): Moment {
  const elapsed = Math.floor(performance.now() * 1000);
  const date = new Date();
  const start = date.getTime() * 1000;
  // The fine clock only counts, so it is set whenever it strays from the current millisecond.
  const microseconds = Math.min(Math.max(origin + elapsed - start, 0), 999);
  origin = start + microseconds - elapsed;
  return Object.assign(date, { microseconds });
}
