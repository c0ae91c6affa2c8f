import { type Condition, or } from "./condition.ts";

/** A vertex of a graph, and the environments in which it is reached. */
export type Reached<V> = readonly [vertex: V, where: Condition];

/**
 * Works out where each vertex of a graph is reached: the union, over all paths from the seeds, of what holds along
 * the path. `follow` gives the vertices that one vertex leads to, given where that one is reached so far.
 *
 * A vertex whose condition is `false` is still recorded and followed. Leave it out of `follow` to prune it.
 */
export function propagate<V>(
  seeds: Iterable<Reached<V>>,
  follow: (vertex: V, where: Condition) => Iterable<Reached<V>>,
): Map<V, Condition> {
  const reached = new Map<V, Condition>();
  const pending = new Set<V>();

  function widen(vertices: Iterable<Reached<V>>): void {
    for (const [vertex, where] of vertices) {
      const before = reached.get(vertex);
      const after = or(before ?? false, where);
      if (after === before) continue;
      reached.set(vertex, after);
      pending.add(vertex);
    }
  }

  widen(seeds);
  // A Set visits what is added while it is iterated. Conditions only grow, so cycles end.
  for (const vertex of pending) {
    pending.delete(vertex);
    widen(follow(vertex, reached.get(vertex) ?? false));
  }
  return reached;
}
