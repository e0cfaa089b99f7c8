/**
 * The required routines of the standard, and the dialect's, each described once for the checker
 * and the lowering. `read`, `write`, `new`, `dispose` and their kin have statements of their own.
 */

/** How a call is translated. A routine with none of these has its own function in the lowering. */
export interface Translation {
  /** A function of the runtime, given the same arguments. */
  readonly runtime?: string;
  /** A method of the first argument, a file, given the other arguments. */
  readonly method?: string;
  /** A function of `Math`. A complex argument has a method of the routine's own name instead. */
  readonly math?: string;
  /** The indices of the arguments that the routine changes. */
  readonly changes?: readonly number[];
}

export const requiredRoutines = {
  abs: { math: "abs" },
  sqr: {},
  sqrt: { math: "sqrt" },
  sin: { math: "sin" },
  cos: { math: "cos" },
  exp: { math: "exp" },
  ln: { math: "log" },
  arctan: { math: "atan" },
  arg: {},
  re: {},
  im: {},
  cmplx: { runtime: "cmplx" },
  polar: { runtime: "polar" },
  trunc: { runtime: "trunc" },
  round: { runtime: "round" },
  card: {},
  ord: {},
  chr: { runtime: "chr" },
  succ: {},
  pred: {},
  odd: { runtime: "odd" },
  length: {},
  index: { runtime: "index" },
  substr: { runtime: "substr" },
  trim: { runtime: "trim" },
  eq: {},
  ne: {},
  lt: {},
  le: {},
  gt: {},
  ge: {},
  eof: { method: "eof" },
  eoln: { method: "eoln" },
  empty: { method: "empty" },
  position: { method: "position" },
  lastposition: { method: "lastPosition" },
  binding: { method: "binding" },
  date: { runtime: "date" },
  time: { runtime: "time" },

  reset: { method: "reset", changes: [0] },
  rewrite: { method: "rewrite", changes: [0] },
  extend: { method: "extend", changes: [0] },
  get: { method: "get", changes: [0] },
  put: { method: "put", changes: [0] },
  page: { method: "page", changes: [0] },
  update: { method: "update", changes: [0] },
  seekread: { method: "seekRead", changes: [0] },
  seekwrite: { method: "seekWrite", changes: [0] },
  seekupdate: { method: "seekUpdate", changes: [0] },
  bind: { method: "bind", changes: [0] },
  unbind: { method: "unbind", changes: [0] },
  gettimestamp: { runtime: "getTimeStamp", changes: [0] },
  halt: { runtime: "halt" },
  pack: { changes: [2] },
  unpack: { changes: [1] },

  inc: { changes: [0] },
  dec: { changes: [0] },
  insert: { changes: [1] },
  delete: { changes: [0] },
  setlength: { changes: [0] },
  assert: { runtime: "assert" },
  close: { method: "close", changes: [0] },
  assign: { method: "assign", changes: [0] },
  flush: { method: "flush" },
  ioresult: { runtime: "ioresult" },
  paramcount: { runtime: "paramCount" },
  paramstr: { runtime: "paramStr" },
} as const satisfies Record<string, Translation>;

export type RequiredName = keyof typeof requiredRoutines;
