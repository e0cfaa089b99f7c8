/** Structured values (ISO 10206 6.8.7), and constants for initial states. */
import { valueOf } from "../expressions.js";
import {
  type ArrayType,
  type Context,
  type Field,
  literal,
  type RecordType,
  schematic,
  stringLength,
  type Type,
  valuesOf,
} from "../model.js";

type Component = (type: Type) => string | undefined;

function fieldsOf({ fields, choice }: RecordType): Field[] {
  return [...fields, ...(choice?.variants.flat() ?? [])];
}

/** Whether a value can be written without a variable. No pointer of the generator's is ever nil. */
export function hasConstants(type: Type): boolean {
  if (schematic(type).isOpen || type.kind === "pointer") return false;
  if (type.kind === "array") return hasConstants(type.component);
  if (type.kind !== "record") return true;
  const isTagless = type.isOverlay || type.choice?.isTagless;
  return !isTagless && fieldsOf(type).every((field) => hasConstants(field.type));
}

function arrayValue(
  { index, component, isElastic }: ArrayType,
  cx: Context,
  make: Component,
): string {
  const { random } = cx;
  const left = valuesOf(index).map((value) => literal(index, value));
  const groups: string[] = [];
  while (left.length > 0 && random.chance(0.8)) {
    const own = left.splice(0, random.pick([1, 1, 2]));
    groups.push(own.join(random.pick([", ", ".."])));
  }
  const elements = random.shuffled(groups).map((group) => `${group}: ${make(component)}`);
  const rest = left.length > 0 || isElastic ? ` otherwise ${make(component)}` : "";
  return `[${(elements.join("; ") + rest).trim()}]`;
}

function recordValue({ fields, choice }: RecordType, { random }: Context, make: Component): string {
  const list = (own: readonly Field[]): string[] =>
    random.shuffled(own).map(({ name, type }) => `${name}: ${make(type)}`);
  const parts = list(fields);
  if (choice) {
    const at = random.between(0, choice.variants.length - 1);
    const tag = literal(choice.type, choice.type.low + at);
    parts.push(`case ${choice.tag}: ${tag} of [${list(choice.variants[at]).join("; ")}]`);
  }
  return `[${parts.join("; ")}]`;
}

/** What stands after the type's name in a constructor. */
function bracketed(type: Type, cx: Context, make: Component): string | undefined {
  if (!hasConstants(type) || stringLength(type) > 0) return undefined;
  if (type.kind === "array") return arrayValue(type, cx, make);
  return type.kind === "record" ? recordValue(type, cx, make) : undefined;
}

export function constructed(type: Type, cx: Context): string | undefined {
  if (!cx.types.includes(type)) return undefined;
  const inner = { ...cx, depth: Math.min(cx.depth, cx.random.pick([-1, 0, 0])) };
  const make: Component = (part) =>
    (!cx.types.includes(part) && bracketed(part, cx, make)) || valueOf(part, inner);
  const value = bracketed(type, cx, make);
  return value && type.name + value;
}

function isElastic(type: Type): boolean {
  if (schematic(type).isElastic) return true;
  if (type.kind === "array") return isElastic(type.component);
  return type.kind === "record" && fieldsOf(type).some((field) => isElastic(field.type));
}

/** What may follow `value`. It names nothing but members of enumerations. */
export function constantOf(type: Type, outer: Context): string | undefined {
  if (!hasConstants(type) || isElastic(type)) return undefined;
  const cx = { ...outer, depth: -1, types: outer.types.filter(({ kind }) => kind === "ordinal") };
  const make: Component = (part) => bracketed(part, cx, make) ?? valueOf(part, cx);
  return make(type);
}
