import { unique } from "../collections.ts";
import { type EntryChange, eachChange } from "../findings/entry-changes.ts";
import { hasNewDirectSource } from "../findings/new-direct-source.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { directLocation } from "../lock/entries.ts";
import { quote } from "../text/phrase.ts";

function check(change: EntryChange): Observation[] {
  if (!hasNewDirectSource(change)) return [];
  const { entry, before } = change;
  const place = directLocation(entry);
  const was = unique(before.map(directLocation)).filter((old) => old !== "" && old !== place);
  const message = `${quote(entry.name)} comes from ${quote(place)}${was.length > 0 ? ` instead of ${quote(was.join(", "))}` : ""}. That source is not an index, so the audit does not fetch or check its content.`;
  const fix =
    entry.source?.kind === "vcs"
      ? "Check that the commit is on a branch of that repository, because commits from forks are served under the same URL."
      : "Review that source yourself.";
  return [{ entry, message, fix }];
}

export const directSource: Rule = {
  id: "direct-source",
  level: "warning",
  summary: "A package comes from a repository, archive or path, whose content is not checked",
  isStrict: true,
  isAcceptable: true,
  check: eachChange(check),
};
