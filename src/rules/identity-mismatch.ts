import type { EntryEvidence } from "../findings/evidence.ts";
import { eachEntry, type Observation, type Rule } from "../findings/rule.ts";
import type { Identity } from "../lock/model.ts";
import { describePublisher, meetsIdentity } from "../provenance/publisher.ts";
import { publishersOf } from "../provenance/verify.ts";
import { quote } from "../text/phrase.ts";

const describeIdentity = (identity: Identity): string =>
  Object.keys(identity)
    .sort()
    .map((key) => `${key} ${identity[key]}`)
    .join(", ");

function check({ entry, files, baseIdentities, attestedNames }: EntryEvidence): Observation[] {
  // Both lists must be met: a change cannot remove the base's identities, and may not add false ones.
  const demands = [baseIdentities, entry.identities].filter((identities) => identities.length > 0);
  const wasDemanded = (identity: Identity): boolean =>
    baseIdentities.map(describeIdentity).includes(describeIdentity(identity));
  const fix =
    "Check who published the release. If the change is genuine, waive this finding and update `attestation-identities`.";
  return files.flatMap(({ file, provenance, match, isInherited }): Observation[] => {
    const publishers = publishersOf(provenance);
    const isKnown =
      provenance?.kind === "verified" ||
      (provenance?.kind === "absent" && attestedNames.size === 0 && match?.listing.statesProvenance);
    const failed = demands.filter(
      (identities) =>
        !identities.some((identity) => publishers.some((publisher) => meetsIdentity(publisher, identity))),
    );
    const [unmet] = failed;
    if (!isKnown || !unmet) return [];
    const values = {
      expected: unmet.map(describeIdentity).join("; or "),
      found: publishers.map(describePublisher).join(", ") || "no attestation",
    };
    return [
      {
        entry,
        file,
        isInherited:
          isInherited && unmet === baseIdentities && failed.every((identities) => identities.every(wasDemanded)),
        message: `${quote(file.name)} was not published by any of the \`attestation-identities\` that ${unmet === baseIdentities ? "the base branch's lock" : "the lock"} lists.`,
        ...values,
        fix,
      },
    ];
  });
}

export const identityMismatch: Rule = {
  id: "identity-mismatch",
  level: "error",
  summary: "A file's publisher is not among the lock's attestation-identities",
  fixing: "never",
  isAcceptable: true,
  requiresCheck: "attestation",
  check: eachEntry(check),
};
