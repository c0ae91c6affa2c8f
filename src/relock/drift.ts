import { cached, uniqueBy } from "../collections.ts";
import { releaseKey } from "../lock/diff.ts";
import type { Entry } from "../lock/model.ts";
import { ANY_POINT, and, anywhere, type Condition, or, project, without } from "../packaging/condition.ts";
import { covers, isPossible, selected, underAnySelection, underSelection } from "../packaging/environments.ts";
import { formatRequirement } from "../packaging/requirement.ts";
import { allows } from "../packaging/specifier.ts";
import { isNativePdm } from "../recipe/command.ts";
import type { Dependency, Part } from "../recipe/model.ts";
import { quote } from "../text/phrase.ts";
import { type Catalog, pinnedVersion } from "./catalog.ts";
import type { Plan } from "./infer.ts";
import type { Resolution } from "./resolution.ts";
import type { Pin } from "./resolver.ts";
import { within } from "./scope.ts";
import { sourceDrift } from "./source-drift.ts";
import type { Survey } from "./survey.ts";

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

/** A requirement that is in force, and who states it. */
export interface Demand {
  readonly dependency: Dependency;
  readonly parent: string | undefined;
}

const switchOf = ({ added }: Resolution): Condition => !added || selected(added);

const onAnyRelease = (condition: Condition): Condition =>
  project(condition, (axis) => (axis.includes("platform_release") ? ANY_POINT : undefined));

/** Compares a lock with its resolutions by meaning: names, versions, sources, and the environments that markers select. */
export class Comparer {
  private readonly plan: Plan;
  private readonly catalog: Catalog;
  private readonly resolutions: readonly Resolution[];
  private readonly demands: readonly Demand[];
  private readonly survey: Survey;
  private readonly reaches = new Map<Resolution, ReadonlySet<string>>();

  constructor(plan: Plan, resolutions: readonly Resolution[], demands: readonly Demand[], survey: Survey) {
    this.survey = survey;
    this.plan = plan;
    this.catalog = plan.catalog;
    this.resolutions = resolutions;
    this.demands = demands;
  }

  /** An export of some groups keeps the markers that PDM worked out for all of them. */
  private get leavesOutGroups(): boolean {
    const { lock, recipe } = this.catalog;
    const isOffered = (part: Part): boolean =>
      this.plan.chosen.includes(part) || this.resolutions.some(({ added }) => added?.name === part.selector.name);
    return lock.format === "pylock" && !isNativePdm(lock) && !recipe.optional.every(isOffered);
  }

  private reachOf(resolution: Resolution): ReadonlySet<string> {
    return cached(this.reaches, resolution, () => this.survey.reach(this.plan.scope, resolution.requirements).names);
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

  /** Without markers it is unknown where each of a name's pins applies, but some requirement must allow it. */
  private async allowedByNothing(entries: readonly Entry[]): Promise<Entry[]> {
    if (entries.length < 2) return [];
    const { catalog } = this;
    const declared = await Promise.all(catalog.lock.entries.map((entry) => catalog.releaseOf(entry)));
    const asked = [
      ...this.demands.map(({ dependency }) => dependency),
      ...declared.flatMap(({ requires }) => requires),
    ];
    return entries.filter(
      (entry) => !asked.some(({ name, specifier }) => name === entry.name && allows(specifier, pinnedVersion(entry))),
    );
  }

  async compare(name: string, isMentioned: (name: string) => boolean): Promise<Drift[]> {
    const { lock, recipe } = this.catalog;
    const all = this.catalog.entries.get(name) ?? [];
    const entries = all.filter((entry) => !this.catalog.isOwnProject(entry));
    const expected = this.expected(name);
    const drift = (kind: Drift["kind"], entry: Entry | undefined, where: Condition, cause?: string): Drift[] =>
      isPossible(where) ? [{ kind, name, entry, where, expected, cause }] : [];
    if (entries.length === 0) {
      const local = this.catalog.localProject(name);
      const isVirtual =
        local?.isPackage === false ||
        this.demands.some(({ dependency }) => dependency.name === name && dependency.isVirtual);
      const isOptional =
        all.length > 0 ||
        recipe.isOmitted(name) ||
        (isVirtual && lock.format === "pylock") ||
        (local && recipe.roots.includes(local));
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
        drift("source", entry, true, await sourceDrift(this.catalog, this.demands, entry)).filter(({ cause }) => cause),
      ),
    );
    if (sources.flat().length > 0) return sources.flat();
    const needed = (resolution: Resolution): Condition => anywhere(resolution.pins.get(name) ?? []);
    if (lock.markers === "absent") {
      const isLocked = (pin: Pin): boolean => entries.some((entry) => pinnedVersion(entry).key === pin.version.key);
      const forbidden = await this.allowedByNothing(entries);
      return (forbidden.length > 0 ? forbidden : expected.every(isLocked) ? [] : entries.slice(0, 1)).flatMap((entry) =>
        drift("version", entry, true, this.versionCause(entry)),
      );
    }
    // On one machine a second pin has no business, even behind a marker that is false there.
    const isStray = (entry: Entry): boolean =>
      this.plan.scope.kind === "machine" &&
      within(this.plan.scope, entry.condition) === false &&
      expected.every(({ version }) => version.key !== pinnedVersion(entry).key);
    const strays = entries.filter(isStray).flatMap((entry) => drift("extraneous", entry, entry.condition));
    if (strays.length > 0) return strays;
    const versions = entries.flatMap((entry) => {
      const others = (resolution: Resolution): Pin[] =>
        (resolution.pins.get(name) ?? []).filter(({ version }) => version.key !== pinnedVersion(entry).key);
      const where = this.across((resolution) => and(resolution.installs(entry), anywhere(others(resolution))));
      return isPossible(where) ? drift("version", entry, where, this.versionCause(entry)) : [];
    });
    if (versions.length > 0) return versions;

    // PDM gives a package one marker for all groups, and every group with a path to it, even one that no machine takes.
    const isInGroup = (resolution: Resolution): boolean =>
      needed(resolution) !== false || this.reachOf(resolution).has(name);
    const allowed = (resolution: Resolution): Condition =>
      lock.markers === "coarse" && isInGroup(resolution)
        ? this.leavesOutGroups || underAnySelection(anywhere(expected))
        : needed(resolution);
    // Lockers disagree on whether releases of an operating system are ordered as text or as versions.
    const testsRelease = expected.some(({ condition }) => onAnyRelease(condition) !== condition);
    const beyond = (own: Condition, other: Condition): Condition =>
      without(own, testsRelease ? onAnyRelease(other) : other);
    const excess = entries.flatMap((entry) =>
      drift(
        "excess",
        entry,
        or(
          this.across((each) => beyond(each.installs(entry), allowed(each))),
          this.hidden(entry),
        ),
      ),
    );
    const lacking = this.across((each) => beyond(needed(each), or(...entries.map(each.installs))));
    return [...excess, ...drift("lack", entries[0], lacking)];
  }
}

/** Whether the base had the same fault. */
export function wasThere(drift: Drift, base: { readonly drifts: readonly Drift[] } | undefined): boolean {
  const pinOf = ({ entry, kind }: Drift): string | undefined =>
    kind === "edge" || !entry ? undefined : releaseKey(entry);
  const causeOf = ({ kind, cause }: Drift): string | undefined =>
    kind === "edge" || kind === "source" ? cause : undefined;
  const isSame = (old: Drift): boolean =>
    old.kind === drift.kind &&
    old.name === drift.name &&
    causeOf(old) === causeOf(drift) &&
    covers(old.where, drift.where) &&
    // A marker that was too wide or narrow stays the base's fault when the version moves on.
    (drift.kind === "excess" || drift.kind === "lack" || pinOf(old) === pinOf(drift));
  return base?.drifts.some(isSame) ?? false;
}
