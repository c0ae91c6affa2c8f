import { groupBy } from "../collections.ts";
import { type Flaw, judgeFlaws } from "../findings/flaws.ts";
import type { Rule } from "../findings/rule.ts";
import { entriesByName, releaseKey, sourceText } from "../lock/diff.ts";
import { conflictingHashes, type Entry, hashesText, type Lock } from "../lock/model.ts";
import { and } from "../packaging/condition.ts";
import { describeCondition } from "../packaging/condition-text.ts";
import { overlaps } from "../packaging/environments.ts";
import { quote } from "../text/phrase.ts";

function overlappingEntries(lock: Lock, entries: readonly Entry[]): Flaw[] {
  if (lock.markers === "absent" && !lock.inventsFiles) return [];
  return entries.flatMap((entry, at): Flaw[] => {
    const earlier = entries
      .slice(0, at)
      .find((other) => overlaps(other.condition, entry.condition, lock.pythons, lock.environments, lock.compatible));
    if (!earlier) return [];
    const where = and(earlier.condition, entry.condition);
    const [first, second] = [earlier, entry].map((each) => each.version?.text ?? sourceText(each));
    const message = `Two entries, ${quote(first ?? "")} and ${quote(second ?? "")}, are both installed${where === true ? "" : ` where ${quote(describeCondition(where), 160)}`}.`;
    return [{ entry, message, content: `${[earlier, entry].map(releaseKey).sort()} ${describeCondition(where)}` }];
  });
}

function repeatedFiles(entry: Entry): Flaw[] {
  return [...groupBy(entry.files, ({ name }) => name).values()].flatMap(([first, ...rest]): Flaw[] => {
    const file = rest.find((other) => conflictingHashes(other.hashes, first.hashes).length > 0);
    if (!file) return [];
    const content = [first, ...rest]
      .map(({ hashes }) => hashesText(hashes))
      .sort()
      .join();
    return [
      { entry, file, detail: "file", message: `${quote(file.name)} is listed twice, with different hashes.`, content },
    ];
  });
}

function ambiguities(lock: Lock): Flaw[] {
  return [
    ...[...entriesByName(lock).values()].flatMap((entries) => overlappingEntries(lock, entries)),
    ...(lock.inventsFiles ? [] : lock.entries.flatMap(repeatedFiles)),
  ];
}

export const ambiguousEntry: Rule = {
  id: "ambiguous-entry",
  level: "error",
  summary: "A package or file is in the lock twice",
  explains: ["version-drift", "marker-drift"],
  check: (evidence) => judgeFlaws(evidence, ambiguities),
};
