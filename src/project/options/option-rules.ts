/** The values that each option takes. Flags, configuration files and the library share them. */
import { closest, distance } from "fastest-levenshtein";
import { dialectNames, standardNames } from "../../dialects/registry.js";
import { decodeAs, isKnownEncoding } from "../../source/code-pages.js";
import type { Options } from "./options.js";
import { UsageError } from "../host/usage-error.js";

interface Rule {
  /** Completes "must be …". */
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
}

const isText = (value: unknown): value is string => typeof value === "string" && value !== "";

function oneOf(...choices: readonly (string | number)[]): Rule {
  return {
    expected: [choices.slice(0, -1).join(", "), choices.at(-1)].filter(Boolean).join(" or "),
    accepts: (value) => choices.some((choice) => choice === value),
  };
}

/** In such a code page no byte changes the meaning of the next. */
function isSingleByte(encoding: string): boolean {
  const pairs = Array.from({ length: 256 }, (_, byte) => [byte, 0xa9]).flat();
  const singly = pairs.map((byte) => decodeAs(Uint8Array.of(byte), encoding)).join("");
  return singly === decodeAs(Uint8Array.from(pairs), encoding);
}

const yesOrNo: Rule = { expected: "true or false", accepts: (value) => typeof value === "boolean" };
const texts: Rule = {
  expected: "a list of strings that are not empty",
  accepts: (value) => Array.isArray(value) && value.every(isText),
};
const width: Rule = {
  expected: "a whole number from 1 to 1000",
  accepts: (value) =>
    typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= 1000,
};

export const optionRules = {
  dialect: oneOf(...dialectNames),
  std: oneOf(...standardNames),
  checked: yesOrNo,
  overflow: oneOf("error", "wrap"),
  encoding: {
    expected: "a known encoding, such as utf-8, latin1 or cp437",
    accepts: (value) => isText(value) && isKnownEncoding(value),
  },
  dataEncoding: {
    expected: "an 8-bit code page, such as latin1, cp437 or windows-1252",
    accepts: (value) => isText(value) && isKnownEncoding(value) && isSingleByte(value),
  },
  lastColumn: width,
  defines: texts,
  libraries: {
    expected: "a list of NAME=OTHER, as in msvcrt.dll=libc.so.6",
    accepts: (value) =>
      Array.isArray(value) && value.every((entry) => isText(entry) && /^[^=]+=./.test(entry)),
  },
  "widths.integer": width,
  "widths.real": width,
  "widths.boolean": width,
  exponent: {
    expected: "e or E, a plus sign and two to four zeros, as in E+000",
    accepts: (value) => isText(value) && /^[eE]\+0{2,4}$/.test(value),
  },
  "layout.integerSize": oneOf(2, 4, 8),
  "layout.realSize": oneOf(4, 6, 8),
  "layout.pointerSize": oneOf(4, 8),
  "layout.enumerationSize": oneOf(1, 2, 4),
  "layout.maxAlignment": oneOf(1, 2, 4, 8),
  "layout.string": oneOf("length", "padding"),
  "layout.shortString": oneOf("length", "padding"),
  "layout.packing": oneOf("bits", "bytes"),
  "layout.sets": oneOf("words", "bytes"),
  preludes: texts,
  importDirs: texts,
  names: oneOf("pascal", "typescript"),
  sourceMap: yesOrNo,
  runtime: { expected: "a module specifier", accepts: isText },
  partial: yesOrNo,
  importExtension: oneOf("js", "ts"),
  include: texts,
  exclude: texts,
  trees: yesOrNo,
} satisfies Record<string, Rule>;

/** A dot separates a group from its member. */
export type OptionKey = keyof typeof optionRules;
export type OptionEntry = readonly [key: OptionKey, value: unknown];

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Checks options from outside. `origin` starts the message of the `UsageError`. */
export function validEntries(
  options: object,
  origin: string | ((key: string) => string),
  prefix = "",
): OptionEntry[] {
  const keys = Object.keys(optionRules);
  return Object.entries(options).flatMap(([name, value]): OptionEntry[] => {
    const key = prefix + name;
    const fault = (text: string): UsageError =>
      new UsageError(`${typeof origin === "string" ? origin : origin(key)}: '${key}' ${text}`);
    if (value === undefined) return [];
    if (keys.some((known) => known.startsWith(`${key}.`))) {
      if (!isRecord(value)) throw fault("must be an object");
      return validEntries(value, origin, `${key}.`);
    }
    if (!keys.includes(key)) {
      const nearest = closest(key, keys);
      const isNear = distance(key, nearest) <= Math.min(3, key.length / 2);
      const hint = isNear ? `; did you mean '${nearest}'?` : "";
      throw fault(`is not a setting${hint}`);
    }
    const { accepts, expected } = optionRules[key as OptionKey];
    if (!accepts(value)) {
      throw fault(`must be ${expected}, not ${JSON.stringify(value)}`);
    }
    return [[key as OptionKey, value]];
  });
}

/** A later entry replaces an earlier one, except that lists are joined. */
export function optionsFrom(entries: readonly OptionEntry[]): Options {
  const options: Record<string, unknown> = {};
  for (const [key, value] of entries) {
    const [name, member] = key.split(".");
    const earlier = options[name];
    if (member !== undefined) options[name] = { ...(earlier as object), [member]: value };
    else options[name] = Array.isArray(earlier) ? earlier.concat(value) : value;
  }
  if (options.std !== undefined && (options.dialect ?? "common") !== "common") {
    throw new UsageError(
      `std ${options.std} refuses all that dialect ${options.dialect} adds; choose one of them`,
    );
  }
  return options;
}
