// Helpers for rules that find problems in the lock's own text. The base's lock may have had the same problems.

import { groupBy } from "../collections.ts";
import { fileKey, releaseKey } from "../lock/entries.ts";
import type { Entry, Lock, LockFile, ReadProblem } from "../lock/model.ts";
import { quote } from "../text/phrase.ts";
import { regenerateAdvice } from "./advice.ts";
import type { Evidence } from "./evidence.ts";
import { packageOf } from "./finding.ts";
import type { Observation } from "./rule.ts";

export interface LockProblem extends Omit<Observation, "fix"> {
  readonly fix?: string | undefined;
  /** The content that is wrong. The problem counts as inherited from the base only while this stays the same. */
  readonly content?: string | undefined;
}

const keyOf = (problem: LockProblem): string =>
  [packageOf(problem), problem.groupKey ?? problem.detail, problem.content].join("\0");

/**
 * Runs `problemsOf` on the lock, and adds default advice. A problem is marked as inherited if the base had it too, and
 * the package is not installed in more environments than before.
 */
export function judgeLockProblems(evidence: Evidence, problemsOf: (lock: Lock) => LockProblem[]): Observation[] {
  const { lock, base, isEdited } = evidence;
  const problems = problemsOf(lock);
  // An edit to an unreadable lock cannot be judged, however broken it was before.
  const known = new Set(base && problems.length > 0 && (lock.readable || !isEdited) ? problemsOf(base).map(keyOf) : []);
  const pairs = groupBy(known.size > 0 ? evidence.pairs : [], ({ entry }) => entry.name);
  const isNoWider = (problem: LockProblem): boolean => {
    const ofPackage = pairs.get(packageOf(problem) ?? "") ?? [];
    if (!problem.entry) return ofPackage.every((pair) => pair.isNoWiderThan(pair.before));
    const pair = ofPackage.find(({ entry }) => entry === problem.entry);
    const isSameVersion = (old: Entry): boolean => old.version?.key === problem.entry?.version?.key;
    return pair?.isNoWiderThan(pair.before.filter(isSameVersion)) ?? false;
  };
  return problems.map((problem) => ({
    ...problem,
    fix: problem.fix ?? regenerateAdvice(evidence),
    isInherited: known.has(keyOf(problem)) && isNoWider(problem),
  }));
}

/** The `detail` for a problem's id: the keys that lead to it and their content, but not the entry's position. */
function detailOf({ at = [], content }: ReadProblem): string {
  return JSON.stringify([at.filter((key) => typeof key === "string"), content]);
}

/** The problems for one rule that were found while parsing the lock. */
export function problemsFromReader(lock: Lock, kind: ReadProblem["rule"]): LockProblem[] {
  return lock.problems
    .filter(({ rule }) => rule === kind)
    .map((problem) => ({
      ...problem,
      message: problem.package ? `In the entry for ${quote(problem.package)}: ${problem.message}` : problem.message,
      detail: detailOf(problem),
      groupKey: problem.message,
      cause: problem.cause ?? (problem.package && problem.message),
    }));
}

/** Runs `check` on every file of every entry. */
export function fileProblems(
  lock: Lock,
  check: (entry: Entry, file: LockFile, lock: Lock) => LockProblem[],
): LockProblem[] {
  return lock.entries.flatMap((entry) => entry.files.flatMap((file) => check(entry, file, lock)));
}

/** The fields that tie a problem to one file of an entry. */
export function aboutFile(entry: Entry, file: LockFile): Pick<LockProblem, "entry" | "file" | "content"> {
  return {
    entry,
    file,
    content: `${releaseKey(entry)} ${fileKey(file)}`,
  };
}
