/** What follows from the imports between sources: the order of work, what to redo, what to skip. */
import { isError } from "../output/findings.js";
import { circlesOf } from "../modules/circles.js";
import { hashOf } from "../output/stamp.js";
import type { Outcome } from "./outcome.js";
import type { Plan, PlannedFile } from "./plan.js";

type Outcomes = ReadonlyMap<string, Outcome>;

/** Groups of files that import one another in a circle, or single files; each after all it imports. */
export function importOrder(plan: Plan): string[][] {
  return circlesOf(plan.files.keys(), (file) => plan.files.get(file)!.imports);
}

/** Like `importOrder`, but the two halves of a module lead to each other too. */
function tangles(plan: Plan): string[][] {
  return circlesOf(plan.files.keys(), (file) => {
    const { imports, partners } = plan.files.get(file)!;
    return [...imports, ...partners];
  });
}

/**
 * The files that one of their own imports may lead back to, and those that every file imports.
 * Files that lead to one another have the same number.
 */
export function entangledFiles(plan: Plan, preludes: readonly string[] = []): Map<string, number> {
  const isEntangled = (file: string, _: number, group: readonly string[]): boolean =>
    group.length > 1 || plan.files.get(file)!.partners.length > 0 || preludes.includes(file);
  return new Map(
    tangles(plan).flatMap((group, i) => group.filter(isEntangled).map((file) => [file, i])),
  );
}

/**
 * For each file, a hash of all that its outcome depends on: its own text, that of the other halves
 * of its modules and of all in a cycle with them, and the headings alone of what these import,
 * however indirectly.
 */
export function keysOf(plan: Plan, outcomes: Outcomes): Map<string, string> {
  const planned = (file: string): PlannedFile => plan.files.get(file)!;
  const links = (file: string): string => {
    const { candidates, outputs } = planned(file);
    // An ambiguous import's message quotes the candidates.
    const quoted = candidates.flatMap((found) =>
      found.length > 1 ? found.map((each) => plan.files.get(each)?.survey.hash) : [],
    );
    return JSON.stringify([file, candidates, quoted, outputs]);
  };
  const visible = new Map<string, string>();
  const imported = (file: string): string[] =>
    planned(file).imports.map((each) => visible.get(each) ?? "");
  for (const group of importOrder(plan)) {
    const parts = group.flatMap((file) => [
      links(file),
      outcomes.get(file)?.headingHash ?? planned(file).survey.hash,
      ...imported(file),
    ]);
    const hash = hashOf(parts.join());
    for (const file of group) visible.set(file, hash);
  }
  const inCycle = new Map<string, string>();
  for (const group of tangles(plan).filter(({ length }) => length > 1)) {
    const parts = group
      .toSorted()
      .flatMap((file) => [planned(file).survey.hash, links(file), ...imported(file)]);
    const hash = hashOf(parts.join());
    for (const file of group) inCycle.set(file, hash);
  }
  return new Map(
    [...plan.files].map(([file, { partners }]) => {
      // Diagnostics may quote the lines of other files, which can move while their headings stay.
      const quoted = (outcomes.get(file)?.findings ?? []).flatMap(({ diagnostic }) =>
        [diagnostic, ...diagnostic.related].map((place) => plan.files.get(place.file)?.survey.hash),
      );
      const parts = [file, ...partners].flatMap((each) => [
        planned(each).survey.hash,
        links(each),
        ...imported(each),
      ]);
      return [file, hashOf([...parts, ...quoted].join() + (inCycle.get(file) ?? ""))];
    }),
  );
}

export type Verdict =
  | { readonly status: "converted" | "failed" }
  /** `needs` is what it imports; `cause` is the file at fault. */
  | { readonly status: "skipped"; readonly needs: string; readonly cause: string };

/** A file with errors that no stubs stand for has failed, and all that depends on it is skipped. */
export function verdictsOf(plan: Plan, outcomes: Outcomes): Map<string, Verdict> {
  const dependents = new Map([...plan.files.keys()].map((file) => [file, [] as string[]]));
  const isUnparsed = (file: string): boolean => outcomes.get(file)!.headingHash === undefined;
  const hasStubsInstead = (file: string): boolean => {
    const { stubs, isTranslated } = outcomes.get(file)!;
    return stubs !== undefined && isTranslated;
  };
  for (const [file, { imports, partners }] of plan.files) {
    for (const needed of [...imports, ...partners]) {
      const isStubbed =
        hasStubsInstead(file) && isUnparsed(needed) && !outcomes.get(needed)!.failure;
      if (!isStubbed) dependents.get(needed)!.push(file);
    }
  }
  const verdicts = new Map<string, Verdict>();
  const skipDependentsOf = (causes: readonly string[]): void => {
    const queue = causes.map((cause) => ({ needs: cause, cause }));
    for (const cause of causes) verdicts.set(cause, { status: "failed" });
    for (const { needs, cause } of queue) {
      for (const file of dependents.get(needs)!.filter((each) => !verdicts.has(each))) {
        verdicts.set(file, { status: "skipped", needs, cause });
        queue.push({ needs: file, cause });
      }
    }
  };
  const undecided = (test: (outcome: Outcome) => boolean, file: string): boolean =>
    !verdicts.has(file) && test(outcomes.get(file)!);
  const files = [...plan.files.keys()];
  // Whoever imports a file that could not be parsed seems to have errors too, but is not at fault.
  const seesUnparsed = (file: string): boolean =>
    [...plan.files.get(file)!.imports, ...plan.files.get(file)!.partners].some(isUnparsed);
  skipDependentsOf(
    files.filter(
      (file) =>
        isUnparsed(file) ||
        (outcomes.get(file)!.findings.some(isError) &&
          !seesUnparsed(file) &&
          !hasStubsInstead(file)),
    ),
  );
  skipDependentsOf(files.filter((file) => undecided(({ isTranslated }) => !isTranslated, file)));
  return new Map(files.map((file) => [file, verdicts.get(file) ?? { status: "converted" }]));
}
