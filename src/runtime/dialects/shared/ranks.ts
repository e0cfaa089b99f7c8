/** Serves only the code that `epc run` makes. */

/** The code of a char. What lies beyond the end of an array has no order, as under `<`. */
export function rank(char: string | undefined): number {
  return typeof char === "string" ? char.charCodeAt(0) : NaN;
}
