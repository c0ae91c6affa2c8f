import type { EntryEvidence } from "../findings/evidence.ts";
import { eachEntry, type Observation, type Rule } from "../findings/rule.ts";
import { differInMeaning } from "../releases/license.ts";
import { quote } from "../text/phrase.ts";

function check({ entry, licenses }: EntryEvidence): Observation[] {
  const { now, before } = licenses ?? {};
  if (!now || !before || !differInMeaning(before, now)) return [];
  return [
    {
      entry,
      message: `The license of ${quote(entry.name)} changes from ${quote(before.name)} to ${quote(now.name)}.`,
      fix: "Check that you may use the package under the new terms.",
    },
  ];
}

export const licenseChanged: Rule = {
  id: "license-changed",
  level: "warning",
  summary: "The new version has a different license",
  isAcceptable: true,
  check: eachEntry(check),
};
