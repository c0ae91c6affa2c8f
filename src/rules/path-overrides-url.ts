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
  const message = `${quote(file.name)} has both a URL and the path ${quote(file.path)}. Installers use the path, so the URL proves nothing.`;
  return [{ ...aboutFile(entry, file), message, fix: "Remove the file's `path` key from the lock." }];
}

export const pathOverridesUrl: Rule = {
  id: "path-overrides-url",
  level: "error",
  summary: "A file has both a path and a URL, and installers use the path",
  fixing: "files",
  check: (evidence) =>
    judgeLockProblems(evidence, (lock) => [
      ...problemsFromReader(lock, "path-overrides-url"),
      ...fileProblems(lock, overridden),
    ]),
};
