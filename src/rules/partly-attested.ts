import type { EntryEvidence } from "../findings/evidence.ts";
import { hasAttestedFile, unattestedFiles } from "../findings/publishers.ts";
import { eachEntry, type Observation, type Rule } from "../findings/rule.ts";
import { publishersOf } from "../provenance/verify.ts";
import { quote } from "../text/phrase.ts";

function check(about: EntryEvidence): Observation[] {
  const { entry, baseline, attestedNames } = about;
  const bare = unattestedFiles(about);
  const listing = bare[0]?.match?.listing;
  if (!listing) return [];
  // A lock for one platform may hold only the file that lacks an attestation. If the base's had one, it is lost.
  const othersAreAttested =
    attestedNames.size > 0 || (hasAttestedFile(listing, entry) && publishersOf(baseline).length === 0);
  return (othersAreAttested ? bare : []).map(({ file, isNew }) => ({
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
