// Questions about the files that an index lists for a project.

import { cached, groupBy } from "../collections.ts";
import { conflictingHashes, type Entry, type LockFile } from "../lock/model.ts";
import { parseFilename } from "../packaging/filename.ts";
import type { Version } from "../packaging/version.ts";
import { originOf, urlLocation } from "../text/url.ts";
import type { Listing } from "./client.ts";
import type { ListedFile } from "./page.ts";

const byVersion = new WeakMap<Listing, Map<string, ListedFile[]>>();

/** A pattern that every file name of this version matches. Filtering by it is far quicker than parsing every name. */
function versionPattern({ release }: Version): RegExp {
  const significant = release.slice(0, Math.max(1, release.findLastIndex((part) => part !== 0n) + 1));
  return new RegExp(`[-!]v?0*${significant.join("\\.0*")}(\\.0+)*(?!\\.?\\d)`, "i");
}

/** The listed files of one version. All are kept in memory, since callers soon ask about the rest of a release. */
export function filesOfVersion(listing: Listing, version: Version): readonly ListedFile[] {
  return cached(
    cached(byVersion, listing, () => new Map()),
    version.key,
    () => {
      const pattern = versionPattern(version);
      const files = listing.files.filter(
        ({ name }) => pattern.test(name) && parseFilename(name, listing.project)?.version.key === version.key,
      );
      for (const file of files) file.keep?.();
      return files;
    },
  );
}

/**
 * Whether a locked URL is the listed one. If the listed URL has a query, queries are ignored: it is a signature that
 * changes with every response.
 */
export function sameUrl(locked: string, listed: string): boolean {
  return (
    locked === listed ||
    (urlLocation(locked) === urlLocation(listed) && (listed.includes("?") || !locked.includes("?")))
  );
}

export function listedUnder(listing: Listing, filename: string): readonly ListedFile[] {
  const version = parseFilename(filename, listing.project)?.version;
  return (version ? filesOfVersion(listing, version) : listing.files).filter(({ name }) => name === filename);
}

const byLocation = new WeakMap<Listing, Map<string, ListedFile[]>>();

export function listedAtUrl(listing: Listing, url: string): ListedFile[] {
  const files = cached(byLocation, listing, () => groupBy(listing.files, (file) => urlLocation(file.url)));
  return files.get(urlLocation(url))?.filter((file) => sameUrl(url, file.url)) ?? [];
}

/**
 * Whether `url` has the listed file's path, but on the index's own host. An index that has moved its files to another
 * host, as PyTorch's did, still serves them from its own.
 */
function isOnIndexHost(url: string, listing: Listing, listed: ListedFile): boolean {
  const pathOf = (each: string): string => urlLocation(each).slice(originOf(each).length);
  return originOf(url) === originOf(listing.index.url) && !url.includes("?") && pathOf(url) === pathOf(listed.url);
}

/**
 * Whether the index confirms the locked file's URL. A mirror also confirms URLs at the origin of the index that it
 * mirrors.
 */
export function isListedAt(listing: Listing, file: LockFile, listed: ListedFile): boolean {
  if (file.url === undefined || sameUrl(file.url, listed.url) || isOnIndexHost(file.url, listing, listed)) return true;
  return (
    listing.index.family !== listing.index.key &&
    originOf(file.url) === originOf(listing.index.family) &&
    !file.url.includes("?")
  );
}

function someFile(listing: Listing, entry: Entry, fits: (file: LockFile, listed: ListedFile) => boolean): boolean {
  const candidates = (file: LockFile): readonly ListedFile[] =>
    file.role === "unnamed"
      ? listing.files.filter((listed) => sharesHash(file, listed))
      : listedUnder(listing, file.name);
  return entry.files.some((file) => candidates(file).some((listed) => fits(file, listed)));
}

/**
 * Whether the page lists any of the entry's files. A file without a URL is matched by hash, since two indexes can use
 * the same file name.
 */
export function listsSome(listing: Listing, entry: Entry, isExact = false): boolean {
  return someFile(listing, entry, (file, listed) => {
    if (file.url === undefined) return conflictingHashes(file.hashes, listed.hashes).length === 0;
    return isExact ? sameUrl(file.url, listed.url) : isListedAt(listing, file, listed);
  });
}

export function sharesHash(file: LockFile, listed: Pick<ListedFile, "hashes">): boolean {
  return file.hashes.some((own) =>
    listed.hashes.some(({ algorithm, digest }) => own.algorithm === algorithm && own.digest === digest),
  );
}

/** Whether the index has the same bytes as one of the entry's files, at whatever URL. */
export function hasCopy(listing: Listing, entry: Entry): boolean {
  return someFile(listing, entry, sharesHash);
}

export function firstUpload(files: readonly ListedFile[]): number | undefined {
  const earliest = files.reduce((least, { uploadTime = Infinity }) => Math.min(least, uploadTime), Infinity);
  return earliest === Infinity ? undefined : earliest;
}

export function originsOf(files: readonly { readonly url?: string | undefined }[]): Set<string> {
  return new Set(files.flatMap(({ url }) => (url === undefined ? [] : originOf(url))));
}

/** Whether the entry has URLs, and all of them are where this index keeps the project's files. */
export function isHostOf(listing: Listing, entry: Entry): boolean {
  const locked = originsOf(entry.files);
  const listed = originsOf(listing.files);
  return locked.size > 0 && [...locked].every((origin) => listed.has(origin));
}

/** Whether two pages share a file, which shows that they are the same project rather than two of the same name. */
export function sharesFiles(a: Listing, b: Listing): boolean {
  return a.files.some((file) =>
    listedUnder(b, file.name).some(({ hashes }) => conflictingHashes(file.hashes, hashes).length === 0),
  );
}
