// Tells a lock's entries and files apart, and from those of another lock.

import { groupBy } from "../collections.ts";
import { and, anywhere, type Condition } from "../packaging/condition.ts";
import { covers, isPossible, overlaps, underAnySelection } from "../packaging/environments.ts";
import { describeSource } from "../packaging/source.ts";
import { canonicalText } from "../text/toml.ts";
import { indexKey } from "../text/url.ts";
import { contentText, type Entry, type Lock, type LockFile, localFiles, sameFormat } from "./model.ts";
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
