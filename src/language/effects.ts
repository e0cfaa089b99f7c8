/**
 * What a call of a predefined routine does besides giving its result. Every routine states this, as
 * the lowering may repeat, move or drop whatever has no effects.
 */
export interface RoutineEffects {
  /** The indices of the arguments that it changes. These must be variables. */
  readonly changedArguments: readonly number[];
  /**
   * Its dealings with state that is no variable of the program: files, the clock, a random seed.
   * Stopping the program counts as a change. With "unknown" it may also change any variable.
   */
  readonly outside: "none" | "reads" | "changes" | "unknown";
}

/** The result follows from the arguments, and nothing else happens. */
export const pure: RoutineEffects = { changedArguments: [], outside: "none" };

/** The result may differ from call to call, as that of `eof` does, but nothing is changed. */
export const readsOutside: RoutineEffects = { changedArguments: [], outside: "reads" };

/** It changes these arguments and nothing else, as `inc` does. */
export function changesArguments(...changedArguments: number[]): RoutineEffects {
  return { changedArguments, outside: "none" };
}

/** It changes state outside the program's variables, and also these arguments. */
export function changesOutside(...changedArguments: number[]): RoutineEffects {
  return { changedArguments, outside: "changes" };
}
