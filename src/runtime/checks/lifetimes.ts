/** Disposed variables, variants, and the references that pin them, for `--checked`. */
import { fail } from "../error.js";
import { deref, dispose } from "../references.js";

const DISPOSED = Symbol("disposed");
const VARIANTS = Symbol("variants given to new");

interface Dynamic {
  [DISPOSED]?: boolean;
  [VARIANTS]?: readonly number[];
}

/** The variable that a pointer identifies, which must not have been disposed of. */
export function live<T extends object>(pointer: T | null): T {
  const variable: T & Dynamic = deref(pointer);
  if (variable[DISPOSED]) fail("the pointer's variable has been disposed of");
  return variable;
}

/** Records that `new` named these variants, by their positions, outermost first. */
export function allocatedFor<T extends object>(variable: T, variants: readonly number[]): T {
  return Object.assign(variable, { [VARIANTS]: variants });
}

export function checkedDispose(pointer: object | null, variants: readonly number[] = []): void {
  dispose(pointer);
  const variable: Dynamic = live(pointer);
  const allocated = variable[VARIANTS];
  if (
    allocated &&
    (allocated.length !== variants.length || allocated.some((at, i) => at !== variants[i]))
  ) {
    fail("dispose must name the same variants as new did");
  }
  if (held.includes(variable)) fail("dispose of a variable that is still referred to");
  variable[DISPOSED] = true;
}

export function checkWhole<T extends object>(variable: T): T {
  if ((variable as Dynamic)[VARIANTS]) {
    fail("a variable that new made for certain variants cannot be used as a whole");
  }
  return variable;
}

/** A variant part at this depth of nesting is about to change variant. -1 stands for none. */
export function checkVariantChange(
  record: object,
  depth: number,
  from: number,
  variant: number,
): void {
  const allocated = (record as Dynamic)[VARIANTS]?.[depth];
  if (allocated !== undefined && allocated !== variant) {
    fail("the variant differs from the one that new was given");
  }
  if (from >= 0 && heldVariants.some((hold) => hold.record === record && hold.depth >= depth)) {
    fail("the variant changes while one of its fields is referred to");
  }
}

export function inactiveVariant(field: string): never {
  return fail(`the field ${field} belongs to a variant that is not active`);
}

/** What a `with` statement or `var` parameter refers into: dynamic variables, files and variants. */
const held: object[] = [];
const heldFiles: object[] = [];
const heldVariants: { record: object; depth: number }[] = [];

export function hold<T extends object>(variable: T): T {
  held.push(variable);
  return variable;
}

export function holdBuffer<T extends object>(file: T): T {
  heldFiles.push(file);
  return file;
}

export function holdVariant<T extends object>(record: T, depth: number): T {
  heldVariants.push({ record, depth });
  return record;
}

/** Returns the function that ends every hold made from now on. */
export function startHolding(): () => void {
  const variables = held.length;
  const files = heldFiles.length;
  const variants = heldVariants.length;
  return () => {
    held.length = variables;
    heldFiles.length = files;
    heldVariants.length = variants;
  };
}

export function notHeld<T extends object>(file: T): T {
  if (heldFiles.includes(file))
    fail("the file is altered while its buffer variable is referred to");
  return file;
}
