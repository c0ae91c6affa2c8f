import { judgeLockProblems, type LockProblem } from "../findings/lock-problems.ts";
import type { Rule } from "../findings/rule.ts";
import type { Entry } from "../lock/model.ts";
import { quote } from "../text/phrase.ts";
import { holdsSecret } from "../text/redact.ts";

function secretsIn(entry: Entry): LockProblem[] {
  const urls = [
    { url: entry.index },
    { url: entry.source?.location },
    ...entry.files.map((file) => ({ url: file.url, file })),
  ];
  return urls.flatMap(({ url, ...place }): LockProblem[] => {
    if (url === undefined || !holdsSecret(url)) return [];
    const fix =
      "Revoke the secret, which is now in the history. Give credentials through the environment or netrc, and lock again.";
    return [
      {
        entry,
        ...place,
        message: `${quote(url)} holds a secret.`,
        fix,
        content: url,
        cause: "Their URLs hold a secret.",
      },
    ];
  });
}

export const credentialsInLock: Rule = {
  id: "credentials-in-lock",
  level: "error",
  summary: "A URL in the lock holds a secret",
  fixing: "files",
  check: (evidence) => judgeLockProblems(evidence, (lock) => lock.entries.flatMap(secretsIn)),
};
