import type { Ref } from "../../index.js";
import { nextTicket } from "./numbers.js";

export class Cursor {
  x = 0;
  y = 0;
}

export function Advance(at: Cursor, moves: Ref<number>): void {
  at.x += nextTicket();
  moves.value++;
}
