/**
 * Works out the nest of blocks and loops that does the work of the gotos into one statement sequence.
 *
 * A jump forward leaves a block that ends at the label, and a jump back continues a loop that starts
 * there. Blocks can start earlier and loops can end later, so they can always be made to nest, unless
 * a jump leads into the middle of a loop. The statements concerned then become a state loop.
 */

export interface PlannedLabel<Label> {
  readonly label: Label;
  /** The index of the statement that bears it. */
  readonly at: number;
  /** The indices of the statements that go to it. */
  readonly sources: readonly number[];
}

/** Covers the statements from `start` up to, but not including, `end`. */
export interface Construct<Label> {
  readonly kind: "block" | "loop" | "states";
  start: number;
  end: number;
  /** One label, or all that a state loop dispatches on. */
  readonly labels: PlannedLabel<Label>[];
}

/** In the order in which they open: outer ones first. */
export function planGotos<Label>(labels: readonly PlannedLabel<Label>[]): Construct<Label>[] {
  const constructs = withStateLoops(labels.flatMap(constructsFor));
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (const a of constructs) {
      for (const b of constructs) {
        if (!crosses(a, b)) continue;
        if (b.kind === "block") b.start = a.start;
        else a.end = b.end;
        isSettled = false;
      }
    }
  }
  const order = { block: 0, loop: 1, states: 2 };
  return constructs.sort(
    (a, b) => a.start - b.start || b.end - a.end || order[a.kind] - order[b.kind],
  );
}

/** Whether b starts inside a and ends outside. Nothing may lie wholly inside a state loop either. */
function crosses<Label>(a: Construct<Label>, b: Construct<Label>): boolean {
  const startsInside =
    a.start < b.start || (a.start === b.start && b.kind === "states" && a.kind === "loop");
  const endsOutside = a.end < b.end || (a.end === b.end && a.kind === "states");
  return startsInside && b.start < a.end && endsOutside;
}

function constructsFor<Label>(label: PlannedLabel<Label>): Construct<Label>[] {
  const { at, sources } = label;
  const [first, last] = [sources[0], sources[sources.length - 1]];
  const constructs: Construct<Label>[] = [];
  if (first < at) constructs.push({ kind: "block", start: first, end: at, labels: [label] });
  if (last >= at) constructs.push({ kind: "loop", start: at, end: last + 1, labels: [label] });
  return constructs;
}

function withStateLoops<Label>(constructs: Construct<Label>[]): Construct<Label>[] {
  for (;;) {
    const block = constructs.find(
      (a) => a.kind === "block" && constructs.some((b) => leadsInto(a, b)),
    );
    const loop = block && constructs.find((b) => leadsInto(block, b));
    if (!block || !loop) return constructs;
    const states: Construct<Label> = {
      kind: "states",
      start: block.start,
      end: loop.end,
      labels: [],
    };
    for (
      let inner: Construct<Label> | undefined = block;
      inner;
      inner = constructs.find((other) => belongsTo(states, other))
    ) {
      constructs.splice(constructs.indexOf(inner), 1);
      states.start = Math.min(states.start, inner.start);
      states.end = Math.max(states.end, inner.end);
      for (const label of inner.labels)
        if (!states.labels.includes(label)) states.labels.push(label);
    }
    constructs.push(states);
  }
}

function leadsInto<Label>(block: Construct<Label>, loop: Construct<Label>): boolean {
  return (
    loop.kind === "loop" &&
    block.start < loop.start &&
    loop.start < block.end &&
    block.end < loop.end
  );
}

/** Every label strictly inside a state loop is one of its states. */
function belongsTo<Label>(states: Construct<Label>, other: Construct<Label>): boolean {
  if (other.kind === "states") return other.start < states.end && states.start < other.end;
  const { at } = other.labels[0];
  return states.start < at && at < states.end;
}
