/** Calls of native libraries. The file of externals hands in koffi, so the runtime depends on nothing. */
import { fail } from "../../error.js";
import { prepareToWait } from "../../io/standard-streams.js";

export type CType = string | object;

interface Loaded {
  func(convention: string, symbol: string, result: CType, parameters: CType[]): unknown;
}

/** What the runtime uses of koffi. */
export interface Koffi {
  load(name: string): Loaded;
  sizeof(type: CType): number;
  array(type: CType, length: number): CType;
  struct(fields: Record<string, unknown>): CType;
  pack(fields: Record<string, unknown>): CType;
  pointer(type: CType): CType;
  proto(convention: string, name: null, result: CType, parameters: CType[]): CType;
  register(routine: (...args: unknown[]) => unknown, type: CType): bigint;
  unregister(address: bigint): void;
  view(address: unknown, size: number): ArrayBuffer;
  encode(address: unknown, type: CType, value: unknown): void;
  decode(address: unknown, type: CType): unknown;
}

/** One call, in either direction. */
export interface Call {
  readonly koffi: Koffi;
  readonly convention: string;
  /** What copies changes back when it returns. */
  readonly afterwards: (() => void)[];
}

/** How values of a Pascal type go to C, and come from it. */
export interface NativeType<T> {
  /** The same for all that have one type in C. */
  readonly key: string;
  define(call: Call): CType;
  give(value: T, call: Call): unknown;
  take(raw: unknown, call: Call): T;
}

export type NativeTypes<Values extends unknown[]> = { [K in keyof Values]: NativeType<Values[K]> };

/** An error, `goto` or `halt` in a callback cannot pass through C, so it waits for C to return. */
export const interruption: { thrown: { readonly error: unknown } | undefined } = {
  thrown: undefined,
};

type NativeFunction = (...args: unknown[]) => unknown;

/** Nothing is loaded until a routine is called, so a program runs as far as it can without the library. */
export class NativeLibrary {
  readonly #koffi: Koffi;
  readonly #name: string;
  readonly #functions = new Map<string, NativeFunction>();
  #loaded: Loaded | undefined;

  constructor(binder: Koffi, name: string) {
    this.#koffi = binder;
    this.#name = name;
  }

  routine<Values extends unknown[], Result>(
    symbol: string,
    parameters: readonly [...NativeTypes<Values>],
    result: NativeType<Result>,
    convention: "cdecl" | "stdcall" = "cdecl",
  ): (...values: Values) => Result {
    const types = parameters as readonly NativeType<unknown>[];
    return (...values) => {
      const call: Call = { koffi: this.#koffi, convention: `__${convention}`, afterwards: [] };
      const native = this.#find(symbol, types, result, call);
      const args = types.map((type, i) => type.give(values[i], call));
      // The library may write to the same terminal or files.
      prepareToWait();
      const raw = native(...args);
      const { thrown } = interruption;
      interruption.thrown = undefined;
      for (const action of call.afterwards) action();
      if (thrown) throw thrown.error;
      return result.take(raw, call);
    };
  }

  #find(
    symbol: string,
    parameters: readonly NativeType<unknown>[],
    result: NativeType<unknown>,
    call: Call,
  ): NativeFunction {
    const key = `${result.key} ${symbol}(${parameters.map((type) => type.key).join()})`;
    let found = this.#functions.get(key);
    if (found) return found;
    const library = this.#load(symbol);
    const [returned, ...taken] = [result, ...parameters].map((type) => type.define(call));
    try {
      found = library.func(call.convention, symbol, returned!, taken) as NativeFunction;
    } catch (error) {
      return fail(
        `cannot call '${symbol}' in the library '${this.#name}': ${(error as Error).message}`,
      );
    }
    this.#functions.set(key, found);
    return found;
  }

  #load(symbol: string): Loaded {
    try {
      return (this.#loaded ??= this.#koffi.load(this.#name));
    } catch (error) {
      return fail(
        `cannot load the library '${this.#name}' for '${symbol}': ${(error as Error).message}`,
      );
    }
  }
}
