/** The headings of methods, in their classes, and their blocks, which come later. */
import type * as ast from "../../syntax/ast.js";
import type { Context, Heading, Mutable } from "../context.js";
import { checkHeading } from "../declarations/headings.js";
import { checkRoutineBlock, whyNotRepetition } from "../declarations/routines.js";
import { variableSymbol } from "../declarations/variable-symbol.js";
import { nameOf, spanOf } from "../expressions/nodes.js";
import { notCongruent } from "../messages/calls.js";
import * as say from "../messages/classes.js";
import { duplicateName } from "../messages/names.js";
import { type ClassType, isMethod, type Method, originalOf } from "../model/classes.js";
import type { Expression } from "../model/expressions.js";
import type { Parameter, RoutineSymbol } from "../model/symbols.js";
import { resolve } from "../names.js";
import { plainUse } from "../required/types.js";
import { settleHeading } from "../stubs/declarations.js";
import { noteMeaning } from "../stubs/unknowns.js";
import { openSchemaOf } from "../types/compatibility.js";
import { isConformant, whyNotCongruent } from "../types/conformance.js";
import { openTypeOf } from "../types/schemata.js";
import type { OpenClass } from "./definitions.js";
import { classNamed } from "./inheritance.js";
import { methodScope, visibleMember } from "./members.js";

type Written = Pick<ast.MethodDefinition, "role" | "heading">;

/** The method as its callers write it. */
export function withoutSelf(method: RoutineSymbol): RoutineSymbol {
  return { ...method, parameters: method.parameters.slice(1) };
}

function isAbridged({ parameters, resultType }: ast.RoutineHeading): boolean {
  return !parameters && !resultType;
}

function wordFor({ method, result }: Method): string {
  return method.role !== "routine" ? method.role : result ? "function" : "procedure";
}

function whyKindDiffers({ role, heading }: Written, method: Method): string | undefined {
  const isAlike = role === method.method.role && heading.isFunction === !!method.result;
  return isAlike ? undefined : `it must be a ${wordFor(method)}`;
}

/** A heading that names a method again may leave out its parameters and result. */
export function whyHeadingDiffers(node: Written, method: Method, cx: Context): string | undefined {
  const reason = whyKindDiffers(node, method);
  if (reason || isAbridged(node.heading)) return reason;
  return whyNotCongruent(withoutSelf(method), checkHeading(node.heading, cx).symbol, cx.dialect);
}

/** GNU Pascal can be told so by a directive. */
function areAllVirtual({ dialect, parsed }: Context): boolean {
  return (
    dialect.allows("methods that are all virtual") ||
    parsed.comments.some(({ text }) => /^\$\s*methods-always-virtual\b/i.test(text))
  );
}

function findOverridden(
  node: ast.MethodDefinition,
  open: OpenClass,
  cx: Context,
): Method | undefined {
  const { directives, role } = node;
  const { name } = node.heading;
  const earlier = visibleMember(open.type, name.key, cx);
  const refuse = (reason: string): undefined =>
    void cx.report(say.badOverride(name, name.text, reason, earlier?.span));
  const saysOverride = directives.includes("override");
  if (!earlier) return saysOverride ? refuse("overrides nothing that is inherited") : undefined;
  if (!isMethod(earlier) || earlier.method.class === open.type)
    return void cx.report(duplicateName(name, name.text, earlier.span ?? name));
  if (directives.includes("reintroduce") || (role === "constructor" && !saysOverride))
    return undefined;
  if (!earlier.method.isVirtual)
    return saysOverride ? refuse("cannot override one that is not virtual") : undefined;
  const isObject = open.type.class.kind === "object";
  const word = isObject ? "virtual" : "override";
  if (
    !saysOverride &&
    !directives.includes(word) &&
    !cx.dialect.allows("overriding without a directive")
  )
    refuse(`has the name of a virtual one, so it must be marked '${word}'`);
  return earlier;
}

export function addMethod(node: ast.MethodDefinition, open: OpenClass, cx: Context): void {
  const { directives, role, visibility } = node;
  const { name } = node.heading;
  const { type } = open;
  const overridden = findOverridden(node, open, cx);
  const { mark } = cx;
  if (overridden) noteMeaning(overridden, cx);
  const isCalledSoundly = overridden && !cx.faults?.isUnsettled(mark);
  const isInherited = !!overridden && isAbridged(node.heading) && !whyKindDiffers(node, overridden);
  const heading = isInherited
    ? inheritedHeading(node.heading, overridden, cx)
    : checkHeading(node.heading, cx);
  const { symbol } = heading;
  const reason =
    overridden &&
    (whyKindDiffers(node, overridden) ??
      whyNotCongruent(withoutSelf(overridden), symbol, cx.dialect));
  if (reason) cx.report(notCongruent(node.heading, name.text, reason, overridden.span));
  if (node.heading.resultType && !symbol.result)
    cx.report(
      say.badOverride(node.heading.resultType, name.text, "is no function, so it has no result"),
    );

  // Calls of the overridden method may reach this one, so then the fault is the whole class's.
  if (!isCalledSoundly) settleHeading(heading, mark, node.heading, cx);

  const isAbstract = directives.includes("abstract");
  const isVirtual =
    isAbstract || !!overridden || directives.includes("virtual") || areAllVirtual(cx);
  const self = variableSymbol({ ...name, text: "Self" }, plainUse(type), "varParameter", symbol);
  const method: Method = Object.assign(symbol, {
    parameters: [self, ...symbol.parameters],
    method: {
      class: type,
      visibility,
      role,
      isVirtual,
      isAbstract,
      overridden,
      heading: spanOf(node),
    },
  });
  open.own.push(method);
  open.members.set(name.key, method);
  open.implementations.set(originalOf(method), method);
  cx.noteName(name, method);
  if (!isCalledSoundly) cx.faults?.settle(mark, node.heading);
  if (!isAbstract) (cx.block.awaited ??= new Map()).set(awaitedKey(type, name), heading);
}

function awaitedKey(type: ClassType, name: ast.Identifier): string {
  return `${type.name.toLowerCase()}.${name.key}`;
}

/** `function f; override` has parameters of its own, like those of the method that it overrides. */
function inheritedHeading(node: ast.RoutineHeading, overridden: Method, cx: Context): Heading {
  const heading = checkHeading({ ...node, isFunction: false }, cx);
  const symbol: Mutable<RoutineSymbol> = heading.symbol;
  const renewed = <Own extends Parameter>(old: Own, isNamed: boolean): Own => {
    const own = { ...old, owner: symbol, span: node.name };
    const binding = { meaning: own, origin: "declared", span: node.name } as const;
    if (isNamed) heading.parameters.bindings.set(old.name.toLowerCase(), binding);
    return own;
  };
  symbol.parameters = withoutSelf(overridden).parameters.map((old) => {
    const own = renewed(old, true);
    if (own.kind === "routine") return own;
    const schema = openSchemaOf(own.type);
    if (schema) {
      const self: Mutable<Expression> = nameOf(node.name, own);
      self.type = Object.assign(own, { type: openTypeOf(self, schema, cx).type }).type;
    } else if (
      isConformant(own.type) ||
      own.type.schemata?.some((instance) =>
        instance.arguments.some(({ value }) => value === undefined),
      )
    ) {
      cx.report(
        say.badOverride(
          node.name,
          node.name.text,
          `must repeat its parameters, since the bounds of '${own.name}' vary`,
        ),
      );
    }
    return own;
  });
  const { result } = overridden;
  const isNamed = !!result && result.name.toLowerCase() !== node.name.key;
  symbol.result = result && renewed(result, isNamed);
  return { ...heading, syntax: node };
}

export function checkMethodBlock(node: ast.MethodDeclaration, cx: Context): void {
  const { className } = node;
  const { mark } = cx;
  const { name } = node.heading;
  const type = classNamed(className, resolve(className, cx), cx);
  if (!type) return;
  const heading = cx.block.awaited?.get(awaitedKey(type, name));
  const method = heading?.symbol;
  const fullName = `${className.text}.${name.text}`;
  if (!heading || !method || !isMethod(method) || method.method.class !== type)
    return cx.report(say.noMethodAwaited(name, fullName, whyNotAwaited(type, name, cx)));
  cx.block.awaited?.delete(awaitedKey(type, name));
  cx.noteName(name, method);

  const resultType = node.heading.resultType ?? heading.syntax.resultType;
  const repeated = { ...heading, symbol: withoutSelf(method) };
  const reason =
    whyKindDiffers(node, method) ??
    (isAbridged(node.heading)
      ? undefined
      : whyNotRepetition({ ...node.heading, resultType }, repeated, cx));
  if (reason) cx.report(notCongruent(node.heading, fullName, reason, method.span));
  settleHeading(heading, mark, node.heading, cx);

  const { scope } = cx;
  cx.scope = methodScope(method, node.heading, cx);
  checkRoutineBlock(node, node.block, heading, mark, cx);
  cx.scope = scope;
}

function whyNotAwaited(type: ClassType, name: ast.Identifier, cx: Context): string {
  if (type !== type.declared) return `'${type.name}' is a view`;
  const member = type.class.members.get(name.key);
  if (!member || !isMethod(member) || member.method.class !== type)
    return `'${type.name}' defines no such method`;
  if (member.method.isAbstract) return "it is abstract";
  return type.owner === cx.block.owner
    ? "it has one already"
    : `'${type.name}' is defined in another block`;
}
