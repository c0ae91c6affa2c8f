// Tells the resolver which versions each package has, and what each requires.

import { posix } from "node:path";
import { cached, groupBy, unique, uniqueBy } from "../../collections.ts";
import { type Gap, isGap, isPermanent } from "../../errors.ts";
import { entriesByName } from "../../lock/entries.ts";
import { comesFromIndex, type Entry, type Lock, sameFormat } from "../../lock/model.ts";
import { lockerOf } from "../../lockers/all.ts";
import type { Habits } from "../../lockers/locker.ts";
import { normalizeName } from "../../packaging/name.ts";
import { type DirectSource, sourceLocation } from "../../packaging/source.ts";
import { parseVersion, type Version } from "../../packaging/version.ts";
import type { BaseFacts } from "../../recipe/base-facts.ts";
import { allDependencies, type Dependency, type Project, type Recipe } from "../../recipe/model.ts";
import type { Listing, Registry } from "../../registry/client.ts";
import type { ListedFile } from "../../registry/page.ts";
import { listingsOf, type Suppliers, type Supply } from "../../registry/supply.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import { byPreference, filesOfRelease, isLockedIn, releasesIn } from "./index-releases.ts";
import { metadataByBaseAddress } from "./known-address.ts";
import {
  cleanPythonRange,
  DIRECT,
  pinnedVersion,
  type Release,
  releaseFromMetadata,
  releaseOfCommittedWheel,
  releaseOfProject,
  unknownRelease,
} from "./release.ts";
import { beyondLimits, DIRECT_SOURCE, NOT_ON_INDEX, needsBuild } from "./why-unknown.ts";

export interface IndexAccess {
  readonly registry: Registry;
  readonly suppliers: Suppliers;
}

/** Whether a release that is not pinned yet may be picked, given its files that are not yanked. */
export type ReleaseTest = (name: string, files: readonly ListedFile[]) => boolean;

/** A lock, with one guess at its recipe. */
export interface CatalogSubject {
  readonly lock: Lock;
  readonly recipe: Recipe;
  readonly baseFacts: BaseFacts;
  readonly snapshot: Snapshot;
  /** Set only when `fix` will write the result. The locker's resolution strategy then applies too. */
  readonly canPick?: ReleaseTest | undefined;
}

/**
 * The packages available when one recipe is resolved: releases on an index, local projects, and placeholders for those
 * whose metadata cannot be read.
 *
 * Reading a release also fills `outages` and the direct sources that `sourcesOf` returns, so both grow as resolution
 * proceeds.
 */
export class Catalog {
  readonly lock: Lock;
  readonly recipe: Recipe;
  readonly habits: Habits;
  readonly baseFacts: BaseFacts;
  readonly entries: ReadonlyMap<string, readonly Entry[]>;
  readonly suppliers: Suppliers;
  /** The index failures so far, by package. Resolution continues with a placeholder for such a package. */
  readonly outages = new Map<string, Gap>();
  readonly snapshot: Snapshot;
  readonly registry: Registry;
  readonly canPick: ReleaseTest | undefined;
  /** Metadata to use instead of that of an entry's preferred file. See `compare/best-fit.ts`. */
  private readonly replacements: ReadonlyMap<Entry, Release>;
  private readonly declared: Map<string, DirectSource[]>;
  private readonly releases = new Map<Entry | string, Promise<Release>>();

  constructor(
    { lock, recipe, baseFacts, snapshot, canPick }: CatalogSubject,
    { registry, suppliers }: IndexAccess,
    replacements = new Map<Entry, Release>(),
  ) {
    this.lock = lock;
    this.recipe = recipe;
    this.baseFacts = baseFacts;
    this.snapshot = snapshot;
    this.canPick = canPick;
    this.habits = lockerOf(lock).habits;
    this.registry = registry;
    this.suppliers = suppliers;
    this.replacements = replacements;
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

  withRelease(entry: Entry, release: Release): Catalog {
    return new Catalog(this, this, new Map(this.replacements).set(entry, release));
  }

  /** A copy with other entries as the pins, for a lock that `fix` is about to write. */
  withEntries(entries: readonly Entry[], canPick = this.canPick): Catalog {
    return new Catalog({ ...this, lock: { ...this.lock, entries }, canPick }, this, new Map(this.replacements));
  }

  private isOnOffer(name: string, files: readonly ListedFile[]): boolean {
    const current = files.filter(({ yanked }) => yanked === undefined);
    return current.length > 0 && (this.canPick?.(name, current) ?? true);
  }

  /** The direct sources that the inputs, or the packages read so far, name for a package. */
  sourcesOf(name: string): readonly DirectSource[] {
    return this.declared.get(name) ?? [];
  }

  /**
   * Gives a name to a requirement that is only a path or URL: that of the project there, or of the lock's entry for it.
   */
  named(dependency: Dependency): Dependency {
    const [source] = dependency.sources ?? [];
    if (dependency.name !== "" || !source) return dependency;
    const place = sourceLocation(source);
    const owner =
      this.recipe.locals.find(({ folder }) => folder === place) ??
      this.lock.entries.find((entry) => entry.source && sourceLocation(entry.source) === place);
    const guess = normalizeName(posix.basename(place).replace(/\W/g, "-")).replace(/^-|-$/g, "");
    return { ...dependency, name: owner?.name ?? (guess || "project") };
  }

  /** Whether the package comes from a direct source (git, a URL or a path) rather than from an index. */
  isDirect(name: string): boolean {
    const entries = this.entries.get(name) ?? [];
    return entries.length > 0 ? entries.some((entry) => pinnedVersion(entry) === DIRECT) : this.declared.has(name);
  }

  localProject(name: string): Project | undefined {
    const places = (this.entries.get(name) ?? []).flatMap(({ source }) => (source ? sourceLocation(source) : []));
    return [...this.recipe.locals, ...this.recipe.roots].find(
      (project) => project.name === name && places.every((place) => place === project.folder),
    );
  }

  /** Whether the entry is the project itself, which some lockers list although nothing requires it. */
  isOwnProject({ source, name }: Entry): boolean {
    const { recipe, baseFacts, lock } = this;
    if (source?.kind !== "directory" || recipe.listsRoots === "never" || recipe.isOmitted(name)) return false;
    const there = recipe.roots.filter((root) => root.folder === source.location && root.name !== "");
    const isRoot = there.some((root) => root.name === name);
    if (recipe.listsRoots === "always") return isRoot;
    const isPlausible = there.length > 0 ? isRoot : source.location === posix.dirname(lock.path);
    // Nothing records the option to list the project, so an existing lock may list it only if the base did.
    const isNewLock = !baseFacts.base || !sameFormat(baseFacts.base, lock);
    return isPlausible && (isNewLock || baseFacts.baseEntriesOf(name).some((old) => old.source?.kind === "directory"));
  }

  private async supplies(name: string, entries: readonly Entry[]): Promise<Supply[]> {
    if (entries.length === 0 && !this.isDirect(name)) return [await this.suppliers.ofName(name)];
    return Promise.all(entries.filter(comesFromIndex).map((entry) => this.suppliers.ofEntry(entry)));
  }

  /** The package's pages on the trusted indexes. An index that fails is added to `outages`. */
  async listings(name: string, entries = this.entries.get(name) ?? []): Promise<Listing[]> {
    return (await this.supplies(name, entries)).flatMap((supply) => {
      if (supply.kind === "unavailable" && !isPermanent(supply.gap)) this.outages.set(name, supply.gap);
      return listingsOf(supply);
    });
  }

  /**
   * The versions that the resolver may choose from. A pinned version is always included, because other rules check
   * whether the index lists its files.
   */
  async versions(name: string): Promise<{ version: Version; requiresPython?: string | undefined }[]> {
    const pins = [...(this.entries.get(name) ?? []).map(pinnedVersion), ...(this.isDirect(name) ? [DIRECT] : [])];
    const listed = (await this.listings(name)).flatMap((listing) => [...releasesIn(listing, name).values()]);
    const usable = listed.filter(
      ({ version, files }) => this.isOnOffer(name, files) || pins.some(({ key }) => key === version.key),
    );
    const offers = usable.map(({ version, files }) => ({
      version,
      requiresPython: cleanPythonRange(
        (pins.some(({ key }) => key === version.key) ? byPreference(files, this.entries.get(name) ?? []) : files)[0]
          ?.requiresPython,
      ),
    }));
    return uniqueBy([...offers, ...pins.map((version) => ({ version }))], ({ version }) => version.key);
  }

  /**
   * Only the pinned versions, which avoids listing the project's releases. For a package that is not locked, all
   * versions.
   */
  async pinnedVersions(name: string): Promise<{ version: Version; requiresPython?: string | undefined }[]> {
    const entries = uniqueBy(this.entries.get(name) ?? [], (entry) => pinnedVersion(entry).key);
    if (entries.length === 0) return this.versions(name);
    return Promise.all(
      entries.map(async (entry) => ({
        version: pinnedVersion(entry),
        requiresPython: (await this.releaseOf(entry)).requiresPython,
      })),
    );
  }

  pinnedAt(name: string, version: Version): Entry[] {
    return (this.entries.get(name) ?? []).filter((entry) => pinnedVersion(entry).key === version.key);
  }

  /** The metadata of one entry. It is cached by entry, because one version can differ from index to index. */
  releaseOf(entry: Entry): Promise<Release> {
    return this.release(entry.name, pinnedVersion(entry), entry);
  }

  /** The metadata of one version. If that can never be read, the dependencies that the base's lock lists are added. */
  release(name: string, version: Version, entry = this.pinnedAt(name, version)[0]): Promise<Release> {
    return cached(this.releases, entry ?? `${name} ${version.key}`, async () => {
      const release = await this.readRelease(name, version, entry);
      const isUnreadable =
        release.whyUnknown !== undefined && isPermanent(release.whyUnknown) && !this.localProject(name);
      const fromBaseLock = isUnreadable && entry ? await this.baseFacts.dependenciesOf(entry) : undefined;
      const complete = fromBaseLock
        ? { ...release, claims: fromBaseLock.claims, requires: [...release.requires, ...fromBaseLock.requires] }
        : release;
      for (const { name: child, sources = [] } of complete.requires) this.declare(child, sources);
      return complete;
    });
  }

  declare(name: string, sources: readonly DirectSource[]): void {
    if (sources.length > 0) this.declared.set(name, unique([...this.sourcesOf(name), ...sources]));
  }

  /**
   * The metadata that uv's `dependency-metadata` setting gives in place of the package's own. An entry for the exact
   * version wins over one without a version, as in uv 0.12.5, `DependencyMetadata::get`.
   */
  private statedRelease(name: string, versions: readonly (Version | undefined)[]): Release | undefined {
    const isFor = (text: string | undefined): boolean =>
      versions.some((each) => each && each.key === parseVersion(text ?? "")?.key);
    const stated = this.recipe.settings.metadata.filter((each) => each.name === name);
    const given = stated.find((each) => isFor(each.version)) ?? stated.find((each) => each.version === undefined);
    return given && { requires: given.requires, requiresPython: cleanPythonRange(given.requiresPython) };
  }

  private async readRelease(name: string, version: Version, entry: Entry | undefined): Promise<Release> {
    const stated = this.statedRelease(name, [version, entry?.version]);
    if (stated) return stated;
    if (this.recipe.withoutTransitive) return { requires: [] };
    if (version.key !== DIRECT.key && (!entry || comesFromIndex(entry)))
      return (entry && this.replacements.get(entry)) ?? this.indexRelease(name, version, entry ? [entry] : []);
    const project = version.key === DIRECT.key ? this.localProject(name) : undefined;
    if (project) return releaseOfProject(project);
    const wheel = entry && (await releaseOfCommittedWheel(this.snapshot, entry));
    return wheel ?? unknownRelease(DIRECT_SOURCE);
  }

  private async indexRelease(name: string, version: Version, pinned: readonly Entry[]): Promise<Release> {
    const known =
      pinned[0] && !this.lock.inventsFiles && (await metadataByBaseAddress(pinned[0], this.registry, this.suppliers));
    if (known) return releaseFromMetadata(known);
    return this.releaseFromFiles(name, version, pinned, () => true);
  }

  /** The metadata of an entry according to the files that the lock has for it. */
  lockedRelease(entry: Entry): Promise<Release> {
    return this.releaseFromFiles(entry.name, pinnedVersion(entry), [entry], (file) => isLockedIn([entry], file));
  }

  /** The metadata of the best of the release's files that pass `isUsable`. */
  private async releaseFromFiles(
    name: string,
    version: Version,
    pinned: readonly Entry[],
    isUsable: (file: ListedFile) => boolean,
  ): Promise<Release> {
    for (const listing of await this.listings(name, pinned.length > 0 ? pinned : undefined)) {
      const [file] = byPreference(filesOfRelease(listing, name, version).filter(isUsable), pinned);
      if (!file) continue;
      const metadata = await this.registry.metadata(listing.index, name, file);
      if (isGap(metadata) && isPermanent(metadata)) return unknownRelease(beyondLimits(metadata));
      if (isGap(metadata)) {
        this.outages.set(name, metadata);
        break;
      }
      if (!metadata) return unknownRelease(needsBuild(file.name));
      const unlockedFile = pinned.length === 0 || isLockedIn(pinned, file) ? undefined : file.name;
      return { ...releaseFromMetadata(metadata, file.requiresPython), unlockedFile };
    }
    return unknownRelease(this.outages.get(name) ?? NOT_ON_INDEX);
  }

  /** Fetches the metadata of every pin in parallel. A resolver would discover them one level at a time. */
  async pinnedReleases(): Promise<Map<string, Release[]>> {
    const names = [...new Set([...this.entries.keys(), ...this.recipe.locals.map(({ name }) => name)])];
    const load = (name: string): Promise<Release[]> =>
      Promise.all(this.entries.get(name)?.map((entry) => this.releaseOf(entry)) ?? [this.release(name, DIRECT)]);
    return new Map(await Promise.all(names.map(async (name) => [name, await load(name)] as const)));
  }
}
