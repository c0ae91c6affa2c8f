import type { EntryEvidence } from "../findings/evidence.ts";
import { newPublishers } from "../findings/publishers.ts";
import { eachEntry, type Observation, type Rule } from "../findings/rule.ts";

function check(about: EntryEvidence): Observation[] {
  return newPublishers(about, "changed").map(({ old, current, facts }) => ({
    ...facts,
    message:
      old.name === current.name
        ? "Another repository, which has taken the old one's name, published it."
        : "It has another publisher than the version that it replaces.",
    fix: "Check, through the project's earlier channels, that the new publisher is theirs.",
  }));
}

export const publisherChanged: Rule = {
  id: "publisher-changed",
  level: "error",
  summary: "Another repository or kind of signer published this version",
  fixing: "never",
  isAcceptable: true,
  isAboutContent: true,
  requiresCheck: "attestation",
  check: eachEntry(check),
};
