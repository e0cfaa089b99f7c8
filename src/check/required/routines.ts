/**
 * The required routines of the standard, and the dialect's, each described once for the checker
 * and the lowering. `read`, `write`, `new`, `dispose` and their kin have statements of their own.
 */

import type { Standard } from "../../source/settings.js";
import {
  changesArguments,
  changesOutside,
  pure,
  readsOutside,
  type RoutineEffects,
} from "./effects.js";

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
  readonly effects: RoutineEffects;
}

/** How a call is translated. A routine with none of these has its own function in the lowering. */
export interface Translation {
  /** A function of the runtime, given the same arguments. */
  readonly runtime?: string;
  /** A method of the first argument, a file, given the other arguments. */
  readonly method?: string;
  /** A function of `Math`. A complex argument has a method of the routine's own name instead. */
  readonly math?: string;
}

export const requiredRoutines = {
  abs: {
    from: "iso7185",
    clause: "6.7.6.2",
    params: ["number"],
    result: "magnitude",
    math: "abs",
    effects: pure,
  },
  sqr: {
    from: "iso7185",
    clause: "6.7.6.2",
    params: ["number"],
    result: "argument",
    effects: pure,
  },
  sqrt: {
    from: "iso7185",
    clause: "6.7.6.2",
    params: ["number"],
    result: "realOrComplex",
    math: "sqrt",
    effects: pure,
  },
  sin: {
    from: "iso7185",
    clause: "6.7.6.2",
    params: ["number"],
    result: "realOrComplex",
    math: "sin",
    effects: pure,
  },
  cos: {
    from: "iso7185",
    clause: "6.7.6.2",
    params: ["number"],
    result: "realOrComplex",
    math: "cos",
    effects: pure,
  },
  exp: {
    from: "iso7185",
    clause: "6.7.6.2",
    params: ["number"],
    result: "realOrComplex",
    math: "exp",
    effects: pure,
  },
  ln: {
    from: "iso7185",
    clause: "6.7.6.2",
    params: ["number"],
    result: "realOrComplex",
    math: "log",
    effects: pure,
  },
  arctan: {
    from: "iso7185",
    clause: "6.7.6.2",
    params: ["number"],
    result: "realOrComplex",
    math: "atan",
    effects: pure,
  },
  arg: { from: "iso10206", clause: "6.7.6.2", params: ["complex"], result: "real", effects: pure },
  re: { from: "iso10206", clause: "6.7.6.2", params: ["complex"], result: "real", effects: pure },
  im: { from: "iso10206", clause: "6.7.6.2", params: ["complex"], result: "real", effects: pure },
  cmplx: {
    from: "iso10206",
    clause: "6.7.6.3",
    params: ["real", "real"],
    result: "complex",
    runtime: "cmplx",
    effects: pure,
  },
  polar: {
    from: "iso10206",
    clause: "6.7.6.3",
    params: ["real", "real"],
    result: "complex",
    runtime: "polar",
    effects: pure,
  },
  trunc: {
    from: "iso7185",
    clause: "6.7.6.3",
    params: ["realOnly"],
    result: "integer",
    runtime: "trunc",
    effects: pure,
  },
  round: {
    from: "iso7185",
    clause: "6.7.6.3",
    params: ["realOnly"],
    result: "integer",
    runtime: "round",
    effects: pure,
  },
  card: { from: "iso10206", clause: "6.7.6.3", params: ["set"], result: "integer", effects: pure },
  ord: {
    from: "iso7185",
    clause: "6.7.6.4",
    params: ["ordinal"],
    result: "integer",
    effects: pure,
  },
  chr: {
    from: "iso7185",
    clause: "6.7.6.4",
    params: ["integer"],
    result: "char",
    runtime: "chr",
    effects: pure,
  },
  succ: {
    from: "iso7185",
    clause: "6.7.6.4",
    params: ["ordinal"],
    optional: ["integer", "iso10206"],
    result: "argument",
    effects: pure,
  },
  pred: {
    from: "iso7185",
    clause: "6.7.6.4",
    params: ["ordinal"],
    optional: ["integer", "iso10206"],
    result: "argument",
    effects: pure,
  },
  odd: {
    from: "iso7185",
    clause: "6.7.6.5",
    params: ["integer"],
    result: "boolean",
    runtime: "odd",
    effects: pure,
  },
  length: {
    from: "iso10206",
    clause: "6.7.6.7",
    params: ["string"],
    result: "integer",
    effects: pure,
  },
  index: {
    from: "iso10206",
    clause: "6.7.6.7",
    params: ["string", "string"],
    result: "integer",
    runtime: "index",
    effects: pure,
  },
  substr: {
    from: "iso10206",
    clause: "6.7.6.7",
    params: ["string", "integer"],
    optional: ["integer", "iso10206"],
    result: "string",
    runtime: "substr",
    effects: pure,
  },
  trim: {
    from: "iso10206",
    clause: "6.7.6.7",
    params: ["string"],
    result: "string",
    runtime: "trim",
    effects: pure,
  },
  eq: {
    from: "iso10206",
    clause: "6.7.6.7",
    params: ["string", "string"],
    result: "boolean",
    effects: pure,
  },
  ne: {
    from: "iso10206",
    clause: "6.7.6.7",
    params: ["string", "string"],
    result: "boolean",
    effects: pure,
  },
  lt: {
    from: "iso10206",
    clause: "6.7.6.7",
    params: ["string", "string"],
    result: "boolean",
    effects: pure,
  },
  le: {
    from: "iso10206",
    clause: "6.7.6.7",
    params: ["string", "string"],
    result: "boolean",
    effects: pure,
  },
  gt: {
    from: "iso10206",
    clause: "6.7.6.7",
    params: ["string", "string"],
    result: "boolean",
    effects: pure,
  },
  ge: {
    from: "iso10206",
    clause: "6.7.6.7",
    params: ["string", "string"],
    result: "boolean",
    effects: pure,
  },
  eof: {
    from: "iso7185",
    clause: "6.7.6.5",
    params: ["file"],
    defaultFile: "input",
    result: "boolean",
    method: "eof",
    effects: readsOutside,
  },
  eoln: {
    from: "iso7185",
    clause: "6.7.6.5",
    params: ["text"],
    defaultFile: "input",
    result: "boolean",
    method: "eoln",
    effects: readsOutside,
  },
  empty: {
    from: "iso10206",
    clause: "6.7.6.5",
    params: ["directFile"],
    result: "boolean",
    method: "empty",
    effects: readsOutside,
  },
  position: {
    from: "iso10206",
    clause: "6.7.6.6",
    params: ["directFile"],
    result: "position",
    method: "position",
    effects: readsOutside,
  },
  lastposition: {
    from: "iso10206",
    clause: "6.7.6.6",
    params: ["directFile"],
    result: "position",
    method: "lastPosition",
    effects: readsOutside,
  },
  binding: {
    from: "iso10206",
    clause: "6.7.6.8",
    params: ["bindableFile"],
    result: "binding",
    method: "binding",
    effects: readsOutside,
  },
  date: {
    from: "iso10206",
    clause: "6.7.6.9",
    params: ["timeStamp"],
    result: "string",
    runtime: "date",
    effects: pure,
  },
  time: {
    from: "iso10206",
    clause: "6.7.6.9",
    params: ["timeStamp"],
    result: "string",
    runtime: "time",
    effects: pure,
  },

  reset: {
    from: "iso7185",
    clause: "6.7.5.2",
    params: ["file"],
    optional: ["string", "dialect"],
    method: "reset",
    effects: changesOutside(0),
  },
  rewrite: {
    from: "iso7185",
    clause: "6.7.5.2",
    params: ["file"],
    optional: ["string", "dialect"],
    method: "rewrite",
    effects: changesOutside(0),
  },
  extend: {
    from: "iso10206",
    clause: "6.7.5.2",
    params: ["file"],
    optional: ["string", "dialect"],
    method: "extend",
    effects: changesOutside(0),
  },
  get: {
    from: "iso7185",
    clause: "6.7.5.2",
    params: ["file"],
    method: "get",
    effects: changesOutside(0),
  },
  put: {
    from: "iso7185",
    clause: "6.7.5.2",
    params: ["file"],
    method: "put",
    effects: changesOutside(0),
  },
  page: {
    from: "iso7185",
    clause: "6.10.5",
    params: ["text"],
    defaultFile: "output",
    method: "page",
    effects: changesOutside(0),
  },
  update: {
    from: "iso10206",
    clause: "6.7.5.2",
    params: ["directFile"],
    method: "update",
    effects: changesOutside(0),
  },
  seekread: {
    from: "iso10206",
    clause: "6.7.5.2",
    params: ["directFile", "position"],
    method: "seekRead",
    effects: changesOutside(0),
  },
  seekwrite: {
    from: "iso10206",
    clause: "6.7.5.2",
    params: ["directFile", "position"],
    method: "seekWrite",
    effects: changesOutside(0),
  },
  seekupdate: {
    from: "iso10206",
    clause: "6.7.5.2",
    params: ["directFile", "position"],
    method: "seekUpdate",
    effects: changesOutside(0),
  },
  bind: {
    from: "iso10206",
    clause: "6.7.5.6",
    params: ["bindableFile", "binding"],
    method: "bind",
    effects: changesOutside(0),
  },
  unbind: {
    from: "iso10206",
    clause: "6.7.5.6",
    params: ["bindableFile"],
    method: "unbind",
    effects: changesOutside(0),
  },
  gettimestamp: {
    from: "iso10206",
    clause: "6.7.5.8",
    params: ["timeStamp"],
    runtime: "getTimeStamp",
    effects: changesOutside(0),
  },
  halt: {
    from: "iso10206",
    clause: "6.7.5.7",
    params: [],
    optional: ["integer", "dialect"],
    runtime: "halt",
    effects: changesOutside(),
  },
  pack: {
    from: "iso7185",
    clause: "6.7.5.4",
    params: ["unpackedArray", "ordinal", "packedArray"],
    effects: changesArguments(2),
  },
  unpack: {
    from: "iso7185",
    clause: "6.7.5.4",
    params: ["packedArray", "unpackedArray", "ordinal"],
    effects: changesArguments(1),
  },

  inc: {
    from: "dialect",
    params: ["ordinal"],
    optional: ["integer", "dialect"],
    effects: changesArguments(0),
  },
  dec: {
    from: "dialect",
    params: ["ordinal"],
    optional: ["integer", "dialect"],
    effects: changesArguments(0),
  },
  insert: {
    from: "dialect",
    params: ["string", "variableString", "integer"],
    effects: changesArguments(1),
  },
  delete: {
    from: "dialect",
    params: ["variableString", "integer", "integer"],
    effects: changesArguments(0),
  },
  setlength: {
    from: "dialect",
    params: ["variableString", "integer"],
    effects: changesArguments(0),
  },
  assert: {
    from: "dialect",
    params: ["boolean"],
    optional: ["string", "dialect"],
    runtime: "assert",
    effects: changesOutside(),
  },
  close: { from: "dialect", params: ["file"], method: "close", effects: changesOutside(0) },
  assign: {
    from: "dialect",
    params: ["file", "string"],
    method: "assign",
    effects: changesOutside(0),
  },
  flush: {
    from: "dialect",
    params: ["file"],
    defaultFile: "output",
    method: "flush",
    effects: changesOutside(),
  },
  ioresult: {
    from: "dialect",
    params: [],
    result: "integer",
    runtime: "ioresult",
    effects: changesOutside(),
  },
  paramcount: {
    from: "dialect",
    params: [],
    result: "integer",
    runtime: "paramCount",
    effects: pure,
  },
  paramstr: {
    from: "dialect",
    params: ["integer"],
    result: "string",
    runtime: "paramStr",
    effects: pure,
  },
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
