/** Where the bytes of a part of a variable lie among those of the whole. */
import type { FileLayout } from "../source/settings.js";
import { layoutOf, type TypeLayout } from "./layout.js";
import type { Expression, IndexAccess } from "./model/expressions.js";
import { containerOf, isOrdinal } from "./model/queries.js";
import type { Type } from "./model/types.js";

export interface BytePath {
  /** The outermost variable that the bytes may run on into. */
  readonly root: Expression;
  /** That of the part. An array whose bounds vary has none. */
  readonly layout: TypeLayout | undefined;
  /** The part lies this far into the root, plus the position of each index times its stride. */
  readonly offset: number;
  readonly indices: readonly { readonly access: IndexAccess; readonly stride: number }[];
}

/** Whether a variable of the type has bytes. How many may be known only at run time. */
export function hasBytes(type: Type, settings: FileLayout): boolean {
  if (layoutOf(type, settings)) return true;
  if (type.kind === "string") return type.capacity !== undefined;
  if (type.kind !== "array") return false;
  const { type: component } = type.component;
  const mayHoldBits = type.packed && settings.packing === "bits" && isOrdinal(component);
  return (!mayHoldBits || component.kind === "char") && hasBytes(component, settings);
}

/** `canBeRoot` may rule out further types. */
export function bytePathOf(
  access: Expression,
  settings: FileLayout,
  canBeRoot: (type: Type) => boolean = () => true,
): BytePath {
  const own = { root: access, layout: layoutOf(access.type, settings), offset: 0, indices: [] };
  const container =
    access.kind === "field" || access.kind === "index" ? containerOf(access) : undefined;
  if (!container || !hasBytes(container.type, settings)) return own;
  const outer = bytePathOf(container, settings, canBeRoot);
  const isInView = isView(outer.root, settings);
  if (!isInView && !canBeRoot(container.type)) return own;
  if (access.kind === "field") {
    const place = outer.layout?.fields?.get(access.field);
    // The bytes of a record are those of the variant that its tag selects, which may be another.
    if (!place || place.bits || (access.field.variant && !isInView)) return own;
    return { ...outer, layout: place.layout, offset: outer.offset + place.offset };
  }
  if (access.kind !== "index" || container.type.kind !== "array") return own;
  const layout = outer.layout?.component ?? own.layout;
  if (!layout || outer.layout?.componentBits !== undefined) return own;
  return { ...outer, layout, indices: [...outer.indices, { access, stride: layout.size }] };
}

function isView(root: Expression, settings: FileLayout): boolean {
  return root.kind === "view" || (root.kind === "withSubject" && liesInView(root.record, settings));
}

/** Whether it is a view, or is selected from one in any way. */
export function involvesView(access: Expression): boolean {
  const container = containerOf(access);
  return access.kind === "view" || (container !== undefined && involvesView(container));
}

/** Whether it is a view, or whole bytes of one. It then has no object of its own. */
export function liesInView(access: Expression, settings: FileLayout): boolean {
  return involvesView(access) && isView(bytePathOf(access, settings).root, settings);
}
