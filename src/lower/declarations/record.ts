/** Records as classes of fixed shape, with an `assign` that copies in place and a `clone`. */
import { containsFile } from "../../check/model/queries.js";
import type { DiscriminantSymbol } from "../../check/model/symbols.js";
import type { Field, FieldList, RecordType, Variant } from "../../check/model/types.js";
import type { Span } from "../../source/source-file.js";
import { onOwnLines, withDoc } from "../comments.js";
import type { Context } from "../context.js";
import { lowerAs } from "../expressions/conversion.js";
import * as js from "../js/build.js";
import { isTrivia } from "../js/inspect.js";
import type { Binding } from "../js/names.js";
import { discriminantProperty } from "../naming.js";
import { annotationOf, hasOwnName, hidesType } from "../types/annotations.js";
import { copyInto, hasClone } from "../types/copying.js";
import { create, createRecord } from "../types/creation.js";
import { withVariableBounds } from "../types/descriptions.js";
import { isObject } from "../types/fixed-strings.js";
import { classOf, isStructured } from "../types/representation.js";
import { hasOverlap, isTagless, partsOf, propertyOf, sharingOf } from "../types/sharing.js";
import { VariantChecks } from "./checked-variants.js";
import { SharedFields } from "./shared-fields.js";
import { declareTypesIn, discriminantParameters } from "./type-definitions.js";

export function lowerRecord(
  record: RecordType,
  leading: readonly js.Trivia[],
  cx: Context,
): js.Statement[] {
  return new RecordBuilder(record, cx).build(leading);
}

/** A method's frame, with `from` as its parameter: `assign(from: T): this`. */
export function assignMethod(
  type: js.TypeText,
  cx: Context,
  copy: (from: () => js.Expression) => js.Statement[],
): js.Method {
  return cx.inFunction(() => {
    const from = cx.temporary("from");
    for (const part of type) if (typeof part !== "string") cx.frame.scope.refer(part);
    const body = [...copy(() => js.name(from)), js.returns(js.self)];
    return {
      kind: "method",
      name: "assign",
      parameters: [{ binding: from, type }],
      returnType: ["this"],
      body,
    };
  });
}

/** `clone(): T`, unless the record has a field of that name. */
export function cloneMethod(record: RecordType, cx: Context): js.Method[] {
  if (!hasClone(record)) return [];
  return cx.inFunction(() => {
    const body = [js.returns(js.method(createRecord(record, cx), "assign", js.self))];
    const returnType = [cx.binding(record.declared, record.owner)];
    return [{ kind: "method", name: "clone", parameters: [], returnType, body }];
  });
}

class RecordBuilder {
  readonly #record: RecordType;
  readonly #span: Span;
  readonly #cx: Context;
  readonly #binding: Binding;
  readonly #shared: SharedFields | undefined;
  readonly #checks: VariantChecks | undefined;
  /** The types written out in fields, which are declared first. */
  readonly #inner: js.Statement[] = [];
  readonly #members: js.Member[] = [];

  constructor(record: RecordType, cx: Context) {
    if (!record.span) throw new Error("a required record is declared by the runtime");
    this.#record = record;
    this.#span = record.span;
    this.#cx = cx;
    this.#binding = cx.binding(record, record.owner);
    const sharing = sharingOf(record, cx.settings);
    this.#shared = sharing && new SharedFields(record, sharing, cx);
    this.#checks =
      cx.isChecked && record.variantPart ? new VariantChecks(record, sharing, cx) : undefined;
  }

  build(leading: readonly js.Trivia[]): js.Statement[] {
    const cx = this.#cx;
    const span = this.#span;
    this.#noteUnsharedVariants();
    const fields = this.#record.fieldsSpan ?? span;
    const opening = cx.comments.trailing(span.file, fields.start);
    this.#members.push(...onOwnLines(opening));
    this.#discriminants();
    this.#fieldList(this.#record);
    const dangling = cx.comments.before(span.file, fields.end);
    const methods = [...this.#construction(), ...this.#methods()];
    const members = [
      ...this.#members,
      ...dangling,
      ...(this.#shared?.properties() ?? []),
      ...methods,
    ];
    // Comments need a member to stand before.
    const rest = members.every(isTrivia) ? members.splice(0) : [];
    const base = this.#shared && cx.frame.scope.refer(cx.module.runtime("SharedRecord", true));
    const declaration: js.Statement = {
      kind: "class",
      binding: this.#binding,
      base,
      members,
      span,
    };
    return [
      ...this.#inner,
      ...(this.#shared?.viewClasses ?? []),
      js.blank,
      ...leading,
      declaration,
      ...onOwnLines(rest.filter(isTrivia)),
    ];
  }

  #noteUnsharedVariants(): void {
    for (const part of partsOf(this.#record)) {
      if (!hasOverlap(part) || part.enclosing || this.#shared?.covers(part)) continue;
      const kind = isTagless(part)
        ? "this tagless part cannot share storage, so its variants"
        : "the variants of this part";
      const message = `${kind} are separate fields: code that writes one and reads another sees no change`;
      this.#cx.notes.push({ span: part.span, kind: "variant-record", message });
    }
  }

  /** The discriminants that the class keeps: all of the schema that it is written in. */
  #discriminantProperties(): { name: string; symbol: DiscriminantSymbol }[] {
    const schema = this.#record.within?.schema;
    if (!schema) return [];
    const isOwn = classOf(schema) === this.#record;
    return schema.discriminants.map((symbol) => ({
      symbol,
      name: isOwn ? discriminantProperty(schema, symbol) : `$${symbol.name}`,
    }));
  }

  #discriminants(): void {
    for (const { name, symbol } of this.#discriminantProperties()) {
      this.#members.push({
        kind: "property",
        name,
        isReadonly: true,
        type: annotationOf(symbol, this.#cx),
        initializer: undefined,
      });
    }
  }

  #fieldList({ fixed, variantPart }: FieldList): void {
    const fields = variantPart?.tag ? [...fixed, variantPart.tag] : fixed;
    fields.forEach((field, index) =>
      this.#field(field, fields.at(index + 1)?.span.end === field.span.end),
    );
    for (const variant of variantPart?.variants ?? []) {
      this.#members.push(...this.#cx.comments.leading(variant.span));
      const start = this.#members.length;
      this.#fieldList(variant);
      const first = this.#members.findIndex(
        (member, index) => index >= start && member.kind === "property",
      );
      if (first >= 0) this.#members.splice(start, 0, js.comment(describeVariant(variant)));
      const { file, end } = variant.span;
      const trailing = this.#cx.comments.trailing(file, end);
      this.#members.push(...(this.#members.length > start ? trailing : onOwnLines(trailing)));
    }
  }

  #field(field: Field, sharesType: boolean): void {
    const cx = this.#cx;
    const { file, start, end } = field.span;
    const leading = withDoc(cx.comments.leading(field.span));
    const afterName = sharesType ? cx.comments.trailing(file, start + field.name.length) : [];
    this.#inner.push(...declareTypesIn(field, field.span, cx));
    const trailing = withVariableBounds(
      field,
      sharesType ? afterName : cx.comments.trailing(file, end),
      cx,
    );
    if (this.#shared?.has(field))
      return this.#shared.add(field, [...leading, ...onOwnLines(trailing)]);

    const { type } = field;
    const isMadeLater = this.#record.within !== undefined;
    const initializer = isMadeLater ? undefined : create(field, cx);
    const isEvident =
      type.kind === "record" ||
      (!hidesType(type) &&
        (!hasOwnName(field) || (initializer?.kind === "call" && !isStructured(type))));
    const isReadonly = isObject(field, cx) && !this.#checks?.guards(field);
    const annotation =
      isEvident && !isMadeLater && (isReadonly || !isObject(field, cx))
        ? undefined
        : annotationOf(field, cx);
    this.#members.push(
      ...leading,
      { kind: "property", name: this.#storageOf(field), isReadonly, type: annotation, initializer },
      ...trailing,
    );
  }

  #storageOf(field: Field): string {
    return (this.#checks?.guards(field) ? "#" : "") + propertyOf(this.#record, field);
  }

  #ownFields(): Field[] {
    return [...this.#record.fields.values()].filter((field) => !this.#shared?.has(field));
  }

  #construction(): js.Method[] {
    const cx = this.#cx;
    const schema = this.#record.within?.schema;
    const initialTags = this.#checks?.tagsWithInitialState() ?? [];
    if (!schema && !this.#shared && initialTags.length === 0) return [];
    const set = (name: string, value: js.Expression): js.Statement =>
      js.perform(js.assign(js.member(js.self, name), js.uncast(value)));
    return cx.inFunction(() => {
      const parameters = schema ? discriminantParameters(schema, cx) : [];
      const body = this.#shared?.construction(parameters) ?? [];
      for (const { name, symbol } of this.#discriminantProperties())
        body.push(set(name, cx.nameOf(symbol)));
      body.push(...(this.#shared?.initialStates() ?? []));
      if (schema)
        for (const field of this.#ownFields())
          body.push(set(this.#storageOf(field), create(field, cx)));
      for (const tag of initialTags)
        if (tag.initial)
          body.push(set(propertyOf(this.#record, tag), lowerAs(tag.initial, tag.type, cx)));
      const initial = schema && classOf(schema) === this.#record ? schema.body.initial : undefined;
      if (initial?.kind === "record") {
        for (const { field, component } of initial.fields) {
          const place = js.member(js.self, propertyOf(this.#record, field));
          body.push(
            js.perform(copyInto(place, lowerAs(component, field.type, cx), field.type, cx)),
          );
        }
      }
      return [
        { kind: "constructor", name: "constructor", parameters, returnType: undefined, body },
      ];
    });
  }

  #methods(): js.Member[] {
    const { substitutions } = this.#cx.tables;
    const kept = this.#discriminantProperties();
    for (const { name, symbol } of kept) substitutions.set(symbol, () => js.member(js.self, name));
    const methods = [
      ...(this.#shared?.members() ?? []),
      ...(this.#checks?.members() ?? []),
      ...this.#assign(),
    ];
    for (const { symbol } of kept) substitutions.delete(symbol);
    return methods;
  }

  #assign(): js.Method[] {
    const cx = this.#cx;
    if (containsFile(this.#record) || !cx.copied.includes(this.#record)) return [];
    return [
      assignMethod([this.#binding], cx, (from) => {
        const copy = (name: string, type?: Field["type"]): js.Statement => {
          const [target, source] = [js.member(js.self, name), js.member(from(), name)];
          return js.perform(type ? copyInto(target, source, type, cx) : js.assign(target, source));
        };
        return [
          ...(this.#shared ? [this.#shared.copy(from())] : []),
          ...(this.#checks?.stateProperties() ?? []).map((name) => copy(name)),
          ...this.#ownFields().map((field) =>
            copy(this.#storageOf(field), isObject(field, cx) ? field.type : undefined),
          ),
        ];
      }),
      ...cloneMethod(this.#record, cx),
    ];
  }
}

/** `when kind is circle, square`. */
function describeVariant({ labels, part }: Variant): string {
  const text = ({ file, start, end }: Span): string =>
    file.text.slice(start, end).replace(/\s+/g, " ");
  const values = labels
    .map(({ low, high }) => (high ? `${text(low)}..${text(high)}` : text(low)))
    .join(", ");
  const selector = part.tag?.name ?? (part.discriminant && text(part.discriminant));
  return selector
    ? `when ${selector} is ${values || "anything else"}:`
    : `variant ${values || "otherwise"}:`;
}
