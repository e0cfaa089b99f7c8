/**
 * The accessors by which a checked record keeps track of its active variants (6.5.3.3).
 *
 * Each part has the number of its active variant, or -1 while there is none. Touching a field of a
 * tagless part makes its variant active, which leaves the fields of the former one undefined.
 */
import type { Field, RecordType, Variant, VariantPart } from "../../check/model/types.js";
import type { Context } from "../context.js";
import { isAmong } from "../expressions/sets.js";
import * as js from "../js/build.js";
import { standIn } from "../order/stand-in.js";
import { annotationOf } from "../types/annotations.js";
import { create } from "../types/creation.js";
import { fieldsOf, partsOf, propertyOf, type Sharing } from "../types/sharing.js";

const NONE = -1;

export function variantDepth({ enclosing }: VariantPart): number {
  return enclosing ? variantDepth(enclosing.part) + 1 : 0;
}

export class VariantChecks {
  readonly #record: RecordType;
  readonly #sharing: Sharing | undefined;
  readonly #cx: Context;
  /** Those whose variant can change, and that do not share storage. */
  readonly #parts: readonly VariantPart[];

  constructor(record: RecordType, sharing: Sharing | undefined, cx: Context) {
    this.#record = record;
    this.#sharing = sharing;
    this.#cx = cx;
    const shared = new Set(
      sharing?.parts.flatMap((part) => [part, ...part.variants.flatMap(partsOf)]),
    );
    this.#parts = partsOf(record).filter((part) => !shared.has(part) && !part.discriminant);
  }

  guards(field: Field): boolean {
    return (
      !this.#sharing?.fields.has(field) &&
      (field.variant !== undefined || this.#record.variantPart?.tag === field)
    );
  }

  tagsWithInitialState(): Field[] {
    return this.#parts.flatMap(({ tag, enclosing }) => (tag?.initial && !enclosing ? tag : []));
  }

  stateProperties(): string[] {
    return this.#parts.map((part) => this.#nameFor("#$variant", part));
  }

  members(): js.Member[] {
    const states = this.stateProperties().map((name): js.Member => ({
      kind: "property",
      name,
      isReadonly: false,
      type: undefined,
      initializer: js.literal(NONE),
    }));
    const fields = [...this.#record.fields.values()].filter((field) => this.guards(field));
    return [
      ...states,
      ...fields.flatMap((field) => this.#accessors(field)),
      ...this.#parts.map((part) => this.#selector(part)),
    ];
  }

  #nameFor(stem: string, part: VariantPart): string {
    const index = this.#parts.indexOf(part);
    return index === 0 ? stem : `${stem}${index + 1}`;
  }

  #state(part: VariantPart): js.Expression {
    return js.member(js.self, this.#nameFor("#$variant", part));
  }

  #select(part: VariantPart, variant: number): js.Statement {
    return js.perform(js.method(js.self, this.#nameFor("#$select", part), js.literal(variant)));
  }

  #stored(field: Field): js.Expression {
    return js.member(js.self, `#${propertyOf(this.#record, field)}`);
  }

  /** Makes sure that a variant, and each one around it, is active. */
  #enter(variant: Variant | undefined, field: Field): js.Statement[] {
    if (!variant) return [];
    const cx = this.#cx;
    const { part } = variant;
    const number = part.variants.indexOf(variant);
    const outer = this.#enter(part.enclosing, field);
    if (!part.tag && !part.discriminant) return [...outer, this.#select(part, number)];
    const refuse = js.perform(cx.callRuntime("inactiveVariant", js.literal(field.name)));
    if (part.discriminant) {
      const labels =
        variant.labels.length > 0 ? variant.labels : part.variants.flatMap((other) => other.labels);
      const test = isAmong(part.discriminant, labels, cx);
      return [...outer, js.when(variant.labels.length > 0 ? js.not(test) : test, [refuse])];
    }
    const isOther = js.binary(this.#state(part), "!==", js.literal(number));
    // Old programs often fill in a new record's fields before its tag.
    const ifOther = [
      js.when(js.binary(this.#state(part), ">=", js.literal(0)), [refuse]),
      this.#select(part, number),
    ];
    return [...outer, js.when(isOther, ifOther)];
  }

  #accessors(field: Field): js.Method[] {
    const cx = this.#cx;
    const name = propertyOf(this.#record, field);
    const getter = cx.inFunction((): js.Method => {
      const body = [...this.#enter(field.variant, field), js.returns(this.#stored(field))];
      return { kind: "get", name, parameters: [], returnType: annotationOf(field, cx), body };
    });
    const setter = cx.inFunction((): js.Method => {
      const value = cx.temporary("value");
      const tagged = this.#parts.find(({ tag }) => tag === field);
      const body = [
        ...this.#enter(field.variant, field),
        ...(tagged ? this.#selectByTag(tagged, () => js.name(value)) : []),
        js.perform(js.assign(this.#stored(field), js.name(value))),
      ];
      return {
        kind: "set",
        name,
        parameters: [{ binding: value, type: annotationOf(field, cx) }],
        returnType: undefined,
        body,
      };
    });
    return [getter, setter];
  }

  #selectByTag(part: VariantPart, value: () => js.Expression): js.Statement[] {
    const tag = standIn(part.span, part.tagType, value);
    const completer = part.variants.findIndex(({ labels }) => labels.length === 0);
    return part.variants.reduceRight(
      (others, { labels }, number) =>
        labels.length === 0
          ? others
          : [js.when(isAmong(tag, labels, this.#cx), [this.#select(part, number)], others)],
      [this.#select(part, completer < 0 ? part.variants.length : completer)],
    );
  }

  #selector(part: VariantPart): js.Method {
    const cx = this.#cx;
    return cx.inFunction(() => {
      const variant = cx.temporary("variant");
      const forget = (leaving: Variant): js.Statement[] => [
        ...fieldsOf(leaving)
          .filter((field) => this.guards(field))
          .map((field) => js.perform(js.assign(this.#stored(field), create(field, cx)))),
        ...partsOf(leaving)
          .filter((inner) => this.#parts.includes(inner))
          .map((inner) => js.perform(js.assign(this.#state(inner), js.literal(NONE)))),
      ];
      const body = [
        js.when(js.binary(js.name(variant), "===", this.#state(part)), [js.returns()]),
        js.perform(
          cx.callRuntime(
            "checkVariantChange",
            js.self,
            js.literal(variantDepth(part)),
            this.#state(part),
            js.name(variant),
          ),
        ),
        ...part.variants.flatMap((leaving, number) => {
          const statements = forget(leaving);
          return statements.length > 0
            ? js.when(js.binary(this.#state(part), "===", js.literal(number)), statements)
            : [];
        }),
        js.perform(js.assign(this.#state(part), js.name(variant))),
      ];
      const parameters = [{ binding: variant, type: ["number"] }];
      return {
        kind: "method",
        name: this.#nameFor("#$select", part),
        parameters,
        returnType: ["void"],
        body,
      };
    });
  }
}
