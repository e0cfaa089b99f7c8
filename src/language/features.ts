/**
 * Everything that one dialect allows and another does not. The core asks about these, never about a
 * dialect's name.
 *
 * A key is the feature's name in the batch report, so it must not change. Where that name would not
 * complete "… does not allow", the value does.
 */

/** What ISO 10206 added to ISO 7185. */
const extendedPascal = {
  modules: "",
  imports: "",
  "qualified names": "",
  "'otherwise'": "",
  "initial states with 'value'": "",
  "bindable types": "",
  "restricted types": "",
  "'type of'": "",
  schemata: "",
  "types with discriminants, such as string(n)": "",
  "protected parameters": "",
  "result variables": "",
  "the operators '**' and 'pow'": "",
  "the operator 'and_then'": "",
  "the operator 'or_else'": "",
  "the operator '><'": "",
  "numbers with a base": "",
  "'for ... in'": "",
  "structured values": "",
  substrings: "",
  "selecting from a function's result": "",
  "'^' after a function call": "",
  "an empty string": "",
  "an underscore in a name": "",
  "direct-access files": "",
  "a range of case constants": "",
  "an expression as a constant": "",
  "an expression as a bound": "",
  "bounds that vary": "",
  "declarations in any order": "",
  "selecting from a constant or a function's result": "",
  "a function with a structured result": "",
  "a conformant array passed on by value": "",
  /** Strings of unlike lengths, and chars, may be assigned, compared, joined and read. */
  "strings of any length": "",
  "a field width of zero": "",
  "tags that 'new' sets": "",
  "'succ' with 2 arguments": "",
  "'pred' with 2 arguments": "",
};

/** The habits of other compilers that change the meaning of no standard program. */
const habits = {
  // Words and symbols.
  directives: "",
  "C preprocessor lines": "",
  "line comment": "comments that begin with '//'",
  "comments that only their own closer ends": "",
  "text after the final 'end.'": "",
  "name with a leading underscore": "an underscore at either end of a name, or two in a row",
  "name with a trailing or doubled underscore":
    "an underscore at either end of a name, or two in a row",
  "identifier as a label": "a name as a label",
  "label above 9999": "a label above 9999",
  "word directly after a number": "a word directly after a number",
  "character code": "character codes such as #10",
  "number with '$'": "numbers such as $ff",
  "integer beyond maxint": "",

  // Declarations.
  "program without a heading": "a program without a heading",
  "program parameter that is not declared": "",
  "standard files that no heading names": "",
  "typed constant": "a constant with a type",
  "initial value after '='": "'=' to give a variable its first value",
  "initial value that depends on a parameter's bounds": "",
  "array value in parentheses": "",
  "capacity in brackets": "a capacity in brackets",
  "string without a capacity": "",
  "'file of char' as text": "",
  "packed subrange": "'packed' before a subrange",
  "name used, then hidden": "",
  "field that does not hide an outer name": "",
  "pointer to a later type whose name was in use": "",
  "variants that do not match their tag type": "",
  "label that is never set": "",

  // Routines.
  "empty parameter list": "an empty parameter list",
  "const parameter": "'const' parameters",
  "discriminants in a routine heading": "",
  "external routine": "external routines",
  "declarations after a forward heading": "",
  "repeated routine heading": "",
  "result that is never assigned": "",
  "protected pointer or file": "",
  "parameters grouped in another way": "",
  "var argument of a similar type": "",
  "a component of a packed variable as a var argument": "",
  "a component of a string as a var argument": "",
  "a tag field as a var argument": "",

  // Modules.
  "external module": "external modules",
  "export all": "exporting 'all'",
  "export range of renamed values": "",
  "second import part": "a second 'import' in one block",
  "import from a named file": "naming the file of an import",
  "redefined import": "",
  "conflicting imports that are not used": "",
  "module without an implementation": "",
  "block after an interface": "a block after a module heading marked 'interface'",
  "module heading alone": "a module heading with neither 'interface' nor a block",

  // Expressions.
  "operator 'and then'": "the operator 'and then'",
  "operator 'or else'": "the operator 'or else'",
  "operator 'rem'": "the operator 'rem'",
  "operator 'shl'": "the operator 'shl'",
  "operator 'shr'": "the operator 'shr'",
  "operator 'xor'": "the operator 'xor'",
  "bitwise 'and'": "",
  "bitwise 'or'": "",
  "bitwise 'not'": "",
  "sign after an operator": "a sign directly after an operator",
  "type view '::'": "type views with '::'",
  "a type cast": "",
  "'ord' of a pointer": "",
  "Berkeley's 'random'": "",
  "any array of char as a string": "",
  "packed and unpacked types mixed": "",
  "pointer types mixed that have one domain": "",
  "set constant with members out of range": "",
  "narrower number for a required function": "",
  "one value for fields of several types": "",
  "record value without its tag's name": "",
  "record value whose fields show the variant": "",
  "another tag value for the same variant": "",
  /** Variants share their storage even under `--checked`. */
  "reading an inactive variant": "",

  // Statements.
  "'return'": "'return' statements",
  "'else' in a case statement": "'else' for the remaining cases",
  "'others' in a case statement": "",
  "'with' on a value": "",
  "function called as a procedure": "",
  "function name for a named result": "",
  "assignment to part of a result through the function's name": "",
  "assignment of a restricted value": "",
  "control variable that is not local": "",
  "bindable control variable": "",
  "control variable that an inner routine changes": "",
  "binding a file that is not bindable": "",
  "'read' of nothing": "",
  "'write' of nothing": "",
  "writing an enumeration": "",
  "reading a Boolean or an enumeration": "",
  "'reset' with 2 arguments": "",
  "'rewrite' with 2 arguments": "",
  "'extend' with 2 arguments": "",
  "'halt' with an argument": "",
  /** `--checked` lets pass those errors of the standard that old programs commit without harm. */
  "harmless run-time errors": "",
};

/** What the core implements for some dialects only. Each of those lists the ones that it has. */
const particular = {
  "enumerations padded on the right": "",
  "a cast between types of one size": "",
  "untyped parameter": "a parameter without a type",
  /** A length beyond the capacity is cut to it. */
  "strings in files that were never assigned": "",
  "several programs in a file": "",
  "routine of a native library": "",
  // Borland's.
  "'Result'": "",
  /** `@`, casts of pointers, and `New` as a function. */
  addresses: "",
  "the unit System": "",
  "typed constant that may change": "",
  "record value without its last fields": "",
  "'exit' that leaves the routine": "",
  "control variable that its loop changes": "",
  "goto into a structured statement": "",
  "a case statement that may match nothing": "",
  "'mod' with the sign of its dividend": "",
  "a sign that binds to one factor": "",
  "the length as character 0": "",
  "arrays of char that are padded with NUL": "",
  /** Also under `--checked`. */
  "strings that are cut to fit": "",
  "strings of another capacity as var arguments": "",
  "files as in DOS": "",
  "a plus sign before a string": "",
  "a variable cast to a smaller ordinal type": "",
  "case constant that is listed twice": "",
  /** `$ffffffff` is -1 to a signed variable. */
  "unsigned constant for a signed variable": "",
  "units that start in the order of loading": "",
  // GNU Pascal's.
  "64-bit integers": "",
  "array slices": "",
  "pointer to a routine": "",
  "'dispose' of nil": "",
  "record value without the names of its fields": "",
  "direct access to a file without an index type": "",
  "strings that are compared without padding": "",
  // Classes and objects.
  classes: "",
  objects: "",
  exceptions: "",
  "class views": "",
  "operator 'is'": "the operator 'is'",
  "operator 'as'": "the operator 'as'",
  "methods that are all virtual": "",
  /** A value parameter that is given a descendant runs the descendant's virtual methods. */
  "objects that keep their type when passed by value": "",
  /** A method with the name of a virtual one overrides it, though it does not say so. */
  "overriding without a directive": "",

  /** A tag that is a number or a Boolean is often there only to allow a pun. */
  "tagged variants that share storage": "",
  /** So do complex numbers, and fields with initial states. */
  "strings in variants that share storage": "",
};

const phrases = { ...extendedPascal, ...habits, ...particular };

export type Feature = keyof typeof phrases;

export const extendedPascalFeatures = Object.keys(extendedPascal) as Feature[];
export const commonHabits = Object.keys(habits) as Feature[];

/** Whether the report lists it: ISO 10206 lacks it. */
export function isExtension(feature: Feature): boolean {
  return !(feature in extendedPascal);
}

/** Completes "… does not allow". */
export function phraseOf(feature: Feature): string {
  return phrases[feature] || feature;
}
