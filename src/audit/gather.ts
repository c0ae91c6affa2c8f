// Gathers what the indexes say about each entry that a change touches.

import { type Gap, isGap } from "../errors.ts";
import type { EntryEvidence, FileEvidence } from "../findings/evidence.ts";
import type { Rule } from "../findings/rule.ts";
import { hasNoNewBytes } from "../lock/entries.ts";
import { type Entry, isIndexFile, type Lock, type LockFile, sha256Of } from "../lock/model.ts";
import type { EntryPair } from "../lock/pairs.ts";
import { overlaps } from "../packaging/environments.ts";
import type { Policy } from "../policy/schema.ts";
import type { Attestations } from "../provenance/attestations.ts";
import { type Provenance, publishersOf } from "../provenance/verify.ts";
import { type Advisory, isMalware, sameAdvisory } from "../registry/advisory.ts";
import { checkFile, matchFile, releaseFiles } from "../registry/file-check.ts";
import { firstUpload, listsSome, originsOf } from "../registry/listing.ts";
import type { ReleaseInfo } from "../registry/release.ts";
import { listingsOf, type Suppliers, type Supply } from "../registry/supply.ts";
import { knownVulnerability } from "../rules/known-vulnerability.ts";
import { licenseChanged } from "../rules/license-changed.ts";
import { lookAlike } from "../rules/look-alike.ts";
import { startupCode } from "../rules/startup-code.ts";
import { quote } from "../text/phrase.ts";
import { parseUrl, urlLocation } from "../text/url.ts";
import { advisoriesGap, ReleaseApis } from "./advisories-gap.ts";
import { baselineOf, familyOf, replacedBy, supplyOfReplaced, unlistedOrigin } from "./baseline.ts";
import {
  type AdvisoryAnswers,
  type AdvisorySources,
  advisoriesOf,
  askAboutAdvisories,
  wantsAdvisories,
} from "./release-advisories.ts";
import { gatherLicenses, gatherLookAlike, gatherStartup, type NewRelease } from "./release-signs.ts";

/** The locks, services and options that `gatherEntries` works with. */
export interface GatherContext extends AdvisorySources {
  readonly policy: Policy;
  readonly lock: Lock;
  /** The lock that it is compared with: see `Evidence`. */
  readonly predecessor: Lock | undefined;
  readonly attestations: Attestations;
  /** Check the files that the base has too. */
  readonly all: boolean;
  readonly deep: boolean;
  /** False in a full audit, where nothing is new. */
  readonly isChange: boolean;
  isOn(rule: Rule): boolean;
}

/** The release's page, if it is on the index's own origin. A link in the summary must not lead anywhere else. */
function pageOf(release: ReleaseInfo | Gap | undefined, supply: Supply): string | undefined {
  const url = isGap(release) ? undefined : release?.pageUrl;
  return url && parseUrl(url)?.origin === parseUrl(listingsOf(supply)[0]?.index.url ?? "")?.origin
    ? urlLocation(url)
    : undefined;
}

function yankReasonsOf(entry: Entry | undefined, supply: Supply | undefined): string[] {
  const [listing] = listingsOf(supply);
  return entry && listing ? releaseFiles(listing, entry).flatMap(({ yanked }) => yanked ?? []) : [];
}

async function gatherFile(
  pair: EntryPair,
  file: LockFile,
  supply: Supply,
  context: GatherContext,
): Promise<FileEvidence> {
  const { entry } = pair;
  const check = await checkFile(
    context.registry,
    entry,
    file,
    matchFile(context.lock, entry, file, listingsOf(supply)),
    context.deep,
  );
  const provenance =
    check.match && !check.wrongHash
      ? await context.attestations.of(entry.name, check.match, check.sha256 ?? sha256Of(file))
      : undefined;
  const { isNew, isSameDownload, isSameUploadTime } = pair.historyOf(file);
  return {
    ...check,
    provenance,
    isNew,
    isInherited: isSameDownload && pair.isNoWider(),
    isTimeInherited: isSameUploadTime,
  };
}

/** The entry and the one that it replaces, each with what the indexes have for it. */
interface Replacement {
  readonly supply: Supply;
  readonly replaced: Entry | undefined;
  readonly oldSupply: Supply | undefined;
}

/** The index families that the entry and the one that it replaces come from. */
function originsIn(
  { entry, before }: EntryPair,
  { supply, replaced, oldSupply }: Replacement,
  suppliers: Suppliers,
): EntryEvidence["origin"] {
  const now = familyOf(entry, supply, suppliers);
  const [listing] = listingsOf(supply);
  if (!replaced) return { now, before: undefined };
  // A lock without URLs does not say which index it used, so any index that has its files counts as the same one.
  const fitsHere =
    listing && replaced.index === undefined && originsOf(replaced.files).size === 0 && listsSome(listing, replaced);
  const isFromHere = (old: Entry): boolean =>
    old.index !== undefined &&
    suppliers.indexes.familyOf(old.index) === now &&
    overlaps(old.condition, entry.condition);
  if (fitsHere || (before.length > 1 && before.some(isFromHere))) return { now, before: now };
  return { now, before: familyOf(replaced, oldSupply, suppliers) ?? unlistedOrigin(replaced, oldSupply, supply) };
}

/**
 * Turns a verified baseline into an unverified one if the new entry comes from a mirror that serves no provenance. Such
 * a mirror cannot show whether an attestation was lost.
 */
function unlessMirrorDropsProvenance(
  baseline: Provenance | undefined,
  origin: EntryEvidence["origin"],
  { supply, oldSupply }: Replacement,
): Provenance | undefined {
  const [listing] = listingsOf(supply);
  const dropsProvenance =
    origin.now === origin.before &&
    listing?.index.key !== listingsOf(oldSupply)[0]?.index.key &&
    listing?.statesProvenance === false;
  if (!dropsProvenance || baseline?.kind !== "verified") return baseline;
  const { key } = listing.index;
  const message = `the mirror ${quote(key)} does not serve provenance`;
  return { kind: "unverified", gap: { code: "mirror-drops-provenance", values: [key], retry: "never", message } };
}

function oldFilesOf(base: Lock | undefined, { replaced, oldSupply }: Replacement): NewRelease["oldFiles"] {
  if (!base || !replaced) return undefined;
  if (oldSupply?.kind === "unavailable") return oldSupply.gap;
  return replaced.files.flatMap((file) => matchFile(base, replaced, file, listingsOf(oldSupply)) ?? []);
}

/** Gathers the evidence for `startup-code`, `license-changed` and `look-alike`, for those that are on. */
async function gatherSigns(
  { entry, before, sameRelease }: EntryPair,
  replacement: Replacement,
  files: readonly FileEvidence[],
  context: GatherContext,
): Promise<Pick<EntryEvidence, "isAdded" | "startup" | "licenses" | "lookAlike">> {
  const { registry, isChange, predecessor } = context;
  const wants = (rule: Rule): boolean => isChange && context.isOn(rule);
  const isAdded = isChange && before.length === 0;
  const release = { entry, files, oldFiles: oldFilesOf(predecessor, replacement) };
  const [startup, licenses, similar] = await Promise.all([
    wants(startupCode) ? gatherStartup(registry, release) : undefined,
    wants(licenseChanged) && sameRelease.length === 0 ? gatherLicenses(registry, release) : undefined,
    wants(lookAlike) && isAdded ? gatherLookAlike(entry, replacement.supply, predecessor) : undefined,
  ]);
  return { isAdded, startup, licenses, lookAlike: similar };
}

/** An entry's evidence, before it is known whether the answers about its advisories are complete. */
interface Examined {
  readonly evidence: Omit<EntryEvidence, "advisoriesGap">;
  readonly answers: AdvisoryAnswers | undefined;
  readonly oldAnswers: AdvisoryAnswers | undefined;
}

async function examine(pair: EntryPair, checked: readonly LockFile[], context: GatherContext): Promise<Examined> {
  const { entry, before } = pair;
  const { lock, predecessor, suppliers, attestations } = context;
  const replaced = replacedBy(entry, before, lock);
  const [supply, oldSupply] = await Promise.all([
    suppliers.ofEntry(entry),
    replaced && supplyOfReplaced(replaced, suppliers.ofEntry(entry), suppliers),
  ]);
  const replacement = { supply, replaced, oldSupply };
  const listings = listingsOf(supply);
  const checking = Promise.all(checked.map((file) => gatherFile(pair, file, supply, context)));
  const publishers = checking.then(
    (checks) => checks.flatMap(({ provenance }) => publishersOf(provenance)),
    () => [],
  );
  const hasNewFiles = checked.some((file) => !pair.historyOf(file).isSameDownload);
  // The same bytes have the same publisher, so they need no answer from an index that they are moving away from.
  const isOnlyMoved = oldSupply?.kind === "unavailable" && hasNoNewBytes(checked, replaced?.files ?? []);
  const asksAdvisories = wantsAdvisories(context.policy);
  const [files, signs, baseline, answers, oldAnswers] = await Promise.all([
    checking,
    checking.then((checks) => gatherSigns(pair, replacement, checks, context)),
    predecessor && replaced && oldSupply && hasNewFiles && !isOnlyMoved
      ? baselineOf(predecessor, replaced, oldSupply, attestations, publishers)
      : undefined,
    asksAdvisories ? askAboutAdvisories(entry, supply, context) : undefined,
    asksAdvisories && replaced ? askAboutAdvisories(replaced, oldSupply, context) : undefined,
  ]);
  const origin = originsIn(pair, replacement, suppliers);
  const evidence = {
    ...signs,
    entry,
    replaced,
    wasVersionLocked: pair.sameRelease.length > 0,
    supply,
    origin,
    otherIndex: origin.now === undefined || suppliers.indexes.isPublic({ family: origin.now }) ? undefined : origin.now,
    files,
    releasedAt: listings[0] && firstUpload(releaseFiles(listings[0], entry)),
    attestedNames: new Set(
      entry.files.filter((file) => matchFile(lock, entry, file, listings)?.listed.provenance).map(({ name }) => name),
    ),
    baseline: unlessMirrorDropsProvenance(baseline, origin, replacement),
    baseIdentities: before.flatMap(({ identities }) => identities),
    pageUrl: pageOf(answers?.own, supply),
    advisories: answers && advisoriesOf(answers),
    oldAdvisories: oldAnswers && advisoriesOf(oldAnswers),
    oldYankReasons: yankReasonsOf(replaced, oldSupply),
    upstreamWithoutRelease: answers?.upstreamWithoutRelease,
  };
  return { evidence, answers, oldAnswers };
}

/** Whether `fail-on-severity` has to judge a vulnerability of the entry whose severity is unknown. */
function needsSeverity({ advisories = [], oldAdvisories = [] }: Examined["evidence"], context: GatherContext): boolean {
  if (context.policy["fail-on-severity"] === undefined || !context.isOn(knownVulnerability)) return false;
  const isExcused = (advisory: Advisory): boolean =>
    !context.all && oldAdvisories.some((old) => sameAdvisory(old, advisory));
  return advisories.some((advisory) => !advisory.severity && !isMalware(advisory) && !isExcused(advisory));
}

/** Asks the indexes about every file that the base did not install in exactly the same form and environments. */
export async function gatherEntries(pairs: readonly EntryPair[], context: GatherContext): Promise<EntryEvidence[]> {
  const work = pairs.flatMap((pair) => {
    const files = context.all || !pair.isNoWider() ? pair.entry.files : pair.changedFiles();
    const checked = files.filter((file) => isIndexFile(pair.entry, file));
    return checked.length > 0 ? examine(pair, checked, context) : [];
  });
  const examined = await Promise.all(work);
  const apis = new ReleaseApis(examined.flatMap(({ answers, oldAnswers }) => [answers ?? [], oldAnswers ?? []].flat()));
  return examined.map(({ evidence, answers }) => ({
    ...evidence,
    advisoriesGap: answers && advisoriesGap(answers, apis, needsSeverity(evidence, context)),
  }));
}
