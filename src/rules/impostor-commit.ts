import type { Evidence } from "../findings/evidence.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { sourceText } from "../lock/entries.ts";
import { quote } from "../text/phrase.ts";

function check({ commits }: Evidence): Observation[] {
  return commits
    .filter(({ isContained }) => isContained === false)
    .map(({ entry, ref }) => ({
      entry,
      message: `${ref ? `${quote(ref)} does not contain` : "No branch or tag contains"} the commit of ${quote(sourceText(entry))}. It may be a fork's, which GitHub serves under the same URL.`,
      fix: "Find out whose commit it is, and read it. A commit of a deleted branch or of an unmerged pull request looks the same.",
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
