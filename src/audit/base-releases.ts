// Gathers what is known against the base's releases. A change is not to blame for them, but if one is malware, whoever
// installed it must hear of that.

import type { BaseRelease, EntryEvidence } from "../findings/evidence.ts";
import { releaseKey } from "../lock/entries.ts";
import type { Entry, Lock } from "../lock/model.ts";
import type { OsvQuery } from "./osv-query.ts";

/** The predecessor's releases, except those that are among `entries`, which have their own evidence. */
export function gatherBaseReleases(
  lock: Lock,
  predecessor: Lock | undefined,
  entries: readonly EntryEvidence[],
  query: OsvQuery | undefined,
): Promise<BaseRelease[]> {
  const examined = new Set(entries.map(({ entry }) => releaseKey(entry)));
  const kept = new Map(lock.entries.map((entry) => [releaseKey(entry), entry]));
  const replacements = new Map(entries.map((about) => [about.replaced, about]));
  const gather = async (old: Entry): Promise<BaseRelease> => {
    const replacement = replacements.get(old);
    const keptEntry = kept.get(releaseKey(old));
    return {
      entry: keptEntry ?? old,
      isKept: keptEntry !== undefined,
      advisories: replacement?.oldAdvisories ?? (await query?.malwareOf(old))?.advisories ?? [],
      yankReasons: replacement?.oldYankReasons ?? [],
    };
  };
  return Promise.all((predecessor?.entries ?? []).filter((old) => !examined.has(releaseKey(old))).map(gather));
}
