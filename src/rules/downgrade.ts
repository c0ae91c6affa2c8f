import { type EntryChange, eachChange } from "../findings/entry-changes.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import type { Entry } from "../lock/model.ts";
import { overlaps } from "../packaging/environments.ts";
import { compareVersions, highestVersion } from "../packaging/version.ts";
import { quote } from "../text/phrase.ts";

function check({ evidence: { lock, predecessor: base }, entry, before }: EntryChange): Observation[] {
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
      entry,
      message: `${quote(entry.name)} is downgraded from ${quote(highest.text)} to ${quote(version.text)}.`,
      fix: "Check that the downgrade is intended. An older version may lack security fixes.",
    },
  ];
}

export const downgrade: Rule = {
  id: "downgrade",
  level: "warning",
  summary: "A package was downgraded",
  isAcceptable: true,
  check: eachChange(check),
};
