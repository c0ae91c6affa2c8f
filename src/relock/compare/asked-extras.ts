// Works out where a lock's own edges ask for a package's extra. uv 0.12.5 leaves out of an extra's edges whatever holds
// in all those environments, so such an edge has to be judged there alone.

import { cached } from "../../collections.ts";
import type { Edge, Entry, Lock } from "../../lock/model.ts";
import { and, type Condition, or } from "../../packaging/condition.ts";
import { isPossible, selectorsIn, underAnySelection, underSelection } from "../../packaging/environments.ts";
import type { Selector } from "../../packaging/marker-conditions.ts";

export class AskedExtras {
  private readonly lock: Lock;
  private readonly known = new Map<Entry, Map<string, Condition>>();

  constructor(lock: Lock) {
    this.lock = lock;
  }

  /**
   * The environments in which the entry's extra can be selected. That is all of them for a project of the repository,
   * whose extras the user selects, and for an extra that no edge asks for, so that its edges are still checked.
   */
  where(entry: Entry, { kind, name }: Selector): Condition {
    if (kind !== "extras" || entry.source) return true;
    const known = cached(this.known, entry, () => new Map<string, Condition>());
    if (!known.has(name)) {
      // This answers a cycle that leads back here.
      known.set(name, true);
      const asking = this.lock.entries.flatMap((parent) =>
        parent.edges
          .filter((edge) => edge.name === entry.name && edge.extras.includes(name))
          .map((edge) => this.whereFollowed(parent, edge)),
      );
      if (asking.length > 0) known.set(name, or(...asking));
    }
    return known.get(name) ?? true;
  }

  private whereFollowed(parent: Entry, { condition }: Edge): Condition {
    const isOfExtra = !isPossible(underSelection(condition, []));
    const selectable = isOfExtra ? or(...selectorsIn(condition).map((each) => this.where(parent, each))) : true;
    return and(underAnySelection(parent.condition), underAnySelection(condition), selectable);
  }
}
