// Lists what an audit could not verify. An item with a permanent cause gets an id, by which a maintainer can accept it.

import { compareText, onlyIn, uniqueBy } from "../collections.ts";
import { asGap, causedBy, type Gap, isGap, isPermanent } from "../errors.ts";
import type { EntryEvidence, Evidence } from "../findings/evidence.ts";
import { idFrom } from "../findings/finding.ts";
import { relockGapId } from "../findings/gap-id.ts";
import { problemIdText } from "../findings/id-text/problems.ts";
import { fingerprintsOf, releaseKey } from "../lock/entries.ts";
import type { Entry } from "../lock/model.ts";
import type { Provenance } from "../provenance/verify.ts";
import type { Supply } from "../registry/supply.ts";
import type { RelockGap } from "../relock/compare/unknown-dependencies.ts";
import { editedAmong, TrackedFiles } from "../repo/snapshot.ts";
import { nextStepFor } from "./next-steps.ts";
import type { Unverified } from "./result.ts";
import type { Revisions, Subject } from "./subjects.ts";

/** Why one of the entry's files has provenance of a form that this release cannot verify, if one has. */
export function whyUncheckable({ files }: EntryEvidence): Gap | undefined {
  return files.flatMap(({ provenance }) => (provenance?.kind === "uncheckable" ? provenance.gap : []))[0];
}

function dependencyConfusionGap(supply: Supply): Gap | undefined {
  if (supply.kind !== "answered" || !supply.doubt) return undefined;
  const message = `could not check whether another index has a package of the same name (dependency confusion): ${supply.doubt.message}`;
  return causedBy(supply.doubt, { code: "dependency-confusion-unchecked", message });
}

function indexGaps({ supply, files, advisoriesGap, startup }: EntryEvidence): Gap[] {
  return [
    supply.kind === "unavailable" ? supply.gap : undefined,
    dependencyConfusionGap(supply),
    ...files.map(({ unconfirmed }) => unconfirmed),
    advisoriesGap,
    ...(startup?.gaps ?? []),
  ].filter(isGap);
}

/** Why the publisher of the replaced version is unknown, if it is. */
function baselineGap(baseline: Provenance | undefined): Gap | undefined {
  if (baseline?.kind !== "unverified" && baseline?.kind !== "invalid") return undefined;
  const cause: Gap = baseline.kind === "invalid" ? { ...baseline.problem, retry: "never" } : baseline.gap;
  const message = `could not verify who published the replaced version, so publishers cannot be compared: ${cause.message}`;
  return causedBy(cause, { code: "old-publisher-unknown", message });
}

const INDEX_SERVES_NO_PROVENANCE: Gap = {
  code: "index-serves-no-provenance",
  retry: "never",
  message: "the lock lists `attestation-identities`, but the index serves no provenance to check them against",
};

function attestationGaps(about: EntryEvidence): Gap[] {
  const { entry, files, baseline, baseIdentities } = about;
  const wantsIdentity = baseIdentities.length + entry.identities.length > 0;
  const isChecked = files.some(({ provenance }) => provenance);
  const isNotServed = files.some(
    ({ provenance, match }) => provenance?.kind === "absent" && !match?.listing.statesProvenance,
  );
  return [
    ...files.map(({ provenance }) => provenance?.kind === "unverified" && provenance.gap),
    // Otherwise an attacker could avoid the comparison of publishers with provenance that cannot be checked.
    (wantsIdentity || baseline?.kind === "verified") && whyUncheckable(about),
    isChecked && baselineGap(baseline),
    wantsIdentity && isNotServed && INDEX_SERVES_NO_PROVENANCE,
  ].filter(isGap);
}

/**
 * Whether a maintainer may accept the gap. A missing login counts as permanent, because a fork's run never gets
 * credentials. So does any failure to read a new wheel, because some servers always fail on a range request.
 */
const isAcceptable = (gap: Gap): boolean =>
  isPermanent(gap) || gap.code === "login-missing" || gap.code === "startup-code-unchecked";

/** The report's item for a gap. */
export function unverifiedItem(check: Unverified["check"], gap: Gap, name?: string, id?: string): Unverified {
  const { message: reason, code, retry, origin } = gap;
  return { check, package: name, reason, code, retry, origin, fix: nextStepFor(gap), id };
}

/**
 * One item for all that one check could not tell about an entry. It has an id only if every gap is acceptable,
 * so that no acceptance covers what an outage hides.
 */
function itemForEntry(check: Unverified["check"], entry: Entry, gaps: readonly Gap[]): Unverified[] {
  const [first] = gaps;
  if (!first) return [];
  const outage = gaps.find((gap) => !isAcceptable(gap));
  if (outage) return [unverifiedItem(check, outage, entry.name)];
  const id = idFrom([check, releaseKey(entry), fingerprintsOf(entry), gaps.map(problemIdText).sort()]);
  // The id covers every gap, so each kind of gap must be shown.
  const message = uniqueBy(gaps, ({ code }) => code)
    .map((gap) => gap.message)
    .join("; ");
  return [unverifiedItem(check, { ...first, message }, entry.name, id)];
}

function itemForRelock(gap: RelockGap, change: string): Unverified {
  const id = isPermanent(gap) ? relockGapId(gap, change) : undefined;
  return unverifiedItem("relock", gap, gap.package, id);
}

/** Everything that the audit of one lock could not verify. */
export function unverifiedIn({ entries, commits, relock, changeFingerprint }: Evidence): Unverified[] {
  const ofEntries = entries
    .toSorted((a, b) => compareText(a.entry.name, b.entry.name))
    .flatMap((about) => [
      ...itemForEntry("index", about.entry, indexGaps(about)),
      ...itemForEntry("attestation", about.entry, attestationGaps(about)),
    ]);
  const ofCommits = commits.flatMap(({ entry, isContained }) =>
    isGap(isContained) ? itemForEntry("commit", entry, [isContained]) : [],
  );
  // An outage that stopped both checks is reported once.
  const isReported = (gap: RelockGap): boolean =>
    ofEntries.some(
      (each) => each.reason === gap.message && (gap.package === undefined || each.package === gap.package),
    );
  const ofRelock = (relock?.gaps ?? [])
    .filter((gap) => !isReported(gap))
    .map((gap) => itemForRelock(gap, changeFingerprint));
  return uniqueBy(
    [...ofEntries, ...ofCommits, ...ofRelock],
    (each) => `${each.check} ${each.package} ${each.reason} ${each.id}`,
  );
}

/** Stands in a fingerprint for a file that cannot be read. Version 1 of the ids fixes its shape. */
const unreadableInput = (error: unknown): object => ({ unavailable: problemIdText(asGap(error)) });

/**
 * A hash of what the change does to the lock and its inputs. It is the same for the same edit on another base, so that
 * an acceptance still applies in a merge queue.
 */
export async function fingerprintOfChange({ path, head, base }: Subject, revisions: Revisions): Promise<string> {
  const [before = [], after = []] = [base, head].map(
    (state) => state?.lock.text.split(/^(?=\[\[packages?\]\])/m) ?? [],
  );
  const inputs = await editedAmong(
    (head?.watched ?? []).filter((each) => each !== path),
    revisions.base ?? revisions.head,
    revisions.head,
  );
  const files = new TrackedFiles(revisions.head);
  const contents = await Promise.all(
    inputs.sort().map(async (each) => [each, await files.blobAt(each).catch(unreadableInput)]),
  );
  return idFrom([path, onlyIn(before, after), onlyIn(after, before), contents]);
}
