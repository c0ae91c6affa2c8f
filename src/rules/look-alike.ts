import type { EntryEvidence } from "../findings/evidence.ts";
import { eachEntry, type Observation, type Rule } from "../findings/rule.ts";
import { quote } from "../text/phrase.ts";

function check({ entry, lookAlike: similar }: EntryEvidence): Observation[] {
  if (!similar) return [];
  return [
    {
      entry,
      message: `Its name is one slip away from ${quote(similar.name)}, ${similar.isPopular ? "a popular project" : "which the base's lock has"}.`,
      fix: `Check that this project is meant, and not ${quote(similar.name)}.`,
    },
  ];
}

export const lookAlike: Rule = {
  id: "look-alike",
  level: "warning",
  summary: "A new package's name is a slip away from a well-known one",
  isAcceptable: true,
  isStrict: true,
  check: eachEntry(check),
};
