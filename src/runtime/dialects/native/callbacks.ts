/** Pascal routines, nested ones too, as the callbacks of a native library. */
import { fail } from "../../error.js";
import {
  type Call,
  type CType,
  interruption,
  type NativeType,
  type NativeTypes,
} from "./library.js";

interface Registered {
  readonly key: string;
  readonly address: bigint;
  /** The number of unfinished calls that were given it. */
  users: number;
}

/**
 * A library may keep a callback, but koffi has room for only so many, and a nested routine is a new
 * one in each activation. So those that were passed longest ago make way.
 */
const MOST_KEPT = 4096;
const registered = new Map<object, Registered>();
const definitions = new Map<string, CType>();

function makeRoom({ koffi }: Call): void {
  for (const [routine, { address, users }] of registered) {
    if (registered.size < MOST_KEPT) return;
    if (users > 0) continue;
    registered.delete(routine);
    koffi.unregister(address);
  }
}

export function callback<Values extends unknown[], Result>(
  parameters: readonly [...NativeTypes<Values>],
  result: NativeType<Result>,
): NativeType<(...values: Values) => Result> {
  const types = parameters as readonly NativeType<unknown>[];
  const key = `${result.key} (${types.map((type) => type.key).join()})`;

  const define = (call: Call): CType => {
    const { koffi, convention } = call;
    let type = definitions.get(convention + key);
    type ??= koffi.pointer(
      koffi.proto(
        convention,
        null,
        result.define(call),
        types.map((each) => each.define(call)),
      ),
    );
    definitions.set(convention + key, type);
    return type;
  };

  const answer = (routine: (...values: Values) => Result, outer: Call, raw: unknown[]): unknown => {
    const call: Call = { ...outer, afterwards: [] };
    try {
      if (!interruption.thrown) {
        const value = routine(...(types.map((type, i) => type.take(raw[i], call)) as Values));
        for (const action of call.afterwards) action();
        return result.give(value, call);
      }
    } catch (error) {
      interruption.thrown = { error };
    }
    if (result.key === "void") return undefined;
    const type = result.define(call);
    return call.koffi.decode(new Uint8Array(call.koffi.sizeof(type)), type);
  };

  return {
    key,
    define,
    give(routine, call) {
      let entry = registered.get(routine);
      registered.delete(routine);
      makeRoom(call);
      if (entry?.key !== call.convention + key) {
        const address = call.koffi.register(
          (...raw: unknown[]) => answer(routine, call, raw),
          define(call),
        );
        entry = { key: call.convention + key, address, users: 0 };
      }
      const used = entry;
      registered.set(routine, used);
      used.users++;
      call.afterwards.push(() => used.users--);
      return used.address;
    },
    take: () => fail("a callback cannot be given a routine"),
  };
}
