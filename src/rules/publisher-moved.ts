import type { EntryEvidence } from "../findings/evidence.ts";
import { newPublishers } from "../findings/publishers.ts";
import { quoteRelease } from "../findings/quote-release.ts";
import { eachEntry, type Observation, type Rule } from "../findings/rule.ts";

function check(about: EntryEvidence): Observation[] {
  return newPublishers(about, "moved").map(({ facts }) => ({
    ...facts,
    message: `${quoteRelease(about.entry)} was published from the same repository as before, but under a new name, owner or workflow.`,
    fix: "Check that the package's maintainers announced the move.",
  }));
}

export const publisherMoved: Rule = {
  id: "publisher-moved",
  level: "warning",
  summary: "The publishing repository has a new name, owner or workflow",
  isAcceptable: true,
  requiresCheck: "attestation",
  check: eachEntry(check),
};
