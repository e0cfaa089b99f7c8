/** Tagless variants that lie over one another, laid out as docs/files.md says. */
import {
  type FieldsShape,
  holdsField,
  lengthOf,
  type OrdinalShape,
  type PartShape,
  type Shape,
} from "./shapes.js";
import { invalid, unknown } from "./stops.js";
import { asNumber, expect, Members, type Simple } from "./values.js";
import {
  ArrayVariable,
  Cell,
  Fields,
  type Part,
  RecordVariable,
  type Variable,
} from "./variables.js";

/** One entry for each bit, lowest first: 0, 1 or `UNSET`. */
type Bits = Uint8Array;
const UNSET = 2;

/** Sizes and alignments are in bits. */
interface Layout<Made> {
  readonly size: number;
  readonly alignment: number;
  over(bits: Bits): Made;
}

const roundedUp = (size: number, unit: number): number => Math.ceil(size / unit) * unit;

function firstMember({ low, high }: OrdinalShape): number {
  return low >= 0 && high <= 255 ? 0 : low;
}

class SharedCell extends Cell {
  readonly #bits: Bits;

  constructor(shape: Cell["shape"], bits: Bits) {
    super(shape);
    this.#bits = bits;
  }

  peek(): Simple | undefined {
    const { shape } = this;
    const bits = this.#bits;
    if (bits.includes(UNSET)) return undefined;
    if (shape.kind === "set") {
      const members = [...bits.keys()].filter((at) => bits[at]);
      const first = firstMember(shape.base!);
      return new Members(members.map((at) => [first + at, first + at]));
    }
    const pattern = BigInt(`0b${bits.toReversed().join("")}`);
    if (shape.kind === "ordinal")
      return Number(shape.low < 0 ? BigInt.asIntN(bits.length, pattern) : pattern);
    const { buffer } = BigUint64Array.of(pattern);
    return new (bits.length === 32 ? Float32Array : Float64Array)(buffer)[0];
  }

  protected put(value: Simple | undefined): void {
    const { shape } = this;
    const bits = this.#bits;
    if (value === undefined) {
      bits.fill(UNSET);
    } else if (shape.kind === "set") {
      for (const at of bits.keys())
        bits[at] = Number(expect(value, Members).has(firstMember(shape.base!) + at));
    } else {
      const number = asNumber(value);
      const real = bits.length === 32 ? Float32Array.of(number, 0) : Float64Array.of(number);
      const pattern = shape.kind === "real" ? new BigUint64Array(real.buffer)[0] : BigInt(number);
      for (const at of bits.keys()) bits[at] = Number((pattern >> BigInt(at)) & 1n);
    }
  }

  override read(): Simple {
    const value = super.read();
    const { shape } = this;
    if (shape.kind === "ordinal" && (asNumber(value) < shape.low || asNumber(value) > shape.high))
      invalid("shared bytes hold no value of the type");
    return value;
  }
}

class SharedVariants implements Part {
  readonly #shape: PartShape;
  readonly #bits: Bits;
  readonly #variants: readonly Fields[];

  constructor(shape: PartShape, bits: Bits, variants: readonly Fields[]) {
    this.#shape = shape;
    this.#bits = bits;
    this.#variants = variants;
  }

  field(name: string): Variable {
    const index = this.#shape.variants.findIndex((variant) => holdsField(variant, name));
    return this.#variants[index].field(name);
  }

  select(): void {}

  parts(): Variable[] {
    return this.#variants.flatMap((variant) => variant.parts());
  }

  copy(from: this): void {
    this.#bits.set(from.#bits);
  }
}

function ordinalBits({ host, low, high, size }: OrdinalShape, isPacked: boolean): number {
  const holds = (bits: number): boolean =>
    low < 0 ? low >= -(2 ** (bits - 1)) && high < 2 ** (bits - 1) : high < 2 ** bits;
  if (isPacked) return Array.from({ length: 32 }, (_, at) => at + 1).find(holds)!;
  if (size) return 8 * size;
  return host === "enumeration" ? 32 : [8, 16, 32].find(holds)!;
}

/** Undefined for what cannot share bytes. */
function layoutOf(shape: Shape, inPacked: boolean): Layout<Variable> | undefined {
  if (shape.discriminants || shape.initial !== undefined) return undefined;
  const cell = (size: number, alignment: number): Layout<Variable> => ({
    size,
    alignment,
    over: (bits) => new SharedCell(shape as Cell["shape"], bits.subarray(0, size)),
  });
  switch (shape.kind) {
    case "ordinal": {
      const size = ordinalBits(shape, inPacked);
      return cell(size, inPacked ? 1 : size);
    }
    case "real":
      return shape.isSingle ? cell(32, 32) : cell(64, 64);
    case "set": {
      const { low, high } = shape.base!;
      if (low >= 0 && high <= 255) return high <= 31 ? cell(32, 32) : cell(256, 64);
      return high - low < 65536 ? cell(roundedUp(high - low + 1, 64), 64) : undefined;
    }
    case "array": {
      const component = layoutOf(shape.component, shape.packed);
      const length = lengthOf(shape);
      if (!component) return undefined;
      const element = (bits: Bits, at: number): Variable =>
        component.over(bits.subarray(at * component.size));
      return {
        size: roundedUp(length * component.size, 8),
        alignment: Math.max(component.alignment, 8),
        over: (bits) =>
          new ArrayVariable(
            shape,
            Array.from({ length }, (_, at) => element(bits, at)),
          ),
      };
    }
    case "record": {
      const list = listLayout(shape, shape.packed);
      if (!list) return undefined;
      return {
        ...list,
        size: roundedUp(list.size, list.alignment),
        over: (bits) => new RecordVariable(shape, list.over(bits)),
      };
    }
    case "complex":
    case "pointer":
    case "string":
    case "file":
      return undefined;
    default:
      return unknown(shape);
  }
}

function listLayout({ fixed, part }: FieldsShape, isPacked: boolean): Layout<Fields> | undefined {
  let [size, alignment] = [0, 8];
  const placed = <Made>(layout: Layout<Made> | undefined): ((bits: Bits) => Made) | undefined => {
    if (!layout) return undefined;
    const unit = isPacked ? Math.min(layout.alignment, 8) : layout.alignment;
    const offset = roundedUp(size, unit);
    [size, alignment] = [offset + layout.size, Math.max(alignment, unit)];
    return (bits) => layout.over(bits.subarray(offset));
  };
  const fields = [...fixed].map(
    ([name, shape]) => [name, placed(layoutOf(shape, isPacked))] as const,
  );
  const variants = part && placed(partLayout(part, isPacked));
  if (fields.some(([, make]) => !make) || (part && !variants)) return undefined;
  return {
    size,
    alignment,
    over: (bits) =>
      new Fields(new Map(fields.map(([name, make]) => [name, make!(bits)])), variants?.(bits)),
  };
}

function partLayout(part: PartShape, isPacked: boolean): Layout<Part> | undefined {
  if (part.tag || part.selector !== undefined) return undefined;
  const variants = part.variants.map((variant) => listLayout(variant, isPacked));
  if (!variants.every((variant) => variant !== undefined)) return undefined;
  const size = Math.max(...variants.map(({ size }) => size));
  return {
    size,
    alignment: Math.max(...variants.map(({ alignment }) => alignment)),
    over: (bits) =>
      new SharedVariants(
        part,
        bits.subarray(0, size),
        variants.map((variant) => variant.over(bits)),
      ),
  };
}

/** Undefined if the variants of this part are separate. */
export function sharedPart(part: PartShape, isPacked: boolean): Part | undefined {
  const layout = partLayout(part, isPacked);
  return layout?.over(new Uint8Array(layout.size).fill(UNSET));
}
