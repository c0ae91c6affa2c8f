import type { EntryEvidence } from "../findings/evidence.ts";
import { eachEntry, type Observation, type Rule } from "../findings/rule.ts";
import { listingsOf } from "../registry/supply.ts";
import { quote } from "../text/phrase.ts";

function check({ entry, supply, files }: EntryEvidence): Observation[] {
  const { status, statusReason } = listingsOf(supply)[0] ?? {};
  if (status !== "quarantined") return [];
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
