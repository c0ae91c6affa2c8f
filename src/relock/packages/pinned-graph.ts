// The dependency graph of a lock's pins, built from each package's own metadata rather than from what the lock lists.

import { cached, groupBy } from "../../collections.ts";
import type { Entry } from "../../lock/model.ts";
import type { Condition } from "../../packaging/condition.ts";
import { underSelection } from "../../packaging/environments.ts";
import { conditionOf } from "../../packaging/marker-conditions.ts";
import { allows } from "../../packaging/specifier.ts";
import { gatingExtras } from "../../recipe/dependency.ts";
import type { Dependency } from "../../recipe/model.ts";
import type { Catalog } from "./catalog.ts";
import { DIRECT, pinnedVersion, type Release } from "./release.ts";
import { effective } from "./requirements.ts";
import { narrowed, type Scope } from "./scope.ts";

/** The packages that some requirements pull in, directly or indirectly. */
export interface Reach {
  readonly names: ReadonlySet<string>;
  /** The packages whose pinned versions some requirement does not allow. */
  readonly unsatisfied: ReadonlySet<string>;
}

const inScope = (scope: Scope | undefined, dependencies: Dependency[]): Dependency[] =>
  scope ? narrowed(scope, dependencies) : dependencies;

/** Follows requirements through a lock's own pins. It chooses no versions, so it can score guesses before uv runs. */
export class PinnedGraph {
  readonly catalog: Catalog;
  readonly releases: ReadonlyMap<string, readonly Release[]>;
  private readonly edges = new Map<
    Scope | undefined,
    Map<string, { dependency: Dependency; onlyForExtras: string[] }[]>
  >();

  private readonly byExtra = new Map<Entry | string, Map<string, { dependency: Dependency; condition: Condition }[]>>();

  private constructor(catalog: Catalog, releases: PinnedGraph["releases"]) {
    this.catalog = catalog;
    this.releases = releases;
  }

  static async of(catalog: Catalog): Promise<PinnedGraph> {
    return new PinnedGraph(catalog, await catalog.pinnedReleases());
  }

  releaseOf(entry: Entry): Release | undefined {
    return this.releases.get(entry.name)?.[(this.catalog.entries.get(entry.name) ?? []).indexOf(entry)];
  }

  /** An entry's requirements, after overrides. `entry` is undefined for a local project that the lock leaves out. */
  requirementsOf(name: string, entry: Entry | undefined): Dependency[] {
    const requires = (entry ? this.releaseOf(entry) : this.releases.get(name)?.[0])?.requires ?? [];
    return effective(this.catalog, requires, { name, version: entry ? pinnedVersion(entry) : DIRECT });
  }

  /** The requirements of all entries on one package, including those of extras that nothing asks for. */
  everyRequirementOn(name: string): Dependency[] {
    const all = this.catalog.lock.entries.flatMap((entry) => this.requirementsOf(entry.name, entry));
    return all.filter((each) => each.name === name);
  }

  /** The requirements that one extra adds, each with where it applies. For `""`, those that belong to no extra. */
  requirementsUnder(
    name: string,
    entry: Entry | undefined,
    extra: string,
  ): readonly { dependency: Dependency; condition: Condition }[] {
    const byExtra = cached(this.byExtra, entry ?? name, () => {
      const tagged = this.requirementsOf(name, entry).flatMap((dependency) => {
        const onlyForExtras = gatingExtras(dependency);
        return (onlyForExtras.length > 0 ? onlyForExtras : [""]).map((forExtra) => ({
          forExtra,
          dependency,
          condition: underSelection(conditionOf(dependency.marker), [{ kind: "extras", name: forExtra }]),
        }));
      });
      return groupBy(tagged, ({ forExtra }) => forExtra);
    });
    return byExtra.get(extra) ?? [];
  }

  private edgesOf(scope: Scope | undefined, name: string): { dependency: Dependency; onlyForExtras: string[] }[] {
    return cached(
      cached(this.edges, scope, () => new Map()),
      name,
      () => {
        const requires = (this.catalog.entries.get(name) ?? [undefined]).flatMap((entry) =>
          this.requirementsOf(name, entry),
        );
        return inScope(scope, requires).map((dependency) => ({ dependency, onlyForExtras: gatingExtras(dependency) }));
      },
    );
  }

  /** Everything that `requirements` pull in. Without a scope, markers are ignored except for their `extra` tests. */
  reach(scope: Scope | undefined, requirements: readonly Dependency[]): Reach {
    const names = new Set<string>();
    const unsatisfied = new Set<string>();
    const visited = new Set<string>();
    const pending = inScope(scope, effective(this.catalog, requirements));
    for (const { name, extras, specifier } of pending) {
      names.add(name);
      if (this.catalog.entries.get(name)?.every((entry) => !allows(specifier, pinnedVersion(entry))))
        unsatisfied.add(name);
      for (const extra of ["", ...extras].filter((each) => !visited.has(`${name} ${each}`))) {
        visited.add(`${name} ${extra}`);
        const switchedOn = this.edgesOf(scope, name).filter(({ onlyForExtras }) =>
          extra === "" ? onlyForExtras.length === 0 : onlyForExtras.includes(extra),
        );
        pending.push(...switchedOn.map(({ dependency }) => dependency));
      }
    }
    return { names, unsatisfied };
  }
}
