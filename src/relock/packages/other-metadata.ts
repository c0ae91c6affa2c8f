// Finds the metadata of a release's other files. Files of one release can declare different dependencies, and a locker
// reads only one of them, which may not be the one that we read.

import { uniqueBy } from "../../collections.ts";
import { asGap, isGap } from "../../errors.ts";
import { LIMITS } from "../../limits.ts";
import { comesFromIndex, type Entry, sha256Of } from "../../lock/model.ts";
import { type Condition, not, or } from "../../packaging/condition.ts";
import { markerOf } from "../../packaging/condition-text.ts";
import { whereEqual } from "../../packaging/marker-conditions.ts";
import type { Metadata } from "../../packaging/metadata.ts";
import { parsePlatform } from "../../packaging/platform.ts";
import { formatRequirement, parseRequirement } from "../../packaging/requirement.ts";
import type { Dependency } from "../../recipe/model.ts";
import { limitedTo } from "../../recipe/project/groups.ts";
import type { Listing } from "../../registry/client.ts";
import type { ListedFile } from "../../registry/page.ts";
import type { Catalog } from "./catalog.ts";
import { byPreference, filesOfRelease, isLockedIn } from "./index-releases.ts";
import { pinnedVersion, type Release, releaseFromMetadata } from "./release.ts";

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

/** The `sys_platform` that a wheel is for. Undefined for a pure-Python wheel. */
const systemOf = ({ name }: ListedFile): string | undefined => parsePlatform(name.split("-").at(-1) ?? "")?.system;

const hashOf = (file: ListedFile): string | undefined => sha256Of({ hashes: file.metadata ?? [] });

/**
 * One release in which each system has the requirements of its own wheel, as when PDM locks for several targets.
 * Undefined if they all agree. A system without a wheel has those of the first.
 */
function combined(bySystem: ReadonlyMap<string, Release>): Release | undefined {
  const [first, ...others] = bySystem.values();
  const textOf = ({ requires }: Release): string => requires.map(formatRequirement).sort().join();
  if (!first || others.every((other) => textOf(other) === textOf(first))) return undefined;
  const differing = [...bySystem].filter(([, release]) => textOf(release) !== textOf(first));
  const on = (system: string): Condition => whereEqual("sys_platform", system);
  const limited = ({ requires }: Release, where: Condition): Dependency[] =>
    requires.map((each) => limitedTo(each, markerOf(where)));
  const elsewhere = not(or(...differing.map(([system]) => on(system))));
  return {
    ...first,
    ofAnyWheel: [...bySystem.values()].flatMap(({ requires }) => requires),
    requires: [...limited(first, elsewhere), ...differing.flatMap(([system, release]) => limited(release, on(system)))],
  };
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
  const distinct = uniqueBy(wheels, (file) => hashOf(file) ?? file).slice(1);
  // One for each platform first, since that is what their dependencies differ by.
  const unhashed = uniqueBy(
    distinct.filter((file) => !hashOf(file)),
    systemOf,
  );
  const wanted = [...distinct.filter(hashOf), ...unhashed.slice(0, isSuspect ? LIMITS.wheelsWithoutMetadataHash : 0)];
  const releaseOf = (metadata: Metadata): Release => releaseFromMetadata(metadata, wheels[0]?.requiresPython);
  const readFile = async (file: ListedFile): Promise<Release[]> => {
    const metadata = await catalog.registry.metadata(listing.index, entry.name, file);
    const unlockedFile = isLockedIn([entry], file) ? undefined : file.name;
    return !metadata || isGap(metadata) ? [] : [{ ...releaseOf(metadata), unlockedFile }];
  };
  const readForEachSystem = async (): Promise<Release | undefined> => {
    const locked = uniqueBy(
      wheels.filter((file) => systemOf(file) && isLockedIn([entry], file)),
      systemOf,
    );
    const read = locked.map(async (file) =>
      (await readFile(file)).map((release) => [systemOf(file) ?? "", release] as const),
    );
    return combined(new Map((await Promise.all(read)).flat()));
  };
  const [ofFiles, ofApi, ofSystems] = await Promise.all([
    Promise.all(wanted.map(readFile)),
    catalog.habits.readsReleaseApi && isSuspect && files.length > 1 ? fromReleaseApi(catalog, listing, entry) : [],
    catalog.habits.readsWheelOfEachTarget && wanted.length > 0 ? readForEachSystem() : undefined,
  ]);
  return [...ofApi.map(releaseOf), ...ofFiles.flat(), ...(ofSystems ? [ofSystems] : [])];
}
