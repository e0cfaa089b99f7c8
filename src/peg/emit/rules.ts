/** A function for each rule that builds its tree and, where one is called for, one that does not. */
import { alwaysLeavesMatch, matchesVerbatim, type Property } from "../compile/facts.js";
import { allCodes } from "../compile/first-characters.js";
import { operandsOf, opsWithin } from "../compile/ops.js";
import type { SimpleGrowth } from "../compile/growth.js";
import type { Plan } from "../compile/plan.js";
import { notMemoised } from "../support/memo.js";
import type { Op } from "../support/program.js";
import { Constants } from "./constants.js";
import { ExpressionWriter } from "./expressions.js";
import { guard, type Site } from "./terminals.js";

const failure = "return -1;";

export class RuleWriter {
  readonly plan: Plan;
  readonly constants = new Constants();
  /** The literals that ignore case: their matches are spelt as the grammar has them. */
  readonly spellings: readonly string[];
  readonly alwaysLeavesMatch: Property<boolean>;
  readonly matchesVerbatim: Property<boolean>;
  private readonly withTypes: boolean;
  private readonly bareRules: boolean[] = [];
  private readonly wanted = new Map<string, { rule: number; build: boolean }>();

  constructor(plan: Plan, withTypes: boolean) {
    this.plan = plan;
    this.withTypes = withTypes;
    const ops = plan.rules.flatMap(({ body }) => opsWithin(body));
    const texts = ops.flatMap((op) => (op.op === "literal" && op.ignoreCase ? op.text : []));
    this.spellings = [...new Set(texts)];
    this.alwaysLeavesMatch = plan.facts.solve(true, (a, b) => a && b, alwaysLeavesMatch);
    this.matchesVerbatim = plan.facts.solve(true, (a, b) => a && b, matchesVerbatim);
  }

  typed(annotation: string): string {
    return this.withTypes ? annotation : "";
  }

  /** The name of a rule's function, which `declarations` will then include. */
  name(rule: number, build: boolean): string {
    const name = `$${build ? "" : "skip"}${rule}_${this.plan.rules[rule].name.replace(/\W/g, "")}`;
    this.wanted.set(name, { rule, build });
    return name;
  }

  /** Given that `op` matches one character: whether that is its one match, with no node. */
  isBareCharacter(op: Op): boolean {
    if (op.op === "literal") return !op.ignoreCase;
    if (op.op === "call") {
      const { rule } = op;
      return (this.bareRules[rule] ??= this.isBareCharacter(this.plan.rules[rule].body));
    }
    if (op.op === "node" || op.op === "discard" || op.op === "unwrap") return false;
    return op.op === "not" || operandsOf(op).every((item) => this.isBareCharacter(item));
  }

  declarations(): string[] {
    const functions: string[][] = [];
    for (const [name, { rule, build }] of this.wanted) functions.push(this.rule(name, rule, build));
    return [...this.constants.declarations(), ...indented(functions.flat())];
  }

  private rule(name: string, index: number, build: boolean): string[] {
    const { body, head, memoised, arity } = this.plan.rules[index];
    const writer = new ExpressionWriter(this, index);
    const known = head || memoised ? this.plan.first.viable(body, index) : allCodes;
    const site = { fail: failure, build, known };
    const matching = (called: string, op: Op): string[] =>
      this.function(called, arity, [...writer.write(op, site), "return p;"]);
    if (!head && !memoised) return matching(name, body);

    const wrapper = this.function(name, arity, [
      ...guard(known, { ...site, known: allCodes }, this.constants),
      ...this.callThroughMemo(`${name}$`, index),
    ]);
    const growth = this.plan.growths.get(index);
    if (growth === undefined) return [...wrapper, ...matching(`${name}$`, body)];
    const code = this.function(`${name}$`, 0, this.growSimply(name, index, growth, writer, site));
    if (growth.tails !== undefined) return [...wrapper, ...code];
    const item: Op = { op: "choice", items: growth.steps };
    const steps = matching(`${name}$steps`, body.op === "node" ? { ...body, item } : item);
    return [...wrapper, ...code, ...steps];
  }

  private callThroughMemo(body: string, index: number): string[] {
    const { head, memoised, retried, group, arity } = this.plan.rules[index];
    const growth = this.plan.growths.get(index);
    const key = arity > 0 ? "self.key" : `${index}`;
    const match =
      head && growth === undefined
        ? `m.grow(${key}, ${group}, ${body}, p, ${arity > 0 ? "self" : "$noArguments"})`
        : `${body}(m, p${arity > 0 ? ", self" : ""})`;
    const provisional = growth ? "m.readSeed()" : match;
    const code =
      group === 0 || growth?.tails ? [] : [`if (m.isGrowing(${group}, p)) return ${provisional};`];
    if (!memoised) return [...code, `return ${match};`];
    const latest = retried && arity === 0;
    const first = latest ? `m.keepLatest(${key}, p, m.last, ${match})` : match;
    return [
      ...code,
      ...(arity === 0 ? [`if (m.isNew(${key}, p)) return ${first};`] : []),
      `const end = m.${latest ? "recallLatest" : "recall"}(${key}, p);`,
      `return end !== ${notMemoised} ? end : m.remember(${key}, p, m.last, ${match});`,
    ];
  }

  /** With tails, `R <- R a / R b / c` grows as `c (a / b)*` does, and needs no seed at all. */
  private growSimply(
    name: string,
    index: number,
    { base, tails, continuations }: SimpleGrowth,
    writer: ExpressionWriter,
    site: Site,
  ): string[] {
    const { body, group } = this.plan.rules[index];
    const close = body.op === "node" ? [writer.closeNode(body, "start", "stop")] : [];
    const first = [writer.declare("start", "p"), writer.declare("stop", "m.last")];
    first.push(...writer.write(base, site));
    const anywhere = { ...site, fail: "return p;", known: allCodes };
    if (tails === undefined) {
      const grown = `m.growFrom(${index}, ${group}, ${name}$steps, start, stop, p)`;
      return [
        ...first,
        ...close,
        ...guard(continuations, anywhere, this.constants),
        `return ${grown};`,
      ];
    }
    const round = writer.attempt({ op: "choice", items: tails }, anywhere, (before) => [
      `if (p > ${before}) continue growth;`,
    ]);
    return [...first, "growth: for (;;) {", ...close, ...round, "return p;", "}"];
  }

  private function(name: string, arity: number, code: readonly string[]): string[] {
    const self = arity > 0 ? `, self${this.typed(": $Closure")}` : "";
    const parameters = `m${this.typed(": $Machine")}, p${this.typed(": number")}${self}`;
    const codes = code.some((line) => line.includes("s[p")) ? ["const s = m.codes;"] : [];
    return [
      "",
      `function ${name}(${parameters})${this.typed(": number")} {`,
      ...codes,
      ...code,
      "}",
    ];
  }
}

function indented(lines: readonly string[]): string[] {
  let depth = 0;
  return lines.map((line) => {
    if (line === "}") depth--;
    const result = "\t".repeat(depth) + line;
    if (line.endsWith("{")) depth++;
    return result;
  });
}
