/** Code for what matches characters directly. `fail` is the statement to run on a mismatch. */
import {
  beyondAsciiCode,
  type Codes,
  codesOf,
  isCoded,
  rangesOfCharacter,
} from "../compile/first-characters.js";
import { beyondAscii, type Ranges } from "../support/characters.js";
import type { Constants } from "./constants.js";

/** What the code around an operation tells it. */
export interface Site {
  readonly fail: string;
  /** Whether to write matches and nodes, or only to recognise. */
  readonly build: boolean;
  /** The codes that the next character can still have. */
  readonly known: Codes;
}

export function guard(codes: Codes, { fail, known }: Site, constants: Constants): string[] {
  if ((known & ~codes) === 0n) return [];
  return [`if (${constants.test("s[p]", codes, false)}) ${fail}`];
}

/** Advances `p` to the result of `call`, which is -1 for a failure. */
export function advance(call: string, fail: string): string[] {
  return [`if ((p = ${call}) < 0) ${fail}`];
}

export function matchLiteral(
  text: string,
  ignoreCase: boolean,
  site: Site,
  constants: Constants,
): string[] {
  const points = [...text].map((character) => character.codePointAt(0) ?? 0);
  if (points.some((point) => point >= beyondAscii)) {
    return advance(`m.literal(p, ${JSON.stringify(text)}, ${ignoreCase})`, site.fail);
  }
  const mismatches = points.flatMap((point, i) => {
    const codes = codesOf(rangesOfCharacter(point, ignoreCase));
    if (i === 0 && (site.known & ~codes) === 0n) return [];
    return constants.test(i === 0 ? "s[p]" : `s[p + ${i}]`, codes, false);
  });
  const test = mismatches.length === 0 ? [] : [`if (${mismatches.join(" || ")}) ${site.fail}`];
  return [...test, `p += ${points.length};`];
}

export function matchSet(ranges: Ranges, site: Site, constants: Constants): string[] {
  const codes = codesOf(ranges);
  const test = guard(codes, site, constants);
  if ((codes & beyondAsciiCode) === 0n) return [...test, "p++;"];
  const slowly = `m.set(p, ${constants.named(`[${ranges.join(", ")}]`)})`;
  return [...test, `if (s[p] !== ${beyondAscii}) p++;`, `else ${advance(slowly, site.fail)}`];
}

/** Skips any number of members. Undefined if their codes do not tell them from others. */
export function skipSet(ranges: Ranges, constants: Constants): string | undefined {
  return isCoded(ranges) ? `while (${constants.test("s[p]", codesOf(ranges))}) p++;` : undefined;
}
