import { cached, unique } from "../collections.ts";
import { isUnavailable } from "../errors.ts";
import type { Entry, LockFile } from "../lock/model.ts";
import { indexKey, originOf, parseUrl } from "../text/url.ts";
import type { Listing, Registry } from "./client.ts";
import { hasCopy, isHostOf, listsSome, originsOf, sharesFiles } from "./listing.ts";
import type { Index } from "./trust.ts";

/** What the trusted indexes have for one package. */
export type Supply =
  | { readonly kind: "untrusted"; readonly index: string }
  | { readonly kind: "unavailable"; readonly reason: string }
  | {
      readonly kind: "answered";
      /** The best match first; empty if no index has the project. */
      readonly listings: readonly Listing[];
      readonly asked: readonly Index[];
      /** The first listing has the entry's files where the lock says. */
      readonly isMatch: boolean;
      /** The default index, where the lock points to it although a private index has the project. */
      readonly bypassed?: Index | undefined;
      /** Why it is unknown whether an index that is searched first has a project of this name. */
      readonly doubt?: string | undefined;
    };

export const listingsOf = (supply: Supply | undefined): readonly Listing[] =>
  supply?.kind === "answered" ? supply.listings : [];

export interface SupplyContext {
  readonly registry: Registry;
  readonly indexes: readonly Index[];
  /** Why there is no default index, if there is none. */
  readonly missingDefault: string | undefined;
  /** The indexes that the base's inputs bind packages to. */
  readonly bindings: ReadonlyMap<string, readonly string[]>;
  readonly baseEntries: ReadonlyMap<string, readonly Entry[]>;
}

/** How PyPI lays out its files, on a host other than the index's. */
const PYPI_LAYOUT = /^\/packages\/[0-9a-f]{2}\/[0-9a-f]{2}\/[0-9a-f]{60}\//;

function hasPypiLayout({ url }: LockFile): boolean {
  return PYPI_LAYOUT.test(parseUrl(url ?? "")?.pathname ?? "");
}

/** An upstream cannot list such files, so it need not be asked, and may be out of reach. */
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
type Claim = "none" | "firm" | "unless-the-base-was-public";

/** Decides which index supplies each package of one lock. No other host is ever asked. */
export class Suppliers {
  private readonly context: SupplyContext;
  private readonly supplies = new Map<Entry | string, Promise<Supply>>();

  constructor(context: SupplyContext) {
    this.context = context;
  }

  ofEntry(entry: Entry): Promise<Supply> {
    return cached(this.supplies, entry, async () =>
      this.unlessShadowed(entry.name, await this.find(entry.name, entry)),
    );
  }

  /** A newcomer from the default index may be a stranger's namesake of a project on one that is searched before it. */
  private async unlessShadowed(name: string, supply: Supply): Promise<Supply> {
    const { registry, indexes, baseEntries } = this.context;
    const [chosen] = supply.kind === "answered" && supply.isMatch ? supply.listings : [];
    if (!chosen || !this.isPublic(chosen.index) || baseEntries.has(name)) return supply;
    if (this.boundTo(name).some((url) => this.familyOf(url) === chosen.index.family)) return supply;
    const asked = indexes.filter((index) => index.isSearched && !this.isPublic(index));
    let doubt: string | undefined;
    for (const listing of await Promise.all(asked.map((index) => registry.listing(index, name)))) {
      // A refused login is no outage: a fork has no credentials, and its public packages must still be checkable.
      if (isUnavailable(listing) && listing.status !== 401 && listing.status !== 403) doubt ??= listing.unavailable;
      if (!listing || isUnavailable(listing) || listing.redirectedTo || listing.files.length === 0) continue;
      if (!sharesFiles(listing, chosen))
        return { kind: "answered", listings: [listing], asked, isMatch: false, bypassed: chosen.index };
    }
    return supply.kind === "answered" && doubt ? { ...supply, doubt } : supply;
  }

  /** For a package that the lock lacks. */
  ofName(name: string): Promise<Supply> {
    return cached(this.supplies, name, () => this.find(name, undefined));
  }

  /** Equal for an index and its mirrors. */
  familyOf(url: string): string {
    const key = indexKey(url);
    return this.context.indexes.find((index) => index.key === key)?.family ?? key;
  }

  /** The index and its mirrors, mirrors first: the upstream may be out of this machine's reach. */
  private familyMembers(url: string): Index[] {
    const family = this.familyOf(url);
    const members = this.context.indexes.filter((index) => index.family === family);
    return members.sort((a, b) => Number(a.key === family) - Number(b.key === family));
  }

  /** The default index, and whatever mirrors it or is mirrored by it. */
  private isPublic({ family }: Index): boolean {
    return this.context.indexes.some((index) => index.isDefault && index.family === family);
  }

  /** Whether the files' URLs alone say that they come from this index or its mirrors. */
  private pointsAt(index: Index, files: readonly LockFile[]): boolean {
    const origins = originsOf(files);
    return (
      this.familyMembers(index.url).some(({ url }) => origins.has(originOf(url))) ||
      (this.isPublic(index) && files.some(hasPypiLayout))
    );
  }

  /** The indexes that the base ties the package to. */
  private boundTo(name: string): string[] {
    const { bindings, baseEntries } = this.context;
    return [...(bindings.get(name) ?? []), ...(baseEntries.get(name) ?? []).flatMap(({ index }) => index ?? [])];
  }

  /** The likeliest first, so that few indexes learn the name, and the public ones last. */
  private searchOrder(name: string, files: readonly LockFile[]): Index[] {
    const { indexes, baseEntries } = this.context;
    const origins = originsOf(files);
    const plausible = indexes.filter((index) => index.isSearched || origins.has(originOf(index.url)));
    // An upstream may keep its files on a host of their own, which only it can vouch for.
    const familiar = originsOf((baseEntries.get(name) ?? []).flatMap((old) => old.files));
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

  /** For a listing that lacks the entry's files. */
  private claimOf(listing: Listing, entry: Entry, looksPublic: boolean): Claim {
    const { index } = listing;
    const isOwner = index.isPrivate || this.boundTo(entry.name).map(indexKey).includes(index.key);
    if (!isOwner || listing.redirectedTo || index.key !== index.family || this.isPublic(index)) return "none";
    // A company's index often passes public projects on, under its own URLs.
    if (looksPublic && hasCopy(listing, entry)) return "none";
    if (!looksPublic && isHostOf(listing, entry)) return "firm";
    const before = this.context.baseEntries.get(entry.name) ?? [];
    const isFromElsewhere = (old: Entry): boolean =>
      old.index === undefined ? !listsSome(listing, old) : this.familyOf(old.index) !== index.family;
    return before.some(isFromElsewhere) ? "unless-the-base-was-public" : "firm";
  }

  private async find(name: string, entry: Entry | undefined): Promise<Supply> {
    const { registry, missingDefault, baseEntries } = this.context;
    const files = entry?.files ?? [];
    const order = entry?.index === undefined ? this.searchOrder(name, files) : this.familyMembers(entry.index);
    if (entry?.index !== undefined && order.length === 0) return { kind: "untrusted", index: indexKey(entry.index) };
    const pointedAt = order.filter((index) => this.pointsAt(index, files));
    const publicTarget = pointedAt.find((index) => this.isPublic(index));

    const [listings, asked]: [Listing[], Index[]] = [[], []];
    const claims = new Set<Claim>();
    const refusal: Supply = { kind: "answered", listings, asked, isMatch: false, bypassed: publicTarget };
    let failure: string | undefined;
    // The name stays private while the lock points at a private index, or while one is down.
    let mayBePrivate = pointedAt.some(({ isPrivate }) => isPrivate);
    for (const [position, index] of order.entries()) {
      const isPublic = this.isPublic(index);
      if (isPublic && mayBePrivate && !publicTarget && entry?.index === undefined) break;
      if (isPublic && claims.has("firm")) return refusal;
      if (listings.some((each) => liesOnMirror(files, each.index, index))) continue;
      asked.push(index);
      const listing = await registry.listing(index, name);
      if (isUnavailable(listing)) {
        failure ??= listing.unavailable;
        mayBePrivate ||= !isPublic;
        continue;
      }
      if (!listing) continue;
      if (isPublic && claims.has("unless-the-base-was-public")) {
        if (!baseEntries.get(name)?.some((old) => listsSome(listing, old))) return refusal;
      }
      // Some servers answer for every name, with an empty page.
      if (listing.files.length === 0 && listing.status !== "quarantined" && position < order.length - 1) continue;
      const hasBetterWitness = order
        .slice(position + 1)
        .some((next) => next.family === index.family && next.isConfigured);
      if (!entry || listsSome(listing, entry, hasBetterWitness))
        return { kind: "answered", listings: [listing, ...listings], asked, isMatch: true };
      listings.push(listing);
      if (entry.index === undefined) claims.add(this.claimOf(listing, entry, publicTarget !== undefined));
    }
    // An index that failed might have listed the files.
    const reason = failure ?? (entry?.index === undefined && listings.length === 0 ? missingDefault : undefined);
    return reason ? { kind: "unavailable", reason } : { kind: "answered", listings, asked, isMatch: false };
  }
}
