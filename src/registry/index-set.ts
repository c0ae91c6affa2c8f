// The indexes that are trusted for one lock, and how they relate to each other and to its packages.

import { unique } from "../collections.ts";
import type { Gap } from "../errors.ts";
import { hasNoNewBytes } from "../lock/entries.ts";
import type { Entry, LockFile } from "../lock/model.ts";
import { indexKey, originOf, parseUrl } from "../text/url.ts";
import { originsOf } from "./listing.ts";
import type { Index } from "./trust.ts";

/** How PyPI lays out its files, on a host other than the index's. */
const PYPI_LAYOUT = /^\/packages\/[0-9a-f]{2}\/[0-9a-f]{2}\/[0-9a-f]{60}\//;

function hasPypiLayout({ url }: LockFile): boolean {
  return PYPI_LAYOUT.test(parseUrl(url ?? "")?.pathname ?? "");
}

/** What the base says about where its packages come from. */
export interface BaseOrigins {
  /** The indexes that its inputs bind packages to. */
  readonly bindings: ReadonlyMap<string, readonly string[]>;
  /** Its inputs tell the locker to pick from all indexes alike. */
  readonly areMerged: boolean;
  readonly entries: ReadonlyMap<string, readonly Entry[]>;
  /** The keys of the indexes that it names, and that the change stops using. */
  readonly dropped: readonly string[];
}

export class IndexSet {
  readonly all: readonly Index[];
  /** Why there is no default index, if there is none. */
  readonly missingDefault: Gap | undefined;
  private readonly base: BaseOrigins;

  constructor(all: readonly Index[], missingDefault: Gap | undefined, base: BaseOrigins) {
    this.all = all;
    this.missingDefault = missingDefault;
    this.base = base;
  }

  get areMerged(): boolean {
    return this.base.areMerged;
  }

  baseEntriesOf(name: string): readonly Entry[] {
    return this.base.entries.get(name) ?? [];
  }

  /** Whether the change stops using the index, and the entry has only files that the base had. */
  isDispensable({ key }: Index, entry: Entry): boolean {
    const oldFiles = this.baseEntriesOf(entry.name).flatMap(({ files }) => files);
    return this.base.dropped.includes(key) && hasNoNewBytes(entry.files, oldFiles);
  }

  /** A key that is equal for an index and its mirrors. */
  familyOf(url: string): string {
    const key = indexKey(url);
    return this.all.find((index) => index.key === key)?.family ?? key;
  }

  /** The index and its mirrors, mirrors first: the upstream may be out of this machine's reach. */
  familyMembers(url: string): Index[] {
    const family = this.familyOf(url);
    const members = this.all.filter((index) => index.family === family);
    return members.sort((a, b) => Number(a.key === family) - Number(b.key === family));
  }

  /** The index that this one is declared to mirror. */
  upstreamOf({ key, family }: Index): Index | undefined {
    return key === family ? undefined : this.all.find((index) => index.key === family);
  }

  /** Whether this is the default index, a mirror of it, or the index that it mirrors. */
  isPublic({ family }: Pick<Index, "family">): boolean {
    return this.all.some((index) => index.isDefault && index.family === family);
  }

  /** Whether the files' URLs alone say that they come from this index or its mirrors. */
  pointsAt(index: Index, files: readonly LockFile[]): boolean {
    const origins = originsOf(files);
    return (
      this.familyMembers(index.url).some(({ url }) => origins.has(originOf(url))) ||
      (this.isPublic(index) && files.some(hasPypiLayout))
    );
  }

  /** The indexes that the base ties the package to. */
  boundTo(name: string): string[] {
    return [...(this.base.bindings.get(name) ?? []), ...this.baseEntriesOf(name).flatMap(({ index }) => index ?? [])];
  }

  /**
   * The indexes to search for a package. The likeliest come first, so that few learn the name, and the public ones
   * last.
   */
  searchOrder(name: string, files: readonly LockFile[]): Index[] {
    const origins = originsOf(files);
    const plausible = this.all.filter((index) => index.isSearched || origins.has(originOf(index.url)));
    // An upstream may keep its files on a separate host, and only the upstream can confirm those URLs.
    const familiar = originsOf(this.baseEntriesOf(name).flatMap((old) => old.files));
    const asksUpstream = files.some(hasPypiLayout) || [...origins].some((origin) => familiar.has(origin));
    const ordered = unique([
      ...this.boundTo(name).flatMap((url) => this.familyMembers(url)),
      ...plausible.flatMap(({ url }) =>
        this.familyMembers(url).filter((each) => asksUpstream || plausible.includes(each)),
      ),
    ]);
    const rank = (index: Index): number => (this.isPublic(index) ? 2 : Number(!this.pointsAt(index, files)));
    return ordered.sort((a, b) => rank(a) - rank(b));
  }
}
