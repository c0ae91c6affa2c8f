import { type EntryChange, eachChange } from "../findings/entry-changes.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { conflictingHashes, isIndexFile } from "../lock/model.ts";
import { isInvented } from "../registry/file-check.ts";
import { quote } from "../text/phrase.ts";
import { urlLocation } from "../text/url.ts";

function check({ evidence, entry, before, about }: EntryChange): Observation[] {
  // Only the base's lock can claim Pipenv's exemption. Otherwise a change could skip this rule by claiming it.
  if (evidence.predecessor?.inventsFiles) return [];
  const hasMoved =
    about?.origin.now !== undefined && about.origin.before !== undefined && about.origin.now !== about.origin.before;
  const olds = before.flatMap((old) => old.files.map((file) => ({ ...file, isListed: isIndexFile(old, file) })));
  return entry.files.flatMap((file): Observation[] => {
    const { match, sha256 } = about?.files.find((check) => check.file === file) ?? {};
    const isMadeUp = match ? isInvented(evidence.lock, file, match.listing) : evidence.lock.inventsFiles;
    const isSameFile = (old: (typeof olds)[number]): boolean =>
      (old.url !== undefined && file.url !== undefined && urlLocation(old.url) === urlLocation(file.url)) ||
      (old.name === file.name && old.isListed && isIndexFile(entry, file) && !hasMoved && !isMadeUp);
    // The index's SHA-256 counts too, or a change of algorithm would hide a change of content.
    const hashes = [...file.hashes, ...(sha256 ? [{ algorithm: "sha256", digest: sha256 }] : [])];
    const sameFiles = olds.filter((old) => old.name === file.name || old.role === "archive").filter(isSameFile);
    const [changed] = conflictingHashes(hashes, sameFiles[0]?.hashes ?? []);
    if (!changed || sameFiles.some((old) => conflictingHashes(hashes, old.hashes).length === 0)) return [];
    const expected = sameFiles[0]?.hashes.find(({ algorithm }) => algorithm === changed.algorithm)?.digest;
    const fix = "A published file should never change. Ask the publisher why this one did, or move to a new version.";
    return [
      {
        entry,
        file,
        message: `${quote(file.name)} has a different hash than it has on the base branch.`,
        expected,
        found: changed.digest,
        fix,
      },
    ];
  });
}

export const hashChanged: Rule = {
  id: "hash-changed",
  level: "error",
  summary: "A file that was already locked now has a different hash",
  fixing: "never",
  isAcceptable: true,
  isAboutContent: true,
  check: eachChange(check),
};
