import { posix } from "node:path";
import { unique } from "../collections.ts";
import { entriesByName, fileFingerprint, sourceText } from "../lock/diff.ts";
import { conflictingHashes, type Entry, hashesText, isIndexFile, type LockFile } from "../lock/model.ts";
import { overlaps } from "../packaging/environments.ts";
import { compareVersions, highestVersion } from "../packaging/version.ts";
import { isInvented } from "../registry/file-check.ts";
import { escapesRepository } from "../repo/snapshot.ts";
import { quote } from "../text/phrase.ts";
import { urlLocation } from "../text/url.ts";
import type { Move, Observation, Rule } from "./evidence.ts";
import { sdistOnly, wheelsDropped } from "./wheel-rules.ts";

const localFiles = (entry: Entry): LockFile[] =>
  entry.files.filter((file) => file.role !== "archive" && !isIndexFile(entry, file));
const directPlace = (entry: Entry): string =>
  sourceText(entry) ||
  localFiles(entry)
    .map(({ path }) => path)
    .sort()
    .join(", ");

function hashChanged({ evidence, entry, before, about }: Move): Observation[] {
  // The base decides: the change could otherwise escape by claiming to be Pipenv's.
  if (evidence.base?.inventsFiles) return [];
  const hasMoved =
    about?.origin.now !== undefined && about.origin.before !== undefined && about.origin.now !== about.origin.before;
  const olds = before.flatMap((old) => old.files.map((file) => ({ ...file, isListed: isIndexFile(old, file) })));
  return entry.files.flatMap((file): Observation[] => {
    const match = about?.files.find((check) => check.file === file)?.match;
    const isMadeUp = match ? isInvented(evidence.lock, file, match.listing) : evidence.lock.inventsFiles;
    const isSameFile = (old: (typeof olds)[number]): boolean =>
      (old.url !== undefined && file.url !== undefined && urlLocation(old.url) === urlLocation(file.url)) ||
      (old.name === file.name && old.isListed && isIndexFile(entry, file) && !hasMoved && !isMadeUp);
    // The index's SHA-256 counts too, or a change of algorithm would hide a change of content.
    const sha256 = about?.files.find((check) => check.file === file)?.sha256;
    const hashes = [...file.hashes, ...(sha256 ? [{ algorithm: "sha256", digest: sha256 }] : [])];
    const twins = olds.filter((old) => old.name === file.name || old.role === "archive").filter(isSameFile);
    const [changed] = conflictingHashes(hashes, twins[0]?.hashes ?? []);
    if (!changed || twins.some((old) => conflictingHashes(hashes, old.hashes).length === 0)) return [];
    const expected = twins[0]?.hashes.find(({ algorithm }) => algorithm === changed.algorithm)?.digest;
    const fix =
      "A published file should never change. Find out from its publisher why it did, or move to a new version.";
    return [
      {
        rule: "hash-changed",
        entry,
        file,
        message: `${quote(file.name)} had another hash in the base.`,
        expected,
        found: changed.digest,
        fix,
      },
    ];
  });
}

/** Also where the package keeps another entry, which is direct already, for other environments. */
function leavesIndex({ evidence, entry, before }: Move): boolean {
  const isListed = (each: Entry): boolean => directPlace(each) === "";
  const isListedHere = (each: Entry): boolean =>
    each.name === entry.name && isListed(each) && overlaps(each.condition, entry.condition);
  if (before.length > 0 && before.every(isListed)) return true;
  return before.some(isListedHere) && !evidence.lock.entries.some(isListedHere);
}

function sourceChanged(move: Move): Observation[] {
  const { entry, about } = move;
  const fix = "Confirm that the move is meant, and that you trust the new source.";
  const place = directPlace(entry);
  if (place !== "" && leavesIndex(move)) {
    return [
      {
        rule: "source-changed",
        entry,
        detail: place,
        message: `It moves from an index to ${quote(place)}, which is not fetched or checked.`,
        fix,
      },
    ];
  }
  const { now, before: was } = about?.origin ?? {};
  if (now === undefined || was === undefined || now === was) return [];
  const way = `from the index ${quote(was)} to ${quote(now)}.`;
  return [{ rule: "source-changed", entry, detail: now, message: `It moves ${way}`, cause: `They move ${way}`, fix }];
}

function directSource({ evidence, entry, before }: Move): Observation[] {
  const place = directPlace(entry);
  const content = (each: Entry): string =>
    [
      directPlace(each),
      ...each.files
        .filter((file) => !isIndexFile(each, file))
        .map(({ hashes }) => hashesText(hashes))
        .sort(),
    ].join();
  if (place === "" || before.some((old) => content(old) === content(entry))) return [];
  // The repository's own code is what a reviewer reads anyway.
  const isOwnCode =
    entry.source?.kind === "directory" &&
    !escapesRepository(place) &&
    (!evidence.hasBase || place === posix.dirname(evidence.lock.path));
  const was = unique(before.map(directPlace)).filter((old) => old !== "" && old !== place);
  const message = `It comes from ${quote(place)}${was.length > 0 ? `, in place of ${quote(was.join(", "))}` : ""}. That is not fetched, and no index vouches for it.`;
  const fix =
    entry.source?.kind === "vcs"
      ? "Check that the commit is on a branch of that repository: a fork's commits can be reached through it too."
      : "Review that source yourself.";
  return isOwnCode ? [] : [{ rule: "direct-source", entry, message, fix }];
}

function downgrade({ evidence: { lock, base }, entry, before }: Move): Observation[] {
  const { version } = entry;
  if (!version || !base || entry.source?.kind === "directory") return [];
  const hasMarkers = lock.markers !== "absent" && base.markers !== "absent";
  const wasKept = (old: Entry): boolean =>
    lock.entries.some((each) => each.name === old.name && each.version?.key === old.version?.key);
  const shared = before.filter(
    (old) =>
      hasMarkers &&
      overlaps(old.condition, entry.condition, base.pythons, lock.pythons, lock.compatible, base.compatible),
  );
  const isNewVersion = before.every((old) => old.version?.key !== version.key);
  const replaced =
    shared.length > 0
      ? shared
      : before.filter((old) => isNewVersion && !wasKept(old) && (hasMarkers || before.length === 1));
  const highest = highestVersion(replaced.map((old) => old.version));
  if (
    !highest ||
    compareVersions(version, highest) >= 0 ||
    (!isNewVersion && before.some((old) => old.version?.key === version.key && old.condition === entry.condition))
  )
    return [];
  return [
    {
      rule: "downgrade",
      entry,
      message: `It goes down from ${quote(highest.text)} to ${quote(version.text)}.`,
      fix: "Check that the downgrade is meant; an older version may lack security fixes.",
    },
  ];
}

/** What the change does to each entry, whatever the index says. */
export const changeRules: Rule = (evidence) => {
  const old = entriesByName(evidence.base);
  const known = new Map(evidence.entries.map((about) => [about.entry, about]));
  const files = (entry: Entry): string =>
    entry.files
      .map((file) => fileFingerprint(entry, file))
      .sort()
      .join();
  return evidence.lock.entries.flatMap((entry) => {
    const before = old.get(entry.name) ?? [];
    const move = { evidence, entry, before, about: known.get(entry) };
    const isUntouched = before.some(
      (each) =>
        each.condition === entry.condition &&
        sourceText(each) === sourceText(entry) &&
        each.version?.key === entry.version?.key &&
        files(each) === files(entry),
    );
    return isUntouched
      ? []
      : [hashChanged, sourceChanged, directSource, downgrade, wheelsDropped, sdistOnly].flatMap((rule) => rule(move));
  });
};
