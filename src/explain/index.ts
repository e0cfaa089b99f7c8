/** The explanation of every code. A test checks each example against the compiler. */
import { classes } from "./classes.js";
import type { Explanations } from "./explanation.js";
import { borland } from "./borland.js";
import { bytes } from "./bytes.js";
import { expressions } from "./expressions.js";
import { modules } from "./modules.js";
import { names } from "./names.js";
import { routines } from "./routines.js";
import { sources } from "./sources.js";
import { statements } from "./statements.js";
import { types } from "./types.js";

export { versionsOf } from "./explanation.js";

export const explanations: Explanations = {
  ...sources,
  ...names,
  ...types,
  ...expressions,
  ...routines,
  ...statements,
  ...modules,
  ...classes,
  ...borland,
  ...bytes,
};
