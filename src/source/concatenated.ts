/** Like `flat`, which V8 runs some ten times slower. For paths that every routine takes. */
export function concatenated<Item>(lists: readonly (readonly Item[])[]): Item[] {
  const items: Item[] = [];
  for (const list of lists) for (const item of list) items.push(item);
  return items;
}
