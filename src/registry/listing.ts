// Questions about the files that an index lists for a project.

import { cached, groupBy } from "../collections.ts";
import { conflictingHashes, type Entry, type LockFile } from "../lock/model.ts";
import { parseFilename } from "../packaging/filename.ts";
import type { Version } from "../packaging/version.ts";
import { originOf, urlLocation } from "../text/url.ts";
import type { Listing } from "./client.ts";
import type { ListedFile } from "./page.ts";

const byVersion = new WeakMap<Listing, Map<string, ListedFile[]>>();

/** What a file name with this version must hold. Far quicker than parsing every name of a large page. */
function versionPattern({ release }: Version): RegExp {
  const significant = release.slice(0, Math.max(1, release.findLastIndex((part) => part !== 0n) + 1));
  return new RegExp(`[-!]v?0*${significant.join("\\.0*")}(\\.0+)*(?!\\.?\\d)`, "i");
}

/** Whoever asks about one file soon asks about its release, so all of that is kept. */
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

/** A listed query is a signature that changes with every answer, so it is not compared. */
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
  const files = byLocation.get(listing) ?? groupBy(listing.files, (file) => urlLocation(file.url));
  byLocation.set(listing, files);
  return files.get(urlLocation(url))?.filter((file) => sameUrl(url, file.url)) ?? [];
}

/** An index that has moved its files to another host, as PyTorch's did, goes on serving them from its own. */
function isOnIndexHost(url: string, listing: Listing, listed: ListedFile): boolean {
  const pathOf = (each: string): string => urlLocation(each).slice(originOf(each).length);
  return originOf(url) === originOf(listing.index.url) && !url.includes("?") && pathOf(url) === pathOf(listed.url);
}

/** A mirror vouches for the files of the index that it mirrors, at that index's origin. */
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

/** Whether the entry comes from here. A file without a URL is told by its hash: two indexes can use one file name. */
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
  const [locked, listed] = [originsOf(entry.files), originsOf(listing.files)];
  return locked.size > 0 && [...locked].every((origin) => listed.has(origin));
}

/** Whether two indexes have one project, rather than two of one name. */
export function sharesFiles(a: Listing, b: Listing): boolean {
  return a.files.some((file) =>
    listedUnder(b, file.name).some(({ hashes }) => conflictingHashes(file.hashes, hashes).length === 0),
  );
}
