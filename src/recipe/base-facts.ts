// Supplies the dependencies of packages whose metadata cannot be read without fetching or building them. They are taken
// from the lock on the base branch, which has been reviewed.

import { unique } from "../collections.ts";
import { entriesByName, releaseKey } from "../lock/entries.ts";
import { comesFromIndex, contentText, type Edge, type Entry, type Lock } from "../lock/model.ts";
import { and, anywhere, type Condition, without } from "../packaging/condition.ts";
import { markerOf } from "../packaging/condition-text.ts";
import { isPossible, selectorsIn, underSelection } from "../packaging/environments.ts";
import { type Comparison, type Marker, mapComparisons } from "../packaging/marker.ts";
import { conditionOf } from "../packaging/marker-conditions.ts";
import { type DirectSource, sourceLocation } from "../packaging/source.ts";
import { gatingExtras } from "./dependency.ts";
import type { Dependency, Project } from "./model.ts";

/** The dependencies that the locks list for a package whose metadata cannot be read. */
export interface ListedDependencies {
  /** Those that the base's lock confirms. */
  readonly requires: readonly Dependency[];
  /** Those that only the changed lock lists. */
  readonly claims: readonly Dependency[];
}

/** Whether a change touches anything that could set the dependencies of the project in a folder. */
export type FolderTest = (folder: string) => Promise<boolean>;

/** Turns an edge's condition into a requirement's marker: `'x' in extras` becomes `extra == 'x'`. */
function requirementMarker(condition: Condition): Marker | undefined {
  const marker = markerOf(condition);
  const asExtra = (test: Comparison): Comparison =>
    test.variable === "extras"
      ? { ...test, variable: "extra", operator: test.operator === "in" ? "==" : "!=", reversed: false }
      : test;
  return marker && mapComparisons(marker, asExtra);
}

/** The entries' dependencies, without those of their groups, which a package's users never install. */
const packageEdges = (entries: readonly Entry[]): Edge[] =>
  entries
    .flatMap(({ edges }) => edges)
    .filter(({ condition }) => selectorsIn(condition).every(({ kind }) => kind === "extras"));

/** A key that changes whenever the entry's own dependencies might, as far as the lock can tell. */
export const identityOfRelease = (entry: Entry): string =>
  [releaseKey(entry), ...(entry.source || !comesFromIndex(entry) ? entry.files.map(contentText) : [])].join(" ");

export class BaseFacts {
  /**
   * The lock on the base branch. Undefined for a lock that the change adds. In a full audit, a lock is its own base.
   */
  readonly base: Lock | undefined;
  readonly isFolderEdited: FolderTest;
  private readonly lock: Lock;
  private readonly old: ReadonlyMap<string, readonly Entry[]>;
  private readonly current: ReadonlyMap<string, readonly Entry[]>;

  constructor(lock: Lock, base: Lock | undefined, isFolderEdited: FolderTest = async () => false) {
    this.lock = lock;
    this.base = base;
    this.isFolderEdited = isFolderEdited;
    this.old = entriesByName(base);
    this.current = entriesByName(lock);
  }

  /** Whether the lock is the base's own: in a full audit, or if the change leaves it alone. */
  get isOwnBase(): boolean {
    return this.base === this.lock;
  }

  baseEntriesOf(name: string): readonly Entry[] {
    return this.old.get(name) ?? [];
  }

  /** Whether the base lacked this version of the package, from this source. */
  isNewRelease(entry: Entry): boolean {
    return this.baseEntriesOf(entry.name).every((old) => releaseKey(old) !== releaseKey(entry));
  }

  /** Whether the package's dependencies may differ from those that it had on the base. */
  private async hasChanged(entry: Entry): Promise<boolean> {
    const isSame = this.baseEntriesOf(entry.name).some((old) => identityOfRelease(old) === identityOfRelease(entry));
    return !isSame || (entry.source?.kind === "directory" && (await this.isFolderEdited(entry.source.location)));
  }

  /** The lock's direct sources for a package, if the base took it from the same places. */
  confirmedSources(name: string): DirectSource[] {
    const places = this.baseEntriesOf(name).flatMap(({ source }) => (source ? sourceLocation(source) : []));
    return (this.current.get(name) ?? []).flatMap(({ source }) =>
      source && places.includes(sourceLocation(source)) ? source : [],
    );
  }

  private asDependency({ name, extras, condition, versions = [], source }: Edge): Dependency[] {
    if (!isPossible(condition)) return [];
    const sources = [...this.confirmedSources(name), ...(source && !this.current.has(name) ? [source] : [])];
    const alternatives = versions.length > 1 ? versions : undefined;
    return [
      {
        name,
        extras,
        specifier: versions[0] ?? [],
        alternatives,
        marker: requirementMarker(condition),
        sources,
        isConditionalSource: true,
      },
    ];
  }

  /**
   * The packages of the base's lock that the changed lock keeps, at any version. They stand in for a lock that its own
   * inputs include, so that it cannot justify what the change adds to it.
   */
  keptPackages(): Dependency[] {
    return [...this.old]
      .filter(([name]) => this.current.has(name))
      .flatMap(([name, entries]) =>
        this.asDependency({
          name,
          extras: unique(entries.flatMap(({ extras = [] }) => extras.map((extra) => extra.name))),
          condition: anywhere(entries),
        }),
      );
  }

  /** Splits one of the lock's edges into the part that the base has too, and the rest. */
  private split(edge: Edge, olds: readonly Edge[]): { known: Edge; claimed: Edge } {
    const hasNewSource =
      (this.current.get(edge.name) ?? []).filter(({ source }) => source).length >
      this.confirmedSources(edge.name).length;
    const same = olds.filter(({ name, source }) => name === edge.name && !hasNewSource && (!edge.source || source));
    const extras = edge.extras.filter((extra) => same.some((old) => old.extras.includes(extra)));
    const isNewAnywhere = extras.length < edge.extras.length;
    return {
      known: { ...edge, extras, condition: and(edge.condition, anywhere(same)) },
      claimed: { ...edge, condition: isNewAnywhere ? edge.condition : without(edge.condition, anywhere(same)) },
    };
  }

  /**
   * An entry's dependencies according to the two locks. Undefined if that would rely on a lock whose installer does not
   * follow the listed dependencies.
   */
  async dependenciesOf(entry: Entry): Promise<ListedDependencies | undefined> {
    const sameName = this.baseEntriesOf(entry.name);
    const same = sameName.filter((old) => identityOfRelease(old) === identityOfRelease(entry));
    const olds = packageEdges(same.length > 0 ? same : sameName);
    const hasChanged = await this.hasChanged(entry);
    const canUseOldEdges = this.base?.installerFollowsEdges === true && !hasChanged;
    if (
      !canUseOldEdges &&
      (!this.lock.installerFollowsEdges || (sameName.length > 0 && !this.base?.installerFollowsEdges))
    )
      return undefined;
    const edges = (this.lock.installerFollowsEdges ? packageEdges([entry]) : []).map((edge) => this.split(edge, olds));
    // A package that has not changed cannot have lost a dependency.
    const confirmed = hasChanged ? edges.map(({ known }) => known) : olds;
    return {
      requires: confirmed.flatMap((edge) => this.asDependency(edge)),
      claims: edges.flatMap(({ claimed }) => this.asDependency(claimed)),
    };
  }

  /** Every dependency that the lock lists for an entry, whether or not the base confirms it. */
  listedFor(entry: Entry): Dependency[] {
    return packageEdges([entry]).flatMap((edge) => this.asDependency(edge));
  }

  /** Fills in a project's dynamic dependencies and extras from the locks. */
  async complete(project: Project): Promise<Project> {
    const entry = this.current.get(project.name)?.find(({ source }) => source?.location === project.folder);
    const listed = entry && project.dynamic.length > 0 ? await this.dependenciesOf(entry) : undefined;
    if (!entry || !listed) return project;
    const under = (extras: readonly string[]): Dependency[] =>
      listed.requires.flatMap((dependency) => {
        const rest = underSelection(
          conditionOf(dependency.marker),
          extras.map((name) => ({ kind: "extras", name })),
        );
        const isOwn = gatingExtras(dependency).join() === extras.join();
        return isOwn && rest !== false ? { ...dependency, marker: markerOf(rest) } : [];
      });
    const extraNames = unique([...listed.requires, ...listed.claims].flatMap(gatingExtras));
    return {
      ...project,
      dependencies: project.dynamic.includes("dependencies") ? under([]) : project.dependencies,
      extras: project.dynamic.includes("optional-dependencies")
        ? new Map(extraNames.map((name) => [name, under([name])]))
        : project.extras,
      claims: listed.claims.filter((claim) =>
        project.dynamic.includes(gatingExtras(claim).length > 0 ? "optional-dependencies" : "dependencies"),
      ),
    };
  }
}
