import type { Evidence } from "../findings/evidence.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { sourceText } from "../lock/entries.ts";
import { quote } from "../text/phrase.ts";

function check({ commits }: Evidence): Observation[] {
  return commits
    .filter(({ isContained }) => isContained === false)
    .map(({ entry, ref }) => ({
      entry,
      message: `${ref ? `${quote(ref)} does not contain` : "No branch or tag contains"} the commit that ${quote(entry.name)} is locked to, ${quote(sourceText(entry))}. The commit may come from a fork, because GitHub serves a fork's commits under the same URL.`,
      fix: "Find out who wrote the commit, and review it. A commit from a deleted branch or an unmerged pull request also causes this finding. To keep such a commit, add the waiver: an acceptance ends when the pull request is merged.",
    }));
}

export const impostorCommit: Rule = {
  id: "impostor-commit",
  level: "error",
  summary: "No branch or tag of the named repository contains the locked commit",
  fixing: "never",
  isAcceptable: true,
  requiresCheck: "commit",
  explains: ["direct-source"],
  check,
};
