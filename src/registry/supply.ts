// Decides which trusted index supplies each package of a lock, and detects dependency confusion: a package that is
// locked from the public index (the default one, or a mirror of it) although a private index has that name.

import { cached } from "../collections.ts";
import { type Gap, isGap } from "../errors.ts";
import type { Entry, LockFile } from "../lock/model.ts";
import { indexKey, originOf, urlFilename } from "../text/url.ts";
import { isLoginRefusal, type Listing, type Registry } from "./client.ts";
import type { IndexSet } from "./index-set.ts";
import { hasCopy, isHostOf, listedUnder, listsSome, originsOf, sharesFiles } from "./listing.ts";
import type { Index } from "./trust.ts";
/** What the trusted indexes have for one package. */
export type Supply =
  | { readonly kind: "untrusted"; readonly index: string }
  | { readonly kind: "unavailable"; readonly gap: Gap }
  | {
      readonly kind: "answered";
      /** The best match first; empty if no index has the project. */
      readonly listings: readonly Listing[];
      readonly asked: readonly Index[];
      /** The first listing has the entry's files where the lock says. */
      readonly isMatch: boolean;
      /** The default index, where the lock points to it although a private index has the project. */
      readonly bypassed?: Index | undefined;
      /** Set if an index that is searched first failed, so that dependency confusion could not be ruled out. */
      readonly doubt?: Gap | undefined;
    };

export const listingsOf = (supply: Supply | undefined): readonly Listing[] =>
  supply?.kind === "answered" ? supply.listings : [];

/**
 * Whether all the files are on the mirror's own host. Its upstream cannot list those, so it need not be asked, and may
 * be unreachable.
 */
function liesOnMirror(files: readonly LockFile[], mirror: Index, upstream: Index): boolean {
  const [origin, ...others] = originsOf(files);
  return (
    mirror.family === upstream.key &&
    others.length === 0 &&
    origin === originOf(mirror.url) &&
    origin !== originOf(upstream.url)
  );
}

/** How strongly a private index's project keeps the public index from supplying that name. */
type Ownership = "none" | "firm" | "unless-the-base-was-public";

/**
 * Searches the trusted indexes for one package. An entry that names an untrusted index ends the search at once.
 * Otherwise, for each index in order, the first decision that applies is taken:
 *
 * 1. An earlier index matched: ask this one only for files that are still unaccounted for (`askForRest`).
 * 2. Asking would reveal a private name to the public index: stop (`wouldLeakName`).
 * 3. The index is public, and a private one owns the name: stop, with no match (`isShutOutByOwner`).
 * 4. The index lacks the project, or fails: go on, and remember a failure (`ask`).
 * 5. The index is public, a private one has the name, and the base did not use this one: stop, with no match
 *    (`isNewlyPublic`).
 * 6. The page is an empty placeholder: go on (`isPlaceholder`).
 * 7. The page copies the public index's: keep it as a fallback, for when nothing else matches (`copiesPublicPage`).
 * 8. The page lists some of the entry's files: it matches (`supplies`).
 * 9. Otherwise, note whether this index owns the name, for 3 and 5 (`passOver`).
 *
 * If nothing matches and an index failed, the result is `unavailable` rather than a mismatch (`noMatch`).
 */
class IndexSearch {
  private readonly registry: Registry;
  private readonly indexes: IndexSet;
  private readonly name: string;
  /** Undefined for a package that the lock lacks, which any listing satisfies. */
  private readonly entry: Entry | undefined;
  private readonly order: readonly Index[];
  /** The public index that the entry's URLs point to. */
  private readonly publicTarget: Index | undefined;
  private readonly asked: Index[] = [];
  /** The pages that have the project, but not the entry's files. */
  private readonly listings: Listing[] = [];
  private readonly owners = new Set<Ownership>();
  /** The pages that have some of the entry's files. */
  private readonly matches: Listing[] = [];
  private readonly copies: Listing[] = [];
  private failure: Gap | undefined;
  private mayBePrivate: boolean;

  constructor(registry: Registry, indexes: IndexSet, name: string, entry: Entry | undefined) {
    this.registry = registry;
    this.indexes = indexes;
    this.name = name;
    this.entry = entry;
    const files = entry?.files ?? [];
    this.order = entry?.index === undefined ? indexes.searchOrder(name, files) : indexes.familyMembers(entry.index);
    const pointedAt = this.order.filter((index) => indexes.pointsAt(index, files));
    this.publicTarget = pointedAt.find((index) => indexes.isPublic(index));
    this.mayBePrivate = pointedAt.some(({ isPrivate }) => isPrivate);
  }

  async run(): Promise<Supply> {
    const named = this.entry?.index;
    if (named !== undefined && this.order.length === 0) return { kind: "untrusted", index: indexKey(named) };
    for (const index of this.order) {
      if (this.matches.length > 0) {
        await this.askForRest(index);
        continue;
      }
      if (this.wouldLeakName(index)) break;
      if (this.isShutOutByOwner(index)) return this.bypass();
      const listing = await this.ask(index);
      if (!listing) continue;
      if (this.isNewlyPublic(listing)) return this.bypass();
      if (this.isPlaceholder(listing)) continue;
      if (this.copiesPublicPage(listing)) this.copies.push(listing);
      else if (this.supplies(listing)) this.matches.push(listing);
      else this.passOver(listing);
    }
    if (this.matches.length === 0) this.matches.push(...this.copies.filter((copy) => this.supplies(copy)));
    if (this.matches.length === 0) return this.noMatch();
    return { kind: "answered", listings: [...this.matches, ...this.listings], asked: this.asked, isMatch: true };
  }

  private passOver(listing: Listing): void {
    this.listings.push(listing);
    this.owners.add(this.ownershipOf(listing));
  }

  /**
   * Looks for the files that no match so far lists. A locker that merges its indexes takes one release's files from
   * several.
   */
  private async askForRest(index: Index): Promise<void> {
    const { entry, indexes, matches } = this;
    if (!entry || entry.index !== undefined) return;
    const unplacedIn = (each: Entry): LockFile[] =>
      each.files.filter((file) => matches.every((match) => !listsSome(match, { ...each, files: [file] })));
    const rest = unplacedIn(entry);
    const isOwned = !indexes.areMerged && matches.some((each) => this.isOwner(each.index));
    if (rest.length === 0 || isOwned) return;

    // A bare hash points at no index, and could be that of another project of the same name (dependency confusion). So
    // it may come from a second index only if the base took the package from that one too.
    const isPointedAt = indexes.pointsAt(index, rest);
    const olds = indexes.baseEntriesOf(this.name).map((old) => ({ ...old, files: unplacedIn(old) }));
    const hasBareHashes = (each: Entry): boolean => each.files.some(({ url }) => url === undefined);
    const witnesses = hasBareHashes(entry) ? olds.filter(hasBareHashes) : [];
    const listing = isPointedAt || witnesses.length > 0 ? await this.ask(index) : undefined;
    if (!listing || !(isPointedAt || witnesses.some((old) => listsSome(listing, old)))) return;
    if (listsSome(listing, { ...entry, files: rest }, true)) matches.push(listing);
  }

  private isOwner(index: Index): boolean {
    return index.isPrivate || this.indexes.boundTo(this.name).map(indexKey).includes(index.key);
  }

  /**
   * Whether asking the public index could reveal a private name: the lock points at a private index, or one is down.
   */
  private wouldLeakName(index: Index): boolean {
    return this.indexes.isPublic(index) && this.mayBePrivate && !this.publicTarget && this.entry?.index === undefined;
  }

  private isShutOutByOwner(index: Index): boolean {
    return this.indexes.isPublic(index) && this.owners.has("firm");
  }

  private async ask(index: Index): Promise<Listing | undefined> {
    if (this.listings.some((each) => liesOnMirror(this.entry?.files ?? [], each.index, index))) return undefined;
    this.asked.push(index);
    const listing = await this.registry.listing(index, this.name);
    if (!isGap(listing)) return listing;
    this.failure ??= listing;
    const isDispensable = this.entry !== undefined && this.indexes.isDispensable(index, this.entry);
    this.mayBePrivate ||= !this.indexes.isPublic(index) && !isDispensable;
    return undefined;
  }

  /** Whether the package has moved to this public index since the base, although a private index has the project. */
  private isNewlyPublic(listing: Listing): boolean {
    return (
      this.indexes.isPublic(listing.index) &&
      this.owners.has("unless-the-base-was-public") &&
      !this.indexes.baseEntriesOf(this.name).some((old) => listsSome(listing, old))
    );
  }

  /** Whether the page is empty and so means nothing. Some servers answer like that for every name. */
  private isPlaceholder({ files, status, index }: Listing): boolean {
    return files.length === 0 && status !== "quarantined" && index !== this.order.at(-1);
  }

  /**
   * Whether the page only repeats the public index's links. PyTorch's index does that for some of PyPI's projects and
   * lags behind, so the original takes precedence.
   */
  private copiesPublicPage(listing: Listing): boolean {
    const { entry, indexes, publicTarget } = this;
    if (!entry || entry.index !== undefined || !publicTarget || indexes.isPublic(listing.index)) return false;
    return isHostOf(listing, entry) && !indexes.pointsAt(listing.index, entry.files);
  }

  /**
   * Whether the page lists some of the entry's files. A mirror can confirm its upstream's URLs only if the upstream
   * itself cannot be asked.
   */
  private supplies(listing: Listing): boolean {
    const later = this.order.slice(this.order.indexOf(listing.index) + 1);
    const canAskUpstream = later.some((next) => next.family === listing.index.family && next.isConfigured);
    return !this.entry || listsSome(listing, this.entry, canAskUpstream);
  }

  /** Whether an index that has the project, but not the entry's files, keeps the public index from supplying it. */
  private ownershipOf(listing: Listing): Ownership {
    const { indexes, entry } = this;
    const { index } = listing;
    if (!entry || entry.index !== undefined) return "none";
    if (!this.isOwner(index) || listing.redirectedTo || index.key !== index.family || indexes.isPublic(index))
      return "none";
    // A company's index often proxies public projects under its own URLs.
    if (this.publicTarget && hasCopy(listing, entry)) return "none";

    if (!this.publicTarget && isHostOf(listing, entry)) return "firm";
    const isFromElsewhere = (old: Entry): boolean =>
      old.index === undefined ? !listsSome(listing, old) : indexes.familyOf(old.index) !== index.family;
    return indexes.baseEntriesOf(entry.name).some(isFromElsewhere) ? "unless-the-base-was-public" : "firm";
  }

  private bypass(): Supply {
    return {
      kind: "answered",
      listings: this.listings,
      asked: this.asked,
      isMatch: false,
      bypassed: this.publicTarget,
    };
  }

  /**
   * The result when no index lists the files. It is `unavailable` if an index failed or the default index is unknown,
   * since that one might have listed them.
   */
  private noMatch(): Supply {
    const { listings, asked } = this;
    const needsDefault = this.entry?.index === undefined && listings.length === 0;
    const gap = this.failure ?? (needsDefault ? this.indexes.missingDefault : undefined);
    return gap ? { kind: "unavailable", gap } : { kind: "answered", listings, asked, isMatch: false };
  }
}

/** Looks each package of one lock up once. No host but a trusted index is ever asked. */
export class Suppliers {
  readonly indexes: IndexSet;
  private readonly registry: Registry;
  private readonly supplies = new Map<Entry | string, Promise<Supply>>();

  private readonly hosts = new Map<string, Promise<Index | undefined>>();

  constructor(registry: Registry, indexes: IndexSet) {
    this.registry = registry;
    this.indexes = indexes;
  }

  ofEntry(entry: Entry): Promise<Supply> {
    return cached(this.supplies, entry, async () =>
      this.unlessShadowed(entry.name, await this.find(entry.name, entry)),
    );
  }

  /** The trusted index that keeps its files on the host of `url`. Unless that is its own host, one page has to show it. */
  indexKeeping(url: string, entry: Entry): Promise<Index | undefined> {
    const { indexes } = this;
    const origin = originOf(url);
    return cached(this.hosts, `${entry.index} ${origin}`, async () => {
      const candidates = entry.index === undefined ? indexes.all : indexes.familyMembers(entry.index);
      const [own, second] = candidates.filter((index) => originOf(index.url) === origin);
      // An upstream may be out of reach where it has a mirror.
      if (own && !second && indexes.familyMembers(own.url)[0] === own) return own;
      const [listing] = listingsOf(await this.ofEntry(entry));
      const isThere =
        listing && listedUnder(listing, urlFilename(url)).some((file) => file.url === url && file.metadata);
      return isThere ? listing.index : undefined;
    });
  }

  /** The supply for a package that is not in the lock. */
  ofName(name: string): Promise<Supply> {
    return cached(this.supplies, name, () => this.find(name, undefined));
  }

  private find(name: string, entry: Entry | undefined): Promise<Supply> {
    return new IndexSearch(this.registry, this.indexes, name, entry).run();
  }

  /**
   * Checks a new package from the public index for dependency confusion. The match is withdrawn if an index that is
   * searched first has a different project of the same name.
   */
  private async unlessShadowed(name: string, supply: Supply): Promise<Supply> {
    const { registry, indexes } = this;
    const [chosen] = supply.kind === "answered" && supply.isMatch ? supply.listings : [];
    if (!chosen || !indexes.isPublic(chosen.index) || indexes.baseEntriesOf(name).length > 0) return supply;
    if (indexes.boundTo(name).some((url) => indexes.familyOf(url) === chosen.index.family)) return supply;
    const asked = indexes.all.filter((index) => index.isSearched && !indexes.isPublic(index));
    let doubt: Gap | undefined;
    for (const listing of await Promise.all(asked.map((index) => registry.listing(index, name)))) {
      // A refused login is no outage: a fork has no credentials, and its public packages must still be checkable.
      if (isGap(listing) && !isLoginRefusal(listing)) doubt ??= listing;
      if (!listing || isGap(listing) || listing.redirectedTo || listing.files.length === 0) continue;
      if (!sharesFiles(listing, chosen))
        return { kind: "answered", listings: [listing], asked, isMatch: false, bypassed: chosen.index };
    }
    return supply.kind === "answered" && doubt ? { ...supply, doubt } : supply;
  }
}
