import { uniqueBy } from "../collections.ts";
import type { Identity } from "../lock/model.ts";
import { describePublisher, meetsIdentity, relation } from "../provenance/publisher.ts";
import { publishersOf } from "../provenance/verify.ts";
import { releaseFiles } from "../registry/file-check.ts";
import { quote } from "../text/phrase.ts";
import type { EntryEvidence, Observation, Rule } from "./evidence.ts";

const describeIdentity = (identity: Identity): string =>
  Object.keys(identity)
    .sort()
    .map((key) => `${key} ${identity[key]}`)
    .join(", ");

function invalid({ entry, files }: EntryEvidence): Observation[] {
  const fix = "Do not merge this. If it persists, report it to the index and to the project.";
  return files.flatMap(({ file, provenance, isInherited }): Observation[] =>
    provenance?.kind === "invalid"
      ? [
          {
            rule: "attestation-invalid",
            entry,
            file,
            isInherited,
            message: `The attestation of ${quote(file.name)} does not verify: ${provenance.reason}.`,
            fix,
          },
        ]
      : [],
  );
}

function missing({ entry, replaced, files, baseline, attestedNames, origin }: EntryEvidence): Observation[] {
  const bare = files.filter(({ provenance }) => provenance?.kind === "absent");
  const listing = bare[0]?.match?.listing;
  if (!listing) return [];
  const [old] = publishersOf(baseline);
  // A lock for one platform may hold only the file that lacks an attestation.
  const othersAreAttested = releaseFiles(listing, entry).some(({ provenance }) => provenance);
  if (attestedNames.size > 0 || (othersAreAttested && !old)) {
    const fix = "Check how the file was uploaded: it did not come through the workflow that published the others.";
    return bare.map(({ file, isNew }) => ({
      rule: "partly-attested",
      entry,
      file,
      isInherited: !isNew,
      message: `${quote(file.name)} has no attestation, while other files of the release do.`,
      fix,
    }));
  }
  // On a move to an index that serves no provenance, the move is the finding.
  if (!old || (origin.now !== origin.before && origin.now && origin.before && !listing.statesProvenance)) return [];
  const message = `${quote(replaced?.version?.text ?? "")} was attested by ${quote(describePublisher(old))}, and ${othersAreAttested ? "no locked file of this release has an" : "this release has no"} attestation.`;
  return [
    {
      rule: "attestation-lost",
      entry,
      message,
      fix: "Check with the project that the release is theirs. A changed upload method looks the same as a stolen token.",
    },
  ];
}

function publisherChanges({ entry, files, baseline }: EntryEvidence): Observation[] {
  const olds = publishersOf(baseline);
  const [old] = olds;
  const currents = uniqueBy(
    files.flatMap(({ provenance }) => publishersOf(provenance)),
    (publisher) => `${describePublisher(publisher)} ${publisher.id}`,
  );
  return currents.flatMap((current): Observation[] => {
    const relations = olds.map((each) => relation(each, current));
    if (!old || relations.includes("same")) return [];
    const about = {
      entry,
      expected: describePublisher(old),
      found: describePublisher(current),
      detail: `${current.kind} ${current.name} ${current.id}`,
    };
    if (relations.includes("moved")) {
      return [
        {
          ...about,
          rule: "publisher-moved",
          message: "The same repository published it under a new name, owner or workflow.",
          fix: "Check that the project announced the move.",
        },
      ];
    }
    const message =
      old.name === current.name
        ? "Another repository, which has taken the old one's name, published it."
        : "It has another publisher than the version that it replaces.";
    return [
      {
        ...about,
        rule: "publisher-changed",
        message,
        fix: "Check, through the project's earlier channels, that the new publisher is theirs.",
      },
    ];
  });
}

function identityMismatches({ entry, files, baseIdentities, attestedNames }: EntryEvidence): Observation[] {
  // The change cannot lift the base's demand, and may not add one that is untrue.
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
        rule: "identity-mismatch",
        entry,
        file,
        isInherited:
          isInherited && unmet === baseIdentities && failed.every((identities) => identities.every(wasDemanded)),
        message: `${quote(file.name)} was not published by an identity that the lock records.`,
        ...values,
        fix,
      },
    ];
  });
}

/** Who published each file, against who published the version that it replaces. */
export const provenanceRules: Rule = ({ entries }) =>
  entries.flatMap((about) => [invalid, missing, publisherChanges, identityMismatches].flatMap((rule) => rule(about)));
