// Tells the resolver which versions each package has, and what each requires.

import { posix } from "node:path";
import { cached, groupBy, uniqueBy } from "../../collections.ts";
import { asUnavailable, isUnavailable } from "../../errors.ts";
import { entriesByName } from "../../lock/diff.ts";
import { comesFromIndex, type Entry, type Lock } from "../../lock/model.ts";
import { lockerOf } from "../../lockers/all.ts";
import type { Habits } from "../../lockers/locker.ts";
import { parseFilename } from "../../packaging/filename.ts";
import { forExtra } from "../../packaging/metadata.ts";
import { normalizeName } from "../../packaging/name.ts";
import { type DirectSource, sourcePlace } from "../../packaging/source.ts";
import { formatSpecifier, parseSpecifier, repairSpecifier } from "../../packaging/specifier.ts";
import { parseVersion, type Version } from "../../packaging/version.ts";
import { parseDependency } from "../../recipe/dependency.ts";
import { allDependencies, type Dependency, type Project, type Recipe } from "../../recipe/model.ts";
import type { Listing, Registry } from "../../registry/client.ts";
import type { ListedFile } from "../../registry/page.ts";
import { listingsOf, type Suppliers, type Supply } from "../../registry/supply.ts";
import { quote } from "../../text/phrase.ts";

/** What one version of a package declares, as far as that can be read without running anything. */
export interface Release {
  readonly requires: readonly Dependency[];
  readonly requiresPython?: string | undefined;
  /** Why its dependencies are not known. */
  readonly whyUnknown?: string | undefined;
  /** They are unknown only because an index failed. */
  readonly isOutage?: boolean | undefined;
}

export interface IndexAccess {
  readonly registry: Registry;
  readonly suppliers: Suppliers;
}

/** The version under which a direct source is resolved: its real one is unknown without a build. */
export const DIRECT = parseVersion("0+direct") as Version;

export const pinnedVersion = (entry: Entry): Version => (entry.source ? DIRECT : (entry.version ?? DIRECT));

const unknownRelease = (whyUnknown: string, isOutage = false): Release => ({ requires: [], whyUnknown, isOutage });

const releasesOfListing = new WeakMap<Listing, Map<string, { version: Version; files: ListedFile[] }>>();

function releasesIn(listing: Listing, name: string): Map<string, { version: Version; files: ListedFile[] }> {
  const releases = releasesOfListing.get(listing) ?? new Map();
  if (releases.size > 0) return releases;
  for (const file of listing.files) {
    const parsed = parseFilename(file.name, name);
    if (parsed?.name === name)
      cached(releases, parsed.version.key, () => ({ version: parsed.version, files: [] })).files.push(file);
  }
  releasesOfListing.set(listing, releases);
  return releases;
}

/** Unreadable ranges are dropped, as installers drop them. */
function cleanPythonRange(text: string | undefined): string | undefined {
  try {
    return formatSpecifier(parseSpecifier(repairSpecifier(text ?? ""))) || undefined;
  } catch (error) {
    return void asUnavailable(error);
  }
}

/** A release's wheels can differ in metadata. A locked one is preferred, and a pure one is the most general. */
function metadataFileOf(files: readonly ListedFile[], entries: readonly Entry[]): ListedFile | undefined {
  const locked = new Set(entries.flatMap((entry) => entry.files.map(({ name }) => name)));
  const rank = ({ name, metadata }: ListedFile): number =>
    8 * Number(name.endsWith(".whl")) +
    4 * Number(locked.has(name)) +
    2 * Number(metadata !== undefined) +
    Number(name.endsWith("-any.whl"));
  return files.reduce<ListedFile | undefined>(
    (best, file) => (!best || rank(file) > rank(best) ? file : best),
    undefined,
  );
}

/** The packages that a resolution of one recipe can draw on: index releases, local projects, and stand-ins for the rest. */
export class Catalog {
  readonly lock: Lock;
  readonly recipe: Recipe;
  readonly habits: Habits;
  readonly entries: ReadonlyMap<string, readonly Entry[]>;
  readonly suppliers: Suppliers;
  /** Every failure of an index that was papered over with a stand-in. */
  readonly outages = new Map<string, string>();
  private readonly registry: Registry;
  private readonly declared: Map<string, DirectSource[]>;
  private readonly releases = new Map<Entry | string, Promise<Release>>();

  constructor(lock: Lock, recipe: Recipe, { registry, suppliers }: IndexAccess) {
    this.lock = lock;
    this.recipe = recipe;
    this.habits = lockerOf(lock).habits;
    this.registry = registry;
    this.suppliers = suppliers;
    this.entries = entriesByName(lock);
    const ofProjects = [...recipe.roots, ...recipe.locals].map(
      ({ name, folder }): Pick<Dependency, "name" | "sources"> => ({
        name,
        sources: [{ kind: "directory", location: folder }],
      }),
    );
    const named = [...allDependencies(recipe).map((dependency) => this.named(dependency)), ...ofProjects].filter(
      ({ sources }) => sources?.length,
    );
    this.declared = new Map(
      [...groupBy(named, ({ name }) => name)].map(([name, group]) => [
        name,
        group.flatMap(({ sources }) => sources ?? []),
      ]),
    );
  }

  /** The direct sources that the inputs, or the packages read so far, name for a package. */
  sourcesOf(name: string): readonly DirectSource[] {
    return this.declared.get(name) ?? [];
  }

  /** A bare path or URL takes its name from the project there, or from the lock's entry for it. */
  named(dependency: Dependency): Dependency {
    const [source] = dependency.sources ?? [];
    if (dependency.name !== "" || !source) return dependency;
    const place = sourcePlace(source);
    const owner =
      this.recipe.locals.find(({ folder }) => folder === place) ??
      this.lock.entries.find((entry) => entry.source && sourcePlace(entry.source) === place);
    const guess = normalizeName(posix.basename(place).replace(/\W/g, "-")).replace(/^-|-$/g, "");
    return { ...dependency, name: owner?.name ?? (guess || "project") };
  }

  isDirect(name: string): boolean {
    const entries = this.entries.get(name) ?? [];
    return entries.length > 0 ? entries.some((entry) => pinnedVersion(entry) === DIRECT) : this.declared.has(name);
  }

  localProject(name: string): Project | undefined {
    const places = (this.entries.get(name) ?? []).flatMap(({ source }) => (source ? sourcePlace(source) : []));
    return [...this.recipe.locals, ...this.recipe.roots].find(
      (project) => project.name === name && places.every((place) => place === project.folder),
    );
  }

  /** The project itself, which some lockers list and others do not. */
  isOwnProject({ source, name }: Entry): boolean {
    if (source?.kind !== "directory") return false;
    const there = this.recipe.roots.filter((root) => root.folder === source.location && root.name !== "");
    return there.length > 0
      ? there.some((root) => root.name === name)
      : source.location === posix.dirname(this.lock.path);
  }

  private async supplies(name: string, entries: readonly Entry[]): Promise<Supply[]> {
    if (entries.length === 0 && !this.isDirect(name)) return [await this.suppliers.ofName(name)];
    return Promise.all(entries.filter(comesFromIndex).map((entry) => this.suppliers.ofEntry(entry)));
  }

  private async listings(name: string, entries = this.entries.get(name) ?? []): Promise<Listing[]> {
    return (await this.supplies(name, entries)).flatMap((supply) => {
      if (supply.kind === "unavailable") this.outages.set(name, supply.reason);
      return listingsOf(supply);
    });
  }

  /** A pin is always on offer: whether the index lists its files is another rule's question. */
  async versions(name: string): Promise<{ version: Version; requiresPython?: string | undefined }[]> {
    const pins = [...(this.entries.get(name) ?? []).map(pinnedVersion), ...(this.isDirect(name) ? [DIRECT] : [])];
    const listed = (await this.listings(name)).flatMap((listing) => [...releasesIn(listing, name).values()]);
    const usable = listed.filter(
      ({ version, files }) =>
        files.some(({ yanked }) => yanked === undefined) || pins.some(({ key }) => key === version.key),
    );
    const offers = usable.map(({ version, files }) => ({
      version,
      requiresPython: cleanPythonRange(
        (pins.some(({ key }) => key === version.key) ? metadataFileOf(files, this.entries.get(name) ?? []) : files[0])
          ?.requiresPython,
      ),
    }));
    return uniqueBy([...offers, ...pins.map((version) => ({ version }))], ({ version }) => version.key);
  }

  pinnedAt(name: string, version: Version): Entry[] {
    return (this.entries.get(name) ?? []).filter((entry) => pinnedVersion(entry).key === version.key);
  }

  /** One version can differ from index to index, so an entry is asked about by itself. */
  releaseOf(entry: Entry): Promise<Release> {
    return this.release(entry.name, pinnedVersion(entry), entry);
  }

  release(name: string, version: Version, entry = this.pinnedAt(name, version)[0]): Promise<Release> {
    return cached(this.releases, entry ?? `${name} ${version.key}`, async () => {
      const pinned = entry ? [entry] : [];
      const isFor = (text: string | undefined): boolean =>
        [version, ...pinned.map((each) => each.version)].some(
          (each) => each && each.key === parseVersion(text ?? "")?.key,
        );
      const stated = this.recipe.settings.metadata.filter((each) => each.name === name);
      const given = stated.find((each) => isFor(each.version)) ?? stated.find((each) => each.version === undefined);
      if (given) return { requires: given.requires, requiresPython: cleanPythonRange(given.requiresPython) };
      if (this.recipe.withoutTransitive) return { requires: [] };
      if (version.key === DIRECT.key) return this.localRelease(name);
      if (pinned.length > 0 && !pinned.some(comesFromIndex))
        return unknownRelease("is a local file, which is not opened");
      return this.indexRelease(name, version, pinned);
    });
  }

  private localRelease(name: string): Release {
    const project = this.localProject(name);
    if (!project) return unknownRelease("comes from a direct source, which is never fetched or built");
    const requires = [
      ...project.dependencies,
      ...[...project.extras].flatMap(([extra, list]) => list.map((each) => ({ ...each, ...forExtra(each, extra) }))),
    ];
    return {
      requires,
      whyUnknown: project.dynamic.length > 0 ? "has dynamic dependencies, which only its build would tell" : undefined,
    };
  }

  private async indexRelease(name: string, version: Version, pinned: readonly Entry[]): Promise<Release> {
    for (const listing of await this.listings(name, pinned.length > 0 ? pinned : undefined)) {
      const file = metadataFileOf(releasesIn(listing, name).get(version.key)?.files ?? [], pinned);
      if (!file) continue;
      const metadata = await this.registry.metadata(listing.index, name, file);
      if (isUnavailable(metadata)) {
        this.outages.set(name, metadata.unavailable);
        break;
      }
      if (!metadata)
        return unknownRelease(`has only ${quote(file.name)}, which declares no dependencies without a build`);
      for (const { name: child, url } of metadata.requires) {
        if (url !== undefined)
          this.declared.set(child, [
            ...this.sourcesOf(child),
            ...(parseDependency(`${child} @ ${url}`, "/").sources ?? []),
          ]);
      }
      return {
        requires: metadata.requires,
        requiresPython: cleanPythonRange(metadata.requiresPython ?? file.requiresPython),
      };
    }
    const outage = this.outages.get(name);
    return outage ? unknownRelease(outage, true) : unknownRelease("is not on a trusted index");
  }

  /** Asks for every pin's page and metadata at once, where a resolver would find them level by level. */
  async pinnedReleases(): Promise<Map<string, Release[]>> {
    const names = [...new Set([...this.entries.keys(), ...this.recipe.locals.map(({ name }) => name)])];
    const load = (name: string): Promise<Release[]> =>
      Promise.all(this.entries.get(name)?.map((entry) => this.releaseOf(entry)) ?? [this.release(name, DIRECT)]);
    return new Map(await Promise.all(names.map(async (name) => [name, await load(name)] as const)));
  }
}
