import type { EntryEvidence } from "../findings/evidence.ts";
import { eachEntry, type Observation, type Rule } from "../findings/rule.ts";
import { quote } from "../text/phrase.ts";

function check({ entry, lookAlike: similar }: EntryEvidence): Observation[] {
  if (!similar) return [];
  return [
    {
      entry,
      message: `${quote(entry.name)} is a possible typosquat of ${quote(similar.name)}, ${similar.isPopular ? "a popular package" : "which is locked on the base branch"}.`,
      fix: `Check that you want this package, and not ${quote(similar.name)}.`,
    },
  ];
}

export const lookAlike: Rule = {
  id: "look-alike",
  level: "warning",
  summary: "A new package may be a typosquat of a well-known one",
  isAcceptable: true,
  isStrict: true,
  check: eachEntry(check),
};
