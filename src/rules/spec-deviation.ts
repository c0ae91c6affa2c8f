import { judgeLockProblems, type LockProblem, problemsFromReader } from "../findings/lock-problems.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { type Entry, isIndexFile, type Lock } from "../lock/model.ts";
import { quote } from "../text/phrase.ts";
import { indexKey } from "../text/url.ts";

function inventedFiles(lock: Lock): LockProblem[] {
  const isInvented = (entry: Entry): boolean =>
    entry.files.some(
      (file) => isIndexFile(entry, file) && (entry.index === undefined || file.url?.startsWith(indexKey(entry.index))),
    );
  if (!lock.inventsFiles || !lock.entries.some(isInvented)) return [];
  const message =
    "Pipenv invents this lock's file names and URLs, so other installers cannot use it. Its hashes were matched against each release's real files.";
  return [{ message, fix: "Install it with Pipenv, or write the lock with another tool." }];
}

function misnamed(path: string): Observation {
  const message = `${quote(path)} was not audited: PEP 751 allows no dot in a lock's name.`;
  return { path, message, fix: "Rename it to `pylock.<name>.toml`." };
}

export const specDeviation: Rule = {
  id: "spec-deviation",
  level: "warning",
  summary: "The lock is readable, but some installer refuses it",
  fixing: "files",
  isStrict: true,
  check: (evidence) =>
    judgeLockProblems(evidence, (lock) => [...problemsFromReader(lock, "spec-deviation"), ...inventedFiles(lock)]),
  checkRepository: ({ misnamedLocks }) => misnamedLocks.map(misnamed),
};
