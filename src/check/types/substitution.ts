/**
 * Puts values in for a schema's discriminants, throughout its body.
 *
 * Whatever does not depend on them is shared with the body. Constants are folded again.
 */
import { assertNever } from "../../source/assert-never.js";
import type { Settings } from "../../source/settings.js";
import {
  foldCast,
  foldConstructor,
  foldField,
  foldIndex,
  foldSubstring,
  indexMisfit,
} from "../constants/components.js";
import { foldFunction } from "../constants/functions.js";
import { foldBinary, foldUnary } from "../constants/operators.js";
import { foldSet } from "../constants/sets.js";
import { Fault, type Folded } from "../constants/values.js";
import type { Mutable } from "../context.js";
import { describeOrdinal } from "../messages/describe.js";
import type {
  ArrayConstructor,
  Expression,
  RecordConstructor,
  Value,
} from "../model/expressions.js";
import type { DiscriminantSymbol } from "../model/symbols.js";
import type {
  Field,
  FieldList,
  OrdinalType,
  RecordType,
  Type,
  TypeUse,
  Variant,
  VariantPart,
} from "../model/types.js";

const origins = new WeakMap<Type, Type>();

/** The type as written, of which this one may be a copy with other discriminants. */
export function originOf(type: Type): Type {
  return origins.get(type) ?? type;
}

export function derivedFrom<Copy extends Type>(original: Type, copy: Copy): Copy {
  origins.set(copy, originOf(original));
  return copy;
}

function mapShared<T>(items: readonly T[], map: (item: T) => T): readonly T[] {
  const mapped = items.map(map);
  return mapped.every((item, i) => item === items[i]) ? items : mapped;
}

export class Substitution {
  /** The first reason found why these values give no type. */
  fault: Fault | undefined;

  readonly #values: ReadonlyMap<DiscriminantSymbol, Expression>;
  readonly #settings: Settings;
  readonly #types = new Map<Type, Type>();
  readonly #fields = new Map<Field, Field>();
  readonly #variants = new Map<Variant, Variant>();

  constructor(values: ReadonlyMap<DiscriminantSymbol, Expression>, settings: Settings) {
    this.#values = values;
    this.#settings = settings;
  }

  use(use: TypeUse): TypeUse {
    const type = this.type(use.type);
    const initial = use.initial && this.#expression(use.initial);
    if (type === use.type && initial === use.initial) return use;
    const { typeName, bindable, restriction } = use;
    return { type, typeName, initial, bindable, restriction };
  }

  type(type: Type): Type {
    let copy = this.#types.get(type);
    if (copy) return copy;
    copy = this.#structure(type);
    const schemata =
      type.schemata &&
      mapShared(type.schemata, (instance) => {
        const values = this.#expressions(instance.arguments);
        return values === instance.arguments ? instance : { ...instance, arguments: values };
      });
    if (schemata !== type.schemata) copy = withSchemata(copy, schemata);
    if (copy !== type) derivedFrom(type, copy);
    this.#types.set(type, copy);
    return copy;
  }

  #ordinal(type: OrdinalType): OrdinalType {
    return this.type(type) as OrdinalType;
  }

  #structure(type: Type): Type {
    switch (type.kind) {
      case "subrange": {
        const [low, high] = [this.#expression(type.low), this.#expression(type.high)];
        if (low === type.low && high === type.high) return type;
        if (
          typeof low.value === "number" &&
          typeof high.value === "number" &&
          low.value > high.value
        ) {
          const range = [low.value, high.value].map((end) => describeOrdinal(end, type)).join("..");
          this.fault ??= new Fault(`the range ${range} is empty`);
        }
        return { ...type, low, high };
      }
      case "array": {
        const [index, component] = [this.#ordinal(type.index), this.use(type.component)];
        const isShared = index === type.index && component === type.component;
        return isShared ? type : { ...type, index, component };
      }
      case "file": {
        const [index, component] = [
          type.index && this.#ordinal(type.index),
          this.use(type.component),
        ];
        const isShared = index === type.index && component === type.component;
        return isShared ? type : { ...type, index, component };
      }
      case "set": {
        const base = type.base && this.#ordinal(type.base);
        return base === type.base ? type : { ...type, base };
      }
      case "string": {
        const capacity = type.capacity && this.#expression(type.capacity);
        if (typeof capacity?.value === "number" && capacity.value < 1) {
          this.fault ??= new Fault(`a string cannot have the capacity ${capacity.value}`);
        }
        return capacity === type.capacity ? type : { ...type, capacity };
      }
      case "record":
        return this.#record(type);
      case "integer":
      case "boolean":
      case "char":
      case "complex":
      case "long":
      case "real":
      case "enumeration":
      case "pointer":
      case "nil":
      case "error":
        return type;
      default:
        return assertNever(type);
    }
  }

  #record(record: RecordType): RecordType {
    if (!record.within) return record;
    const values = this.#expressions(record.within.arguments);
    if (values === record.within.arguments) return record;
    const { fixed, variantPart } = this.#fieldList(record, undefined);
    const fields = new Map([...record.fields].map(([key, field]) => [key, this.#fieldFor(field)]));
    const within = { schema: record.within.schema, arguments: values };
    return { ...record, fixed, variantPart, fields, within };
  }

  #fieldFor(field: Field): Field {
    return this.#fields.get(field) ?? field;
  }

  #field(field: Field, variant: Variant | undefined): Field {
    const copy = { ...field, ...this.use(field), variant };
    this.#fields.set(field, copy);
    return copy;
  }

  #fieldList(list: FieldList, enclosing: Variant | undefined): FieldList {
    const fixed = list.fixed.map((field) => this.#field(field, enclosing));
    const original = list.variantPart;
    if (!original) return { fixed, variantPart: undefined };
    const part: Mutable<VariantPart> = {
      ...original,
      tag: original.tag && this.#field(original.tag, enclosing),
      discriminant: original.discriminant && this.#expression(original.discriminant),
      enclosing,
    };
    part.variants = original.variants.map((variant) => {
      const copy = { ...variant, part };
      this.#variants.set(variant, copy);
      return Object.assign(copy, this.#fieldList(variant, copy));
    });
    return { fixed, variantPart: part };
  }

  #expressions(nodes: readonly Expression[]): readonly Expression[] {
    return mapShared(nodes, (node) => this.#expression(node));
  }

  #valueOf(folded: Folded): Value | undefined {
    if (!(folded instanceof Fault)) return folded;
    this.fault ??= folded;
    return undefined;
  }

  #expression(node: Expression): Expression {
    if (node.kind === "array" || node.kind === "record") return this.#structuredValue(node);
    if (node.value !== undefined) return node;
    const settings = this.#settings;
    const rebuilt = <Node extends Expression>(
      original: Node,
      parts: Partial<Node>,
      fold: () => Folded,
    ): Node => {
      const keys = Object.keys(parts) as (keyof Node)[];
      if (keys.every((key) => parts[key] === original[key])) return original;
      return { ...original, ...parts, value: this.#valueOf(fold()) };
    };
    switch (node.kind) {
      case "name":
        return (node.symbol.kind === "discriminant" && this.#values.get(node.symbol)) || node;
      case "unary": {
        const operand = this.#expression(node.operand);
        return rebuilt(node, { operand }, () => foldUnary(node.operator, operand, settings));
      }
      case "cast": {
        const operand = this.#expression(node.operand);
        return rebuilt(node, { operand }, () => foldCast(operand, node.type));
      }
      case "binary": {
        const [left, right] = this.#expressions([node.left, node.right]);
        const fold = (): Folded => foldBinary(node.operator, left, right, node.type, settings);
        return rebuilt(node, { left, right }, fold);
      }
      case "requiredCall": {
        const args = this.#expressions(node.arguments);
        return rebuilt(node, { arguments: args }, () => foldFunction(node.name, args, settings));
      }
      case "index": {
        const [array, index] = this.#expressions([node.array, node.index]);
        return rebuilt(node, { array, index }, () => foldIndex(array, index));
      }
      case "field": {
        const record = this.#expression(node.record);
        return rebuilt(node, { record }, () => foldField(record, node.field));
      }
      case "substring": {
        const [string, low, high] = this.#expressions([node.string, node.low, node.high]);
        return rebuilt(node, { string, low, high }, () => foldSubstring(string, low, high));
      }
      case "set": {
        const members = node.members.map(({ low, high }) => ({
          low: this.#expression(low),
          high: high && this.#expression(high),
        }));
        return rebuilt(node, { members, type: this.type(node.type) }, () => foldSet(members));
      }
      case "literal":
      case "discriminant":
      case "call":
      case "dereference":
      case "buffer":
      case "classOperation":
      case "withSubject":
      case "view":
      case "error":
        return node;
      default:
        return assertNever(node);
    }
  }

  #structuredValue(node: ArrayConstructor | RecordConstructor): Expression {
    const type = this.type(node.type);
    if (type === node.type && node.value !== undefined) return node;
    const copy: Mutable<ArrayConstructor> | Mutable<RecordConstructor> =
      node.kind === "array"
        ? {
            ...node,
            type,
            elements: node.elements.map(({ indices, component }) => ({
              indices,
              component: this.#expression(component),
            })),
            otherwise: node.otherwise && this.#expression(node.otherwise),
          }
        : {
            ...node,
            type,
            fields: node.fields.map(({ field, component }) => ({
              field: this.#fieldFor(field),
              component: this.#expression(component),
            })),
            variants: node.variants.map((variant) => this.#variants.get(variant) ?? variant),
          };
    const misfit = copy.kind === "array" ? indexMisfit(copy) : undefined;
    copy.value = this.#valueOf(misfit ?? foldConstructor(copy));
    return copy;
  }
}

/** A nameless copy of a type, as produced by these schemata. */
export function withSchemata(type: Type, schemata: Type["schemata"]): Type {
  if (type.kind === "error") return type;
  if (type.kind === "pointer") {
    // The domain may not be known yet.
    return derivedFrom(type, {
      kind: "pointer",
      schemata,
      get domain() {
        return type.domain;
      },
    });
  }
  return derivedFrom(type, { ...type, name: undefined, schemata });
}
