import { posix } from "node:path";
import { unique } from "../collections.ts";
import { type EntryChange, eachChange } from "../findings/entry-changes.ts";
import type { Evidence } from "../findings/evidence.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { directLocation, haveSameBytes } from "../lock/entries.ts";
import { type Entry, isIndexFile, type LockFile } from "../lock/model.ts";
import { installMode } from "../packaging/source.ts";
import { escapesRepository } from "../repo/snapshot.ts";
import { quote } from "../text/phrase.ts";

const directFiles = (entry: Entry): LockFile[] => entry.files.filter((file) => !isIndexFile(entry, file));

/** Whether the entry is the repository's own code, which is exempt because a reviewer reads it anyway. */
function isOwnCode({ source }: Entry, { hasBase, lock, recipes }: Evidence): boolean {
  if (source?.kind !== "directory" || escapesRepository(source.location)) return false;
  if (hasBase && source.commit) return false;
  return (
    !hasBase ||
    source.location === posix.dirname(lock.path) ||
    (recipes.head?.workspaceFolders.includes(source.location) ?? false)
  );
}

function check({ evidence, entry, before }: EntryChange): Observation[] {
  const place = directLocation(entry);
  const isSame = (old: Entry): boolean =>
    directLocation(old) === place &&
    haveSameBytes(directFiles(old), directFiles(entry)) &&
    (entry.source?.kind !== "vcs" || installMode(old.source) === installMode(entry.source));
  if (place === "" || before.some(isSame) || isOwnCode(entry, evidence)) return [];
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
