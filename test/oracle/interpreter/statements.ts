/** Statements. */
import { activate } from "./calls.js";
import { assignObject } from "./classes.js";
import { attempt, raise } from "./exceptions.js";
import { evaluate, isTrue, membersOf, numberOf } from "./expressions.js";
import { Frame } from "./frame.js";
import { Jump, jumpsTo } from "./jumps.js";
import { callRequired } from "./library.js";
import type * as model from "./model.js";
import { followed, locate } from "./places.js";
import { FileFailure, invalid, unknown, unsupported } from "./stops.js";
import { create, store } from "./storage.js";
import { read, write } from "./transfer.js";
import { ordinalShape, shapeOfUse, within } from "./types.js";
import { expect, Members, Pointer } from "./values.js";
import { Cell, RecordVariable } from "./variables.js";

function bears(statement: model.Statement, label: Jump["to"]): boolean {
  return (
    statement.kind === "labelled" &&
    (statement.label === label || bears(statement.statement, label))
  );
}

function sequence(statements: readonly model.Statement[], frame: Frame): void {
  for (let at = 0; at < statements.length;) {
    try {
      execute(statements[at++], frame);
    } catch (thrown) {
      if (!(thrown instanceof Jump) || thrown.frame !== frame) throw thrown;
      at = statements.findIndex((statement) => bears(statement, thrown.to));
      if (at < 0) throw thrown;
    }
  }
}

/** Runs the body of a loop once, and says whether the loop goes on. */
function round(body: readonly model.Statement[], frame: Frame): boolean {
  frame.run.step();
  return !jumpsTo("break", frame, () => jumpsTo("continue", frame, () => sequence(body, frame)));
}

/** Says whether the loop ran to its end. */
function countThrough(
  values: Iterable<number>,
  node: model.For | model.ForIn,
  frame: Frame,
): boolean {
  const counter = expect(frame.find(node.variable), Cell);
  counter.undefine();
  for (const value of values) {
    store(counter, value, undefined);
    if (!round([node.body], frame)) return false;
    if (counter.peek() !== value) invalid("a control variable is changed within its loop");
  }
  return true;
}

function forLoop(node: model.For, frame: Frame): void {
  const [from, to] = [numberOf(node.from, frame), numberOf(node.to, frame)];
  const step = node.downward ? -1 : 1;
  const count = (to - from) * step + 1;
  if (count > 0) within(ordinalShape(node.variable.type, frame), to);
  function* values(): Iterable<number> {
    for (let done = 0; done < count; done++) yield from + done * step;
  }
  if (countThrough(values(), node, frame)) expect(frame.find(node.variable), Cell).leftBy = frame;
}

function allocate({ pointer, type, selections }: model.Allocation, frame: Frame): void {
  const target = locate(pointer, frame);
  const { domain } = pointer.type as model.PointerType;
  // The domain names the schema's formal discriminants, so each actual one is evaluated only here.
  const inner = new Frame(frame.run, frame);
  if (domain.type.schemata?.[0].open) {
    const { schema, arguments: actuals } = type.schemata![0];
    for (const [at, formal] of schema.discriminants.entries())
      inner.bind(formal, numberOf(actuals[at], frame));
  }
  const variable = create(shapeOfUse(domain, inner));
  for (const { variant, tagValue } of selections) {
    const { tag } = variant.part;
    const { fields } = expect(variable, RecordVariable);
    if (tag) store(fields.field(tag.name.toLowerCase()), numberOf(tagValue, frame), frame.run);
  }
  store(target, new Pointer(variable), frame.run);
}

function usingFiles(node: { ignoresIoErrors?: boolean }, frame: Frame, action: () => void): void {
  try {
    action();
  } catch (thrown) {
    if (!(thrown instanceof FileFailure && node.ignoresIoErrors)) throw thrown;
    frame.run.ioResult ||= thrown.code;
  }
}

export function execute(node: model.Statement, frame: Frame): void {
  frame.run.step();
  frame.run.statement = node;
  switch (node.kind) {
    case "empty":
      return;
    case "try":
      return attempt(node, frame);
    case "raise":
      return raise(node, frame);
    case "assign":
      if (node.target.type.kind === "record" && node.target.type.class)
        return assignObject(
          node.target.type,
          locate(node.target, frame),
          evaluate(node.source, frame),
        );
      return store(locate(node.target, frame), evaluate(node.source, frame), frame.run);
    case "call":
      return void activate(node, frame);
    case "requiredCall":
      return usingFiles(node, frame, () => callRequired(node, frame));
    case "read":
      return usingFiles(node, frame, () => read(node, frame));
    case "write":
      return usingFiles(node, frame, () => write(node, frame));
    case "new":
      return allocate(node, frame);
    case "dispose":
      return followed(node.pointer, frame).end();
    case "compound":
      return sequence(node.statements, frame);
    case "labelled":
      while (jumpsTo(node.label, frame, () => execute(node.statement, frame)));
      return;
    case "goto":
      throw new Jump(node.label, frame.of(node.label.owner));
    case "break":
    case "continue":
      throw new Jump(node.kind, frame);
    case "return":
      if (node.fails) unsupported("Fail");
      if (node.result)
        store(frame.find(frame.routine!.result!), evaluate(node.result, frame), frame.run);
      throw new Jump("return", frame);
    case "if": {
      const branch = isTrue(node.condition, frame) ? node.then : node.else;
      return branch && execute(branch, frame);
    }
    case "case": {
      const value = numberOf(node.selector, frame);
      const arm = node.arms.find(({ labels }) => membersOf(labels, frame).has(value));
      return execute(
        arm?.body ?? node.otherwise ?? invalid(`no case has the label ${value}`),
        frame,
      );
    }
    case "while":
      while (isTrue(node.condition, frame) && round([node.body], frame));
      return;
    case "repeat":
      while (round(node.statements, frame) && !isTrue(node.until, frame));
      return;
    case "for":
      return forLoop(node, frame);
    case "forIn":
      if (countThrough(expect(evaluate(node.set, frame), Members), node, frame))
        frame.find(node.variable).undefine();
      return;
    case "with":
      for (const subject of node.subjects) frame.bind(subject, locate(subject.record, frame));
      return execute(node.body, frame);
    default:
      return unknown(node);
  }
}
