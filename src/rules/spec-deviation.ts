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
    "Pipenv writes made-up file names and URLs into this lock, so other installers cannot use it. The audit matched its hashes against each release's real files instead.";
  return [{ message, fix: "Install from this lock only with Pipenv, or generate it with another tool." }];
}

function misnamed(path: string): Observation {
  const message = `${quote(path)} was not audited: PEP 751 allows no dot in the \`<name>\` part of \`pylock.<name>.toml\`.`;
  return { path, message, fix: "Rename the file so that `<name>` has no dot." };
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
