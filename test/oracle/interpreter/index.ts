/**
 * A plain interpreter of the checked model, which says what a program must print. It optimises
 * nothing, and shares nothing with the lowering or the runtime. See docs/differential.md.
 */
import { declare, declareRoutines } from "./calls.js";
import { Frame, Run } from "./frame.js";
import { Halt, Jump, jumpsTo } from "./jumps.js";
import { type CheckedUnit, checkedUnits, type SourceOptions } from "./model.js";
import { execute } from "./statements.js";
import { Invalid, Unsupported } from "./stops.js";

export interface Meaning {
  readonly kind: "valid";
  readonly output: string;
  readonly exitCode: number;
  /** An error that `--checked` must catch. `output` is what the program prints without it. */
  readonly lapse: string | undefined;
}

export type Outcome =
  Meaning | { readonly kind: "refused" | "invalid" | "unsupported"; readonly reason: string };

export interface InterpretOptions extends SourceOptions {
  readonly input?: string;
  /** How many statements may run. */
  readonly steps?: number;
}

function runUnits(units: readonly CheckedUnit[], frame: Frame): void {
  const { pending } = frame.run;
  for (const { declarations } of units) {
    declareRoutines(declarations, frame);
    for (const declaration of declarations) {
      if (declaration.kind !== "variable" && declaration.kind !== "bound") continue;
      pending.set(declaration.symbol, () => {
        pending.delete(declaration.symbol);
        declare(declaration, frame);
      });
    }
  }
  for (const { declarations, body } of units) {
    for (const { symbol } of declarations) pending.get(symbol)?.();
    if (body) jumpsTo("return", frame, () => execute(body, frame));
  }
  for (const { finalization } of units.toReversed())
    if (finalization) jumpsTo("return", frame, () => execute(finalization, frame));
}

export function interpret(source: string, options: InterpretOptions = {}): Outcome {
  const checked = checkedUnits(source, options);
  if ("refusal" in checked) return { kind: "refused", reason: checked.refusal };
  const run = new Run(options.input ?? "", options.steps ?? 200_000);
  let exitCode = 0;
  try {
    runUnits(checked.units, new Frame(run));
  } catch (thrown) {
    const line = run.statement?.file.locate(run.statement.start).line;
    const place = line === undefined ? "" : `line ${line}: `;
    if (thrown instanceof Invalid) return { kind: "invalid", reason: place + thrown.message };
    if (thrown instanceof Jump) return { kind: "invalid", reason: "a goto has nowhere to land" };
    const isTooDeep = thrown instanceof RangeError && /call stack/.test(thrown.message);
    if (thrown instanceof Unsupported || isTooDeep)
      return { kind: "unsupported", reason: thrown.message };
    if (!(thrown instanceof Halt)) throw thrown;
    exitCode = thrown.exitCode;
  }
  return { kind: "valid", output: run.output.text, exitCode, lapse: run.lapse };
}
