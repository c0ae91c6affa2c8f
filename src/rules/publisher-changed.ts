import type { EntryEvidence } from "../findings/evidence.ts";
import { newPublishers } from "../findings/publishers.ts";
import { quoteRelease } from "../findings/quote-release.ts";
import { eachEntry, type Observation, type Rule } from "../findings/rule.ts";

function check(about: EntryEvidence): Observation[] {
  const release = quoteRelease(about.entry);
  return newPublishers(about, "changed").map(({ old, current, facts }) => ({
    ...facts,
    message:
      old.name === current.name
        ? `${release} was published from a different repository than the version that it replaces, although both repositories have the same name.`
        : `${release} has a different publisher than the version that it replaces.`,
    fix: "Confirm the new publisher with the package's maintainers. Use a contact from before this release, such as the old repository.",
  }));
}

export const publisherChanged: Rule = {
  id: "publisher-changed",
  level: "error",
  summary: "The new version has a different publisher",
  fixing: "never",
  isAcceptable: true,
  isAboutContent: true,
  requiresCheck: "attestation",
  check: eachEntry(check),
};
