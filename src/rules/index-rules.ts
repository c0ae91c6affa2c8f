import { isUnavailable } from "../errors.ts";
import type { Listing } from "../registry/client.ts";
import { releaseFiles } from "../registry/file-check.ts";
import { sameUrl } from "../registry/listing.ts";
import { sameAdvisory } from "../registry/release.ts";
import { listingsOf } from "../registry/supply.ts";
import { DAY, durationText } from "../text/duration.ts";
import { quote, quoteSome } from "../text/phrase.ts";
import { originOf, urlLocation } from "../text/url.ts";
import {
  type EntryEvidence,
  type Evidence,
  type FileEvidence,
  lockAgain,
  type Observation,
  type Rule,
} from "./evidence.ts";

const LATE_AFTER = 14 * DAY;

const timeText = (seconds: number): string => new Date(seconds * 1000).toISOString().replace(".000", "");

function unlisted(
  evidence: Evidence,
  { entry, supply }: EntryEvidence,
  { file, isInherited }: FileEvidence,
): Observation[] {
  if (supply.kind !== "answered") return [];
  const [listing] = supply.listings;
  const base = { rule: "unlisted-file", entry, file, isInherited } as const;
  if (!listing) {
    const fix = `${lockAgain(evidence)}. If it comes from another index, add that as an \`[[index]]\` in the policy on the base branch. Some indexes also hide projects from callers without credentials.`;
    return [
      {
        ...base,
        message: `No trusted index has this project; asked ${quoteSome(supply.asked.map(({ key }) => key))}.`,
        fix,
      },
    ];
  }
  if (supply.bypassed) {
    const message = `${quote(file.name)} is taken from the default index, but the private index ${quote(listing.index.key)} has this project and does not list that file.`;
    return [
      {
        ...base,
        message,
        fix: "Check that this is not a stranger's package of the same name, then lock against the private index.",
      },
    ];
  }
  const gone =
    releaseFiles(listing, entry).length === 0
      ? " The whole release is missing: it was deleted or quarantined, or never existed."
      : "";
  return [
    {
      ...base,
      message: `${quote(listing.index.key)} does not list ${quote(file.name)} under this project.${gone}`,
      fix: `${lockAgain(evidence)}, to a release that the index lists.`,
    },
  ];
}

function fileMismatches(evidence: Evidence, about: EntryEvidence, check: FileEvidence): Observation[] {
  const { file, match, wrongHash, size, isInherited } = check;
  if (!match) return unlisted(evidence, about, check);
  const { listed } = match;
  const base = { entry: about.entry, file, isInherited, fix: `Do not merge this as it is. ${lockAgain(evidence)}.` };
  const found: Observation[] = [];
  if (!match.isAtUrl && file.url !== undefined) {
    const isElsewhere = originOf(file.url) !== originOf(listed.url);
    const isSameContent = !wrongHash && !check.unconfirmed && file.hashes.length > 0;
    const looksLikeMirror = isElsewhere && isSameContent;
    found.push({
      ...base,
      rule: "url-mismatch",
      message: `${quote(file.name)} is not at the URL that the index lists${wrongHash ? ", and has another hash" : isSameContent ? "; its hash is the same" : ""}.`,
      expected: urlLocation(listed.url),
      found: file.url,
      ...(looksLikeMirror && {
        cause: `Their files are on ${quote(originOf(file.url))}, not where the index lists them; the hashes are the same.`,
        fix: `${lockAgain(evidence)}, without a mirror. If the mirror is meant, add it to the base branch's policy with \`mirror-of\`.`,
      }),
    });
  }
  if (wrongHash) {
    const { locked, actual, witness } = wrongHash;
    const message = `The ${quote(locked.algorithm)} of ${quote(file.name)} is not ${witness === "index" ? "the one that the index lists" : "that of the file that the index serves"}.`;
    found.push({ ...base, rule: "hash-mismatch", message, expected: actual, found: locked.digest });
  }
  if (file.size !== undefined && size !== undefined && file.size !== size) {
    found.push({
      ...base,
      rule: "size-mismatch",
      message: `The size of ${quote(file.name)} is not the index's.`,
      expected: String(size),
      found: String(file.size),
    });
  }
  // A mirror's times are its own, and lockers cut or round the fraction of a second.
  const isMirrored = match.isAtUrl && file.url !== undefined && !sameUrl(file.url, listed.url);
  if (
    !isMirrored &&
    file.uploadTime !== undefined &&
    listed.uploadTime !== undefined &&
    ![0, 1].includes(file.uploadTime - listed.uploadTime)
  ) {
    const times = { expected: timeText(listed.uploadTime), found: timeText(file.uploadTime) };
    const cause = "Their upload times are not the index's.";
    found.push({
      ...base,
      ...times,
      cause,
      rule: "upload-time-mismatch",
      isInherited: check.isTimeInherited,
      message: `The upload time of ${quote(file.name)} is not the index's.`,
      fix: `${lockAgain(evidence)}.`,
    });
  }
  return found;
}

function fileHistory(
  { now, minimumAge }: Evidence,
  { entry }: EntryEvidence,
  { file, match, isNew }: FileEvidence,
  firstUpload: (listing: Listing) => number,
): Observation[] {
  if (!match) return [];
  const { yanked, uploadTime } = match.listed;
  const found: Observation[] = [];
  if (yanked !== undefined) {
    const message = `The release is yanked${yanked ? `: ${quote(yanked, 300)}` : ", with no reason given"}.`;
    found.push({
      rule: "yanked",
      entry,
      file,
      isInherited: !isNew,
      message,
      fix: "Move to a release that is not yanked.",
    });
  }
  if (!isNew || uploadTime === undefined) return found;
  if (now - uploadTime < minimumAge && minimumAge > 0) {
    const message = `${quote(file.name)} was uploaded ${durationText(now - uploadTime)} ago; the minimum age is ${durationText(minimumAge)}.`;
    found.push({
      rule: "fresh-release",
      entry,
      file,
      message,
      fix: `Wait until ${timeText(uploadTime + minimumAge)}: most malicious releases are removed within days.`,
    });
  }
  const delay = uploadTime - firstUpload(match.listing);
  if (delay > LATE_AFTER) {
    const message = `${quote(file.name)} was uploaded ${durationText(delay)} after the release's first file.`;
    found.push({
      rule: "late-file",
      entry,
      file,
      message,
      fix: "Check that the project announced this file: a stolen token can add wheels to an old release.",
    });
  }
  return found;
}

function projectStatus(evidence: Evidence, { entry, supply, files, isInherited }: EntryEvidence): Observation[] {
  if (supply.kind === "untrusted") {
    const text = `the index ${quote(supply.index)}, which is not trusted and was not contacted.`;
    const fix = `${lockAgain(evidence)}, against a trusted index. To trust this one, first add it as an \`[[index]]\` in the policy on the base branch.`;
    const wasThere = files.every((file) => file.isInherited);
    return [
      {
        rule: "untrusted-index",
        entry,
        at: [...entry.at, "index"],
        message: `It comes from ${text}`,
        cause: `They come from ${text}`,
        fix,
        isInherited: wasThere,
      },
    ];
  }
  const { status, statusReason } = listingsOf(supply)[0] ?? {};
  const reason = statusReason ? `: ${quote(statusReason, 300)}` : "";
  if (status === "quarantined") {
    const fix = "Remove it, and treat every machine that installed it as exposed.";
    return [
      {
        rule: "quarantined",
        entry,
        message: `The index has quarantined this project as possibly malicious${reason}.`,
        fix,
        isInherited: files.every((file) => file.isInherited),
      },
    ];
  }
  const message = `The project is ${status}, and no further releases are expected${reason}.`;
  return status === "archived" ? [{ rule: "archived", entry, message, fix: "Plan to replace it.", isInherited }] : [];
}

function vulnerabilities({ entry, advisories, oldAdvisories }: EntryEvidence): Observation[] {
  return (isUnavailable(advisories) ? [] : (advisories ?? [])).map((advisory) => ({
    rule: "known-vulnerability",
    entry,
    detail: advisory.ids[0],
    message: `It is affected by ${quoteSome(advisory.ids)}${advisory.summary ? `: ${quote(advisory.summary, 160)}` : ""}.`,
    fix:
      advisory.fixedIn.length > 0
        ? `Upgrade to a fixed version: ${quoteSome(advisory.fixedIn)}.`
        : "No fixed version is known; check whether you use the affected code.",
    isInherited: oldAdvisories?.some((old) => sameAdvisory(old, advisory)),
  }));
}

/** Each checked file against what the index says. */
export const indexRules: Rule = (evidence) =>
  evidence.entries.flatMap((about) => {
    let earliest: number | undefined;
    const firstUpload = (listing: Listing): number => {
      earliest ??= Math.min(...releaseFiles(listing, about.entry).flatMap(({ uploadTime }) => uploadTime ?? []));
      return earliest;
    };
    const ofFiles = about.files.flatMap((file) => [
      ...fileMismatches(evidence, about, file),
      ...fileHistory(evidence, about, file, firstUpload),
    ]);
    return [...projectStatus(evidence, about), ...ofFiles, ...vulnerabilities(about)];
  });
