import { groupBy, unique } from "../collections.ts";
import type { Evidence } from "../findings/evidence.ts";
import { judgeLockProblems, type LockProblem } from "../findings/lock-problems.ts";
import type { Rule } from "../findings/rule.ts";
import { conditionInWords } from "../lock/condition-words.ts";
import { entriesByName, releaseKey, sourceText } from "../lock/entries.ts";
import { conflictingHashes, type Entry, hashesText, type Lock, type LockFile } from "../lock/model.ts";
import { and } from "../packaging/condition.ts";
import { describeCondition } from "../packaging/condition-text.ts";
import { overlaps } from "../packaging/environments.ts";
import { isMatched } from "../registry/file-check.ts";
import { quote } from "../text/phrase.ts";

function overlappingEntries(lock: Lock, entries: readonly Entry[]): LockProblem[] {
  if (lock.markers === "absent" && !lock.inventsFiles) return [];
  return entries.flatMap((entry, at): LockProblem[] => {
    const overlapping = entries
      .slice(0, at)
      .filter((other) => overlaps(other.condition, entry.condition, lock.pythons, lock.environments, lock.compatible));
    return overlapping.map((earlier) => {
      const where = and(earlier.condition, entry.condition);
      const [first, second] = [earlier, entry].map((each) => each.version?.text ?? sourceText(each));
      const message = `${quote(entry.name)} has two entries, ${quote(first ?? "")} and ${quote(second ?? "")}, that both apply${where === true ? "" : ` where ${quote(conditionInWords(where), 160)}`}. Installers differ on which one they use.`;
      return { entry, message, content: `${[earlier, entry].map(releaseKey).sort()} ${describeCondition(where)}` };
    });
  });
}

/**
 * Whether each of these same-named files matches a different index. A locker that merges indexes lists the file once
 * for each index that has it.
 */
function isOneFromEachIndex(files: readonly LockFile[], { entries }: Evidence): boolean {
  const checks = entries
    .flatMap((about) => about.files)
    .filter((check) => files.includes(check.file) && isMatched(check));
  return unique(checks.map(({ match }) => match?.listing)).length === files.length;
}

function repeatedFiles(entry: Entry, evidence: Evidence): LockProblem[] {
  return [...groupBy(entry.files, ({ name }) => name).values()].flatMap(([first, ...rest]): LockProblem[] => {
    const file = rest.find((other) => conflictingHashes(other.hashes, first.hashes).length > 0);
    if (!file || isOneFromEachIndex([first, ...rest], evidence)) return [];
    const content = [first, ...rest]
      .map(({ hashes }) => hashesText(hashes))
      .sort()
      .join();
    return [
      { entry, file, detail: "file", message: `${quote(file.name)} is listed twice, with different hashes.`, content },
    ];
  });
}

function ambiguities(lock: Lock, evidence: Evidence): LockProblem[] {
  return [
    ...[...entriesByName(lock).values()].flatMap((entries) => overlappingEntries(lock, entries)),
    ...(lock.inventsFiles ? [] : lock.entries.flatMap((entry) => repeatedFiles(entry, evidence))),
  ];
}

export const ambiguousEntry: Rule = {
  id: "ambiguous-entry",
  level: "error",
  summary: "A package or file is in the lock twice",
  fixing: "files",
  explains: ["version-drift", "marker-drift"],
  check: (evidence) => judgeLockProblems(evidence, (lock) => ambiguities(lock, evidence)),
};
