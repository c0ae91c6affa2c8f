import {
  aboutFile,
  fileProblems,
  judgeLockProblems,
  type LockProblem,
  problemsFromReader,
} from "../findings/lock-problems.ts";
import type { Rule } from "../findings/rule.ts";
import type { Entry, LockFile } from "../lock/model.ts";
import { escapesRepository } from "../repo/snapshot.ts";
import { quote } from "../text/phrase.ts";

/** The strong algorithms that every installer checks. uv silently skips any other. */
const STRONG_HASH = /^(sha(256|384|512)|blake2b)$/;

function unpinned(entry: Entry, file: LockFile): LockProblem[] {
  // The commit itself pins a file in the repository, for which uv writes no hash.
  const isCommitted = file.url === undefined && file.path !== undefined && !escapesRepository(file.path);
  if (isCommitted || file.hashes.some(({ algorithm, digest }) => STRONG_HASH.test(algorithm) && digest !== ""))
    return [];
  const has =
    file.hashes.length > 0
      ? `no SHA-256 or stronger hash, only ${quote(file.hashes.map(({ algorithm }) => algorithm).join(", "))}`
      : "no hash";
  const message = `${quote(file.name)} has ${has}, so its content could be replaced unnoticed.`;
  return [{ ...aboutFile(entry, file), message }];
}

export const missingHash: Rule = {
  id: "missing-hash",
  level: "error",
  summary: "A file has no SHA-256 or stronger hash",
  fixing: "files",
  isAcceptable: true,
  check: (evidence) =>
    judgeLockProblems(evidence, (lock) => [
      ...problemsFromReader(lock, "missing-hash"),
      ...fileProblems(lock, unpinned),
    ]),
};
