/** `epc/peg/support`: all that a generated parser imports. It holds no compiler, so it loads fast. */
export type * from "./api.js";
export { table } from "./characters.js";
export type { Closure, Machine } from "./machine.js";
export { noArguments } from "./machine.js";
export { defineParser } from "./parser.js";
