/**
 * Walks what a type or a declaration mentions: its bounds, discriminants, initial states and variant
 * labels, and the definitions of the names in them. `type of v` mentions whatever the type of v does.
 */
import { isClass, parentsOf } from "../../check/model/classes.js";
import type { Expression } from "../../check/model/expressions.js";
import { operandsOf } from "../../check/model/operands.js";
import type {
  BoundSymbol,
  ConstantSymbol,
  RoutineSymbol,
  SchemaSymbol,
  TypeSymbol,
  VariableSymbol,
} from "../../check/model/symbols.js";
import type {
  EnumerationType,
  RecordType,
  Type,
  TypeUse,
  VariantPart,
} from "../../check/model/types.js";
import type { Declaration } from "../../check/model/units.js";
import { assertNever } from "../../source/assert-never.js";

export type Definition = ConstantSymbol | TypeSymbol | SchemaSymbol | RecordType | EnumerationType;

export interface MentionObserver {
  /** Asked once about each definition: whether what it mentions is of interest too. */
  enter(definition: Definition): boolean;
  /** Something that is known only at run time. */
  value?(symbol: VariableSymbol | BoundSymbol | RoutineSymbol): void;
  /** A variable, field, component or type name that has an initial state. */
  initialized?(type: Type): void;
  type?(type: Type): void;
  /** Making a pointer needs nothing of its domain, so some analyses stop there. */
  readonly stopsAtPointers?: boolean;
}

export class Mentions {
  readonly #observer: MentionObserver;
  readonly #seen = new Set<Definition>();

  constructor(observer: MentionObserver) {
    this.#observer = observer;
  }

  /** A routine's block is no part of this: only its heading is. */
  declaration(declaration: Declaration): void {
    switch (declaration.kind) {
      case "constant":
      case "type":
      case "schema":
        return this.definition(declaration.symbol);
      case "variable":
        return this.use(declaration.symbol);
      case "bound":
        this.type(declaration.symbol.type);
        return this.expression(declaration.definition);
      case "routine":
      case "heading":
      case "external":
        return this.heading(declaration.symbol);
      default:
        return assertNever(declaration);
    }
  }

  heading({ parameters, result }: RoutineSymbol): void {
    for (const parameter of result ? [...parameters, result] : parameters) {
      if (parameter.kind === "routine") this.heading(parameter);
      else this.use(parameter);
    }
  }

  definition(definition: Definition): void {
    if (this.#seen.has(definition)) return;
    this.#seen.add(definition);
    if (!this.#observer.enter(definition)) return;
    switch (definition.kind) {
      case "constant":
        this.type(definition.type);
        return this.expression(definition.definition);
      case "type":
        return this.use(definition.denoter);
      case "schema":
        for (const discriminant of definition.discriminants) this.use(discriminant);
        return this.use(definition.body);
      case "record":
        for (const field of definition.fields.values()) this.use(field);
        if (isClass(definition)) for (const parent of parentsOf(definition)) this.type(parent);
        return this.#variantPart(definition.variantPart);
      case "enumeration":
        return;
      default:
        return assertNever(definition);
    }
  }

  use({ type, typeName, initial }: TypeUse): void {
    if (initial) this.#observer.initialized?.(type);
    this.expression(initial);
    if (typeName) this.definition(typeName);
    else this.type(type);
  }

  type(type: Type | undefined): void {
    if (!type) return;
    this.#observer.type?.(type);
    for (const instance of type.schemata ?? []) this.#instance(instance);
    // An open type is its schema's body, which may lead back to it through a pointer.
    if (type.schemata?.[0].open) return;
    switch (type.kind) {
      case "enumeration":
        return this.definition(type);
      case "subrange":
        this.expression(type.low);
        this.expression(type.high);
        return this.type(type.host);
      case "array":
      case "file":
        this.type(type.index);
        return this.use(type.component);
      case "string":
        return this.expression(type.capacity);
      case "set":
        return this.type(type.base);
      case "pointer":
        if (this.#observer.stopsAtPointers) return;
        return type.routine ? this.heading(type.routine) : this.use(type.domain);
      case "record":
        if (type.within) this.#instance(type.within);
        return this.definition(type.declared);
      case "integer":
      case "boolean":
      case "char":
      case "long":
      case "real":
      case "complex":
      case "nil":
      case "error":
        return;
      default:
        return assertNever(type);
    }
  }

  expression(expression: Expression | undefined): void {
    // A long sum is deep, so this keeps its own list of what is left.
    const pending = expression ? [expression] : [];
    for (let next = pending.pop(); next; next = pending.pop()) {
      this.#ownMentions(next);
      for (const operand of operandsOf(next)) pending.push(operand);
    }
  }

  #ownMentions(expression: Expression): void {
    switch (expression.kind) {
      case "name": {
        const { symbol } = expression;
        if (symbol.kind === "constant") this.definition(symbol);
        else if (symbol.kind !== "discriminant") this.#observer.value?.(symbol);
        return;
      }
      case "call":
        for (const argument of expression.arguments)
          if (argument.kind === "routine") this.#observer.value?.(argument.routine);
        return this.#observer.value?.(expression.routine);
      case "classOperation":
        return this.type(expression.class);
      // These name their type. That of any other follows from its operands.
      case "cast":
      case "view":
      case "set":
      case "array":
      case "record":
        return this.#namedType(expression.type);
      case "literal":
      case "withSubject":
      case "field":
      case "index":
      case "substring":
      case "dereference":
      case "buffer":
      case "discriminant":
      case "requiredCall":
      case "unary":
      case "binary":
      case "error":
        return;
      default:
        return assertNever(expression);
    }
  }

  readonly #namedTypes = new Set<Type>();

  /** The initial state of a component is a constructor that names the component's type again. */
  #namedType(type: Type): void {
    if (this.#namedTypes.has(type)) return;
    this.#namedTypes.add(type);
    this.type(type);
  }

  #instance({ schema, arguments: args }: NonNullable<RecordType["within"]>): void {
    for (const argument of args) this.expression(argument);
    this.definition(schema);
  }

  #variantPart(part: VariantPart | undefined): void {
    if (!part) return;
    this.expression(part.discriminant);
    this.type(part.tagType);
    for (const { labels, variantPart } of part.variants) {
      for (const { low, high } of labels) for (const end of [low, high]) this.expression(end);
      this.#variantPart(variantPart);
    }
  }
}
