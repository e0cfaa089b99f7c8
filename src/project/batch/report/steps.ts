/** Orders the work: at each step, the remedy that brings the most lines nearest to converting. */
import { dialectNames } from "../../../dialects/registry.js";
import { counted } from "../../../source/counts.js";
import { obstacleCounts, type Obstacle } from "./causes.js";
import type { Cause, Step } from "./form.js";
import { groupedBy, sumOf } from "./grouping.js";
import { undeclaredCode } from "./missing-names.js";
import { preludeName } from "./stored.js";

const mostSteps = 8;

type Remedy = (causes: readonly Cause[]) => string;

/** Causes that one kind of action removes together, by their codes. */
const remedies: Record<string, Remedy> = {
  [undeclaredCode]: (causes) =>
    `Declare ${counted(causes.length, "missing name")} (${examples(causes)}): ` +
    `fill in a copy of ${preludeName}, and give it with --prelude`,
  E2501: (causes) =>
    `Supply ${counted(causes.length, "missing interface")} (${examples(causes)}): ` +
    "add the sources, or name their folder with -I",
  E2502: (causes) =>
    `Choose among the copies of ${counted(causes.length, "module")} (${examples(causes)}): ` +
    "leave out the others with --exclude",
};

function examples(causes: readonly Cause[]): string {
  const names = causes.slice(0, 3).map(({ name }) => /'([^']*)'/.exec(name)?.[1] ?? name);
  return names.join(", ") + (causes.length > names.length ? ", …" : "");
}

const helpfulFlag = new RegExp(`--dialect (${dialectNames.join("|")})\\b|--encoding`);

/** The flag that a message recommends. */
function flagFor({ name, hint }: Cause): string | undefined {
  return helpfulFlag.exec(`${name} ${hint}`)?.[0];
}

function remedyKey({ cause }: Obstacle): string {
  const { code = "", name } = cause;
  return flagFor(cause) ?? (code in remedies ? code : name);
}

function actionFor(causes: readonly Cause[]): string {
  const [{ code = "", name, count, places }] = causes;
  const flag = flagFor(causes[0]);
  if (flag === "--encoding")
    return "Name the sources' character set with --encoding, such as cp437";
  if (flag) return `Convert with ${flag}`;
  if (code in remedies) return remedies[code](causes);
  const others = count > 1 ? ` and ${counted(count - 1, "other place")}` : "";
  return `Mend ${places[0].file}:${places[0].line}${others}: ${name}`;
}

export function stepsFor(obstacles: readonly Obstacle[], convertedNow: number): Step[] {
  const open = new Set(
    [...groupedBy(obstacles, remedyKey).values()].map((group) => ({
      causes: group.map(({ cause }) => cause),
      blocks:
        group.length === 1 ? group[0].blocks : [...new Set(group.flatMap(({ blocks }) => blocks))],
    })),
  );
  const left = obstacleCounts([...open]);
  const steps: Step[] = [];
  let convertedLines = convertedNow;
  while (open.size > 0 && steps.length < mostSteps) {
    // Lines that several remedies must free together count for a share in each.
    const { remedy } = [...open]
      .map((remedy) => ({
        remedy,
        worth: sumOf(remedy.blocks, (each) => each.lines / left.get(each)!),
      }))
      .reduce((best, next) => (next.worth > best.worth ? next : best));
    open.delete(remedy);
    for (const portion of remedy.blocks) {
      left.set(portion, left.get(portion)! - 1);
      if (left.get(portion) === 0) convertedLines += portion.lines;
    }
    const causes = remedy.causes.map(({ name }) => name);
    steps.push({ action: actionFor(remedy.causes), causes, convertedLines });
  }
  return steps;
}
