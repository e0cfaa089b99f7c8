/**
 * Steers round Free Pascal's faults without narrowing what epc is given. Text between « and » is
 * for Free Pascal alone, and text between ‹ and › for epc alone. The two mean the same.
 */
import { BOOLEAN, type Ordinal } from "./model.js";

export const PEER_FUNCTIONS =
  "«function opaque(n: integer): integer; begin opaque := n end; " +
  "function truth(b: Boolean): Boolean; begin truth := b end; " +
  "function modulo(i, j: integer): integer; begin modulo := i mod j end;»";

/** Free Pascal's `mod` evaluates its left operand twice. */
export function evaluatedOnce(left: string, right: string): string {
  return `«modulo(»${left}‹ mod ›«, »${right}«)»`;
}

/** Hides a value from Free Pascal's constant folding, and gives it exactly this named type. */
export function opaque(text: string, type: Ordinal): string {
  if (type === BOOLEAN) return `«truth(»${text}«)»`;
  return `«${type.name}(opaque(ord(»${text}«)))»`;
}

/** Separates the members of a set constructor. Free Pascal refuses constants that overlap. */
export const MEMBER_SEPARATOR = "‹, ›«] + [»";

export function forEpc(marked: string): string {
  return marked.replace(/«.*?»|[‹›]/g, "");
}

export function forPeer(marked: string): string {
  return marked.replace(/‹.*?›|[«»]/g, "");
}
