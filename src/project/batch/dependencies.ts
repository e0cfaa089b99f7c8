/** What follows from the imports between sources: the order of work, what to redo, what to skip. */
import { isError } from "../output/findings.js";
import { loadFaults } from "../modules/load-order.js";
import { hashOf } from "../output/stamp.js";
import type { Outcome } from "./outcome.js";
import type { Plan, PlannedFile } from "./plan.js";

type Outcomes = ReadonlyMap<string, Outcome>;

/** Groups of files that import one another in a circle, or single files; each after all it imports. */
export function importOrder(plan: Plan): string[][] {
  // Tarjan's algorithm, with its own stack, since chains of imports may be long.
  const order: string[][] = [];
  const open: string[] = [];
  const marks = new Map<string, { index: number; low: number; isOpen: boolean }>();
  const path: { file: string; next: Iterator<string> }[] = [];
  const enter = (file: string): void => {
    marks.set(file, { index: marks.size, low: marks.size, isOpen: true });
    open.push(file);
    path.push({ file, next: plan.files.get(file)!.imports.values() });
  };
  for (const start of plan.files.keys()) {
    if (!marks.has(start)) enter(start);
    while (path.length > 0) {
      const { file, next } = path.at(-1)!;
      const mark = marks.get(file)!;
      const { done, value } = next.next();
      if (!done) {
        const seen = marks.get(value);
        if (!seen) enter(value);
        else if (seen.isOpen) mark.low = Math.min(mark.low, seen.index);
        continue;
      }
      path.pop();
      const parent = marks.get(path.at(-1)?.file ?? file)!;
      parent.low = Math.min(parent.low, mark.low);
      if (mark.low < mark.index) continue;
      const group = open.splice(open.lastIndexOf(file));
      for (const member of group) marks.get(member)!.isOpen = false;
      order.push(group);
    }
  }
  return order;
}

/** The files that one of their own imports may lead back to, and those that every file imports. */
export function entangledFiles(plan: Plan, preludes: readonly string[] = []): Set<string> {
  const inCircles = importOrder(plan).filter((group) => group.length > 1);
  const halves = [...plan.files].filter(([, { partners }]) => partners.length > 0);
  return new Set([...inCircles.flat(), ...halves.map(([file]) => file), ...preludes]);
}

/**
 * For each file, a hash of all that its outcome depends on: its own text, that of the other halves
 * of its modules, and the headings alone of what these import, however indirectly.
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
      return [file, hashOf([...parts, ...quoted].join())];
    }),
  );
}

/** Adds the faults that show only when a program's modules are loaded together. */
export function withLoadFaults(outcomes: Outcomes): Outcomes {
  const all = [...outcomes.values()].flatMap(({ links }) => links);
  const byOutput = new Map(all.map((links) => [links.output, links]));
  const faults = new Map(
    all.flatMap((links) => (links.isProgram ? [...loadFaults(links, byOutput)] : [])),
  );
  return new Map(
    [...outcomes].map(([file, outcome]) => {
      const found = outcome.links.flatMap(({ output }) => faults.get(output) ?? []);
      return [file, { ...outcome, findings: [...outcome.findings, ...found] }];
    }),
  );
}

export type Verdict =
  | { readonly status: "converted" | "failed" }
  /** `needs` is what it imports; `cause` is the file at fault. */
  | { readonly status: "skipped"; readonly needs: string; readonly cause: string };

/** A file with errors has failed, and all that depends on it is skipped. */
export function verdictsOf(plan: Plan, outcomes: Outcomes): Map<string, Verdict> {
  const dependents = new Map([...plan.files.keys()].map((file) => [file, [] as string[]]));
  for (const [file, { imports, partners }] of plan.files) {
    for (const needed of [...imports, ...partners]) dependents.get(needed)!.push(file);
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
  const isUnparsed = (file: string): boolean => outcomes.get(file)!.headingHash === undefined;
  // Whoever imports a file that could not be parsed seems to have errors too, but is not at fault.
  const seesUnparsed = (file: string): boolean =>
    [...plan.files.get(file)!.imports, ...plan.files.get(file)!.partners].some(isUnparsed);
  skipDependentsOf(
    files.filter(
      (file) =>
        isUnparsed(file) || (outcomes.get(file)!.findings.some(isError) && !seesUnparsed(file)),
    ),
  );
  skipDependentsOf(files.filter((file) => undecided(({ isTranslated }) => !isTranslated, file)));
  return new Map(files.map((file) => [file, verdicts.get(file) ?? { status: "converted" }]));
}
