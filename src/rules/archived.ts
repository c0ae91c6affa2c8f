import type { EntryEvidence } from "../findings/evidence.ts";
import { eachEntry, type Observation, type Rule } from "../findings/rule.ts";
import { listingsOf } from "../registry/supply.ts";
import { quote } from "../text/phrase.ts";

function check({ entry, supply, wasVersionLocked }: EntryEvidence): Observation[] {
  const { status, statusReason } = listingsOf(supply)[0] ?? {};
  if (status !== "archived") return [];
  const message = `${quote(entry.name)} is archived, so no further releases or security fixes are expected${statusReason ? `: ${quote(statusReason, 300)}` : ""}.`;
  return [{ entry, message, fix: "Plan to replace the package.", isInherited: wasVersionLocked }];
}

export const archived: Rule = {
  id: "archived",
  level: "warning",
  summary: "The project is archived",
  isAcceptable: true,
  requiresCheck: "index",
  check: eachEntry(check),
};
