// Finds the metadata of a release's other files. Files of one release can declare different dependencies, and a locker
// reads only one of them, which may not be the one that we read.

import { uniqueBy } from "../../collections.ts";
import { asGap, isGap } from "../../errors.ts";
import { comesFromIndex, type Entry, sha256Of } from "../../lock/model.ts";
import type { Metadata } from "../../packaging/metadata.ts";
import { parsePlatform } from "../../packaging/platform.ts";
import { parseRequirement } from "../../packaging/requirement.ts";
import type { Listing } from "../../registry/client.ts";
import type { ListedFile } from "../../registry/page.ts";
import type { Catalog } from "./catalog.ts";
import { byPreference, filesOfRelease, isLockedIn } from "./index-releases.ts";
import { pinnedVersion, type Release, releaseFromMetadata } from "./release.ts";

/** The most wheels to read when the index gives no hash of their metadata. Each costs a download. */
const MAX_WITHOUT_HASH = 4;

/** The requirements in PyPI's JSON API, where Poetry reads them (2.5.3, `PyPiRepository._get_release_info`). */
async function fromReleaseApi({ registry }: Catalog, { index }: Listing, entry: Entry): Promise<Metadata[]> {
  const release = await registry.release(index, entry.name, pinnedVersion(entry).text);
  try {
    return isGap(release) || !release?.requires
      ? []
      : [{ requires: release.requires.map((text) => parseRequirement(text, true)) }];
  } catch (error) {
    asGap(error);
    return [];
  }
}

/**
 * The other metadata that the entry's locker may have read. By default, only metadata files whose hashes differ on the
 * index's page are fetched. With `isSuspect`, wheels without such a hash and the JSON API are tried too.
 */
export async function otherReleases(catalog: Catalog, entry: Entry, isSuspect: boolean): Promise<Release[]> {
  const [listing] = comesFromIndex(entry) ? await catalog.listings(entry.name, [entry]) : [];
  if (!listing) return [];
  const files = filesOfRelease(listing, entry.name, pinnedVersion(entry));
  const wheels = byPreference(files, [entry]).filter(({ name }) => name.endsWith(".whl"));
  const hashOf = (file: ListedFile): string | undefined => sha256Of({ hashes: file.metadata ?? [] });
  const distinct = uniqueBy(wheels, (file) => hashOf(file) ?? file).slice(1);
  // One for each platform first, since that is what their dependencies differ by.
  const unhashed = uniqueBy(
    distinct.filter((file) => !hashOf(file)),
    ({ name }) => parsePlatform(name.split("-").at(-1) ?? "")?.system,
  );
  const wanted = [...distinct.filter(hashOf), ...unhashed.slice(0, isSuspect ? MAX_WITHOUT_HASH : 0)];
  const releaseOf = (metadata: Metadata): Release => releaseFromMetadata(metadata, wheels[0]?.requiresPython);
  const readFile = async (file: ListedFile): Promise<Release[]> => {
    const metadata = await catalog.registry.metadata(listing.index, entry.name, file);
    const unlockedFile = isLockedIn([entry], file) ? undefined : file.name;
    return !metadata || isGap(metadata) ? [] : [{ ...releaseOf(metadata), unlockedFile }];
  };
  const [ofFiles, ofApi] = await Promise.all([
    Promise.all(wanted.map(readFile)),
    catalog.habits.readsReleaseApi && isSuspect && files.length > 1 ? fromReleaseApi(catalog, listing, entry) : [],
  ]);
  return [...ofApi.map(releaseOf), ...ofFiles.flat()];
}
