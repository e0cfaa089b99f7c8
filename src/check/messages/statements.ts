/** E24xx: statements and labels. */
import { defineError, defineWarning } from "../../source/diagnostic.js";
import type { Span } from "../../source/source-file.js";
import { at } from "./names.js";

export const undeclaredLabel = defineError("E2401", "6.2.1", (label: string) => ({
  message: `label ${label} is not declared in this block`,
  hint: `Declare it with 'label ${label};'.`,
}));

export const labelSetTwice = defineError("E2402", "6.2.1", (label: string, first: Span) => ({
  message: `label ${label} already marks a statement`,
  related: at(first, "first set here"),
}));

export const labelNeverSet = defineError("E2403", "6.2.1", (label: string, declared: Span) => ({
  message: `label ${label} marks no statement of the block that declares it`,
  related: at(declared, "declared here"),
}));

export const jumpIntoStatement = defineError("E2404", "6.9.1", (label: string, gotos: Span[]) => ({
  message: `label ${label} is inside a structured statement, which a goto enters from outside`,
  related: gotos.flatMap((span) => at(span, "the goto")),
  hint: "A goto can only reach a statement that holds it, or one in the same sequence as such a statement.",
}));

export const badControlVariable = defineError(
  "E2405",
  "6.9.3.9",
  (name: string, reason: string, declared: Span | undefined) => ({
    message: `'${name}' cannot control a for statement: ${reason}`,
    related: at(declared, "declared here"),
  }),
);

export const controlVariableChanged = defineError("E2406", "6.9.4", (name: string, loop: Span) => ({
  message: `'${name}' controls a for statement, and must not be changed here`,
  related: at(loop, "the for statement"),
  hint: "Use a while statement if the variable has to change.",
}));

export const misplacedJump = defineError(
  "E2407",
  undefined,
  (name: string, place: string) => `'${name}' can only stand ${place}`,
);

export const doubtfulExit = defineWarning("W2408", undefined, () => ({
  message: "'exit' is taken to leave the whole routine, not just this loop",
  hint: "Compilers differ on this. Write 'return' or 'break' to say which is meant.",
}));
export const machineForm = defineError("E2470", undefined, (what: string) => ({
  message: `${what} cannot be translated`,
  hint: "It depends on the machine. Rewrite it in Pascal, or supply an external routine in TypeScript.",
}));
export const compilersDisagree = defineWarning(
  "W2471",
  undefined,
  (name: string, size: number) => ({
    message: `'${name}' works on the halves of this ${size * 8}-bit integer, as in Free Pascal`,
    hint: "Turbo Pascal takes the bytes of a 16-bit word. For that, cast the argument to Word.",
  }),
);
export const otherDomain = defineError("E2472", undefined, (from: string, to: string) => ({
  message: `a cast from '${from}' to '${to}' cannot be translated: it would show a variable's bytes as another type`,
  hint: "Copy the value with Move, or declare a variant record.",
}));
