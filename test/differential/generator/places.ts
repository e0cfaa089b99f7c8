/** Variable accesses. Every one is defined, and every index is in range. */
import { valueOf } from "./expressions.js";
import { meddled } from "./extended/meddlers.js";
import { outerIndex } from "./extended/schemata.js";
import { position } from "./extended/strings.js";
import {
  CHAR,
  type Context,
  declaring,
  deeper,
  type RecordType,
  sometimes,
  type Type,
  type Variable,
  visible,
} from "./model.js";

export interface Place<T extends Type = Type> {
  readonly text: string;
  readonly type: T;
  readonly level: number;
  readonly isInPacked: boolean;
  readonly isReadOnly?: boolean;
  readonly root?: Variable;
}

/**
 * `change` is for assignments and `refer` for `var` arguments. A `fixed` place can be changed too,
 * and its text means the same variable whatever runs meanwhile.
 */
type Use = "read" | "change" | "refer" | "fixed";

function spelt(name: string, { random }: Context): string {
  return random.chance(0.03) ? name.toUpperCase() : name;
}

function placeOf(variable: Variable): Place {
  const { name, type, level, isInPacked = false, isReadOnly, holder } = variable;
  return { text: name, type, level, isInPacked, isReadOnly, root: holder ?? variable };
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
    if (type.kind === "string") return use === "refer" ? [] : [CHAR];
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
  block.mentions.push(place.root!);
  while (!isWanted(place.type) || (partsOf(place.type).some(holds) && random.chance(0.5))) {
    const { type } = place;
    // What a function returns can be read, and what it points to can be changed too.
    const mayBeResult = type.kind === "pointer" || (use === "read" && sometimes(cx, 0.3));
    const result = mayBeResult ? meddled(place.text, type, cx) : undefined;
    const text = result ?? place.text;
    if (result) place = { ...place, isReadOnly: true };
    const inner = use === "fixed" ? { ...cx, depth: -1 } : deeper(cx);
    // An index may hold a call even where no deeper expression fits.
    const bare = (index: string): string =>
      (use !== "fixed" &&
        inner.depth < 0 &&
        type.kind === "array" &&
        meddled(index, type.index, cx)) ||
      index;
    if (type.kind === "pointer") {
      place = {
        text: `${text}^`,
        type: type.domain,
        level: 0,
        isInPacked: false,
        root: place.root,
      };
    } else if (type.kind === "string") {
      const index = position(use === "fixed" ? inner : cx);
      place = { ...place, text: `${text}[${index}]`, type: CHAR, isInPacked: true };
    } else if (type.kind === "array") {
      const index = bare(outerIndex(text, type, inner) ?? valueOf(type.index, inner)!);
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
export function insideWith(place: Place<RecordType>, cx: Context): Context {
  const { type, level, isReadOnly, root: holder } = place;
  const isInPacked = place.isInPacked || type.isPacked;
  const common = { kind: "variable", level, isInPacked, isReadOnly, holder } as const;
  const { choice } = type;
  return declaring(cx, [
    ...type.fields.map((field) => ({ ...common, ...field })),
    ...(type.discriminants ?? []).map((field) => ({ ...common, ...field, isReadOnly: true })),
    ...(choice ? [{ ...common, name: choice.tag, type: choice.type, isReadOnly: true }] : []),
    ...(choice?.variants.flat() ?? []).map(({ name }) => ({ kind: "hidden", name }) as const),
  ]);
}
