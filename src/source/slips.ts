/** How far a word is from the one that was meant. */
import { distance } from "fastest-levenshtein";

const lettersOf = (text: string): string => [...text].sort().join("");

export function isSwapOf(typed: string, meant: string): boolean {
  return distance(typed, meant) === 2 && lettersOf(typed) === lettersOf(meant);
}

/** Letters added, lost or changed. Two letters swapped are one slip. */
export function slipsBetween(typed: string, meant: string): number {
  return isSwapOf(typed, meant) ? 1 : distance(typed, meant);
}
