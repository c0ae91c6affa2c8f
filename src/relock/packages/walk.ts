// Works out in which environments each package is required, by following requirements and their markers through the
// lock's own pins. It does not run uv.

import { cached, groupBy } from "../../collections.ts";
import type { Entry } from "../../lock/model.ts";
import { and, anywhere, type Condition } from "../../packaging/condition.ts";
import { underAnySelection } from "../../packaging/environments.ts";
import { conditionOf } from "../../packaging/marker-conditions.ts";
import { propagate, type Reached } from "../../packaging/propagate.ts";
import { allowsVersion } from "../../recipe/dependency.ts";
import type { Dependency } from "../../recipe/model.ts";
import type { PinnedGraph } from "./pinned-graph.ts";
import { pinnedVersion } from "./release.ts";
import { effective } from "./requirements.ts";

/** A requirement, and the environments in which it applies. */
export interface InForce {
  readonly dependency: Dependency;
  readonly condition: Condition;
  /** The package that states it. Undefined for the inputs. */
  readonly parent?: string | undefined;
}

interface Requirer {
  readonly entry: Entry | undefined;
  readonly name: string;
  readonly extra: string;
}

export class Walk {
  /** By the name of the required package. Includes requirements whose markers never hold. */
  private readonly requirements: ReadonlyMap<string, readonly InForce[]>;

  /**
   * Walks from the requirements in `roots`. For a package with several entries, `installs` says where the lock installs
   * each. Requirements that fail `isTaken` are not followed.
   */
  constructor(
    graph: PinnedGraph,
    roots: readonly Dependency[],
    installs: (entry: Entry) => Condition,
    isTaken: (condition: Condition, dependency: Dependency, parent: Entry | undefined) => boolean = () => true,
  ) {
    const requirers = new Map<string, Requirer>();
    const inForceUnder = ({ name, entry, extra }: Requirer, where: Condition): InForce[] =>
      graph
        .requirementsUnder(name, entry, extra)
        .filter(({ dependency, condition }) => isTaken(condition, dependency, entry))
        .map(({ dependency, condition }) => ({ dependency, condition: and(where, condition), parent: name }));

    /** Each entry that a requirement leads to, once for itself and once for each extra that is asked of it. */
    function targetsOf({ dependency: { name, extras }, condition }: InForce): Reached<Requirer>[] {
      const entries = graph.catalog.entries.get(name) ?? [undefined];
      return entries.flatMap((entry, position) => {
        const where = entry && entries.length > 1 ? and(condition, installs(entry)) : condition;
        return ["", ...extras].map(
          (extra): Reached<Requirer> => [
            cached(requirers, `${name} ${position} ${extra}`, () => ({ name, entry, extra })),
            where,
          ],
        );
      });
    }

    const stated = effective(graph.catalog, roots)
      .map((dependency) => ({
        dependency,
        condition: underAnySelection(conditionOf(dependency.marker)),
      }))
      .filter(({ dependency, condition }) => isTaken(condition, dependency, undefined));
    const reached = propagate(stated.flatMap(targetsOf), (requirer, where) =>
      inForceUnder(requirer, where).flatMap(targetsOf),
    );
    const all = [...stated, ...[...reached].flatMap(([requirer, where]) => inForceUnder(requirer, where))];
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
