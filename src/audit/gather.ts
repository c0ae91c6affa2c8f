// Gathers what the indexes say about each entry that a change touches.

import { causedBy, type Gap, isGap } from "../errors.ts";
import type { EntryEvidence, FileEvidence } from "../findings/evidence.ts";
import type { Rule } from "../findings/rule.ts";
import { entriesByName, fileFingerprint, haveIdenticalFiles, releaseKey, wasInstalled } from "../lock/entries.ts";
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
import { type Provenance, publishersOf } from "../provenance/verify.ts";
import type { Registry } from "../registry/client.ts";
import { checkFile, listedVersion, matchFile, releaseFiles } from "../registry/file-check.ts";
import { firstUpload, listsSome, originsOf } from "../registry/listing.ts";
import type { ReleaseInfo } from "../registry/release.ts";
import { listingsOf, type Suppliers, type Supply } from "../registry/supply.ts";
import { knownVulnerability } from "../rules/known-vulnerability.ts";
import { licenseChanged } from "../rules/license-changed.ts";
import { lookAlike } from "../rules/look-alike.ts";
import { malware } from "../rules/malware.ts";
import { startupCode } from "../rules/startup-code.ts";
import { quote } from "../text/phrase.ts";
import { indexKey, parseUrl, urlLocation } from "../text/url.ts";
import { baselineOf, familyOf, replacedBy, strayOrigin, supplyOfReplaced } from "./baseline.ts";
import { gatherLicenses, gatherLookAlike, gatherStartup, type NewRelease } from "./release-signs.ts";
export interface Gathering {
  readonly registry: Registry;
  readonly suppliers: Suppliers;
  readonly attestations: Attestations;
  /** Check the files that the base has too. */
  readonly all: boolean;
  readonly deep: boolean;
  /** False in a whole audit, where nothing is new. */
  readonly isChange: boolean;
  isOn(rule: Rule): boolean;
}

/** One entry beside the base's entries of its name. */
interface Examined {
  readonly lock: Lock;
  readonly base: Lock | undefined;
  readonly entry: Entry;
  readonly before: readonly Entry[];
  readonly sameRelease: readonly Entry[];
  /** The base installed this release wherever the change does. */
  readonly isNoWider: boolean;
}

async function releaseOf(
  registry: Registry,
  entry: Entry | undefined,
  supply: Supply | undefined,
): Promise<ReleaseInfo | Gap | undefined> {
  const [listing] = listingsOf(supply);
  const version = entry && listedVersion(entry);
  const release = listing && entry && version && (await registry.release(listing.index, entry.name, version.text));
  return isGap(release)
    ? causedBy(release, {
        code: "advisories-unavailable",
        message: `known vulnerabilities could not be looked up: ${release.message}`,
      })
    : release;
}

/** A link in the summary must lead nowhere but to the index. */
function pageOf(release: ReleaseInfo | Gap | undefined, supply: Supply): string | undefined {
  const url = isGap(release) ? undefined : release?.pageUrl;
  return url && parseUrl(url)?.origin === parseUrl(listingsOf(supply)[0]?.index.url ?? "")?.origin
    ? urlLocation(url)
    : undefined;
}

const substanceOf = (file: LockFile, { index }: Entry): string =>
  [file.role, file.name, file.url, hashesText(file.hashes), file.size, index && indexKey(index)].join(" ");

function unchangedCopies({ entry, sameRelease }: Examined, file: LockFile): LockFile[] {
  return sameRelease.flatMap((old) =>
    old.files.filter((each) => each.name === file.name && substanceOf(each, old) === substanceOf(file, entry)),
  );
}

async function gatherFile(
  subject: Examined,
  file: LockFile,
  supply: Supply,
  gathering: Gathering,
): Promise<FileEvidence> {
  const { lock, entry, sameRelease, isNoWider } = subject;
  const check = await checkFile(
    gathering.registry,
    entry,
    file,
    matchFile(lock, entry, file, listingsOf(supply)),
    gathering.deep,
  );
  const provenance =
    check.match && !check.wrongHash
      ? await gathering.attestations.of(entry.name, check.match, check.sha256 ?? sha256Of(file))
      : undefined;
  const isSameFile = (old: LockFile): boolean =>
    old.name === file.name && conflictingHashes(old.hashes, file.hashes).length === 0;
  const unchanged = unchangedCopies(subject, file);
  return {
    ...check,
    provenance,
    isNew: !sameRelease.some(({ files }) => files.some(isSameFile)),
    isInherited: isNoWider && unchanged.length > 0,
    isTimeInherited: unchanged.some(({ uploadTime }) => uploadTime === file.uploadTime),
  };
}

/** The entry and the one that it replaces, each with what the indexes have for it. */
interface Succession {
  readonly supply: Supply;
  readonly replaced: Entry | undefined;
  readonly oldSupply: Supply | undefined;
}

function originsIn(
  { entry, before }: Examined,
  { supply, replaced, oldSupply }: Succession,
  suppliers: Suppliers,
): EntryEvidence["origin"] {
  const now = familyOf(entry, supply, suppliers);
  const [listing] = listingsOf(supply);
  if (!replaced) return { now, before: undefined };
  // A lock without URLs never said which of several indexes it meant; any that has its files will do.
  const fitsHere =
    listing && replaced.index === undefined && originsOf(replaced.files).size === 0 && listsSome(listing, replaced);
  const isFromHere = (old: Entry): boolean =>
    old.index !== undefined &&
    suppliers.indexes.familyOf(old.index) === now &&
    overlaps(old.condition, entry.condition);
  if (fitsHere || (before.length > 1 && before.some(isFromHere))) return { now, before: now };
  return { now, before: familyOf(replaced, oldSupply, suppliers) ?? strayOrigin(replaced, oldSupply, supply) };
}

/** A mirror that passes no provenance on cannot show that an attestation was lost. */
function unlessMirrorIsSilent(
  baseline: Provenance | undefined,
  origin: EntryEvidence["origin"],
  { supply, oldSupply }: Succession,
): Provenance | undefined {
  const [listing] = listingsOf(supply);
  const isSilent =
    origin.now === origin.before &&
    listing?.index.key !== listingsOf(oldSupply)[0]?.index.key &&
    listing?.statesProvenance === false;
  if (!isSilent || baseline?.kind !== "verified") return baseline;
  const { key } = listing.index;
  const message = `the mirror ${quote(key)} does not pass provenance on`;
  return { kind: "unverified", gap: { code: "mirror-drops-provenance", values: [key], retry: "never", message } };
}

function oldFilesOf({ base }: Examined, { replaced, oldSupply }: Succession): NewRelease["oldFiles"] {
  if (!base || !replaced) return undefined;
  if (oldSupply?.kind === "unavailable") return oldSupply.gap;
  return replaced.files.flatMap((file) => matchFile(base, replaced, file, listingsOf(oldSupply)) ?? []);
}

async function gatherSigns(
  subject: Examined,
  succession: Succession,
  files: readonly FileEvidence[],
  gathering: Gathering,
): Promise<Pick<EntryEvidence, "isAdded" | "startup" | "licenses" | "lookAlike">> {
  const { entry, base, before, sameRelease } = subject;
  const { registry, isChange } = gathering;
  const wants = (rule: Rule): boolean => isChange && gathering.isOn(rule);
  const [isAdded, release] = [
    isChange && before.length === 0,
    { entry, files, oldFiles: oldFilesOf(subject, succession) },
  ];
  const [startup, licenses, similar] = await Promise.all([
    wants(startupCode) ? gatherStartup(registry, release) : undefined,
    wants(licenseChanged) && sameRelease.length === 0 ? gatherLicenses(registry, release) : undefined,
    wants(lookAlike) && isAdded ? gatherLookAlike(entry, succession.supply, base) : undefined,
  ]);
  return { isAdded, startup, licenses, lookAlike: similar };
}

async function examine(subject: Examined, checked: readonly LockFile[], gathering: Gathering): Promise<EntryEvidence> {
  const { lock, base, entry, before } = subject;
  const { registry, suppliers, attestations } = gathering;
  const replaced = replacedBy(entry, before, lock);
  const [supply, oldSupply] = await Promise.all([
    suppliers.ofEntry(entry),
    replaced && supplyOfReplaced(replaced, suppliers.ofEntry(entry), suppliers),
  ]);
  const [succession, listings] = [{ supply, replaced, oldSupply }, listingsOf(supply)];
  const checking = Promise.all(checked.map((file) => gatherFile(subject, file, supply, gathering)));
  const publishers = checking.then(
    (checks) => checks.flatMap(({ provenance }) => publishersOf(provenance)),
    () => [],
  );
  const hasNewFiles = checked.some((file) => unchangedCopies(subject, file).length === 0);
  const wantsAdvisories = gathering.isOn(knownVulnerability) || gathering.isOn(malware);
  const [files, signs, baseline, release, oldRelease] = await Promise.all([
    checking,
    checking.then((checks) => gatherSigns(subject, succession, checks, gathering)),
    base && replaced && oldSupply && hasNewFiles
      ? baselineOf(base, replaced, oldSupply, attestations, publishers)
      : undefined,
    wantsAdvisories ? releaseOf(registry, entry, supply) : undefined,
    wantsAdvisories ? releaseOf(registry, replaced, oldSupply) : undefined,
  ]);
  const origin = originsIn(subject, succession, suppliers);
  return {
    ...signs,
    entry,
    replaced,
    isInherited: subject.sameRelease.length > 0,
    supply,
    origin,
    files,
    releasedAt: listings[0] && firstUpload(releaseFiles(listings[0], entry)),
    attestedNames: new Set(
      entry.files.filter((file) => matchFile(lock, entry, file, listings)?.listed.provenance).map(({ name }) => name),
    ),
    baseline: unlessMirrorIsSilent(baseline, origin, succession),
    baseIdentities: before.flatMap(({ identities }) => identities),
    pageUrl: pageOf(release, supply),
    advisories: isGap(release) ? release : release?.advisories,
    oldAdvisories: isGap(oldRelease) ? undefined : oldRelease?.advisories,
  };
}

/** Asks the indexes about every file that the base did not install in just the same form and environments. */
export function gatherEntries(lock: Lock, base: Lock | undefined, gathering: Gathering): Promise<EntryEvidence[]> {
  const old = entriesByName(base);
  const work = lock.entries.flatMap((entry) => {
    const before = old.get(entry.name) ?? [];
    const sameRelease = before.filter((each) => releaseKey(each) === releaseKey(entry));
    const isNoWider = base !== undefined && wasInstalled(entry, lock, sameRelease, base);
    const vouchedFor = isNoWider && !gathering.all ? sameRelease : [];
    if (vouchedFor.some((each) => haveIdenticalFiles(each, entry))) return [];
    const known = new Set(vouchedFor.flatMap((each) => each.files.map((file) => fileFingerprint(each, file))));
    const isKnown = (file: LockFile): boolean => known.size > 0 && known.has(fileFingerprint(entry, file));
    const checked = entry.files.filter((file) => isIndexFile(entry, file) && !isKnown(file));
    return checked.length > 0 ? examine({ lock, base, entry, before, sameRelease, isNoWider }, checked, gathering) : [];
  });
  return Promise.all(work);
}
