import { posix } from "node:path";
import { unique } from "../collections.ts";
import { directPlace, type EntryChange, eachChange } from "../findings/entry-changes.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { type Entry, hashesText, isIndexFile } from "../lock/model.ts";
import { escapesRepository } from "../repo/snapshot.ts";
import { quote } from "../text/phrase.ts";

function check({ evidence, entry, before }: EntryChange): Observation[] {
  const place = directPlace(entry);
  const content = (each: Entry): string =>
    [
      directPlace(each),
      ...each.files
        .filter((file) => !isIndexFile(each, file))
        .map(({ hashes }) => hashesText(hashes))
        .sort(),
    ].join();
  if (place === "" || before.some((old) => content(old) === content(entry))) return [];
  // The repository's own code is what a reviewer reads anyway.
  const isOwnCode =
    entry.source?.kind === "directory" &&
    !escapesRepository(place) &&
    (!evidence.hasBase || place === posix.dirname(evidence.lock.path));
  const was = unique(before.map(directPlace)).filter((old) => old !== "" && old !== place);
  const message = `It comes from ${quote(place)}${was.length > 0 ? `, in place of ${quote(was.join(", "))}` : ""}. That is not fetched, and no index vouches for it.`;
  const fix =
    entry.source?.kind === "vcs"
      ? "Check that the commit is on a branch of that repository: a fork's commits can be reached through it too."
      : "Review that source yourself.";
  return isOwnCode ? [] : [{ entry, message, fix }];
}

export const directSource: Rule = {
  id: "direct-source",
  level: "warning",
  summary: "A package comes from a repository, archive or path, which is not fetched",
  exception: "waiver",
  check: eachChange(check),
};
