// What the provenance rules share.

import { uniqueBy } from "../collections.ts";
import type { Entry } from "../lock/model.ts";
import { describePublisher, type Publisher, relation } from "../provenance/publisher.ts";
import { publishersOf } from "../provenance/verify.ts";
import type { Listing } from "../registry/client.ts";
import { releaseFiles } from "../registry/file-check.ts";
import type { EntryEvidence, FileEvidence } from "./evidence.ts";
import type { Observation } from "./rule.ts";

/** The entry's checked files that have no attestation. */
export const unattestedFiles = ({ files }: EntryEvidence): FileEvidence[] =>
  files.filter(({ provenance }) => provenance?.kind === "absent");

/** Whether the index has provenance for any file of the entry's release, locked or not. */
export const hasAttestedFile = (listing: Listing, entry: Entry): boolean =>
  releaseFiles(listing, entry).some(({ provenance }) => provenance);

interface NewPublisher {
  readonly old: Publisher;
  readonly current: Publisher;
  readonly facts: Pick<Observation, "entry" | "expected" | "found" | "detail">;
}

/** The entry's publishers whose closest relation to those of the replaced version is `wanted`. */
export function newPublishers({ entry, files, baseline }: EntryEvidence, wanted: "moved" | "changed"): NewPublisher[] {
  const olds = publishersOf(baseline);
  const [old] = olds;
  if (!old) return [];
  const closest = (current: Publisher): string | undefined =>
    ["same", "moved", "changed"].find((kind) => olds.some((each) => relation(each, current) === kind));
  const currents = uniqueBy(
    files.flatMap(({ provenance }) => publishersOf(provenance)),
    (publisher) => `${describePublisher(publisher)} ${publisher.id}`,
  );
  return currents
    .filter((current) => closest(current) === wanted)
    .map((current) => ({
      old,
      current,
      facts: {
        entry,
        expected: describePublisher(old),
        found: describePublisher(current),
        detail: `${current.kind} ${current.name} ${current.id}`,
      },
    }));
}
