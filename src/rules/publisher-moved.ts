import type { EntryEvidence } from "../findings/evidence.ts";
import { newPublishers } from "../findings/publishers.ts";
import { eachEntry, type Observation, type Rule } from "../findings/rule.ts";

function check(about: EntryEvidence): Observation[] {
  return newPublishers(about, "moved").map(({ facts }) => ({
    ...facts,
    message: "The same repository published it under a new name, owner or workflow.",
    fix: "Check that the project announced the move.",
  }));
}

export const publisherMoved: Rule = {
  id: "publisher-moved",
  level: "warning",
  summary: "The same repository published under a new name, owner or workflow",
  isAcceptable: true,
  requiresCheck: "attestation",
  check: eachEntry(check),
};
