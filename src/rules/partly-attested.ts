import type { EntryEvidence } from "../findings/evidence.ts";
import { hasAttestedFile, unattestedFiles } from "../findings/publishers.ts";
import { eachEntry, type Observation, type Rule } from "../findings/rule.ts";
import { publishersOf } from "../provenance/verify.ts";
import { quote } from "../text/phrase.ts";

function check(about: EntryEvidence): Observation[] {
  const { entry, baseline, attestedNames } = about;
  const unattested = unattestedFiles(about);
  const listing = unattested[0]?.match?.listing;
  if (!listing) return [];
  // A lock for one platform may hold only the unattested file, so the index's other files count too. If the replaced
  // version was attested, `attestation-lost` reports that case instead.
  const othersAreAttested =
    attestedNames.size > 0 || (hasAttestedFile(listing, entry) && publishersOf(baseline).length === 0);
  return (othersAreAttested ? unattested : []).map(({ file, isNew }) => ({
    entry,
    file,
    isInherited: !isNew,
    message: `${quote(file.name)} has no attestation, but other files of the same release do.`,
    fix: "Check how the file was uploaded: it did not come through the workflow that published the others.",
  }));
}

export const partlyAttested: Rule = {
  id: "partly-attested",
  level: "warning",
  summary: "Only some of a release's files are attested",
  isAcceptable: true,
  requiresCheck: "attestation",
  check: eachEntry(check),
};
