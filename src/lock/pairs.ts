// Pairs each entry of a lock with the entries of the same name in an earlier lock, and says what is new about it.

import { once } from "../collections.ts";
import { and, anywhere, type Condition } from "../packaging/condition.ts";
import { covers, isPossible, overlaps, underAnySelection } from "../packaging/environments.ts";
import { installMode } from "../packaging/source.ts";
import { indexKey } from "../text/url.ts";
import { entriesByName, fileFingerprint, fingerprintsOf, haveIdenticalFiles, releaseKey } from "./entries.ts";
import { conflictingHashes, type Entry, hashesText, type Lock, type LockFile, sameFormat } from "./model.ts";

/** How one file compares with those that the earlier lock had for the same release. */
export interface FileHistory {
  /** The earlier lock had no file of this name, or had it with another hash. */
  readonly isNew: boolean;
  /** The earlier lock had it with the same index, URL, hashes and size. */
  readonly isSameDownload: boolean;
  /** The earlier lock had that download with the same upload time too. */
  readonly isSameUploadTime: boolean;
}

const indexOf = ({ index }: Entry): string | undefined => index && indexKey(index);

/** One entry, beside what the earlier lock had under its name. */
export class EntryPair {
  readonly entry: Entry;
  /** The earlier lock's entries of the same name. Empty for a new package. */
  readonly before: readonly Entry[];
  /** Those of them that have the same version and source. */
  readonly sameRelease: readonly Entry[];
  /** Whether the earlier lock installed this release wherever the entry is installed now. */
  readonly isNoWider = once(() => this.isNoWiderThan(this.sameRelease));
  private readonly lock: Lock;
  private readonly earlier: Lock | undefined;

  constructor(entry: Entry, before: readonly Entry[], lock: Lock, earlier: Lock | undefined) {
    this.entry = entry;
    this.before = before;
    this.sameRelease = before.filter((old) => releaseKey(old) === releaseKey(entry));
    this.lock = lock;
    this.earlier = earlier;
  }

  /** Whether the earlier lock installed one of `olds` wherever the entry is installed now. */
  isNoWiderThan(olds: readonly Entry[]): boolean {
    const { entry, lock, earlier } = this;
    if (!earlier) return false;
    if (olds.some(({ condition }) => condition === true)) return true;
    // Formats name extras and groups differently, and some leave them out.
    const areComparable = sameFormat(earlier, lock) && earlier.markers === lock.markers;
    const hasSameDomain = earlier.pythons === lock.pythons && earlier.environments === lock.environments;
    if (areComparable && hasSameDomain && olds.some(({ condition }) => condition === entry.condition)) return true;
    const comparable = (condition: Condition): Condition => (areComparable ? condition : underAnySelection(condition));
    const before = comparable(anywhere(olds));
    const now = and(comparable(entry.condition), lock.pythons, lock.environments);
    if (!isPossible(now)) return olds.length > 0;
    return overlaps(before, earlier.pythons, earlier.environments) && covers(before, now);
  }

  /** Whether the earlier lock had the same entry: release, marker, install mode and every fact about every file. */
  isUnchanged(): boolean {
    const { entry } = this;
    const hasSameFiles = (old: Entry): boolean =>
      haveIdenticalFiles(old, entry) || fingerprintsOf(old).join() === fingerprintsOf(entry).join();
    return this.sameRelease.some(
      (old) =>
        old.condition === entry.condition && installMode(old.source) === installMode(entry.source) && hasSameFiles(old),
    );
  }

  /** The entry's files that are new, or about which the earlier lock said anything different. */
  changedFiles(): readonly LockFile[] {
    const { entry, sameRelease } = this;
    if (sameRelease.length === 0) return entry.files;
    if (sameRelease.some((old) => haveIdenticalFiles(old, entry))) return [];
    const known = new Set(sameRelease.flatMap(fingerprintsOf));
    return entry.files.filter((file) => !known.has(fileFingerprint(entry, file)));
  }

  historyOf(file: LockFile): FileHistory {
    const sameName = (old: Entry): LockFile[] => old.files.filter(({ name }) => name === file.name);
    const isSameDownload = (old: LockFile): boolean =>
      old.role === file.role &&
      old.url === file.url &&
      old.size === file.size &&
      hashesText(old.hashes) === hashesText(file.hashes);
    const sameDownloads = this.sameRelease
      .filter((old) => indexOf(old) === indexOf(this.entry))
      .flatMap(sameName)
      .filter(isSameDownload);
    return {
      isNew: this.sameRelease.flatMap(sameName).every((old) => conflictingHashes(old.hashes, file.hashes).length > 0),
      isSameDownload: sameDownloads.length > 0,
      isSameUploadTime: sameDownloads.some(({ uploadTime }) => uploadTime === file.uploadTime),
    };
  }
}

/** One pair for each entry of `lock`, in its order. */
export function pairEntries(lock: Lock, earlier: Lock | undefined): EntryPair[] {
  const olds = entriesByName(earlier);
  return lock.entries.map((entry) => new EntryPair(entry, olds.get(entry.name) ?? [], lock, earlier));
}
