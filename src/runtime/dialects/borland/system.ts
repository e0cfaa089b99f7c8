/** The variables of Borland's System unit, and how a program ends. */
import { environment } from "../../io/environment.js";
import { finalize, halt as stop, runFinalisers } from "../../io/program.js";
import { standardError } from "../../io/standard-files.js";
import { type Ref, ref, refTo } from "../../references.js";

export { pendingFailure as InOutRes } from "../../io/io-error.js";
export { RandSeed } from "../common/random.js";

let exitProcedure: object | null = null;

/** Each exit procedure puts back the one before it, which then runs in its turn. */
export const ExitProc: Ref<object | null> = refTo(
  () => exitProcedure,
  (procedure) => {
    exitProcedure = procedure;
    finalize(runExitProcedure);
  },
);

function runExitProcedure(): void {
  const procedure = exitProcedure;
  exitProcedure = null;
  if (typeof procedure === "function") procedure();
}

export const ExitCode: Ref<number> = refTo(
  () => environment.exitCode,
  (code) => (environment.exitCode = code),
);

/** Always nil, since no exit procedure runs after a run-time error. */
export const ErrorAddr: Ref<object | null> = ref(null);

/** Never called, since the heap has no size. */
export const HeapError: Ref<object | null> = ref(null);

/** It changes nothing: `Reset` opens a file for writing too wherever that is allowed. */
export const FileMode: Ref<number> = ref(2);

/** Exit procedures and the finalization of units run first. */
export function halt(code = 0): void {
  environment.exitCode = code;
  runFinalisers();
  stop(environment.exitCode);
}

export function runError(code = 0): void {
  standardError.writeln(`Runtime error ${code}`);
  halt(code);
}
