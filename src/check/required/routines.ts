/**
 * The required routines of the standard, and the dialect's, each described once for the checker
 * and the lowering. `read`, `write`, `new`, `dispose` and their kin have statements of their own.
 */

import type { Standard } from "../../source/settings.js";

/** The narrowest language that has a name. */
export type Origin = Standard | "dialect";

/** What an argument may be. "real" takes integers too, and "number" also complex numbers. */
export type ParameterKind =
  | ("integer" | "real" | "realOnly" | "complex" | "number" | "boolean" | "ordinal" | "set")
  | ("string" | "variableString" | "packedArray" | "unpackedArray" | "binding" | "timeStamp")
  | ("file" | "text" | "directFile" | "bindableFile" | "position");

/** The last four depend on the first argument: "magnitude" is its type, or real for a complex one. */
export type ResultKind =
  | ("integer" | "real" | "complex" | "boolean" | "char" | "string" | "binding")
  | ("argument" | "magnitude" | "realOrComplex" | "position");

/** How a call is checked. */
export interface Signature {
  readonly from: Origin;
  readonly clause?: string;
  readonly params: readonly ParameterKind[];
  /** One more argument that may be given, and the narrowest language that allows it. */
  readonly optional?: readonly [ParameterKind, Origin];
  /** The file meant when there are no arguments. */
  readonly defaultFile?: "input" | "output";
  /** Absent for a procedure. */
  readonly result?: ResultKind;
}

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
  abs: { from: "iso7185", clause: "6.7.6.2", params: ["number"], result: "magnitude", math: "abs" },
  sqr: { from: "iso7185", clause: "6.7.6.2", params: ["number"], result: "argument" },
  sqrt: {
    from: "iso7185",
    clause: "6.7.6.2",
    params: ["number"],
    result: "realOrComplex",
    math: "sqrt",
  },
  sin: {
    from: "iso7185",
    clause: "6.7.6.2",
    params: ["number"],
    result: "realOrComplex",
    math: "sin",
  },
  cos: {
    from: "iso7185",
    clause: "6.7.6.2",
    params: ["number"],
    result: "realOrComplex",
    math: "cos",
  },
  exp: {
    from: "iso7185",
    clause: "6.7.6.2",
    params: ["number"],
    result: "realOrComplex",
    math: "exp",
  },
  ln: {
    from: "iso7185",
    clause: "6.7.6.2",
    params: ["number"],
    result: "realOrComplex",
    math: "log",
  },
  arctan: {
    from: "iso7185",
    clause: "6.7.6.2",
    params: ["number"],
    result: "realOrComplex",
    math: "atan",
  },
  arg: { from: "iso10206", clause: "6.7.6.2", params: ["complex"], result: "real" },
  re: { from: "iso10206", clause: "6.7.6.2", params: ["complex"], result: "real" },
  im: { from: "iso10206", clause: "6.7.6.2", params: ["complex"], result: "real" },
  cmplx: {
    from: "iso10206",
    clause: "6.7.6.3",
    params: ["real", "real"],
    result: "complex",
    runtime: "cmplx",
  },
  polar: {
    from: "iso10206",
    clause: "6.7.6.3",
    params: ["real", "real"],
    result: "complex",
    runtime: "polar",
  },
  trunc: {
    from: "iso7185",
    clause: "6.7.6.3",
    params: ["realOnly"],
    result: "integer",
    runtime: "trunc",
  },
  round: {
    from: "iso7185",
    clause: "6.7.6.3",
    params: ["realOnly"],
    result: "integer",
    runtime: "round",
  },
  card: { from: "iso10206", clause: "6.7.6.3", params: ["set"], result: "integer" },
  ord: { from: "iso7185", clause: "6.7.6.4", params: ["ordinal"], result: "integer" },
  chr: { from: "iso7185", clause: "6.7.6.4", params: ["integer"], result: "char", runtime: "chr" },
  succ: {
    from: "iso7185",
    clause: "6.7.6.4",
    params: ["ordinal"],
    optional: ["integer", "iso10206"],
    result: "argument",
  },
  pred: {
    from: "iso7185",
    clause: "6.7.6.4",
    params: ["ordinal"],
    optional: ["integer", "iso10206"],
    result: "argument",
  },
  odd: {
    from: "iso7185",
    clause: "6.7.6.5",
    params: ["integer"],
    result: "boolean",
    runtime: "odd",
  },
  length: { from: "iso10206", clause: "6.7.6.7", params: ["string"], result: "integer" },
  index: {
    from: "iso10206",
    clause: "6.7.6.7",
    params: ["string", "string"],
    result: "integer",
    runtime: "index",
  },
  substr: {
    from: "iso10206",
    clause: "6.7.6.7",
    params: ["string", "integer"],
    optional: ["integer", "iso10206"],
    result: "string",
    runtime: "substr",
  },
  trim: {
    from: "iso10206",
    clause: "6.7.6.7",
    params: ["string"],
    result: "string",
    runtime: "trim",
  },
  eq: { from: "iso10206", clause: "6.7.6.7", params: ["string", "string"], result: "boolean" },
  ne: { from: "iso10206", clause: "6.7.6.7", params: ["string", "string"], result: "boolean" },
  lt: { from: "iso10206", clause: "6.7.6.7", params: ["string", "string"], result: "boolean" },
  le: { from: "iso10206", clause: "6.7.6.7", params: ["string", "string"], result: "boolean" },
  gt: { from: "iso10206", clause: "6.7.6.7", params: ["string", "string"], result: "boolean" },
  ge: { from: "iso10206", clause: "6.7.6.7", params: ["string", "string"], result: "boolean" },
  eof: {
    from: "iso7185",
    clause: "6.7.6.5",
    params: ["file"],
    defaultFile: "input",
    result: "boolean",
    method: "eof",
  },
  eoln: {
    from: "iso7185",
    clause: "6.7.6.5",
    params: ["text"],
    defaultFile: "input",
    result: "boolean",
    method: "eoln",
  },
  empty: {
    from: "iso10206",
    clause: "6.7.6.5",
    params: ["directFile"],
    result: "boolean",
    method: "empty",
  },
  position: {
    from: "iso10206",
    clause: "6.7.6.6",
    params: ["directFile"],
    result: "position",
    method: "position",
  },
  lastposition: {
    from: "iso10206",
    clause: "6.7.6.6",
    params: ["directFile"],
    result: "position",
    method: "lastPosition",
  },
  binding: {
    from: "iso10206",
    clause: "6.7.6.8",
    params: ["bindableFile"],
    result: "binding",
    method: "binding",
  },
  date: {
    from: "iso10206",
    clause: "6.7.6.9",
    params: ["timeStamp"],
    result: "string",
    runtime: "date",
  },
  time: {
    from: "iso10206",
    clause: "6.7.6.9",
    params: ["timeStamp"],
    result: "string",
    runtime: "time",
  },

  reset: {
    from: "iso7185",
    clause: "6.7.5.2",
    params: ["file"],
    optional: ["string", "dialect"],
    method: "reset",
    changes: [0],
  },
  rewrite: {
    from: "iso7185",
    clause: "6.7.5.2",
    params: ["file"],
    optional: ["string", "dialect"],
    method: "rewrite",
    changes: [0],
  },
  extend: {
    from: "iso10206",
    clause: "6.7.5.2",
    params: ["file"],
    optional: ["string", "dialect"],
    method: "extend",
    changes: [0],
  },
  get: { from: "iso7185", clause: "6.7.5.2", params: ["file"], method: "get", changes: [0] },
  put: { from: "iso7185", clause: "6.7.5.2", params: ["file"], method: "put", changes: [0] },
  page: {
    from: "iso7185",
    clause: "6.10.5",
    params: ["text"],
    defaultFile: "output",
    method: "page",
    changes: [0],
  },
  update: {
    from: "iso10206",
    clause: "6.7.5.2",
    params: ["directFile"],
    method: "update",
    changes: [0],
  },
  seekread: {
    from: "iso10206",
    clause: "6.7.5.2",
    params: ["directFile", "position"],
    method: "seekRead",
    changes: [0],
  },
  seekwrite: {
    from: "iso10206",
    clause: "6.7.5.2",
    params: ["directFile", "position"],
    method: "seekWrite",
    changes: [0],
  },
  seekupdate: {
    from: "iso10206",
    clause: "6.7.5.2",
    params: ["directFile", "position"],
    method: "seekUpdate",
    changes: [0],
  },
  bind: {
    from: "iso10206",
    clause: "6.7.5.6",
    params: ["bindableFile", "binding"],
    method: "bind",
    changes: [0],
  },
  unbind: {
    from: "iso10206",
    clause: "6.7.5.6",
    params: ["bindableFile"],
    method: "unbind",
    changes: [0],
  },
  gettimestamp: {
    from: "iso10206",
    clause: "6.7.5.8",
    params: ["timeStamp"],
    runtime: "getTimeStamp",
    changes: [0],
  },
  halt: {
    from: "iso10206",
    clause: "6.7.5.7",
    params: [],
    optional: ["integer", "dialect"],
    runtime: "halt",
  },
  pack: {
    from: "iso7185",
    clause: "6.7.5.4",
    params: ["unpackedArray", "ordinal", "packedArray"],
    changes: [2],
  },
  unpack: {
    from: "iso7185",
    clause: "6.7.5.4",
    params: ["packedArray", "unpackedArray", "ordinal"],
    changes: [1],
  },

  inc: { from: "dialect", params: ["ordinal"], optional: ["integer", "dialect"], changes: [0] },
  dec: { from: "dialect", params: ["ordinal"], optional: ["integer", "dialect"], changes: [0] },
  insert: { from: "dialect", params: ["string", "variableString", "integer"], changes: [1] },
  delete: { from: "dialect", params: ["variableString", "integer", "integer"], changes: [0] },
  setlength: { from: "dialect", params: ["variableString", "integer"], changes: [0] },
  assert: {
    from: "dialect",
    params: ["boolean"],
    optional: ["string", "dialect"],
    runtime: "assert",
  },
  close: { from: "dialect", params: ["file"], method: "close", changes: [0] },
  assign: { from: "dialect", params: ["file", "string"], method: "assign", changes: [0] },
  flush: { from: "dialect", params: ["file"], defaultFile: "output", method: "flush" },
  ioresult: { from: "dialect", params: [], result: "integer", runtime: "ioresult" },
  paramcount: { from: "dialect", params: [], result: "integer", runtime: "paramCount" },
  paramstr: { from: "dialect", params: ["integer"], result: "string", runtime: "paramStr" },
} as const satisfies Record<string, Signature & Translation>;

export type RequiredName = keyof typeof requiredRoutines;

/** Routines that are checked into statements or literals of their own. */
export const specialRoutines = {
  read: "iso7185",
  readln: "iso7185",
  write: "iso7185",
  writeln: "iso7185",
  new: "iso7185",
  dispose: "iso7185",
  readstr: "iso10206",
  writestr: "iso10206",
  exit: "dialect",
  return: "dialect",
  break: "dialect",
  continue: "dialect",
  sizeof: "dialect",
} as const satisfies Record<string, Origin>;

export type SpecialName = keyof typeof specialRoutines;

export function rowOf(name: RequiredName): Signature & Translation {
  return requiredRoutines[name];
}
