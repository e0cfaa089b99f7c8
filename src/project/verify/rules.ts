/** How cases are run and compared: from the `verify.json` files above a case, then from flags. */
import path from "node:path";
import { isFile, readText } from "../host/files.js";
import { UsageError } from "../host/usage-error.js";
import { isRecord } from "../options/option-rules.js";

export const rulesName = "verify.json";
const currentVersion = 1;

export interface Rules {
  readonly program?: string;
  /** In seconds. */
  readonly timeLimit?: number;
  /** How far two reals may differ, as a share of the larger. */
  readonly tolerance?: number;
  readonly absoluteTolerance?: number;
  /** Patterns for text that may differ. */
  readonly ignore?: readonly string[];
  /** Patterns for files that are neither recorded nor compared. */
  readonly ignoreFiles?: readonly string[];
  /** Compare text byte for byte, line ends included. */
  readonly exact?: boolean;
}

export const defaultTimeLimit = 60;

const month = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?";
const dates = [
  String.raw`\d{4}[-/.]\d\d?[-/.]\d\d?`,
  String.raw`\d\d?[-/.] ?\d\d?[-/.] ?(?:\d\d){1,2}`,
  String.raw`\d\d?[- ]${month}[- ](?:\d\d){1,2}`,
  String.raw`\b${month} +\d\d?,? \d{4}`,
];
/** Each takes the spaces before it, since a one-digit day or hour is often padded. */
const namedPatterns: Record<string, string> = {
  "{date}": String.raw`(?: {0,2}(?<!\d)(?:${dates.join("|")})(?!\d))`,
  "{time}": String.raw`(?: {0,2}(?<!\d)\d\d?:[ \d]?\d(?::[ \d]?\d(?:[.,]\d+)?)?(?: ?[ap]m)?(?!\d))`,
};

export function compiledPattern(pattern: string): RegExp {
  return new RegExp(
    pattern.replace(/\{(date|time)\}/g, (name) => namedPatterns[name]),
    "gi",
  );
}

function isPattern(value: unknown): boolean {
  try {
    return isName(value) && compiledPattern(value) instanceof RegExp;
  } catch {
    return false;
  }
}

function isName(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}

const secondsInDay = 86_400;
const margin = {
  expected: "a number from 0 up",
  accepts: (value: unknown) => typeof value === "number" && value >= 0 && value < Infinity,
};

export const ruleForms: Record<
  keyof Rules,
  { expected: string; accepts(value: unknown): boolean }
> = {
  program: { expected: "a name", accepts: isName },
  timeLimit: {
    expected: "a number of seconds, above 0 and at most a day",
    accepts: (value) => typeof value === "number" && value > 0 && value <= secondsInDay,
  },
  tolerance: margin,
  absoluteTolerance: margin,
  ignore: {
    expected: "a list of regular expressions",
    accepts: (value) => Array.isArray(value) && value.every(isPattern),
  },
  ignoreFiles: {
    expected: "a list of patterns",
    accepts: (value) => Array.isArray(value) && value.every(isName),
  },
  exact: { expected: "true or false", accepts: (value) => typeof value === "boolean" },
};

function readRules(file: string): Rules {
  const text = readText(file);
  let content: unknown;
  try {
    content = JSON.parse(text);
  } catch (error) {
    throw new UsageError(`'${file}' is not valid JSON: ${(error as Error).message}`);
  }
  if (!isRecord(content)) throw new UsageError(`'${file}' must hold a JSON object`);
  const { version, ...rules } = content;
  if (typeof version === "number" && version > currentVersion) {
    throw new UsageError(`'${file}' needs a newer epc`);
  }
  if (version !== currentVersion) {
    throw new UsageError(`'${file}' must have "version": ${currentVersion}`);
  }
  for (const [key, value] of Object.entries(rules)) {
    if (!Object.hasOwn(ruleForms, key)) {
      const known = Object.keys(ruleForms).join(", ");
      throw new UsageError(`'${file}' has the unknown key '${key}'; the keys are ${known}`);
    }
    const { accepts, expected } = ruleForms[key as keyof Rules];
    if (!accepts(value)) throw new UsageError(`in '${file}', '${key}' must be ${expected}`);
  }
  return rules;
}

/** The later rules win, except that lists are joined. */
function overlaid(earlier: Rules, later: Rules): Rules {
  return {
    ...earlier,
    ...later,
    ignore: [...(earlier.ignore ?? []), ...(later.ignore ?? [])],
    ignoreFiles: [...(earlier.ignoreFiles ?? []), ...(later.ignoreFiles ?? [])],
  };
}

function rulesIn(folder: string): Rules {
  const [file, parent] = [path.join(folder, rulesName), path.dirname(folder)];
  const inherited = parent === folder ? {} : rulesIn(parent);
  return isFile(file) ? overlaid(inherited, readRules(file)) : inherited;
}

export function rulesFor(folder: string, flags: Rules): Rules {
  return overlaid(rulesIn(path.resolve(folder)), flags);
}
