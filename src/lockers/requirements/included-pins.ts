// Reads the pins that a requirements file gets from the files that it includes. pip-compile-multi writes `-r base.txt`
// and leaves out the pins of that file. Some projects keep the hashes of indirect dependencies in a `-c` file.

import { groupBy, uniqueBy } from "../../collections.ts";
import { asGap, isGap } from "../../errors.ts";
import { LIMITS } from "../../limits.ts";
import { entriesByName, releaseKey } from "../../lock/entries.ts";
import type { Entry, Lock } from "../../lock/model.ts";
import { anywhere } from "../../packaging/condition.ts";
import { describeCondition } from "../../packaging/condition-text.ts";
import { covers } from "../../packaging/environments.ts";
import { isInclude } from "../../recipe/requirements/options.ts";
import type { TrackedFiles } from "../../repo/snapshot.ts";
import { includedBy } from "./includes.ts";

/** Reads the entries of the requirements file at a path. */
type EntryReader = (path: string) => Promise<readonly Entry[]>;

const hasHashOrSource = ({ files, source }: Entry): boolean => files.length > 0 || source !== undefined;

/** The included pins that the lock does not repeat. Each is placed at the lock's first include, for reports. */
export async function readIncludedPins(lock: Lock, files: TrackedFiles, readEntries: EntryReader): Promise<Entry[]> {
  const option = lock.options.find(isInclude);
  if (!option) return [];
  const includes = await includedBy(files, lock.path);
  // A file that is included in both ways is installed.
  const installedFirst = includes.toSorted((a, b) => Number(b.isInstalled) - Number(a.isInstalled));
  const lists = uniqueBy(installedFirst, ({ path }) => path).map(async ({ path, isInstalled }): Promise<Entry[]> => {
    const entries = await readEntries(path).catch(asGap);
    const includedAs = isInstalled ? "requirement" : "constraint";
    return isGap(entries)
      ? []
      : entries.filter(hasHashOrSource).map((entry) => ({ ...entry, includedAs, at: option.at }));
  });
  const pins = (await Promise.all(lists)).flat();

  const own = entriesByName(lock);
  const isRepeated = (pin: Entry): boolean =>
    covers(anywhere((own.get(pin.name) ?? []).filter((each) => releaseKey(each) === releaseKey(pin))), pin.condition);
  const distinct = uniqueBy(pins, (pin) => `${releaseKey(pin)} ${describeCondition(pin.condition)}`);
  return [...groupBy(distinct, ({ name }) => name).values()]
    .flatMap((sameName) => sameName.slice(0, LIMITS.entriesPerName))
    .slice(0, LIMITS.lockEntries)
    .filter((pin) => !isRepeated(pin));
}
