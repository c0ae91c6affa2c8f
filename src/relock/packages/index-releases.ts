// Reads from an index's page which releases a project has, and which of their files to take metadata from.

import { cached } from "../../collections.ts";
import type { Entry } from "../../lock/model.ts";
import { parseFilename } from "../../packaging/filename.ts";
import type { Version } from "../../packaging/version.ts";
import type { Listing } from "../../registry/client.ts";
import { filesOfVersion } from "../../registry/listing.ts";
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

/**
 * Sorts a release's files by how well they serve as its source of metadata, since that can differ between files. In
 * order of weight: wheels, locked files, files whose metadata the index serves separately, and pure-Python wheels (the
 * most general).
 */
export function byPreference(files: readonly ListedFile[], entries: readonly Entry[]): ListedFile[] {
  const locked = new Set(entries.flatMap((entry) => entry.files.map(({ name }) => name)));
  const rank = ({ name, metadata }: ListedFile): number =>
    8 * Number(name.endsWith(".whl")) +
    4 * Number(locked.has(name)) +
    2 * Number(metadata !== undefined) +
    Number(name.endsWith("-any.whl"));
  return files
    .map((file) => ({ file, rank: rank(file) }))
    .sort((a, b) => b.rank - a.rank)
    .map(({ file }) => file);
}
