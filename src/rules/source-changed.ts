import { type EntryChange, eachChange } from "../findings/entry-changes.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { directLocation } from "../lock/entries.ts";
import type { Entry } from "../lock/model.ts";
import { overlaps } from "../packaging/environments.ts";
import { quote } from "../text/phrase.ts";

/**
 * Whether the package came from an index in this entry's environments, and no longer does. That includes a package that
 * already had a direct source for other environments.
 */
function leavesIndex({ evidence, entry, before }: EntryChange): boolean {
  const isListed = (each: Entry): boolean => directLocation(each) === "";
  const isListedHere = (each: Entry): boolean =>
    each.name === entry.name && isListed(each) && overlaps(each.condition, entry.condition);
  if (before.length > 0 && before.every(isListed)) return true;
  return before.some(isListedHere) && !evidence.lock.entries.some(isListedHere);
}

function check(change: EntryChange): Observation[] {
  const { entry, about } = change;
  const fix = "Confirm that the move is intended, and that you trust the new source.";
  const place = directLocation(entry);
  if (place !== "" && leavesIndex(change)) {
    return [
      {
        entry,
        detail: place,
        message: `${quote(entry.name)} moves from an index to ${quote(place)}, which the audit does not fetch or check.`,
        fix,
      },
    ];
  }
  const { now, before: was } = about?.origin ?? {};
  if (now === undefined || was === undefined || now === was) return [];
  const way = `from the index ${quote(was)} to ${quote(now)}.`;
  return [
    { entry, detail: now, source: now, message: `${quote(entry.name)} moves ${way}`, cause: `They move ${way}`, fix },
  ];
}

export const sourceChanged: Rule = {
  id: "source-changed",
  level: "error",
  summary: "A package moved to another index, or to a repository, archive or path",
  fixing: "never",
  isAcceptable: true,
  explains: ["direct-source"],
  check: eachChange(check),
};
