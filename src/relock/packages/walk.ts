// Works out where each package is needed, by following requirements and their markers through a lock's own pins.

import { groupBy } from "../../collections.ts";
import type { Entry } from "../../lock/model.ts";
import { and, anywhere, type Condition, or } from "../../packaging/condition.ts";
import { conditionOf, underAnySelection } from "../../packaging/environments.ts";
import { allowsVersion } from "../../recipe/dependency.ts";
import type { Dependency } from "../../recipe/model.ts";
import type { PinnedGraph } from "./pinned-graph.ts";
import { pinnedVersion } from "./release.ts";
import { effective } from "./requirements.ts";
/** A requirement, and where it is in force. */
export interface InForce {
  readonly dependency: Dependency;
  readonly condition: Condition;
}

interface Requirer {
  readonly entry: Entry | undefined;
  readonly name: string;
  readonly extra: string;
}

export class Walk {
  /** By name, with those that never apply. */
  private readonly requirements: ReadonlyMap<string, readonly InForce[]>;

  /** `installs` says where the lock takes each of a name's several entries. Requirements that fail `isTaken` are not followed. */
  constructor(
    graph: PinnedGraph,
    roots: readonly Dependency[],
    installs: (entry: Entry) => Condition,
    isTaken: (condition: Condition) => boolean = () => true,
  ) {
    const reached = new Map<string, { requirer: Requirer; condition: Condition }>();
    const pending = new Set<string>();
    const inForceUnder = ({ name, entry, extra }: Requirer, where: Condition): InForce[] =>
      graph
        .requirementsUnder(name, entry, extra)
        .filter(({ condition }) => isTaken(condition))
        .map(({ dependency, condition }) => ({ dependency, condition: and(where, condition) }));

    function follow({ dependency: { name, extras }, condition }: InForce): void {
      const entries = graph.catalog.entries.get(name) ?? [undefined];
      for (const [position, entry] of entries.entries()) {
        const here = entry && entries.length > 1 ? and(condition, installs(entry)) : condition;
        for (const extra of ["", ...extras]) {
          const key = `${name} ${position} ${extra}`;
          const before = reached.get(key)?.condition;
          const after = or(before ?? false, here);
          if (after === before) continue;
          reached.set(key, { requirer: { name, entry, extra }, condition: after });
          pending.add(key);
        }
      }
    }

    const stated = effective(graph.catalog, roots)
      .map((dependency) => ({
        dependency,
        condition: underAnySelection(conditionOf(dependency.marker)),
      }))
      .filter(({ condition }) => isTaken(condition));
    stated.forEach(follow);
    // A Set visits what is added while it is iterated. Conditions only grow, so cycles end.
    for (const key of pending) {
      pending.delete(key);
      const found = reached.get(key);
      if (found) inForceUnder(found.requirer, found.condition).forEach(follow);
    }
    const all = [
      ...stated,
      ...[...reached.values()].flatMap(({ requirer, condition }) => inForceUnder(requirer, condition)),
    ];
    this.requirements = groupBy(all, ({ dependency }) => dependency.name);
  }

  requirementsOn(name: string): readonly InForce[] {
    return this.requirements.get(name) ?? [];
  }

  whereNeeded(name: string): Condition {
    return anywhere(this.requirementsOn(name));
  }

  /** Where some requirement does not allow the entry's version. */
  whereForbidden(entry: Entry): Condition {
    return anywhere(
      this.requirementsOn(entry.name).filter(({ dependency }) => !allowsVersion(dependency, pinnedVersion(entry))),
    );
  }
}
