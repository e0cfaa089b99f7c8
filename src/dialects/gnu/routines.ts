/** The predefined routines that GNU Pascal has beyond Extended Pascal's and Borland's. */
import { stringValue } from "../../check/constants/values.js";
import { reportKind, requireKind } from "../../check/expressions/assignability.js";
import { checkExpression } from "../../check/expressions/expressions.js";
import { asReal, widened } from "../../check/expressions/long-integers.js";
import { errorAt, isError } from "../../check/expressions/nodes.js";
import { describeType } from "../../check/messages/describe.js";
import type { Expression } from "../../check/model/expressions.js";
import { hostOf, isInteger, isLong } from "../../check/model/queries.js";
import type { Type } from "../../check/model/types.js";
import type { Intrinsic } from "../../check/refinements.js";
import { libraryRoutines } from "../../check/required/predefined.js";
import { charType, longIntType, realType, stringType } from "../../check/required/types.js";
import { areCompatibleOrdinals } from "../../check/types/compatibility.js";
import type { Library } from "../../language/definition.js";
import { pure } from "../../language/effects.js";
import { exactly, intrinsics, libraryCall } from "../borland/nodes.js";
import { valFrom } from "../borland/string-routines.js";

const module = "gnu/routines";

const isNumeric = ({ type }: Expression): boolean =>
  type.kind === "real" || isLong(type) || isInteger(type);

/** `Min` and `Max` take two numbers, or two values of one ordinal type. */
function extreme(name: "min" | "max"): Intrinsic["asFunction"] {
  return (span, args, cx) => {
    const given = exactly(2, name, span, args, cx)?.map((node) => checkExpression(node, cx));
    if (!given || given.some(isError)) return errorAt(span);
    const call = ([a, b]: Expression[], type: Type): Expression => {
      const [x, y] = [a.value, b.value] as (number | bigint | undefined)[];
      const isConstant = x !== undefined && y !== undefined;
      const value = isConstant ? (x < y === (name === "min") ? x : y) : undefined;
      const runtime = type.kind === "char" || isLong(type) ? `${name}Of` : name;
      return { ...libraryCall(span, [module, runtime], [a, b], type), value };
    };
    const types = given.map(({ type }) => hostOf(type));
    if (given.every(isNumeric)) {
      if (types.some(({ kind }) => kind === "real")) return call(given.map(asReal), realType);
      const longs = types.some(isLong) && given.map((each) => widened(each, cx));
      if (longs)
        return call(longs, types.find((type) => isLong(type) && !type.isSigned) ?? longIntType);
    }
    const isOrdered = types[0].kind !== "boolean" && areCompatibleOrdinals(types[0], types[0]);
    if (!isOrdered && !isNumeric(given[0]))
      return reportKind(
        given[0],
        "a number, a char or an enumeration",
        `argument 1 of '${name}'`,
        cx,
      );
    return areCompatibleOrdinals(types[0], types[1])
      ? call(given, types[0])
      : reportKind(given[1], `of type '${describeType(types[0])}'`, `argument 2 of '${name}'`, cx);
  };
}

const loCase: Intrinsic["asFunction"] = (span, args, cx) => {
  const [node] = exactly(1, "locase", span, args, cx) ?? [];
  const text =
    node && requireKind(checkExpression(node, cx), "string", "the argument of 'locase'", cx);
  if (!text || isError(text)) return errorAt(span);
  if (hostOf(text.type).kind !== "char")
    return libraryCall(span, [module, "loCase"], [text], stringType);
  const lower =
    text.value === undefined
      ? undefined
      : stringValue(text).replace(/[A-Z]/, (letter) => letter.toLowerCase());
  return {
    ...libraryCall(span, [module, "loCase"], [text], charType),
    value: lower?.charCodeAt(0),
  };
};

const paddedRelation = { params: ["string", "string"], result: "boolean", effects: pure } as const;

export const gnuRoutines: Library = {
  leave: { kind: "special", name: "break" },
  cycle: { kind: "special", name: "continue" },
  ...intrinsics({
    min: { asFunction: extreme("min") },
    max: { asFunction: extreme("max") },
    locase: { asFunction: loCase },
    val: { asProcedure: valFrom("gnu/numerals") },
  }),
  ...libraryRoutines(module, {
    pos: { params: ["string", "string"], result: "integer", effects: pure },
    copy: { params: ["string", "integer"], optional: ["integer"], result: "string", effects: pure },
    arcSin: { params: ["real"], result: "real", effects: pure },
    arcCos: { params: ["real"], result: "real", effects: pure },
    eqPad: paddedRelation,
    nePad: paddedRelation,
    ltPad: paddedRelation,
    lePad: paddedRelation,
    gtPad: paddedRelation,
    gePad: paddedRelation,
  }),
};
