/** What a module works out while it is loaded, before any statement of the program runs. */
import { initialize } from "./io/index.js";

/** The value, found as a part of the program: an error or `halt` on the way ends it as usual. */
export function onLoad<T>(evaluate: () => T): T {
  let value: T | undefined;
  initialize(() => (value = evaluate()));
  return value as T;
}
