/** The accessors of fields that lie in shared bytes, at the offsets that they have in a file. */
import type { TypeLayout } from "../../check/layout.js";
import type {
  ArrayType,
  Field,
  RecordType,
  TypeUse,
  VariantPart,
} from "../../check/model/types.js";
import type { Context } from "../context.js";
import { fromOrdinal } from "../expressions/ordinals.js";
import * as js from "../js/build.js";
import { type Binding, Rank } from "../js/names.js";
import { annotationOf, annotationOfType } from "../types/annotations.js";
import { lengthOf } from "../types/bounds.js";
import { copyInto } from "../types/copying.js";
import { create } from "../types/creation.js";
import { sharedBytesOf, sharedValueLayout } from "../types/file-layouts.js";
import { namedLayout } from "../types/named-layouts.js";
import { isBoolean, isChar, isStructured, typedArrayOf } from "../types/representation.js";
import {
  hasInitialState,
  hasOverlap,
  partsOf,
  propertyOf,
  type Sharing,
  sharingOf,
} from "../types/sharing.js";
import { helperNames } from "../types/shared-elements.js";
import {
  absolute,
  bitArguments,
  dataViewType,
  littleEndian,
  needsLayout,
  type Place,
  placeOf,
  placeOfElement,
} from "./shared-places.js";
import { assignMethod, cloneMethod } from "./record.js";

const view = js.member(js.self, "$view");

export class SharedFields {
  /** Classes for the records inside this one that otherwise keep their fields themselves. */
  readonly viewClasses: js.Statement[];
  readonly #record: RecordType;
  readonly #sharing: Sharing;
  readonly #cx: Context;
  readonly #members: js.Member[] = [];
  readonly #keptViews: js.Member[] = [];
  readonly #views = new Map<RecordType, Binding>();

  constructor(record: RecordType, sharing: Sharing, cx: Context, viewClasses: js.Statement[] = []) {
    this.#record = record;
    this.#sharing = sharing;
    this.#cx = cx;
    this.viewClasses = viewClasses;
  }

  has(field: Field): boolean {
    return this.#sharing.fields.has(field);
  }

  covers(part: VariantPart): boolean {
    return this.#sharing.parts.includes(part);
  }

  add(field: Field, comments: readonly js.Trivia[]): void {
    const cx = this.#cx;
    const found = this.#sharing.layout.fields?.get(field);
    if (!found) throw new Error(`the field ${field.name} has no place`);
    const place = placeOf(found);
    const name = propertyOf(this.#record, field);
    const kept = helperNames(this.#record, field).view;
    const getter = cx.inFunction((): js.Method => {
      const made = this.#read(field, place);
      const value = isStructured(field.type)
        ? js.assign(js.member(js.self, kept), made, "??=")
        : made;
      return {
        kind: "get",
        name,
        parameters: [],
        returnType: annotationOf(field, cx),
        body: [js.returns(value)],
      };
    });
    const setter = cx.inFunction((): js.Method => {
      const value = cx.temporary("value");
      const action = isStructured(field.type)
        ? copyInto(js.member(js.self, name), js.name(value), field.type, cx)
        : this.#write(field, place, js.name(value));
      const parameters = [{ binding: value, type: annotationOf(field, cx) }];
      return { kind: "set", name, parameters, returnType: undefined, body: [js.perform(action)] };
    });
    this.#members.push(...comments, getter, setter);
    if (!isStructured(field.type)) return;
    const type = [...annotationOf(field, cx), " | undefined"];
    this.#keptViews.push({
      kind: "property",
      name: kept,
      isReadonly: false,
      type,
      initializer: undefined,
    });
    const isIndexedHere = field.type.kind === "array" && sharingOf(this.#record, cx.settings);
    if (isIndexedHere) this.#members.push(...this.#elementMethods(field, place));
  }

  /** The properties that keep the objects for arrays and records, which are made at their first use. */
  properties(): js.Member[] {
    return this.#keptViews;
  }

  /** A record in an array is assigned in place, so it needs no method that writes it. */
  #elementMethods(field: Field, whole: Place): js.Method[] {
    const cx = this.#cx;
    const { read, write } = helperNames(this.#record, field);
    const method = (isWrite: boolean): js.Method[] => {
      const parameters: js.Parameter[] = [];
      let [element, place]: [TypeUse, Place] = [field, whole];
      while (element.type.kind === "array") {
        const binding = cx.temporary("index");
        parameters.push({ binding, type: ["number"] });
        [element, place] = [element.type.component, placeOfElement(place, js.name(binding))];
      }
      const type = annotationOf(element, cx);
      if (!isWrite) {
        const body = [js.returns(this.#read(element, place))];
        return [{ kind: "method", name: read, parameters, returnType: type, body }];
      }
      if (isStructured(element.type)) return [];
      const binding = cx.temporary("value");
      parameters.push({ binding, type });
      const body = [js.perform(this.#write(element, place, js.name(binding)))];
      return [{ kind: "method", name: write, parameters, returnType: ["void"], body }];
    };
    return [false, true].flatMap((isWrite) => cx.inFunction(() => method(isWrite)));
  }

  members(): js.Member[] {
    const { parts, isWhole } = this.#sharing;
    const bytes = (isWhole ? [] : parts).map((_, index): js.Member => {
      const { name, start, size } = sharedBytesOf(this.#sharing, index);
      const array = js.method(
        js.self,
        "$numbers",
        js.word("Uint8Array"),
        js.literal(start),
        js.literal(size),
      );
      return {
        kind: "get",
        name,
        parameters: [],
        returnType: ["Uint8Array"],
        body: [js.returns(array)],
      };
    });
    return [...this.#members, ...bytes];
  }

  /** The start of the constructor. A record that is all shared can lie inside another's storage. */
  construction(parameters: js.Parameter[]): js.Statement[] {
    const cx = this.#cx;
    const { layout, isWhole } = this.#sharing;
    const storage = isWhole ? [cx.temporary("view"), cx.temporary("offset")] : [];
    storage.forEach((binding, i) =>
      parameters.push({
        binding,
        type: [i === 0 ? "DataView" : "number"],
        isOptional: true,
      }),
    );
    const args = [js.literal(layout.size), ...storage.map((binding) => js.name(binding))];
    return [js.perform(js.call(js.word("super"), args))];
  }

  /** Where variants overlap, the initial state of the first is the one that holds. */
  initialStates(): js.Statement[] {
    return [...this.#sharing.fields]
      .filter(hasInitialState)
      .reverse()
      .map((field) => {
        const place = js.member(js.self, propertyOf(this.#record, field));
        return js.perform(js.assign(place, create(field, this.#cx)));
      });
  }

  copy(from: js.Expression): js.Statement {
    const bytes = [js.self, from].flatMap((record) => [
      js.member(record, "$view"),
      js.member(record, "$offset"),
    ]);
    return js.perform(
      this.#cx.callRuntime("copyShared", ...bytes, js.literal(this.#sharing.layout.size)),
    );
  }

  #read(use: TypeUse, place: Place): js.Expression {
    const { type } = use;
    const { layout } = place;
    if (type.kind === "array") return this.#array(type, place);
    if (type.kind === "record")
      return js.construct(this.#cx.refer(this.#classFor(type, layout)), [view, absolute(place)]);
    if (needsLayout(use, place))
      return js.method(js.self, "$get", place.offset(), sharedValueLayout(type, this.#cx));
    if (type.kind === "set")
      return js.method(
        js.self,
        "$members",
        place.offset(),
        js.literal(layout.size),
        js.literal(layout.firstMember ?? 0),
      );
    const number = this.#readNumber(use, place);
    return type.kind === "real" ? number : fromOrdinal(number, type, this.#cx);
  }

  #write(use: TypeUse, place: Place, value: js.Expression): js.Expression {
    const { type } = use;
    const { layout } = place;
    if (needsLayout(use, place))
      return js.method(js.self, "$set", place.offset(), sharedValueLayout(type, this.#cx), value);
    if (type.kind === "set")
      return js.method(
        js.self,
        "$setMembers",
        place.offset(),
        js.literal(layout.size),
        js.literal(layout.firstMember ?? 0),
        value,
      );
    const number = isChar(type)
      ? this.#cx.callRuntime("byteOf", value)
      : isBoolean(type)
        ? js.bit(value)
        : value;
    return this.#writeNumber(use, place, number);
  }

  #readNumber(use: TypeUse, place: Place): js.Expression {
    const kind = dataViewType(use, place);
    if (kind) return js.method(view, `get${kind}`, absolute(place), ...littleEndian(place));
    return js.method(
      js.self,
      "$bits",
      ...bitArguments(place),
      js.literal(place.layout.signed === true),
    );
  }

  #writeNumber(use: TypeUse, place: Place, number: js.Expression): js.Expression {
    const kind = dataViewType(use, place);
    if (kind) return js.method(view, `set${kind}`, absolute(place), number, ...littleEndian(place));
    return js.method(js.self, "$setBits", ...bitArguments(place), number);
  }

  #array(type: ArrayType, place: Place): js.Expression {
    const cx = this.#cx;
    const { component } = type;
    const at = (index: js.Expression): Place => placeOfElement(place, index);
    const typedArray = typedArrayOf(type, cx.settings);
    if (
      place.layout.componentBits === undefined &&
      typedArray === `${dataViewType(component, at(js.literal(0)))}Array`
    ) {
      return js.method(
        js.self,
        "$numbers",
        js.word(typedArray),
        place.offset(),
        lengthOf(type, cx),
      );
    }
    const holdsOrdinals = typedArray !== undefined && component.type.kind !== "real";
    const read = cx.arrow(["index"], (index) =>
      holdsOrdinals ? this.#readNumber(component, at(index)) : this.#read(component, at(index)),
    );
    const write = cx.arrow(["index", "item"], (index, item) => {
      if (isStructured(component.type))
        return copyInto(this.#read(component, at(index)), item, component.type, cx);
      return holdsOrdinals
        ? this.#writeNumber(component, at(index), item)
        : this.#write(component, at(index), item);
    });
    return js.call(
      cx.runtime("arrayView"),
      [lengthOf(type, cx), read, write, ...(typedArray ? [js.word(typedArray)] : [])],
      annotationOfType(type, cx),
    );
  }

  /** The class of a record that lies inside this one's storage. */
  #classFor(record: RecordType, layout: TypeLayout): Binding {
    const cx = this.#cx;
    const own = sharingOf(record, cx.settings);
    const isSameLayout =
      own !== undefined &&
      [...record.fields.values()].every((field) => {
        const [a, b] = [own.layout.fields?.get(field), layout.fields?.get(field)];
        return (
          a?.offset === b?.offset &&
          a?.bits?.width === b?.bits?.width &&
          a?.layout.size === b?.layout.size
        );
      });
    if (isSameLayout && own.layout.size === layout.size) return cx.binding(record, record.owner);
    let binding = this.#views.get(record);
    if (!binding) {
      const outer = cx.binding(this.#record, this.#record.owner);
      const plain = cx.binding(record, record.owner, false);
      this.#views.set(record, (binding = outer.scope.declare(`${plain.text}View`, Rank.generated)));
      binding.isType = true;
      const declaration = this.#viewClass(binding, record, layout, own !== undefined);
      this.viewClasses.push(declaration);
    }
    return binding;
  }

  #viewClass(
    binding: Binding,
    record: RecordType,
    layout: TypeLayout,
    isOverlaid: boolean,
  ): js.Statement {
    const cx = this.#cx;
    const fields = [...record.fields.values()];
    const inner = new SharedFields(
      record,
      { layout, parts: [], fields: new Set(fields), isWhole: true },
      cx,
      this.viewClasses,
    );
    for (const field of fields) inner.add(field, []);
    const constructor = cx.inFunction((): js.Method => {
      const parameters: js.Parameter[] = [];
      return {
        kind: "constructor",
        name: "constructor",
        parameters,
        returnType: undefined,
        body: inner.construction(parameters),
      };
    });
    const assign = assignMethod(annotationOfType(record, cx), cx, (from) => {
      if (isOverlaid) return [inner.copy(from())];
      // Only the variant that the tag selects may be written.
      if (partsOf(record).some(hasOverlap))
        return [
          js.perform(
            js.method(
              js.self,
              "$set",
              js.literal(0),
              namedLayout({ type: record }, binding.text, cx),
              from(),
            ),
          ),
        ];
      const copies = fields.map((field) =>
        js.assign(
          js.member(js.self, propertyOf(record, field)),
          js.member(from(), propertyOf(record, field)),
        ),
      );
      const apart = js.method(js.self, "$apart", from(), js.literal(layout.size));
      const steps = fields.length > 1 ? [js.assign(from(), apart), ...copies] : copies;
      return steps.map((step) => js.perform(step));
    });
    const base = cx.frame.scope.refer(cx.module.runtime("SharedRecord", true));
    return {
      kind: "class",
      binding,
      base,
      members: [
        ...inner.properties(),
        constructor,
        ...inner.members(),
        assign,
        ...cloneMethod(record, cx),
      ],
    };
  }
}
