// Reads from an index's page which releases a project has, and which of their files to take metadata from.

import { cached } from "../../collections.ts";
import type { Entry } from "../../lock/model.ts";
import { parseFilename } from "../../packaging/filename.ts";
import type { Version } from "../../packaging/version.ts";
import type { Listing } from "../../registry/client.ts";
import { filesOfVersion, sharesHash } from "../../registry/listing.ts";
import type { ListedFile } from "../../registry/page.ts";

interface ListedRelease {
  readonly version: Version;
  readonly files: ListedFile[];
}

const releasesOfListing = new WeakMap<Listing, Map<string, ListedRelease>>();

/** The files on a project's page, grouped by version. */
export function releasesIn(listing: Listing, name: string): ReadonlyMap<string, ListedRelease> {
  return cached(releasesOfListing, listing, () => {
    const releases = new Map<string, ListedRelease>();
    for (const file of listing.files) {
      const parsed = parseFilename(file.name, name);
      if (parsed?.name === name)
        cached(releases, parsed.version.key, () => ({ version: parsed.version, files: [] })).files.push(file);
    }
    return releases;
  });
}

export const filesOfRelease = (listing: Listing, name: string, version: Version): ListedFile[] =>
  filesOfVersion(listing, version).filter((file) => parseFilename(file.name, name)?.name === name);

/** Whether one of the entries has the file. A lock that makes up its file names has it by its hash. */
export function isLockedIn(entries: readonly Entry[], listed: ListedFile): boolean {
  return entries.some(({ files }) => files.some((file) => file.name === listed.name || sharesHash(file, listed)));
}

/**
 * Sorts a release's files by how well they serve as its source of metadata, since that can differ between files. In
 * order of weight: wheels, locked files, files whose metadata the index serves separately, and pure-Python wheels (the
 * most general).
 */
export function byPreference(files: readonly ListedFile[], entries: readonly Entry[]): ListedFile[] {
  const rank = (file: ListedFile): number =>
    8 * Number(file.name.endsWith(".whl")) +
    4 * Number(isLockedIn(entries, file)) +
    2 * Number(file.metadata !== undefined) +
    Number(file.name.endsWith("-any.whl"));
  return files
    .map((file) => ({ file, rank: rank(file) }))
    .sort((a, b) => b.rank - a.rank)
    .map(({ file }) => file);
}
