/**
 * Recognises the usual form of a head: alternatives that start with the head itself, directly or
 * through other rules, then alternatives that do not recurse. Its first match needs no seed, and
 * the next character says whether another round can lengthen it.
 */
import type { Op } from "../support/program.js";
import type { Facts } from "./facts.js";
import type { Codes, FirstCharacters } from "./first-characters.js";
import type { LeftRecursion } from "./left-recursion.js";
import { flattened } from "./ops.js";

export interface SimpleGrowth {
  readonly base: Op;
  readonly steps: readonly Op[];
  /** What follows the head in each step, if each calls it directly. */
  readonly tails: readonly Op[] | undefined;
  /** The characters with which a step can go on after the head. */
  readonly continuations: Codes;
}

/** About an operation that always starts by calling the head. */
interface Lead {
  readonly continuations: Codes;
  readonly canEndThere: boolean;
}

export function simpleGrowth(
  facts: Facts,
  first: FirstCharacters,
  { groups, cycles }: LeftRecursion,
  head: number,
): SimpleGrowth | undefined {
  const { rules } = facts;
  const { body, arity } = rules[head];
  const group = groups[head];
  const alone = [...cycles.keys()].every((other) => other === head || groups[other] !== group);
  if (!alone || arity > 0 || facts.nullable(body, head)) return undefined;

  const ruleLeads = new Map<number, Lead | undefined>();
  ruleLeads.set(head, { continuations: 0n, canEndThere: true });
  const leadOf = (op: Op): Lead | undefined => {
    switch (op.op) {
      case "call": {
        const callee = rules[op.rule];
        if (groups[op.rule] !== group || callee.arity > 0) return undefined;
        if (!ruleLeads.has(op.rule)) ruleLeads.set(op.rule, leadOf(callee.body));
        return ruleLeads.get(op.rule);
      }
      case "sequence": {
        const lead = op.items.length === 0 ? undefined : leadOf(op.items[0]);
        if (!lead?.canEndThere) return lead;
        const rest: Op = { op: "sequence", items: op.items.slice(1) };
        const continuations = lead.continuations | first.viable(rest, head);
        return { continuations, canEndThere: facts.nullable(rest, head) };
      }
      case "choice":
      case "longest": {
        const leads = op.items.map(leadOf);
        if (!leads.every((lead) => lead !== undefined)) return undefined;
        const continuations = leads.reduce((all, lead) => all | lead.continuations, 0n);
        return { continuations, canEndThere: leads.some((lead) => lead.canEndThere) };
      }
      case "node":
      case "unwrap":
      case "fuse":
      case "drop":
      case "discard":
      case "mark":
        return leadOf(op.item);
      default:
        return undefined;
    }
  };

  const alternatives = flattened(body.op === "node" ? body.item : body, "choice");
  const stepCount = alternatives.findIndex((each) => leadOf(each) === undefined);
  if (stepCount <= 0) return undefined;
  const steps = alternatives.slice(0, stepCount);
  const base: Op = { op: "choice", items: alternatives.slice(stepCount) };
  if (facts.leftCallsOf(base, head).some((rule) => groups[rule] === group)) return undefined;
  const sequences = steps.map((step) => flattened(step, "sequence"));
  const direct = sequences.every(([start]) => start.op === "call" && start.rule === head);
  return {
    base,
    steps,
    tails: direct ? sequences.map(([, ...items]) => ({ op: "sequence", items })) : undefined,
    continuations: leadOf({ op: "choice", items: steps })?.continuations ?? 0n,
  };
}
