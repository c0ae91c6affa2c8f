import { judgeLockProblems, type LockProblem } from "../findings/lock-problems.ts";
import type { Rule } from "../findings/rule.ts";
import type { Entry, InstallerOption } from "../lock/model.ts";
import { quote } from "../text/phrase.ts";
import { holdsSecret, redact } from "../text/redact.ts";

const FIX =
  "Revoke the secret, because it is now in the repository's history. Pass credentials through environment variables or netrc, and regenerate the lock.";

function secretsIn(entry: Entry): LockProblem[] {
  const urls = [
    { url: entry.index },
    { url: entry.source?.location },
    ...entry.files.map((file) => ({ url: file.url, file })),
  ];
  return urls.flatMap(({ url, ...place }): LockProblem[] => {
    if (url === undefined || !holdsSecret(url)) return [];
    return [
      {
        entry,
        ...place,
        message: `The URL ${quote(url)} of ${quote(entry.name)} contains a password or token.`,
        fix: FIX,
        content: url,
        cause: "Their URLs contain a password or token.",
      },
    ];
  });
}

function secretInOption({ text, value, at }: InstallerOption): LockProblem[] {
  if (!holdsSecret(value)) return [];
  return [
    {
      at,
      detail: redact(text),
      content: text,
      message: `The option ${quote(text)} contains a password or token.`,
      fix: FIX,
    },
  ];
}

export const credentialsInLock: Rule = {
  id: "credentials-in-lock",
  level: "error",
  summary: "A URL in the lock contains a password or token",
  fixing: "files",
  check: (evidence) =>
    judgeLockProblems(evidence, (lock) => [
      ...lock.entries.flatMap(secretsIn),
      ...lock.options.flatMap(secretInOption),
    ]),
};
