/** Directed graphs over rules. */

type Edges<Vertex> = (vertex: Vertex) => Iterable<Vertex>;

/** What can be reached from `starts`, themselves included, in breadth-first order. */
export function reachable<Vertex>(starts: Iterable<Vertex>, edges: Edges<Vertex>): Set<Vertex> {
  const found = new Set(starts);
  for (const vertex of found) for (const next of edges(vertex)) found.add(next);
  return found;
}

/** A shortest path from `start` back to itself, with `start` at its beginning only. */
export function shortestCycle<Vertex>(start: Vertex, edges: Edges<Vertex>): Vertex[] | undefined {
  const cameFrom = new Map([[start, start]]);
  for (const vertex of cameFrom.keys()) {
    for (const next of edges(vertex)) {
      if (next === start) {
        const path = [vertex];
        while (path[0] !== start) path.unshift(cameFrom.get(path[0]) ?? start);
        return path;
      }
      if (!cameFrom.has(next)) cameFrom.set(next, vertex);
    }
  }
  return undefined;
}
