import type { EntryEvidence, Evidence } from "../findings/evidence.ts";
import { eachEntry, type Observation, type Rule } from "../findings/rule.ts";
import { firstUpload } from "../registry/listing.ts";
import { listingsOf } from "../registry/supply.ts";
import { DAY, durationText } from "../text/duration.ts";
import { quote } from "../text/phrase.ts";

const MIN_PROJECT_AGE = 30 * DAY;

function check({ entry, supply, isAdded }: EntryEvidence, { now }: Evidence): Observation[] {
  const [listing] = isAdded ? listingsOf(supply) : [];
  // A private index holds the organization's own projects, or dates a file from when it first fetched it.
  if (!listing || listing.index.isPrivate) return [];
  const started = listing.files.every(({ uploadTime }) => uploadTime !== undefined)
    ? firstUpload(listing.files)
    : undefined;
  if (started === undefined || now - started >= MIN_PROJECT_AGE) return [];
  return [
    {
      entry,
      message: `${quote(entry.name)} is a new project: its first file was uploaded only ${durationText(now - started)} ago.`,
      fix: "Check who publishes the package, and why it is required: attacks often arrive as a new dependency of a known package.",
    },
  ];
}

export const newProject: Rule = {
  id: "new-project",
  level: "warning",
  summary: "An added package was first published less than 30 days ago",
  isAcceptable: true,
  isStrict: true,
  requiresCheck: "index",
  check: eachEntry(check),
};
