/** Arguments for `var` parameters. Aliasing is exact: nothing is copied in or out. */
import type { Expression, FieldAccess } from "../../check/model/expressions.js";
import { liesInView } from "../../check/byte-paths.js";
import { isUntyped } from "../../check/model/queries.js";
import type { VariableSymbol } from "../../check/model/symbols.js";
import type { ArrayType, RecordType } from "../../check/model/types.js";
import type { Context } from "../context.js";
import * as js from "../js/build.js";
import { annotationOf } from "../types/annotations.js";
import { isBoxed } from "../types/boxes.js";
import { discriminantsObject } from "../types/creation.js";
import { callMemory } from "../types/memory.js";
import { layoutOfOperand } from "../types/named-layouts.js";
import { isBoolean, isOpen, isOpenParameter, isStructured } from "../types/representation.js";
import { propertyOf } from "../types/sharing.js";
import {
  held,
  lowerObject,
  lowerPlace,
  lowerPointee,
  lowerPosition,
  lowerRecordOf,
} from "./access.js";
import { withSchemaCheck } from "./checks.js";
import { lowerExpression } from "./expression.js";
import { lowerOrdinal } from "./ordinals.js";
import { lowerBytes, lowerViewedReference } from "./views.js";

export function lowerVarArgument(
  argument: Expression,
  parameter: VariableSymbol,
  cx: Context,
): js.Expression {
  const { type } = argument;
  if (isUntyped(type)) return lowerBytes(argument, "refer", cx);
  if (isStructured(type) && !parameter.protected && liesInView(argument, cx.settings.layout))
    return callMemory(
      "liveView",
      [lowerBytes(argument, "refer", cx), layoutOfOperand(argument, cx)],
      cx,
    );
  let code = isStructured(type) ? lowerObject(argument, cx, "held") : lowerReference(argument, cx);
  if (
    cx.isChecked &&
    argument.kind === "dereference" &&
    type.kind === "record" &&
    type.variantPart
  ) {
    code = cx.callRuntime("checkWhole", code);
  }
  if (!isOpenParameter(parameter)) return withSchemaCheck(code, argument, parameter.type, cx);
  if (isStructured(type)) return code;

  const schema = parameter.type.schemata?.[0].schema;
  if (
    isOpen(argument) &&
    type.schemata?.[0].schema === schema &&
    !cx.tables.capacities.has(entireVariable(argument))
  )
    return code;
  if (type.kind === "string" && type.capacity && !schema?.owner) {
    return cx.callRuntime("stringRef", code, lowerExpression(type.capacity, cx));
  }
  const instance = type.schemata?.find((candidate) => candidate.schema === schema);
  return instance
    ? cx.callRuntime("discriminatedRef", code, discriminantsObject(instance, cx))
    : code;
}

function entireVariable(access: Expression): VariableSymbol | undefined {
  return access.kind === "name" && access.symbol.kind === "variable" ? access.symbol : undefined;
}

/** A `Ref` to a simple variable, bound now to its object and index. */
export function lowerReference(access: Expression, cx: Context): js.Expression {
  if (liesInView(access, cx.settings.layout)) return lowerViewedReference(access, "refer", cx);
  switch (access.kind) {
    case "dereference":
      return lowerPointee(access, cx, "held", true);
    case "field":
      return lowerFieldReference(access, cx);
    case "buffer":
      return cx.callRuntime(
        "fieldRef",
        held("holdBuffer", lowerObject(access.fileVariable, cx, "held"), "held", cx),
        js.literal("buffer"),
      );
    case "index": {
      const { array, index, type } = access;
      if (array.type.kind !== "array")
        return cx.callRuntime("charRef", lowerReference(array, cx), lowerOrdinal(index, cx));
      const elements = lowerObject(array, cx, "held");
      return cx.callRuntime(
        isBoolean(type) ? "booleanRef" : "elementRef",
        elements,
        lowerPosition(array.type as ArrayType, index, cx),
      );
    }
    default: {
      const variable = entireVariable(access);
      if (variable && isBoxed(variable, cx)) return cx.nameOf(variable);
      const read = js.arrow([], lowerPlace(access, cx));
      const isOurs = variable?.owner?.kind === "routine" || variable?.owner === cx.unit;
      if (!isOurs) return cx.callRuntime("refTo", read);
      return cx.callRuntime(
        "refTo",
        read,
        cx.arrow(["value"], (value) => js.assign(lowerPlace(access, cx), value)),
      );
    }
  }
}

function lowerFieldReference(access: FieldAccess, cx: Context): js.Expression {
  const { field } = access;
  const { declared, owner } = field.member?.class ?? (access.record.type as RecordType);
  const isPointee = access.record.kind === "dereference" && !cx.isChecked;
  const record = isPointee
    ? lowerObject(access.record, cx, "held")
    : lowerRecordOf(access, cx, "held");
  const property = propertyOf(access.record.type as RecordType, field);
  const isAtTopLevel = owner?.kind !== "routine" || cx.hoisted.has(declared);
  if (field.type.kind !== "pointer" || !isAtTopLevel)
    return cx.callRuntime("fieldRef", record, js.literal(property));

  // Links are passed down lists and trees, so each gets a faster kind of reference of its own.
  const link = field.member ? field : (declared.fields.get(field.name.toLowerCase()) ?? field);
  const maker = cx.shared(link, `${field.name}Ref`, (binding) => {
    const read = cx.arrow(["record"], (record) => js.member(record, property));
    const write = cx.arrow(["record", "value"], (record, value) =>
      js.assign(js.member(record, property), value),
    );
    const types = [cx.binding(declared, owner, false), ", ", ...annotationOf(link, cx)];
    return js.variable("const", binding, js.call(cx.runtime("fieldRefs"), [read, write], types));
  });
  return js.call(js.name(maker), [record]);
}
