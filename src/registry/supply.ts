import { cached, unique } from "../collections.ts";
import { isUnavailable } from "../errors.ts";
import type { Entry, LockFile } from "../lock/model.ts";
import { indexKey, originOf, parseUrl, urlLocation } from "../text/url.ts";
import type { Listing, Registry } from "./client.ts";
import type { ListedFile } from "./page.ts";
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
    };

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

/** A listed query is a signature that changes with every answer, so it is not compared. */
export function sameUrl(locked: string, listed: string): boolean {
  return (
    locked === listed ||
    (urlLocation(locked) === urlLocation(listed) && (listed.includes("?") || !locked.includes("?")))
  );
}

const byName = new WeakMap<Listing, Map<string, ListedFile[]>>();

export function listedUnder(listing: Listing, filename: string): readonly ListedFile[] {
  let files = byName.get(listing);
  if (!files) {
    files = new Map();
    for (const file of listing.files) cached(files, file.name, () => []).push(file);
    byName.set(listing, files);
  }
  return files.get(filename) ?? [];
}

/** A mirror vouches for the files of the index that it mirrors, at that index's origin. */
export function isListedAt(listing: Listing, file: LockFile, listed: ListedFile): boolean {
  if (file.url === undefined || sameUrl(file.url, listed.url)) return true;
  return (
    listing.index.family !== listing.index.key &&
    originOf(file.url) === originOf(listing.index.family) &&
    !file.url.includes("?")
  );
}

function listsSome(listing: Listing, entry: Entry, isExact: boolean): boolean {
  const matches = (file: LockFile, listed: ListedFile): boolean =>
    isExact && file.url !== undefined ? sameUrl(file.url, listed.url) : isListedAt(listing, file, listed);
  return entry.files.some((file) => listedUnder(listing, file.name).some((listed) => matches(file, listed)));
}

/** Decides which index supplies each package of one lock. No other host is ever asked. */
export class Suppliers {
  private readonly context: SupplyContext;
  private readonly supplies = new Map<Entry | string, Promise<Supply>>();

  constructor(context: SupplyContext) {
    this.context = context;
  }

  ofEntry(entry: Entry): Promise<Supply> {
    return cached(this.supplies, entry, () => this.find(entry.name, entry));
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

  private searchOrder(name: string, urls: readonly string[]): Index[] {
    const { indexes, bindings, baseEntries } = this.context;
    const named = [...(bindings.get(name) ?? []), ...(baseEntries.get(name) ?? []).flatMap(({ index }) => index ?? [])];
    const origins = urls.map(originOf);
    const plausible = indexes.filter((index) => index.isSearched || origins.includes(originOf(index.url)));
    const ordered = unique([...named.flatMap((url) => this.familyMembers(url)), ...plausible]);
    return ordered.sort((a, b) => Number(a.isDefault) - Number(b.isDefault));
  }

  private async find(name: string, entry: Entry | undefined): Promise<Supply> {
    const { registry, missingDefault, baseEntries, bindings } = this.context;
    const urls = entry?.files.flatMap(({ url }) => url ?? []) ?? [];
    const order = entry?.index === undefined ? this.searchOrder(name, urls) : this.familyMembers(entry.index);
    if (entry?.index !== undefined && order.length === 0) return { kind: "untrusted", index: indexKey(entry.index) };

    const pointsAt = (index: Index): boolean =>
      urls.some(
        (url) =>
          originOf(url) === originOf(index.url) || (index.isDefault && PYPI_LAYOUT.test(parseUrl(url)?.pathname ?? "")),
      );
    const before = baseEntries.get(name) ?? [];
    const isBound = (index: Index): boolean =>
      [...(bindings.get(name) ?? []), ...before.map((old) => old.index ?? "")].map(indexKey).includes(index.key);
    const cameFromElsewhere = (listing: Listing): boolean =>
      before.some(
        (old) =>
          old.index === undefined &&
          !listsSome(listing, old, false) &&
          old.files.some(({ url }) => urls.map(originOf).includes(originOf(url ?? ""))),
      );

    const [listings, asked]: [Listing[], Index[]] = [[], []];
    let failure: string | undefined;
    let isClaimed = false;
    let isInDoubt = false;
    for (const [position, index] of order.entries()) {
      if (index.isDefault && isClaimed)
        return { kind: "answered", listings, asked, isMatch: false, bypassed: pointsAt(index) ? index : undefined };
      // While a private index is down, a name goes to the default only if the lock plainly got it there.
      if (index.isDefault && isInDoubt && !pointsAt(index)) break;
      asked.push(index);
      const listing = await registry.listing(index, name);
      if (isUnavailable(listing)) {
        failure ??= listing.unavailable;
        // Static hosts such as PyTorch's answer 403 for a project that they lack.
        isInDoubt ||=
          index.key === index.family && (listing.status !== 403 || index.login !== undefined || pointsAt(index));
        continue;
      }
      if (!listing) continue;
      const hasBetterWitness = order
        .slice(position + 1)
        .some((next) => next.family === index.family && next.isConfigured);
      if (!entry || listsSome(listing, entry, hasBetterWitness))
        return { kind: "answered", listings: [listing, ...listings], asked, isMatch: true };
      listings.push(listing);
      const mayClaim =
        entry.index === undefined && !listing.redirectedTo && index.key === index.family && !index.isDefault;
      isClaimed ||= mayClaim && (index.isPrivate || isBound(index)) && !cameFromElsewhere(listing);
    }
    // An index that failed might have listed the files.
    const reason = failure ?? (entry?.index === undefined && listings.length === 0 ? missingDefault : undefined);
    return reason ? { kind: "unavailable", reason } : { kind: "answered", listings, asked, isMatch: false };
  }
}
