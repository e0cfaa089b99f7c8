/** `try` and `raise`. */
import { ancestorsOf, isOfClass } from "./classes.js";
import type { Frame } from "./frame.js";
import { Jump } from "./jumps.js";
import type * as model from "./model.js";
import { followed } from "./places.js";
import { execute } from "./statements.js";
import { Failure, Invalid } from "./stops.js";
import { create } from "./storage.js";
import { shapeOf } from "./types.js";
import type { Variable } from "./variables.js";

/** If nothing handles it, the program is in error. */
class Raised extends Invalid {
  readonly exception: Variable;

  constructor(exception: Variable) {
    super("an exception is not handled");
    this.exception = exception;
  }
}

export function raise({ exception }: model.Raise, frame: Frame): never {
  throw exception ? new Raised(followed(exception, frame)) : frame.handled.at(-1)!;
}

function isException(thrown: unknown): thrown is Raised | Failure {
  return thrown instanceof Raised || thrown instanceof Failure;
}

/** The classes of run-time errors are declared beside Root. Their messages are left undefined. */
function asRaised(thrown: Raised | Failure, { class: named }: model.Handler, frame: Frame): Raised {
  if (thrown instanceof Raised) return thrown;
  const unit = ancestorsOf(named).find(({ name }) => name === "Root")!.owner as model.Unit;
  const { symbol } = unit.headingDeclarations.find(
    ({ symbol }) => symbol.name === thrown.className,
  )!;
  const { domain } = (symbol as model.TypeSymbol).denoter.type as model.PointerType;
  return new Raised(create(shapeOf(domain.type, frame)));
}

function handle({ handlers, otherwise }: model.Try, thrown: Raised | Failure, frame: Frame): void {
  const raised = handlers.length > 0 ? asRaised(thrown, handlers[0], frame) : undefined;
  const handler = raised && handlers.find((each) => isOfClass(raised.exception, each.class));
  const body = handler?.body ?? otherwise;
  if (!body) throw raised ?? thrown;
  if (handler) frame.bind(handler.exception, raised.exception);
  frame.handled.push(raised ?? thrown);
  try {
    execute(body, frame);
  } finally {
    frame.handled.pop();
  }
}

export function attempt(node: model.Try, frame: Frame): void {
  const { finalizer } = node;
  try {
    execute(node.body, frame);
  } catch (thrown) {
    if (!finalizer && isException(thrown)) return handle(node, thrown, frame);
    if (finalizer && (isException(thrown) || thrown instanceof Jump)) execute(finalizer, frame);
    throw thrown;
  }
  if (finalizer) execute(finalizer, frame);
}
