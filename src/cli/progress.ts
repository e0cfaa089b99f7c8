/** One line of progress, redrawn on a terminal and absent elsewhere. */
import type { Progress } from "../project/batch/batch.js";
import { printable } from "../source/excerpt.js";
import { isInteractive, printError } from "./terminal.js";

const barWidth = 24;
const redrawEveryMs = 80;
const eraseLine = "\r\x1b[K";

export class ProgressLine {
  readonly #isShown = isInteractive();
  #drawnAt = 0;

  show({ phase, done, total, file }: Progress): void {
    if (!this.#isShown || Date.now() - this.#drawnAt < redrawEveryMs) return;
    this.#drawnAt = Date.now();
    const bar = "█".repeat(Math.round((barWidth * done) / total)).padEnd(barWidth, "░");
    const line = `${phase.padEnd(10)} ${bar} ${done}/${total} ${printable(file)}`;
    printError(eraseLine + line.slice(0, (process.stderr.columns || 80) - 1));
  }

  clear(): void {
    if (this.#drawnAt > 0) printError(eraseLine);
  }
}
