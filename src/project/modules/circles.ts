/** Finds the files or modules that import one another, however indirectly. */

/** Groups that import one another in a circle, or single members; each after all that it imports. */
export function circlesOf<T>(starts: Iterable<T>, importsOf: (member: T) => readonly T[]): T[][] {
  // Tarjan's algorithm, with its own stack, since chains of imports may be long.
  const order: T[][] = [];
  const open: T[] = [];
  const marks = new Map<T, { index: number; low: number; isOpen: boolean }>();
  const path: { member: T; next: Iterator<T> }[] = [];
  const enter = (member: T): void => {
    marks.set(member, { index: marks.size, low: marks.size, isOpen: true });
    open.push(member);
    path.push({ member, next: importsOf(member).values() });
  };
  for (const start of starts) {
    if (!marks.has(start)) enter(start);
    while (path.length > 0) {
      const { member, next } = path.at(-1)!;
      const mark = marks.get(member)!;
      const { done, value } = next.next();
      if (!done) {
        const seen = marks.get(value);
        if (!seen) enter(value);
        else if (seen.isOpen) mark.low = Math.min(mark.low, seen.index);
        continue;
      }
      path.pop();
      const parent = marks.get(path.at(-1)?.member ?? member)!;
      parent.low = Math.min(parent.low, mark.low);
      if (mark.low < mark.index) continue;
      const group = open.splice(open.lastIndexOf(member));
      for (const each of group) marks.get(each)!.isOpen = false;
      order.push(group);
    }
  }
  return order;
}
