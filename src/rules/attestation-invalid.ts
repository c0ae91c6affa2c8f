import type { EntryEvidence, FileEvidence } from "../findings/evidence.ts";
import { eachFile, type Observation, type Rule } from "../findings/rule.ts";
import { quote } from "../text/phrase.ts";

function check({ file, provenance, isInherited }: FileEvidence, { entry }: EntryEvidence): Observation[] {
  if (provenance?.kind !== "invalid") return [];
  const message = `The attestation of ${quote(file.name)} does not verify: ${provenance.problem.message}.`;
  return [
    {
      entry,
      file,
      isInherited,
      message,
      fix: "Do not merge this lock. If the problem persists, report it to the index and to the package's maintainers.",
    },
  ];
}

export const attestationInvalid: Rule = {
  id: "attestation-invalid",
  level: "error",
  summary: "An attestation does not verify",
  fixing: "never",
  requiresCheck: "attestation",
  check: eachFile(check),
};
