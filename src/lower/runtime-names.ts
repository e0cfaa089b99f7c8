/** The exports of the runtime that generated code uses. A test holds the runtime to this list. */

// prettier-ignore
export const runtimeValues = [
  "after", "allocatedFor", "arrayLayout", "arrayOf", "arrayView", "assert", "assertNotNil", "BindingType",
  "bitArrayLayout", "bitField", "booleanLayout", "booleanRange", "booleanRef", "byteOf",
  "bytesLayout", "charIn", "charIndex", "charLayout", "charRange", "charRef", "charsOf", "checkBounds",
  "checkCharRange", "checkedChar", "checkedDispose", "checkedDiv", "checkedLn", "checkedSqrt", "checkedTextOf",
  "checkIndex", "checkInteger", "checkLength", "checkMembers", "checkRange", "checkReal",
  "checkSame", "checkTransfer", "checkVariantChange", "checkWhole", "checkWideInteger", "chr",
  "clearShared", "cmplx", "comparePadded", "Complex", "complexLayout", "copyArray", "copyEach", "copyShared", "date",
  "defined", "definedBoolean", "definedChars", "definedReal", "deleted", "deref",
  "discriminatedRef", "dispose", "div", "divide", "editable", "elementRef", "emptySet", "enumArray", "epsreal",
  "equalChars", "equalPadded", "exact", "fieldRef", "fieldRefs", "fieldWidth", "filled", "finalize", "formatBoolean",
  "formatChar", "formatFixed", "formatInt", "formatReal", "formatString", "getTimeStamp", "halt",
  "hold", "holdBuffer", "holdVariant", "ignoringIoErrors", "importCycle", "inactiveVariant", "index",
  "initialize", "input", "inserted", "ioresult", "isIn", "isOneOf", "Jump", "keepIoError", "lengthIn", "live", "maxchar",
  "maxint", "maxreal", "memoryLayout", "minchar", "minreal", "missingCase", "missingExternal",
  "mod", "notHeld", "notTranslated", "odd", "onLoad", "ord", "output", "padded", "paddedStringLayout", "paramCount", "paramStr", "PascalSet",
  "pointerLayout", "polar", "positionsIn", "pow", "power", "powInteger", "readln", "realLayout",
  "recordLayout", "ref", "refTo", "rem", "resized", "round", "runProgram", "setCharIn", "setChars",
  "setLayout", "setOf", "setSubstring", "SharedRecord", "shortStringLayout", "signedLayout", "sqr", "standardError",
  "startHolding", "stringLayout", "stringOf", "stringRef", "structLayout", "substr", "substring",
  "TextFile", "textOf", "time", "TimeStamp", "trim", "trunc", "truncate", "TypedFile", "unset",
  "unsignedLayout", "useByteText", "useChecks", "useDosFiles", "wideDiv", "withChar", "withDiscriminants", "withElements",
  "withFields", "withSubstring", "write", "writeln",
] as const;

export type RuntimeName =
  | (typeof runtimeValues)[number]
  | "AnyFile"
  | "ArrayOf"
  | "EnumArray"
  | "Protected"
  | "Ref"
  | "StringRef";

/** The functions whose result is never null. */
// prettier-ignore
export const objectMakers: ReadonlySet<RuntimeName> = new Set([
  "arrayOf", "enumArray", "filled", "ref", "withDiscriminants", "withFields",
]);

/** The functions whose result has the type of a simple argument. */
export const generics: ReadonlySet<RuntimeName> = new Set(["after", "defined", "filled", "ref"]);
