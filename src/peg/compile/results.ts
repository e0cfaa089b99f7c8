/** What builders can be given: how often each part and each result can occur, and from which rules. */
import type { Mark, Op, ProgramRule } from "../support/program.js";
import { type Equation, Facts, type Property } from "./facts.js";
import { operandsOf, opsWithin } from "./ops.js";

/** A set of the counts none, one and several. It is empty for what never matches. */
type Counts = bigint;
const [none, one, several] = [1n, 2n, 4n];

function sum(a: Counts, b: Counts): Counts {
  const bothOccur = (a & ~none) !== 0n && (b & ~none) !== 0n;
  return (a & none ? b : 0n) | (b & none ? a : 0n) | (bothOccur ? several : 0n);
}

/** `countOf` gives undefined for an operation whose insides are to be counted. */
function counting(countOf: (op: Op) => Counts | undefined): Equation<Counts> {
  return (op, of) => {
    const own = countOf(op);
    if (own !== undefined) return own;
    switch (op.op) {
      case "and":
      case "not":
      case "discard":
        return none;
      case "choice":
      case "longest":
        return op.items.reduce((all, item) => all | of(item), 0n);
      case "repeat": {
        if (op.max === 0) return none;
        const once = of(op.item);
        const rounds = op.max === 1 ? once : once | sum(once, once);
        return op.min === 0 ? rounds | none : rounds;
      }
      default:
        return operandsOf(op).reduce((all, item) => sum(all, of(item)), none);
    }
  };
}

/** A place in the program. */
export interface Site {
  readonly item: Op;
  readonly owner: number;
}

export interface MarkSite extends Site {
  readonly mark: Mark;
}

export interface ResultShape {
  readonly list: boolean;
  /** The rules whose builders can give the result. */
  readonly rules: readonly string[];
  /** Whether nothing may be built, so that the result is the text. */
  readonly text: boolean;
  /** Whether an action or a user-defined parser may have attached a value instead. */
  readonly attached: boolean;
}

export interface PartShape {
  readonly name: string;
  readonly list: boolean;
  readonly optional: boolean;
  /** Where it is matched. */
  readonly sites: readonly Site[];
}

export function markSites(rules: readonly ProgramRule[]): MarkSite[] {
  return rules.flatMap(({ body }, owner) =>
    opsWithin(body).flatMap((op) => (op.op === "mark" ? { ...op, owner } : [])),
  );
}

export class Results {
  private readonly facts: Facts;
  private readonly built: Property<Counts>;
  private readonly attached: Property<Counts>;
  private readonly partCounts = new Map<string, Property<Counts>>();

  constructor(facts: Facts) {
    this.facts = facts;
    this.built = this.count((op) => (op.op === "mark" && isBuild(op.mark) ? one : undefined));
    this.attached = this.count((op) => (op.op === "action" || op.op === "user" ? one : undefined));
  }

  resultOf(site: Site): ResultShape {
    const counts = this.built(site.item, site.owner);
    const list = (counts & several) !== 0n;
    const text = !list && (counts & none) !== 0n;
    const marks = this.outermost(site, isBuild).map(({ mark }) => mark);
    return {
      list,
      rules: [...new Set(marks.flatMap((mark) => (mark.kind === "build" ? mark.rule : [])))],
      text,
      attached: text && (this.attached(site.item, site.owner) & ~none) !== 0n,
    };
  }

  /** The parts that the builder of `site` is given. */
  partsOf(site: Site): PartShape[] {
    const parts = this.outermost(site, () => true).filter(({ mark }) => !isBuild(mark));
    return [...new Set(parts.map(({ mark }) => mark.name))].map((name) => {
      const counts = this.countPart(name)(site.item, site.owner);
      const list = (counts & several) !== 0n;
      const sites = parts.filter(({ mark }) => mark.name === name);
      return { name, list, optional: !list && (counts & none) !== 0n, sites };
    });
  }

  private countPart(name: string): Property<Counts> {
    const counts =
      this.partCounts.get(name) ??
      this.count((op) => {
        if (op.op !== "mark") return undefined;
        return !isBuild(op.mark) && op.mark.name === name ? one : none;
      });
    this.partCounts.set(name, counts);
    return counts;
  }

  private count(countOf: (op: Op) => Counts | undefined): Property<Counts> {
    return this.facts.solve<Counts>(0n, (a, b) => a | b, counting(countOf));
  }

  /** The `wanted` marks that a match can leave outside any other, in called rules too. */
  private outermost(site: Site, wanted: (mark: Mark) => boolean): MarkSite[] {
    const found: MarkSite[] = [];
    const called = new Set<number>();
    const visit = (op: Op, owner: number): void => {
      if (op.op === "mark" && wanted(op.mark)) found.push({ ...op, owner });
      else if (op.op !== "and" && op.op !== "not" && op.op !== "discard") {
        for (const rule of this.facts.targets(op, owner)) called.add(rule);
        for (const operand of operandsOf(op)) visit(operand, owner);
      }
    };
    visit(site.item, site.owner);
    for (const rule of called) visit(this.facts.rules[rule].body, rule);
    return found;
  }
}

function isBuild({ kind }: Mark): boolean {
  return kind === "build";
}

/** Tells each mark what is a list, so that no result's shape depends on the input. */
export function withListsMarked(rules: readonly ProgramRule[]): readonly ProgramRule[] {
  if (markSites(rules).length === 0) return rules;
  const results = new Results(new Facts(rules));
  const complete = (mark: Mark, site: Site): Mark => {
    if (mark.kind === "part") return { ...mark, list: results.resultOf(site).list };
    return {
      ...mark,
      lists: results.partsOf(site).flatMap(({ name, list }) => (list ? name : [])),
    };
  };
  const rewrite = (op: Op, owner: number): Op => {
    if ("items" in op) return { ...op, items: op.items.map((item) => rewrite(item, owner)) };
    if (!("item" in op)) return op;
    const item = rewrite(op.item, owner);
    if (op.op !== "mark") return { ...op, item };
    return { ...op, item, mark: complete(op.mark, { item: op.item, owner }) };
  };
  return rules.map((rule, owner) => ({ ...rule, body: rewrite(rule.body, owner) }));
}
