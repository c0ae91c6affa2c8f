import { posix } from "node:path";
import { unique, uniqueBy } from "../collections.ts";
import { comesFromIndex, type Entry } from "../lock/model.ts";
import { and, type Condition, or, without } from "../packaging/condition.ts";
import { isPossible, selected, underAnySelection, underSelection } from "../packaging/environments.ts";
import { formatRequirement } from "../packaging/requirement.ts";
import { describeSource, isRemote, sourcePlace, sourceSatisfies } from "../packaging/source.ts";
import { allows } from "../packaging/specifier.ts";
import type { Dependency } from "../recipe/model.ts";
import { quote, quoteSome } from "../text/phrase.ts";
import { type Catalog, pinnedVersion } from "./catalog.ts";
import type { Plan } from "./infer.ts";
import type { Resolution } from "./resolution.ts";
import type { Pin } from "./resolver.ts";
import { anywhere, effective, within } from "./scope.ts";
import { Survey } from "./survey.ts";

/** One way in which a lock is not what its inputs produce. */
export interface Drift {
  /** `excess` and `lack`: installed where it is not needed, and the reverse. */
  readonly kind: "extraneous" | "missing" | "version" | "source" | "excess" | "lack" | "edge";
  readonly name: string;
  readonly entry?: Entry | undefined;
  /** The environments and selections in which the lock is wrong. */
  readonly where: Condition;
  /** What locking again gives; the condition includes extras and groups. */
  readonly expected: readonly Pin[];
  readonly cause?: string | undefined;
}

/** A needed package whose own dependencies are unknown. */
export interface BlindSpot {
  readonly name: string;
  readonly reason: string;
  readonly isOutage: boolean;
  /** Changes whenever its dependencies might. */
  readonly fingerprint: string;
}

export interface Comparison {
  readonly drifts: readonly Drift[];
  readonly blindSpots: readonly BlindSpot[];
  readonly pins: readonly Pin[];
}

/** A requirement that is in force, and who states it. */
interface Demand {
  readonly dependency: Dependency;
  readonly parent: string | undefined;
}

const switchOf = ({ added }: Resolution): Condition => !added || selected(added);

/** Compares a lock with its resolutions by meaning: names, versions, sources, and the environments that markers select. */
class Comparer {
  private readonly plan: Plan;
  private readonly catalog: Catalog;
  private readonly resolutions: readonly Resolution[];
  private readonly demands: readonly Demand[];

  constructor(plan: Plan, resolutions: readonly Resolution[], demands: readonly Demand[]) {
    this.plan = plan;
    this.catalog = plan.catalog;
    this.resolutions = resolutions;
    this.demands = demands;
  }

  /** The project itself, which some lockers list and others do not. */
  isOwnProject({ source, name }: Entry): boolean {
    if (source?.kind !== "directory") return false;
    const folder = posix.dirname(this.catalog.lock.path);
    return (
      this.catalog.recipe.roots.some((root) => root.folder === source.location && root.name === name) ||
      source.location === folder
    );
  }

  private expected(name: string): Pin[] {
    const [standard, ...others] = this.resolutions;
    const own = (resolution: Resolution | undefined, key: string): Condition =>
      anywhere(resolution?.pins.get(name)?.filter(({ version }) => version.key === key) ?? []);
    return uniqueBy(
      this.resolutions.flatMap(({ pins }) => pins.get(name) ?? []),
      ({ version }) => version.key,
    ).map((pin) => {
      const always = own(standard, pin.version.key);
      const more = others
        .filter((each) => own(each, pin.version.key) !== always)
        .map((each) => and(switchOf(each), own(each, pin.version.key)));
      return { ...pin, condition: or(always, ...more) };
    });
  }

  /** The part of the lock's behaviour that `wrong` picks out, over every install. */
  private across(wrong: (resolution: Resolution) => Condition): Condition {
    const regions = this.resolutions.map((resolution) => [resolution, wrong(resolution)] as const);
    const real = regions.filter(
      ([resolution, region]) => isPossible(region) && (!resolution.added || region !== regions[0]?.[1]),
    );
    return or(...real.map(([resolution, region]) => and(switchOf(resolution), region)));
  }

  /** A marker could hide a package behind two extras at once, or behind a group that the lock does not list. */
  private hidden(entry: Entry): Condition {
    const [standard] = this.resolutions;
    if (!standard || this.catalog.lock.markers === "absent" || underSelection(entry.condition, []) === entry.condition)
      return false;
    const shown = this.resolutions.filter((each) => !each.added || each.installs(entry) !== standard.installs(entry));
    const actual = within(
      this.plan.scope,
      and(entry.condition, this.catalog.lock.compatible, ...standard.selectors.map(selected)),
    );
    return without(actual, or(...shown.map((each) => and(switchOf(each), each.installs(entry)))));
  }

  private async sourceDrift(entry: Entry): Promise<string | undefined> {
    const { recipe, suppliers } = this.catalog;
    const { name, source } = entry;
    const declared = this.catalog.sourcesOf(name);
    const stated = declared.length > 0 ? quoteSome(unique(declared.map(describeSource))) : "an index";
    if (source)
      return declared.some((each) => sourceSatisfies(source, each))
        ? undefined
        : `the lock takes it from ${quote(describeSource(source))}, and the inputs from ${stated}`;
    if (!comesFromIndex(entry)) {
      const places = [
        ...recipe.settings.indexes.map(({ url }) => url).filter((url) => !isRemote(url)),
        ...declared.map(sourcePlace),
      ];
      return places.length > 0 ? undefined : "the lock takes it from a local file, and the inputs from an index";
    }
    const binding = this.demands
      .filter(({ dependency }) => dependency.name === name && !dependency.elsewhereToo && !dependency.marker)
      .map(({ dependency }) => dependency);
    const isLocal =
      recipe.rootsAreLocal &&
      [...recipe.roots, ...recipe.locals].some(
        (project) =>
          project.name === name &&
          !this.demands.some(({ dependency }) => dependency.name === name && dependency.elsewhereToo),
      );
    if (isLocal || binding.some(({ sources }) => sources?.length))
      return `the lock takes it from an index, and the inputs from ${stated}`;
    const bound = binding.flatMap(({ indexes }) => indexes ?? []).filter(isRemote);
    const supply = bound.length > 0 ? await suppliers.ofEntry(entry) : undefined;
    const actual =
      entry.index ?? (supply?.kind === "answered" && supply.isMatch ? supply.listings[0]?.index.url : undefined);
    if (
      actual === undefined ||
      bound.length === 0 ||
      bound.some((url) => suppliers.familyOf(url) === suppliers.familyOf(actual))
    )
      return undefined;
    return `the lock takes it from ${quote(actual)}, and the inputs from ${quoteSome(unique(bound))}`;
  }

  private versionCause(entry: Entry): string | undefined {
    const constraints = this.catalog.recipe.settings.constraints.map((dependency) => ({
      dependency,
      parent: "a constraint",
    }));
    const broken = [...this.demands, ...constraints].find(
      ({ dependency }) => dependency.name === entry.name && !allows(dependency.specifier, pinnedVersion(entry)),
    );
    if (!broken) return undefined;
    const who =
      broken.parent === undefined ? "the project" : broken.parent.includes(" ") ? broken.parent : quote(broken.parent);
    return `${who} requires ${quote(formatRequirement(broken.dependency))}`;
  }

  async compare(name: string, isMentioned: (name: string) => boolean): Promise<Drift[]> {
    const { lock, recipe } = this.catalog;
    const all = this.catalog.entries.get(name) ?? [];
    const entries = all.filter((entry) => !this.isOwnProject(entry));
    const expected = this.expected(name);
    const drift = (kind: Drift["kind"], entry: Entry | undefined, where: Condition, cause?: string): Drift[] =>
      isPossible(where) ? [{ kind, name, entry, where, expected, cause }] : [];
    if (entries.length === 0) {
      const project = this.catalog.localProject(name);
      const isOptional =
        all.length > 0 || recipe.isOmitted(name) || (project && (!project.isPackage || recipe.roots.includes(project)));
      return isOptional ? [] : drift("missing", undefined, anywhere(expected));
    }
    if (expected.length === 0) {
      // Some lockers keep a dependency whose marker can never hold in the lock's range.
      const isDormant = (entry: Entry): boolean =>
        (this.plan.scope.kind === "universal" || lock.markers === "absent") &&
        !isPossible(within(this.plan.scope, entry.condition)) &&
        isMentioned(name);
      return entries
        .filter((entry) => !isDormant(entry))
        .flatMap((entry) => drift("extraneous", entry, isPossible(entry.condition) ? entry.condition : true));
    }

    const sources = await Promise.all(
      entries.map(async (entry) =>
        drift("source", entry, true, await this.sourceDrift(entry)).filter(({ cause }) => cause),
      ),
    );
    if (sources.flat().length > 0) return sources.flat();
    const needed = (resolution: Resolution): Condition => anywhere(resolution.pins.get(name) ?? []);
    if (lock.markers === "absent") {
      const isLocked = (pin: Pin): boolean => entries.some((entry) => pinnedVersion(entry).key === pin.version.key);
      return entries
        .slice(0, 1)
        .flatMap((entry) => drift("version", entry, !expected.every(isLocked), this.versionCause(entry)));
    }
    const versions = entries.flatMap((entry) => {
      const others = (resolution: Resolution): Pin[] =>
        (resolution.pins.get(name) ?? []).filter(({ version }) => version.key !== pinnedVersion(entry).key);
      const where = this.across((resolution) => and(resolution.installs(entry), anywhere(others(resolution))));
      return isPossible(where) ? drift("version", entry, where, this.versionCause(entry)) : [];
    });
    if (versions.length > 0) return versions;

    // One marker for all groups is as wide as the widest group needs.
    const allowed = (resolution: Resolution): Condition =>
      lock.markers === "coarse" && needed(resolution) !== false
        ? underAnySelection(anywhere(expected))
        : needed(resolution);
    const excess = entries.flatMap((entry) =>
      drift(
        "excess",
        entry,
        or(
          this.across((each) => without(each.installs(entry), allowed(each))),
          this.hidden(entry),
        ),
      ),
    );
    const lacking = this.across((each) => without(needed(each), or(...entries.map(each.installs))));
    return [...excess, ...drift("lack", entries[0], lacking)];
  }
}

/** Edges that installers follow, but that the parent's own metadata does not have. */
async function inventedEdges(catalog: Catalog): Promise<Drift[]> {
  const drifts = (catalog.lock.edgesBind ? catalog.lock.entries.filter(comesFromIndex) : []).map(async (parent) => {
    const version = pinnedVersion(parent);
    const { requires, blindness } = await catalog.release(parent.name, version);
    const real = [parent, ...requires, ...effective(catalog, requires, { name: parent.name, version })].map(
      ({ name }) => name,
    );
    const invented = blindness ? [] : parent.edges.filter((name) => !real.includes(name) && catalog.entries.has(name));
    return invented.map(
      (name): Drift => ({
        kind: "edge",
        name,
        entry: catalog.entries.get(name)?.[0],
        where: true,
        expected: [],
        cause: parent.name,
      }),
    );
  });
  return (await Promise.all(drifts)).flat();
}

export async function compareWithLock(plan: Plan, resolutions: readonly Resolution[]): Promise<Comparison> {
  const { catalog } = plan;
  const pins = resolutions.flatMap((resolution) => [...resolution.pins.values()].flat());
  const resolved = await Promise.all(
    uniqueBy(pins, ({ name, version }) => `${name} ${version.key}`).map(async (pin) => ({
      ...pin,
      release: await catalog.release(pin.name, pin.version),
    })),
  );
  const demands: Demand[] = [
    ...resolutions.flatMap(({ requirements }) => requirements.map((dependency) => ({ dependency, parent: undefined }))),
    ...resolved.flatMap(({ name, version, release }) =>
      effective(catalog, release.requires, { name, version }).map((dependency) => ({ dependency, parent: name })),
    ),
  ].sort((a, b) => Number(a.dependency.marker !== undefined) - Number(b.dependency.marker !== undefined));
  const comparer = new Comparer(plan, resolutions, demands);

  const survey = await Survey.of(catalog);
  const roots = [
    ...catalog.recipe.required,
    ...plan.chosen.flatMap((part) => part.requirements),
    ...resolutions.flatMap(({ requirements }) => requirements),
  ];
  let mentioned: ReadonlySet<string> | undefined;
  const isMentioned = (name: string): boolean => {
    mentioned ??= survey.reach({ kind: "universal", domain: true }, roots).names;
    return mentioned.has(name);
  };
  const names = unique([...catalog.entries.keys(), ...pins.map(({ name }) => name)]).sort();
  const drifts = (await Promise.all(names.map((name) => comparer.compare(name, isMentioned)))).flat();
  const edges = (await inventedEdges(catalog)).filter((edge) => drifts.every(({ name }) => name !== edge.name));

  const spot = (name: string, reason: string, isOutage = false): BlindSpot => {
    const asked = demands
      .filter(({ dependency }) => dependency.name === name)
      .flatMap(({ dependency }) => dependency.extras);
    const locked = (catalog.entries.get(name) ?? []).map(
      ({ version, source }) => `${version?.key} ${source && describeSource(source)}`,
    );
    return { name, reason, isOutage, fingerprint: [name, ...locked.sort(), ...unique(asked).sort()].join(" ") };
  };
  const isUnread = (entry: Entry): boolean => comparer.isOwnProject(entry) && !catalog.localProject(entry.name);
  const isSpare = (entry: Entry): boolean =>
    catalog.lock.markers === "absent" &&
    pins.some(({ name }) => name === entry.name) &&
    !pins.some(({ name, version }) => name === entry.name && version.key === pinnedVersion(entry).key);
  const blindSpots = [
    ...resolved.flatMap(({ name, release }) =>
      release.blindness && catalog.entries.has(name) ? spot(name, release.blindness, release.isOutage) : [],
    ),
    ...catalog.lock.entries
      .filter(isUnread)
      .map(({ name }) => spot(name, "is the project itself, whose dependencies are not among the inputs")),
    ...catalog.lock.entries
      .filter(isSpare)
      .map(({ name }) => spot(name, "has several versions, and this lock format does not say where each applies")),
  ];
  return { drifts: [...drifts, ...edges], blindSpots, pins };
}
