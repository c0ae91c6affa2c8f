// Lists what an audit could not verify. What waiting will not mend gets an id, by which a maintainer can accept it.

import { compareText, uniqueBy } from "../collections.ts";
import { asGap, type Gap, isGap } from "../errors.ts";
import type { EntryEvidence, Evidence } from "../findings/evidence.ts";
import { idFrom } from "../findings/finding.ts";
import { fileFingerprint, releaseKey } from "../lock/entries.ts";
import type { Entry } from "../lock/model.ts";
import type { RelockGap } from "../relock/compare/unknown-dependencies.ts";
import { editedAmong, TrackedFiles } from "../repo/snapshot.ts";
import type { Unverified } from "./result.ts";
import type { Revisions, Subject } from "./subjects.ts";

type Cause = Gap | false | undefined;

const passing = (reason: string | false | undefined): Cause => (reason ? { unavailable: reason } : undefined);
const lasting = (reason: string | false | undefined): Cause =>
  reason ? { unavailable: reason, isPermanent: true } : undefined;

export function whyUncheckable({ files }: EntryEvidence): string | undefined {
  return files
    .map(({ provenance }) => (provenance?.kind === "uncheckable" ? provenance.reason : undefined))
    .find(Boolean);
}

function indexCauses({ supply, files, advisories, startup }: EntryEvidence): Cause[] {
  return [
    supply.kind === "unavailable" && {
      unavailable: supply.reason,
      isPermanent: supply.isPermanent || supply.needsLogin,
    },
    passing(
      supply.kind === "answered" &&
        supply.doubt &&
        `a namesake on another index could not be ruled out: ${supply.doubt}`,
    ),
    ...files.map(({ unconfirmed }) => unconfirmed),
    isGap(advisories) && advisories,
    passing(startup?.outage),
  ];
}

function attestationCauses(about: EntryEvidence): Cause[] {
  const { entry, files, baseline, baseIdentities } = about;
  const wantsIdentity = baseIdentities.length + entry.identities.length > 0;
  const isChecked = files.some(({ provenance }) => provenance);
  const isNotServed = files.some(
    ({ provenance, match }) => provenance?.kind === "absent" && !match?.listing.statesProvenance,
  );
  return [
    ...files.map(({ provenance }) => passing(provenance?.kind === "unverified" && provenance.reason)),
    // Otherwise such provenance would be a way round the comparison of publishers.
    lasting((wantsIdentity || baseline?.kind === "verified") && whyUncheckable(about)),
    isChecked &&
      (baseline?.kind === "unverified" || baseline?.kind === "invalid") && {
        unavailable: `the replaced version's publisher is unknown: ${baseline.reason}`,
        isPermanent: baseline.kind === "invalid" || baseline.isPermanent,
      },
    lasting(
      wantsIdentity && isNotServed && "the lock records attestation identities, but the index serves no provenance",
    ),
  ];
}

/** An outage comes first, so that no acceptance covers what it hides. */
function gapFor(check: Unverified["check"], entry: Entry, all: readonly Cause[]): Unverified[] {
  const causes = all.filter(isGap);
  const cause = causes.find(({ isPermanent }) => !isPermanent) ?? causes[0];
  if (!cause) return [];
  const seen = [
    check,
    releaseKey(entry),
    entry.files.map((file) => fileFingerprint(entry, file)).sort(),
    causes.map(({ unavailable }) => unavailable).sort(),
  ];
  return [{ check, package: entry.name, reason: cause.unavailable, id: cause.isPermanent ? idFrom(seen) : undefined }];
}

/** `change` stands for all that the change does to the lock and its inputs. */
export function unverifiedIn({ entries, commits, relock, hasBase }: Evidence, change: string): Unverified[] {
  const ofEntries = entries
    .toSorted((a, b) => compareText(a.entry.name, b.entry.name))
    .flatMap((about) => [
      ...gapFor("index", about.entry, indexCauses(about)),
      ...gapFor("attestation", about.entry, attestationCauses(about)),
    ]);
  // Nobody can accept anything in a whole audit, so a repository that cannot be asked would keep it red for ever.
  const ofCommits = commits.flatMap(({ entry, isContained }) =>
    isGap(isContained) && (hasBase || !isContained.isPermanent) ? gapFor("commit", entry, [isContained]) : [],
  );
  // An outage that stopped both checks is said once.
  const isSaid = (gap: RelockGap): boolean =>
    ofEntries.some((each) => each.reason === gap.reason && (gap.package === undefined || each.package === gap.package));
  const ofRelock = (relock?.gaps ?? [])
    .filter((gap) => !isSaid(gap))
    .map(
      ({ isPermanent, ...gap }): Unverified => ({
        check: "relock",
        ...gap,
        id: isPermanent ? idFrom(["relock", gap.package, gap.reason, change]) : undefined,
      }),
    );
  return uniqueBy(
    [...ofEntries, ...ofCommits, ...ofRelock],
    (each) => `${each.check} ${each.package} ${each.reason} ${each.id}`,
  );
}

/** The same for the same edit on another base, as in a merge queue. */
export async function fingerprintOfChange({ path, head, base }: Subject, revisions: Revisions): Promise<string> {
  const [before = [], after = []] = [base, head].map(
    (state) => state?.lock.text.split(/^(?=\[\[packages?\]\])/m) ?? [],
  );
  const onlyIn = (own: readonly string[], other: readonly string[]): string[] => {
    const known = new Set(other);
    return own.filter((table) => !known.has(table));
  };
  const inputs = await editedAmong(
    (head?.watched ?? []).filter((each) => each !== path),
    revisions.base ?? revisions.head,
    revisions.head,
  );
  const files = new TrackedFiles(revisions.head);
  const contents = await Promise.all(inputs.sort().map(async (each) => [each, await files.blobAt(each).catch(asGap)]));
  return idFrom([path, onlyIn(before, after), onlyIn(after, before), contents]);
}
