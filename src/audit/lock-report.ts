// Assembles one lock's part of the report from its evidence and findings.

import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { compareText, groupBy, unique } from "../collections.ts";
import { IF_REMOVED_AS_MALWARE } from "../findings/advice.ts";
import { fixedAdvisories } from "../findings/advisories.ts";
import type { PlacedFinding } from "../findings/causes.ts";
import type { EntryEvidence, Evidence } from "../findings/evidence.ts";
import type { Finding } from "../findings/finding.ts";
import { conditionInWords } from "../lock/condition-words.ts";
import { type Change, diffLocks, type UploadTimes } from "../lock/diff.ts";
import { sourceText } from "../lock/entries.ts";
import type { Lock } from "../lock/model.ts";
import { lineFinder } from "../lock/positions.ts";
import type { Condition } from "../packaging/condition.ts";
import { withoutBounds } from "../packaging/environments.ts";
import { sourceLocation } from "../packaging/source.ts";
import { comparisonUrl } from "../provenance/publisher.ts";
import { publishersOf } from "../provenance/verify.ts";
import { isMatched } from "../registry/file-check.ts";
import { listingsOf } from "../registry/supply.ts";
import { isAboutEdge } from "../relock/compare/drift.ts";
import type { Relock } from "../relock/relock.ts";
import { oneLine, quote } from "../text/phrase.ts";
import { parseUrl } from "../text/url.ts";
import type { ChangeRow, Coverage, LockReport, Unverified } from "./result.ts";
import { whyUncheckable } from "./unverified.ts";

/** Says why there is no replaced release to compare the entry's new files with, if there is none. */
function noteOnBaseline({ entry, replaced, wasVersionLocked, files, baseline }: EntryEvidence): string[] {
  if (!replaced || baseline || !files.some(({ isNew, match }) => isNew && match)) return [];
  const notCompared = `The publishers of ${quote(entry.name)} could not be compared, because`;
  if (replaced.files.length === 0)
    return wasVersionLocked ? [] : [`${notCompared} the base branch has no hashes for the replaced version.`];
  return [
    `${notCompared} the replaced version is no longer listed on the index. It may have been removed as malware. ${IF_REMOVED_AS_MALWARE}`,
  ];
}

function notesOn(about: EntryEvidence): string[] {
  const { entry, supply, files, baseline } = about;
  const uncheckable =
    whyUncheckable(about)?.message ??
    (baseline?.kind === "uncheckable" && `for the replaced version, ${baseline.gap.message}`);
  const redirect = listingsOf(supply)[0];
  const trigger = files
    .flatMap(({ provenance }) => publishersOf(provenance))
    .find((each) => /^(pull_request_target|issue_comment)$/.test(each.trigger ?? ""))?.trigger;
  return [
    ...(redirect?.redirectedTo
      ? [
          `${quote(redirect.index.key)} redirects to ${quote(redirect.redirectedTo)}, so the audit used that index's answer.`,
        ]
      : []),
    ...(uncheckable ? [`The provenance of ${quote(entry.name)} cannot be checked: ${uncheckable}.`] : []),
    ...(trigger
      ? [
          `${quote(entry.name)} was published by a workflow triggered by ${quote(trigger)}, an event that people outside that project can cause.`,
        ]
      : []),
    ...noteOnBaseline(about),
  ];
}

/** The hosts of a package's repositories, archives and indexes, except the default index. Undefined if there are none. */
function hostsOf(name: string, abouts: readonly EntryEvidence[], { entries }: Lock): string[] | undefined {
  const sources = entries.flatMap((entry) => (entry.name === name && entry.source ? sourceLocation(entry.source) : []));
  const urls = [...sources, ...abouts.flatMap(({ otherIndex }) => otherIndex ?? [])];
  const hosts = unique(urls.flatMap((url) => parseUrl(url)?.host || []));
  return hosts.length > 0 ? hosts.sort() : undefined;
}

/** Adds to a change what the audit learned about the package, such as its publisher and release date. */
function enrich(change: Change, abouts: readonly EntryEvidence[], { lock, relock }: Evidence): ChangeRow {
  const about = abouts.findLast(({ wasVersionLocked }) => !wasVersionLocked) ?? abouts.at(-1);
  const parents = relock?.parents.get(change.package);
  const hosts = change.kind === "added" ? hostsOf(change.package, abouts, lock) : undefined;
  const row = { ...change, via: parents?.via ?? change.via, direct: parents?.isDirect, hosts };
  if (!about) return row;

  const [current] = about.files.flatMap(({ provenance }) => publishersOf(provenance));
  const [old] = publishersOf(about.baseline);
  const fixed = fixedAdvisories(about);
  return {
    ...row,
    released: about.releasedAt === undefined ? undefined : new Date(about.releasedAt * 1000).toISOString(),
    url: about.pageUrl,
    publisher: current && {
      kind: current.kind,
      name: current.name,
      workflow: current.workflow,
      commit: current.commit,
    },
    license: about.isAdded ? about.licenses?.now?.name : undefined,
    compare: old && current && comparisonUrl(old, current),
    fixed: fixed.length > 0 ? fixed.flatMap(({ ids }) => ids[0] ?? []) : undefined,
  };
}

function coverageOf(entries: readonly EntryEvidence[]): Coverage {
  const files = entries.flatMap((about) => about.files);
  return {
    files: files.length,
    matched: files.filter(isMatched).length,
    attested: files.filter(({ provenance }) => provenance?.kind === "verified").length,
    downloaded: files.filter(({ wasDownloaded }) => wasDownloaded).length,
    wheels: entries.reduce((sum, { startup }) => sum + (startup?.wheels ?? 0), 0),
    wheelsRead: entries.reduce((sum, { startup }) => sum + (startup?.read ?? 0), 0),
    releases: entries.length,
    advisories: entries.filter(({ advisories }) => advisories !== undefined).length,
  };
}

/**
 * A unified diff from the lock to the result of re-locking. Both sides are canonical: one sorted line for each pin,
 * with markers in one spelling.
 */
function driftPatch(lock: Lock, { drifts, domain }: Relock): string | undefined {
  const line = (name: string, pin: string, condition: Condition): string => {
    const shown = withoutBounds(condition, domain);
    return oneLine(`${name} ${pin}${shown === true ? "" : ` ; ${conditionInWords(shown)}`}`);
  };
  const drifted = groupBy(
    drifts.filter((drift) => !isAboutEdge(drift) && drift.kind !== "extra" && !drift.alone),
    ({ name }) => name,
  );
  if (drifted.size === 0) return undefined;
  const locked = lock.entries.map((entry) => ({
    name: entry.name,
    text: line(entry.name, sourceText(entry) || (entry.version?.text ?? ""), entry.condition),
  }));
  const relocked = [...drifted].flatMap(([name, [{ expected }]]) =>
    expected.map(({ version, condition }) =>
      line(name, version.local === "+direct" ? "(from the source in the inputs)" : version.text, condition),
    ),
  );
  const [before = "", after = ""] = [
    locked.map(({ text }) => text),
    [...locked.filter(({ name }) => !drifted.has(name)).map(({ text }) => text), ...relocked],
  ].map((lines) =>
    lines
      .sort()
      .map((text) => `${text}\n`)
      .join(""),
  );
  return createTwoFilesPatch("committed", "re-locked", before, after, undefined, undefined, {
    context: 1,
    headerOptions: FILE_HEADERS_ONLY,
    maxEditLength: 2000,
  });
}

async function withLines(lock: Lock, findings: readonly PlacedFinding[]): Promise<Finding[]> {
  const lineOf = findings.some(({ at }) => at?.length) ? await lineFinder(lock.text) : undefined;
  return findings.map(({ at, ...finding }) => ({
    ...finding,
    line: finding.line ?? (at?.length ? lineOf?.(at) : undefined) ?? 1,
  }));
}

function relockState(relock: Relock | undefined): LockReport["relock"] {
  if (relock?.drifts.length || relock?.metadataChange.drifts.length) return "drifted";
  return relock?.gaps.length ? "unverified" : relock?.recipe ? "reproduced" : "skipped";
}

export async function reportOnLock(
  evidence: Evidence,
  findings: readonly PlacedFinding[],
  unverified: readonly Unverified[],
): Promise<LockReport> {
  const { lock, base, alsoReplaced, predecessor, relock, hasBase, osvFailure } = evidence;
  const entries = [...evidence.entries].sort((a, b) => compareText(a.entry.name, b.entry.name));
  const byName = groupBy(entries, ({ entry }) => entry.name);
  const uploaded: UploadTimes = (name, version) =>
    byName.get(name)?.find(({ entry }) => entry.version?.key === version.key)?.releasedAt;
  return {
    path: lock.path,
    format: lock.format,
    replaces: base && base.path !== lock.path ? base.path : undefined,
    changes:
      hasBase && lock.readable
        ? diffLocks(base && predecessor, lock, uploaded).map((change) =>
            enrich(change, byName.get(change.package) ?? [], evidence),
          )
        : [],
    findings: await withLines(lock, findings),
    unverified,
    coverage: coverageOf(entries),
    relock: relockState(relock),
    recipe: relock?.recipe,
    drift: relock && driftPatch(lock, relock),
    notes: unique([
      ...alsoReplaced.map((path) => `The lock also replaces ${quote(path)}.`),
      ...(relock?.notes ?? []),
      ...entries.flatMap(notesOn),
      ...(osvFailure
        ? [`OSV could not be asked, so only the indexes' own advisories were used: ${osvFailure.message}.`]
        : []),
    ]),
  };
}
