import type { EntryEvidence } from "../findings/evidence.ts";
import { eachEntry, type Observation, type Rule } from "../findings/rule.ts";
import { listingsOf } from "../registry/supply.ts";
import { quote } from "../text/phrase.ts";

function check({ entry, supply, files, upstreamWithoutRelease }: EntryEvidence): Observation[] {
  const page = [listingsOf(supply)[0], upstreamWithoutRelease].find((each) => each?.status === "quarantined");
  if (!page) return [];
  const { statusReason } = page;
  return [
    {
      entry,
      message: `The index has quarantined ${quote(entry.name)} as possibly malicious${statusReason ? `: ${quote(statusReason, 300)}` : ""}.`,
      fix: "Remove the package, and treat every machine that installed it as compromised.",
      isInherited: files.every((file) => file.isInherited),
    },
  ];
}

export const quarantined: Rule = {
  id: "quarantined",
  level: "error",
  summary: "The index has quarantined the project",
  fixing: "never",
  explains: ["unlisted-file"],
  requiresCheck: "index",
  check: eachEntry(check),
};
