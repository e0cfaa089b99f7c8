/**
 * Writes random programs whose output the standards and the manual fix. docs/differential.md tells
 * what they hold, and what keeps them well defined.
 */
import { lendingProgram } from "./lending.js";
import { forEpc, forPeer } from "./peer.js";
import { program } from "./program.js";
import { Random } from "./random.js";
import { representations } from "./representations.js";

export interface Generated {
  readonly source: string;
  /** The same program, as Free Pascal needs it. */
  readonly peerSource: string;
  /** Its units, by the names of their files. */
  readonly files?: Readonly<Record<string, string>>;
  /** A word from each comment, found nowhere else. */
  readonly remarks: readonly string[];
}

const TOKEN = /'(?:[^']|'')*'|\d+(?:\.\d+)?(?:e-?\d+)?|\w+|:=|<=|>=|<>|\.\.|\S/gi;

/** Every so many seeds, the program is one about `var` parameters. */
export const LENDING_PERIOD = 6;

/** A program for the interpreter to judge. A few of them are invalid, and it says which. */
export function generateExtended(seed: number): string {
  const random = new Random(`extended ${seed}`);
  if (seed % LENDING_PERIOD === 0) return lendingProgram(random);
  return seed % 8 === 7 ? representations(random) : forEpc(program(random, true));
}

/** An ISO 7185 program. `density` is the share of tokens that a comment follows. */
export function generate(
  seed: number,
  density = [0, 0.003, 0.02, 0.1][Math.abs(seed) % 4],
): Generated {
  const random = new Random(seed);
  const marked = program(random, false);
  const remarks: string[] = [];
  const comment = (): string => {
    const remark = `remark${remarks.length}x`;
    remarks.push(remark);
    const text =
      remark + random.pick(["", "", "", " */ it's", "\n  // more", " `\\", " @ts-expect-error"]);
    return random.pick([
      `{${text}}`,
      ` { ${text} } `,
      ` (* ${text} *)`,
      ` { ${text} }\n`,
      `\n{ ${text} }\n`,
    ]);
  };
  // The final full stop ends the program, so nothing goes after it.
  const source = forEpc(marked)
    .slice(0, -2)
    .replace(TOKEN, (token) => (random.chance(density) ? token + comment() : token));
  return { source: `${source}.\n`, peerSource: forPeer(marked), remarks };
}
