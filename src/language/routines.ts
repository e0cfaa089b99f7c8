/** A predefined routine is one row, which both the checker and the lowering read. */
import type { RoutineEffects } from "./effects.js";
import type { Feature } from "./features.js";

/** What an argument may be. "real" takes integers too, and "number" also complex numbers. */
export type ParameterKind =
  | ("integer" | "real" | "realOnly" | "complex" | "number" | "boolean" | "ordinal" | "set")
  | ("string" | "variableString" | "packedArray" | "unpackedArray" | "binding" | "timeStamp")
  | ("binaryFile" | "member")
  | ("file" | "text" | "directFile" | "bindableFile" | "position")
  /** "bytes" takes a variable of any type that has a layout. */
  | ("bytes" | "untypedFile");

/** The last four depend on the first argument: "magnitude" is its type, or real for a complex one. */
export type ResultKind =
  | ("integer" | "real" | "complex" | "boolean" | "char" | "string" | "binding")
  /** A char for a char, else a string; an integer if all arguments are, else a real. */
  | ("text" | "widest")
  | ("argument" | "magnitude" | "realOrComplex" | "position");

/** How a call is checked. */
export interface Signature {
  readonly clause?: string;
  readonly params: readonly ParameterKind[];
  /** One more argument that may be given, and the feature that giving it is a use of. */
  readonly optional?: readonly [ParameterKind, Feature?];
  /** The last parameter may be repeated. */
  readonly repeatsLast?: true;
  /** The file meant when there are no arguments. */
  readonly defaultFile?: "input" | "output";
  /** Absent for a procedure. */
  readonly result?: ResultKind;
  /** The function may also be called as a procedure, for its effects alone. */
  readonly mayDropResult?: true;
  readonly effects: RoutineEffects;
  /** The result for constant numbers, which lets the call stand in a constant. */
  readonly fold?: (...args: number[]) => number;
}

/** How a call is translated. A routine with none of these has its own function in the lowering. */
export interface Translation {
  /** A function of the runtime, given the values of the arguments. */
  readonly runtime?: string;
  /** The file under src/runtime/dialects that exports `runtime`, as "turbo/strings". */
  readonly module?: string;
  /** Functions of `module` that give each changed argument its new value, from the other arguments. */
  readonly assigns?: readonly string[];
  /** A method of the first argument, a file, given the other arguments. */
  readonly method?: string;
  /** The function of "common/unchecked-io" that is called instead under `{$I-}`. */
  readonly unchecked?: string;
  /** A function of `Math`. A complex argument has a method of the routine's own name instead. */
  readonly math?: string;
}

export type RoutineRow = Signature & Translation;

/**
 * What the core knows a routine as, whatever a dialect calls it. The core may fold, analyse or
 * translate these in ways of its own. Of a "library" routine it knows only the row, so a dialect's
 * own `round` is never taken for the standard's.
 */
export type RequiredName =
  | "library"
  | ("abs" | "sqr" | "sqrt" | "sin" | "cos" | "exp" | "ln" | "arctan" | "trunc" | "round")
  | ("arg" | "re" | "im" | "cmplx" | "polar" | "card" | "ord" | "chr" | "succ" | "pred" | "odd")
  | ("length" | "index" | "substr" | "trim" | "eq" | "ne" | "lt" | "le" | "gt" | "ge")
  | ("eof" | "eoln" | "empty" | "position" | "lastposition" | "binding" | "date" | "time")
  | ("reset" | "rewrite" | "extend" | "get" | "put" | "page" | "update" | "bind" | "unbind")
  | ("seekread" | "seekwrite" | "seekupdate" | "gettimestamp" | "halt" | "pack" | "unpack")
  | ("inc" | "dec" | "insert" | "delete" | "setlength" | "assert" | "close" | "assign" | "flush")
  | ("include" | "exclude" | "addr" | "allocate")
  | ("move" | "fillchar" | "blockread" | "blockwrite")
  | ("ioresult" | "paramcount" | "paramstr");

/** Routines that have no row, as they are checked into statements or literals of their own. */
export type SpecialName =
  | ("read" | "readln" | "readstr" | "write" | "writeln" | "writestr" | "new" | "dispose")
  | ("exit" | "return" | "break" | "continue" | "sizeof");
