/** Names that JavaScript, the runtime or the translation's own temporaries also want. */
import type { Context } from "./model.js";

const words = (text: string): string[] => text.trim().split(/\s+/);

/** `with` can shadow these anywhere, so types and other fixed names never take them. */
const FIELD_NAMES = words(`
  a b c x y key next value length clone copy assign prototype toString valueOf this delete name
  get2 size tag bytes view index item static has`);

const OTHER_NAMES = words(`
  i j k n p q r s t last last2 first error member result ref Ref2 Math Object2 Number Error2 Array2
  let void null undefined switch default typeof yield await eval arguments enum super throw catch
  NaN Infinity Int32Array Uint8Array DataView Symbol Map Date JSON console process main run loop
  done dispatch label1 label2 label3 any never unknown bigint readonly keyof declare namespace
  BitSet Chars Goto2 Box charRange checkInteger checkIndex checkRange defined at fail source target
  other from count element temp selector record2 self2 arrayOf TextFile Label2 debugger extends`);

/** Extended Pascal programs call the required routines of these names. */
function isNeeded(name: string, { style }: Context): boolean {
  return style.isExtended && ["index", "length", "delete"].includes(name);
}

export function fieldNames(cx: Context): string[] {
  return cx.random.shuffled(FIELD_NAMES.filter((name) => !isNeeded(name, cx)));
}

/** Hands out the names of one block, all of which are chosen before any outer name is used in it. */
export class Names {
  readonly #cx: Context;
  readonly #taken: Set<string>;

  constructor(cx: Context, taken: readonly string[]) {
    this.#cx = cx;
    this.#taken = new Set(taken.map((name) => name.toLowerCase()));
  }

  /** For a variable, constant or routine. It often shadows another. */
  ordinary(): string {
    const { random, scope } = this.#cx;
    const outer = [...FIELD_NAMES, ...OTHER_NAMES].filter((name) => scope.has(name.toLowerCase()));
    return this.#take(random.chance(0.15) ? outer : random.chance(0.3) ? FIELD_NAMES : OTHER_NAMES);
  }

  /** For what must stay in view: a type, an enumeration's constant, a fuel counter. */
  fixed(): string {
    return this.#take(OTHER_NAMES);
  }

  #take(pool: readonly string[]): string {
    const { random, scope } = this.#cx;
    const isFree = (name: string): boolean =>
      !isNeeded(name, this.#cx) &&
      !this.#taken.has(name.toLowerCase()) &&
      scope.get(name.toLowerCase())?.kind !== "fixed";
    let name = random.pick(pool.filter(isFree)) ?? "v";
    while (name === "v" || !isFree(name)) name = `v${random.between(1, 999)}`;
    this.#taken.add(name.toLowerCase());
    return name;
  }
}
