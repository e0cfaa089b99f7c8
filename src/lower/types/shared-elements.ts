/**
 * The elements of an array that lies in shared bytes are read and written by methods of its record:
 * `r.bytesAt(i)` and `r.setBytesAt(i, x)`. An object for the whole array is slow to make, and slow to
 * index unless it is a typed array, so there is one only where the array is used as a whole.
 */
import { involvesView } from "../../check/byte-paths.js";
import type { Expression, IndexAccess } from "../../check/model/expressions.js";
import type { ArrayType, Field, RecordType } from "../../check/model/types.js";
import type { Context } from "../context.js";
import { lowerPosition, lowerRecordOf } from "../expressions/access.js";
import * as js from "../js/build.js";
import { capitalized, discriminantProperty, unlike } from "../naming.js";
import { propertyOf, sharingOf } from "./sharing.js";

/** The members that a class has for an array or record in its shared bytes. */
export interface HelperNames {
  readonly read: string;
  readonly write: string;
  /** The property that keeps the object for the whole field, once that has been made. */
  readonly view: string;
}

const namesByRecord = new WeakMap<RecordType, ReadonlyMap<string, HelperNames>>();

export function helperNames({ declared }: RecordType, { name }: Field): HelperNames {
  let names = namesByRecord.get(declared);
  if (!names) namesByRecord.set(declared, (names = nameHelpers(declared)));
  return names.get(name)!;
}

function nameHelpers(record: RecordType): Map<string, HelperNames> {
  const fields = [...record.fields.values()];
  const schema = record.within?.schema;
  const taken = new Set([
    ...fields.map((field) => propertyOf(record, field)),
    ...(schema?.discriminants.flatMap((each) => [
      discriminantProperty(schema, each),
      `$${each.name}`,
    ]) ?? []),
  ]);
  const take = (wanted: string): string => {
    const name = unlike(wanted, (text) => taken.has(text));
    taken.add(name);
    return name;
  };
  return new Map(
    fields.map((field) => {
      const name = propertyOf(record, field);
      const [read, write, view] = [`${name}At`, `set${capitalized(name)}At`, `$${name}View`];
      return [field.name, { read: take(read), write: take(write), view: take(view) }];
    }),
  );
}

/** Whether it is an array field in shared bytes, or is selected from one by indices alone. */
export function isInSharedArray(access: Expression, cx: Context): boolean {
  if (access.kind === "index") return isInSharedArray(access.array, cx);
  if (access.kind !== "field" || access.type.kind !== "array" || involvesView(access)) return false;
  const record = access.record.type as RecordType;
  const field = record.declared.fields.get(access.field.name.toLowerCase());
  return !!field && !!sharingOf(record, cx.settings)?.fields.has(field);
}

export function isSharedElement(access: Expression, cx: Context): boolean {
  return (
    access.kind === "index" &&
    access.array.type.kind === "array" &&
    access.type.kind !== "array" &&
    isInSharedArray(access, cx)
  );
}

/** Reads such an element, or assigns a `value` to it. */
export function lowerSharedElement(
  access: Expression,
  cx: Context,
  purpose: "use" | "held" = "use",
  value?: () => js.Expression,
): js.Expression {
  const steps: IndexAccess[] = [];
  for (; access.kind === "index"; access = access.array) steps.unshift(access);
  if (access.kind !== "field") throw new Error("a shared element lies in no field");
  const { read, write } = helperNames(access.record.type as RecordType, access.field);
  return js.method(
    lowerRecordOf(access, cx, purpose),
    value ? write : read,
    ...steps.map(({ array, index }) => lowerPosition(array.type as ArrayType, index, cx)),
    ...(value ? [value()] : []),
  );
}
