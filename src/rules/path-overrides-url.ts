import {
  aboutFile,
  fileProblems,
  judgeLockProblems,
  type LockProblem,
  problemsFromReader,
} from "../findings/lock-problems.ts";
import type { Rule } from "../findings/rule.ts";
import type { Entry, LockFile } from "../lock/model.ts";
import { quote } from "../text/phrase.ts";

function overridden(entry: Entry, file: LockFile): LockProblem[] {
  if (file.path === undefined || file.url === undefined) return [];
  const message = `${quote(file.name)} has the path ${quote(file.path)} beside its URL, and installers take the path.`;
  return [{ ...aboutFile(entry, file), message, fix: "Remove `path`." }];
}

export const pathOverridesUrl: Rule = {
  id: "path-overrides-url",
  level: "error",
  summary: "A local path stands beside a URL, and installers take the path",
  fixing: "files",
  check: (evidence) =>
    judgeLockProblems(evidence, (lock) => [
      ...problemsFromReader(lock, "path-overrides-url"),
      ...fileProblems(lock, overridden),
    ]),
};
