import { unique } from "../collections.ts";
import { type EntryChange, eachChange } from "../findings/entry-changes.ts";
import { hasNewDirectSource } from "../findings/new-direct-source.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { directLocation } from "../lock/entries.ts";
import { quote } from "../text/phrase.ts";

function adviceOn({ entry, evidence }: EntryChange): string {
  if (entry.source?.kind !== "vcs") return "Review that source yourself.";
  const isContained = evidence.commits.some((commit) => commit.entry === entry && commit.isContained === true);
  return isContained
    ? "The commit is on a branch or tag of that repository. Review the repository yourself."
    : "Check that the commit is on a branch of that repository, because commits from forks are served under the same URL.";
}

function check(change: EntryChange): Observation[] {
  if (!hasNewDirectSource(change)) return [];
  const { entry, before } = change;
  const place = directLocation(entry);
  const was = unique(before.map(directLocation)).filter((old) => old !== "" && old !== place);
  const message = `${quote(entry.name)} comes from ${quote(place)}${was.length > 0 ? ` instead of ${quote(was.join(", "))}` : ""}. That source is not an index, so the audit does not fetch or check its content.`;
  return [{ entry, message, fix: adviceOn(change) }];
}

export const directSource: Rule = {
  id: "direct-source",
  level: "warning",
  summary: "A package comes from a repository, archive or path, whose content is not checked",
  isStrict: true,
  isAcceptable: true,
  check: eachChange(check),
};
