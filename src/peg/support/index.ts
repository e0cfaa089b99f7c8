/**
 * `epc/peg/support`: all that a generated parser imports. It holds no compiler, so it loads fast.
 *
 * Users keep generated modules, so the machine's methods that they call and the program's JSON
 * must keep their meaning. test/peg/format-1.txt is such a module, never to be regenerated.
 */
export type * from "./api.js";
export { table } from "./characters.js";
export type { Closure, Machine } from "./machine.js";
export { noArguments } from "./machine.js";
export { defineParser } from "./parser.js";
