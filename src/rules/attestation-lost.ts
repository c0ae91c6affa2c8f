import type { EntryEvidence } from "../findings/evidence.ts";
import { hasAttestedFile, unattestedFiles } from "../findings/publishers.ts";
import { quoteRelease } from "../findings/quote-release.ts";
import { eachEntry, type Observation, type Rule } from "../findings/rule.ts";
import { describePublisher } from "../provenance/publisher.ts";
import { publishersOf } from "../provenance/verify.ts";
import { quote } from "../text/phrase.ts";

function check(about: EntryEvidence): Observation[] {
  const { entry, replaced, baseline, attestedNames, origin } = about;
  const listing = unattestedFiles(about)[0]?.match?.listing;
  const [old] = publishersOf(baseline);
  if (!listing || !old || attestedNames.size > 0) return [];
  // A move to an index that serves no provenance is reported by `source-changed` instead.
  if (origin.now !== origin.before && origin.now && origin.before && !listing.statesProvenance) return [];
  const release = quoteRelease(entry);
  const lack = hasAttestedFile(listing, entry) ? `no locked file of ${release} has an` : `${release} has no`;
  return [
    {
      entry,
      message: `Version ${quote(replaced?.version?.text ?? "")} was attested by ${quote(describePublisher(old))}, but ${lack} attestation.`,
      fix: "Check with the package's maintainers that they published this release. They may have changed how they upload, but an upload with a stolen token looks the same.",
    },
  ];
}

export const attestationLost: Rule = {
  id: "attestation-lost",
  level: "error",
  summary: "The replaced version was attested, but the new one is not",
  fixing: "never",
  isAcceptable: true,
  isAboutContent: true,
  requiresCheck: "attestation",
  check: eachEntry(check),
};
