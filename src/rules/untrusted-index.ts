import { lockAgain, THE_POLICY } from "../findings/advice.ts";
import type { EntryEvidence, Evidence } from "../findings/evidence.ts";
import { eachEntry, type Observation, type Rule } from "../findings/rule.ts";
import { quote } from "../text/phrase.ts";

function check({ entry, supply, files }: EntryEvidence, evidence: Evidence): Observation[] {
  if (supply.kind !== "untrusted") return [];
  const text = `the index ${quote(supply.index)}, which is not trusted and was not contacted.`;
  return [
    {
      entry,
      at: [...entry.at, "index"],
      message: `It comes from ${text}`,
      cause: `They come from ${text}`,
      fix: `${lockAgain(evidence, { how: "against a trusted index" })} To trust this one, first add it as an \`[[index]]\` in ${THE_POLICY} on the base branch.`,
      isInherited: files.every((file) => file.isInherited),
    },
  ];
}

export const untrustedIndex: Rule = {
  id: "untrusted-index",
  level: "error",
  summary: "The lock names an index that is not trusted",
  mending: "never",
  explains: ["source-changed", "version-drift"],
  check: eachEntry(check),
};
