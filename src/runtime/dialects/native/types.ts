/** How each kind of argument goes to and from C. Data is copied through its layout. */
import { fail } from "../../error.js";
import { environment } from "../../io/environment.js";
import type { Layout } from "../../io/layout.js";
import { unsignedLayout } from "../../io/ordinal-layouts.js";
import { arrayLayout } from "../../io/structure-layouts.js";
import { type Ref, ref } from "../../references.js";
import { byteOf } from "../../shared-record.js";
import { type Bytes, bytesOf, bytesOfRef } from "../memory/bytes.js";
import { storageOf } from "../memory/transfer.js";
import type { Call, CType, NativeType } from "./library.js";

function nativeType<T>(
  key: string,
  give: NativeType<T>["give"],
  take: NativeType<T>["take"],
): NativeType<T> {
  return { key, define: () => key, give, take };
}

const number = (key: string): NativeType<number> =>
  nativeType<number>(
    key,
    (value) => value,
    (raw) => Number(raw),
  );

export const nothing = nativeType<void>(
  "void",
  () => undefined,
  () => undefined,
);
export const [int8, int16, int32, int64] = [
  number("int8"),
  number("int16"),
  number("int32"),
  number("int64"),
];
export const [uint8, uint16, uint32] = [number("uint8"), number("uint16"), number("uint32")];
export const [float, double] = [number("float"), number("double")];
export const bool = nativeType<boolean>(
  "uint8",
  (value) => Number(value),
  (raw) => raw !== 0,
);
export const char = nativeType<string>("uint8", byteOf, (raw) =>
  String.fromCharCode(raw as number),
);

const ADDRESS = "void *";

function memoryAt(raw: unknown, size: number, { koffi }: Call): Uint8Array {
  return raw === null
    ? fail("a native library gave nil for a variable")
    : new Uint8Array(koffi.view(raw, size));
}

// Text ends at a NUL, and is UTF-8 unless each char is a byte.

function encoded(value: string, room = 0): Uint8Array {
  const codes = environment.byteText
    ? Uint8Array.from(value, byteOf)
    : new TextEncoder().encode(value);
  const bytes = new Uint8Array(Math.max(codes.length, room) + 1);
  bytes.set(codes);
  return bytes;
}

function decoded(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  const codes = end < 0 ? bytes : bytes.subarray(0, end);
  return environment.byteText
    ? Array.from(codes, (code) => String.fromCharCode(code)).join("")
    : new TextDecoder().decode(codes);
}

function textAt(raw: unknown, call: Call): string {
  if (raw === null) return "";
  let length = 0;
  while (call.koffi.decode((raw as bigint) + BigInt(length), "uint8") !== 0) length++;
  return length === 0 ? "" : decoded(memoryAt(raw, length, call));
}

export function text(capacity?: number): NativeType<string> {
  return nativeType<string>(
    ADDRESS,
    (value) => encoded(value),
    (raw, call) => textAt(raw, call).slice(0, capacity),
  );
}

export function protectedText(): NativeType<Ref<string>> {
  return nativeType<Ref<string>>(
    ADDRESS,
    ({ value }) => encoded(value ?? ""),
    (raw, call) => ref(textAt(raw, call)),
  );
}

/** C is given room for the whole capacity and a NUL. */
export function textVariable(capacity: number): NativeType<Ref<string>> {
  return nativeType<Ref<string>>(
    ADDRESS,
    (box, call) => {
      const bytes = encoded(box.value ?? "", capacity);
      call.afterwards.push(() => (box.value = decoded(bytes).slice(0, capacity)));
      return bytes;
    },
    (raw, call) => {
      const before = textAt(raw, call).slice(0, capacity);
      const box = ref(before);
      call.afterwards.push(() => {
        if (box.value === before) return;
        const bytes = encoded(box.value).subarray(0, capacity + 1);
        bytes[bytes.length - 1] = 0;
        memoryAt(raw, bytes.length, call).set(bytes);
      });
      return box;
    },
  );
}

/** A NUL follows the copy, so that an array of char is a string to C. */
function imageOf(variable: Bytes): Uint8Array {
  const image = new Uint8Array(variable.size + 1);
  image.set(variable.read(variable.size).bytes.subarray(0, variable.size));
  return image;
}

function fill(variable: Bytes, bytes: Uint8Array): void {
  variable.write({
    bytes,
    view: new DataView(bytes.buffer, bytes.byteOffset),
    count: variable.size,
  });
}

function differ(a: Uint8Array, b: Uint8Array): boolean {
  return a.some((byte, i) => byte !== b[i]);
}

/** Only a change is copied back, since the variable may be protected, or changed by a callback. */
function lend(variable: Bytes, call: Call): Uint8Array {
  const image = imageOf(variable);
  const before = image.slice();
  call.afterwards.push(() => differ(image, before) && fill(variable, image));
  return image;
}

function borrow<T>(raw: unknown, layout: Layout<T>, call: Call): Ref<T> {
  const box = ref(layout.create());
  const [variable, memory] = [bytesOfRef(box, layout), memoryAt(raw, layout.size, call)];
  fill(variable, memory);
  const before = imageOf(variable);
  call.afterwards.push(() => {
    const image = imageOf(variable);
    if (differ(image, before)) memory.set(image.subarray(0, layout.size));
  });
  return box;
}

/** A `var` parameter of a simple type. */
export function variable<T>(layout: Layout<T>): NativeType<Ref<T>> {
  return nativeType<Ref<T>>(
    ADDRESS,
    (box, call) => lend(bytesOfRef(box, layout), call),
    (raw, call) => borrow(raw, layout, call),
  );
}

/** A `var` parameter that is an array or record. Most arrays of numbers need no copying. */
export function structure<T>(layout: Layout<T>): NativeType<T> {
  return nativeType<T>(
    ADDRESS,
    (value, call) => storageOf(layout, value) ?? lend(bytesOf(value, layout), call),
    (raw, call) => borrow(raw, layout, call).value,
  );
}

/** C takes an array by its address, so it is given a copy. */
export function arrayValue<T>(layout: Layout<T>): NativeType<T> {
  return nativeType<T>(
    ADDRESS,
    (value) => imageOf(bytesOf(value, layout)),
    (raw, call) => borrow(raw, layout, { ...call, afterwards: [] }).value,
  );
}

/** A callback is not told how many bytes an untyped parameter has. */
const MOST_UNTYPED = 65536;
const untypedLayout = arrayLayout<Uint8Array>(
  () => new Uint8Array(MOST_UNTYPED),
  MOST_UNTYPED,
  unsignedLayout(1),
);

export const untyped = nativeType<Bytes>(ADDRESS, lend, (raw, call) =>
  bytesOf(memoryAt(raw, MOST_UNTYPED, call), untypedLayout),
);

/** A pointer to data. */
export function nullable<T>(target: NativeType<T>): NativeType<T | null> {
  return nativeType<T | null>(
    ADDRESS,
    (value, call) => (value === null ? null : target.give(value, call)),
    (raw, call) => (raw === null ? null : target.take(raw, call)),
  );
}

const records = new Map<string, CType>();

/** A record that is passed or returned by value. One too large for registers needs no `members`. */
export function recordValue<T>(layout: Layout<T>, members?: readonly string[]): NativeType<T> {
  const key = `{${members ?? layout.size}}`;
  const define = ({ koffi }: Call): CType => {
    let type = records.get(key + layout.size);
    if (type) return type;
    const fields = Object.fromEntries(
      (members ?? [koffi.array("uint8", layout.size)]).map((member, i) => [`m${i}`, member]),
    );
    type = [koffi.struct(fields), koffi.pack(fields)].find(
      (each) => koffi.sizeof(each) === layout.size,
    );
    if (!type) return fail("C has no record with this layout; make it a var parameter");
    records.set(key + layout.size, type);
    return type;
  };
  return {
    key,
    define,
    give: (value, call) => call.koffi.decode(imageOf(bytesOf(value, layout)), define(call)),
    take(raw, call) {
      const [bytes, box] = [new Uint8Array(layout.size), ref(layout.create())];
      call.koffi.encode(bytes, define(call), raw);
      fill(bytesOfRef(box, layout), bytes);
      return box.value;
    },
  };
}

const handles = new Map<unknown, object>();
const addresses = new WeakMap<object, unknown>();

/** An address that only the library looks into. One empty record stands for it wherever it goes. */
export function handle<T extends object>(create: () => T): NativeType<T | null> {
  return nativeType<T | null>(
    ADDRESS,
    (value) =>
      value
        ? (addresses.get(value) ?? fail("this handle did not come from a native library"))
        : null,
    (raw) => {
      if (raw === null) return null;
      const record = handles.get(raw) ?? create();
      handles.set(raw, record);
      addresses.set(record, raw);
      return record as T;
    },
  );
}

export function handleVariable<T>(type: NativeType<T>): NativeType<Ref<T>> {
  const read = (place: unknown, call: Call): T =>
    type.take(call.koffi.decode(place, ADDRESS), call);
  const write = (place: unknown, value: T, call: Call): void =>
    call.koffi.encode(place, ADDRESS, type.give(value, call));
  return nativeType<Ref<T>>(
    ADDRESS,
    (box, call) => {
      const place = new Uint8Array(8);
      write(place, box.value, call);
      call.afterwards.push(() => (box.value = read(place, call)));
      return place;
    },
    (raw, call) => {
      const box = ref(read(raw, call));
      const before = box.value;
      call.afterwards.push(() => box.value !== before && write(raw, box.value, call));
      return box;
    },
  );
}
