import { regenerateAdvice, THE_POLICY } from "../findings/advice.ts";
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
    const fix = `${regenerateAdvice(evidence)} If it comes from another index, add that as an \`[[index]]\` in ${THE_POLICY} on the base branch. Some indexes also hide projects from callers without credentials.`;
    return [
      {
        ...base,
        message: `No trusted index has this project; asked ${quoteSome(supply.asked.map(({ key }) => key))}.`,
        fix,
      },
    ];
  }
  if (supply.bypassed) {
    const message = `${quote(file.name)} is taken from the default index, but the private index ${quote(listing.index.key)} has this project and does not list that file.`;
    return [
      {
        ...base,
        message,
        fix: "Check that this is not a stranger's package of the same name, then lock against the private index.",
      },
    ];
  }
  const gone =
    releaseFiles(listing, entry).length === 0
      ? " The whole release is missing: it was deleted or quarantined, or never existed."
      : "";
  return [
    {
      ...base,
      message: `${quote(listing.index.key)} does not list ${quote(file.name)} under this project.${gone}`,
      fix: regenerateAdvice(evidence, { damage: gone ? "entries" : "files" }),
    },
  ];
}

export const unlistedFile: Rule = {
  id: "unlisted-file",
  level: "error",
  summary: "No trusted index lists the file under its project",
  fixing: "files",
  requiresCheck: "index",
  check: eachFile(check),
};
