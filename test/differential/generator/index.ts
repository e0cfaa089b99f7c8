/**
 * Writes random ISO 7185 programs whose output the standard fixes. docs/differential.md tells what
 * they hold, and what keeps them well defined.
 */
import { program } from "./blocks.js";
import { forEpc, forPeer } from "./peer.js";
import { Random } from "./random.js";

export interface Generated {
  readonly source: string;
  /** The same program, as Free Pascal needs it. */
  readonly peerSource: string;
  /** A word from each comment, found nowhere else. */
  readonly remarks: readonly string[];
}

const TOKEN = /'(?:[^']|'')*'|\d+(?:\.\d+)?(?:e-?\d+)?|\w+|:=|<=|>=|<>|\.\.|\S/gi;

/** `density` is the share of tokens that a comment follows. */
export function generate(
  seed: number,
  density = [0, 0.003, 0.02, 0.1][Math.abs(seed) % 4],
): Generated {
  const random = new Random(seed);
  const marked = program(random);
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
