import { IF_REMOVED_AS_MALWARE, regenerateAdvice, THE_POLICY } from "../findings/advice.ts";
import type { EntryEvidence, Evidence, FileEvidence } from "../findings/evidence.ts";
import { eachFile, type Observation, type Rule } from "../findings/rule.ts";
import { releaseFiles } from "../registry/file-check.ts";
import { quote, quoteSome } from "../text/phrase.ts";

function check(
  { file, match, isInherited }: FileEvidence,
  { entry, supply }: EntryEvidence,
  evidence: Evidence,
): Observation[] {
  if (match || supply.kind !== "answered") return [];
  const [listing] = supply.listings;
  const base = { entry, file, isInherited };
  if (!listing) {
    const fix = `${regenerateAdvice(evidence)} If the package comes from another index, add that index as an \`[[index]]\` in ${THE_POLICY} on the base branch. Some indexes also hide packages unless the audit has credentials. If the index used to have the package, it may have been removed as malware. ${IF_REMOVED_AS_MALWARE}`;
    return [
      {
        ...base,
        message: `No trusted index has ${quote(entry.name)}. The audit asked ${quoteSome(supply.asked.map(({ key }) => key))}.`,
        fix,
      },
    ];
  }
  if (supply.bypassed) {
    const message = `${quote(file.name)} comes from the default index, but the private index ${quote(listing.index.key)} also has ${quote(entry.name)} and does not list that file.`;
    return [
      {
        ...base,
        message,
        fix: "Check that this is not someone else's package of the same name (dependency confusion), then regenerate the lock against the private index.",
      },
    ];
  }
  const gone =
    releaseFiles(listing, entry).length === 0
      ? " The whole release is missing: it never existed, or it was removed, possibly as malware."
      : "";
  return [
    {
      ...base,
      message: `${quote(listing.index.key)} does not list ${quote(file.name)} among the files of ${quote(entry.name)}.${gone}`,
      fix: gone ? `${IF_REMOVED_AS_MALWARE} ${regenerateAdvice(evidence)}` : regenerateAdvice(evidence),
    },
  ];
}

export const unlistedFile: Rule = {
  id: "unlisted-file",
  level: "error",
  summary: "No trusted index lists the file for that package",
  fixing: "files",
  requiresCheck: "index",
  check: eachFile(check),
};
