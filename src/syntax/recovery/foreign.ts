/** Recognises, at a syntax error, a feature of another Pascal that epc does not translate. */
import type { Site, Token } from "./site.js";

export interface ForeignFeature {
  /**
   * Tried on the tokens around the error, joined by spaces, with `~~` before the offending one.
   * That is no token, and is ASCII: one other character in the bundle would slow every start.
   */
  readonly pattern: RegExp;
  /** Completes "… not supported". */
  readonly feature: string;
  readonly hint: string;
  /** Whether the rest of the file can still be read as Pascal. */
  readonly isLocal?: true;
}

const useModules = "Rewrite the unit as an Extended Pascal module, with 'export' and 'import'.";
const useExternal = "Declare an 'external' routine, and write it in TypeScript.";

const features: readonly ForeignFeature[] = [
  {
    pattern: /^~~ (unit|library|package) /,
    feature: "Turbo Pascal and Delphi units are",
    hint: useModules,
  },
  {
    pattern: /(^|; )(~~ uses|uses ~~) \w/,
    feature: "Turbo Pascal and Delphi units ('uses') are",
    hint: useModules,
  },
  {
    pattern:
      /= (abstract |packed )?(class|object|interface) (\( [\w ,.]+ \) )?~~ [a-z_]|(^|; )(~~ (constructor|destructor)|(constructor|destructor) ~~) \w|(procedure|function) \w+ ~~ \. \w|inherited ~~ \w/,
    feature: "Object Pascal's objects and classes are",
    hint: "Rewrite them as records and routines.",
  },
  {
    pattern: /\b(try|raise) ~~ \w|~~ (except|finally) (?!:=)|\btry \w+ ~~/,
    feature: "exceptions ('try', 'raise') are",
    hint: "Report failure through a result, or leave with 'goto'.",
  },
  {
    pattern: /\basm ~~|~~ asm (?!:=)|~~ assembler ;|assembler ~~ ;/,
    feature: "inline assembler is",
    hint: useExternal,
  },
  {
    pattern: /~~ absolute /,
    feature: "'absolute' variables are",
    hint: "Use a variant record to see one value as two types.",
    isLocal: true,
  },
  {
    pattern: /~~ @ [a-z_]/,
    feature: "addresses and address arithmetic ('@') are",
    hint: "Pass the variable as a 'var' parameter, or create it with 'new'.",
    isLocal: true,
  },
  {
    pattern: /(^|; )(~~ operator|operator ~~) /,
    feature: "user-defined operators are",
    hint: "Write a function instead.",
  },
  {
    pattern: /array ~~ of /,
    feature: "open and dynamic arrays ('array of') are",
    hint: "Use a conformant array parameter or a schema.",
    isLocal: true,
  },
  {
    pattern: /[=:] (\^ )?~~ (procedure|function) /,
    feature: "procedural types are",
    hint: "Pass the routine as a procedural parameter.",
    isLocal: true,
  },
  {
    pattern: /[=:] file ~~ [;)]/,
    feature: "untyped files are",
    hint: "Give the file a component type, such as 'file of 0..255'.",
    isLocal: true,
  },
  {
    pattern: /[(;] (var|const) \w+ (, \w+ )*~~ \)/,
    feature: "untyped parameters are",
    hint: "Give the parameter a type.",
    isLocal: true,
  },
  {
    pattern: /~~ [-+*/] = /,
    feature: "C-style assignments such as '+=' are",
    hint: "Write it out: x := x + 1.",
    isLocal: true,
  },
  {
    pattern:
      /; (~~ )?(cdecl|stdcall|pascal|register|safecall|far|near|interrupt|inline|overload|virtual|override|attribute|asmname) (~~ )?([;(']|forward) /,
    feature: "routine modifiers of Turbo Pascal, Delphi and GNU Pascal are",
    hint: "Remove the modifier if the program's meaning does not depend on it.",
    isLocal: true,
  },
];

const reach = 12;

export function foreignFeatureAt({ before, found, after }: Site): ForeignFeature | undefined {
  const keys = (tokens: readonly Token[]): string[] =>
    tokens.slice(0, reach).map(({ key }) => (key[0] === "'" ? "'" : key));
  const context = [...keys(before).reverse(), "~~", ...keys([found, ...after]), ""].join(" ");
  return features.find(({ pattern }) => pattern.exec(context)?.[0].includes("~~"));
}
