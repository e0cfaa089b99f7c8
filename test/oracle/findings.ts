/** From a fault in a large program to a small one that shows it. */
import { type Build, compare, type Fault, TYPE_ERROR } from "./compare.js";
import type { Meaning } from "./interpreter/index.js";
import { shrink } from "./shrink.js";

/** The shrunk program, headed by a comment with what it should print and what it does. */
export async function finding(program: string, fault: Fault, build: Build): Promise<string> {
  const checksTypes = fault.kind.startsWith(TYPE_ERROR);
  const scope = { settings: [fault.setting], runs: !checksTypes, checksTypes };
  const retried = async (source: string) => {
    const [{ outcome, faults }] = await compare([source], build, scope);
    return { outcome, same: faults.find(({ kind }) => kind === fault.kind) };
  };
  const source = await shrink(program, async (smaller) => !!(await retried(smaller)).same);
  const { outcome, same = fault } = await retried(source);
  const facts = [
    `${same.setting}: ${same.kind}`,
    same.detail,
    `expected: ${JSON.stringify((outcome as Meaning).output)}`,
    ...(same.output === undefined ? [] : [`actual:   ${JSON.stringify(same.output)}`]),
  ];
  // Pascal has no way to quote the end of a comment.
  const comment = facts.join("\n  ").replaceAll("}", "\\u007d").replaceAll("*)", "*\\u0029");
  return `{ ${comment} }\n${source}`;
}
