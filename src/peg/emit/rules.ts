/** A function for each rule that builds its tree and, where one is called for, one that does not. */
import { alwaysLeavesMatch, matchesVerbatim, type Property } from "../compile/facts.js";
import { allCodes } from "../compile/first-characters.js";
import { flattened, operandsOf, opsWithin } from "../compile/ops.js";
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
    if (op.op === "call") return this.isBareCharacter(this.plan.rules[op.rule].body);
    if (op.op === "node" || op.op === "discard" || op.op === "unwrap") return false;
    return op.op === "not" || operandsOf(op).every((item) => this.isBareCharacter(item));
  }

  declarations(): string[] {
    const functions: string[][] = [];
    for (const [name, { rule, build }] of this.wanted) functions.push(this.rule(name, rule, build));
    return [...this.constants.declarations(), ...indented(functions.flat())];
  }

  private rule(name: string, index: number, build: boolean): string[] {
    const { body, head, memoised, retried, group, arity } = this.plan.rules[index];
    const writer = new ExpressionWriter(this, index);
    const known = head || memoised ? this.plan.first.viable(body, index) : allCodes;
    const site = { fail: failure, build, known };
    const loop = head ? this.growthAsLoop(index, writer, site) : undefined;
    const code = [...(loop ?? writer.write(body, site)), "return p;"];
    if (!head && !memoised) return this.function(name, arity, code);

    const key = arity > 0 ? "self.key" : `${index}`;
    const grows = head && loop === undefined;
    const match = grows
      ? `m.grow(${key}, ${group}, ${name}$, p, ${arity > 0 ? "self" : "$noArguments"})`
      : `${name}$(m, p${arity > 0 ? ", self" : ""})`;
    const wrapper = guard(known, { ...site, known: allCodes }, this.constants);
    if (memoised) {
      if (group !== 0 && !loop) wrapper.push(`if (m.isGrowing(${group}, p)) return ${match};`);
      const latest = retried && arity === 0;
      const first = latest ? `m.keepLatest(${key}, p, m.last, ${match})` : match;
      if (arity === 0) wrapper.push(`if (m.isNew(${key}, p)) return ${first};`);
      wrapper.push(
        `const end = m.${latest ? "recallLatest" : "recall"}(${key}, p);`,
        `return end !== ${notMemoised} ? end : m.remember(${key}, p, m.last, ${match});`,
      );
    } else wrapper.push(`return ${match};`);
    return [...this.function(name, arity, wrapper), ...this.function(`${name}$`, arity, code)];
  }

  /** `R <- R a / R b / c` grows as `c (a / b)*` does, which needs no seed. */
  private growthAsLoop(index: number, writer: ExpressionWriter, site: Site): string[] | undefined {
    const { facts, rules } = this.plan;
    const { body, group, arity } = rules[index];
    const alone = rules.every((rule, other) => other === index || rule.group !== group);
    if (!alone || arity > 0 || facts.nullable(body, index)) return undefined;
    const node = body.op === "node" ? body : undefined;
    const bases = flattened(node?.item ?? body, "choice");
    const tails: Op[] = [];
    for (; bases.length > 0; bases.shift()) {
      const [first, ...items] = flattened(bases[0], "sequence");
      if (first?.op !== "call" || first.rule !== index) break;
      tails.push({ op: "sequence", items });
    }
    const base: Op = { op: "choice", items: bases };
    if (facts.leftCallsOf(base, index).includes(index)) return undefined;
    const close = node ? [writer.closeNode(node, "start", "stop")] : [];
    return [
      writer.declare("start", "p"),
      writer.declare("stop", "m.last"),
      ...writer.write(base, site),
      "growth: for (;;) {",
      ...close,
      ...writer.attempt({ op: "choice", items: tails }, { ...site, known: allCodes }, (before) => [
        `if (p > ${before}) continue growth;`,
      ]),
      "break;",
      "}",
    ];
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
