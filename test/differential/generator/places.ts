/** Variable accesses. Every one is defined, and every index is in range. */
import { valueOf } from "./expressions.js";
import {
  type Context,
  declaring,
  deeper,
  type RecordType,
  type Type,
  type Variable,
  visible,
} from "./model.js";

export interface Place<T extends Type = Type> {
  readonly text: string;
  readonly type: T;
  readonly level: number;
  readonly isInPacked: boolean;
}

/**
 * `change` is for assignments and `refer` for `var` arguments. A `fixed` place can be changed too,
 * and its text means the same variable whatever runs meanwhile.
 */
type Use = "read" | "change" | "refer" | "fixed";

function spelt(name: string, { random }: Context): string {
  return random.chance(0.03) ? name.toUpperCase() : name;
}

function placeOf({ name, type, level, isInPacked = false }: Variable): Place {
  return { text: name, type, level, isInPacked };
}

export function anyPlace<T extends Type>(
  isWanted: (type: Type) => boolean,
  use: Use,
  cx: Context,
): Place<T> | undefined {
  const { random, block } = cx;
  const followsPointers = use === "read" || (use !== "fixed" && cx.floor === 0);
  const partsOf = (type: Type): Type[] => {
    if (type.kind === "pointer") return followsPointers ? [type.domain] : [];
    if (type.kind !== "array" && type.kind !== "record") return [];
    if (use === "refer" && type.isPacked) return [];
    return type.kind === "array" ? [type.component] : type.fields.map((field) => field.type);
  };
  const holds = (type: Type): boolean => isWanted(type) || partsOf(type).some(holds);
  const isAllowed = ({ isReadOnly, isCounter, isInPacked, level }: Variable): boolean =>
    use === "read" ||
    !(
      isReadOnly ||
      level < cx.floor ||
      (isCounter && level !== block.level) ||
      (isInPacked && use === "refer")
    );

  const roots = visible(cx, "variable").filter((root) => isAllowed(root) && holds(root.type));
  if (roots.length === 0) return undefined;
  if (!roots.includes(block.favourite!) || random.chance(0.6)) block.favourite = random.pick(roots);
  const root = block.favourite!;
  let place = { ...placeOf(root), text: spelt(root.name, cx) };
  while (!isWanted(place.type) || (partsOf(place.type).some(holds) && random.chance(0.5))) {
    const { text, type } = place;
    if (type.kind === "pointer") {
      place = { text: `${text}^`, type: type.domain, level: 0, isInPacked: false };
    } else if (type.kind === "array") {
      const index = valueOf(type.index, use === "fixed" ? { ...cx, depth: -1 } : deeper(cx));
      const start =
        text.endsWith("]") && random.chance(0.5) ? `${text.slice(0, -1)}, ` : `${text}[`;
      place = {
        ...place,
        text: `${start}${index}]`,
        type: type.component,
        isInPacked: place.isInPacked || type.isPacked,
      };
    } else if (type.kind === "record") {
      const field = random.pick(type.fields.filter((field) => holds(field.type)));
      place = {
        ...place,
        text: `${text}.${spelt(field.name, cx)}`,
        type: field.type,
        isInPacked: place.isInPacked || type.isPacked,
      };
    }
  }
  return place as Place<T>;
}

export function placeOfKind<Kind extends Type["kind"]>(
  kind: Kind,
  use: Use,
  cx: Context,
): Place<Extract<Type, { kind: Kind }>> | undefined {
  return anyPlace((type) => type.kind === kind, use, cx);
}

/** The context inside `with place do`. The fields of variants stay out of reach. */
export function insideWith({ type, level, isInPacked }: Place<RecordType>, cx: Context): Context {
  const common = { kind: "variable", level, isInPacked: isInPacked || type.isPacked } as const;
  const { choice } = type;
  return declaring(cx, [
    ...type.fields.map((field) => ({ ...common, ...field })),
    ...(choice ? [{ ...common, name: choice.tag, type: choice.type, isReadOnly: true }] : []),
    ...(choice?.variants.flat() ?? []).map(({ name }) => ({ kind: "hidden", name }) as const),
  ]);
}
