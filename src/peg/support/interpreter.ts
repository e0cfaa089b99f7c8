/**
 * Runs a program without the emitter's shortcuts, watching every attempt. It explains failures
 * and traces parses, so that generated code carries the cost of neither.
 */
import type { Expectation, ParseOptions, Reporting, TraceEvent } from "./api.js";
import { table } from "./characters.js";
import { type Frame, FurthestFailure } from "./failure.js";
import {
  type Closure,
  type Machine,
  noArguments,
  type RuleFunction,
  verdictKey,
} from "./machine.js";
import { notMemoised } from "./memo.js";
import type { ActionOp, Op, PlannedRule, Program, Reference, RepeatOp } from "./program.js";

/** An operation made ready to run. Like a `RuleFunction`, but the machine is the interpreter's. */
type Step = (offset: number, self: Closure) => number;

/** A second parse, to explain the failure of a first. It runs no actions, but follows their verdicts. */
interface Rerun {
  /** Failures before this offset are not recorded. */
  readonly watchFrom: number;
  /** Compiled rules, to call where nothing is recorded. */
  readonly compiled: ReadonlyMap<number, RuleFunction> | undefined;
}

const endExpected: Expectation = { kind: "end", text: "eoi" };

export class Interpreter {
  readonly furthest: FurthestFailure;
  private readonly program: Program;
  private readonly machine: Machine;
  private readonly options: ParseOptions;
  private readonly rerun: Rerun | undefined;
  private readonly ruleSteps: Step[] = [];
  private frame: Frame | undefined;
  /** Failures up to this offset are not recorded: an enclosing rule speaks for them. */
  private mutedThrough: number;
  private depth = 0;
  private offset = 0;

  constructor(program: Program, machine: Machine, options: ParseOptions, rerun?: Rerun) {
    this.program = program;
    this.machine = machine;
    this.options = options;
    this.rerun = rerun;
    this.mutedThrough = (rerun?.watchFrom ?? 0) - 1;
    this.furthest = new FurthestFailure(machine);
  }

  run(rule: number, offset: number): number {
    this.furthest.restart(offset, undefined);
    const end = this.ruleStep(rule)(offset, noArguments);
    const stoppedEarly = this.options.complete && end >= 0 && end < this.machine.input.length;
    return stoppedEarly ? this.fail(end, endExpected) : end;
  }

  /** After a stack overflow, which leaves the frames as they were: makes that place the failure. */
  failWhereStopped(): void {
    this.furthest.restart(this.offset, this.frame);
  }

  private fail(offset: number, expectation: Expectation | undefined): -1 {
    if (offset > this.mutedThrough) this.furthest.record(offset, expectation, this.frame);
    return -1;
  }

  private trace(kind: TraceEvent["kind"], rule: string, offset: number, end: number): void {
    const { trace } = this.options;
    if (trace === undefined || trace.filter?.(rule, offset) === false) return;
    const { input, context } = this.machine;
    trace.log({
      kind,
      depth: this.depth,
      rule,
      ...context.locate(offset),
      end: end < 0 ? undefined : end,
      next: input.slice(offset, offset + 20),
    });
  }

  private ruleStep(index: number): Step {
    return (this.ruleSteps[index] ??= this.prepareRule(index, this.program.rules[index]));
  }

  private prepareRule(index: number, rule: PlannedRule): Step {
    const { machine, rerun } = this;
    const { name, group } = rule;
    const body = this.prepare(rule.body);
    if (name === "") return body;
    const reporting = reportingOf(rule, this.options);
    const expectation: Expectation = { kind: "rule", text: name, arguments: rule.arguments };
    const attempt = rule.head ? this.prepareHead(index, rule, body) : body;
    const watched = this.prepareWatched(index, rule, attempt);
    const viable = table(rule.viable);
    const compiled = rerun?.compiled?.get(index);
    return (start, self) => {
      if (rule.head && machine.seedOf(rule.arity > 0 ? self.key : index, start) !== undefined) {
        const end = attempt(start, self);
        this.trace("seed", name, start, end);
        return end;
      }
      const { mutedThrough } = this;
      const stop = machine.last;
      if (reporting === "name") this.mutedThrough = Math.max(mutedThrough, start);
      else if (reporting !== undefined) this.mutedThrough = machine.input.length;
      let end: number;
      if (rerun && start <= this.mutedThrough && viable[machine.codes[start]] === 0) end = -1;
      else if (
        compiled &&
        this.mutedThrough === machine.input.length &&
        !machine.isGrowing(group, start)
      ) {
        end = compiled(machine, start, self);
      } else end = watched(start, self);
      this.mutedThrough = mutedThrough;
      if (end >= 0 || reporting === undefined) return end;
      machine.last = stop;
      return this.fail(start, reporting === "hidden" ? undefined : expectation);
    };
  }

  private prepareWatched(index: number, rule: PlannedRule, attempt: Step): Step {
    const { machine, rerun } = this;
    const { name, group, arity } = rule;
    return (start, self) => {
      const { frame, mutedThrough } = this;
      const stop = machine.last;
      // A result found while failures were muted must not stand in for one that records them.
      const muting = mutedThrough === machine.input.length ? 3 : mutedThrough >= start ? 2 : 1;
      const memoKey = -3 * (arity > 0 ? self.key : index) - muting;
      const memoised =
        rule.memoised &&
        !machine.isGrowing(group, start) &&
        !(rerun && !rule.retried && arity === 0 && machine.isNew(index, start));
      let end = memoised ? machine.recall(memoKey, start) : notMemoised;
      if (end !== notMemoised) {
        this.trace("memo", name, start, end);
        return end;
      }
      this.offset = start;
      this.frame = { kind: "rule", name, start, outer: frame };
      this.trace("try", name, start, -1);
      this.depth++;
      end = attempt(start, self);
      this.depth--;
      this.frame = frame;
      this.trace(end < 0 ? "fail" : "match", name, start, end);
      return memoised ? machine.remember(memoKey, start, stop, end) : end;
    };
  }

  private prepareHead(index: number, rule: PlannedRule, body: Step): Step {
    const keyOf = (self: Closure): number => (rule.arity > 0 ? self.key : index);
    const round: RuleFunction = (machine, start, self) => {
      const end = body(start, self);
      const before = machine.seedOf(keyOf(self), start)?.end ?? -1;
      if (end > before) this.trace("grow", rule.name, start, end);
      return end;
    };
    return (start, self) => this.machine.grow(keyOf(self), rule.group, round, start, self);
  }

  private prepare(op: Op): Step {
    const { machine } = this;
    switch (op.op) {
      case "literal": {
        const spelling = op.ignoreCase ? machine.context.spellings.indexOf(op.text) : -1;
        const expectation: Expectation = { kind: "literal", text: op.text };
        return (start) => {
          const end = machine.literal(start, op.text, op.ignoreCase);
          if (end < 0) return this.fail(start, expectation);
          if (spelling < 0) machine.match(start, end);
          else machine.spelled(spelling, start, end);
          return end;
        };
      }
      case "set": {
        const expectation: Expectation = { kind: op.text === "." ? "any" : "class", text: op.text };
        return (start) => {
          const end = machine.set(start, op.ranges);
          if (end < 0) return this.fail(start, expectation);
          machine.match(start, end);
          return end;
        };
      }
      case "wordBoundary":
        return (start) => (machine.wordBoundary(start) ? start : this.fail(start, undefined));
      case "sequence":
      case "choice":
      case "longest":
      case "unordered":
        return combine[op.op](
          machine,
          op.items.map((item) => this.prepare(item)),
        );
      case "repeat":
        return repeat(machine, this.prepare(op.item), op);
      case "and":
      case "not":
        return this.prepareLookahead(op.op, op.item, op.text);
      case "discard":
        return this.enclose(op.item, "opaque", (_start, _end, stop) => {
          machine.last = stop;
        });
      case "drop":
      case "fuse":
        return this.enclose(op.item, "opaque", machine[op.op].bind(machine));
      case "unwrap":
        return this.enclose(op.item, "unwrap", (_start, _end, stop) => machine.unwrap(stop));
      case "node": {
        const close = op.keep ? machine.keptNode : machine.node;
        return this.enclose(op.item, op.id, close.bind(machine, op.id));
      }
      case "action":
        return this.prepareAction(op);
      case "mark": {
        const step = this.prepare(op.item);
        if (this.rerun) return step;
        return (start, self) => {
          const stop = machine.last;
          const end = step(start, self);
          if (end >= 0) machine.mark(op.mark, start, end, stop);
          return end;
        };
      }
      case "user": {
        const expectation: Expectation = { kind: "rule", text: op.name };
        return (start) => {
          const end = machine.callUserParser(op.name, start);
          return end < 0 ? this.fail(start, expectation) : end;
        };
      }
      case "call":
      case "parameter": {
        if (op.op === "parameter" || op.args.length > 0) {
          return (start, self) => machine.enter(this.close(op, self), start);
        }
        return (start) => this.ruleStep(op.rule)(start, noArguments);
      }
    }
  }

  /** Runs `item` in a frame (a number means that node's). */
  private enclose(
    item: Op,
    kind: "opaque" | "unwrap" | number,
    finish: (start: number, end: number, stop: number) => void,
  ): Step {
    const step = this.prepare(item);
    return (start, self) => {
      const outer = this.frame;
      const stop = this.machine.last;
      this.frame =
        typeof kind === "number"
          ? { kind: "node", id: kind, start, stop, outer }
          : { kind, start, stop, outer };
      const end = step(start, self);
      this.frame = outer;
      if (end >= 0) finish(start, end, stop);
      return end;
    };
  }

  private prepareLookahead(kind: "and" | "not", item: Op, text: string): Step {
    const step = this.prepare(item);
    let expectation: Expectation | undefined = { kind, text };
    if (kind === "and" && item.op === "literal") expectation = { kind: "literal", text: item.text };
    if (kind === "not" && text === ".") expectation = endExpected;
    if (kind === "not" && text === "''") expectation = undefined;
    return (start, self) => {
      const { mutedThrough, machine } = this;
      const stop = machine.last;
      this.mutedThrough = machine.input.length;
      const end = step(start, self);
      this.mutedThrough = mutedThrough;
      machine.last = stop;
      return (kind === "and" ? end >= 0 : end < 0) ? start : this.fail(start, expectation);
    };
  }

  private prepareAction(op: ActionOp): Step {
    const { machine, rerun } = this;
    const step = this.prepare(op.item);
    const shownId = op.stays === "never" ? 0 : op.id;
    const expectation: Expectation = { kind: "rule", text: `what ${op.names.join(", ")} accepts` };
    return (start, self) => {
      const outer = this.frame;
      const stop = machine.last;
      this.frame = { kind: "node", id: shownId, start, stop, outer };
      const end = step(start, self);
      this.frame = outer;
      let result = end;
      if (rerun === undefined) result = machine.act(op, start, end, stop);
      else {
        const overruled = machine.verdicts.get(verdictKey(op, start, end));
        if (overruled !== undefined) result = overruled ? start : -1;
        if (end >= 0) machine.node(shownId, start, end, stop);
        else machine.last = stop;
      }
      if (result >= 0 || end < 0) return result;
      machine.last = stop;
      return this.fail(start, expectation);
    };
  }

  private close(reference: Reference, self: Closure): Closure {
    if (reference.op === "parameter") return self.args[reference.index];
    const args = reference.args.map((argument) => this.close(argument, self));
    const step = this.ruleStep(reference.rule);
    return this.machine.bind(reference.rule, (_, start, closure) => step(start, closure), args);
  }
}

function reportingOf(rule: PlannedRule, { report }: ParseOptions): Reporting | undefined {
  if (report !== undefined && Object.hasOwn(report, rule.name)) return report[rule.name];
  if (rule.name === "Spacing") return "hidden";
  if (!rule.predefined || rule.arguments !== undefined || rule.arity > 0) return undefined;
  if (["spacing", "fail"].includes(rule.name)) return "hidden";
  return ["eoi", "endOfInput", "any"].includes(rule.name) ? undefined : "token";
}

function repeat(machine: Machine, step: Step, { min, max = Infinity }: RepeatOp): Step {
  return (start, self) => {
    let offset = start;
    for (let count = 0; count < max; count++) {
      const stop = machine.last;
      const end = step(offset, self);
      if (count < min && end < 0) return -1;
      if (count >= min && end <= offset) {
        machine.last = stop;
        break;
      }
      offset = end;
    }
    return offset;
  };
}

const combine = {
  sequence: (_machine, steps) => (start, self) => {
    let offset = start;
    for (let i = 0; i < steps.length && offset >= 0; i++) offset = steps[i](offset, self);
    return offset;
  },
  choice: (machine, steps) => (start, self) => {
    const stop = machine.last;
    for (let i = 0; i < steps.length; i++) {
      machine.last = stop;
      const end = steps[i](start, self);
      if (end >= 0) return end;
    }
    return -1;
  },
  longest: (machine, steps) => (start, self) => {
    const stop = machine.last;
    let best = { end: -1, last: stop };
    for (const step of steps) {
      machine.last = stop;
      const end = step(start, self);
      if (end <= best.end) continue;
      best = { end, last: machine.last };
      machine.pin();
    }
    machine.last = best.last;
    return best.end;
  },
  unordered: (machine, steps) => (start, self) => {
    const unused = [...steps];
    let offset = start;
    for (let i = 0; i < unused.length; i++) {
      const stop = machine.last;
      const end = unused[i](offset, self);
      if (end <= offset) machine.last = stop;
      else {
        offset = end;
        unused.splice(i, 1);
        i = -1;
      }
    }
    return unused.every((step) => step(offset, self) === offset) ? offset : -1;
  },
} satisfies Record<string, (machine: Machine, steps: readonly Step[]) => Step>;
