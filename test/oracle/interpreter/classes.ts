/** Classes and objects. It finds the method to run by itself, and not from the checker's tables. */
import { evaluate } from "./expressions.js";
import type { Frame } from "./frame.js";
import type * as model from "./model.js";
import { locate } from "./places.js";
import { Failure, unknown, unsupported } from "./stops.js";
import { cloned, create, holding, store } from "./storage.js";
import { keyOf, shapeOf } from "./types.js";
import { asText, expect, Pointer, type Value } from "./values.js";
import { RecordVariable, type Variable } from "./variables.js";

export function ancestorsOf({ declared }: model.ClassType): model.ClassType[] {
  const { base, properties } = declared.class;
  return [declared, ...[...(base ? [base] : []), ...properties].flatMap(ancestorsOf)];
}

function classOf(object: Variable): model.ClassType {
  return expect(object, RecordVariable).shape.class!;
}

export function isOfClass(object: Variable, wanted: model.ClassType): boolean {
  return ancestorsOf(classOf(object)).includes(wanted.declared);
}

function original(method: model.RoutineSymbol): model.RoutineSymbol {
  const overridden = method.method?.overridden;
  return overridden ? original(overridden) : method;
}

/** Of the methods that may stand for the one that is named, that of the nearest class. */
export function methodToRun(
  call: model.FunctionCall | model.ProcedureCall,
  object: Variable,
): model.RoutineSymbol {
  if (call.activation === "inherited") return call.routine;
  const candidates = ancestorsOf(classOf(object))
    .flatMap((type) => type.class.own)
    .filter(
      (member): member is model.Method =>
        "method" in member && original(member) === original(call.routine),
    );
  return candidates.find(({ method }) =>
    candidates.every((other) => ancestorsOf(method.class).includes(other.method.class)),
  )!;
}

/** The methods of Root and Exception. */
export function runPredefined(
  method: model.RoutineSymbol,
  object: Variable,
  call: model.FunctionCall | model.ProcedureCall,
  frame: Frame,
): Variable | undefined {
  const argument = (): Value => evaluate(call.arguments[1] as model.Expression, frame);
  const result = (value: Value): Variable =>
    holding(shapeOf(method.result!.type, frame), value, frame.run);
  const owner = method.method!.class;
  switch (`${owner.name}.${method.name}`) {
    case "Root.Create":
    case "Root.Destroy":
      return undefined;
    case "Root.Clone":
      return result(new Pointer(cloned(object)));
    case "Root.Equal":
      return result(Number((argument() as Pointer | null)?.target === object));
    case "Exception.Create":
      store(
        expect(object, RecordVariable).fields.field(keyOf(owner.fixed[0])),
        asText(argument()).slice(0, 255),
        frame.run,
      );
      return undefined;
    default:
      return unsupported(`the method ${method.name}`);
  }
}

export function operate(
  { operator, operand, class: type }: model.ClassOperation,
  frame: Frame,
): Value {
  const pointer = (): Pointer | null => evaluate(operand!, frame) as Pointer | null;
  switch (operator) {
    case "create":
      return expect(create(shapeOf(type.declared, frame)), RecordVariable);
    case "refer":
      return new Pointer(locate(operand!, frame));
    case "copy": {
      const given = pointer();
      if (!given) throw new Failure("EAccessViolation", "a pointer is nil");
      return new Pointer(cloned(given.target));
    }
    case "is": {
      const given = pointer();
      given?.target.requireAlive();
      return Number(!!given && isOfClass(given.target, type));
    }
    case "coerce": {
      const given = pointer();
      if (given && !isOfClass(given.target, type))
        throw new Failure("ERunTimeError", "an object is not of its coercion's class");
      return given;
    }
    case "typeOf":
      return unsupported("TypeOf");
    case "caught":
      throw new Error("an exception is reached through its handler");
    default:
      return unknown(operator);
  }
}

/** The target may be a descendant, whose further fields stay as they are. */
export function assignObject(type: model.RecordType, target: Variable, value: Value): void {
  const [to, from] = [expect(target, RecordVariable), expect(value, RecordVariable)];
  for (const key of type.fixed.map(keyOf)) to.fields.field(key).copy(from.fields.field(key));
}
