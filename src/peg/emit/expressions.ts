/**
 * Code for the operations of one rule. In it `m` is the machine, `s` the input's codes and `p` the
 * position. A failure jumps to a label; whoever goes on from there restores `p` and `m.last`.
 */
import { allCodes, type Codes, codesOf, isCoded, listCodes } from "../compile/first-characters.js";
import { flattened, opsWithin } from "../compile/ops.js";
import type { Ranges } from "../support/characters.js";
import type { ActionOp, CallOp, NodeOp, Op, Reference, RepeatOp } from "../support/program.js";
import type { RuleWriter } from "./rules.js";
import { advance, guard, matchLiteral, matchSet, type Site, skipSet } from "./terminals.js";
import { withoutNodes } from "./without-nodes.js";

/** A rule of at most this many operations is copied into its callers. */
const inlinedSize = 3;
/** From this many groups of alternatives, a `switch` beats testing each. */
const leastSwitched = 4;

export class ExpressionWriter {
  private readonly rules: RuleWriter;
  private readonly owner: number;
  private serial = 0;

  constructor(rules: RuleWriter, owner: number) {
    this.rules = rules;
    this.owner = owner;
  }

  write(op: Op, site: Site): string[] {
    const { constants, plan } = this.rules;
    const set = this.asSet(op, site);
    if (set !== undefined) {
      return this.recorded(site, matchSet(set, site, constants), (start) => `match(${start}, p)`);
    }
    switch (op.op) {
      case "literal": {
        const code = matchLiteral(op.text, op.ignoreCase, site, constants);
        const spelling = this.rules.spellings.indexOf(op.text);
        return this.recorded(site, code, (start) =>
          op.ignoreCase ? `spelled(${spelling}, ${start}, p)` : `match(${start}, p)`,
        );
      }
      case "set":
        return matchSet(op.ranges, site, constants);
      case "wordBoundary":
        return [`if (!m.wordBoundary(p)) ${site.fail}`];
      case "sequence":
        return flattened(op).flatMap((item, i) =>
          this.write(item, i === 0 ? site : { ...site, known: allCodes }),
        );
      case "choice":
        return this.choice(flattened(op), site);
      case "longest":
        return this.longest(op.items, site);
      case "unordered":
        return this.unordered(op.items, site);
      case "repeat":
        return this.repeat(op, site);
      case "and": {
        const start = this.fresh("p");
        const code = this.write(op.item, { ...site, build: false });
        return [this.declare(start, "p"), ...code, `p = ${start};`];
      }
      case "not": {
        const excluded = plan.first.asSet(op.item);
        if (excluded && isCoded(excluded)) {
          return guard(allCodes ^ codesOf(excluded), site, constants);
        }
        return this.attempt(op.item, { ...site, build: false }, () => [site.fail]);
      }
      case "discard":
        return this.write(op.item, { ...site, build: false });
      case "fuse":
      case "drop":
      case "unwrap":
      case "node":
      case "mark":
        return site.build ? this.shaped(op, site) : this.write(op.item, site);
      case "action":
        return this.action(op, site);
      case "user":
        return this.building(`m.callUserParser(${JSON.stringify(op.name)}, p)`, site);
      case "call":
        return this.call(op, site);
      case "parameter":
        return this.building(`m.enter(${this.closure(op)}, p)`, site);
    }
  }

  /** The code that closes a node whose contents began at `start`, after the record `stop`. */
  closeNode({ id, keep, item }: NodeOp, start: string, stop: string): string {
    const unsure = keep ? "keptNode" : "node";
    const method = this.rules.alwaysLeavesMatch(item, this.owner) ? "matchedNode" : unsure;
    return `m.${method}(${id}, ${start}, p, ${stop});`;
  }

  /** Tries `op` and, if it matches, runs `matched`, which may leave. Otherwise nothing happened. */
  attempt(op: Op, site: Site, matched: (start: string) => string[]): string[] {
    const [label, start, stop] = ["attempt", "p", "last"].map((name) => this.fresh(name));
    const viable = this.viable(op);
    const known = site.known & viable;
    const code = this.write(op, { fail: `break ${label};`, build: site.build, known });
    const always = known === site.known;
    return [
      always ? "{" : `if (${this.rules.constants.test("s[p]", viable)}) {`,
      this.declare(start, "p"),
      ...(site.build ? [this.declare(stop, "m.last")] : []),
      `${label}: {`,
      ...code,
      ...matched(start),
      "}",
      `p = ${start};`,
      ...(site.build ? [`m.last = ${stop};`] : []),
      "}",
    ];
  }

  declare(name: string, value: string): string {
    return `const ${name}${this.rules.typed(": number")} = ${value};`;
  }

  private fresh(name: string): string {
    return `${name}${++this.serial}`;
  }

  /** The name of a constant that holds `value`. */
  private data(value: object): string {
    return this.rules.constants.named(JSON.stringify(value) + this.rules.typed(" as const"));
  }

  private viable(op: Op): Codes {
    return this.rules.plan.first.viable(op, this.owner);
  }

  /** The set that can stand for `op`, tree and all. */
  private asSet(op: Op, { build }: Site): Ranges | undefined {
    const set = this.rules.plan.first.asSet(op);
    return set && (!build || this.rules.isBareCharacter(op)) ? set : undefined;
  }

  private recorded(site: Site, code: string[], record: (start: string) => string): string[] {
    if (!site.build) return code;
    const start = this.fresh("p");
    return [this.declare(start, "p"), ...code, `m.${record(start)};`];
  }

  private shaped(op: Op & { readonly item: Op }, site: Site): string[] {
    const bare = op.op === "drop" ? withoutNodes(op, this.rules.plan.rules) : undefined;
    if (bare !== undefined) return this.write(bare, site);
    const [start, stop] = [this.fresh("p"), this.fresh("last")];
    if (op.op === "fuse" && this.rules.matchesVerbatim(op.item, this.owner)) {
      const code = this.write(op.item, { ...site, build: false });
      return [this.declare(start, "p"), ...code, `if (p > ${start}) m.match(${start}, p);`];
    }
    const code = [this.declare(stop, "m.last"), ...this.write(op.item, site)];
    if (op.op === "unwrap") return [...code, `m.unwrap(${stop});`];
    let close = `m.${op.op}(${start}, p, ${stop});`;
    if (op.op === "node") close = this.closeNode(op, start, stop);
    if (op.op === "mark") close = `m.mark(${this.data(op.mark)}, ${start}, p, ${stop});`;
    return [this.declare(start, "p"), ...code, close];
  }

  private choice(items: readonly Op[], site: Site): string[] {
    const label = this.fresh("choice");
    const tryEach = (alternatives: readonly Op[], known: Codes): string[] => [
      ...alternatives
        .slice(0, -1)
        .flatMap((item) => this.attempt(item, { ...site, known }, () => [`break ${label};`])),
      ...this.guarded(alternatives[alternatives.length - 1], { ...site, known }),
    ];
    if (items.length === 0) return [`if (p >= 0) ${site.fail}`];
    const groups = this.disjointGroups(items);
    if (groups.length < leastSwitched) return [`${label}: {`, ...tryEach(items, site.known), "}"];
    const cases = groups.flatMap(({ codes, members }) => [
      `${listCodes(codes).reduce((labels, code) => `${labels}case ${code}: `, "")}{`,
      ...tryEach(members, codes),
      "break;",
      "}",
    ]);
    return [`${label}: switch (s[p]) {`, ...cases, `default: ${site.fail}`, "}"];
  }

  private guarded(op: Op, site: Site): string[] {
    const viable = this.viable(op);
    const code = this.write(op, { ...site, known: site.known & viable });
    return [...guard(viable, site, this.rules.constants), ...code];
  }

  /** Splits alternatives, each group in order, so that no character can start two groups. */
  private disjointGroups(items: readonly Op[]): { codes: Codes; members: Op[] }[] {
    const viable = items.map((item) => this.viable(item));
    let groups: Codes[] = [];
    for (const codes of viable.filter((each) => each !== 0n)) {
      const joined = groups.reduce((all, group) => (group & codes ? all | group : all), codes);
      groups = [...groups.filter((group) => (group & codes) === 0n), joined];
    }
    return groups.map((codes) => ({ codes, members: items.filter((_, i) => viable[i] & codes) }));
  }

  private longest(items: readonly Op[], site: Site): string[] {
    const [end, last] = [this.fresh("end"), this.fresh("last")];
    const keepTree = site.build ? [`${last} = m.last;`, "m.pin();"] : [];
    const better = (): string[] => [`if (p > ${end}) {`, `${end} = p;`, ...keepTree, "}"];
    return [
      `let ${end} = -1, ${last} = 0;`,
      ...items.flatMap((item) => this.attempt(item, site, better)),
      ...advance(end, site.fail),
      ...(site.build ? [`m.last = ${last};`] : []),
    ];
  }

  /** One loop does both stages: while `closing`, members must match empty rather than consume. */
  private unordered(items: readonly Op[], site: Site): string[] {
    const [label, closing] = [this.fresh("members"), this.fresh("closing")];
    const used = items.map(() => this.fresh("used"));
    const anywhere = { ...site, known: allCodes };
    const tries = items.flatMap((item, i) => [
      `if (${used[i]} === 0) {`,
      ...this.attempt(item, anywhere, (start) => [
        `if (p > ${start} || ${closing} > 0) {`,
        `${used[i]}++;`,
        `continue ${label};`,
        "}",
      ]),
      `if (${closing} > 0) ${site.fail}`,
      "}",
    ]);
    return [
      `let ${[closing, ...used].map((name) => `${name} = 0`).join(", ")};`,
      `${label}: while (${closing} < 2) {`,
      ...tries,
      `${closing}++;`,
      "}",
    ];
  }

  private repeat({ item, min, max }: RepeatOp, site: Site): string[] {
    const { constants, plan } = this.rules;
    const set = min <= 1 && max === undefined ? this.asSet(item, site) : undefined;
    const skip = set && skipSet(set, constants);
    if (set && skip) {
      const first = min === 0 ? [] : guard(codesOf(set), site, constants);
      return this.recorded(site, [...first, skip], (start) => `run(${start}, p)`);
    }
    const [label, count] = [this.fresh("loop"), this.fresh("count")];
    const counted = min > 0 || max !== undefined;
    // An action can make any match empty.
    const surelyConsumes = !plan.facts.nullable(item, this.owner) && this.viable(item) !== allCodes;
    const round = this.attempt(item, { ...site, known: allCodes }, (start) => {
      const required = min > 0 ? ` || ${count} < ${min}` : "";
      return [`${surelyConsumes ? "" : `if (p > ${start}${required}) `}continue ${label};`];
    });
    const limit = max === undefined ? "" : `${count} < ${max}`;
    return [
      `${label}: for (${counted ? `let ${count} = 0; ${limit}; ${count}++` : ";;"}) {`,
      ...round,
      ...(min > 0 ? [`if (${count} < ${min}) ${site.fail}`] : []),
      "break;",
      "}",
    ];
  }

  private action({ item, names, id, stays }: ActionOp, site: Site): string[] {
    const [label, start, stop] = ["action", "p", "last"].map((name) => this.fresh(name));
    const fail = `{ p = -1; break ${label}; }`;
    return [
      this.declare(start, "p"),
      this.declare(stop, "m.last"),
      `${label}: {`,
      ...this.write(item, { ...site, fail, build: true }),
      "}",
      `p = m.act(${this.data({ names, id, stays })}, ${start}, p, ${stop});`,
      ...(site.build ? [] : [`m.last = ${stop};`]),
      `if (p < 0) ${site.fail}`,
    ];
  }

  private call(op: CallOp, site: Site): string[] {
    if (op.args.length > 0) return this.building(`m.enter(${this.closure(op)}, p)`, site);
    const { body, memoised, head } = this.rules.plan.rules[op.rule];
    if (memoised || head) return this.building(`${this.rules.name(op.rule, true)}(m, p)`, site);
    const ops = opsWithin(body);
    if (ops.length <= inlinedSize && ops.every((inner) => inner.op !== "call")) {
      return this.write(body, site);
    }
    const build = site.build && body.op !== "discard";
    return advance(`${this.rules.name(op.rule, build)}(m, p)`, site.fail);
  }

  /** A call that writes to the tape, whether or not that is wanted here. */
  private building(call: string, { fail, build }: Site): string[] {
    if (build) return advance(call, fail);
    const stop = this.fresh("last");
    return [
      this.declare(stop, "m.last"),
      `p = ${call};`,
      `m.last = ${stop};`,
      `if (p < 0) ${fail}`,
    ];
  }

  private closure(reference: Reference): string {
    if (reference.op === "parameter") return `self.args[${reference.index}]`;
    const args = reference.args.map((argument) => this.closure(argument)).join(", ");
    return `m.bind(${reference.rule}, ${this.rules.name(reference.rule, true)}, [${args}])`;
  }
}
