import { cached } from "../../collections.ts";
import { allows } from "../../packaging/specifier.ts";
import type { Dependency } from "../../recipe/model.ts";
import { type Catalog, DIRECT, pinnedVersion, type Release } from "./catalog.ts";
import { effective, gatingExtras } from "./requirements.ts";
import { narrowed, type Scope } from "./scope.ts";

export interface Reach {
  readonly names: ReadonlySet<string>;
  /** Those whose pins some requirement does not allow. */
  readonly unsatisfied: ReadonlySet<string>;
}

const inScope = (scope: Scope | undefined, dependencies: Dependency[]): Dependency[] =>
  scope ? narrowed(scope, dependencies) : dependencies;

/** Follows requirements through a lock's own pins. It chooses no version: it serves to weigh guesses before uv runs. */
export class PinnedGraph {
  readonly catalog: Catalog;
  readonly releases: ReadonlyMap<string, readonly Release[]>;
  private readonly edges = new Map<Scope | undefined, Map<string, { dependency: Dependency; gates: string[] }[]>>();

  private constructor(catalog: Catalog, releases: PinnedGraph["releases"]) {
    this.catalog = catalog;
    this.releases = releases;
  }

  static async of(catalog: Catalog): Promise<PinnedGraph> {
    return new PinnedGraph(catalog, await catalog.pinnedReleases());
  }

  private edgesOf(scope: Scope | undefined, name: string): { dependency: Dependency; gates: string[] }[] {
    return cached(
      cached(this.edges, scope, () => new Map()),
      name,
      () => {
        const versions = this.catalog.entries.get(name)?.map(pinnedVersion) ?? [];
        const requires = (this.releases.get(name) ?? []).flatMap((release, at) =>
          effective(this.catalog, release.requires, { name, version: versions[at] ?? DIRECT }),
        );
        return inScope(scope, requires).map((dependency) => ({ dependency, gates: gatingExtras(dependency) }));
      },
    );
  }

  /** Without a scope, markers count only for the extras that they ask for. */
  reach(scope: Scope | undefined, requirements: readonly Dependency[]): Reach {
    const [names, unsatisfied, visited] = [new Set<string>(), new Set<string>(), new Set<string>()];
    const pending = inScope(scope, effective(this.catalog, requirements));
    for (const { name, extras, specifier } of pending) {
      names.add(name);
      if (this.catalog.entries.get(name)?.every((entry) => !allows(specifier, pinnedVersion(entry))))
        unsatisfied.add(name);
      for (const extra of ["", ...extras].filter((each) => !visited.has(`${name} ${each}`))) {
        visited.add(`${name} ${extra}`);
        const switchedOn = this.edgesOf(scope, name).filter(({ gates }) =>
          extra === "" ? gates.length === 0 : gates.includes(extra),
        );
        pending.push(...switchedOn.map(({ dependency }) => dependency));
      }
    }
    return { names, unsatisfied };
  }
}
