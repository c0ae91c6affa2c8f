// The keys by which entries and files are told apart. `pairs.ts` compares two locks with them.

import { groupBy } from "../collections.ts";
import { describeSource } from "../packaging/source.ts";
import { canonicalText } from "../text/toml.ts";
import { indexKey } from "../text/url.ts";
import { contentText, type Entry, type Hash, type Lock, type LockFile, localFiles } from "./model.ts";
export const entriesByName = (lock: Lock | undefined): Map<string, Entry[]> =>
  groupBy(lock?.entries ?? [], ({ name }) => name);

export const sourceText = ({ source }: Entry): string => (source ? describeSource(source) : "");

/** An entry's name, version and direct source, which distinguish it from other entries of the same package. */
export const releaseKey = (entry: Entry): string => `${entry.name} ${entry.version?.key ?? ""} ${sourceText(entry)}`;

/** The URL or paths that an entry comes from. Empty if it comes from an index. */
export const directLocation = (entry: Entry): string =>
  sourceText(entry) ||
  localFiles(entry)
    .map(({ path }) => path)
    .sort()
    .join(", ");

/** The files' hashes (or git object ids), sorted so that the lock's order does not matter. */
export const contentsOf = (files: readonly LockFile[]): string[] => files.map(contentText).sort();

/** Whether two lists of files have the same bytes, whatever their names and locations. */
export const haveSameBytes = (a: readonly LockFile[], b: readonly LockFile[]): boolean =>
  a.length === b.length && contentsOf(a).join() === contentsOf(b).join();

/** Whether there are files, and each has the bytes of one of `olds`. */
export function hasNoNewBytes(files: readonly LockFile[], olds: readonly LockFile[]): boolean {
  const known = new Set(contentsOf(olds).filter(Boolean));
  return files.length > 0 && contentsOf(files).every((content) => known.has(content));
}

/** Equal for two files that have the same name, location and bytes. */
export const fileKey = (file: LockFile): string => JSON.stringify([file.name, file.url, file.path, contentText(file)]);

const sameHashes = (a: readonly Hash[], b: readonly Hash[]): boolean =>
  a.length === b.length &&
  a.every(({ algorithm, digest }, at) => algorithm === b[at]?.algorithm && digest === b[at]?.digest);

const FILE_FACTS = ["role", "name", "url", "path", "blob", "size", "uploadTime"] as const;

/** Whether two entries list identical files in the same order. This is a fast path: most entries are unchanged. */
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

/** The fingerprints of all the entry's files, sorted so that the lock's order does not matter. */
export const fingerprintsOf = (entry: Entry): string[] =>
  entry.files.map((file) => fileFingerprint(entry, file)).sort();
