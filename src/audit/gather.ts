// Gathers what the indexes say about each entry that a change touches.

import { isUnavailable, type Unavailable } from "../errors.ts";
import type { EntryEvidence, FileEvidence } from "../findings/evidence.ts";
import { entriesByName, fileFingerprint, releaseKey, wasInstalled } from "../lock/diff.ts";
import {
  conflictingHashes,
  type Entry,
  hashesText,
  isIndexFile,
  type Lock,
  type LockFile,
  sha256Of,
} from "../lock/model.ts";
import { overlaps } from "../packaging/environments.ts";
import type { Attestations } from "../provenance/attestations.ts";
import type { Publisher } from "../provenance/publisher.ts";
import { publishersOf } from "../provenance/verify.ts";
import type { Registry } from "../registry/client.ts";
import { checkFile, listedVersion, matchFile, releaseFiles } from "../registry/file-check.ts";
import { firstUpload, listsSome, originsOf } from "../registry/listing.ts";
import type { Advisory } from "../registry/release.ts";
import { listingsOf, type Suppliers, type Supply } from "../registry/supply.ts";
import { quote } from "../text/phrase.ts";
import { indexKey } from "../text/url.ts";
import { baselineOf, originOf, replacedBy, strayOrigin, supplyOfReplaced } from "./baseline.ts";

export interface Gathering {
  readonly registry: Registry;
  readonly suppliers: Suppliers;
  readonly attestations: Attestations;
  readonly all: boolean;
  readonly deep: boolean;
  readonly wantsAdvisories: boolean;
}

async function advisoriesOf(
  registry: Registry,
  entry: Entry | undefined,
  supply: Supply | undefined,
): Promise<readonly Advisory[] | Unavailable | undefined> {
  const [listing] = listingsOf(supply);
  const version = entry && listedVersion(entry);
  const release = listing && entry && version && (await registry.release(listing.index, entry.name, version.text));
  return isUnavailable(release)
    ? { unavailable: `known vulnerabilities could not be looked up: ${release.unavailable}` }
    : release?.advisories;
}

async function examine(
  lock: Lock,
  base: Lock | undefined,
  entry: Entry,
  checked: readonly LockFile[],
  before: readonly Entry[],
  gathering: Gathering,
): Promise<EntryEvidence> {
  const { registry, suppliers, attestations } = gathering;
  const replaced = replacedBy(entry, before, lock);
  const [supply, oldSupply] = await Promise.all([
    suppliers.ofEntry(entry),
    replaced && supplyOfReplaced(replaced, suppliers.ofEntry(entry), suppliers),
  ]);
  const listings = listingsOf(supply);
  const sameRelease = before.filter((old) => releaseKey(old) === releaseKey(entry));
  const isNoWider = base !== undefined && wasInstalled(entry, lock, sameRelease, base);
  const oldFiles = sameRelease.flatMap((old) => old.files.map((file) => ({ ...file, index: old.index })));
  const substance = (file: LockFile, index: string | undefined): string =>
    [file.role, file.name, file.url, hashesText(file.hashes), file.size, index && indexKey(index)].join(" ");

  const gatherFile = async (file: LockFile): Promise<FileEvidence> => {
    const check = await checkFile(registry, entry, file, matchFile(lock, entry, file, listings), gathering.deep);
    const provenance =
      check.match && !check.wrongHash
        ? await attestations.of(entry.name, check.match, check.sha256 ?? sha256Of(file))
        : undefined;
    const isNew = !oldFiles.some(
      (old) => old.name === file.name && conflictingHashes(old.hashes, file.hashes).length === 0,
    );
    const unchanged = oldFiles.filter((old) => substance(old, old.index) === substance(file, entry.index));
    return {
      ...check,
      provenance,
      isNew,
      isInherited: isNoWider && unchanged.length > 0,
      isTimeInherited: unchanged.some(({ uploadTime }) => uploadTime === file.uploadTime),
    };
  };
  const hasNewFiles = checked.some((file) =>
    oldFiles.every((old) => substance(old, old.index) !== substance(file, entry.index)),
  );
  const checking = Promise.all(checked.map(gatherFile));
  const publishers = (): Promise<Publisher[]> =>
    checking.then(
      (checks) => checks.flatMap(({ provenance }) => publishersOf(provenance)),
      () => [],
    );
  const [files, baseline, advisories, oldAdvisories] = await Promise.all([
    checking,
    base && replaced && oldSupply && hasNewFiles
      ? baselineOf(base, replaced, oldSupply, attestations, publishers())
      : undefined,
    gathering.wantsAdvisories ? advisoriesOf(registry, entry, supply) : undefined,
    gathering.wantsAdvisories ? advisoriesOf(registry, replaced, oldSupply) : undefined,
  ]);

  const origin = {
    now: originOf(entry, supply, suppliers),
    before: replaced && (originOf(replaced, oldSupply, suppliers) ?? strayOrigin(replaced, oldSupply, supply)),
  };
  // A lock without URLs never said which of several indexes it meant; any that has its files will do.
  const fitsHere =
    replaced &&
    listings[0] &&
    replaced.index === undefined &&
    originsOf(replaced.files).size === 0 &&
    listsSome(listings[0], replaced);
  const usedBefore = before.some(
    (old) =>
      old.index !== undefined &&
      suppliers.indexes.familyOf(old.index) === origin.now &&
      overlaps(old.condition, entry.condition) &&
      before.length > 1,
  );
  const isMirrorSilent =
    origin.now === origin.before &&
    listings[0]?.index.key !== listingsOf(oldSupply)[0]?.index.key &&
    listings[0]?.statesProvenance === false;
  return {
    entry,
    replaced,
    isInherited: sameRelease.length > 0,
    supply,
    origin: fitsHere || usedBefore ? { ...origin, before: origin.now } : origin,
    files,
    releasedAt: listings[0] && firstUpload(releaseFiles(listings[0], entry)),
    attestedNames: new Set(
      entry.files.filter((file) => matchFile(lock, entry, file, listings)?.listed.provenance).map(({ name }) => name),
    ),
    baseline:
      isMirrorSilent && baseline?.kind === "verified"
        ? {
            kind: "unverified",
            reason: `the mirror ${quote(listings[0]?.index.key ?? "")} does not pass provenance on`,
          }
        : baseline,
    baseIdentities: before.flatMap(({ identities }) => identities),
    advisories,
    oldAdvisories: isUnavailable(oldAdvisories) ? undefined : oldAdvisories,
  };
}

/** Asks the indexes about every file that the base did not install in just the same form and environments. */
export function gatherEntries(lock: Lock, base: Lock | undefined, gathering: Gathering): Promise<EntryEvidence[]> {
  const old = entriesByName(base);
  const work = lock.entries.flatMap((entry) => {
    const before = old.get(entry.name) ?? [];
    const sameRelease = before.filter((each) => releaseKey(each) === releaseKey(entry));
    const isVouchedFor = !gathering.all && base && wasInstalled(entry, lock, sameRelease, base);
    const known = new Set(
      isVouchedFor ? sameRelease.flatMap((each) => each.files.map((file) => fileFingerprint(each, file))) : [],
    );
    const checked = entry.files.filter((file) => isIndexFile(entry, file) && !known.has(fileFingerprint(entry, file)));
    return checked.length > 0 ? examine(lock, base, entry, checked, before, gathering) : [];
  });
  return Promise.all(work);
}
