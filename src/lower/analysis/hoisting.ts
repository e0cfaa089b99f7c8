/**
 * Chooses the local types and constants that move to the top level. A class or a table declared in
 * a function is made anew on every call, which is slow; so they move out, with all they mention.
 */
import type { Expression } from "../../check/model/expressions.js";
import type {
  ConstantSymbol,
  Owner,
  RoutineSymbol,
  SchemaSymbol,
} from "../../check/model/symbols.js";
import type { Type, TypeUse, VariantPart } from "../../check/model/types.js";
import { introducedBy, type NamedThing } from "../naming.js";
import type { Usage } from "./usage.js";
import { observeExpression } from "./walk.js";

export function findHoisted(usage: Usage): Set<NamedThing> {
  const hoisted = new Set<NamedThing>();
  const hoist = (collect: (mentions: Mentions) => void): void => {
    const mentions = new Mentions(hoisted);
    collect(mentions);
    if (!mentions.dependsOnActivation) for (const thing of mentions.things) hoisted.add(thing);
  };
  for (const { declarations } of usage.routines) {
    for (const declaration of declarations) {
      for (const { type } of introducedBy(declaration)) {
        if (type.kind === "record") hoist((mentions) => mentions.type(type));
      }
      if (
        declaration.kind === "constant" &&
        ["array", "record", "set"].includes(declaration.symbol.type.kind)
      ) {
        hoist((mentions) => mentions.constant(declaration.symbol));
      }
      if (declaration.kind === "external")
        hoist((mentions) => mentions.routine(declaration.symbol));
    }
  }
  return hoisted;
}

/** The local things that a type mentions, at any depth. */
class Mentions {
  readonly things = new Set<NamedThing>();
  dependsOnActivation = false;
  readonly #known: ReadonlySet<NamedThing>;

  constructor(known: ReadonlySet<NamedThing>) {
    this.#known = known;
  }

  #isNew(thing: NamedThing, owner: Owner | undefined): boolean {
    if (owner?.kind !== "routine" || this.#known.has(thing) || this.things.has(thing)) return false;
    this.things.add(thing);
    return true;
  }

  routine({ parameters, result }: RoutineSymbol): void {
    for (const parameter of result ? [...parameters, result] : parameters) {
      if (parameter.kind === "routine") this.routine(parameter);
      else this.#use(parameter);
    }
  }

  constant(symbol: ConstantSymbol): void {
    if (!this.#isNew(symbol, symbol.owner)) return;
    this.type(symbol.type);
    this.#expression(symbol.definition);
  }

  #use({ type, typeName, initial }: TypeUse): void {
    this.#expression(initial);
    if (!typeName) this.type(type);
    else if (this.#isNew(typeName, typeName.owner)) this.#use(typeName.denoter);
  }

  type(type: Type | undefined): void {
    for (const { schema, arguments: args, open } of type?.schemata ?? []) {
      if (!open) for (const argument of args) this.#expression(argument);
      this.#schema(schema);
    }
    if (type?.schemata?.[0].open) return;
    switch (type?.kind) {
      case "enumeration":
        if (this.#isNew(type, type.owner))
          for (const member of type.members) this.things.add(member);
        return;
      case "subrange":
        this.#expression(type.low);
        this.#expression(type.high);
        return this.type(type.host);
      case "array":
      case "file":
        if (type.kind === "file" || !type.conformant) this.type(type.index);
        return this.#use(type.component);
      case "string":
        return this.#expression(type.capacity);
      case "set":
        return this.type(type.base);
      case "pointer":
        return this.#use(type.domain);
      case "record":
        if (!this.#isNew(type.declared, type.owner)) return;
        if (type.within) this.#schema(type.within.schema);
        for (const field of type.declared.fields.values()) this.#use(field);
        return this.#variantPart(type.declared.variantPart);
    }
  }

  #schema(schema: SchemaSymbol): void {
    if (!this.#isNew(schema, schema.owner)) return;
    this.things.add(schema.discriminants);
    for (const discriminant of schema.discriminants) this.#use(discriminant);
    this.#use(schema.body);
  }

  #variantPart(part: VariantPart | undefined): void {
    for (const { labels, variantPart } of part?.variants ?? []) {
      for (const { low, high } of labels) for (const end of [low, high]) this.#expression(end);
      this.#variantPart(variantPart);
    }
  }

  #expression(expression: Expression | undefined): void {
    if (!expression) return;
    observeExpression(expression, {
      construct: (type) => this.type(type),
      read: (access) => {
        let name = access;
        while (name.kind === "field" || name.kind === "index" || name.kind === "discriminant") {
          name = name.kind === "field" ? name.record : name.kind === "index" ? name.array : name.of;
        }
        if (name.kind === "substring") return this.#expression(name.string);
        if (name.kind !== "name" || name.symbol.kind === "discriminant") return;
        const { symbol } = name;
        if (symbol.kind === "constant") this.constant(symbol);
        else this.dependsOnActivation ||= symbol.owner?.kind === "routine";
      },
    });
  }
}
