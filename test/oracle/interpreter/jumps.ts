/** What is thrown to leave statements. None is an `Error`, since none needs a stack trace. */
import type { Frame } from "./frame.js";
import type * as model from "./model.js";

export class Jump {
  readonly to: model.LabelSymbol | "break" | "continue" | "return";
  /** The activation that holds the destination. */
  readonly frame: Frame;

  constructor(to: Jump["to"], frame: Frame) {
    this.to = to;
    this.frame = frame;
  }
}

export class Halt {
  readonly exitCode: number;

  constructor(exitCode: number) {
    this.exitCode = exitCode;
  }
}

/** Runs the action, and says whether it was left by a jump to this destination. */
export function jumpsTo(to: Jump["to"], frame: Frame, action: () => void): boolean {
  try {
    action();
    return false;
  } catch (thrown) {
    if (thrown instanceof Jump && thrown.to === to && thrown.frame === frame) return true;
    throw thrown;
  }
}
