// Tells a lock's entries and files apart, and from those of another lock.

import { groupBy } from "../collections.ts";
import { and, anywhere, type Condition } from "../packaging/condition.ts";
import { covers, isPossible, overlaps, underAnySelection } from "../packaging/environments.ts";
import { describeSource } from "../packaging/source.ts";
import { canonicalText } from "../text/toml.ts";
import { indexKey } from "../text/url.ts";
import { contentText, type Entry, type Hash, type Lock, type LockFile, localFiles, sameFormat } from "./model.ts";
export const entriesByName = (lock: Lock | undefined): Map<string, Entry[]> =>
  groupBy(lock?.entries ?? [], ({ name }) => name);

export const sourceText = ({ source }: Entry): string => (source ? describeSource(source) : "");

/** Tells apart the entries of one name. */
export const releaseKey = (entry: Entry): string => `${entry.name} ${entry.version?.key ?? ""} ${sourceText(entry)}`;

/** Where an entry comes from if not from an index, else empty. */
export const directPlace = (entry: Entry): string =>
  sourceText(entry) ||
  localFiles(entry)
    .map(({ path }) => path)
    .sort()
    .join(", ");

/** Whether the base already installed one of `olds` wherever the change installs `entry`. */
export function wasInstalled(entry: Entry, head: Lock, olds: readonly Entry[], base: Lock): boolean {
  if (olds.some(({ condition }) => condition === true)) return true;
  // Formats name extras and groups differently, and some leave them out.
  const areComparable = sameFormat(base, head) && base.markers === head.markers;
  const comparable = (condition: Condition): Condition => (areComparable ? condition : underAnySelection(condition));
  const [before, now] = [comparable(anywhere(olds)), and(comparable(entry.condition), head.pythons, head.environments)];
  if (!isPossible(now)) return olds.length > 0;
  return overlaps(before, base.pythons, base.environments) && covers(before, now);
}

const sameHashes = (a: readonly Hash[], b: readonly Hash[]): boolean =>
  a.length === b.length &&
  a.every(({ algorithm, digest }, at) => algorithm === b[at]?.algorithm && digest === b[at]?.digest);

const FILE_FACTS = ["role", "name", "url", "path", "blob", "size", "uploadTime"] as const;

/** Whether two entries say just the same about their files, in the same order. Most of a lock's do, and this is quick to see. */
export function haveIdenticalFiles(a: Entry, b: Entry): boolean {
  const isSameFile = (file: LockFile, at: number): boolean =>
    FILE_FACTS.every((fact) => file[fact] === b.files[at]?.[fact]) &&
    sameHashes(file.hashes, b.files[at]?.hashes ?? []);
  const isSameRelease =
    releaseKey(a) === releaseKey(b) &&
    a.index === b.index &&
    canonicalText(a.identities) === canonicalText(b.identities);
  return isSameRelease && a.files.length === b.files.length && a.files.every(isSameFile);
}

/** Everything that the lock says about a file. Equal fingerprints need no second check. */
export function fileFingerprint(entry: Entry, file: LockFile): string {
  const { role, name, url, path, size, uploadTime } = file;
  const index = entry.index && indexKey(entry.index);
  return JSON.stringify([
    releaseKey(entry),
    index,
    canonicalText(entry.identities),
    role,
    name,
    url,
    path,
    contentText(file),
    size,
    uploadTime,
  ]);
}
