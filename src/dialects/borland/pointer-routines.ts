/** The routines of the System unit that deal with pointers, and those that need the machine. */
import type { Context } from "../../check/context.js";
import { checkStrayArguments } from "../../check/expressions/arguments.js";
import { requireKind } from "../../check/expressions/assignability.js";
import { checkAnyExpression, checkExpression } from "../../check/expressions/expressions.js";
import { errorAt, isError, spanOf } from "../../check/expressions/nodes.js";
import { checkTarget } from "../../check/expressions/variables.js";
import { nominalSizeOf } from "../../check/expressions/size-of.js";
import type { Expression } from "../../check/model/expressions.js";
import type { Statement } from "../../check/model/statements.js";
import { allocation, checkAddress, refuseMachineForm } from "../../check/pointers/addresses.js";
import type { Intrinsic } from "../../check/refinements.js";
import { typeNames } from "../../check/required/predefined.js";
import * as types from "../../check/required/types.js";
import { changesOutside } from "../../language/effects.js";
import type { Span } from "../../source/source-file.js";
import type * as ast from "../../syntax/ast.js";
import { exactly, intrinsics, libraryCall } from "./nodes.js";

const addr: Intrinsic["asFunction"] = (span, args, cx) => {
  const [node] = exactly(1, "addr", span, args, cx) ?? [];
  return node ? checkAddress(span, node, cx) : errorAt(span);
};

const assigned: Intrinsic["asFunction"] = (span, args, cx) => {
  const [node] = exactly(1, "assigned", span, args, cx) ?? [];
  if (!node) return errorAt(span);
  const given = checkAnyExpression(node, cx);
  const role = "the argument of 'assigned'";
  const left = given.type.kind === "pointer" ? given : requireKind(given, "pointer", role, cx);
  if (isError(left)) return left;
  const right = types.literal(span, types.nilType, null);
  const test = { kind: "binary", operator: "<>", left, right, value: undefined } as const;
  return { ...test, ...spanOf(span), type: types.booleanType };
};

function checkSize(node: ast.Expression, cx: Context): Expression {
  return requireKind(checkExpression(node, cx), "integer", "a number of bytes", cx);
}

/** An array gets as many components as the bytes hold. Any other variable must have room for them. */
const getMem: Intrinsic["asProcedure"] = (node, cx) => {
  const nodes = exactly(2, "getmem", node, node.args, cx);
  if (!nodes) return undefined;
  const role = "argument 1 of 'getmem'";
  const target = requireKind(checkTarget(nodes[0], role, cx), "pointer", role, cx);
  const size = checkSize(nodes[1], cx);
  if (target.type.kind !== "pointer" || isError(size)) return undefined;
  const assigned = (source: Expression): Statement => ({
    kind: "assign",
    ...spanOf(node),
    target,
    source,
  });
  if (target.type.isUntyped) {
    cx.usesRawMemory = true;
    const row = {
      params: [],
      module: "shared/pointers",
      runtime: "rawMemory",
      effects: changesOutside(),
    };
    const call = { kind: "requiredCall", name: "library", row, value: undefined } as const;
    return assigned({ ...call, ...spanOf(node), type: target.type, arguments: [size] });
  }
  const { type } = target.type.domain;
  const isArray = type.kind === "array";
  const unit = nominalSizeOf(isArray ? type.component.type : type, cx);
  if (type.kind === "nil" || !unit) {
    refuseMachineForm(node, "memory that has no type", cx);
    return undefined;
  }
  const isPlain = !isArray && Number(size.value) <= unit;
  const args = [size, types.literal(size, types.integerType, unit)];
  const name = isArray ? "componentsIn" : "fitsIn";
  const length = libraryCall(size, ["borland/heap", name], args, types.integerType);
  return assigned(allocation(node, target.type, isPlain ? undefined : length));
};

/** The garbage collector frees the variable. The arguments are still evaluated. */
const freeMem: Intrinsic["asProcedure"] = (node, cx) => {
  const nodes = exactly(node.args.length === 1 ? 1 : 2, "freemem", node, node.args, cx);
  if (!nodes) return undefined;
  const pointer = requireKind(checkExpression(nodes[0], cx), "pointer", "what is freed", cx);
  const args = [pointer, ...nodes.slice(1).map((size) => checkSize(size, cx))];
  const call = libraryCall(node, ["borland/heap", "freeMem"], args, types.nilType);
  return call.kind === "requiredCall" && !args.some(isError) ? call : undefined;
};

/** It only advises the compiler's own runtime. */
const ignored: Intrinsic["asProcedure"] = (node, cx) => void checkStrayArguments(node.args, cx);

function refused(what: string, names: string): Record<string, Omit<Intrinsic, "kind" | "name">> {
  const refuse = (span: Span, _args: unknown, cx: Context): Expression =>
    refuseMachineForm(span, what, cx);
  return Object.fromEntries(names.split(" ").map((name) => [name, { asFunction: refuse }]));
}

export const pointerRoutines = {
  ...typeNames(types.untypedPointerType, "Pointer"),
  ...intrinsics({
    addr: { asFunction: addr },
    assigned: { asFunction: assigned },
    getmem: { asProcedure: getMem },
    freemem: { asProcedure: freeMem },
    mark: { asProcedure: ignored },
    release: { asProcedure: ignored },
    settextbuf: { asProcedure: ignored },
    ...refused("address arithmetic", "ptr seg ofs cseg dseg sseg sptr prefixseg"),
    ...refused("access to a port", "port portw"),
  }),
};
